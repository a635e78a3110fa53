varying vec4 vColor;
#ifdef DETAIL
uniform vec2 uStreakPhases;
// The rim's radius, in half widths of its bright line.
uniform float uRimInFilaments;
// How strong the streaks are here, the angle in turns, and how bright the line is at this angle.
varying vec3 vFlare;
// In half widths of the line, which is worked out here so that it is round however few spokes the mesh has.
varying vec2 vFromMiddle;
// Whole numbers of fine streaks round the rim.
const vec2 STREAKS = vec2(53.0, 89.0);
#endif

void main() {
  gl_FragColor = vColor;
#ifdef DETAIL
  vec2 waves = abs(fract(STREAKS * vFlare.y + uStreakPhases) - 0.5);
  // The glow is darkened between the streaks, which keeps its colour within its alpha.
  gl_FragColor.rgb *= 1.0 - vFlare.x * (waves.x + waves.y);
  float line = vFlare.z * max(0.0, 1.0 - abs(length(vFromMiddle) - uRimInFilaments));
  gl_FragColor = mix(gl_FragColor, vec4(1.0), line);
#endif
}
