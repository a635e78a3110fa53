#include "../../render/glsl/inset.glsl"
#include "./box-edges.glsl"

void main() {
  gl_FragColor = picture() * insideEdges(vUv);
}
