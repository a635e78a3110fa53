#include "../../render/glsl/dither.glsl"
#include "./dusk.glsl"

varying vec3 vWorld;

const float SUN_RADIUS = 0.052;

void main() {
  vec2 slope = vec2(vWorld.x, abs(vWorld.y - WATER_LEVEL)) / (cameraPosition.z - vWorld.z);
  float pixel = fwidth(slope.x);
  bool isLake = vWorld.y < WATER_LEVEL;
  vec3 color = skyAt(slope);

  // Long, thin clouds, lit from below.
  float drift = uCycle * TURN;
  if (slope.y < 0.36) {
    float cloud = sin(slope.y * 62.0 + 1.6 * sin(slope.x * 5.0 + drift)) * sin(slope.x * 6.5 + slope.y * 31.0 + 1.0 - drift);
    color = mix(color, mix(cSunset, CANDLE, 0.25), 0.3 * smoothstep(0.45, 1.0, cloud) * (1.0 - smoothstep(0.2, 0.36, slope.y)));
  }

  // The lake's ripples fray the sun's image.
  vec2 fromSun = slope - SUN;
  if (max(abs(fromSun.x) - 0.02, abs(fromSun.y)) < SUN_RADIUS + pixel) {
    if (isLake) fromSun.x += 0.012 * sin(slope.y * 420.0 + drift * 31.0) + 0.008 * sin(slope.y * 170.0 - drift * 17.0);
    color = mix(color, vec3(1.0, 0.98, 0.9), clamp((SUN_RADIUS - length(fromSun)) / pixel + 0.5, 0.0, 1.0));
  }

  if (slope.y > 0.2) {
    vec2 cell = floor(slope * 26.0);
    vec2 scatter = sin(cell.yx * cell * vec2(2.9, 4.3) + cell * vec2(7.1, 3.7) + cell.yx * 1.3);
    float fromStar = length(fract(slope * 26.0) - 0.5 - 0.4 * scatter) / 26.0;
    float star = max(1.0 - fromStar / max(pixel * 1.2, 0.0022), 0.0) * max(scatter.x * scatter.y + 0.3, 0.0);
    color = mix(color, vec3(1.0), min(star, 1.0) * smoothstep(0.2, 0.34, slope.y));
  }

  gl_FragColor = vec4(color + dither(), 1.0);
}
