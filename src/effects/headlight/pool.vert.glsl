// The soft light of the circle and the band. It is smooth, so it is worked out at the mesh's corners, not at every pixel.
#include "./ring.glsl"

uniform float uPenumbra;
// How far beyond the edge the last of the light reaches.
uniform float uSpill;
#ifdef CORONA
// The screen's shorter side.
uniform float uSide;
uniform float uRim;
uniform float uFilament;
uniform float uVoice;
// Four broad waves round the rim, which the voice's low and high notes raise.
uniform vec4 uTongues;
uniform vec4 uTonguePhases;
const vec4 TONGUES = vec4(2.0, 3.0, 5.0, 7.0);
#endif
#ifdef DETAIL
varying vec3 vFlare;
varying vec2 vFromMiddle;
#endif

vec4 pool(float beyond) {
  // The shade starts inside the edge, and goes on deepening outside it, as spilled light does.
  float shade = smoothstep(-uPenumbra, uPenumbra, beyond);
  float spill = 1.0 - clamp(beyond / uSpill, 0.0, 1.0);
  spill *= spill;
  // Half shade over a white page would be grey: it takes the light's colour instead.
  vec3 twilight = mix(cColor * cColor * 0.3, cColor * uPageTone, 1.0 - shade * shade);
  vec4 dusk = mix(uOutside, vec4(twilight, 1.0) * uOutside.a, max(0.5 * spill, 1.0 - shade * shade));
  return over(uInside * (1.0 - shade), dusk * shade * (1.0 - 0.14 * spill));
}

void main() {
  float beyond = placeOnRing();
  vColor = pool(beyond);
#ifdef CORONA
  float fromRim = beyond - uRim;
  float tongue = clamp(0.5 + 0.2 * dot(uTongues, sin(TONGUES * position.x * TURN + uTonguePhases)), 0.0, 1.0);
  float reach = fromRim > 0.0 ? uSide * (0.012 + uVoice * mix(0.014, 0.2, tongue * tongue)) : uSide * 0.008 + uPenumbra * 0.3;
  // The glow must have ended at the first ring and at the last.
  float way = fromRim / ((fromRim > 0.0 ? uSpill : uRings[0]) - uRim);
  float glow = exp(-abs(fromRim) / (reach + uPenumbra * 0.08)) * (1.0 - smoothstep(0.0, 1.0, way));
  // Like a flame, the glow runs from near white through its own colour to a deeper shade of it.
  vec3 ember = mix(cColor * cColor * cColor, cColor, smoothstep(0.05, 0.7, glow));
  float strength = glow * mix(0.07, 0.8, uVoice);
  vColor = over(paint(ember, strength), vColor);
#endif
#ifdef DETAIL
  float streaks = min(0.8, 3.0 * strength) * uVoice * smoothstep(0.0, 0.045 * uSide, fromRim);
  vFlare = vec3(streaks, position.x, min(0.85, uVoice * (0.25 + tongue)));
  vFromMiddle = outwards() * (uRadius + beyond) / uFilament;
#endif
}
