// Three unrelated numbers from 0 to 1, always the same for the same whole number.
vec3 scatter(int index) {
  uint mixed = uint(index) * 0x9b1d53a7u + 0x51c3e96du;
  mixed = (mixed ^ (mixed >> 14)) * 0x6e4b8a2fu;
  mixed = (mixed ^ (mixed >> 17)) * 0xc58f317bu;
  return vec3((uvec3(mixed) >> uvec3(22, 12, 2)) & 1023u) / 1023.0;
}
