#include "./orbit.glsl"

flat varying vec4 vLight;

const int BRIGHT_STARS = 260;

void main() {
  vec3 luck = scatter(gl_VertexID);
  float radius = position.x;
  float inArm;
  gl_Position = project(vec3(orbit(luck, inArm), position.z));

  // The bright stars come first, so that lower detail keeps them all.
  bool isBright = gl_VertexID < BRIGHT_STARS;
  float magnitude = luck.z * luck.z;
  magnitude *= magnitude;
  float scale = uDisc.z / USUAL_RADIUS_PX;
  float size = (isBright ? 2.2 + 3.4 * magnitude : FAINT_SIZE_PX) * uPixelRatio * sqrt(scale) / gl_Position.w;
  float light = isBright ? 1.2 : shine(mix(DUST_SHARE, 1.0, luck.z), inArm, scale);
  float strength = min(light * sizePoint(size) * (1.0 + 0.3 * uSwell), 1.0);
  vLight = vec4(starColor(radius + (luck.y - 0.5) * 0.3, isBright ? 0.75 : 0.45 * luck.x), 1.0) * strength;
}
