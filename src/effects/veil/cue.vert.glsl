#include "../../render/glsl/css-pixels.glsl"

varying vec2 vPx;

const float REACH_PX = 84.0;

void main() {
  vPx = position.xy * REACH_PX;
  gl_Position = clipFromPx(screenPx() * 0.5 + vPx);
}
