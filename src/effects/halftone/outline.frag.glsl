void main() {
  gl_FragColor = vec4(cShadow * 0.55, 1.0);
}
