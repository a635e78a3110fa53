#include "../../render/glsl/layers.glsl"

uniform float uAsleep;
uniform float uSnore;
varying vec2 vUv;

float segment(vec2 place, vec2 from, vec2 to) {
  vec2 along = to - from;
  return length(place - from - along * clamp(dot(place - from, along) / dot(along, along), 0.0, 1.0));
}

// One Z, which grows and fades as it drifts up.
float snore(float life) {
  float size = mix(0.04, 0.107, life);
  vec2 place = (vUv - mix(vec2(0.2, 0.1), vec2(0.67, 0.8), life)) / size;
  // A Z is the same upside down.
  place *= place.y < 0.0 ? -1.0 : 1.0;
  float away = min(segment(place, vec2(-0.8, 1.0), vec2(0.8, 1.0)), segment(place, vec2(0.0), vec2(0.8, 1.0)));
  return clamp((0.24 - away) * size / fwidth(vUv.x) + 0.5, 0.0, 1.0) * min(4.0 * life, 1.0) * min(3.0 - 3.0 * life, 1.0);
}

void main() {
  float letters = snore(uSnore) + snore(fract(uSnore + 0.333)) + snore(fract(uSnore + 0.667));
  gl_FragColor = paint(mix(cGlow, cPaint, uPageTone), letters * uAsleep);
}
