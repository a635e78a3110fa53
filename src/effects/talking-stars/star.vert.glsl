#include "../../render/glsl/clearing.glsl"
#include "./sky.glsl"
#include "./star.glsl"

uniform float uPitches[PITCHES];
attribute vec3 traits;

// The field is wider than the screen, so that stars wrap round out of sight.
const float MARGIN = 1.16;
const float SILENT_BRIGHTNESS = 0.16;
// Past this share of its radius a halo is too faint to show, so only a star with spikes is drawn further.
const float HALO_REACH = 0.68;

void main() {
  // Few stars are bright, and the bright ones are near.
  float magnitude = pow(traits.x, 70.0) * 0.84 + pow(traits.x, 4.0) * 0.16;
  float nearness = mix(position.z * 0.7, 1.0, magnitude);
  vec2 shift = parallax(nearness) + vec2(-0.004, 0.0012) * iTime * (0.2 + nearness);
  vec2 place = fract(position.xy + shift * vec2(iResolution.y / iResolution.x, 1.0) / MARGIN);
  gl_Position = vec4((place * 2.0 - 1.0) * MARGIN, 0.0, 1.0);

  // Each star listens to its own pitch, so speech ripples across the sky.
  float glow = skyGlow(0.6);
  float twinkle = 0.85 + 0.15 * sin(iTime * (0.8 + 2.0 * traits.y) + traits.z * 80.0);
  float voice = 0.75 + 0.45 * uPitches[min(int(traits.z * float(PITCHES)), PITCHES - 1)];
  float brightness = mix(SILENT_BRIGHTNESS, 1.0, glow) * twinkle * voice * mix(0.6, 1.2, sqrt(magnitude));
  // Stars thin out over the middle, where people read.
  brightness *= mix(0.4, 1.0, smoothstep(0.2, 0.95, length(gl_Position.xy)));
  float radiusPx = mix(2.5, 44.0, magnitude) * mix(0.55, 1.0, glow * voice * twinkle);
  vec2 onScreen = gl_Position.xy * 0.5 + 0.5;
  brightness *= (1.0 - 0.7 * nearText(onScreen)) * offFilm(onScreen, radiusPx * 0.5, 24.0);

  float spikes = smoothstep(0.2, 0.6, magnitude);
  float corePx = 0.75 + radiusPx * 0.055;
  float reachPx = max(radiusPx * mix(HALO_REACH, 1.0, min(spikes * 4.0, 1.0)), min(radiusPx, 2.0 * corePx));
  gl_PointSize = max(2.0 * reachPx * uPixelRatio, 2.0);
  vShape = vec3(2.0 * reachPx, 1.0 / radiusPx, 1.0 / (corePx * corePx));

  // White light cannot show on a white page: there a star is a jewel of deep colour.
  vec3 tint = mix(cCool, cWarm, smoothstep(0.3, 0.9, traits.y));
  vec3 ray = mix(mix(tint, vec3(1.0), 0.6), tint * vec3(0.62, 0.42, 0.82), uPageTone);
  vHalo = vec4(tint, 1.0) * 0.6 * brightness;
  vRay = vec4(ray, 1.3 * spikes * brightness);
  vHeart = vec4(mix(vec3(1.0), mix(ray, vec3(1.0), spikes), uPageTone), 1.4 * brightness);
}
