#include "../../render/glsl/studio.glsl"
#include "./atlas.glsl"
#include "./glass.glsl"

vec3 silver(vec3 normal) {
  return develop(mix(toLinear(cTint), vec3(1.0), 0.6) * (0.12 + studioDiffuse(normal) * (1.0 + 1.2 * normal.y * normal.y)));
}

void main() {
  mat4 pose = uPoses[gl_InstanceID];
  vec4 world = pose * vec4(position, 1.0);
  vec3 facing = mat3(pose) * normal;
  vec3 ray = reflect(normalize(world.xyz - uEye), facing);
  vOnGlass = position.xy / MIRROR_RADIUS;
  vec3 outward = mat3(pose) * vec3(vOnGlass, 0.0);
  vInAtlas = (position.xy / TILE_REACH / TILES + tileCentre(gl_InstanceID)) * 0.5 + 0.5;
  vOnFilm = 0.5 + outward.xy * vec2(0.26, 0.46) + ray.xy * vec2(0.2, 0.04);
  vOnFace = vec3(0.6 * ray.y + outward.y - 0.4 * outward.x, dot(outward.xy, vec2(-0.8, 0.6)) + 0.5 * ray.x, step(0.5, normal.z));
  // On the plate's side the normal points outwards, and would cancel a whole step inwards.
  vRimInside = silver(normalize(facing - outward * 0.9));
  vRimCrest = silver(facing);
  vRimOutside = silver(normalize(facing + outward));
  gl_Position = projectionMatrix * (viewMatrix * world);
}
