// Shadertoy's font layout: coverage in red, the distance's slope in green and blue, the distance in alpha.
// The sheet has coverage in red and the distance, in coarse steps, in green.
uniform sampler2D uSheet;
in vec2 vUv;
out vec4 color;

void main() {
  vec2 texel = 1.0 / vec2(textureSize(uSheet, 0));
  vec4 around = vec4(
    texture(uSheet, vUv + texel * vec2(1.5, 0)).g,
    texture(uSheet, vUv + texel * vec2(0, 1.5)).g,
    texture(uSheet, vUv - texel * vec2(1.5, 0)).g,
    texture(uSheet, vUv - texel * vec2(0, 1.5)).g);
  vec2 here = texture(uSheet, vUv).rg;
  vec2 slope = around.xy - around.zw;
  color = vec4(here.r, 0.5 + 0.5 * slope / max(length(slope), 0.01), mix(here.g, dot(around, vec4(0.25)), 0.5));
}
