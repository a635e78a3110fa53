import { expect } from '@playwright/test';
import { PNG } from 'pngjs';
import { expectOverlay, OFTEN } from '../extension/pixels.ts';

/** A shape is the same on every machine. A font's ink is not, and grows by more than the zoom as its edges sharpen. */
const SQUARE =
  '<table align=center cellspacing=0 cellpadding=0><tr><td bgcolor=#00c000 width=48 height=48></table>';

/** The side of the green square on the screen, from its area. A pixel counts if it is more green than white. */
async function sideOfSquare(page) {
  const { data } = PNG.sync.read(Buffer.from(await page.screenshot()));
  let area = 0;
  for (let at = 0; at < data.length; at += 4)
    if (data[at + 1] > Math.max(data[at], data[at + 2]) + 96) area++;
  return Math.sqrt(area);
}

const SIDE_PX = 20;
const square = (style = '') =>
  `<div style="width: ${SIDE_PX}px; height: ${SIDE_PX}px; background: #00c000; ${style}"></div>`;

async function withLens(app, url, controls = {}) {
  const settings = Object.entries({ follow: 'pointer', ...controls }).map(([name, value]) => [
    `effect/lens/control/${name}`,
    value,
  ]);
  await app.save({ effect: 'lens', ...Object.fromEntries(settings) });
  const page = await app.open(url);
  await app.toggle(page);
  await expectOverlay(page);
  return page;
}

/** Waits until a square of `sidePx` shows whole at that zoom. `act` runs before each look. */
async function expectZoom(page, zoom, message, act = () => {}, sidePx = SIDE_PX) {
  const ratio = await page.evaluate('devicePixelRatio');
  const error = async () => {
    await act();
    return Math.abs((await sideOfSquare(page)) / ratio / sidePx / zoom - 1);
  };
  await expect.poll(error, { ...OFTEN, message }).toBeLessThan(0.1);
}

const pointingAt = (page, x, y) => () => page.mouse.move(x + Math.random(), y);

/** What the body's image lacks. Each has its square's middle at 300, 200, once the page is scrolled by 500. */
const AT = 'left: 250px; top: 150px; margin: 0; padding: 40px; border: 0; background: #eee';
const LAID_OVER = {
  'a fixed bar': `<nav style="position: fixed; ${AT}">${square()}</nav>`,
  'a sticky bar': `<nav style="position: sticky; ${AT}; margin-left: 250px; width: 20px">${square()}</nav>`,
  'a menu that hangs from a bar': `<nav style="position: fixed; inset: 0 0 auto; height: 40px"><div style="position: absolute; ${AT}">${square()}</div></nav>`,
  'a box positioned against the page': `<main><div style="position: absolute; ${AT}; top: 650px">${square()}</div></main>`,
  'a very long page': `<main style="height: 90000px; padding: 690px 290px">${square()}</main>`,
  'a modal dialog': `<dialog style="${AT}">${square()}</dialog>`,
  'a dialog centred by a transform': `<dialog style="${AT}; left: 300px; top: 200px; transform: translate(-50%, -50%); line-height: 0">${square()}<b>.</b> <b>.</b></dialog>`,
  'a popover in a shadow root': `<p><template shadowrootmode="open"><div popover style="${AT}">${square()}</div></template></p>`,
  'a tooltip that takes no pointer': `<div style="position: fixed; pointer-events: none; ${AT}">${square()}</div>`,
};

export async function stepsAsideForOtherSitesFrame(app, site) {
  const framed = site.elsewhere(site.page(square('position: fixed; left: 20px; top: 90px')));
  const frame = `<iframe src="${framed}" style="position: absolute; left: 300px; top: 100px; border: 0; height: 200px"></iframe>`;
  const own = square('position: absolute; left: 100px; top: 400px');
  const page = await withLens(app, site.page(`<button id="before"></button>${frame}${own}`));
  await expectZoom(page, Math.sqrt(5), 'one enlarged and one plain', pointingAt(page, 110, 410));
  await expectZoom(page, Math.sqrt(2), 'beside the frame', pointingAt(page, 295, 200));
  await expectZoom(page, Math.sqrt(5), 'away from it', pointingAt(page, 110, 410));
  // The pointer is not heard inside the frame, so the focus takes the lens there.
  await page.evaluate('before.focus()');
  await page.keyboard.press('Tab');
  await expectZoom(page, Math.sqrt(2), 'over the frame');
}

