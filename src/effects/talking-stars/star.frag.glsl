#include "./star.glsl"

// Close to exp(-x), and far cheaper.
float falloff(float x) {
  float root = max(1.0 - 0.22 * x, 0.0);
  root *= root;
  return root * root;
}

void main() {
  vec2 px = abs(gl_PointCoord - 0.5) * vShape.x;
  float squared = dot(px, px);
  float fade = max(1.0 - sqrt(squared) * vShape.y, 0.0);
  float faded = fade * fade;
  // Diffraction spikes, which taper to their tips.
  float spikes = fade * falloff(min(px.x, px.y) / (0.3 + 1.1 * faded));

  vec4 color = vHalo * (faded * faded);
  color = mix(color, vec4(vRay.rgb, 1.0), min(spikes * vRay.a, 1.0));
  gl_FragColor = mix(color, vec4(vHeart.rgb, 1.0), min(falloff(squared * vShape.z) * vHeart.a, 1.0));
}
