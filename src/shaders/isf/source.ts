import { HEADLIGHT_DECLARATIONS } from '../glsl/headlight-uniforms.ts';
import { OLD_TEXTURE_FUNCTIONS, OLD_VERTEX_TEXTURE_FUNCTIONS } from '../glsl/old-functions.ts';
import { namesIn } from '../glsl/scan.ts';
import { embeddable, type SourceTab, type Stage, unusedPrefix } from '../glsl/stage.ts';
import type { IsfDocument } from '../schema.ts';
import { convertIntegers } from './dialect/conversions.ts';
import { deferGlobals } from './dialect/globals.ts';
import { Renaming } from './dialect/renaming.ts';
import { FRAGMENT_TAB, type IsfHeader, VERTEX_TAB } from './header.ts';
import { GLSL_TYPES } from './input-types.ts';
import { isfCode } from './inputs.ts';

type Declaration = [name: string, glsl: string];

const DEFAULT_VERTEX = 'void main() { isf_vertShaderInit(); }';

const AUTOMATIC: Declaration[] = [
  ['PASSINDEX', 'uniform int PASSINDEX;'],
  ['RENDERSIZE', 'uniform vec2 RENDERSIZE;'],
  ['TIME', 'uniform float TIME;'],
  ['TIMEDELTA', 'uniform float TIMEDELTA;'],
  ['DATE', 'uniform vec4 DATE;'],
  ['FRAMEINDEX', 'uniform int FRAMEINDEX;'],
];

const OTHER_TYPES = new Map([
  ['isf_FragNormCoord', 'vec2'],
  ['vv_FragNormCoord', 'vec2'],
  ['gl_FragCoord', 'vec4'],
  ['gl_FragColor', 'vec4'],
  ['gl_Position', 'vec4'],
]);

function imageFunctions(coordinate: string): Declaration[] {
  const lookUp = (name: string, parameter: string, at: string): Declaration => [
    name,
    `vec4 ${name}(sampler2D image${parameter}) { return texture(image, ${at}); }`,
  ];
  return [
    ['IMG_SIZE', 'vec2 IMG_SIZE(sampler2D image) { return vec2(textureSize(image, 0)); }'],
    lookUp('IMG_NORM_PIXEL', ', vec2 at', 'at'),
    lookUp('IMG_PIXEL', ', vec2 at', 'at / vec2(textureSize(image, 0))'),
    lookUp('texture2DRect', ', vec2 at', 'at / vec2(textureSize(image, 0))'),
    lookUp('IMG_THIS_NORM_PIXEL', '', coordinate),
    lookUp('IMG_THIS_PIXEL', '', coordinate),
  ];
}

/** Not in the specification, but VDMX declares them for each image, and shaders read them. */
function imageProperties(name: string, glslName: string): Declaration[] {
  const size = `vec2(textureSize(${glslName}, 0))`;
  return Object.entries({ imgRect: `vec4(0.0, 0.0, ${size})`, imgSize: size, flip: 'false' }).map(
    ([property, value]) => [`_${name}_${property}`, `#define _${name}_${property} ${value}`],
  );
}

export interface IsfSource {
  vertex: Stage;
  fragment: Stage;
  /** The uniform for an input or a buffer, whose own name GLSL ES may reserve. */
  uniformName(name: string): string;
}

/** ISF is written for desktop GLSL 1.20 or WebGL 1. The rewrites that make it GLSL ES 3.00 move no line. */
export function isfSource(document: IsfDocument, header: IsfHeader): IsfSource {
  const own = unusedPrefix(isfCode(document));
  const variables = [
    ...header.inputs.map(({ name, type }) => ({ name, type: GLSL_TYPES[type] })),
    ...header.buffers.map(({ name }) => ({ name, type: 'sampler2D' })),
  ];
  const renaming = new Renaming(
    isfCode(document),
    variables.map(({ name }) => name),
    own,
  );
  const uniformName = (name: string): string => renaming.ofVariable(name);
  const coordinate = `${own}coordinate`;
  const offered: Declaration[] = [
    ...AUTOMATIC,
    ...HEADLIGHT_DECLARATIONS,
    ...imageFunctions(coordinate),
    ...['isf', 'vv'].map(
      (host): Declaration => [`${host}_FragNormCoord`, `#define ${host}_FragNormCoord ${coordinate}`],
    ),
    ...variables.flatMap(({ name, type }) =>
      type === 'sampler2D' ? imageProperties(name, uniformName(name)) : [],
    ),
  ];

  const stage = (tab: SourceTab, isVertex: boolean, always: string, extra: Declaration[]): Stage => {
    const names = namesIn(tab.code);
    const uniforms = variables.map(
      ({ name, type }): Declaration => [uniformName(name), `uniform ${type} ${uniformName(name)};`],
    );
    const wanted = [...offered, ...extra].filter(([name]) => names.has(name));
    // An input takes its name from whatever else would have had it.
    const supplied = new Map([[coordinate, always], ...wanted, ...uniforms]);
    const types = [...supplied].map(([name, glsl]): [string, string | undefined] => [
      name,
      /^uniform (\w+)/.exec(glsl)?.[1] ?? OTHER_TYPES.get(name),
    ]);
    const renamed = renaming.apply(embeddable(tab).code, isVertex);
    const { code, footer } = deferGlobals(convertIntegers(renamed, [...OTHER_TYPES, ...types]), own);
    return { supplied, tabs: [{ name: tab.name, code }], footer, spellings: renaming.spellings };
  };

  const start = `{ gl_Position = vec4(${own}corner, 0.0, 1.0); ${coordinate} = ${own}corner * 0.5 + 0.5; }`;
  return {
    uniformName,
    vertex: stage(
      { name: document.vertex ? VERTEX_TAB : FRAGMENT_TAB, code: document.vertex ?? DEFAULT_VERTEX },
      true,
      `layout(location = 0) in vec2 ${own}corner; out vec2 ${coordinate};`,
      [
        ...OLD_VERTEX_TEXTURE_FUNCTIONS,
        ['isf_vertShaderInit', `void isf_vertShaderInit() ${start}`],
        ['vv_vertShaderInit', `void vv_vertShaderInit() ${start}`],
      ],
    ),
    fragment: stage({ name: FRAGMENT_TAB, code: document.fragment }, false, `in vec2 ${coordinate};`, [
      ...OLD_TEXTURE_FUNCTIONS,
      ['gl_FragColor', `out vec4 ${own}color;\n#define gl_FragColor ${own}color`],
      ['gl_FragData', `out vec4 ${own}colors[1];\n#define gl_FragData ${own}colors`],
    ]),
  };
}
