#include "./dusk.glsl"

varying vec3 vSurface;

// Laid over the reflections: it dims them, tints them where it is seen steeply, and adds its ripples.
void main() {
  vec3 ray = vSurface - cameraPosition;
  vec2 slope = ray.xy / ray.z;
  float away = max(2.6 - vSurface.z, 1.0);
  float row = log(away) * 46.0;
  float swell = sin(row + 2.2 * sin(vSurface.x * 14.0 / away + row * 0.37 + uCycle * TURN * 9.0) + uCycle * TURN * 23.0);
  float ripple = smoothstep(0.3, 1.0, swell) * (1.0 - smoothstep(8.0, 26.0, away));
  float sunPath = 1.0 / (1.0 + 260.0 * slope.x * slope.x);
  vec4 depths = mix(vec4(0.0, 0.0, 0.0, 0.12), vec4(cSky * 0.36, 1.0), 0.1 + 0.55 * smoothstep(0.08, 0.5, slope.y));
  gl_FragColor = mix(depths, vec4(mix(cSunset, CANDLE, sunPath), 1.0), ripple * (0.06 + 0.55 * sunPath));
}
