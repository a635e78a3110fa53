varying vec2 vInDisc;
varying vec2 vSeen;
flat varying vec4 vThinInk;
flat varying vec4 vDeepInk;
flat varying vec4 vDustWeights;
