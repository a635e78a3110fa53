#include "./dusk.glsl"

varying vec3 vWorld;

// The second instance is the reflection in the lake.
void main() {
  vWorld = vec3(position.x, WATER_LEVEL + (gl_InstanceID == 0 ? position.y : -position.y), position.z);
  gl_Position = projectionMatrix * viewMatrix * vec4(vWorld, 1.0);
}
