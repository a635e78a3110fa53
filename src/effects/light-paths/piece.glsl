#include "../../render/glsl/css-pixels.glsl"
#include "./light.glsl"

uniform highp sampler2D uSamples;
uniform float uSampleCount;
// The drawing's bottom left corner and longer side, in CSS pixels.
uniform vec3 uPlace;
uniform float uEnergy;

// A place in CSS pixels, and its stroke's number.
vec3 sampleAt(int index) {
  vec3 texel = texelFetch(uSamples, ivec2(index % ROW_SAMPLES, index / ROW_SAMPLES), 0).xyz;
  return vec3(uPlace.xy + texel.xy * uPlace.z, texel.z);
}

// Draws this point as a short glowing line. Such pieces join round any corner, where a strip would fold.
void drawPiece(vec3 from, vec3 to, float corePx, float haloPx) {
  // A piece that would leap from one stroke to the next shrinks to its start.
  vec2 halfPx = from.z == to.z ? (to.xy - from.xy) * 0.5 : vec2(0.0);
  // A line thinner than the canvas can show is drawn wider and fainter.
  float drawnPx = max(corePx, 0.55 / uPixelRatio);
  vCore *= corePx / drawnPx;
  float reachPx = max(haloPx, drawnPx + 1.0 / uPixelRatio) + max(abs(halfPx.x), abs(halfPx.y));
  vLinePx = vec3(2.0 * reachPx, halfPx.x, -halfPx.y);
  vAlong = vLinePx.yz / (dot(halfPx, halfPx) + 1e-6);
  float perPx = uPixelRatio * 0.8;
  vFalloff = vec3(drawnPx * perPx + 0.5, perPx, 1.0 / haloPx);
  gl_PointSize = vLinePx.x * uPixelRatio;
  gl_Position = clipFromPx(from.xy + halfPx);
}
