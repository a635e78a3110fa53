// The galaxy's own frame turns with its arms, so that they stand still in it.
uniform mat3 uView;
// The centre and radius on screen, in CSS pixels.
uniform vec3 uDisc;
uniform float uCycle;
uniform float uSwell;

const float TURN = 6.2831853;

// The arms are a density wave: a pattern that turns as one while the stars pass through it.
// Arms made of fixed stars would wind up into rings within a minute.
float armAngle(float radius) {
  return -log(radius + 0.09) * (1.5 + 3.6 / cArms);
}

vec3 colorAt(float radius) {
  vec3 between = min((cCore + cRim) * vec3(0.68, 0.36, 0.66), 1.0);
  return mix(mix(cCore, between, smoothstep(0.1, 0.36, radius)), cRim, smoothstep(0.28, 0.62, radius));
}

// Past the night's edge on a light page, a white star would not show.
vec3 starColor(float radius, float whiteness) {
  return mix(colorAt(radius), vec3(1.0), whiteness * (1.0 - uPageTone * smoothstep(0.7, 0.9, radius)));
}

vec4 project(vec3 inGalaxy) {
  vec3 seen = uView * inGalaxy;
  float depth = 1.0 - seen.z * 0.24;
  vec2 px = uDisc.xy * depth + seen.xy * uDisc.z;
  return vec4(px * uPixelRatio / iResolution.xy * 2.0 - depth, 0.0, depth);
}
