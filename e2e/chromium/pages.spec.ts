import { PNG } from 'pngjs';
import { expect, shareBrowser, test } from '../extension/chromium.ts';
import {
  FORM_PAGE,
  HARD_PAGES,
  HOSTILE_PAGE,
  PDF_FILE,
  SANDBOXED,
  SVG_FILE,
} from '../extension/hard-pages.ts';
import { isLive } from '../extension/mishaps.ts';
import {
  countHosts,
  expectLight,
  expectLightWithPointer,
  expectNoOverlay,
  inked,
  OFTEN,
} from '../extension/pixels.ts';

const app = shareBrowser();

for (const [name, { html, ready }] of Object.entries(HARD_PAGES)) {
  test(`the overlay stays on top and transparent with ${name}`, async ({ site }) => {
    const page = await app().lightUp(site.page(html));
    if (ready) {
      await page.mouse.click(500, 400);
      await expect.poll(() => page.evaluate(ready), OFTEN).toBe(true);
    }
    await expectLightWithPointer(page, [230, 300], ({ x }) => x < 0.33);
    expect(await countHosts(page)).toBe(1);
  });
}

test('clicks, focus, typing, selection, scrolling and Escape pass through, and nothing shifts', async ({
  site,
}) => {
  const page = await app().open(site.page(FORM_PAGE));
  const layout = () =>
    page.evaluate(() =>
      ['scrollWidth', 'scrollHeight', 'clientWidth', 'clientHeight'].map(
        (key) => document.documentElement[key],
      ),
    );
  const before = await layout();
  await page.mouse.click(100, 130);
  await app().toggle(page);
  await expectLight(page);
  expect(await layout()).toEqual(before);
  await page.keyboard.type('still focused');
  await expect(page.locator('input')).toHaveValue('still focused');
  await page.mouse.click(100, 40);
  await expect(page.locator('button')).toHaveText('Clicked');
  await page.mouse.dblclick(60, 218);
  expect(await page.evaluate(() => String(getSelection()))).toBe('Selectable');
  await page.evaluate('box.showModal()');
  await page.keyboard.press('Escape');
  await expect(page.locator('dialog')).toBeHidden();
  await page.mouse.wheel(0, 400);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(300);
});

test('the canvas follows zoom, resizing and the pixel ratio, and does not print', async ({ site }) => {
  await app().save({ quality: 'full' });
  const page = await app().lightUp(site.page());
  const misfit = async () => {
    const [width, height] = await app().onCanvas(page, 'function () { return [this.width, this.height]; }');
    return page.evaluate(
      ([w, h]) => Math.abs(w - innerWidth * devicePixelRatio) + Math.abs(h - innerHeight * devicePixelRatio),
      [width, height],
    );
  };
  const pixelRatio = () => page.evaluate(() => devicePixelRatio);
  const unzoomed = await pixelRatio();
  await app().press(page, 'ctrl+minus');
  await expect.poll(pixelRatio).toBeLessThan(unzoomed);
  await expect.poll(misfit).toBeLessThan(3);
  await app().press(page, 'ctrl+0');
  await expect.poll(pixelRatio).toBe(unzoomed);

  await page.emulateMedia({ media: 'print' });
  await expect.poll(() => inked(page), OFTEN).toBe(0);
  await page.emulateMedia({ media: 'screen' });
  await expectLight(page);

  const devtools = await page.context().newCDPSession(page);
  for (const deviceScaleFactor of [1, 2]) {
    await devtools.send('Emulation.setDeviceMetricsOverride', {
      width: 500,
      height: 400,
      deviceScaleFactor,
      mobile: false,
    });
    await expect.poll(() => page.evaluate(() => innerWidth * devicePixelRatio)).toBe(500 * deviceScaleFactor);
    await expect.poll(misfit).toBeLessThan(3);
  }
});

test('it follows reloads and links within a site, and says so when a link leaves it', async ({ site }) => {
  const page = await app().lightUp(site.page());
  await page.reload();
  await expectLight(page);
  await page.evaluate(() => history.pushState({}, '', '#moved'));
  await page.goto(site.page());
  await expectLight(page);
  await expect.poll(() => app().badge()).toBe('ON');
  expect(await countHosts(page)).toBe(1);

  await page.goto(site.elsewhere(site.page()));
  await expect.poll(() => app().badge()).toBe('!');
  const popup = await app().popup();
  await expect(popup.getByRole('alert')).toContainText('stopped when this tab loaded a new page');
  await expect(popup.getByRole('switch', { name: 'Overlay on this tab' })).not.toBeChecked();
  expect(await countHosts(page)).toBe(0);
});

