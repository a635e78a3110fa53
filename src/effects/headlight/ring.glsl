// Places a corner of the mesh of rings. Lengths are in CSS pixels.
#include "../../render/glsl/layers.glsl"

// Distances from the light's edge, outwards.
uniform float uRings[RINGS];
// The light's middle, from the screen's bottom left, and half the length of its straight sides.
uniform vec4 uShape;
uniform float uRadius;
// The flat colours within the first ring and beyond the last.
uniform vec4 uInside;
uniform vec4 uOutside;
varying vec4 vColor;

const float TURN = 6.2831853;

vec2 outwards() {
  // The last spoke must fall exactly on the first, or a seam would show.
  float angle = fract(position.x) * TURN;
  return vec2(cos(angle), sin(angle));
}

// Returns the corner's distance from the edge.
float placeOnRing() {
  float beyond = uRings[int(position.y)];
  vec2 quarter = vec2(position.z == 0.0 || position.z == 3.0 ? 1.0 : -1.0, position.z < 2.0 ? 1.0 : -1.0);
  vec2 px = uShape.xy + quarter * uShape.zw + outwards() * (uRadius + beyond);
  gl_Position = vec4(2.0 * px * uPixelRatio / iResolution.xy - 1.0, 0.0, 1.0);
  return beyond;
}
