// Tests and benchmarks say what shows in the few keys of settings version 1: `effect`, `layers`, `look`, `soundSource`,
// `effect/<id>/control/<name>` and the like. The extension reads those only until a look has been edited or chosen.
// From then on they are saved with the edits that they stand for.
import { keyOf, keysUnder, parseTuningPath, pathOf, type Stored } from '../../src/settings/keys.ts';
import { LOOK_VERSION, OWN_LOOK, tuningOf } from '../../src/settings/look.ts';
import { choosingLook, drafting } from '../../src/settings/look-edits.ts';
import { type DraftedLook, findLook, lookAt, type Place, SHIPPED_LOOKS } from '../../src/settings/looks.ts';
import { migrationOf } from '../../src/settings/migration.ts';
import { parseSettings, type Settings } from '../../src/settings/schema.ts';

const SHORTHAND =
  /^(effect|layers|look|soundSource|(look|site)\/.+|effect\/[^/]+\/(opacity|(control|binding)\/.+))$/s;

/** A shipped look's id is enough to choose it. */
function withLayersOfLook(keys: Stored): Stored {
  const [effect, ...layers] = SHIPPED_LOOKS.find(({ id }) => id === keys.look)?.layers ?? [];
  if (!effect || (keys.effect ?? effect) !== effect) return keys;
  // Version 1 knew a look by its layers, and had no marks.
  const above = ((keys.layers as string[] | undefined) ?? layers).filter((id) => id !== 'marks');
  return { ...keys, effect, layers: above };
}

function choosing(settings: Settings, keys: Stored): Stored {
  if (typeof keys.look === 'string') return choosingLook(settings, {}, { id: keys.look, layers: [] });
  if (!['effect', 'layers', 'look'].some((key) => key in keys)) return {};
  const [bottom, ...above] = lookAt(settings, {}).layers;
  const layers = [keys.effect ?? bottom, ...((keys.layers as string[] | undefined) ?? above)];
  return {
    ...choosingLook(settings, {}, { id: OWN_LOOK, layers: [] }),
    ...drafting({ id: OWN_LOOK }, { layers }),
  };
}

/** Tuning outside a look is that of "Your own". The chosen look takes the controls that it does not set itself. */
function tuning(chosen: DraftedLook, path: string, value: unknown): Stored {
  const [, id, inner] = /^look\/([^/]+)\/(.+)$/s.exec(path) ?? [];
  if (id && inner) return drafting({ id }, { [inner === 'soundSource' ? pathOf.source : inner]: value });
  if (path === 'soundSource') return drafting({ id: OWN_LOOK }, { [pathOf.source]: value });
  const { effect = '', kind, control = '' } = parseTuningPath(path) ?? {};
  const isInherited = kind === 'control' && !(control in tuningOf(chosen.asSaved, effect).controls);
  return kind
    ? {
        ...drafting({ id: OWN_LOOK }, { [path]: value }),
        ...(isInherited && drafting(chosen, { [path]: value })),
      }
    : {};
}

function siteLooks(keys: Stored): Stored[] {
  const rules = Object.entries(keysUnder(keys, keyOf.site(''))) as Array<[string, Stored | null]>;
  return rules.map(([site, rule]) => {
    if (!rule?.effect && !rule?.look) return {};
    const id = rule.look ?? `own-${encodeURIComponent(site)}`;
    const values = { layers: [rule.effect, ...((rule.layers as string[] | undefined) ?? [])] };
    const saved = !rule.look && { [keyOf.saved(String(id))]: { version: LOOK_VERSION, site, values } };
    return { [keyOf.siteLook(site)]: id, ...saved };
  });
}

/** The keys to save for these. `read` gives all that is stored. */
export async function expandShorthand(given: Stored, read: () => Promise<Stored>): Promise<Stored> {
  if (!Object.keys(given).some((key) => SHORTHAND.test(key) || key === 'defaultLook')) return given;
  const [keys, stored] = [withLayersOfLook(given), await read()];
  if (stored.defaultLook === undefined) return { ...migrationIfChosen(stored, keys), ...keys };
  const settings = parseSettings(stored);
  const choice = choosing(settings, keys);
  const chosen = findLook(
    settings,
    (keys.defaultLook ?? choice.defaultLook ?? settings.defaultLook) as string,
  );
  const saved = keysUnder(migrationOf({ ...keys, defaultLook: undefined }), keyOf.saved('own-'));
  return Object.assign(
    choice,
    ...Object.entries(saved).map(
      ([id, look]) => `look/own-${id}` in keys && { [keyOf.saved(`own-${id}`)]: look },
    ),
    ...Object.entries(keys).map(([key, value]) => tuning(chosen, key, value)),
    ...siteLooks(keys),
    keys,
  );
}

/** Writing `defaultLook` ends the reading of the old keys, so what they said is written with it. */
function migrationIfChosen(stored: Stored, { defaultLook, ...keys }: Stored): Stored {
  return defaultLook === undefined ? {} : migrationOf({ ...stored, ...keys });
}

/** The look that these stored keys show at a place. */
export function shownBy(stored: Stored, place: Place = {}): DraftedLook {
  return lookAt(parseSettings(stored), place);
}
