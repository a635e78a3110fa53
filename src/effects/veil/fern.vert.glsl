#include "../../render/glsl/css-pixels.glsl"

// The fern's root in fractions of the screen, then this vertex from it.
attribute vec4 place;
// The needle's heading here, when it grows, and its weight.
attribute vec4 traits;
uniform float uCover;
uniform float uGrowth;
varying float vAcross;
varying vec4 vIce;

const float GROWING_EDGE = 0.1;
const float LIGHT_RADIANS = 0.7;

void main() {
  vAcross = float(gl_VertexID % 2) * 2.0 - 1.0;
  float widthPx = 0.5 + 2.1 * traits.z;
  float drawnPx = max(widthPx, 1.1 / uPixelRatio);
  vec2 px = place.xy * screenPx() + place.zw * sqrt(screenPx().x * screenPx().y);
  gl_Position = clipFromPx(px + vec2(-sin(traits.x), cos(traits.x)) * vAcross * drawnPx);

  // Needles that lie along the light catch it, and each fern stands at its own depth in the ice.
  float catchLight = 0.5 + 0.5 * cos(2.0 * (traits.x - LIGHT_RADIANS));
  float nearness = 0.55 + 0.45 * fract((place.x + place.y) * 37.0);
  float grown = clamp((uGrowth - traits.y) / GROWING_EDGE, 0.0, 1.0);
  float opacity = (0.5 + 0.5 * catchLight) * nearness * mix(0.95, 1.2, uPageTone) * widthPx / drawnPx;
  vec3 color = mix(cTint, vec3(1.0), mix(0.2 + 0.75 * catchLight * nearness, 1.0, uPageTone));
  vIce = vec4(color, 1.0) * min(opacity, 1.0) * grown * uCover;
}
