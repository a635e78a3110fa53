uniform sampler2D uPicture;
uniform int uMode;
uniform float uOpacity;
uniform bool uIgnoresAlpha;

// In the order of the overlay control's options.
const int BRIGHTNESS = 0;
const int EDGES = 3;

// The shader's picture as it should lie over the page, premultiplied.
vec4 overlayAt(vec2 uv) {
  vec4 picture = textureLod(uPicture, uv, 0.0);
  // A float buffer can hold anything, and a comparison with NaN is false.
  picture = mix(vec4(0.0), min(picture, 1.0), greaterThan(picture, vec4(0.0)));
  float coverage = uIgnoresAlpha ? uOpacity : picture.a * uOpacity;
  if (uMode == EDGES) {
    vec2 outward = abs(uv * 2.0 - 1.0);
    vec2 clear = 1.0 - smoothstep(0.55, 1.0, outward);
    coverage *= 1.0 - clear.x * clear.y;
  }
  float alpha = uMode == BRIGHTNESS ? max(picture.r, max(picture.g, picture.b)) : 1.0;
  return vec4(picture.rgb, alpha) * coverage;
}
