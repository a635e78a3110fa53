#include "./sky.glsl"

varying vec2 vUv;
varying vec4 vLayers;
varying float vGlow;

void main() {
  vUv = position.xy * 0.5 + 0.5;
  vec2 place = (vUv - 0.5) * iResolution.xy / iResolution.y;
  vLayers = vec4(place - parallax(0.12), place - parallax(0.5));
  vGlow = skyGlow(0.88);
  gl_Position = vec4(position.xy, 0.0, 1.0);
}
