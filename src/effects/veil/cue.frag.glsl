#include "../../render/glsl/layers.glsl"

uniform float uCover;
// 0 away, 1 slouching, 2 too close.
uniform float uReason;
varying vec2 vPx;

const float BADGE_PX = 46.0;
const float STROKE_PX = 1.4;

float fromLine(vec2 px, vec2 a, vec2 b) {
  return distance(px, mix(a, b, clamp(dot(px - a, b - a) / dot(b - a, b - a), 0.0, 1.0)));
}

// Each sign is the same left and right, and gives the distance to its strokes.
float closedEye(vec2 px) {
  const float LID_PX = 28.0;
  const float CORNER = 0.92;
  const float LASH_EVERY = 0.36;
  px.y = 23.0 - px.y;
  float angle = atan(px.x, px.y);
  float lid = min(angle, CORNER);
  float lash = min(floor(angle / LASH_EVERY + 0.5), 2.0) * LASH_EVERY;
  vec2 outward = vec2(sin(lash), cos(lash));
  return min(distance(px, LID_PX * vec2(sin(lid), cos(lid))), fromLine(px, outward * LID_PX, outward * (LID_PX + 8.0)));
}

float person(vec2 px) {
  float shoulders = px.y > -22.0 ? abs(distance(px, vec2(0.0, -22.0)) - 14.0) : distance(px, vec2(14.0, -22.0));
  return min(abs(distance(px, vec2(0.0, 2.5)) - 7.0), shoulders);
}

float sitUp(vec2 px) {
  return min(person(px + vec2(0.0, 2.0)), fromLine(px, vec2(0.0, 25.0), vec2(9.0, 17.0)));
}

// Arrows that close in on a figure: be smaller in the picture.
float sitBack(vec2 px) {
  return min(person(px - vec2(0.0, 6.0)), fromLine(vec2(px.x, abs(px.y - 2.0)), vec2(22.0, 0.0), vec2(29.0, 7.0)));
}

void main() {
  vec2 px = vec2(abs(vPx.x), vPx.y);
  float stroke = uReason < 0.5 ? closedEye(px) : uReason < 1.5 ? sitUp(px) : sitBack(px);
  float outside = length(vPx) - BADGE_PX;
  float halo = 1.0 - smoothstep(-20.0, 36.0, outside);
  float upper = 0.5 + 0.5 * vPx.y / BADGE_PX;

  vec4 color = paint(cTint, halo * halo * 0.4);
  vec3 glass = mix(cTint * mix(0.16, 0.3, upper), mix(cTint, vec3(1.0), 0.8 + 0.2 * upper), uPageTone);
  color = over(paint(glass, 0.85 * clamp(0.5 - outside * uPixelRatio, 0.0, 1.0)), color);
  color = over(paint(mix(cTint, vec3(1.0), upper), 0.7 * clamp(1.1 - abs(outside) * uPixelRatio, 0.0, 1.0)), color);
  vec3 ink = mix(mix(cTint, vec3(1.0), 0.75), cTint * 0.5, uPageTone);
  gl_FragColor = over(paint(ink, (STROKE_PX - stroke) * uPixelRatio + 0.5), color) * uCover;
}
