#include "./light.glsl"

void main() {
  vec2 px = (gl_PointCoord - 0.5) * vLinePx.x;
  float fromLine = distance(px, vLinePx.yz * clamp(dot(px, vAlong), -1.0, 1.0));
  float core = clamp(vFalloff.x - vFalloff.y * fromLine, 0.0, 1.0);
  float halo = max(1.0 - fromLine * vFalloff.z, 0.0);
  gl_FragColor = vCore * core + vHalo * (halo * halo * (1.0 - vCore.a * core));
}
