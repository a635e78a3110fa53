#include "./spine.glsl"

varying float vAcross;
varying vec4 vLight;

void main() {
  Spine s = spine();
  float reachPx = s.halfWidthPx * 2.6 + 26.0 * smoothstep(0.0, 0.08, s.age);
  vAcross = s.side;
  // In a hairpin the direction is unsure, and the glow would fan out into rays.
  float sureness = dot(s.forward, s.forward);
  float fade = smoothstep(0.0, 0.2, s.age) * (1.0 - smoothstep(0.35, 1.0, s.along)) * sureness;
  // A dim yellow looks brown, so the glow leans to the middle colour.
  vLight = vec4(mix(s.color, cMiddle, 0.45 * (1.0 - s.along)), 1.0) * fade * cGlow * mix(0.95, 0.42, uPageTone);
  gl_Position = clipFromPx(s.px + vec2(-s.forward.y, s.forward.x) * s.side * reachPx);
}
