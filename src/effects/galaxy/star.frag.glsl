flat varying vec4 vLight;

void main() {
  vec2 fromMiddle = gl_PointCoord * 2.0 - 1.0;
  float falloff = max(1.0 - dot(fromMiddle, fromMiddle), 0.0);
  gl_FragColor = vLight * falloff * falloff;
}
