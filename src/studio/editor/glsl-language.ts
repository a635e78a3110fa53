import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { clike } from '@codemirror/legacy-modes/mode/clike';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';

function words(text: string): Record<string, boolean> {
  return Object.fromEntries(text.split(/\s+/).map((word) => [word, true]));
}

const VECTORS = ['', 'i', 'u', 'b'].flatMap((kind) => [2, 3, 4].map((size) => `${kind}vec${size}`)).join(' ');

/** GLSL ES 3.00. CodeMirror's own shader mode stops at 1.00, without `texture` or `uint`. */
const glsl = clike({
  name: 'glsl',
  keywords: words(`break case const continue default discard do else for highp if in inout lowp mediump out
    precision return struct switch uniform varying while`),
  types: words(`void bool int uint float ${VECTORS} mat2 mat3 mat4 sampler2D sampler3D samplerCube`),
  blockKeywords: words('do else for if struct switch while'),
  builtin:
    words(`abs acos all any asin atan ceil clamp cos cosh cross degrees dFdx dFdy distance dot exp exp2 floor
    fract fwidth inverse inversesqrt length log log2 max min mix mod normalize pow radians reflect refract round sign
    sin sinh smoothstep sqrt step tan tanh texelFetch texture textureLod textureSize transpose trunc`),
  atoms: words('true false'),
  hooks: {
    '#': (stream: { skipToEnd(): void }): string => {
      stream.skipToEnd();
      return 'meta';
    },
  },
});

const colours = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--muted)', fontStyle: 'italic' },
  { tag: [tags.keyword, tags.meta], color: 'light-dark(#a1286a, #ff8fc0)' },
  { tag: tags.typeName, color: 'light-dark(#5b3fc4, #b9a2ff)' },
  { tag: tags.standard(tags.variableName), color: 'light-dark(#0b6494, #6cc8ff)' },
  { tag: [tags.number, tags.atom], color: 'var(--accent)' },
]);

export const glslLanguage: Extension = [StreamLanguage.define(glsl), syntaxHighlighting(colours)];
