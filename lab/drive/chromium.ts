// Drives the built extension in a Chromium with a real window, for the tests and the benchmark.
import { type ChildProcess, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  type Browser,
  type BrowserContext,
  type CDPSession,
  type ConnectOverCDPTransport,
  chromium,
  type Page,
} from '@playwright/test';
import type { Sensor } from '../../src/protocol/capture.ts';
import { xdotool } from '../system/desktop.ts';
import { SOFTWARE_WEBGL_FLAGS } from '../system/headless.ts';
import { requireMesa, requireProgram } from '../system/programs.ts';
import { until } from '../system/until.ts';
import { resultOf, Target } from './devtools.ts';
import { adopt, pipeTransport } from './pipe.ts';
import { expandShorthand } from './shorthand.ts';

export interface ChromiumOptions {
  extension: string;
  profile: string;
  /** Allowed in the profile beforehand, as if the user had done it. Other sensors get the real prompt. */
  granted?: Sensor[];
  /** A .y4m and a .wav that the fake devices play in a loop. */
  camera?: string;
  microphone?: string;
  window?: { width: number; height: number };
  /** The GPU compositor, a wide-gamut screen and a fractional scale, in place of the cheapest way to draw. */
  isLaptop?: boolean;
  flags?: string[];
}

const QUIET_FLAGS = [
  '--no-first-run',
  '--no-default-browser-check',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--password-store=basic',
  // Keys are not held back until a page's first frame.
  '--allow-pre-commit-input',
  // These start pages and processes ahead of time, which doubles the cost of starting it.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI,SpareRendererForSitePerProcess',
  // Hides the bar that warns of these flags.
  '--test-type',
];

/** Under Xvfb, Mesa stands in for the GPU. */
const LAPTOP_FLAGS = [
  '--ignore-gpu-blocklist',
  '--use-angle=gl',
  '--force-color-profile=display-p3-d65',
  '--force-device-scale-factor=1.25',
];

/** An unpacked extension's id comes from its path. */
export function originOf(path: string): string {
  const hex = createHash('sha256').update(realpathSync(path)).digest('hex').slice(0, 32);
  return `chrome-extension://${[...hex].map((digit) => String.fromCharCode(97 + Number.parseInt(digit, 16))).join('')}`;
}

function prepareProfile({ profile, granted = [] }: ChromiumOptions, origin: string): void {
  if (existsSync(join(profile, 'Default'))) return;
  const allowed = granted.map((sensor) => [
    sensor === 'camera' ? 'media_stream_camera' : 'media_stream_mic',
    { [`${origin}/,*`]: { setting: 1 } },
  ]);
  mkdirSync(join(profile, 'Default'), { recursive: true });
  const preferences = {
    profile: { content_settings: { exceptions: Object.fromEntries(allowed) } },
    extensions: { ui: { developer_mode: true } },
  };
  writeFileSync(join(profile, 'Default/Preferences'), JSON.stringify(preferences));
}

export class Chromium {
  private constructor(
    readonly origin: string,
    readonly browser: Browser,
    readonly context: BrowserContext,
    readonly devtools: CDPSession,
    private readonly process: ChildProcess,
    private readonly transport: ConnectOverCDPTransport,
  ) {}

  static async launch(options: ChromiumOptions): Promise<Chromium> {
    const { extension, profile, camera, microphone, window = { width: 960, height: 720 } } = options;
    const origin = originOf(extension);
    prepareProfile(options, origin);
    if (options.isLaptop) requireMesa();
    const args = [
      ...QUIET_FLAGS,
      ...(options.isLaptop ? LAPTOP_FLAGS : [...SOFTWARE_WEBGL_FLAGS, '--use-angle=swiftshader']),
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      `--user-data-dir=${profile}`,
      `--load-extension=${extension}`,
      '--remote-debugging-pipe',
      '--window-position=0,0',
      `--window-size=${window.width},${window.height}`,
      '--use-fake-device-for-media-stream',
      ...(camera ? [`--use-file-for-fake-video-capture=${camera}`] : []),
      ...(microphone ? [`--use-file-for-fake-audio-capture=${microphone}`] : []),
      ...(options.flags ?? []),
      'about:blank',
    ];
    const child = spawn(requireProgram('chromium'), args, {
      stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
    });
    const transport = pipeTransport(child);
    const browser = await chromium.connectOverCDP(transport, { noDefaults: true });
    return new Chromium(
      origin,
      browser,
      browser.contexts()[0] as BrowserContext,
      await browser.newBrowserCDPSession(),
      child,
      transport,
    );
  }

