import { expect } from '@playwright/test';
import { PNG } from 'pngjs';
import { xdotool } from '../../lab/system/desktop.ts';
import { OFTEN } from '../extension/pixels.ts';
import { expectTrue } from './scenarios.ts';

const STYLE = '<style>body { margin: 0; background: #fff; color: #ccc } iframe { border: 0 }</style>';
const at = (left, top, width, height) =>
  `position: absolute; left: ${left}px; top: ${top}px; width: ${width}px; height: ${height}px`;
/** Its listeners come before the extension's, and so hear all that a page can. The pointer's coming over the overlay is left out. */
const LISTENER = `<script>heard = []; presses = 0; addEventListener('keydown', () => presses++, true);
  for (const type of ['pointerover', 'pointermove', 'pointerdown', 'mousedown', 'click', 'contextmenu', 'selectstart'])
    addEventListener(type, (event) => (type === 'pointerover' && document.head.contains(event.target)) || setTimeout(() => heard.push(type + (event.defaultPrevented ? ' prevented' : ''))), true);
  </script>`;

/** By then a caption would have been painted, before the next field could take it away. */
const FRAMES_LATER = `(async () => { for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame) })()`;

const COLOURS = {
  ink: (r, g, b) => r > 220 && g < 130 && b > 70 && b < 160,
  amber: (r, g, b) => r > 200 && g > 150 && g < 215 && b < 140,
  blue: (r, g, b) => r < 150 && g > 160 && b > 200,
};

/** The middle of what has that colour below the palette, in CSS pixels. Undefined where nothing has. */
async function placeOf(page, colour) {
  const { width, height, data } = PNG.sync.read(Buffer.from(await page.screenshot({ caret: 'initial' })));
  const scale = (await page.evaluate('innerWidth')) / width;
  const [xs, ys] = [[], []];
  for (let pixel = Math.ceil(90 / scale) * width; pixel < width * height; pixel++) {
    if (!COLOURS[colour](...data.subarray(pixel * 4, pixel * 4 + 3))) continue;
    xs.push((pixel % width) * scale);
    ys.push(Math.floor(pixel / width) * scale);
  }
  const middle = (all) => (Math.min(...all) + Math.max(...all)) / 2;
  return xs.length > 0 ? [middle(xs), middle(ys)] : undefined;
}

/** With no `place`, expects none of that colour. `act` is done again each time, since a mark soon goes. */
async function expectMark(page, colour, place, act = () => {}) {
  const isThere = async () => {
    await act();
    const found = await placeOf(page, colour);
    return (place ? found && Math.hypot(found[0] - place[0], found[1] - place[1]) < 8 : !found) || found;
  };
  await expect.poll(isThere, { ...OFTEN, message: `${colour} at ${place}` }).toBe(true);
}

const inOverlay = (app, page, source) =>
  app.chromium ? app.inContentScript(page, `(${source})()`) : app.inContentScript(source);

async function openMarked(app, url, controls = {}) {
  const keys = Object.entries(controls).map(([id, value]) => [`effect/marks/control/${id}`, value]);
  await app.save({ effect: 'marks', ...Object.fromEntries(keys) });
  const page = await app.lightUp(url);
  const planes = `() => { const host = document.querySelector('[data-headlight]');
    return (host.openOrClosedShadowRoot ?? chrome.dom.openOrClosedShadowRoot(host)).querySelectorAll('canvas').length; }`;
  await expect.poll(() => inOverlay(app, page, planes), OFTEN).toBeGreaterThan(1);
  return page;
}

async function drag(page, [x, y], [toX, toY]) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(toX, toY, { steps: 2 });
  await page.mouse.up();
}

async function holding(page, key, act) {
  await page.keyboard.down(key);
  await act();
  await page.keyboard.up(key);
}

const chord = (page, modifier, key) => holding(page, modifier, () => page.keyboard.press(key));

