#include "./sky.glsl"
#include "./surround.glsl"

varying vec2 vUv;
// Where each of the three layers of noise is read.
varying vec2 vBroad;
varying vec2 vCloud;
varying vec2 vWisp;
varying float vWarmth;
flat varying float vStrength;
flat varying vec4 vDeep;

const mat2 SLANT = mat2(0.85, -0.53, 0.53, 0.85);
// The backdrop blends texels from just inside its hole, so those are drawn too.
const float OVERLAP_PX = 8.0;

void main() {
  vUv = surroundCorner(position, OVERLAP_PX);
  vec2 place = (vUv - 0.5) * iResolution.xy / iResolution.y;
  vec2 far = SLANT * (place - parallax(0.12));
  vec2 near = SLANT * (place - parallax(0.5));
  float drift = iTime * 0.004;
  vBroad = far * vec2(0.2, 0.3) + vec2(drift, 0.3);
  vCloud = far * vec2(0.42, 0.6) - vec2(drift, 0.0);
  vWisp = near * vec2(0.8, 1.15) + vec2(0.0, drift);
  vWarmth = far.x * 0.3 - 0.75;
  vStrength = cNebula * skyGlow(0.88);
  // On a light page the gas is ink, so it needs more body and less white to show.
  vec3 deep = mix(cCool * cWarm, vec3(0.16, 0.06, 0.55), 0.6);
  vDeep = vec4(deep * mix(0.75, 1.0, uPageTone), 1.0) * mix(0.8, 0.55, uPageTone);
  gl_Position = vec4(vUv * 2.0 - 1.0, 0.0, 1.0);
}
