varying vec3 vNormal;
varying vec3 vToEye;
varying vec3 vLocal;

void main() {
  vec4 inView = modelViewMatrix * vec4(position, 1.0);
  vNormal = normalMatrix * normal;
  vToEye = -inView.xyz;
  vLocal = position;
  gl_Position = projectionMatrix * inView;
}