export const MARKS_SCENARIOS = {
  async 'clicks ripple, in a frame too, and reach the page as they were'({ app, site }) {
    // An open menu would take the next test's keys.
    const frame = site.page('<script>oncontextmenu = () => false</script>');
    const page = await openMarked(
      app,
      site.page(`${STYLE}${LISTENER}<iframe src="${frame}" style="${at(400, 150, 300, 200)}"></iframe>`),
    );
    await expectMark(page, 'amber', [200, 250], () => page.mouse.click(200, 250));
    await expectTrue(page, `heard.includes('click') && !heard.join().includes('prevented')`);
    await expectMark(page, 'blue', [550, 250], () => page.mouse.click(550, 250, { button: 'right' }));
    await expectMark(page, 'blue');
  },

  async 'shortcuts are captioned and counted, and nothing that is typed or secret is'({ app, site }) {
    const frame = site.page('<body onkeydown="return !event.ctrlKey"><input type=password>');
    const page = await openMarked(
      app,
      site.page(`${STYLE}<input id=plain><input id=shown type=password><input id=code autocomplete=one-time-code>
        <input id=dots style="-webkit-text-security: disc"><div id=vault></div><canvas id=remote tabindex=0></canvas>
        <iframe src="${frame}"></iframe>
        <script>const locked = vault.attachShadow({ mode: 'closed' }).appendChild(document.createElement('input'));
        locked.type = 'password'; onkeydown = (event) => !event.ctrlKey || event.shiftKey</script>`),
    );
    const spy = `() => { const { prototype } = CanvasRenderingContext2D, { fillText } = prototype;
      globalThis.written = new Set();
      prototype.fillText = function (text, x, y) { if (text) written.add(text); fillText.call(this, text, x, y); }; }`;
    await inOverlay(app, page, spy);
    const written = async () => (await inOverlay(app, page, '() => [...written]')).sort();

    await page.keyboard.type('a B');
    await page.evaluate(FRAMES_LATER);
    await page.evaluate(
      `shown.type = 'text'; dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape' }))`,
    );
    const secrets = [
      'shown',
      'code',
      'dots',
      'locked',
      `frames[0].document.querySelector('input')`,
      'remote',
    ];
    for (const field of secrets) {
      await page.evaluate(`${field}.focus()`);
      await page.keyboard.press('Escape');
      if (field !== 'remote') await chord(page, 'Control', 'e');
      await page.evaluate(FRAMES_LATER);
    }
    await page.evaluate('plain.focus()');
    await page.keyboard.type('c D');
    await page.keyboard.press('Backspace');
    await chord(page, 'Control', 'b');
    await expect.poll(written, OFTEN).toEqual(['B', 'Ctrl']);
    const afterRepeat = async () => {
      await chord(page, 'Control', 'b');
      return written();
    };
    await expect.poll(afterRepeat, OFTEN).toContain('×2');
    expect(await page.evaluate('plain.value')).toBe('c ');
  },

  async 'while the ink key is held the pointer draws and the page hears nothing of it, and then all of it'({
    app,
    site,
  }) {
    const elsewhere = site.elsewhere(
      site.page(`<body onpointerdown="parent.postMessage('frame', '*')" style="height: 99vh">`),
    );
    const page = await openMarked(
      app,
      site.page(`${STYLE}${LISTENER}<input id=field autofocus><p style="${at(100, 180, 250, 40)}">Words that could be selected</p>
        <iframe src="${elsewhere}" style="${at(400, 150, 300, 200)}"></iframe><div style="height: 1px"><dialog id=box>A dialog</dialog></div><div style="height: 90vh"></div>
        <script>onmessage = ({ data }) => heard.push(data); box.onclick = () => heard.push('dialog')</script>`),
      { stays: true },
    );
    await page.evaluate('field.focus()');
    await holding(page, 'F2', async () => {
      await page.mouse.move(100, 205);
      await page.mouse.down();
      // A repeat in mid-stroke, which is not marked as one.
      xdotool('keydown', 'F2');
      await expectTrue(page, 'presses > 1');
      await page.mouse.move(300, 205);
      await page.mouse.up();
      await expectMark(page, 'ink', [200, 205]);
      await page.mouse.click(200, 300, { button: 'right' });
      await expectMark(page, 'ink');
      await page.keyboard.press('3');
      await drag(page, [450, 200], [650, 300]);
      await expectMark(page, 'ink', [550, 250]);
      expect(await page.evaluate('JSON.stringify([heard, document.activeElement.id, field.value])')).toBe(
        '[[],"field",""]',
      );
      xdotool('keyup', 'F2');
      const afterClick = () => page.mouse.click(200, 400).then(() => page.evaluate('heard.join()'));
      await expect.poll(afterClick, OFTEN).toContain('click');
    }).finally(() => xdotool('keyup', 'F2'));

    await page.evaluate('box.showModal()');
    const [x, y] = JSON.parse(await page.evaluate('JSON.stringify([innerWidth / 2, innerHeight / 2])'));
    await holding(page, 'F2', async () => {
      await page.keyboard.press('x');
      await page.keyboard.press('1');
      await drag(page, [x - 20, y], [x + 20, y]);
      await expectMark(page, 'ink', [x, y]);
    });
    expect(await page.evaluate(`heard.includes('dialog')`)).toBe(false);

    // A key whose release is never heard.
    await page.keyboard.down('F2');
    await page.keyboard.press('Escape');
    await page.mouse.click(x, y);
    await expectTrue(page, `heard.includes('dialog')`);
    await page.keyboard.up('F2');
    await page.evaluate('box.close()');
    await expectMark(page, 'ink');

    await app.save({ 'effect/marks/control/ink': false });
    await page.evaluate(`onkeydown = ({ key }) => { heard.push(key); }`);
    const afterKey = () => page.keyboard.press('F2').then(() => page.evaluate('heard.join()'));
    await expect.poll(afterKey, OFTEN).toContain('F2');
  },

  async 'ink moves with what it was drawn on, and goes with its slide'({ app, site }) {
    await app.save({ readingKeys: { ink: 'F8' } });
    const page = await openMarked(
      app,
      site.page(`${STYLE}<main style="height: 3000px"></main>
        <div id=list style="${at(300, 150, 200, 300)}; overflow: auto"><p style="height: 900px"></div>
        <div style="${at(520, 150, 200, 300)}; overflow: hidden"><div id=map style="position: absolute; pointer-events: none">
          <div style="${at(-200, -200, 600, 700)}"></div></div></div>
        <div id=deck style="${at(740, 150, 160, 300)}"><h1>One</h1></div>
        <nav style="${at(0, 480, 280, 60)}; position: fixed"></nav>`),
      { stays: true },
    );
    const cases = [
      [[100, 300], 'scrollTo(0, 100)', [100, 200]],
      [[100, 510], 'scrollTo(0, 0)', [100, 510]],
      [[400, 300], 'list.scrollTop = 80', [400, 220]],
      [[400, 300], 'list.scrollTop = 400', undefined],
      [[620, 300], `map.style.transform = 'translate(30px, -60px)'`, [650, 240]],
      [[820, 400], `deck.innerHTML = '<h1>Second</h1>'`, undefined],
    ];
    for (const [[x, y], change, after] of cases) {
      const draw = async () => {
        await page.keyboard.press('x');
        await drag(page, [x - 30, y], [x + 30, y]);
      };
      await holding(page, 'F8', draw);
      await expectMark(page, 'ink', [x, y]);
      await page.evaluate(change);
      await expectMark(page, 'ink', after);
    }
  },
};
