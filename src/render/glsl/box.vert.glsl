uniform vec4 uBoxPx;
varying vec2 vUv;

void main() {
  vUv = uv;
  gl_Position = vec4((uBoxPx.xy + uv * uBoxPx.zw) / iResolution.xy * 2.0 - 1.0, 0.0, 1.0);
}
