uniform mat4 uPoses[3];
attribute float solid;

const float BALL = 0.0;
const float SHELL = 1.0;

// Moves this vertex with its solid. The box runs from -1 to 1, and is seen without perspective.
vec3 posed(out vec3 outward) {
  mat4 pose = uPoses[int(solid)];
  outward = mat3(pose) * normal;
  return (pose * vec4(position, 1.0)).xyz;
}

vec4 clipFromBox(vec3 place) {
  return vec4(place.xy, -0.5 * place.z, 1.0);
}
