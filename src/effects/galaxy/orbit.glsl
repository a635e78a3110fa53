#include "../../render/glsl/scatter.glsl"
#include "./spiral.glsl"

// The share of the stars that is being drawn.
uniform float uShare;

// A smaller point would twinkle as it crossed the pixel grid.
const float SMALLEST_POINT = 2.0;
const float USUAL_RADIUS_PX = 240.0;
const float FAINT_SIZE_PX = 1.5;

// Where this vertex's star is now, in the plane of the disc. `inArm` is 1 in the middle of an arm.
vec2 orbit(vec3 luck, out float inArm) {
  float radius = position.x;
  float turnsPerCycle = floor(32.0 / (radius + 0.16) + luck.x) - float(PATTERN_TURNS);
  float angle = TURN * fract(position.y + uCycle * turnsPerCycle);

  // Stars slow down inside an arm, as cars do in a jam, and shine brightest there.
  float phase = (angle - armAngle(radius)) * cArms + (luck.y - 0.5) * 1.3;
  float inDisc = smoothstep(0.08, 0.3, radius);
  angle -= inDisc * 0.72 * sin(phase) / cArms;
  inArm = mix(0.3, 0.5 + 0.5 * cos(phase), inDisc);
  return radius * vec2(cos(angle), sin(angle));
}

// `rank` runs from 0 for the faintest star to 1. Nearly all the light is in the top few hundredths.
float shine(float rank, float inArm, float scale) {
  float cubed = rank * rank * rank;
  float steep = cubed * cubed;
  return (0.064 + 1.36 * steep * steep) * (0.25 + inArm) * (0.3 + position.x) * scale / uShare;
}

// Sets the point's size. One that has to be drawn too large is to be dimmed by the result, to give the same light.
float sizePoint(float size) {
  gl_PointSize = max(size, SMALLEST_POINT);
  float spread = size / gl_PointSize;
  return spread * spread;
}
