#include "./dusk.glsl"

varying vec2 vPlace;
varying float vBrightness;

void main() {
  // Across, depth and phase, each 0 to 1.
  vec3 seed = position;
  float depth = 0.7 + 17.0 * seed.y * seed.y;
  float life = fract(seed.z + uCycle * 2.0);
  float sway = 0.12 * sin(TURN * (seed.x * 7.0 + uCycle * 11.0));
  vec3 centre = vec3((seed.x * 2.0 - 1.0) * (1.6 + depth * 0.55) + sway, WATER_LEVEL + life * (2.6 + depth * 0.42), -depth);
  vPlace = vec2(gl_VertexID & 1, gl_VertexID >> 1 & 1) * 2.0 - 1.0;
  vBrightness = smoothstep(0.0, 0.06, life) * (1.0 - smoothstep(0.75, 1.0, life));
  gl_Position = projectionMatrix * viewMatrix * vec4(centre + vec3(vPlace * 0.2, 0.0), 1.0);
}
