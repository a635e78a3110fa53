// The settings that are one value each. A row here is all that one needs: its storage key, its check and default,
// its place in the brief and in the library file follow from it.
import * as v from 'valibot';
import { GESTURE_ACTION_IDS } from '../signals/actions.ts';
import { type ByGesture, forEachGesture, GESTURES, type Gesture } from '../signals/gestures.ts';
import { DEFAULT_HEAD_OPTIONS, HEAD_ENGINES } from '../signals/head-options.ts';
import { between, DeviceChoiceSchema, FaceSchema } from './capture.ts';

/**
 * Where a value goes besides storage. `brief`: to every overlay and the stage. `file`: into the library file, and so
 * to other machines; not for what belongs to one machine, nor for anything that switches a sensor on.
 */
type Destination = 'brief' | 'file';

interface Preference<Value, To extends Destination> {
  schema: v.GenericSchema<unknown, Value>;
  initial: Value;
  goesTo: readonly To[];
}

function preference<Value, To extends Destination = never>(
  schema: v.GenericSchema<unknown, Value>,
  initial: NoInfer<Value>,
  ...goesTo: To[]
): Preference<Value, NoInfer<To>> {
  return { schema, initial, goesTo };
}

/** How the last request for a sensor ended, which the browser's own state does not tell. */
const AnswerSchema = v.picklist(['none', 'granted', 'dismissed']);

/** A gesture whose value is not understood is left without one, and the others keep theirs. */
function byGesture<Value>(
  schemaOf: (gesture: Gesture) => v.GenericSchema<Value>,
): v.GenericSchema<unknown, ByGesture<Value>> {
  return v.object(
    forEachGesture((gesture) => v.optional(v.fallback(v.optional(schemaOf(gesture)), undefined))),
  );
}

const ActionsSchema = byGesture(() => v.picklist(GESTURE_ACTION_IDS));
const ThresholdsSchema = byGesture((gesture) =>
  between(GESTURES[gesture].threshold.min, GESTURES[gesture].threshold.max),
);

const PREFERENCES = {
  /** The id of the look that shows wherever a site holds none of its own. */
  defaultLook: preference(v.nullable(v.string()), null, 'file'),
  stageLook: preference(v.nullable(v.string()), null),
  stageColor: preference(v.pipe(v.string(), v.regex(/^#[\da-f]{6}$/i)), '#000000'),
  /** Effects that are left out on the stage. */
  stageOmits: preference(v.array(v.string()), []),
  /** The tab in which the user is just now allowing tab capture. */
  awaitedTabId: preference(v.nullable(v.number()), null),
  /** Whether the overlay follows the user to every site, and whether the shortcut has left it on there. */
  everywhere: preference(v.boolean(), false),
  isOnEverywhere: preference(v.boolean(), true),

  camera: preference(v.boolean(), true),
  microphone: preference(v.boolean(), true),
  /** The switch for a captured tab's sound, which needs no microphone. */
  tabSound: preference(v.boolean(), true),
  cameraAnswer: preference(AnswerSchema, 'none'),
  microphoneAnswer: preference(AnswerSchema, 'none'),
  cameraDevice: preference(v.nullable(DeviceChoiceSchema), null),
  microphoneDevice: preference(v.nullable(DeviceChoiceSchema), null),

  engine: preference(v.picklist(HEAD_ENGINES), DEFAULT_HEAD_OPTIONS.engine, 'file'),
  sensitivity: preference(between(0.5, 3), DEFAULT_HEAD_OPTIONS.sensitivity, 'file'),
  smoothing: preference(between(0, 1), DEFAULT_HEAD_OPTIONS.smoothing, 'file'),
  centre: preference(v.nullable(FaceSchema), null),
  /** What each gesture does. One with no action is off. */
  gestureActions: preference(ActionsSchema, {}, 'brief'),
  gestureThresholds: preference(ThresholdsSchema, {}, 'file'),

  cycle: preference(v.picklist(['off', 'seconds', 'beats']), 'off', 'file'),
  cycleSeconds: preference(between(5, 600), 30, 'file'),
  cycleBeats: preference(between(4, 256), 32, 'file'),

  /** The actions' keys, where they are not the defaults. Those of actions that this version lacks are kept. */
  readingKeys: preference(v.record(v.string(), v.nullable(v.string())), {}, 'brief', 'file'),
  clickPlacesBand: preference(v.boolean(), true, 'brief', 'file'),

  opacity: preference(between(0.05, 1), 1, 'brief', 'file'),
  quality: preference(v.picklist(['auto', 'full']), 'auto', 'brief'),
  /** Frames a second; 0 follows the display. */
  frameCap: preference(v.picklist([0, 60, 30]), 60, 'brief'),
  batterySaver: preference(v.boolean(), false, 'brief'),
};

type Table = typeof PREFERENCES;
export type Preferences = { [Key in keyof Table]: Table[Key]['initial'] };
/** Those that go to a destination. */
export type PreferencesFor<To extends Destination> = {
  [Key in keyof Table as To extends Table[Key]['goesTo'][number] ? Key : never]: Preferences[Key];
};

const ROWS: Array<[string, Preference<unknown, Destination>]> = Object.entries(PREFERENCES);

/** Never fails: a value that is missing or invalid takes its default. */
export function parsePreferences(stored: Record<string, unknown>): Preferences {
  const values = ROWS.map(([key, { schema, initial }]) => {
    const parsed = v.safeParse(schema, stored[key]);
    return [key, parsed.success ? parsed.output : initial];
  });
  return Object.fromEntries(values);
}

export function keysFor(destination: Destination): string[] {
  return ROWS.flatMap(([key, { goesTo }]) => (goesTo.includes(destination) ? [key] : []));
}

export function preferencesFor<To extends Destination>(
  destination: To,
  all: Preferences,
): PreferencesFor<To> {
  const keys = keysFor(destination) as Array<keyof Preferences>;
  return Object.fromEntries(keys.map((key) => [key, all[key]])) as PreferencesFor<To>;
}
