// As a share of the mirror's radius.
const float GLASS = 0.925;

varying vec2 vOnGlass;
varying vec2 vInAtlas;
varying vec2 vOnFilm;
// The way up the dusk, the way across the streaks of sheen, and 1 on the glass's front.
varying vec3 vOnFace;
// The silver rim's colour from its inner edge to its outer one.
varying vec3 vRimInside;
varying vec3 vRimCrest;
varying vec3 vRimOutside;
