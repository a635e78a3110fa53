#include "../../render/glsl/studio.glsl"

uniform float uGlow;
varying vec3 vNormal;
varying vec3 vToEye;
varying vec3 vLocal;
#ifdef REFLECTED
varying vec3 vInTile;
varying float vRib;
#endif

void main() {
#ifdef REFLECTED
  if (max(abs(vInTile.x), abs(vInTile.y)) > vInTile.z) discard;
#endif
  vec3 metal = toLinear(cMetal);
  vec3 normal = normalize(vNormal);
  vec3 light = studioSurface(metal, normal, normalize(vToEye), 0.28, 0.95) * 1.15;
#ifdef REFLECTED
  // The reflected mesh is too coarse to carry the ribs.
  light *= mix(vec3(1.55), metal * 0.6, smoothstep(0.3, 0.5, abs(fract(vRib + 0.5) - 0.5)));
#endif
  // It is lit from within, most at its heart, and sound fans it.
  light += metal * metal * metal * (0.08 + 0.4 * uGlow) * max(1.0 - length(vLocal.xy), 0.1);
  gl_FragColor = vec4(develop(light), 1.0);
}
