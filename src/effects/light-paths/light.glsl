// The point's width, and from its middle to one end of its line, in CSS pixels with y downwards.
flat varying vec3 vLinePx;
// That half-line over its length squared.
flat varying vec2 vAlong;
// The core's cover is x less y times the distance from the line. z is 1 over the halo's radius.
flat varying vec3 vFalloff;
flat varying vec4 vCore;
flat varying vec4 vHalo;
