import { type IUniform, Texture, Vector2, Vector3 } from 'three';
import { SIGNAL_UNIFORMS } from '../signals/table.ts';
import type { AudioTextures } from './audio-textures.ts';
import type { Control, Controls, ControlValue, ControlValues } from './controls.ts';
import type { Frame } from './scene.ts';

/** The numeric uniforms of every shader, beside those of the signals. Their names are a stable interface: see docs/adding-an-effect.md. */
const SCALARS: Record<string, (frame: Frame) => number> = {
  iTime: (frame) => frame.time,
  iTimeDelta: (frame) => frame.delta,
  uPixelRatio: (frame) => frame.pixelRatio,
  uPageTone: (frame) => frame.page.tone,
};

export interface Uniforms<Source> {
  uniforms: Record<string, IUniform>;
  update(source: Source): void;
}

/** Its value is worked out when a shader takes it, so a frame pays only for the uniforms that it uses. */
class Derived<Value> {
  readonly #read: () => Value;

  constructor(read: () => Value) {
    this.#read = read;
  }

  get value(): Value {
    return this.#read();
  }
}

/** `frame` is a live record. */
export function sharedUniforms(frame: Readonly<Frame>, audio: AudioTextures): Record<string, IUniform> {
  const uniforms: Record<string, IUniform> = {};
  for (const [name, read] of Object.entries(SCALARS)) uniforms[name] = new Derived(() => read(frame));
  for (const [name, [first, second]] of SIGNAL_UNIFORMS) {
    const pair = new Vector2();
    const readFirst = (): number => first?.read(frame.signals) ?? 0;
    uniforms[name] = second
      ? new Derived(() => pair.set(readFirst(), second.read(frame.signals)))
      : new Derived(readFirst);
  }
  const size = new Vector3();
  const inPixels = (cssPixels: number): number => Math.floor(cssPixels * frame.pixelRatio);
  return {
    ...uniforms,
    iResolution: new Derived(() => size.set(inPixels(frame.width), inPixels(frame.height), 1)),
    iChannel0: new Derived(() => audio.rowsOf(frame.signals.sound)),
    iChannel1: new Derived(() => audio.averageOf(frame.signals.sound)),
  };
}

function writeControl(uniform: IUniform, control: Control, value: ControlValue | undefined): void {
  if (control.kind === 'color') {
    const rgb = Number.parseInt(String(value).slice(1), 16);
    (uniform.value as Vector3).set(rgb >> 16, (rgb >> 8) & 255, rgb & 255).divideScalar(255);
  } else {
    uniform.value =
      control.kind === 'choice' ? Object.keys(control.options).indexOf(String(value)) : Number(value);
  }
}

/** A colour is a vec3 in sRGB; a range, a toggle (0 or 1) and a choice (its index) are floats. */
export function controlUniforms(controls: Controls): Uniforms<ControlValues> {
  const entries = Object.entries(controls).map(([id, control]) => ({
    id,
    control,
    name: `c${id.charAt(0).toUpperCase()}${id.slice(1)}`,
    uniform: { value: control.kind === 'color' ? new Vector3() : 0 },
  }));
  return {
    uniforms: Object.fromEntries(entries.map(({ name, uniform }) => [name, uniform])),
    update(values: ControlValues): void {
      for (const { id, control, uniform } of entries) writeControl(uniform, control, values[id]);
    },
  };
}

function glslType(value: unknown): string {
  if (value instanceof Texture) return 'sampler2D';
  if (value instanceof Vector3) return 'vec3';
  return value instanceof Vector2 ? 'vec2' : 'float';
}

export function declareUniforms(uniforms: Record<string, IUniform>): string {
  return Object.entries(uniforms)
    .map(([name, { value }]) => `uniform ${glslType(value)} ${name};\n`)
    .join('');
}
