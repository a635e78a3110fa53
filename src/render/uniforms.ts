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

export function sharedUniforms(audio: AudioTextures): Uniforms<Frame> {
  const scalars = Object.entries(SCALARS).map(([name, read]) => ({ name, read, uniform: { value: 0 } }));
  const resolution = new Vector3();
  const ofSignals = [...SIGNAL_UNIFORMS].map(([name, [first, second]]) => {
    const uniform: IUniform = { value: second ? new Vector2() : 0 };
    return { name, first, second, uniform };
  });
  return {
    uniforms: {
      ...Object.fromEntries([...scalars, ...ofSignals].map(({ name, uniform }) => [name, uniform])),
      iResolution: { value: resolution },
      iChannel0: { value: audio.rows },
      iChannel1: { value: audio.average },
    },
    update(frame: Frame): void {
      for (const { read, uniform } of scalars) uniform.value = read(frame);
      resolution.set(
        Math.floor(frame.width * frame.pixelRatio),
        Math.floor(frame.height * frame.pixelRatio),
        1,
      );
      for (const { first, second, uniform } of ofSignals) {
        const value = first?.read(frame.signals) ?? 0;
        if (second) uniform.value.set(value, second.read(frame.signals));
        else uniform.value = value;
      }
    },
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
