import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { SHIPPED_ART_FOLDER } from '../../src/effects/shipped-art.ts';
import { bundlePage } from '../bundling/page.ts';
import { serveDemo } from '../system/demo-server.ts';
import { inProject } from '../system/paths.ts';
import type {} from './page.ts';
import type { Act, Setup } from './script.ts';

/** The source of an effect's shipped art, by the names of its files. */
function shippedArtSource(id: string): string {
  const folder = inProject('src/effects', id, SHIPPED_ART_FOLDER);
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return JSON.stringify(
    Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), 'base64')])),
  );
}

async function bundleStage(ids: readonly string[]): Promise<string> {
  const missing = ids.find((id) => !existsSync(inProject('src/effects', id, 'scene.ts')));
  if (missing) throw new Error(`There is no effect "${missing}" in src/effects.`);
  const imports = ids.map(
    (id, index) => `import * as d${index} from './src/effects/${id}/description.ts';
      import { createScene as s${index} } from './src/effects/${id}/scene.ts';`,
  );
  const effects = ids.map(
    (id, index) =>
      `'${id}': { description: Object.values(d${index}).find((d) => d.id === '${id}'), createScene: s${index}, files: ${shippedArtSource(id)} }`,
  );
  const contents = `import { Stage } from './lab/effects/page.ts'; ${imports.join('')}
    globalThis.stage = new Stage({ ${effects.join()} });`;
  return bundlePage({ source: contents });
}

/** Loads the demo page with a `stage` that can play the given effects. Returns the errors logged, as they come. */
export async function openStage(page: Page, ids: readonly string[]): Promise<string[]> {
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => {
    const isFault = message.type() === 'error' || /^THREE\.|GL_INVALID|INVALID_/.test(message.text());
    if (isFault) errors.push(message.text());
  });
  const [script, server] = await Promise.all([bundleStage(ids), serveDemo()]);
  page.once('close', server.close);
  await page.goto(server.origin);
  await page.addScriptTag({ content: script });
  return errors;
}

/** Starts an effect afresh and plays the acts, leaving the last frame on the page. */
export async function perform(page: Page, id: string, setup: Setup = {}, ...acts: Act[]): Promise<void> {
  await page.evaluate(
    async (call) => {
      await stage.show(call.id, call.setup);
      for (const act of call.acts) stage.play(act);
    },
    { id, setup, acts: acts.length > 0 ? acts : [{}] },
  );
}
