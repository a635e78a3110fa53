#include "./piece.glsl"

uniform int uStride;

void main() {
  int first = gl_VertexID * uStride;
  vec3 from = sampleAt(first);
  vCore = vec4(cTrail * mix(1.0, 0.7, uPageTone), 1.0) * (0.62 + 0.15 * uEnergy);
  vHalo = vec4(0.0);
  drawPiece(from, sampleAt(min(first + uStride, int(uSampleCount) - 1)), 0.75, 1.0);
}
