#include "./paint.glsl"
// Veined stone that tiles.

void main() {
  vec2 warp = vec2(rough(vUv, 4.0), rough(vUv.yx + 0.37, 4.0));
  float body = rough(vUv + warp * 0.25, 8.0);
  float vein = smoothstep(0.0, 0.05, abs(rough(vUv + warp * 0.12 + 0.61, 4.0) - 0.5));
  vec3 stone = mix(vec3(0.24, 0.17, 0.13), vec3(0.86, 0.74, 0.58), smoothstep(0.2, 0.8, body));
  stone = mix(stone, stone * vec3(0.75, 0.95, 0.95), smoothstep(0.45, 0.7, warp.x));
  color = vec4(stone * (0.6 + 0.4 * vein) * (0.85 + 0.3 * hills(vUv * 256.0, 256.0)), 1.0);
}
