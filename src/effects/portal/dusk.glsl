uniform float uGlow;
// Runs from 0 to 1 and wraps, so whatever it drives must repeat a whole number of times.
uniform float uCycle;

const float TURN = 6.2831853;
const float WATER_LEVEL = -1.0;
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

// What the lake makes of a reflection, where the line of sight to `world` meets it.
vec3 inWater(vec3 color, vec3 world) {
  vec3 ray = world - cameraPosition;
  vec3 surface = cameraPosition + ray * (WATER_LEVEL - cameraPosition.y) / min(ray.y, -1e-4);
  float away = max(2.6 - surface.z, 1.0);
  float row = log(away) * 46.0;
  float swell = sin(row + 2.2 * sin(surface.x * 14.0 / away + row * 0.37 + uCycle * TURN * 9.0) + uCycle * TURN * 23.0);
  float ripple = smoothstep(0.3, 1.0, swell) * (1.0 - smoothstep(8.0, 26.0, away));
  float sunPath = 1.0 / (1.0 + 260.0 * ray.x * ray.x / (ray.z * ray.z));
  color = mix(color * 0.88, cSky * 0.36, 0.1 + 0.55 * smoothstep(0.08, 0.5, ray.y / ray.z));
  return mix(color, mix(cSunset, CANDLE, sunPath), ripple * (0.06 + 0.55 * sunPath));
}
