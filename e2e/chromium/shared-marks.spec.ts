import { MARKS_SCENARIOS } from '../both/marks.ts';
import { shareBrowser, test } from '../extension/chromium.ts';

const app = shareBrowser();

for (const [title, scenario] of Object.entries(MARKS_SCENARIOS))
  test(title, ({ site }) => scenario({ app: app(), site }));
