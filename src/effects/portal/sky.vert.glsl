#include "./dusk.glsl"

varying vec3 vWorld;

// A backdrop parallel to the page, cut to whatever the window shows.
void main() {
  vec2 slope = (position.xy + projectionMatrix[2].xy) / vec2(projectionMatrix[0].x, projectionMatrix[1].y);
  vWorld = cameraPosition + vec3(slope, -1.0) * SKY_DISTANCE;
  gl_Position = vec4(position.xy, 0.9999, 1.0);
}
