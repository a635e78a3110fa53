vec2 screenPx() {
  return iResolution.xy / uPixelRatio;
}

// From CSS pixels, counted from the bottom left.
vec4 clipFromPx(vec2 px) {
  return vec4(px / screenPx() * 2.0 - 1.0, 0.0, 1.0);
}
