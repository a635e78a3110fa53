// Each cell's recent mean colour. While it is on show it moves too slowly to flash.
uniform sampler2D uCells;
uniform sampler2D uCalm;
uniform sampler2D uDamping;
uniform float uElapsed;
out vec4 calm;

const float HIDDEN_SECONDS = 0.4;
const float SHOWN_SECONDS = 3.0;

void main() {
  ivec2 here = ivec2(gl_FragCoord.xy);
  float seconds = texelFetch(uDamping, here, 0).r > 0.0 ? SHOWN_SECONDS : HIDDEN_SECONDS;
  calm = mix(texelFetch(uCells, here, 0), texelFetch(uCalm, here, 0), exp(-uElapsed / seconds));
}
