#include "./dots.glsl"

uniform vec4 uBoxPx;
varying vec3 vNormal;
varying float vLatitude;
flat varying vec3 vInk;
flat varying vec3 vLight;

const float AMBIENT = 0.16;

void main() {
  float facing = dot(vNormal, vLight) / length(vNormal);
  float lit = AMBIENT + (1.0 - AMBIENT) * max(facing * 0.8 + 0.2, 0.0);
  vec2 pixel = gl_FragCoord.xy + uBoxPx.xy;

  // A plain ball would not be seen to turn.
  float fromStripe = abs(abs(vLatitude) - 0.3) - 0.1;
  float stripe = clamp(0.5 - fromStripe / max(fwidth(vLatitude), 1e-5), 0.0, 1.0);
  vec3 color = mix(vInk, PAPER, stripe);
  // A second, darker pass of the same ink lies under the dots.
  color = mix(color, color * mix(color, cShadow, 0.15), 0.55 * (1.0 - smoothstep(0.46, 0.5, lit)));
  color = mix(color, cShadow, shadowDots(pixel, 1.0, (0.76 - lit) * 1.05));
  color = mix(color, PAPER, highlightDots(pixel, 1.0, (facing - 0.76) * 3.3));
  gl_FragColor = vec4(color, 1.0);
}
