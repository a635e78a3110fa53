#include "../../render/glsl/layers.glsl"

uniform vec4 uBoxPx;
uniform float uProgress;
uniform sampler2D uFirst;
uniform sampler2D uSecond;
uniform sampler2D uThird;
uniform sampler2D uBackground;
// Width over height of the three cut-outs and the background.
uniform vec4 uAspects;
varying vec2 vUv;

// Lengths are in half-heights of the frame. The margin holds its border and shadow.
const float MARGIN = 0.11;
const float BORDER = 0.022;
// The background is at least this many frames wide, and slides over at most this many.
const float LEAST_WIDTH = 1.35;
const float MOST_WIDTH = 3.6;

// A picture of the given half-size. Bitmaps have their top row first.
vec4 lookUp(sampler2D image, vec2 place, vec2 halfSize) {
  return texture2D(image, 0.5 + vec2(0.5, -0.5) * place / halfSize, -0.5);
}

// The whole of a cut-out, as large as fits the frame.
vec4 cutOut(sampler2D image, float aspect, vec2 place, vec2 halfFrame, float pixel) {
  vec2 halfSize = vec2(aspect, 1.0) * min(1.0, halfFrame.x / aspect);
  vec2 inside = clamp((halfSize - abs(place)) / pixel + 0.5, 0.0, 1.0);
  return lookUp(image, place, halfSize) * inside.x * inside.y;
}

float outsideFrame(vec2 place, vec2 halfFrame) {
  bool isArch = cFrame < 0.5 && place.y > 0.0;
  float radius = isArch ? min(halfFrame.x, 1.0) : 0.08;
  return length(max(abs(place) - halfFrame + radius, 0.0)) - radius;
}

void main() {
  vec2 halfBox = vec2(uBoxPx.z / uBoxPx.w, 1.0) * (1.0 + MARGIN);
  vec2 halfFrame = halfBox - MARGIN;
  vec2 place = (vUv * 2.0 - 1.0) * halfBox;
  float pixel = 2.0 * halfBox.y / uBoxPx.w;

  vec4 color = cutOut(uFirst, uAspects.x, place, halfFrame, pixel);
  vec2 fades = clamp(uProgress * 3.0 - vec2(1.0, 2.0), 0.0, 1.0);
  if (fades.x > 0.0) color = over(cutOut(uSecond, uAspects.y, place, halfFrame, pixel) * fades.x, color);
  if (fades.y > 0.0) color = over(cutOut(uThird, uAspects.z, place, halfFrame, pixel) * fades.y, color);

  if (cFrame < 1.5) {
    vec2 halfSize = vec2(uAspects.w, 1.0) * max(1.0, LEAST_WIDTH * halfFrame.x / uAspects.w);
    float slide = (min(halfSize.x, MOST_WIDTH * halfFrame.x) - halfFrame.x) * (uProgress * 2.0 - 1.0) * cParallax;
    color = over(color, lookUp(uBackground, place + vec2(slide, 0.0), halfSize));

    float outside = outsideFrame(place, halfFrame);
    float inside = clamp(0.5 - outside / pixel, 0.0, 1.0);
    float shadow = 1.0 - smoothstep(-0.03, MARGIN - 0.03, outsideFrame(place + vec2(0.0, 0.03), halfFrame));
    vec4 border = paint(vec3(1.0, 0.98, 0.94), 0.5 - (outside - BORDER) / pixel);
    color = mix(over(border, paint(vec3(0.06, 0.04, 0.2), shadow * 0.42)), color, inside);
  }
  gl_FragColor = color;
}
