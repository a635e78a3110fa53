#include "../../render/glsl/scatter.glsl"
#include "./spiral.glsl"

// The share of the stars that is being drawn.
uniform float uShare;
flat varying vec4 vLight;

// A smaller point would twinkle as it crossed the pixel grid.
const float SMALLEST_POINT = 2.0;
const float USUAL_RADIUS_PX = 240.0;
const int BRIGHT_STARS = 260;

void main() {
  vec3 luck = scatter(gl_VertexID);
  float radius = position.x;
  float turnsPerCycle = floor(32.0 / (radius + 0.16) + luck.x);
  float angle = TURN * fract(position.y + uCycle * turnsPerCycle);

  // Stars slow down inside an arm, as cars do in a jam, and shine brightest there.
  float phase = (angle - armAngle(radius)) * cArms + (luck.y - 0.5) * 1.3;
  float inDisc = smoothstep(0.08, 0.3, radius);
  angle -= inDisc * 0.72 * sin(phase) / cArms;
  float inArm = mix(0.3, 0.5 + 0.5 * cos(phase), inDisc);
  gl_Position = project(vec3(radius * vec2(cos(angle), sin(angle)), position.z));

  // The bright stars come first, so that lower detail keeps them all.
  bool isBright = gl_VertexID < BRIGHT_STARS;
  float magnitude = luck.z * luck.z;
  magnitude *= magnitude;
  float scale = uDisc.z / USUAL_RADIUS_PX;
  float size = (isBright ? 2.2 + 3.4 * magnitude : 1.5) * uPixelRatio * sqrt(scale) / gl_Position.w;
  gl_PointSize = max(size, SMALLEST_POINT);

  float faint = (0.04 + 0.85 * magnitude * magnitude * magnitude) * (0.25 + inArm) * (0.3 + radius) * scale / uShare;
  // A point that had to be drawn too large is dimmed to give the same light.
  float spread = size / gl_PointSize;
  float strength = min((isBright ? 1.2 : faint * 1.6) * spread * spread * (1.0 + 0.3 * uSwell), 1.0);
  // Past the night's edge on a light page, a white star would not show.
  float whiteness = (isBright ? 0.75 : 0.45 * luck.x) * (1.0 - uPageTone * smoothstep(0.7, 0.9, radius));
  vLight = vec4(mix(colorAt(radius + (luck.y - 0.5) * 0.3), vec3(1.0), whiteness), 1.0) * strength;
}
