#include "../../render/glsl/layers.glsl"
#include "../../render/glsl/scatter.glsl"

uniform float uCover;
varying float vRime;

void main() {
  vec3 grain = scatter(int(gl_FragCoord.x) + 8191 * int(gl_FragCoord.y));
  float rime = clamp(vRime, 0.0, 1.0);

  // White ice needs a cold blue behind it on a light page, and lights a dark one.
  vec3 breath = mix(cTint * 0.18, mix(cTint, vec3(1.0), 0.6), uPageTone);
  vec3 cold = cTint * mix(vec3(0.42, 0.5, 0.62), vec3(0.74, 0.84, 0.94), uPageTone);
  float sparkle = step(0.997, grain.y) * grain.z * 0.6;
  cold += (grain.x - 0.5) * 0.05 + sparkle;
  gl_FragColor = over(paint(cold, rime * mix(rime, 1.0, uPageTone * 0.7) * 0.88), paint(breath, 0.45)) * uCover;
}
