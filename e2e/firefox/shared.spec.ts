import { CARET_SCENARIOS } from '../both/caret.ts';
import { CLEARING_SCENARIOS } from '../both/clearing.ts';
import { FITTING_SCENARIOS } from '../both/fitting.ts';
import { HARM_SCENARIOS } from '../both/harm.ts';
import { LAYER_SCENARIOS, staysOnEverywhere } from '../both/layers.ts';
import { LENS_SCENARIOS, stepsAsideForOtherSitesFrame } from '../both/lens.ts';
import { hearsOtherSitesFrame, LISTENING_SCENARIOS, offersAccessToFrame } from '../both/listening.ts';
import { MARKS_SCENARIOS } from '../both/marks.ts';
import { MEDIA_SCENARIOS } from '../both/media.ts';
import { followsPointerInOtherSitesFrame, PAGE_SCENARIOS } from '../both/pages.ts';
import { keepsScreenOn, READING_SCENARIOS } from '../both/reading.ts';
import { scrollsOtherSitesFrame } from '../both/scrolling.ts';
import { lightsOtherSitesFilm, WATCH_CHOICE_SCENARIOS } from '../both/watch-choice.ts';
import { ROOM_SCENARIOS } from '../both/watch-room.ts';
import { test } from '../extension/firefox-shared.ts';

const ALL_SITES = ['http://*/*', 'https://*/*'];

test.describe(() => {
  test.use({ sensorPermission: 'PROMPT' });

  for (const [title, scenario] of Object.entries({
    ...PAGE_SCENARIOS,
    ...LAYER_SCENARIOS,
    ...MEDIA_SCENARIOS,
    ...LISTENING_SCENARIOS,
    ...WATCH_CHOICE_SCENARIOS,
    ...HARM_SCENARIOS,
    ...CLEARING_SCENARIOS,
    ...ROOM_SCENARIOS,
    ...LENS_SCENARIOS,
    ...CARET_SCENARIOS,
    ...READING_SCENARIOS,
    ...MARKS_SCENARIOS,
    ...FITTING_SCENARIOS,
  }))
    test(title, ({ app, site }) => scenario({ app, site }));
});

test('the lens steps aside over another site’s frame, and leaves no blank beside it', ({ app, site }) =>
  stepsAsideForOtherSitesFrame(app, site));

test('Everywhere keeps the overlay on across frames, links and tabs, until one press ends it all', async ({
  app,
  site,
}) => {
  await app.changeSitePermission('add', ALL_SITES);
  await app.save({ everywhere: true });
  await scrollsOtherSitesFrame(app, site);
  const page = await followsPointerInOtherSitesFrame(app, site);
  await app.save({ microphone: true });
  await app.expectSensors('off', 'live');
  await staysOnEverywhere(app, site, page);
});

test('a frame that plays unheard is offered in the popup, and heard once it is allowed', ({ app, site }) =>
  offersAccessToFrame(app, site, () => app.changeSitePermission('add', ['http://localhost/*'])));

test('with its site’s access, another site’s frame is heard', async ({ app, site }) => {
  await app.changeSitePermission('add', ALL_SITES);
  await app.save({ everywhere: true });
  await hearsOtherSitesFrame(app, site);
});

test('an embedded film is left clear beside an advert, and glows once its site is allowed, in fullscreen too', ({
  app,
  site,
}) => lightsOtherSitesFilm(app, site, () => app.changeSitePermission('add', ['http://localhost/*'])));

test('for a reader with keys alone the screen stays on, until the band goes', ({ app, site }) => {
  const power = `Cc['@mozilla.org/power/powermanagerservice;1'].getService(Ci.nsIPowerManagerService)`;
  const isLocked = async () => (await app.inBrowser(`${power}.getWakeLockState('screen')`)) !== 'unlocked';
  return keepsScreenOn(app, site, () => isLocked);
});
