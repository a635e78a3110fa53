#include "../../render/glsl/layers.glsl"
#include "./dusk.glsl"

varying vec2 vPlace;
varying float vBrightness;

void main() {
  // A paper lantern: round-shouldered, narrower at the foot, and brightest by its flame.
  vec2 shape = vPlace / vec2(0.19 + 0.17 * clamp(vPlace.y, -0.3, 0.3), 0.26);
  shape *= shape;
  float outside = sqrt(sqrt(dot(shape, shape))) - 1.0;
  float paper = clamp(0.5 - outside * 0.2 / fwidth(vPlace.x), 0.0, 1.0);
  float flame = exp(-7.0 * length(vPlace + vec2(0.0, 0.17)));
  vec3 amber = mix(cSunset, vec3(1.0, 0.66, 0.2), 0.7);
  float halo = max(1.0 - length(vPlace), 0.0);
  vec4 glow = paint(amber, halo * halo * (0.4 + 0.7 * uGlow));
  gl_FragColor = over(paint(mix(amber, CANDLE, min(flame * (1.8 + 2.0 * uGlow), 1.0)), paper), glow) * vBrightness;
}
