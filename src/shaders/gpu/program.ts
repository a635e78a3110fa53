import { type Gpu, type Sampling, SMOOTH } from './gpu.ts';
import { type Readable, type Shape, Texture } from './texture.ts';

const GL = WebGL2RenderingContext;

export interface TextureFeed {
  from: Readable;
  sampling: Sampling;
}

/** A uniform's source. Numbers are updated in place, and read at each draw. */
export type Feed = Float32Array | TextureFeed;
export type Feeds = Record<string, Feed | undefined>;

const SAMPLER_SHAPES = new Map<GLenum, Shape>([
  [GL.SAMPLER_2D, 'flat'],
  [GL.SAMPLER_CUBE, 'cube'],
  [GL.SAMPLER_3D, 'volume'],
]);

interface Uniform {
  type: GLenum;
  length: number;
  location: WebGLUniformLocation | null;
}

type Step = () => void;

/** A linked program. */
export class Program {
  readonly #gpu: Gpu;
  readonly #handle: WebGLProgram;
  readonly #uniforms = new Map<string, Uniform>();

  constructor(gpu: Gpu, handle: WebGLProgram) {
    const { gl } = gpu;
    this.#gpu = gpu;
    this.#handle = handle;
    for (let index = gl.getProgramParameter(handle, gl.ACTIVE_UNIFORMS) - 1; index >= 0; index--) {
      const info = gl.getActiveUniform(handle, index);
      if (!info) continue;
      const location = gl.getUniformLocation(handle, info.name);
      this.#uniforms.set(info.name.replace(/\[0\]$/, ''), { type: info.type, length: info.size, location });
    }
  }

  reads(name: string): boolean {
    return this.#uniforms.has(name);
  }

  /** Returns a function that draws with these feeds, wherever the Gpu is aimed. */
  connect(feeds: Feeds): Step {
    const { gl, state } = this.#gpu;
    const steps: Step[] = [];
    let unit = 0;
    for (const [name, uniform] of this.#uniforms) {
      const feed = Object.hasOwn(feeds, name) ? feeds[name] : undefined;
      const shape = SAMPLER_SHAPES.get(uniform.type);
      if (shape)
        steps.push(this.#textureStep(uniform, unit++, feed && 'from' in feed ? feed : this.#black(shape)));
      else if (feed && !('from' in feed)) steps.push(this.#numberStep(uniform, feed));
    }
    return (): void => {
      state.useProgram(this.#handle);
      for (let index = 0; index < steps.length; index++) steps[index]?.();
      gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
    };
  }

  /** What WebGL gives for a sampler with no texture, without its warning. */
  #black(shape: Shape): TextureFeed {
    const texture = new Texture(this.#gpu, 'byte', shape);
    const from = shape === 'cube' ? texture.allocate(1, 1) : texture.fill(Uint8Array.of(0, 0, 0, 255), 1, 1);
    return { from, sampling: SMOOTH };
  }

  #textureStep({ location }: Uniform, unit: number, { from, sampling }: TextureFeed): Step {
    const gpu = this.#gpu;
    const sampler = gpu.sampler(sampling);
    return (): void => {
      gpu.bind(unit, from.texture.kind, from.texture.handle, sampler);
      gpu.gl.uniform1i(location, unit);
    };
  }

  /** By the type in the shader: users declare our uniforms again, some with fewer components. */
  #numberStep({ type, length, location }: Uniform, values: Float32Array): Step {
    const { gl } = this.#gpu;
    const first = (components: number): Float32Array =>
      values.length < components ? new Float32Array(components) : values.subarray(0, components * length);
    const upload = (method: `uniform${1 | 2 | 3 | 4}fv`, components: number): Step => {
      const view = first(components);
      return () => gl[method](location, view);
    };
    if (type === GL.FLOAT) return upload('uniform1fv', 1);
    if (type === GL.FLOAT_VEC2) return upload('uniform2fv', 2);
    if (type === GL.FLOAT_VEC3) return upload('uniform3fv', 3);
    if (type === GL.FLOAT_VEC4) return upload('uniform4fv', 4);
    if (type === GL.FLOAT_MAT3 && values.length === 9)
      return () => gl.uniformMatrix3fv(location, false, values);
    if (type === GL.INT || type === GL.BOOL) return () => gl.uniform1i(location, Math.round(values[0] ?? 0));
    return (): void => {};
  }
}
