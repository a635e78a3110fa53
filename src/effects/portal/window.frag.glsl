#include "../../render/glsl/inset.glsl"
#include "../../render/glsl/layers.glsl"
#include "./opening.glsl"

uniform vec3 uEye;
uniform float uGlow;

// Lengths are in half-heights of the box.
const float WALL_THICKNESS = 0.17;

// Near the ellipse, the distance outside it.
float outsideOf(vec2 place, vec2 radii) {
  float level = length(place / radii);
  return (level - 1.0) * level / max(length(place / (radii * radii)), 1e-4);
}

void main() {
  vec2 halfBox = vec2(uBoxPx.z / uBoxPx.w, 1.0);
  vec2 place = (vUv * 2.0 - 1.0) * halfBox + 1e-5;
  vec2 radii = halfBox - MARGIN;
  float pixel = 2.0 / uBoxPx.w;
  float outside = outsideOf(place, radii);
  vec2 bearing = normalize(place / radii);
  vec3 rim = mix(cSunset, mix(cSky, vec3(0.6, 0.55, 1.0), 0.55), smoothstep(-0.7, 0.9, bearing.y - 0.4 * bearing.x));

  // The page has thickness: a line of sight that misses the far opening meets the wall.
  float intoWall = outsideOf(place + (place - uEye.xy) * WALL_THICKNESS / uEye.z, radii);
  vec3 wall = mix(mix(rim, vec3(1.0, 0.9, 0.75), 0.3), rim * rim * 0.42, sqrt(clamp(intoWall / max(intoWall - outside, 1e-4), 0.0, 1.0)));
  vec3 view = mix(picture().rgb, wall, clamp(intoWall / pixel + 0.5, 0.0, 1.0));

  float spill = clamp(1.0 - outside / MARGIN, 0.0, 1.0);
  vec4 color = over(paint(view, 0.5 - outside / pixel), paint(rim, spill * spill * spill * (0.4 + 0.5 * uGlow)));
  float lip = clamp((0.005 + 0.004 * uGlow - abs(outside)) / pixel + 0.5, 0.0, 1.0);
  gl_FragColor = over(paint(mix(rim, vec3(1.0, 0.96, 0.9), 0.7), lip), color);
}
