#include "../../render/glsl/scatter.glsl"
#include "./piece.glsl"

uniform vec4 uComets[2 * COMETS_TO_A_BATCH];
uniform float uSpacingPx;

const float QUARTER_TURN = 1.5707963;

// Clockwise from the top left of a box that is given from the top left, as the page has it.
vec3 roundBox(vec4 box, float radius, float px) {
  vec2 straight = box.zw - 2.0 * radius;
  float bend = QUARTER_TURN * radius;
  float halfLap = straight.x + straight.y + 2.0 * bend;
  px = mod(px, 2.0 * halfLap);
  // The second half of the lap is the first, turned about the centre.
  float flip = px < halfLap ? 1.0 : -1.0;
  if (flip < 0.0) px -= halfLap;
  float down = px - straight.x - bend;
  float angle = (clamp(px - straight.x, 0.0, bend) + clamp(down - straight.y, 0.0, bend)) / radius;
  vec2 inner = vec2(min(px, straight.x), clamp(down, 0.0, straight.y)) - straight * 0.5;
  vec2 onPage = box.xy + box.zw * 0.5 + flip * (inner + radius * vec2(sin(angle), -cos(angle)));
  return vec3(onPage.x, screenPx().y - onPage.y, 0.0);
}

vec3 alongDrawing(float px) {
  float place = mod(px / uSpacingPx, uSampleCount);
  int last = int(uSampleCount) - 1;
  vec3 from = sampleAt(min(int(place), last));
  vec3 to = sampleAt(min(int(place) + 1, last));
  // Each lap counts as new strokes, so that no piece joins the drawing's end to its start.
  vec3 lap = vec3(0.0, 0.0, floor(px / uSpacingPx / uSampleCount) * uSampleCount);
  return (from.z == to.z ? vec3(mix(from.xy, to.xy, fract(place)), from.z) : from) + lap;
}

vec3 courseAt(vec4 box, float radius, float px) {
  return cMode < 0.5 ? roundBox(box, radius, px) : alongDrawing(px);
}

void main() {
  int comet = gl_VertexID / (TAIL_PIECES + SPARKS);
  int piece = gl_VertexID % (TAIL_PIECES + SPARKS);
  vec4 box = uComets[2 * comet];
  vec4 state = uComets[2 * comet + 1];
  float headPx = state.y;
  float tailPx = state.z;

  bool isSpark = piece >= TAIL_PIECES;
  float behind = float(piece) / float(TAIL_PIECES);
  vec3 luck;
  if (isSpark) {
    // A spark stays where the head shed it, and drifts off the path as it dies.
    const float SHED_EVERY_PX = 11.0;
    float shed = floor(headPx / SHED_EVERY_PX) - float(piece - TAIL_PIECES);
    luck = scatter(int(shed));
    behind = (headPx / SHED_EVERY_PX - shed) / float(SPARKS);
    tailPx = SHED_EVERY_PX * float(SPARKS);
  }
  vec3 from = courseAt(box, state.x, headPx - behind * tailPx);
  vec3 to = courseAt(box, state.x, headPx - (behind + 1.0 / float(TAIL_PIECES)) * tailPx);

  float life = 1.0 - behind;
  float flare = exp(-behind * 22.0);
  vec3 hue = mix(cHead, cTrail, smoothstep(0.03, 0.5, behind));
  // White heat cannot show on a white page: there the core is the colour at its deepest.
  vec3 hot = mix(mix(hue, vec3(1.0), life * life * life * 0.9), hue * mix(hue, vec3(1.0), 0.6), uPageTone);
  vCore = vec4(mix(hot, mix(cHead, vec3(1.0), 0.85), flare * flare), 1.0) * state.w * smoothstep(0.0, 0.5, life);
  // A dim yellow looks brown, so the halo leans to the tail's colour.
  vHalo = vec4(mix(hue, cTrail, 0.3), 1.0) * state.w * (life * mix(0.62, 0.38, uPageTone) + flare * mix(0.38, 0.62, uPageTone));
  if (isSpark) {
    from.xy += (luck.xy - 0.5) * (14.0 + 34.0 * uEnergy) * sqrt(behind);
    vHalo *= 0.6;
    drawPiece(from, from, (0.5 + 1.2 * luck.z * luck.z) * life, 3.3);
  } else {
    drawPiece(from, to, 0.5 + 0.9 * life + 1.0 * flare, 4.0 + 5.7 * life + (8.2 + 5.0 * uEnergy) * flare);
  }
}
