import { CARET_SCENARIOS } from '../both/caret.ts';
import { LENS_SCENARIOS } from '../both/lens.ts';
import { LISTENING_SCENARIOS } from '../both/listening.ts';
import { MEDIA_SCENARIOS } from '../both/media.ts';
import { WATCH_CHOICE_SCENARIOS } from '../both/watch-choice.ts';
import { shareBrowser, test } from '../extension/chromium.ts';

const app = shareBrowser();

for (const [title, scenario] of Object.entries({
  ...MEDIA_SCENARIOS,
  ...LISTENING_SCENARIOS,
  ...LENS_SCENARIOS,
  ...CARET_SCENARIOS,
  ...WATCH_CHOICE_SCENARIOS,
}))
  test(title, ({ site }) => scenario({ app: app(), site }));
