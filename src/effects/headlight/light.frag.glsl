#include "../../render/glsl/dither.glsl"
#include "../../render/glsl/layers.glsl"

uniform float uVoice;
uniform sampler2D uCorona;
varying vec2 vUv;

const float TURN = 6.2831853;
// How far the light's centre travels, as a share of the screen.
const vec2 TRAVEL = vec2(0.9, 0.86);
const float BAND_HEIGHT = 0.42;
const vec3 NIGHT = vec3(0.012, 0.02, 0.085);

void main() {
  // Lengths are in units of the screen's shorter side.
  vec2 screen = iResolution.xy / min(iResolution.x, iResolution.y);
  vec2 offset = (vUv - 0.5 - 0.5 * TRAVEL * uHead) * screen;
  bool isBand = cShape > 0.5;
  float radius = 0.5 * cSize * (isBand ? BAND_HEIGHT : 1.0);
  float beyond = (isBand ? abs(offset.y) : length(offset)) - radius;
  float around = isBand ? offset.x * 0.3 + step(0.0, offset.y) * 0.37 : atan(offset.y, offset.x + 1e-6) / TURN;

  // The shade starts inside the edge, and goes on deepening far outside it, as spilled light does.
  float penumbra = radius * mix(0.015, 0.62, cSoftness);
  float shade = smoothstep(-penumbra, penumbra, beyond);
  float outside = max(beyond, 0.0);
  float spill = 1.0 / (1.0 + 9.0 * outside * outside + 2.5 * outside);
  // Half shade over a white page would be grey: it takes the light's colour instead.
  vec3 twilight = mix(cColor * cColor * 0.3, cColor * uPageTone, 1.0 - shade * shade);
  vec3 dusk = mix(NIGHT * mix(0.5, 1.0, uPageTone), twilight, max(0.5 * spill * spill * spill, 1.0 - shade * shade));
  vec4 color = paint(dusk, cDimming * shade * (1.0 - 0.16 * spill));

  // Dimming alone cannot show on a dark page, so the pool also lights it a little.
  float wash = mix(0.16, 0.04, uPageTone) * (1.0 - shade);
  color = over(paint(mix(cColor, vec3(1.0), 0.2), wash), color);

  vec2 corona = textureLod(uCorona, vec2(around, 0.5), 0.0).rg;
  float fromRim = beyond - penumbra * 0.45;
  float reach = fromRim > 0.0 ? 0.012 + uVoice * mix(0.012, 0.1, corona.r * corona.r) : 0.008 + penumbra * 0.3;
  float streaks = mix(1.0, 0.35 + 1.3 * corona.g, smoothstep(0.0, 0.07, fromRim) * 0.7);
  float glow = exp(-abs(fromRim) / (reach + penumbra * 0.08)) * streaks;
  // Like a flame, the glow runs from near white through its own colour to a deeper shade of it.
  vec3 ember = mix(cColor * cColor * cColor, cColor, smoothstep(0.05, 0.7, glow));
  color = over(paint(ember, glow * mix(0.07, 0.8, uVoice)), color);
  float filament = 1.0 / (1.0 + pow(abs(fromRim) / mix(0.0015, 0.004, cSoftness), 2.0));
  color = over(paint(mix(cColor, vec3(1.0), 0.75), filament * uVoice * (0.35 + corona.r)), color);

  gl_FragColor = color * (1.0 + dither() / max(color.a, 0.02));
}
