// Half an 8-bit step either way, in an even pattern (the plastic number's low-discrepancy lattice).
// Wide, faint gradients band without it.
float dither() {
  return (fract(dot(gl_FragCoord.xy, vec2(0.7548777, 0.5698403))) - 0.5) / 255.0;
}
