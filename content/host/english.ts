import { translator } from '../../src/platform/translate.ts';

/** What the overlay says while it starts, and on a page that will not have it. */
export const HOST_ENGLISH = {
  loadingAvatar: 'Loading your avatar…',
  loadingArt: 'Loading your pictures…',
  partingRemoved: 'This page keeps removing the overlay, so it is off here. Nothing on this page is veiled.',
} as const;

export const t = translator(HOST_ENGLISH);