export const LENS_SCENARIOS = {
  async 'the lens shows what lies over the page, and not the page behind it'({ app, site }) {
    const page = await withLens(app, site.page('<body style="margin: 0">'));
    for (const [name, html] of Object.entries(LAID_OVER)) {
      await page.evaluate(`{
        document.body.setHTMLUnsafe(${JSON.stringify(`${html}<article style="height: 3000px">${'Behind. '.repeat(2000)}</article>`)});
        scrollTo(0, 500);
        document.querySelector('dialog')?.showModal();
        document.querySelector('p')?.shadowRoot.firstChild.showPopover();
      }`);
      await expectZoom(page, 2, name, pointingAt(page, 300, 200));
    }
  },

  async 'each shape of lens shows the window’s corners whole'({ app, site }) {
    const page = await withLens(app, site.page(square('position: fixed')), { zoom: 3 });
    const [width, height] = [await page.evaluate('innerWidth'), await page.evaluate('innerHeight')];
    for (const [shape, inset, x, y] of [
      ['round', '0 auto auto 0', 9, 10],
      ['round', 'auto 0 0 auto', width - 10, height - 10],
      ['strip', 'auto auto 0 0', 9, height - 10],
    ]) {
      await app.save({ 'effect/lens/control/shape': shape });
      await page.evaluate(`document.querySelector('div').style.inset = '${inset}'`);
      await expectZoom(page, 3, `${shape}, at ${inset}`, pointingAt(page, x, y));
    }
  },

  async 'the lens goes with Tab and typing, and back to the pointer when that moves'({ app, site }) {
    const field = (place) => `<input style="position: fixed; ${place}; width: 40px; height: 40px">`;
    const style = '<style>input { all: unset; color: #00c000 } :focus { background: #00c000 }</style>';
    const page = await withLens(
      app,
      site.page(style + field('left: 30px; top: 30px') + field('right: 0; bottom: 0')),
    );
    const away = () => page.mouse.move(400 + 40 * Math.random(), 200);
    await page.evaluate(`document.querySelector('input').focus()`);
    await expectZoom(page, 2, 'the first field', () => page.keyboard.press('Home'), 40);
    await page.keyboard.press('Tab');
    await expectZoom(page, 2, 'the far field', undefined, 40);
    await expectZoom(page, 1, 'with the pointer', away, 40);
    await page.keyboard.type('a');
    await expectZoom(page, 2, 'typing', undefined, 40);
  },

  async 'the lens enlarges what is under the pointer, on a page that allows nothing'({ app, site }) {
    await app.save({ effect: 'lens' });
    const page = await app.open(site.strictPage(`${'<br>'.repeat(14)}${SQUARE}`));
    const [x, y] = JSON.parse(
      await page.evaluate(
        `JSON.stringify((({ x, y, width, height }) => [x + width / 2, y + height / 2])(document.querySelector('td').getBoundingClientRect()))`,
      ),
    );
    const plain = await sideOfSquare(page);
    await app.toggle(page);
    for (const zoom of [2, 3]) {
      await app.save({ 'effect/lens/control/zoom': zoom, 'effect/lens/control/follow': 'pointer' });
      const errorOfZoom = async () => {
        await page.mouse.move(x + Math.random(), y);
        return Math.abs((await sideOfSquare(page)) / plain - zoom);
      };
      await expect.poll(errorOfZoom, { ...OFTEN, message: `a zoom of ${zoom}` }).toBeLessThan(0.2);
    }
  },
};
