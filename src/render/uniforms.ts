import { type IUniform, Texture, Vector2, Vector3 } from 'three';
import type { AudioTextures } from './audio-textures.ts';
import type { Control, Controls, ControlValue, ControlValues } from './controls.ts';
import type { Frame } from './scene.ts';

/** The numeric uniforms of every shader. Their names are a stable interface: see docs/effects.md. */
const SCALARS: Record<string, (frame: Frame) => number> = {
  iTime: (frame) => frame.time,
  iTimeDelta: (frame) => frame.delta,
  uPixelRatio: (frame) => frame.pixelRatio,
  uPageTone: (frame) => frame.page.tone,
  uHeadDistance: ({ signals }) => signals.head.distance,
  uHeadRoll: ({ signals }) => signals.head.roll,
  uHeadYaw: ({ signals }) => signals.head.yaw,
  uPresence: ({ signals }) => signals.head.presence,
  uAverage: ({ signals }) => signals.sound.average,
  uLevel: ({ signals }) => signals.sound.level,
  uBass: ({ signals }) => signals.sound.bass,
  uMid: ({ signals }) => signals.sound.mid,
  uTreble: ({ signals }) => signals.sound.treble,
  uOnset: ({ signals }) => signals.sound.onset,
  uBeat: ({ signals }) => signals.sound.beat,
  uBeatPhase: ({ signals }) => signals.sound.beatPhase,
  uBpm: ({ signals }) => signals.sound.bpm,
};

export interface Uniforms<Source> {
  uniforms: Record<string, IUniform>;
  update(source: Source): void;
}

export function sharedUniforms(audio: AudioTextures): Uniforms<Frame> {
  const scalars = Object.entries(SCALARS).map(([name, read]) => ({ name, read, uniform: { value: 0 } }));
  const resolution = new Vector3();
  const head = new Vector2();
  return {
    uniforms: {
      ...Object.fromEntries(scalars.map(({ name, uniform }) => [name, uniform])),
      iResolution: { value: resolution },
      iChannel0: { value: audio.rows },
      iChannel1: { value: audio.average },
      uHead: { value: head },
    },
    update(frame: Frame): void {
      for (const { read, uniform } of scalars) uniform.value = read(frame);
      resolution.set(
        Math.floor(frame.width * frame.pixelRatio),
        Math.floor(frame.height * frame.pixelRatio),
        1,
      );
      head.set(frame.signals.head.x, frame.signals.head.y);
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
