#include "./overlay.glsl"
// The mean colour of each cell.
in vec2 vUv;
out vec4 color;

const int TAPS = 6;

void main() {
  vec2 cellSize = vUv / gl_FragCoord.xy;
  color = vec4(0.0);
  for (int tap = 0; tap < TAPS * TAPS; tap++) {
    vec2 inCell = (vec2(tap % TAPS, tap / TAPS) + 0.5) / float(TAPS) - 0.5;
    color += overlayAt(vUv + inCell * cellSize) / float(TAPS * TAPS);
  }
}
