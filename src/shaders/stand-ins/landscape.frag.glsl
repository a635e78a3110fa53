#include "./paint.glsl"
// A lake at sunset (0) or by day (1). It has the darks, lights, hues and edges that filters work on.
uniform float uDay;

const float SHORE = 0.36;
const float ASPECT = 16.0 / 9.0;

vec3 aboveWater(vec2 at) {
  float height = (at.y - SHORE) / (1.0 - SHORE);
  vec3 horizon = mix(vec3(1.0, 0.62, 0.25), vec3(0.86, 0.95, 0.98), uDay);
  vec3 middle = mix(vec3(0.8, 0.25, 0.45), vec3(0.4, 0.72, 0.95), uDay);
  vec3 zenith = mix(vec3(0.08, 0.1, 0.38), vec3(0.1, 0.35, 0.85), uDay);
  vec3 scene = mix(mix(horizon, middle, smoothstep(0.15, 0.6, height)), zenith, smoothstep(0.45, 1.05, height));

  float fromSun = distance(at, mix(vec2(1.08, 0.62), vec2(0.5, 0.8), uDay));
  scene += vec3(1.0, 0.7, 0.35) * 0.55 * exp(-fromSun * 6.0);
  scene = mix(vec3(1.0, 0.99, 0.9), scene, smoothstep(0.066, 0.07, fromSun));
  float cloud = smoothstep(0.52, 0.75, rough(at * vec2(0.35, 1.6) + uDay * 0.4, 8.0));
  scene = mix(scene, mix(vec3(1.0, 0.72, 0.6), vec3(1.0), uDay), cloud * 0.7 * smoothstep(0.25, 0.6, height));

  vec3 far = mix(vec3(0.56, 0.26, 0.5), vec3(0.42, 0.56, 0.78), uDay);
  vec3 near = mix(vec3(0.01, 0.07, 0.1), vec3(0.04, 0.3, 0.08), uDay);
  for (float ridge = 0.0; ridge < 1.1; ridge += 1.0 / 3.0) {
    float valley = 0.25 + abs(at.x - 1.0);
    float outline = rough(vec2(at.x * 0.3 + ridge * 0.7 + uDay * 0.31, ridge * 0.83), 8.0);
    float crest = SHORE + mix(0.26, 0.13, ridge) * outline * (1.0 - ridge + valley * 1.2);
    vec3 rock = mix(far, near, ridge) * (0.7 + 0.4 * rough(mat2(0.8, 0.3, 0.9, -0.5) * at + outline, 8.0));
    rock = mix(rock, horizon, smoothstep(0.0, 0.25, crest - at.y) * 0.35 * (1.0 - ridge));
    scene = mix(rock, scene, smoothstep(-0.0015, 0.0015, at.y - crest));
  }
  return scene;
}

void main() {
  // The top row comes first, as in a picture file.
  vec2 at = vec2(vUv.x * ASPECT, 1.0 - vUv.y);
  float depth = max(0.0, SHORE - at.y);
  vec2 ripple = vec2(at.x * 9.0, 14.0 / (depth + 0.12));
  vec2 mirrored = vec2(at.x, SHORE + depth * 1.1) + (hills(ripple, 256.0) - 0.5) * depth * vec2(0.22, 0.1);
  vec3 scene = aboveWater(depth > 0.0 ? mirrored : at);
  if (depth > 0.0) scene = mix(scene * 0.85, vec3(0.0, 0.14, 0.24), depth * 1.5);
  color = vec4(scene, 1.0);
}
