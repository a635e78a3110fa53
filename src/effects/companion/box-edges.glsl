// How steeply the character fades in from the box's sides and top, and from its bottom.
uniform vec2 uEdgeSteepness;

// 1 inside the box and 0 outside it, so that whatever strays there has no hard edge.
float insideEdges(vec2 place) {
  vec3 inside = clamp(vec3(min(place.x, 1.0 - place.x), 1.0 - place.y, place.y) * uEdgeSteepness.xxy, 0.0, 1.0);
  float product = inside.x * inside.y * inside.z;
  return product * product * (3.0 - 2.0 * product);
}
