varying float vAcross;
varying vec4 vLight;

void main() {
  float falloff = 1.0 - vAcross * vAcross;
  falloff *= falloff;
  gl_FragColor = vLight * falloff * falloff;
}
