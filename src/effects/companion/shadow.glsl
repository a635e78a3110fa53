#include "../../render/glsl/floor-shadow.glsl"

// The shadow's radius, as a share of its strip's width, and the strip's height against its width.
const float SHADOW_RADIUS = 0.3;
const float STRIP_ASPECT = 0.17;

// At a place on the strip that surroundings.ts gives it, from 0 to 1.
vec4 shadowAt(vec2 place) {
  return floorShadow((place - 0.5) * vec2(1.0, STRIP_ASPECT), SHADOW_RADIUS, cGlow * 0.8);
}
