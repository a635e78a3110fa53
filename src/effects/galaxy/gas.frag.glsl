#include "../../render/glsl/dither.glsl"
#include "../../render/glsl/layers.glsl"
#include "./spiral.glsl"

uniform sampler2D uNoise;
uniform sampler2D uDust;
varying vec2 vInDisc;
varying vec2 vInPattern;
varying vec2 vSeen;

void main() {
  float radius = length(vInDisc);
  float fromArm = atan(vInDisc.y, vInDisc.x) - armAngle(radius);
  // Noise that is wound along with the arms comes out as streaks.
  vec4 streak = texture2D(uNoise, vec2(cos(fromArm), sin(fromArm)) * 0.3 + radius * vec2(0.9, 0.5));
  vec4 cloud = texture2D(uNoise, vInPattern * 1.5 + streak.zw * 0.1);
  vec4 fine = texture2D(uNoise, vInPattern * 4.3);
  float phase = fromArm * cArms + (streak.x - 0.5) * 2.2 + (cloud.x - 0.5) * 1.2;
  float arm = 0.5 + 0.5 * cos(phase);
  float lane = smoothstep(0.6, 1.0, cos(phase + 1.05)) * smoothstep(0.32, 0.6, cloud.y * 0.65 + fine.y * 0.35);
  float wisps = smoothstep(0.52, 0.72, streak.y * 0.65 + cloud.z * 0.35);
  float dust = max(lane, wisps * 0.6) * smoothstep(0.07, 0.24, radius);

  // Starlight needs a night behind it. On a light page that is a swirl of ink, which trails off with the arms.
  float extent = radius + (0.6 - arm) * 0.3 * radius + (streak.w - 0.5) * 0.25;
  float night = (1.0 - smoothstep(0.5, 1.0, extent)) * (1.0 - smoothstep(0.88, 1.1, radius));
  vec3 ink = mix(mix(cRim, vec3(0.42, 0.25, 0.9), 0.35), vec3(0.03, 0.02, 0.12) + cRim * 0.07, night);
  vec4 color = paint(ink * mix(0.4, 1.0, uPageTone), night * mix(0.88, 1.0, uPageTone));

  float disc = exp(-radius * 1.8) * night;
  float glow = disc * (0.3 + 1.5 * mix(0.6, arm * arm, smoothstep(0.05, 0.3, radius)) * (0.2 + cloud.w * 0.8 + fine.z * 0.6));
  // Young stars light pink knots of gas along the arms.
  float knots = smoothstep(0.6, 0.85, fine.x * 0.6 + cloud.z * 0.45) * arm * arm * arm * night * smoothstep(0.2, 0.4, radius);
  vec3 light = (colorAt(radius) * glow * 1.5 + cCore * vec3(1.0, 0.35, 1.4) * knots * 1.6) * (1.0 - 0.85 * dust);
  // The bulge is a ball, so it flattens less than the disc does.
  float fromCore = mix(radius, length(vSeen), 0.6);
  light += (cCore * 1.7 * exp(-fromCore * 9.0) + 3.2 * exp(-fromCore * 21.0)) * night;
  light = 1.0 - exp(-light * (1.0 + 0.4 * uSwell));

  vec4 lit = vec4(light, max(light.r, max(light.g, light.b)));
  color = lit + color * (1.0 - lit);

  // Seen aslant, the same stars crowd into less of the screen.
  float crowding = 1.0 / max(abs(uView[2].z), 0.3);
  float starlight = dot(texture2D(uDust, vInDisc / DISC_REACH * 0.5 + 0.5), vec4(crowding * (1.0 + 0.3 * uSwell)));
  vec4 stars = vec4(starColor(radius, 0.22), 1.0) * (1.0 - exp(-starlight));
  color = stars + color * (1.0 - stars);
  gl_FragColor = color * (1.0 + dither() / max(color.a, 0.02));
}
