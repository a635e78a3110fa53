// An aurora that leans with your head and dances to your voice. Change anything: it recompiles as you type.
//
//   uHead                  your head, from -1 to 1, y up     uLevel                 loudness, 0 to 1
//   uHeadDistance          -1 near, 1 far                    uBass, uMid, uTreble   its bands, 0 to 1
//   uHeadRoll, uHeadYaw    radians                           uBeat, uOnset          1 at each, then fading
//   uPresence              1 while you are there             iChannel0: sound       spectrum at y = 0.25,
//                                                                                   waveform at y = 0.75
// Shadertoy's iTime, iResolution, iMouse and the rest work too. Black is transparent.

const float CURTAINS = 5.0;

void mainImage(out vec4 fragColor, in vec2 fragCoord) {
  vec2 uv = (2.0 * fragCoord - iResolution.xy) / iResolution.y;
  uv *= exp2(0.3 * uHeadDistance);
  uv.y -= 0.5 * uHeadRoll * uv.x;

  vec3 light = vec3(0.0);
  for (float i = 0.0; i < CURTAINS; i++) {
    // Nearer curtains slide further as you move, which gives the depth.
    float near = (i + 1.0) / CURTAINS;
    vec2 p = uv + uHead * near * vec2(0.6, 0.25);

    // Each curtain listens to its own part of the spectrum.
    float loud = texture(iChannel0, vec2(0.3 * exp2(-1.3 * i), 0.25)).r;
    float fold = sin(1.3 * p.x + 0.3 * iTime + 2.1 * i) + 0.4 * sin(3.1 * p.x - 0.4 * iTime + i * i);
    float height = p.y - 0.62 + 0.3 * near - fold * (0.12 + 0.08 * uBass);

    // A sharp hem, with rays that fade upwards.
    float along = p.x + 0.15 * fold + i;
    float rays = 0.7 + 0.3 * sin(31.0 * along + iTime) * sin(12.7 * along - 0.6 * iTime);
    float glow = smoothstep(-0.03, 0.02, height) * exp(-max(height, 0.0) / (rays * (0.1 + 0.2 * loud)));
    glow *= rays * smoothstep(-0.9, 0.8, sin(0.9 * p.x + 1.7 * i - 0.15 * iTime));

    vec3 hue = mix(vec3(0.05, 1.0, 0.55), vec3(0.6, 0.2, 1.0), clamp(2.5 * height + 0.7 - near, 0.0, 1.0));
    light += hue * glow * (0.9 + 0.7 * uLevel + 0.2 * uBeat);
  }
  fragColor = vec4(1.0 - exp(-light), 1.0);
}
