#include "./solids.glsl"

// The solid's back faces, pushed outwards. The line thickens on the underside, as a brush's would.
void main() {
  vec3 outward;
  vec3 place = posed(outward);
  gl_Position = clipFromBox(place + outward * (0.019 + 0.007 * (outward.x - outward.y)));
}
