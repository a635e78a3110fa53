uniform float uSwell;

const vec3 PAPER = vec3(1.0, 0.98, 0.92);
const vec3 YELLOW = vec3(1.0, 0.85, 0.16);

// A tone from 0 to 1 sets a dot's radius; at 1 neighbouring dots have merged.
float inkCover(float fromDotPx, float spacingPx, float tone) {
  float radiusPx = spacingPx * 0.72 * clamp(tone, 0.0, 1.0) * (1.0 + uSwell);
  return clamp(radiusPx - fromDotPx + 0.5, 0.0, 1.0) * min(radiusPx * 1.6, 1.0);
}

// Both grids repeat after a whole number of pixels, or they would beat against the screen's own.
// The shadow grid lies at 45 degrees.
float shadowDots(vec2 pixel, float scale, float tone) {
  float period = max(floor(cSpacing * scale * uPixelRatio * 1.414 + 0.5), 4.0);
  vec2 cell = fract(vec2(pixel.x + pixel.y, pixel.x - pixel.y) / period) - 0.5;
  return inkCover(length(cell) * period * 0.707, period * 0.707, tone);
}

float highlightDots(vec2 pixel, float scale, float tone) {
  float period = max(floor(cSpacing * scale * uPixelRatio * 0.85 + 0.5), 3.0);
  return inkCover(length(fract(pixel / period) - 0.5) * period, period, tone);
}
