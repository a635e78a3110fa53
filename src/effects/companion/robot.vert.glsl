#include "./robot.glsl"
#include "./shadow.glsl"

// The whole robot is one draw, straight to the canvas. Each part is a disc that is wrapped here round the side that
// shows. Its rim then lies on the part's outline, so edges can be smoothed without multisampling.
uniform mat4 uCarriers[7];
uniform vec4 uBoxPx;
uniform vec4 uShadowPx;
// How happy and sleepy the clips make the face.
uniform vec2 uExpression;
// A part's centre and its carrier; its half size and its squareness; the same of the part that it must be in front of.
attribute vec4 aPlace;
attribute vec4 aShape;
attribute vec4 aHostPlace;
attribute vec4 aHostShape;
// Its finish (0 the head, 1 the body, 2 paint, 3 the lamp, 4 the shadow), its padding, and whether it has such a host.
attribute vec3 aTraits;

const float QUARTER_TURN = 1.5707963;
const vec3 PORCELAIN = vec3(1.12, 1.08, 1.04);
const vec3 GLASS = vec3(0.008, 0.011, 0.035);

vec3 signedPower(vec3 value, float power) {
  return value * pow(abs(value) + 1e-6, vec3(power - 1.0));
}

// The point at which the part has this normal: the support function of a superellipsoid.
vec3 pointFacing(vec3 normal) {
  vec3 stretched = normal * aShape.xyz;
  vec3 towards = signedPower(stretched, 1.0 / (aShape.w - 1.0));
  return aPlace.xyz + aShape.xyz * towards * pow(dot(towards, stretched), -1.0 / aShape.w) + aTraits.y * normal;
}

vec2 pixelOf(vec3 inWorld) {
  vec4 projected = projectionMatrix * (viewMatrix * vec4(inWorld, 1.0));
  return (projected.xy / projected.w * 0.5 + 0.5) * uBoxPx.zw;
}

// Positive at a point that is outside the host, and that a ray from the eye reaches before it.
float beforeHost(vec3 inWorld) {
  mat4 carrier = uCarriers[int(aHostPlace.w)];
  vec3 place = ((inWorld - carrier[3].xyz) * mat3(carrier) - aHostPlace.xyz) / aHostShape.xyz;
  vec3 slope = signedPower(place, aHostShape.w - 1.0);
  vec3 toEye = (cameraPosition - inWorld) * mat3(carrier) / aHostShape.xyz;
  return min(pow(dot(slope, place), 1.0 / aHostShape.w) - 1.0, dot(slope, normalize(toEye)) + 0.25);
}

void light(vec3 local, vec3 normal, vec3 toEye) {
  float finish = aTraits.x;
  vec3 glow = toLinear(cGlow);
  float awake = 1.0 - 0.75 * uExpression.y;
  vec3 albedo = finish < 1.5 ? PORCELAIN : finish < 2.5 ? toLinear(cPaint) : glow * 0.35;
  vec3 emitted = finish < 1.5 ? vec3(0.0) : finish < 2.5 ? albedo * albedo * 0.14 : glow * (0.45 + 0.8 * uVoice) * awake;
  // The head and scarf shade the chest.
  float shade = finish == 1.0 ? mix(1.15, 0.5, smoothstep(-0.48, -0.23, local.y)) : 1.0;

  vec3 ray = reflect(-toEye, normal);
  float grazing = 1.0 - clamp(dot(normal, toEye), 0.0, 1.0);
  float shine = (0.05 + 0.35 * grazing * grazing * grazing * grazing) * shade;
  vec3 diffuse = studioDiffuse(normal);
  vec3 mirrored = shine * studioRoom(ray, SHELL_BLUR);
  vLight = vec4(albedo * diffuse * shade + mirrored + emitted, shine);
  vGlass = vec4(0.5 * (GLASS * diffuse + mirrored), awake);
  vTowardsKey = towardsPanel(ray, keyLight());
  vOnPart = vec4(local.xy, finish == 0.0 ? local.z : -1.0, finish == 1.0 ? local.z : -1.0);
}

// Returns the vertex's pixel in the box.
vec2 wrapPart() {
  mat4 carrier = uCarriers[int(aPlace.w)];
  mat3 turn = mat3(carrier);
  // Normals are spread evenly in a space stretched by this, which gives flat sides and tight ends each their share.
  vec3 spread = inversesqrt(aShape.xyz + aTraits.y);
  vec3 ahead = normalize(((cameraPosition - carrier[3].xyz) * turn - aPlace.xyz) * spread);
  vec3 up = normalize(cross(ahead, vec3(1.0, 0.0, 0.0) * turn * spread));
  float radius = length(position.xy);
  vec2 around = radius > 0.0 ? position.xy / radius : vec2(0.0, 1.0);
  vec3 outward = around.x * cross(up, ahead) + around.y * up;
  // The last ring is the widest, so that it does not vanish edge on.
  float angle = QUARTER_TURN * radius * (0.7 + 0.3 * radius * radius);
  vec3 rimNormal = normalize(outward * spread);
  vec3 normal = normalize((outward * sin(angle) + ahead * cos(angle)) * spread);

  vec3 local = pointFacing(normal);
  vec3 inWorld = (carrier * vec4(local, 1.0)).xyz;
  mat3 toView = mat3(viewMatrix) * turn;
  vec2 outwardOnScreen = normalize((toView * rimNormal).xy);
  vec2 rim = pixelOf((carrier * vec4(pointFacing(rimNormal), 1.0)).xyz) + 0.5 * outwardOnScreen;
  vec2 pixel = radius > 0.999 ? rim : pixelOf(inWorld);
  vEdges = vec4(pixel / uBoxPx.zw, dot(rim - pixel, outwardOnScreen), aTraits.z > 0.5 ? beforeHost(inWorld) : 1.0);
  light(local, toView * normal, normalize(mat3(viewMatrix) * (cameraPosition - inWorld)));
  return pixel;
}

// The shadow's disc stays flat, and its strength stands in for an edge's cover.
vec2 layShadow() {
  vec2 place = 0.5 + 0.45 * position.xy;
  vec4 shadow = shadowAt(place);
  vEdges = vec4(0.5, 0.5, shadow.a * step(length(position.xy), 0.999), 1.0);
  vLight = vec4(toLinear(shadow.rgb / shadow.a), 0.0);
  vGlass = vec4(0.0);
  vTowardsKey = vec3(0.0);
  vOnPart = vec4(0.0, 0.0, -1.0, -1.0);
  return uShadowPx.xy - uBoxPx.xy + place * uShadowPx.zw;
}

void main() {
  vec2 pixel = aTraits.x < 3.5 ? wrapPart() : layShadow();
  gl_Position = vec4((uBoxPx.xy + pixel) / iResolution.xy * 2.0 - 1.0, 0.0, 1.0);
}
