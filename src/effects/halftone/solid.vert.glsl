#include "./solids.glsl"

varying vec3 vNormal;
// From -1 to 1 between the ball's poles, and 0 on the others.
varying float vLatitude;
flat varying vec3 vInk;
flat varying vec3 vLight;

const vec3 CYAN = vec3(0.1, 0.76, 0.95);
const vec3 MINT = vec3(0.3, 0.92, 0.72);

void main() {
  gl_Position = clipFromBox(posed(vNormal));
  vLatitude = solid == BALL ? normal.y : 0.0;
  vInk = solid == BALL ? CYAN : solid == SHELL ? MINT : cAccent;
  vLight = normalize(vec3(1.3 * uHead.x - 0.35, uHead.y + 0.55, 0.62));
}
