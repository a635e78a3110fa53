#include "./atlas.glsl"

varying vec3 vNormal;
varying vec3 vToEye;
varying vec2 vOnGlass;
varying vec2 vInAtlas;
varying float vFacing;
varying vec3 vOutward;

void main() {
  mat4 pose = uPoses[gl_InstanceID];
  vec4 world = pose * vec4(position, 1.0);
  vNormal = mat3(pose) * normal;
  vToEye = uEye - world.xyz;
  vOnGlass = position.xy / MIRROR_RADIUS;
  vInAtlas = (position.xy / TILE_REACH / TILES + tileCentre(gl_InstanceID)) * 0.5 + 0.5;
  vFacing = normal.z;
  vOutward = mat3(pose) * vec3(vOnGlass, 0.0);
  gl_Position = projectionMatrix * viewMatrix * world;
}
