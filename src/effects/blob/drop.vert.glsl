// Deforms a unit sphere: see drop.ts and swells.ts.
uniform vec4 uSwells[LOBES + ROLLERS];
uniform vec2 uRollers[ROLLERS];
uniform float uScale;
varying vec3 vNormal;
varying vec3 vToEye;
varying vec3 vLocal;

void main() {
  float height = 0.0;
  vec3 gradient = vec3(0.0);
  for (int at = 0; at < LOBES; at++) {
    vec4 lobe = uSwells[at];
    float rise = max((dot(position, lobe.xyz) - LOBE_FOOT) / (1.0 - LOBE_FOOT), 0.0);
    height += lobe.w * rise * rise * rise;
    gradient += lobe.xyz * (lobe.w * rise * rise * 3.0 / (1.0 - LOBE_FOOT));
  }
  for (int at = 0; at < ROLLERS; at++) {
    vec4 roller = uSwells[LOBES + at];
    vec2 wave = uRollers[at];
    float angle = wave.x * dot(position, roller.xyz) + wave.y;
    height += roller.w * sin(angle);
    gradient += roller.xyz * (roller.w * wave.x * cos(angle));
  }

  float squash = inversesqrt(1.0 + height * height);
  float radius = 1.0 + DEEPEST * height * squash;
  // The normal comes from the exact gradient: averaged face normals would crinkle the reflections.
  gradient *= DEEPEST * squash * squash * squash;
  vNormal = normalMatrix * (position * (radius + dot(gradient, position)) - gradient);
  vLocal = position * radius * uScale;
  vec4 inView = modelViewMatrix * vec4(vLocal, 1.0);
  vToEye = -inView.xyz;
  gl_Position = projectionMatrix * inView;
}
