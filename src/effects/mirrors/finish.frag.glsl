#include "../../render/glsl/inset.glsl"
#include "../../render/glsl/layers.glsl"

uniform float uGlitch;
uniform float uPattern;
uniform float uGlow;

void main() {
#ifdef IS_GLITCHING
  // Strips of uneven height slip sideways, and their colours part.
  float strip = floor(vUv.y * 22.0 + 1.6 * sin(vUv.y * 19.0 + uPattern * 2.0));
  float slip = sin(strip * strip * 1.7 + uPattern * 5.3);
  vec2 torn = vUv + vec2(uGlitch * 0.11 * slip * step(0.75, abs(slip)) * abs(sin(strip + uPattern)), 0.0);
  vec2 split = vec2(uGlitch * (0.008 + 0.016 * slip * slip), 0.0);
  vec4 red = pictureAt(torn + split);
  vec4 green = pictureAt(torn);
  vec4 blue = pictureAt(torn - split);
  vec4 color = vec4(red.r, green.g, blue.b, max(red.a, max(green.a, blue.a)));
  color.rgb += (color.a - vec3(red.a, green.a, blue.a)) * uPageTone;
#else
  vec4 color = picture();
#endif
  float halo = max(1.0 - length(vUv - 0.5) * 2.4, 0.0);
  gl_FragColor = over(color, paint(cTint * cTint * vec3(0.9, 0.7, 1.0), halo * halo * (0.55 + 0.4 * uGlow))) * insideBox();
}
