#include "./dusk.glsl"

varying vec3 vSurface;

// Wide enough for the widest window, seen from one side and close up.
const float SPREAD = 4.0;

// The lake's surface, from under the eye to the foot of the sky.
void main() {
  float away = mix(0.5, SKY_DISTANCE, position.y + 0.5);
  vSurface = vec3(cameraPosition.x + position.x * 2.0 * SPREAD * away, WATER_LEVEL, cameraPosition.z - away);
  gl_Position = projectionMatrix * viewMatrix * vec4(vSurface, 1.0);
}
