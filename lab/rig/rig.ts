// The browser, page and fake sensors that every measurement shares.

import { existsSync, mkdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Page } from '@playwright/test';
import { RUNTIME_KEY } from '../../content/runtime.ts';
import { builtInEffect } from '../../src/effects/catalog.ts';
import type { Session } from '../../src/settings/session.ts';
import { bundlePage } from '../bundling/page.ts';
import { Chromium } from '../drive/chromium.ts';
import { shownBy } from '../drive/shorthand.ts';
import { type Place, writeFaceClip } from '../media/face.ts';
import { SOUNDS, writeSound } from '../media/sounds.ts';
import { runCommand } from '../system/commands.ts';
import { until } from '../system/until.ts';
import type { Tally } from './probe.ts';

export const VIEWPORT = { width: 1280, height: 720 };
export const CAMERA_FPS = 30;
export const SHORTCUTS = { headlight: 'alt+shift+h', bare: 'alt+shift+y' };

/** The overlay shows only effects that it knows, so a stand-in borrows one's id until the page is closed. */
const STAND_IN = 'ribbon';

export type Report = (line: Record<string, unknown>) => void;

export function round(value: number, digits = 2): number {
  return Number(value.toFixed(digits));
}

export function percentile(values: readonly number[], share: number): number {
  return (
    values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))] ??
    Number.NaN
  );
}

function bundle(file: string): Promise<string> {
  return bundlePage({ file }, { minify: true });
}

async function writeBareExtension(folder: string): Promise<void> {
  const manifest = {
    manifest_version: 3,
    name: 'Bare three.js',
    version: '1',
    permissions: ['activeTab', 'scripting'],
    background: { service_worker: 'worker.js' },
    commands: { draw: { suggested_key: 'Alt+Shift+Y', description: 'Draw' } },
  };
  const worker = `chrome.commands.onCommand.addListener((_, tab) => chrome.scripting.executeScript({ target: { tabId: tab.id }, files: ['bare.js'] }))`;
  mkdirSync(folder);
  writeFileSync(join(folder, 'manifest.json'), JSON.stringify(manifest));
  writeFileSync(join(folder, 'worker.js'), worker);
  writeFileSync(join(folder, 'bare.js'), await bundle('lab/rig/bare-three.ts'));
}

export class Rig {
  private constructor(
    readonly chromium: Chromium,
    readonly url: string,
    readonly bareFolder: string,
    private readonly cameraFile: string,
    private readonly probe: string,
  ) {}

  /** `extension` is a build to use in place of this project's, and `seated` is footage of someone in a quiet room. */
  static async start(
    folder: string,
    url: string,
    { isStill = false, extension: given = '', seated = '' } = {},
  ): Promise<Rig> {
    mkdirSync(folder, { recursive: true });
    const [built, bare, camera, microphone] = ['chromium', 'bare', 'face.y4m', 'sound.wav'].map((name) =>
      join(folder, name),
    ) as [string, string, string, string];
    const extension = given || built;
    const sway = isStill ? 0 : 1;
    const at = (seconds: number): { x: number; y: number } => ({
      x: 0.5 + sway * 0.12 * Math.sin((seconds * Math.PI) / 2),
      y: 0.47 + sway * 0.05 * Math.sin(seconds * Math.PI),
    });
    await Promise.all([
      given || runCommand('build', '--out', folder),
      writeBareExtension(bare),
      seated
        ? symlinkSync(seated, camera)
        : writeFaceClip(camera, {
            seconds: isStill ? 1 : 4,
            fps: CAMERA_FPS,
            at,
            ...(isStill && { noise: 2 }),
          }),
    ]);
    writeSound(microphone, seated ? SOUNDS.quietRoom : isStill ? SOUNDS.silence : SOUNDS.music);
    const chromium = await Chromium.launch({
      extension,
      profile: join(folder, 'profile'),
      granted: ['camera', 'microphone'],
      camera,
      microphone,
      flags: [`--load-extension=${extension},${bare}`],
    });
    const welcome = await chromium.ownPage('welcome.html');
    const devtools = await chromium.context.newCDPSession(welcome);
    const { windowId, bounds } = await devtools.send('Browser.getWindowForTarget');
    const inner = await welcome.evaluate(() => ({ width: innerWidth, height: innerHeight }));
    const size = {
      width: (bounds.width ?? 0) + VIEWPORT.width - inner.width,
      height: (bounds.height ?? 0) + VIEWPORT.height - inner.height,
    };
    await devtools.send('Browser.setWindowBounds', { windowId, bounds: size });
    await welcome.waitForFunction(
      ({ width, height }) => innerWidth === width && innerHeight === height,
      VIEWPORT,
    );
    await welcome.close();
    return new Rig(chromium, url, bare, camera, await bundle('lab/rig/probe.ts'));
  }

  async press(page: Page, keys: string): Promise<void> {
    await page.waitForFunction(() => document.hasFocus());
    this.chromium.press(keys);
  }

