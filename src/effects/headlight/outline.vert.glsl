// The light that fits: a clear block, a fine line round it, and an even shade that leaves all else legible.
#include "./ring.glsl"

// How far beyond the edge the shade is whole.
uniform float uFeather;
// 1 round a block, where no shade may fall inside the edge, and 0 round a soft pool.
uniform float uEdge;
uniform float uLine;

void main() {
  float beyond = placeOnRing();
  float shade = smoothstep(-uFeather * (1.0 - uEdge), uFeather, beyond);
  // The line covers the two rings that lie at the edge.
  float line = uLine * step(abs(beyond - 0.5), 0.75);
  vColor = over(paint(cColor, line), mix(uInside, uOutside, shade));
}
