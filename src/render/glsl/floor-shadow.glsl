#include "./layers.glsl"

// What a hovering thing casts below it: shade on a light page, and a pool of its own colour on a dark one.
vec4 floorShadow(vec2 fromCentre, float radius, vec3 color) {
  vec2 offset = fromCentre / (radius * vec2(1.0, 0.17));
  float pool = exp(-2.2 * dot(offset, offset));
  return paint(mix(color, color * color * 0.3 + vec3(0.03, 0.02, 0.1), uPageTone), pool * 0.4);
}
