import type { User } from './user.ts';

export const LOOKS = ['spotlight', 'read', 'present', 'watch', 'listen'] as const;
export type LookName = (typeof LOOKS)[number];

export type Body = string | Uint8Array;

/**
 * One page of the trial: the default export of a file in `pages/`, whose name is the page's.
 * Its own script may set `window.trial` to the `PageHooks` of `witness/observation.ts`.
 */
export interface TrialPage {
  /** The looks that can meet this page. Every page also gets the default spotlight. */
  looks: ReadonlyArray<Exclude<LookName, 'spotlight'>>;
  /** From the title on. `/lib/` holds the packages, and `/media/` the film and the music. */
  html: string | ((query: URLSearchParams) => string);
  /** Further files, by the first part of their path beside the page. */
  files?: Record<string, (url: URL) => Body | Promise<Body>>;
  /** What the user has done before Headlight comes on. */
  begin?(user: User): Promise<void>;
  /** Runs twice: as round 0 with Headlight on, and as round 1 once it is off. It ends by waiting for its result. */
  use(user: User, round: 0 | 1): Promise<void>;
  /** Selects the text that Read's band should lie on. */
  text?: string;
  /** Selects what Present's light should fit when it is pointed at: the text in some elements, or one element's box. */
  block?: { text: string } | { box: string };
  /** Read should turn this page at a tilt of the head, not scroll it, and Present at a step past its last block. */
  isPaged?: boolean;
  /** Selects the film that Watch should light. */
  film?: string;
  /** Selects elements that differ between two runs with no Headlight, such as a clock. They are not compared. */
  unsteady?: string;
}
