#include "./spiral.glsl"

varying vec2 vInDisc;
varying vec2 vInPattern;
varying vec2 vSeen;

void main() {
  float turned = TURN * fract(uCycle * PATTERN_SPEED);
  vInDisc = position.xy;
  vInPattern = mat2(cos(turned), -sin(turned), sin(turned), cos(turned)) * position.xy;
  vSeen = (uView * position).xy;
  gl_Position = project(position);
}
