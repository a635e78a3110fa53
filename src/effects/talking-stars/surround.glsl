#include "../../render/glsl/clearing.glsl"

// The gas keeps off the middle, where people read. This is half of that box, as a share of the screen.
const vec2 CLEAR_MIDDLE = vec2(0.28, 0.29);

// A corner of the surround, from 0 to 1. Its hole is the film or the middle, whichever spares more pixels,
// less `overlapPx` CSS pixels on each side.
vec2 surroundCorner(vec3 corner, float overlapPx) {
  vec4 film = uFilmPx * uPixelRatio / iResolution.xyxy;
  bool isFilmClear = uHasFilm > 0.995 && film.z * film.w > CLEAR_MIDDLE.x * CLEAR_MIDDLE.y;
  vec4 hole = isFilmClear ? film : vec4(0.5, 0.5, CLEAR_MIDDLE);
  hole.zw = max(hole.zw - overlapPx * uPixelRatio / iResolution.xy, 0.0);
  return corner.z > 0.0 ? hole.xy + corner.xy * hole.zw : corner.xy * 0.5 + 0.5;
}
