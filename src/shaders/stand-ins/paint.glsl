uniform sampler2D uNoise;
in vec2 vUv;
out vec4 color;

float lattice(vec2 cell, float period) {
  return texelFetch(uNoise, ivec2(mod(cell, period)), 0).r;
}

// Smooth noise from 0 to 1 that repeats every `period` cells, up to 256.
float hills(vec2 at, float period) {
  vec2 cell = floor(at);
  vec2 ease = smoothstep(0.0, 1.0, at - cell);
  vec2 sides = mix(
    vec2(lattice(cell, period), lattice(cell + vec2(1, 0), period)),
    vec2(lattice(cell + vec2(0, 1), period), lattice(cell + 1.0, period)),
    ease.y);
  return mix(sides.x, sides.y, ease.x);
}

// Five octaves that tile the unit square, the coarsest with `cells` a side.
float rough(vec2 at, float cells) {
  float sum = 0.0;
  for (float scale = 1.0; scale < 17.0; scale *= 2.0) {
    sum += hills(at * cells * scale + scale, min(256.0, cells * scale)) / scale;
  }
  return sum * 16.0 / 31.0;
}
