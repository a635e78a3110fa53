// A photographer's studio in view space, in linear light: a key softbox that follows the head,
// a cool strip light on the right, a warm one behind on the left, and a bright ceiling.

const vec3 COOL_LIGHT = vec3(0.5, 0.78, 1.0);
const vec3 WARM_LIGHT = vec3(1.0, 0.56, 0.42);

vec3 toLinear(vec3 srgb) {
  return srgb * srgb;
}

// Rolls highlights off towards white, and returns to sRGB.
vec3 develop(vec3 light) {
  light += 0.12 * max(max(light.r, max(light.g, light.b)) - 1.0, 0.0);
  return sqrt(light * inversesqrt(sqrt(1.0 + 0.9 * light * light * light * light)) * 0.974);
}

vec3 keyLight() {
  return normalize(vec3(0.8 * uHead.x - 0.5, 0.4 * uHead.y + 0.66, 0.62));
}

// A ray in the frame of a panel that lies in the direction `facing`: across it, up it and towards it.
vec3 towardsPanel(vec3 ray, vec3 facing) {
  vec3 side = normalize(vec3(facing.z, 0.0, -facing.x));
  return vec3(dot(ray, side), dot(ray, cross(facing, side)), dot(ray, facing));
}

float panelLight(vec3 towards, vec2 halfSize, float blur) {
  vec2 onPanel = towards.xy / max(towards.z, 0.02);
  float outside = length(max(abs(onPanel) - halfSize, 0.0));
  float cover = 1.0 - smoothstep(0.14 - min(blur, 0.14), 0.14 + blur, outside);
  return step(0.0, towards.z) * cover * (1.0 + 0.6 * clamp(onPanel.y, -1.0, 1.0)) / (1.0 + 5.0 * blur);
}

float softbox(vec3 ray, vec3 facing, vec2 halfSize, float blur) {
  return panelLight(towardsPanel(ray, facing), halfSize, blur);
}

vec3 keyHighlight(vec3 towardsKey, float blur) {
  return vec3(5.0, 4.8, 4.5) * panelLight(towardsKey, vec2(0.26, 0.18), blur);
}

// All that a mirror sees but the key light.
vec3 studioRoom(vec3 ray, float blur) {
  float sky = smoothstep(-0.2 - blur, blur, ray.y);
  vec3 room = mix(vec3(0.26, 0.17, 0.2) * (0.12 + ray.y * ray.y), vec3(0.62, 0.66, 0.8) * (0.85 - 0.5 * ray.y), sky);
  return room
    + COOL_LIGHT * 3.2 * softbox(ray, vec3(0.97, 0.1, -0.22), vec2(0.1, 0.9), blur)
    + WARM_LIGHT * 2.6 * softbox(ray, vec3(-0.8, -0.2, -0.566), vec2(0.14, 0.8), blur);
}

// What a mirror sees along a ray. `blur` is about 0.03 for polish and 0.8 for matt.
vec3 studio(vec3 ray, float blur) {
  return studioRoom(ray, blur) + keyHighlight(towardsPanel(ray, keyLight()), blur);
}

// The same lights on a matt surface.
vec3 studioDiffuse(vec3 normal) {
  float key = max(dot(normal, keyLight()) * 0.75 + 0.25, 0.0);
  return mix(vec3(0.22, 0.15, 0.2), vec3(0.24, 0.27, 0.38), normal.y * 0.5 + 0.5)
    + vec3(0.92, 0.86, 0.76) * key * key
    + COOL_LIGHT * 0.34 * max(normal.x - 0.35 * normal.z, 0.0)
    + WARM_LIGHT * 0.2 * max(-0.7 * normal.x - 0.6 * normal.y - 0.3 * normal.z, 0.0);
}

vec3 studioSurface(vec3 albedo, vec3 normal, vec3 toEye, float roughness, float metal) {
  float grazing = 1.0 - clamp(dot(normal, toEye), 0.0, 1.0);
  float fresnel = grazing * grazing * grazing * grazing * (1.0 - roughness) * 0.6;
  vec3 shine = mix(mix(vec3(0.05), albedo, metal), vec3(1.0), fresnel);
  // Rough metal scatters, and would be too dark by its reflection alone.
  float matt = 1.0 - metal * (1.0 - 0.6 * roughness);
  return albedo * studioDiffuse(normal) * matt + shine * studio(reflect(-toEye, normal), 0.03 + roughness * roughness);
}
