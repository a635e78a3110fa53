import { expect } from '@playwright/test';
import { PNG } from 'pngjs';
import { bundlePage } from '../../lab/bundling/page.ts';
import { xdotool } from '../../lab/system/desktop.ts';
import { expectLight, expectOverlay, OFTEN } from '../extension/pixels.ts';
import { BLOCK_LAYOUTS, blockPage, walkBlocks } from './block-layouts.ts';
import { expectTrue, parkMouse, pointAt } from './scenarios.ts';

const STYLE = `<style>body { margin: 0; background: #fff; color: #eee } header { position: sticky; top: 0; height: 60px; background: #fff }
  pre { margin: 0 0 30px 15%; width: 50%; height: 80px } dialog { padding: 40px 0; width: 400px } ::backdrop { background: none }</style>`;
const blocksOf = (name, count) =>
  Array.from({ length: count }, (_, at) => `<pre id="${name}${at}"></pre>`).join('');
/** A deck that answers to the arrow keys alone. */
const DECK = `<section>${blocksOf('a', 2)}</section><section hidden style="padding-top: 200px">${blocksOf('b', 2)}</section>
  <p style="position: fixed; bottom: 0">A deck</p>
  <script>addEventListener('keydown', ({ key }) => /Right|Left/.test(key) &&
    document.querySelectorAll('section').forEach((slide, at) => (slide.hidden = (at === 0) === (key === 'ArrowRight'))))</script>`;

const press = (...keys) => xdotool('key', '--delay', 60, ...keys);

/** The edges of what is left clear, in the page's pixels: left, top, right and bottom. */
async function litEdges(page) {
  const { width, height, data } = PNG.sync.read(Buffer.from(await page.screenshot({ caret: 'initial' })));
  const scale = width / (await page.evaluate('innerWidth'));
  let edges = [Infinity, Infinity, 0, 0];
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width - 24 * scale; x++)
      if (data[(y * width + x) * 4 + 2] > 225)
        edges = [Math.min(edges[0], x), Math.min(edges[1], y), Math.max(edges[2], x + 1), y + 1];
  return edges.map((edge) => edge / scale);
}

/** The light's margin is 5 px. `top` is where something cuts the block off. */
function expectOn(page, id, top = 0) {
  const missPx = async () => {
    const lit = await litEdges(page);
    const box = await page.evaluate(`${id}.getBoundingClientRect().toJSON()`);
    const wanted = [box.left - 5, Math.max(box.top - 5, top), box.right + 5, box.bottom + 5];
    return Math.max(...wanted.map((edge, at) => Math.abs(edge - lit[at])));
  };
  return expect.poll(missPx, { ...OFTEN, message: `the light round ${id}` }).toBeLessThan(6);
}

async function openFitted(app, url) {
  parkMouse();
  await app.save({ 'effect/headlight/control/shape': 'fit', quality: 'full' });
  const page = await app.open(url);
  await app.toggle(page);
  await expectOverlay(page);
  await expectLight(page);
  return page;
}

export const FITTING_SCENARIOS = {
  async 'blocks are found and stepped through in order, however the page is built'({ app, site }) {
    const source = `import { PageBlocks } from './content/blocks/blocks.ts'; window.PageBlocks = PageBlocks;`;
    const script = `<script src="${site.file('text/javascript', await bundlePage({ source }))}"></script>`;
    const page = await app.open(site.page(''));
    for (const [name, { html, steps, near = {} }] of Object.entries(BLOCK_LAYOUTS)) {
      await page.goto(site.page(blockPage(html) + script));
      const found = JSON.parse(await page.evaluate(`(${walkBlocks})(${JSON.stringify(Object.keys(near))})`));
      expect.soft(found, name).toEqual({ steps, back: steps, near });
    }
  },

  async 'the light fits the block pointed at, rides under a bar, keeps its pin, steps on and enters a dialog'({
    app,
    site,
  }) {
    const html = `${STYLE}<header></header>${blocksOf('a', 30)}<dialog id="box">${blocksOf('b', 1)}</dialog>`;
    const page = await openFitted(app, site.page(html));
    await page.mouse.move(300, 210, { steps: 2 });
    await expectOn(page, 'a1');
    press('alt+Return', 'ctrl+Down', 'ctrl+Up');
    await page.evaluate('scrollTo(0, 130)');
    await expectOn(page, 'a1', 60);
    await page.mouse.move(300, 400, { steps: 2 });
    press('ctrl+Down');
    await expectOn(page, 'a2');
    press('alt+Return', ...Array(8).fill('ctrl+Down'));
    await expectOn(page, 'a10');
    await page.evaluate('box.showModal()');
    await expectOn(page, 'b0');
  },

  async 'a key turns the slide, and the light finds a block on the next'({ app, site }) {
    const page = await openFitted(app, site.page(STYLE + DECK));
    await page.mouse.move(300, 30, { steps: 2 });
    await expectOn(page, 'a0');
    press('alt+Next');
    await expectOn(page, 'b0');
  },

  async 'the light follows a card that is dragged, into a frame too'({ app, site }) {
    const frame =
      '<iframe srcdoc="" style="position: fixed; border: 0; left: 60vw; top: 0; width: 40vw; height: 100vh"></iframe>';
    const card = `<div draggable="true" style="width: 40vw; height: 90vh" ondragstart="event.dataTransfer.setData('text/plain', 'card');
      event.dataTransfer.setDragImage(new Image(), 0, 0); window.isDragged = true"></div>`;
    await app.save({ 'effect/headlight/control/size': 0.3, 'effect/headlight/control/follow': 'pointer' });
    const page = await app.lightUp(site.page(`<body ondragover="event.stopPropagation()">${card}${frame}`));
    pointAt(0.1, 0.5);
    xdotool('mousedown', 1);
    try {
      for (const across of [0.15, 0.2]) pointAt(across, 0.5);
      await expectTrue(page, 'window.isDragged');
      for (const across of [0.5, 0.8]) {
        pointAt(across, 0.5);
        await expectLight(page, ({ x }) => Math.abs(x - across) < 0.06, `the light at ${across}`);
      }
    } finally {
      xdotool('mouseup', 1);
      parkMouse();
    }
  },
};
