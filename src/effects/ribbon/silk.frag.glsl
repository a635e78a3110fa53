#include "../../render/glsl/layers.glsl"

uniform float uStrand;
varying float vAcross;
varying float vAlong;
varying vec3 vColor;
varying vec3 vNormal;

const vec3 SHEEN = vec3(-0.25, 0.5, 0.83);
const float FIBRES = 34.0;

void main() {
  float pixel = length(vec2(dFdx(vAcross), dFdy(vAcross))) + 1e-4;
  float fromHem = (1.0 - abs(vAcross)) / pixel;
  float cover = clamp(fromHem * 0.8, 0.0, 1.0) * (1.0 - smoothstep(0.65, 1.0, vAlong));

  vec3 normal = normalize(vNormal + vec3(0.0, 0.0, 1e-3));
  float sheen = pow(abs(dot(normal, SHEEN)), 9.0);
  // Sheer cloth is denser where it turns edge on.
  float edgeOn = 1.0 - abs(normal.z);
  float fibre = sin(vAcross * FIBRES) * sin(vAcross * FIBRES * 0.37 + 1.0) * max(1.0 - pixel * FIBRES * 0.45, 0.0);
  float hem = exp(-fromHem / (2.3 * uPixelRatio));

  vec3 bright = mix(vColor, vec3(1.0), mix(0.62, 0.5, uPageTone));
  vec3 deep = vColor * mix(vColor, vec3(0.9), 0.55);
  // Light gathers towards the hems, and leaves the middle sheer enough to read through.
  float rim = vAcross * vAcross * vAcross * vAcross;
  vec4 color = paint(mix(vColor, deep, edgeOn * uPageTone), 0.32 + 0.4 * edgeOn + 0.4 * rim + 0.09 * fibre);
  color = over(paint(bright, sheen * (0.3 + 0.14 * fibre)), color);
  vec3 thread = mix(bright, deep, uPageTone);
  color = uStrand > 0.5 ? paint(thread, 0.6) : over(paint(thread, hem * 1.6), color);
  gl_FragColor = color * cover;
}
