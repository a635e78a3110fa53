#include "../../render/glsl/dither.glsl"
#include "./surround.glsl"

uniform sampler2D uNoise;
varying vec2 vUv;
varying vec2 vBroad;
varying vec2 vCloud;
varying vec2 vWisp;
varying float vWarmth;
flat varying float vStrength;
flat varying vec4 vDeep;

void main() {
  // Broad noise bends the finer noise, which draws the clouds out into wisps.
  vec4 broad = texture2D(uNoise, vBroad);
  vec4 cloud = texture2D(uNoise, vCloud + broad.xy * 0.22);
  vec4 wisp = texture2D(uNoise, vWisp + cloud.zw * 0.2 + broad.yx * 0.25);

  // The gas gathers towards the edges, and thins to nothing in the middle, along a ragged line.
  vec2 fromMiddle = (vUv - 0.5) * vec2(1.6, 1.2);
  float edge = smoothstep(0.02, 0.75, dot(fromMiddle, fromMiddle));
  float outsideMiddle = length(max(abs(fromMiddle) - CLEAR_MIDDLE * vec2(1.6, 1.2), 0.0));
  float room = smoothstep(0.0, 1.0, outsideMiddle * (0.5 + 11.0 * cloud.x));
  float gas = broad.z * 0.45 + cloud.x * 0.4 + wisp.x * 0.15 + edge * 0.27 - 0.07;
  float body = smoothstep(0.36, 0.86, gas);
  // The crest is rounded to suit the resolution: a sharp one would fall between texels, and break into beads.
  float offCrest = (wisp.y * 0.55 + cloud.y * 0.45 - 0.5) * 7.0;
  float rounding = 0.14 / max(uPixelRatio, 1.0);
  float ridge = max(1.0 + 0.8 * rounding - length(vec2(offCrest, rounding)), 0.0);
  float filaments = ridge * ridge * ridge * body;
  float dust = smoothstep(0.5, 0.75, wisp.z * 0.5 + cloud.w * 0.5);

  vec4 hue = vec4(mix(cCool, cWarm, smoothstep(-0.32, 0.32, broad.w + cloud.z * 0.5 + vWarmth)), 1.0);
  float strength = vStrength * room * (1.0 - 0.6 * nearText(vUv)) * offFilm(vUv, 2.0, 36.0);
  vec4 color = vDeep * (strength * smoothstep(0.3, 0.8, gas));
  color = mix(color, hue, strength * body * body * (1.0 - 0.85 * dust) * 0.95);
  color = mix(color, hue * 0.4 + 0.6, strength * filaments * body * (1.0 - dust) * 0.85);
  gl_FragColor = color * (1.0 + dither() / max(color.a, 0.02));
}
