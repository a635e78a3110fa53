#include "./surround.glsl"

varying vec2 vUv;

void main() {
  vUv = surroundCorner(position, 0.0);
  gl_Position = vec4(vUv * 2.0 - 1.0, 0.0, 1.0);
}
