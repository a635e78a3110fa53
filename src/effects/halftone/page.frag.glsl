#include "../../render/glsl/layers.glsl"
#include "./dots.glsl"

varying vec2 vUv;

void main() {
  vec2 screen = iResolution.xy / length(iResolution.xy);
  float fromLight = length((vUv - 0.5 - 0.36 * uHead) * screen);
  float shade = smoothstep(0.14, 0.62, fromLight);
  float shine = 1.0 - smoothstep(0.0, 0.26, fromLight);

  // The inks are thin, so that words show through them. Dark ink cannot show on a dark page.
  vec3 deep = mix(mix(cShadow, vec3(0.42, 0.4, 1.0), 0.6), cShadow, uPageTone);
  vec3 ink = mix(cAccent, deep, smoothstep(0.25, 1.0, shade));
  vec4 shadow = paint(ink, shadowDots(gl_FragCoord.xy, 1.5, sqrt(shade) * shade * 0.5 + min(shade, 0.06)) * 0.46);
  vec4 highlight = paint(YELLOW, highlightDots(gl_FragCoord.xy, 1.5, shine * 0.5) * mix(0.17, 0.36, uPageTone));
  gl_FragColor = over(shadow, highlight);
}
