/** The actions' keys, and the reading band's click. */
export const READING = {
  readingKeys: 'Keys',
  keysOfOtherLooks: 'Keys that this look does not use',
  readingKeysHint:
    'A key acts only while a look that uses it shows, and never in the way of typing. A page that uses a key keeps it, except the one for drawing.',
  readingKeyNone: 'None',
  readingKeyPress: 'Press the keys…',
  readingKeyClear: 'Remove the key for $1',
  readingKeyTaken: '“$1” had that key, and now has none. Choose another for it.',
  readingKeysReset: 'Reset',
  clickPlacesBand: 'A click on text moves the band',
} as const;
