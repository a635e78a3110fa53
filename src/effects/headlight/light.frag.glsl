varying vec4 vColor;
#ifdef CORONA
uniform vec3 uStreakPhases;
// The rim's radius, in half widths of its bright line.
uniform float uRimInFilaments;
// How strong the streaks are here, the angle in turns, and how bright the line is at this angle.
varying vec3 vFlare;
// In half widths of the line, which is worked out here so that it is round however few spokes the mesh has.
varying vec2 vFromMiddle;
// Whole numbers of fine streaks round the rim.
const vec3 STREAKS = vec3(29.0, 47.0, 83.0);
#endif

void main() {
  gl_FragColor = vColor;
#ifdef CORONA
  vec3 waves = abs(fract(STREAKS * vFlare.y + uStreakPhases) - 0.5);
  gl_FragColor.rgb += cColor * (vFlare.x * (waves.x + waves.y + waves.z - 0.75));
  gl_FragColor.rgb = min(gl_FragColor.rgb, gl_FragColor.a);
  float line = vFlare.z * max(0.0, 1.0 - abs(length(vFromMiddle) - uRimInFilaments));
  gl_FragColor += line * (vec4(0.25 * cColor + 0.75, 1.0) - gl_FragColor);
#endif
}
