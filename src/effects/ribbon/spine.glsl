#include "../../render/glsl/css-pixels.glsl"

// `position` is where the tip was, from -1 to 1, and the loudness then. `travel` is its step from the last.
attribute vec2 travel;
// The present, as a slot of the trail.
uniform float uNow;
uniform float uClock;
uniform float uWave[RIPPLE_POINTS];

// The waveform is one or two cycles of a voice, so it runs along the ribbon there and back.
const float WAVE_PASSES = 2.0;

struct Spine {
  vec2 px;
  vec2 forward;
  // 0 at the tip to 1 at the tail.
  float along;
  float age;
  // -1 on one hem, 1 on the other.
  float side;
  float halfWidthPx;
  float wave;
  vec3 color;
};

// A quadratic B-spline through the ripple's points, which has no corners.
float waveAt(float along) {
  float place = along * float(RIPPLE_POINTS - 3);
  int first = int(place);
  float t = fract(place);
  return mix(mix(uWave[first], uWave[first + 1], 0.5 + t * 0.5), mix(uWave[first + 1], uWave[first + 2], t * 0.5), t);
}

// A breeze carries the silk from where it was drawn to the right, less so when it is there already.
vec2 blown(float age, float from) {
  float flutter = sin(age * 2.6 - uClock * 1.1) * 0.05 + sin(age * 1.3 + uClock * 0.4) * 0.06;
  return age * vec2(0.27 - 0.16 * from, flutter * 0.6 - 0.03) * min(screenPx().x * 0.7, screenPx().y);
}

Spine spine() {
  const float RATE = float(SAMPLES_PER_SECOND);
  Spine s;
  s.age = (uNow - float(gl_VertexID / 2)) / RATE;
  s.along = min(s.age / cLength, 1.0);
  s.side = float(gl_VertexID % 2) * 2.0 - 1.0;
  vec2 drift = blown(s.age, position.x);
  vec2 stride = travel * 0.5 * screenPx() + drift - blown(s.age + 1.0 / RATE, position.x);
  s.forward = stride / (length(stride) + 0.15);

  float taper = sqrt(1.0 - exp(-s.age * 2.2)) * smoothstep(0.0, 0.1, s.age) * (1.0 - s.along * s.along * 0.75);
  float roomPx = min(screenPx().x, screenPx().y);
  s.halfWidthPx = cWidth * clamp(roomPx / 720.0, 0.5, 1.0) * 0.5 * taper * (0.85 + 0.45 * position.z);
  s.wave = waveAt(0.5 - 0.5 * cos(s.along * WAVE_PASSES * 3.1415927)) * cRipple * taper * (1.0 - s.along * 0.6);
  s.px = (position.xy * 0.5 + 0.5) * screenPx() + drift + vec2(0.25, 1.0) * s.wave * roomPx * 0.17;
  s.color = mix(mix(cTip, cMiddle, smoothstep(0.0, 0.28, s.along)), cTail, smoothstep(0.3, 0.68, s.along));
  return s;
}
