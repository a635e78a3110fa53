#include "../../render/glsl/dither.glsl"
#include "./gas.glsl"
#include "./spiral.glsl"

uniform sampler2D uArms;
uniform sampler2D uDust;

void main() {
  float radius = length(vInDisc);
  vec2 onSheet = vInDisc * (0.5 / DISC_REACH) + 0.5;
  vec4 arms = texture2D(uArms, onSheet);
  float night = arms.a;
  vec4 ink = mix(vThinInk, vDeepInk, night) * night;

  // The bulge is a ball, so it flattens less than the disc does.
  float fall = exp(-3.0 * mix(radius, length(vSeen), 0.6));
  float wide = fall * fall * fall;
  vec3 bulge = (cCore * 1.7 + 3.2 * wide * fall) * (wide * night);
  vec3 unlit = (1.0 - arms.rgb) * exp(-bulge);
  vec3 light = 1.0 - unlit * mix(vec3(1.0), unlit, 0.5 * uSwell);
  vec4 lit = vec4(light, max(light.r, max(light.g, light.b)));
  vec4 color = lit + ink * (1.0 - lit);

  vec4 stars = vec4(starColor(radius, 0.22), 1.0) * (1.0 - exp(-dot(texture2D(uDust, onSheet), vDustWeights)));
  color = stars + color * (1.0 - stars);
  gl_FragColor = color * (1.0 + dither() / max(color.a, 0.02));
}
