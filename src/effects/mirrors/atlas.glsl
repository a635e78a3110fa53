// Each mirror's view of the sculpture has one tile of a shared texture.
const vec2 TILES = vec2(3.0, 4.0);
// A tile reaches a little beyond its mirror, so that blur does not bleed in from the next.
const float TILE_REACH = MIRROR_RADIUS * 1.15;

uniform mat4 uPoses[12];
uniform vec3 uEye;

// From -1 to 1 across the texture.
vec2 tileCentre(int mirror) {
  return (vec2(mirror % 3, mirror / 3) + 0.5) / TILES * 2.0 - 1.0;
}
