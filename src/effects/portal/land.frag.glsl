varying vec3 vColor;
varying vec4 vMist;
varying float vThinning;

// Mist lies on the water, and parts each range from the one in front.
void main() {
  gl_FragColor = vec4(mix(vColor, vMist.rgb, exp(-max(vThinning, 0.0)) * vMist.a), 1.0);
}
