#include "./glass.glsl"

uniform sampler2D uReflections;
uniform float uTilePx;
// The page's video, which stands behind the viewer like a cinema's screen.
uniform sampler2D uFilm;
uniform float uFilmShare;

// As a share of a tile.
const float WIDEST_BLUR = 0.06;

// Taps lie on a sunflower spiral, and there are more of them as it widens.
vec4 reflection() {
  const mat2 GOLDEN_TURN = mat2(-0.7374, 0.6755, -0.6755, -0.7374);
  float taps = floor(2.0 + 14.0 * cBlur * cBlur);
  vec2 radius = (0.6 + cBlur * cBlur * WIDEST_BLUR * uTilePx) / vec2(textureSize(uReflections, 0));
  vec2 direction = vec2(0.8, 0.6);
  vec4 sum = vec4(0.0);
  for (float tap = 0.5; tap < taps; tap++) {
    sum += textureLod(uReflections, vInAtlas + direction * radius * sqrt(tap / taps), 0.0);
    direction = GOLDEN_TURN * direction;
  }
  return sum / taps;
}

// Behind the sculpture the glass shows a dusk that is deep enough for gold to stand out on.
vec3 glass() {
  vec3 tint = cTint * cTint;
  float rise = smoothstep(-1.7, 1.4, vOnFace.x);
  vec3 behind = sqrt(mix(tint * tint * vec3(0.14, 0.025, 0.13), tint * 0.95, rise * rise * rise));
  if (uFilmShare > 0.0) behind = mix(behind, textureLod(uFilm, vOnFilm, 0.0).rgb * mix(vec3(1.0), cTint, 0.12), uFilmShare);
  vec4 seen = reflection() * vOnFace.z;
  vec3 color = seen.rgb * mix(vec3(1.0), cTint, 0.25) + behind * (1.0 - seen.a);
  float soft = 0.02 + 0.3 * cBlur;
  vec2 streaks = 1.0 - smoothstep(-soft, soft, abs(vOnFace.y - vec2(0.3, 0.58)) - vec2(0.14, 0.03));
  return mix(color, mix(cTint, vec3(1.0), 0.6), 0.22 * (streaks.x + streaks.y));
}

void main() {
  float radius = length(vOnGlass);
  float rim = clamp((radius - GLASS) / max(fwidth(radius), 1e-4) + 0.5, 0.0, 1.0);
  float across = clamp(2.0 * (radius - GLASS) / (1.0 - GLASS) - 1.0, -1.0, 1.0);
  vec3 silver = mix(vRimCrest, across < 0.0 ? vRimInside : vRimOutside, abs(across));
  gl_FragColor = vec4(mix(glass(), silver, rim), 1.0);
}
