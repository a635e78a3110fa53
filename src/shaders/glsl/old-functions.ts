function forward(name: string, parameters: string, call: string): string {
  return `vec4 ${name}(${parameters}) { return ${call}; }`;
}

function lookups(withBias: boolean): Array<[string, string]> {
  return [
    ['texture2D', 'sampler2D image, vec2 at'],
    ['textureCube', 'samplerCube image, vec3 at'],
  ].flatMap(([name = '', parameters = '']): Array<[string, string]> => {
    const biased = withBias ? forward(name, `${parameters}, float bias`, 'texture(image, at, bias)') : '';
    const atLevel = [`${name}Lod`, `${name}LodEXT`].map((lod): [string, string] => [
      lod,
      forward(lod, `${parameters}, float level`, 'textureLod(image, at, level)'),
    ]);
    return [[name, forward(name, parameters, 'texture(image, at)') + biased], ...atLevel];
  });
}

/** WebGL 1's lookups. As functions, not macros, they give way to the user's own of the same name. */
export const OLD_TEXTURE_FUNCTIONS = lookups(true);
export const OLD_VERTEX_TEXTURE_FUNCTIONS = lookups(false);
