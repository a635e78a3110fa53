import { setTimeout } from 'node:timers/promises';
import { test } from '@playwright/test';

const ANSWER_WITHIN_MS = 3000;

/** After a failed test, prints what the extension knew: a log is often all that there is to go on. */
export async function reportIfFailed(app) {
  const { status, title } = test.info();
  if (status === 'passed' || status === 'skipped') return;
  const state = Promise.all([app.session(), app.stored()]).then(JSON.stringify, String);
  const answer = await Promise.race([state, setTimeout(ANSWER_WITHIN_MS, 'no answer')]);
  console.log(`Session and settings after "${title}": ${answer}`);
}
