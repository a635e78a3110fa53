uniform float uAfterglow;
uniform float uSpeaking;

// The sky's brightness, 0 to 1, from the FFT average. `steadiness` mixes in the average's
// afterglow, so that wide areas do not flash. A room's hiss has an average too, so it counts for less
// while the noise gate is shut.
float skyGlow(float steadiness) {
  float average = mix(min(uAverage, 1.0), uAfterglow, steadiness);
  return 1.0 - exp(-average * mix(0.25, 1.0, smoothstep(0.0, 0.5, uSpeaking)) * mix(3.0, 15.0, cResponse));
}

// How far a layer moves with the head, in screen heights. Near layers move most.
vec2 parallax(float nearness) {
  return uHead * cDepth * mix(0.03, 0.34, nearness);
}
