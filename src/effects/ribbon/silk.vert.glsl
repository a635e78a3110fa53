#include "./spine.glsl"

// 0 for the silk; 1 and 2 for the threads that wind round it.
uniform float uStrand;
varying float vAcross;
varying float vAlong;
varying vec3 vColor;
varying vec3 vNormal;

void main() {
  Spine s = spine();
  vec2 sideways = vec2(-s.forward.y, s.forward.x);
  float twist = s.age * 3.4 - uClock * 1.7 + s.wave * 0.8;
  // The silk keeps its own slant, as a broad nib does, so a tight turn folds it and does not crumple it.
  float slant = 1.35 + 0.5 * sin(s.age * 1.7 - uClock * 0.9);
  vec3 span = vec3(vec2(cos(slant), sin(slant)) * cos(twist), sin(twist));
  vec2 px = s.px + (span.xy + vec2(0.45, 0.0) * span.z) * s.side * s.halfWidthPx;
  vNormal = cross(vec3(s.forward, 0.35 * cos(twist * 0.5 + s.age)), span) + span * s.side * 0.35;

  if (uStrand > 0.5) {
    float wound = sin(s.age * (2.0 + uStrand * 1.1) - uClock * (1.2 + uStrand * 0.7) + uStrand * 2.4);
    px = s.px + vec2(0.2, 1.0) * s.halfWidthPx * (wound * 1.5 - s.wave * uStrand);
    px += sideways * s.side * (0.7 + 0.8 / uPixelRatio);
  }
  vAcross = s.side;
  vAlong = s.along;
  vColor = s.color;
  gl_Position = clipFromPx(px);
}
