import type { Action } from '../signals/actions.ts';
import type { SensedInput } from '../signals/table.ts';
import type { Controls } from './controls.ts';

/** 'page' is the outlines of the page's visible elements, 'video' its main video, and 'focus' its caret or focus. */
export type EffectInput = SensedInput | 'page' | 'video' | 'focus';

/** A place for a file of the user's own. The effect has a default for each. */
export interface ArtSlot {
  label: string;
  kind: 'image' | 'svg' | 'model';
  /** A file in the effect's `art` folder, which the scene is given while the user has none for this slot. */
  shipped?: string;
}

/** All that the popup and the background know of an effect. It never imports three.js. */
export interface EffectDescription<C extends Controls = Controls> {
  id: string;
  name: string;
  summary: string;
  /** A sensor runs only for an effect that lists it. */
  uses: readonly EffectInput[];
  /** Narrows `uses`, where some settings of the controls need less. */
  usesWith?(controls: Record<string, unknown>): readonly EffectInput[];
  /** What its scene can be asked to do, with these controls. Keys and gestures are heard only for these. */
  actions?(controls: Record<string, unknown>): readonly Action[];
  /**
   * It is there for the music, so choosing it is choosing to hear the page's players, which is not quite harmless.
   * Without this, an effect that uses sound hears the page only where the user has made that the source.
   */
  isForMusic?: boolean;
  /** It keeps off the page's text and film, and so is told where they lie. */
  leavesClear?: boolean;
  /** Set where it shows nothing without a video. */
  needsVideo?: boolean;
  /** Set where it shows nothing until the user clicks, presses a key or draws. */
  awaitsInput?: boolean;
  /** It draws the user's mouth, smile, brows or blinks, so these wake it from rest. */
  showsExpression?: boolean;
  controls: C;
  art?: Record<string, ArtSlot>;
}

export function describeEffect<C extends Controls>(description: EffectDescription<C>): EffectDescription<C> {
  return description;
}

/** The name, among the translations, of one of an effect's texts. */
export function effectTextKey(id: string, ...path: string[]): string {
  return ['effect', id, ...path].join('_').replace(/\W/g, '_');
}
