flat varying vec2 vHalfPx;
flat varying vec3 vRadiiPx;
flat varying vec4 vCore;
flat varying vec4 vHalo;

void main() {
  vec2 px = (gl_PointCoord * 2.0 - 1.0) * vec2(1.0, -1.0) * vRadiiPx.x;
  float along = clamp(dot(px, vHalfPx) / (dot(vHalfPx, vHalfPx) + 1e-6), -1.0, 1.0);
  float fromLine = distance(px, vHalfPx * along);
  vec4 core = vCore * clamp((vRadiiPx.y - fromLine) * uPixelRatio * 0.8 + 0.5, 0.0, 1.0);
  float halo = max(1.0 - fromLine / vRadiiPx.z, 0.0);
  gl_FragColor = core + vHalo * halo * halo * (0.4 + 0.6 * halo) * (1.0 - core.a);
}
