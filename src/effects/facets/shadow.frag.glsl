#include "./facet.glsl"

void main() {
  float inset = min(vCorners.x, min(vCorners.y, vCorners.z));
  gl_FragColor = vec4(vColor, 1.0) * (0.3 * smoothstep(0.0, 0.25, inset) * vOpacity);
}
