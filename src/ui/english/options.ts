/** The Options tab. */
export const OPTIONS = {
  everywhere: 'Everywhere',
  everywhereHint:
    'Stays on across tabs and links, except on sites marked Never. The browser will ask for all sites.',
  everywhereOnHint:
    'Stays on across tabs and links. One press of the shortcut turns it all off, sensors too.',
  thisSite: 'On $1',
  siteAsk: 'When I ask',
  siteUsual: 'As elsewhere',
  siteAlways: 'Always on',
  siteExcluded: 'Never',
  sites: 'Your sites',
  removeSite: 'Remove $1',
  cycle: 'Cycle favourites',
  cycleTimer: 'Timer',
  cycleBeats: 'Beats',
  cycleEvery: 'Every',
  cycleNeedsFavourites: 'Mark two or more effects with the star.',
  unitSeconds: 's',
  unitBeats: 'beats',
  quality: 'Quality',
  qualityAuto: 'Automatic',
  qualityFull: 'Full',
  frameCap: 'Frame cap',
  frameCapNone: 'None',
  batterySaver: 'Battery saver',
} as const;
