#include "./gas.glsl"
#include "./spiral.glsl"

// 1 for each channel of the dust's sheet that is complete.
uniform vec4 uDustChannels;

void main() {
  vInDisc = position.xy;
  vSeen = (uView * position).xy;
  // On a light page the night is a swirl of ink.
  vec4 strength = vec4(vec3(mix(0.4, 1.0, uPageTone)), 1.0) * mix(0.88, 1.0, uPageTone);
  vThinInk = vec4(mix(cRim, vec3(0.42, 0.25, 0.9), 0.35), 1.0) * strength;
  vDeepInk = vec4(vec3(0.03, 0.02, 0.12) + cRim * 0.07, 1.0) * strength;
  // Seen aslant, the same stars crowd into less of the screen.
  vDustWeights = uDustChannels * (1.0 + 0.3 * uSwell) / max(abs(uView[2].z), 0.3);
  gl_Position = project(position);
}
