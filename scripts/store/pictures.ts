// The listings' pictures. `node scripts/run.mjs store-pictures` takes them from the built extension, and they are kept
// with the project, so that packaging needs no browser.

export const PICTURES_FOLDER = 'assets/store';

export interface StorePicture {
  file: string;
  width: number;
  height: number;
}

/** Both stores show this size. Chrome's takes five at most. */
const SCREENSHOT = { width: 1280, height: 800 };

export const SCREENSHOTS = {
  present: {
    ...SCREENSHOT,
    file: 'screenshot-1-present.jpg',
    caption: 'Present: a light that fits what you face, with ink, shortcuts and a robot in your place.',
  },
  read: { ...SCREENSHOT, file: 'screenshot-2-read.jpg', caption: 'Read: a band of light keeps your place.' },
  watch: {
    ...SCREENSHOT,
    file: 'screenshot-3-watch.jpg',
    caption: 'Watch: the film’s colours spill across a dimmed page.',
  },
  listen: {
    ...SCREENSHOT,
    file: 'screenshot-4-listen.jpg',
    caption: 'Listen: the page lights up with its music.',
  },
  studio: {
    ...SCREENSHOT,
    file: 'screenshot-5-studio.jpg',
    caption: 'The studio: write or import a shader, and bind it to your head or the beat.',
  },
} satisfies Record<string, StorePicture & { caption: string }>;

/** Chrome's store alone has these. It requires the small one. */
export const TILES = {
  small: { file: 'tile-small.jpg', width: 440, height: 280 },
  marquee: { file: 'tile-marquee.jpg', width: 1400, height: 560 },
} satisfies Record<string, StorePicture>;
