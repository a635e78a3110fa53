// 1 at one corner of the face and 0 along the opposite side, for each corner.
varying vec3 vCorners;
varying vec3 vColor;
varying float vStreak;
varying float vGlint;
varying vec2 vToLamp;
flat varying float vOpacity;
