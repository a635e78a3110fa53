#include "./atlas.glsl"

attribute float rib;
varying float vRib;
varying vec3 vNormal;
varying vec3 vToEye;
varying vec3 vLocal;
varying vec3 vInTile;

// Draws the sculpture once for each mirror, from the eye's image behind the glass and through the glass.
void main() {
  mat4 pose = uPoses[gl_InstanceID];
  vec3 world = (modelMatrix * vec4(position, 1.0)).xyz;
  vec3 point = (world - pose[3].xyz) * mat3(pose);
  vec3 eye = (uEye - pose[3].xyz) * mat3(pose);
  float depth = eye.z + point.z;
  vec2 onGlass = (point.xy * eye.z + eye.xy * point.z) / TILE_REACH;

  vNormal = mat3(modelMatrix) * normal;
  vToEye = (pose * vec4(eye.xy, -eye.z, 1.0)).xyz - world;
  vLocal = position;
  vRib = rib;
  vInTile = vec3(onGlass, depth);
  // A mirror that has its back to the eye draws nothing.
  gl_Position = eye.z > 0.0 ? vec4(onGlass / TILES + tileCentre(gl_InstanceID) * depth, point.z - eye.z, depth) : vec4(2.0, 2.0, 2.0, 1.0);
}
