// The solid's back faces, pushed outwards. The line thickens on the underside, as a brush's would.
void main() {
  vec3 outward = normalize(normalMatrix * normal);
  vec4 inView = modelViewMatrix * vec4(position, 1.0);
  inView.xyz += outward * (0.019 + 0.007 * (outward.x - outward.y));
  gl_Position = projectionMatrix * inView;
}
