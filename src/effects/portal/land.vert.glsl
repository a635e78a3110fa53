#include "./dusk.glsl"

varying vec3 vColor;
// The mist's colour, and its strength at the water.
varying vec4 vMist;
varying float vThinning;

// The second instance is the reflection in the lake.
void main() {
  float away = 2.6 - position.z;
  vec2 slope = position.xy / away;
  float haze = away / (away + 42.0);
  float sunward = 1.0 / (1.0 + 22.0 * slope.x * slope.x);
  vec3 air = mix(cSky * 0.95, cSunset, haze * (0.55 + 0.55 * sunward));
  vColor = mix(cSky * vec3(0.06, 0.08, 0.14), air, min(haze * 1.45 - 0.1, 1.0));
  vMist = vec4(mix(air, mix(cSunset, CANDLE, 0.35), 0.3 + 0.4 * sunward), haze * 0.85);
  vThinning = abs(slope.y) * 20.0;
  float height = gl_InstanceID == 0 ? position.y : -position.y;
  gl_Position = projectionMatrix * (viewMatrix * vec4(position.x, WATER_LEVEL + height, position.z, 1.0));
}
