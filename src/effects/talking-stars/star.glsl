// In CSS pixels: the point's width, 1 over the star's radius, and 1 over the square of its core's.
flat varying vec3 vShape;
// The halo is premultiplied. The others are a colour and its strength.
flat varying vec4 vHalo;
flat varying vec4 vRay;
flat varying vec4 vHeart;
