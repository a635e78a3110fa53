// Each cell's recent mean colour. While it is on show it moves too slowly to flash.
uniform sampler2D uCells;
uniform sampler2D uCalm;
uniform sampler2D uDamping;
uniform float uElapsed;
uniform float uFramesSeen;
out vec4 calm;

const float HIDDEN_SECONDS = 0.4;
const float SHOWN_SECONDS = 3.0;

void main() {
  ivec2 here = ivec2(gl_FragCoord.xy);
  float seconds = texelFetch(uDamping, here, 0).r > 0.0 ? SHOWN_SECONDS : HIDDEN_SECONDS;
  float share = 1.0 - exp(-uElapsed / seconds);
  // At the start there is no past, so it is the mean of the frames so far.
  if (seconds == HIDDEN_SECONDS) share = max(share, 1.0 / uFramesSeen);
  calm = mix(texelFetch(uCalm, here, 0), texelFetch(uCells, here, 0), share);
}
