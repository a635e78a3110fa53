#include "./dusk.glsl"

varying vec3 vWorld;

void main() {
  float away = 2.6 - vWorld.z;
  vec2 slope = vec2(vWorld.x, abs(vWorld.y - WATER_LEVEL)) / away;
  float haze = away / (away + 42.0);
  float sunward = 1.0 / (1.0 + 22.0 * slope.x * slope.x);
  vec3 air = mix(cSky * 0.95, cSunset, haze * (0.55 + 0.55 * sunward));
  vec3 color = mix(cSky * vec3(0.06, 0.08, 0.14), air, min(haze * 1.45 - 0.1, 1.0));
  // Mist lies on the water, and parts each range from the one in front.
  color = mix(color, mix(air, mix(cSunset, CANDLE, 0.35), 0.3 + 0.4 * sunward), exp(-slope.y * 20.0) * haze * 0.85);
  if (vWorld.y < WATER_LEVEL) color = inWater(color, vWorld);
  gl_FragColor = vec4(color, 1.0);
}
