// Colours here are premultiplied, as the canvas wants them.
vec4 paint(vec3 color, float opacity) {
  return vec4(clamp(color, 0.0, 1.0), 1.0) * clamp(opacity, 0.0, 1.0);
}

vec4 over(vec4 above, vec4 below) {
  return above + below * (1.0 - above.a);
}
