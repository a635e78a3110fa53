#include "../../render/glsl/clearing.glsl"
#include "../../render/glsl/css-pixels.glsl"
#include "../../render/glsl/scatter.glsl"
#include "./facet.glsl"

attribute vec2 centre;
uniform float uBands[BANDS];
// How many triangles lie along the bottom, and along a side.
uniform vec2 uTiles;
uniform int uFaces;
uniform float uApex;
uniform float uScale;
uniform float uClock;

const float LAMP_HEIGHT = 0.55;

// Triangles are dealt anticlockwise from the bottom left. Gives this one's edge, and its number on it.
float findEdge(out vec2 origin, out mat2 axes, out float lengthPx) {
  float tile = float(gl_VertexID / (3 * uFaces));
  bool isFar = tile >= uTiles.x + uTiles.y;
  if (isFar) tile -= uTiles.x + uTiles.y;
  bool isSide = tile >= uTiles.x;
  if (isSide) tile -= uTiles.x;
  origin = isSide ? vec2(screenPx().x, 0.0) : vec2(0.0);
  axes = isSide ? mat2(0.0, 1.0, -1.0, 0.0) : mat2(1.0);
  lengthPx = isSide ? screenPx().y : screenPx().x;
  if (isFar) {
    origin = screenPx() - origin;
    axes = -axes;
  }
  return tile;
}

// x runs along the edge and y into the page.
vec2 alongEdge(vec2 inTriangle, float tile) {
  if (mod(tile, 2.0) > 0.5) inTriangle = vec2(cWidth + uApex, cHeight) - inTriangle;
  return (inTriangle + vec2((floor(tile / 2.0) - 1.0) * cWidth, 0.0)) * uScale;
}

// The bass is in the bottom corners, and the pitch rises away from them.
float loudnessAt(vec2 px) {
  vec2 place = clamp(px / screenPx(), 0.0, 1.0);
  float fromCorner = 1.0 - abs(place.x * 2.0 - 1.0);
  float band = min(fromCorner * 0.7 + place.y * 0.8, 1.0) * float(BANDS - 2);
  return mix(uBands[int(band)], uBands[int(band) + 1], fract(band));
}

vec3 turned(vec3 point, vec3 axis, float angle) {
  return mix(axis * dot(axis, point), point, cos(angle)) + cross(axis, point) * sin(angle);
}

void main() {
  vec2 origin;
  mat2 axes;
  float lengthPx;
  float tile = findEdge(origin, axes, lengthPx);
  vec2 onEdge = alongEdge(centre, tile);
  vec2 middle = origin + axes * onEdge;
  vec3 luck = scatter(gl_VertexID / 3 % uFaces + 64 * (int(tile) + 256 * int(axes[0].x + 2.0 * axes[0].y + 2.0)));

  // The crystal is deep in the corners and thin along the top, and breaks up into chips at its inner rim.
  float depth = onEdge.y / (cHeight * uScale);
  float fromEnd = min(onEdge.x, lengthPx - onEdge.x);
  float corner = exp(-max(fromEnd, 0.0) / (cHeight * uScale * 1.9));
  float lift = loudnessAt(middle) * cLift;
  float swell = 0.07 * sin(onEdge.x / (uScale * 95.0) + uClock * 0.3);
  float reach = (0.25 + 0.7 * corner + swell + 0.75 * lift) * mix(1.0, 0.42, smoothstep(0.7, 1.0, middle.y / screenPx().y));
  // Coarse faces are few, so more of them stay.
  reach += max(0.5 / cSegments - 0.125, 0.0) * 1.6;
  float looseness = smoothstep(0.3, 1.35, depth / reach + (luck.x - 0.5) * 0.5 * smoothstep(0.1, 0.3, depth));
  float size = 1.0 - looseness;
  // Where two edges meet, each keeps to its side of the mitre.
  if (uTiles.x * uTiles.y > 0.0 && fromEnd < onEdge.y - 0.3 * cWidth * uScale / cSegments) size = 0.0;

  float rise = lift * (0.35 + luck.y) * (0.35 + depth * 1.6);
  float heading = luck.z * 6.2831853;
  vec3 axis = vec3(cos(heading), sin(heading), 0.0);
  float tilt = 0.12 + 0.3 * luck.y + 0.09 * sin(uClock * 0.6 + luck.x * 40.0) + rise * 0.55 + looseness * 0.4;
  vec3 spoke = turned(vec3(axes * (alongEdge(position.xy, tile) - onEdge), 0.0), axis, tilt) * size * 1.06;
  vec3 facing = turned(normal, axis, tilt);
  vec2 px = middle + spoke.xy + axes[1] * rise * depth * 60.0 * uScale;

  // The crystal crumbles away where it would lie on text or on the film. Each face goes whole, by where its middle is.
  vec2 place = (px - spoke.xy) / screenPx();
  float room = (1.0 - smoothstep(0.25 + 0.3 * luck.x, 0.95, nearText(place))) * offFilm(place, 0.5 * cWidth * uScale / cSegments, 40.0);
  px -= spoke.xy * (1.0 - room);
  spoke *= room;
  size *= room;

  // Along the top, where a page has its menus, the border stands half off the screen.
  if (axes[1].y < -0.5) px.y += 0.4 * cHeight * uScale / cSegments;

  // The head carries the lamp. Each face leans into the page, as on a picture frame.
  vec2 lampPx = (uHead * 0.62 + 0.5) * screenPx();
  vec3 toLamp = normalize(vec3(lampPx - px, LAMP_HEIGHT * screenPx().y));
  facing = normalize(facing + vec3(axes[1] * 0.22, 0.0));
  float lit = max(dot(facing, toLamp), 0.0);
  float mirrored = max(dot(facing, normalize(toLamp + vec3(0.0, 0.0, 1.0))), 0.0);
  vec3 hue = mix(cShaded, cLit, smoothstep(0.35, 1.0, lit + (luck.x - 0.5) * 0.2));
  vColor = hue * mix(mix(0.22, 0.5, uPageTone), 1.05, lit) * (1.0 + 0.05 * spoke.z / uScale);
  vColor *= mix(mix(0.62, 0.78, uPageTone), 1.15, toLamp.z * toLamp.z);
  vGlint = pow(mirrored, 60.0);
  vToLamp = normalize(toLamp.xy - facing.xy * 0.8 + 1e-4);
  vOpacity = mix(0.96, 0.7, looseness) * smoothstep(0.08, 0.25, size);
  vCorners = vec3(equal(ivec3(gl_VertexID % 3), ivec3(0, 1, 2)));
  vStreak = (uv.x + uv.y * 0.7) * 13.0 + (uHead.x + uHead.y) * 5.0;

#ifdef IS_SHADOW
  // A shadow on a light page, and a glow on a dark one.
  vColor = cShaded * mix(0.9, 0.3, uPageTone);
  px += spoke.xy * 0.35 - toLamp.xy * 2.0 + vec2(0.0, -2.0 - 11.0 * rise) * uScale;
#endif
  gl_Position = clipFromPx(px);
}
