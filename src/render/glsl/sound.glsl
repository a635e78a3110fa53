// The spectrum from 0 (about 70 Hz) to 1 (about 11 kHz), spaced by octaves as the ear hears it.
float spectrumAt(float pitch) {
  const float OCTAVES = 7.3;
  return textureLod(iChannel0, vec2(exp2((pitch - 1.0) * OCTAVES), 0.25), 0.0).r;
}

// The waveform, -1 to 1.
float waveformAt(float x) {
  return textureLod(iChannel0, vec2(x, 0.75), 0.0).r * 2.0 - 256.0 / 255.0;
}
