#include "./robot.glsl"
#include "./box-edges.glsl"
#include "./face.glsl"

const vec2 SCREEN_CENTRE = vec2(0.0, 0.375);
const vec2 SCREEN_HALF_SIZE = vec2(0.485, 0.32);
const vec2 CHEST_LIGHT = vec2(0.0, -0.54);

void main() {
  float pixel = length(fwidth(vOnPart.xy)) * 0.7 + 1e-5;
  vec2 place = vOnPart.xy - SCREEN_CENTRE;
  vec2 scaled = abs(place) / SCREEN_HALF_SIZE;
  float outside = vOnPart.z > 0.0 ? (dot(scaled * scaled, scaled) - 1.0) * 0.12 : 1.0;
  float screen = cover(outside, pixel);
  float fromChest = vOnPart.w > 0.0 ? length(vOnPart.xy - CHEST_LIGHT) : 1.0;
  float glass = screen + cover(fromChest - 0.075, pixel);

  // The shell dips into a groove round the screen.
  vec3 shell = vLight.rgb * (1.0 - 0.45 * exp(-max(outside, 0.0) * 62.0));
  vec3 highlight = vLight.a * (1.0 - 0.5 * glass) * keyHighlight(vTowardsKey, mix(SHELL_BLUR, GLASS_BLUR, glass));
  vec3 glow = toLinear(cGlow);
  vec3 emitted = screen * face(place, glow, pixel) + glow * cover(fromChest - 0.04 - 0.018 * uVoice, pixel);
  vec3 backlight = screen * vec3(0.004, 0.008, 0.035) * (1.0 - 2.0 * place.y);
  vec3 light = mix(shell, vGlass.rgb, glass) + highlight + emitted * vGlass.a + backlight;

  float covered = clamp(min(vEdges.z, 0.5 + vEdges.w / (fwidth(vEdges.w) + 1e-5)), 0.0, 1.0);
  gl_FragColor = vec4(develop(light), 1.0) * covered * insideEdges(vEdges.xy);
}
