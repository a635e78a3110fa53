#include "../../render/glsl/floor-shadow.glsl"
#include "../../render/glsl/inset.glsl"

uniform float uRadius;

void main() {
  vec4 shadow = floorShadow(vUv - vec2(0.5, 0.11), 0.27 * uRadius, mix(cHollow, cCrest, 0.3));
  gl_FragColor = over(picture(), shadow) * insideBox();
}
