import { FITTING_SCENARIOS } from '../both/fitting.ts';
import { shareBrowser, test } from '../extension/chromium.ts';

const app = shareBrowser();

for (const [title, scenario] of Object.entries(FITTING_SCENARIOS))
  test(title, ({ site }) => scenario({ app: app(), site }));
