#include "./overlay.glsl"
uniform bool uIsLimited;
// For each cell of the flash limiter: its recent colour, and how far to fade the picture towards that.
uniform sampler2D uCalm;
uniform sampler2D uDamping;
in vec2 vUv;
out vec4 color;

void main() {
  color = overlayAt(vUv);
  if (!uIsLimited) return;
  float damping = texture(uDamping, vUv).r;
  if (damping > 0.0) color = mix(color, textureLod(uCalm, vUv, 0.0), damping);
}
