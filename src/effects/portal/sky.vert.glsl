#include "./dusk.glsl"
#include "./opening.glsl"

varying vec3 vWorld;

// A backdrop parallel to the page, cut to the window's opening.
void main() {
  vec2 zoom = vec2(projectionMatrix[0].x, projectionMatrix[1].y);
  vec2 place = position.xy * (1.0 - MARGIN * zoom / zoom.y);
  vec2 slope = (place + projectionMatrix[2].xy) / zoom;
  vWorld = cameraPosition + vec3(slope, -1.0) * SKY_DISTANCE;
  gl_Position = vec4(place, 0.9999, 1.0);
}
