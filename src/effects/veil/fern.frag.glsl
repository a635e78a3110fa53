varying float vAcross;
varying vec4 vIce;

void main() {
  gl_FragColor = vIce * (1.0 - abs(vAcross));
}
