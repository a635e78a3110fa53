#include "../../render/glsl/layers.glsl"
#include "./facet.glsl"

void main() {
  vec3 slopeX = dFdx(vCorners);
  vec3 slopeY = dFdy(vCorners);
  vec3 perSlope = inversesqrt(slopeX * slopeX + slopeY * slopeY + 1e-9);
  vec3 fromSides = vCorners * perSlope;
  float fromSide = min(fromSides.x, min(fromSides.y, fromSides.z));

  // A band of reflection lies across the whole triangle, and slides as the head moves.
  float streak = smoothstep(0.55, 1.0, sin(vStreak));
  vec3 color = mix(vColor, vec3(1.0), vGlint * (0.55 + 0.3 * streak) + streak * 0.07);

  // Each face is cut as a stone is: three slopes that rise to a point, each lit by how it faces the lamp.
  vec3 slopes = max(1.0 - (fromSides - fromSide), 0.0);
  vec3 facingLamp = -(slopeX * vToLamp.x + slopeY * vToLamp.y) * perSlope;
  float shine = dot(slopes, facingLamp) / dot(slopes, vec3(1.0));
  color = mix(color, shine > 0.0 ? mix(cLit, vec3(1.0), 0.55) : cShaded * 0.3, abs(shine) * 0.3);
  color = mix(color, vec3(1.0), (1.0 - smoothstep(0.6, 2.0, fromSide / uPixelRatio)) * max(0.25 + 0.5 * shine, 0.0));
  gl_FragColor = paint(color, fromSide) * vOpacity;
}
