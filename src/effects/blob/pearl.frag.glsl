#include "../../render/glsl/studio.glsl"

// The radius of a ball of the same volume.
uniform float uRadius;
varying vec3 vNormal;
varying vec3 vToEye;
varying vec3 vLocal;

void main() {
  vec3 normal = normalize(vNormal);
  vec3 toEye = normalize(vToEye);
  float grazing = 1.0 - clamp(dot(normal, toEye), 0.0, 1.0);
  float height = length(vLocal) / uRadius - 1.0;

  vec3 body = toLinear(mix(cHollow, cCrest, smoothstep(-0.14, 0.3, height + 0.14 * normal.y - 0.1 * normal.x)));
  // A thin film: each primary drifts in and out of phase as the path through it lengthens.
  float path = grazing * 6.5 + height * 5.0 + normal.y * 1.6;
  vec3 film = vec3(0.55, 0.56, 0.86) + vec3(0.5, 0.36, 0.2) * cos(path + vec3(0.0, 2.5, 3.9));
  vec3 albedo = mix(body, film, 0.85 * smoothstep(0.08, 0.7, grazing));
  vec3 light = studioSurface(albedo, normal, toEye, 0.12, cMetal);

  // Light that has crossed the drop gathers on the side away from the lamp; the folds get least.
  float crossed = smoothstep(-0.1, 0.8, -dot(normal.xy, keyLight().xy));
  light += mix(body, toLinear(cCrest), 0.4) * (0.12 + 0.5 * crossed) * (1.0 - cMetal);
  light *= mix(0.6, 1.3, smoothstep(-0.25, 0.1, height));
  gl_FragColor = vec4(develop(light), 1.0);
}
