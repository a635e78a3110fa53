#include "../../render/glsl/floor-shadow.glsl"

varying vec2 vUv;

// The shadow's radius, as a share of this strip's width, and the strip's height against its width.
const float RADIUS = 0.3;
const float ASPECT = 0.17;

void main() {
  gl_FragColor = floorShadow((vUv - 0.5) * vec2(1.0, ASPECT), RADIUS, cGlow * 0.8);
}
