uniform sampler2D uPicture;
uniform vec2 uPicturePx;
uniform vec4 uBoxPx;
varying vec2 vUv;

// The inset's scene at this pixel. It is looked up by screen position, so nothing can stretch it.
vec4 picture() {
  return texelFetch(uPicture, ivec2(gl_FragCoord.xy - uBoxPx.xy), 0);
}

// The scene at any place in the box, 0 to 1.
vec4 pictureAt(vec2 place) {
  return textureLod(uPicture, clamp(place, 0.0, 1.0) * uBoxPx.zw / uPicturePx, 0.0);
}

// 1 inside the box, easing to 0 at its sides, so that whatever strays there has no hard edge.
float insideBox() {
  vec2 inside = smoothstep(0.0, 0.035, min(vUv, 1.0 - vUv));
  return inside.x * inside.y;
}
