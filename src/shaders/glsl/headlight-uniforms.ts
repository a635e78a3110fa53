import type { EffectInput } from '../../render/description.ts';
import { freeNames } from './free-names.ts';

/** Headlight's own uniforms, with the sensor behind each. Their values come from render/uniforms.ts. */
export const HEADLIGHT_UNIFORMS: Record<string, EffectInput | undefined> = {
  uPixelRatio: undefined,
  uPageTone: undefined,
  uHead: 'head',
  uHeadDistance: 'head',
  uHeadRoll: 'head',
  uHeadYaw: 'head',
  uPresence: 'head',
  uAverage: 'sound',
  uLevel: 'sound',
  uBass: 'sound',
  uMid: 'sound',
  uTreble: 'sound',
  uOnset: 'sound',
  uBeat: 'sound',
  uBeatPhase: 'sound',
  uBpm: 'sound',
};

export const HEADLIGHT_DECLARATIONS = Object.keys(HEADLIGHT_UNIFORMS).map((name): [string, string] => [
  name,
  `uniform ${name === 'uHead' ? 'vec2' : 'float'} ${name};`,
]);

/** The sensors that the code reads through Headlight's uniforms, but for names that are `taken`. */
export function sensorsRead(code: string, taken: readonly string[] = []): EffectInput[] {
  const free = freeNames(code);
  return Object.entries(HEADLIGHT_UNIFORMS).flatMap(([name, sensor]) =>
    sensor && free.has(name) && !taken.includes(name) ? [sensor] : [],
  );
}
