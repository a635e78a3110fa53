uniform sampler2D uOutgoing;
varying vec2 vUv;

void main() {
  gl_FragColor = texture2D(uOutgoing, vUv);
}
