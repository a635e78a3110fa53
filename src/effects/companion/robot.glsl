#include "../../render/glsl/studio.glsl"

// What the robot's vertices hand to its pixels. Only what needs a sharp edge is left to those.
uniform float uVoice;
// The light that leaves the surface, without the key light's highlight; and how much of that highlight shows.
varying vec4 vLight;
// The light that leaves it where it is dark glass; and how brightly the glass glows.
varying vec4 vGlass;
varying vec3 vTowardsKey;
// The place on the part; and measures that are positive where the screen, and the chest's light, can lie.
varying vec4 vOnPart;
// The place in the box; pixels inside the outline; and a measure that is positive in front of the host.
varying vec4 vEdges;

const float SHELL_BLUR = 0.174;
const float GLASS_BLUR = 0.078;
