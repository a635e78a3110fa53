#include "../../render/glsl/dither.glsl"
#include "./spiral.glsl"

uniform sampler2D uNoise;
varying vec2 vUv;

// The disc face on: its light, and in alpha how deep the night behind it is.
void main() {
  vec2 inDisc = (vUv * 2.0 - 1.0) * DISC_REACH + 1e-6;
  float radius = length(inDisc);
  float fromArm = atan(inDisc.y, inDisc.x) - armAngle(radius);
  // Noise that is wound along with the arms comes out as streaks.
  vec4 streak = texture2D(uNoise, vec2(cos(fromArm), sin(fromArm)) * 0.3 + radius * vec2(0.9, 0.5));
  vec4 cloud = texture2D(uNoise, inDisc * 1.5 + streak.zw * 0.1);
  vec4 fine = texture2D(uNoise, inDisc * 4.3);
  float phase = fromArm * cArms + (streak.x - 0.5) * 2.2 + (cloud.x - 0.5) * 1.2;
  float arm = 0.5 + 0.5 * cos(phase);
  float lane = smoothstep(0.6, 1.0, cos(phase + 1.05)) * smoothstep(0.32, 0.6, cloud.y * 0.65 + fine.y * 0.35);
  float wisps = smoothstep(0.52, 0.72, streak.y * 0.65 + cloud.z * 0.35);
  float dust = max(lane, wisps * 0.6) * smoothstep(0.07, 0.24, radius);

  // Starlight needs a night behind it, which trails off with the arms.
  float extent = radius + (0.6 - arm) * 0.3 * radius + (streak.w - 0.5) * 0.25;
  float night = (1.0 - smoothstep(0.5, 1.0, extent)) * (1.0 - smoothstep(0.88, 1.1, radius));

  float disc = exp(-radius * 1.8) * night;
  float glow = disc * (0.3 + 1.5 * mix(0.6, arm * arm, smoothstep(0.05, 0.3, radius)) * (0.2 + cloud.w * 0.8 + fine.z * 0.6));
  // Young stars light pink knots of gas along the arms.
  float knots = smoothstep(0.6, 0.85, fine.x * 0.6 + cloud.z * 0.45) * arm * arm * arm * night * smoothstep(0.2, 0.4, radius);
  vec3 light = (colorAt(radius) * glow * 1.5 + cCore * vec3(1.0, 0.35, 1.4) * knots * 1.6) * (1.0 - 0.85 * dust);
  gl_FragColor = vec4(1.0 - exp(-light), night) + dither();
}
