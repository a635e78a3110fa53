#include "./shadow.glsl"

varying vec2 vUv;

void main() {
  gl_FragColor = shadowAt(vUv);
}