  /** The extension's page of that name, once there is one. */
  ownPage(name: string): Promise<Page> {
    return until(`${name} to open`, () =>
      this.context.pages().findLast((page) => page.url().startsWith(`${this.origin}/${name}`)),
    );
  }

  async open(url: string): Promise<Page> {
    const page = await this.context.newPage();
    await page.goto(url);
    await page.bringToFront();
    return page;
  }

  /** Opens the real toolbar popup, by its shortcut. */
  async popup(): Promise<Page> {
    this.press('alt+shift+l');
    const isDrawn = (target: Target): Promise<boolean> =>
      target.evaluate('Boolean(document.querySelector("main"))');
    await until('the popup to be drawn', () => this.inTarget('popup.html', isDrawn));
    adopt(this.transport, (await this.targetId('popup.html')) ?? '');
    return this.ownPage('popup.html');
  }

  /** Real keys, so the browser grants activeTab as it does for a user. */
  press(keys: string): void {
    xdotool('key', '--delay', 0, keys);
  }

  async targetId(file: string, origin = this.origin): Promise<string | undefined> {
    const { targetInfos } = await this.devtools.send('Target.getTargets');
    return targetInfos.find(({ url }) => url === `${origin}/${file}`)?.targetId;
  }

  async inTarget<Value>(
    file: string,
    use: (target: Target) => Promise<Value>,
    origin = this.origin,
  ): Promise<Value> {
    const target = await Target.attach(
      this.devtools,
      await until(`${file} to run`, () => this.targetId(file, origin)),
    );
    return use(target).finally(() => target.detach());
  }

  inBackground<Value>(expression: string): Promise<Value> {
    return this.inTarget('background.js', (worker) => worker.evaluate<Value>(expression));
  }

  async #inWorld<Value>(
    page: Page,
    origin: string,
    use: (devtools: CDPSession, contextId: number) => Promise<Value>,
  ): Promise<Value> {
    const devtools = await this.context.newCDPSession(page);
    const { frameTree } = await devtools.send('Page.getFrameTree');
    let contextId: number | undefined;
    devtools.on('Runtime.executionContextCreated', ({ context }) => {
      // The page's frames may have such a world too.
      if (context.origin === origin && context.auxData?.frameId === frameTree.frame.id)
        contextId ??= context.id;
    });
    try {
      await devtools.send('Runtime.enable');
      if (contextId === undefined) throw new Error('The extension has run no script in this page.');
      return await use(devtools, contextId);
    } finally {
      await devtools.detach();
    }
  }

  /** Evaluates in an extension's own world within a page, as its content script would. */
  inContentScript<Value>(page: Page, expression: string, origin = this.origin): Promise<Value> {
    return this.#inWorld(page, origin, async (devtools, contextId) =>
      resultOf<Value>(
        await devtools.send('Runtime.evaluate', {
          expression,
          contextId,
          awaitPromise: true,
          returnByValue: true,
        }),
      ),
    );
  }

  /** The WebGL contexts that the extension holds in a page, found by walking its heap. */
  liveContexts(page: Page): Promise<number> {
    return this.#inWorld(page, this.origin, async (devtools, contextId) => {
      const { result } = await devtools.send('Runtime.evaluate', {
        expression: 'WebGL2RenderingContext.prototype',
        contextId,
      });
      const { objects } = await devtools.send('Runtime.queryObjects', {
        prototypeObjectId: result.objectId ?? '',
      });
      const functionDeclaration = 'function () { return this.filter((gl) => !gl.isContextLost()).length; }';
      return resultOf<number>(
        await devtools.send('Runtime.callFunctionOn', {
          objectId: objects.objectId,
          functionDeclaration,
          returnByValue: true,
        }),
      );
    });
  }

  async save(settings: Record<string, unknown>): Promise<void> {
    const keys = await expandShorthand(settings, () => this.inBackground('chrome.storage.local.get()'));
    await this.inBackground(`chrome.storage.local.set(${JSON.stringify(keys)})`);
  }

  async close(): Promise<void> {
    const exited = this.process.exitCode === null ? once(this.process, 'exit') : undefined;
    const timer = setTimeout(() => this.process.kill('SIGKILL'), 10_000);
    this.devtools.send('Browser.close').catch(() => undefined);
    await exited;
    clearTimeout(timer);
  }
}
