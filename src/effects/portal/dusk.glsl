uniform float uGlow;
// Runs from 0 to 1 and wraps, so whatever it drives must repeat a whole number of times.
uniform float uCycle;

const float TURN = 6.2831853;
const float WATER_LEVEL = -1.0;
const float SKY_DISTANCE = 200.0;
// The sun's place, as a slope from the window.
const vec2 SUN = vec2(0.0, 0.15);
const vec3 CANDLE = vec3(1.0, 0.93, 0.72);

// The sky's colour along a slope: x across and y up, over the distance.
vec3 skyAt(vec2 slope) {
  vec2 fromSun = (slope - SUN) * vec2(1.0, 1.5);
  vec3 rose = mix(cSunset, cSky, 0.45) * vec3(1.2, 0.85, 1.05);
  vec3 color = mix(cSunset, rose, smoothstep(0.06, 0.25, slope.y));
  color = mix(color, cSky * 0.7, smoothstep(0.16, 0.44, slope.y));
  return mix(color, mix(cSunset, CANDLE, 0.62), 0.9 / (1.0 + 70.0 * dot(fromSun, fromSun)));
}