  /** Gives an extension a world in the page, once its shortcut has been pressed there, and puts the probe in it. */
  async installProbe(page: Page, origin = this.chromium.origin, worker = 'background.js'): Promise<void> {
    await page.reload();
    const touch = `chrome.tabs.query({ active: true }).then(([tab]) => chrome.scripting.executeScript({ target: { tabId: tab.id }, func: () => 0 }))`;
    await this.chromium.inTarget(worker, (target) => target.evaluate(touch), origin);
    await this.chromium.inContentScript(page, this.probe, origin);
  }

  async toggle(page: Page, on: boolean): Promise<void> {
    await this.press(page, SHORTCUTS.headlight);
    await page.waitForFunction(
      (wanted) => Boolean(document.querySelector('[data-headlight]')) === wanted,
      on,
      { polling: 50 },
    );
  }

  /** A page that is ready for the overlay, with the probe waiting. */
  async probedPage(): Promise<Page> {
    const page = await this.chromium.open(this.url);
    await this.toggle(page, true);
    await this.toggle(page, false);
    await this.installProbe(page);
    return page;
  }

  private async session(): Promise<Session> {
    return (await this.chromium.inBackground<{ session: Session }>('chrome.storage.session.get()')).session;
  }

  /** Puts other footage of the same size and rate in the camera, which must be in use, while `act` runs. */
  async filming<Result>(footage: string, act: () => Promise<Result>): Promise<Result> {
    const usual = `${this.cameraFile}.usual`;
    const camera = (state: 'live' | 'off'): Promise<unknown> =>
      until(`the camera to be ${state}`, async () => (await this.session()).capture.camera.state === state);
    // The fake camera opens its file each time that it starts.
    const restart = async (change: () => void): Promise<void> => {
      await camera('live');
      await this.chromium.save({ camera: false });
      await camera('off');
      change();
      await this.chromium.save({ camera: true });
      await camera('live');
      await this.sensorsLive();
    };
    await restart(() => {
      renameSync(this.cameraFile, usual);
      symlinkSync(footage, this.cameraFile);
    });
    return act().finally(() => restart(() => renameSync(usual, this.cameraFile)));
  }

  /** The reading band takes the usual sway for a shift in the chair, so this keeps it moving while `act` runs. */
  async nodding<Result>(act: () => Promise<Result>): Promise<Result> {
    const footage = join(dirname(this.cameraFile), 'nodding.y4m');
    const at = (seconds: number): Place => {
      const down = Math.sin(seconds * Math.PI);
      return { x: 0.5, y: 0.47 + 0.01 * down, pitch: -0.22 * down };
    };
    if (!existsSync(footage)) await writeFaceClip(footage, { seconds: 2, fps: CAMERA_FPS, at });
    return this.filming(footage, act);
  }

  async sensorsLive(): Promise<void> {
    const { layers } = shownBy(await this.chromium.inBackground('chrome.storage.local.get()'));
    if (layers.every((id) => builtInEffect(id)?.uses.length === 0)) return;
    await until('the sensors', async () => {
      const session = await this.session();
      const isWanted = Object.values(session.tabs).some((tab) => tab.state === 'on' && tab.uses.length > 0);
      if (
        !isWanted &&
        Object.values(session.tabs).some((tab) => tab.state === 'on' && (tab.pageSound ?? tab.pageVideo))
      )
        return true;
      const states = [session.capture.camera.state, session.capture.microphone.state];
      return (
        states.includes('live') &&
        !states.includes('starting') &&
        (states[0] === 'off' || session.capture.engine)
      );
    });
  }

  measure(page: Page, seconds: number, finishes = false, countsDisplay = false): Promise<Tally> {
    return this.chromium.inContentScript(page, `measure(${seconds}, ${finishes}, ${countsDisplay})`);
  }

  /** The cores that all of the browser's processes keep busy while `act` runs. */
  async withCores<Result>(act: () => Promise<Result>): Promise<[Result, number]> {
    const read = async (): Promise<Map<number, number>> => {
      const { processInfo } = await this.chromium.devtools.send('SystemInfo.getProcessInfo');
      return new Map(processInfo.map(({ id, cpuTime }) => [id, cpuTime]));
    };
    const [before, startMs, result, after] = [await read(), performance.now(), await act(), await read()];
    const seconds = [...after].reduce((sum, [id, cpuTime]) => sum + cpuTime - (before.get(id) ?? 0), 0);
    return [result, (1000 * seconds) / (performance.now() - startMs)];
  }

  /** Puts a scene of the benchmark's own in an effect's place. `scene` is the source of a `createScene`. */
  async standIn(page: Page, uses: string[], scene: string): Promise<void> {
    const effect = `{ description: { id: '${STAND_IN}', uses: ${JSON.stringify(uses)}, controls: {} }, createScene: ${scene} }`;
    await this.chromium.inContentScript(
      page,
      `void globalThis[Symbol.for('${RUNTIME_KEY}')].makers.set('${STAND_IN}', () => (${effect}))`,
    );
    await this.show([STAND_IN]);
  }

  show(layers: readonly string[], more: Record<string, unknown> = {}): Promise<void> {
    return this.chromium.save({ effect: layers[0], layers: layers.slice(1), look: null, ...more });
  }
}