test('a page from the back-forward cache has the overlay only if the tab still does', async ({ site }) => {
  const page = await app().lightUp(
    site.page(
      '<script>addEventListener("pageshow", (event) => { document.title = event.persisted })</script>',
    ),
  );
  // Playwright loses its hold on a page that comes back from the cache, so this talks to the tab directly.
  const devtools = await page.context().newCDPSession(page);
  const evaluate = async (expression) =>
    (await devtools.send('Runtime.evaluate', { expression })).result.value;
  const tab = {
    evaluate,
    screenshot: async () => Buffer.from((await devtools.send('Page.captureScreenshot')).data, 'base64'),
  };
  const go = async (step, title) => {
    await evaluate(step);
    await expect.poll(() => evaluate('document.title').catch(() => ''), OFTEN).toBe(title);
  };
  await go(`location.href = '${site.page()}'`, 'Test page');
  await expectLight(tab);
  await go('history.back()', 'true');
  await expectLight(tab);
  await go('history.forward()', 'Test page');
  await expectLight(tab);
  app().chromium.press('alt+shift+h');
  await expectNoOverlay(tab);
  await go('history.back()', 'true');
  await expect.poll(() => app().inContentScript(page, `Symbol.for('headlight') in globalThis`)).toBe(false);
  expect(await countHosts(tab)).toBe(0);
});

test('a page that keeps removing the overlay is left alone, with a message', async ({ site }) => {
  const page = await app().open(site.page(HOSTILE_PAGE));
  await app().toggle(page);
  await expect.poll(() => app().badge(), OFTEN).toBe('!');
  expect(await page.evaluate('removals')).toBeLessThan(20);
  await expect((await app().popup()).getByRole('alert')).toContainText('keeps removing the overlay');
});

test('image, XML, PDF and sandboxed tabs get the overlay, and an SVG tab gets a plain message', async ({
  site,
}) => {
  const white = new PNG({ width: 1600, height: 1000 });
  white.data.fill(255);
  await expectLight(await app().lightUp(site.file('image/png', PNG.sync.write(white))));
  await expectLight(await app().lightUp(site.file('text/xml', '<notes><note>One</note></notes>')));
  await expectLight(await app().lightUp(site.file('application/pdf', PDF_FILE)));
  await expectLight(await app().lightUp(site.page('', SANDBOXED)));

  await app().toggle(await app().open(site.file('image/svg+xml', SVG_FILE)));
  await expect.poll(() => app().badge(), OFTEN).toBe('!');
  await expect((await app().popup()).getByRole('alert')).toContainText('not a web page');
});

test('a lost WebGL context is restored, and repeated losses end with a message', async ({ site }) => {
  const page = await app().lightUp(site.page());
  const lose = () =>
    app().onCanvas(
      page,
      `function () { this.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext(); }`,
    );
  for (let loss = 0; loss < 3; loss++) {
    await expectLight(page);
    await lose();
    await expect
      .poll(() => app().onCanvas(page, `function () { return ${isLive('this')}; }`), OFTEN)
      .toBe(true);
  }
  await expectLight(page);
  await lose();
  await expect.poll(() => app().badge(), OFTEN).toBe('!');
  await expectNoOverlay(page);
  await expect((await app().popup()).getByRole('alert')).toContainText('graphics driver kept resetting');
});

test('the stage recovers from a lost WebGL context by the same rules', async () => {
  const stage = await app().open(`${app().chromium.origin}/stage.html`);
  // Each recovery makes a new canvas, so the one that was lost is marked.
  const fresh = stage.locator('main canvas:not([data-lost])').first();
  for (let loss = 0; loss < 4; loss++) {
    await fresh.evaluate((canvas) => {
      canvas.dataset.lost = '';
      canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext();
    });
  }
  await expect(stage.getByText('graphics driver kept resetting')).toBeVisible();
  await expect(stage.locator('main canvas')).toHaveCount(0);
});
