#include "./orbit.glsl"

// The galaxy's radius in the sheet, in texels.
uniform float uSheetRadius;
flat varying vec4 vLight;

void main() {
  vec3 luck = scatter(gl_VertexID);
  float inArm;
  gl_Position = vec4(orbit(luck, inArm) / DISC_REACH, 0.0, 1.0);
  float scale = uSheetRadius / uPixelRatio / USUAL_RADIUS_PX;
  float dimming = sizePoint(FAINT_SIZE_PX * uPixelRatio * sqrt(scale));
  vLight = vec4(shine(luck.z * DUST_SHARE, inArm, scale) * dimming);
}
