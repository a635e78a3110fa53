// The looks that there are, and which of them shows where.
import { canonical } from '../platform/canonical.ts';
import { pathOf, type Stored } from './keys.ts';
import { type Look, OWN_LOOK, type SavedLook, valuesOf, withValues } from './look.ts';
import type { Settings } from './schema.ts';
import { siteMode } from './sites.ts';

export const SHIPPED_LOOKS = [
  {
    id: 'read',
    layers: ['headlight', 'veil'],
    source: 'no-microphone',
    tunings: { headlight: { controls: { shape: 'band' } } },
  },
  {
    id: 'present',
    layers: ['headlight', 'companion', 'marks'],
    source: 'microphone',
    tunings: {
      headlight: { controls: { shape: 'fit', dimming: 0.66 } },
      companion: { controls: { size: 0.42 } },
    },
  },
  { id: 'watch', layers: ['ambient'], source: 'no-microphone', tunings: {} },
  {
    id: 'listen',
    layers: ['talking-stars', 'light-paths', 'facets'],
    source: 'auto',
    tunings: {
      'light-paths': { controls: { mode: 'page', head: '#7fe3ff', trail: '#b07cff' } },
      facets: { controls: { edges: 'bottom', height: 132, lift: 0.8, lit: '#ff7ab8', shaded: '#4a3df0' } },
    },
  },
] as const satisfies ReadonlyArray<Look & { id: string }>;

export type ShippedLookId = (typeof SHIPPED_LOOKS)[number]['id'];

/** What "Your own" is on a new install, and what the user's looks are laid over. */
const PLAIN_LOOK: Look = { layers: ['headlight'], tunings: {}, source: 'auto' };

/** A look as it shows: with its draft laid over it. */
export interface DraftedLook extends Look {
  id: string;
  /** Without the draft. */
  asSaved: Look;
  /** Whether the draft makes a difference that shows. */
  isChanged: boolean;
  saved: SavedLook | undefined;
  draft: Stored;
}

export function isShipped(id: string): id is ShippedLookId {
  return SHIPPED_LOOKS.some((look) => look.id === id);
}

/** Whether every install has it. The user's other looks can be renamed and deleted. */
export function isStanding(id: string): boolean {
  return id === OWN_LOOK || isShipped(id);
}

export function newLookId(): string {
  return `own-${crypto.randomUUID()}`;
}

/**
 * Present came with the circle at first, and only the circle and the band have these controls. Whoever has set one of
 * them in Present keeps the circle until they choose another shape.
 */
const CIRCLE_PATHS = ['size', 'softness', 'rim'].flatMap((id) => [
  pathOf.control('headlight', id),
  pathOf.binding('headlight', id),
]);

function baseOf(id: string, values: Stored): Look {
  const base = SHIPPED_LOOKS.find((look) => look.id === id) ?? PLAIN_LOOK;
  const keepsCircle = id === 'present' && CIRCLE_PATHS.some((path) => path in values);
  return keepsCircle ? withValues(base, { [pathOf.control('headlight', 'shape')]: 'circle' }) : base;
}

function draftedLook({ savedLooks, drafts }: Settings, id: string): DraftedLook {
  const [saved, draft = {}] = [savedLooks.get(id), drafts.get(id)];
  const asSaved = withValues(baseOf(id, { ...saved?.values, ...draft }), saved?.values ?? {});
  const look = withValues(asSaved, draft);
  const isChanged = canonical(valuesOf(look, look.layers)) !== canonical(valuesOf(asSaved, asSaved.layers));
  return { ...look, id, asSaved, isChanged, saved, draft };
}

/** In the popup's order: the shipped looks, the user's by name, and "Your own". */
export function looksOf(settings: Settings): DraftedLook[] {
  const named = [...settings.savedLooks]
    .flatMap(([id, { name, site }]) => (isStanding(id) ? [] : [{ id, name: name ?? site ?? '' }]))
    .sort((a, b) => a.name.localeCompare(b.name));
  return [...SHIPPED_LOOKS, ...named, { id: OWN_LOOK }].map(({ id }) => draftedLook(settings, id));
}

/** The first of these that still exists, or else "Your own". */
export function findLook(settings: Settings, ...ids: Array<string | null | undefined>): DraftedLook {
  const found = ids.find((id) => id && (isStanding(id) || settings.savedLooks.has(id)));
  return draftedLook(settings, found ?? OWN_LOOK);
}

/** Where a look shows: on the stage, or on the pages of a site. Only a site that is always on holds its own. */
export type Place = 'stage' | { site?: string | undefined };

export function lookAt(settings: Settings, place: Place): DraftedLook {
  if (place === 'stage') return findLook(settings, settings.stageLook, settings.defaultLook);
  const { site = '' } = place;
  const held = siteMode(settings, site) === 'always' ? settings.siteLooks.get(site) : undefined;
  return findLook(settings, held, settings.defaultLook);
}

/** By look: the favourite that cycling shows in place of its bottom layer. */
export type StandIns = Record<string, { effect: string; replaces: string }>;

export function withStandIn(look: DraftedLook, { cycle }: Settings, standIns: StandIns = {}): DraftedLook {
  const [bottom, ...above] = look.layers;
  const standIn = standIns[look.id];
  const holds = cycle !== 'off' && standIn && standIn.replaces === bottom && !above.includes(standIn.effect);
  return holds ? { ...look, layers: [standIn.effect, ...above] } : look;
}
