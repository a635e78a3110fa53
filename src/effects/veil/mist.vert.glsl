uniform float uGrowth;
varying float vRime;

void main() {
  vec2 inside = 1.0 - position.xy * position.xy;
  vec2 drifts = sin(position.xy * vec2(7.0, 5.0) + 1.8 * sin(position.yx * vec2(4.0, 6.0) + 1.0));
  vRime = uGrowth - inside.x * inside.y + (drifts.x + drifts.y) * 0.035;
  gl_Position = vec4(position.xy, 0.0, 1.0);
}
