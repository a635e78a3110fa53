#include "./paint.glsl"
// One face of a cube map: the user's picture as a panorama, or clouds over a plain.
uniform mat3 uFace;
uniform sampler2D uPanorama;
uniform bool uHasPanorama;

const float PI = 3.14159265;
const vec3 SUN = vec3(0.48, 0.6, 0.64);

void main() {
  vec3 ray = normalize(uFace * vec3(vUv * 2.0 - 1.0, 1.0));
  if (uHasPanorama) {
    color = textureLod(uPanorama, vec2(atan(ray.x, -ray.z) / (2.0 * PI) + 0.5, acos(ray.y) / PI), 0.0);
    return;
  }
  float pattern = rough(ray.xz / (abs(ray.y) + 0.25) * 0.15, 8.0);
  vec3 sky = mix(vec3(0.2, 0.42, 0.8), vec3(1.0), smoothstep(0.48, 0.72, pattern));
  sky += vec3(1.0, 0.85, 0.6) * exp((dot(ray, SUN) - 1.0) * 40.0);
  vec3 ground = mix(vec3(0.06, 0.12, 0.05), vec3(0.5, 0.42, 0.26), pattern);
  float haze = exp(-abs(ray.y) * (ray.y > 0.0 ? 5.0 : 18.0));
  color = vec4(mix(ray.y > 0.0 ? sky : ground, vec3(0.95, 0.86, 0.74), haze), 1.0);
}
