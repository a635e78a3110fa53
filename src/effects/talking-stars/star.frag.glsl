#include "../../render/glsl/layers.glsl"

varying vec3 vTint;
varying float vBrightness;
varying float vSpikes;
varying float vRadiusPx;

void main() {
  vec2 place = abs(gl_PointCoord * 2.0 - 1.0);
  float fade = max(1.0 - length(place), 0.0);
  vec2 px = place * vRadiusPx;
  float corePx = 0.75 + vRadiusPx * 0.055;
  float core = exp(-dot(px, px) / (corePx * corePx));
  float halo = fade * fade * fade * fade;
  // Diffraction spikes, which taper to their tips.
  float spikes = vSpikes * fade * exp(-min(px.x, px.y) / (0.3 + 1.1 * fade * fade));

  // White light cannot show on a white page: there a star is a jewel of deep colour.
  vec3 ray = mix(mix(vTint, vec3(1.0), 0.6), vTint * vec3(0.62, 0.42, 0.82), uPageTone);
  vec3 heart = mix(vec3(1.0), mix(ray, vec3(1.0), vSpikes), uPageTone);
  vec4 color = paint(vTint, halo * 0.6 * vBrightness);
  color = over(paint(ray, spikes * 1.3 * vBrightness), color);
  gl_FragColor = over(paint(heart, core * 1.4 * vBrightness), color);
}
