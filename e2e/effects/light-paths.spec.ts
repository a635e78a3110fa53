import { addModules } from './bundle.ts';
import { litPixels } from './light.ts';
import { expect, perform, test } from './stage.ts';

const BOX = { id: 0, x: 40, y: 100, width: 400, height: 120, radius: 0 };
const svg = (body, attributes = '') => `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${body}</svg>`;
const addImporter = (page) =>
  addModules(page, 'src/effects/light-paths/svg-import.ts', 'src/effects/light-paths/drawing.ts');

/** Each stroke's box as "left top right bottom", in hundredths of the drawing's longer side; or the error. */
function importSvg(page, text) {
  return page.evaluate((text) => {
    try {
      const drawing = decodeDrawing(svgToPaths(new TextEncoder().encode(text)));
      const { height } = measure(drawing);
      const boxes = [];
      for (let index = 0; index < drawing.length; index += 3) {
        const [x, y, stroke] = [drawing[index], height - drawing[index + 1], drawing[index + 2]];
        const [left, top, right, bottom] = boxes[stroke] ?? [x, y, x, y];
        boxes[stroke] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
      }
      return boxes.map((box) => box.map((side) => Math.round(side * 100)).join(' '));
    } catch (error) {
      return error.message;
    }
  }, text);
}

test('lights keep to an outline, run faster with sound, and take to the edge of a bare page', async ({
  page,
  open,
}) => {
  await open('light-paths');
  const fromEdge = ({ x, y }, box) =>
    Math.abs(Math.max(box.x - x, x - box.x - box.width, box.y - y, y - box.y - box.height));
  const lightsAfter = async (outlines, level) => {
    const setup = { outlines, controls: { lights: 0.1, tail: 60 } };
    await perform(page, 'light-paths', setup, { seconds: 0.5, sound: { level } });
    return litPixels(page, 200);
  };
  const headX = (lit) => Math.max(...lit.filter(({ y }) => y < 110).map(({ x }) => x)) - BOX.x;
  const [quiet, loud] = [await lightsAfter([BOX], 0), await lightsAfter([BOX], 1)];
  expect(Math.max(...quiet.map((pixel) => fromEdge(pixel, BOX)))).toBeLessThan(12);
  expect(headX(quiet)).toBeGreaterThan(15);
  expect(headX(loud)).toBeGreaterThan(headX(quiet) * 4);

  const bare = await lightsAfter([], 0);
  expect(bare.length).toBeGreaterThan(50);
  expect(
    Math.max(...bare.map((pixel) => fromEdge(pixel, { x: 0, y: 0, width: 480, height: 300 }))),
  ).toBeLessThan(24);
});

test('the last outline of a crowded page has its light too', async ({ page, open }) => {
  await open('light-paths');
  // The first 47 have three lights each, which fills the first batch.
  const crowd = Array.from({ length: 47 }, (_, id) => ({
    id,
    x: 12,
    y: 12,
    width: 300,
    height: 150,
    radius: 4,
  }));
  crowd.push({ id: 47, x: 418, y: 252, width: 44, height: 32, radius: 4 });
  await perform(page, 'light-paths', { outlines: crowd, controls: { lights: 1 } }, { seconds: 0.5, fps: 4 });
  expect((await litPixels(page, 60)).filter(({ x, y }) => x > 400 && y > 235).length).toBeGreaterThan(50);
});

test("the user's SVG is what is drawn, with nothing between its strokes, no script run and no request", async ({
  page,
  open,
}) => {
  await open('light-paths');
  // The studio is another page, with its own copy of three.
  const studio = await page.context().newPage();
  await studio.goto(page.url());
  await addImporter(studio);
  const requests = [];
  studio.on('request', (request) => requests.push(request.url()));
  const own = `${page.url()}lighthouse.svg`;
  const text = svg(
    `<script>globalThis.ran = true</script><style>@import "${own}?1";</style><image href="${own}?2"/>
    <use href="${own}?3#a"/><path d="M0 0H100M100 100H50"/>`,
    'onload="globalThis.ran = true"',
  );
  const bytes = await studio.evaluate((text) => [...svgToPaths(new TextEncoder().encode(text))], text);
  const controls = { mode: 'drawing', size: 2 / 3, across: 0.5, up: 0.5 };
  await perform(page, 'light-paths', { controls, art: { svg: bytes } });
  const lit = await litPixels(page, 60);
  const near = (row) => lit.filter(({ y }) => Math.abs(y - row) < 20);
  expect(near(50).length + near(250).length).toBe(lit.length);
  expect(Math.min(...near(50).map(({ x }) => x))).toBeLessThan(145);
  expect(Math.min(...near(250).map(({ x }) => x))).toBeGreaterThan(220);
  expect(await studio.evaluate(() => globalThis.ran)).toBeUndefined();
  expect(requests.filter((url) => url.includes('?'))).toEqual([]);
});

test('an SVG is traced as a browser would draw it, or refused with the cause', async ({ page }) => {
  await addImporter(page);
  const frame = '<rect width="100" height="100"/>';
  const square = '<rect width="10" height="10"/>';
  const BOXES = {
    '<circle cx="50" cy="50" r="10"/><ellipse cx="50" cy="50" rx="20" ry="5"/>': [
      '40 40 60 60',
      '30 45 70 55',
    ],
    '<line x2="30" y2="40" stroke="red"/><polygon points="0, 0  20, 0\n20, 30"/>': ['0 0 30 40', '0 0 20 30'],
    '<polyline points="5,5 10,5 10,20"/><path d="M10 50a20 20 0 0 1 40 0"/>': ['5 5 10 20', '10 30 50 50'],
    '<rect x="10%" width="50%" height="0.25in" rx="999"/>': ['10 0 60 24'],
    [`<g transform="translate(50 20), scale(2)"><g transform="rotate (90)">${square}</g></g>`]: [
      '30 20 50 40',
    ],
    [`<defs><g id="a">${square}</g></defs><use href="#a" x="10" transform="scale(2)"/>`]: ['20 0 40 20'],
    [`<symbol id="a" viewBox="0 0 10 10">${square}</symbol><use href="#a" y="5" width="60" height="20"/>`]: [
      '20 5 40 25',
    ],
    [`<svg x="50" width="40" height="20" viewBox="0 0 10 10" preserveAspectRatio="none">${square}</svg>`]: [
      '50 0 90 20',
    ],
    [`<g id="a">${square}<use href="#a"/><use href="#missing"/></g>`]: ['0 0 10 10'],
    [`<clipPath>${square}</clipPath><mask>${square}</mask><g style="display:none">${square}</g>`]: [],
    [`<style>.off { display: none }</style><g class="off">${square}</g><g fill="none">${square}</g>`]: [],
    '<path d="M0 0L20 10l30"/><path d="L5 5"/><path d="M"/><path/><polygon/><circle/>': ['0 0 20 10'],
  };
  for (const [body, boxes] of Object.entries(BOXES)) {
    expect
      .soft(await importSvg(page, svg(frame + body, 'viewBox="0 0 100 100"')), body)
      .toEqual(['0 0 100 100', ...boxes]);
  }
  expect(await importSvg(page, `<svg>${frame}</svg>`), 'no namespace').toEqual(['0 0 100 100']);

  const grid = `<g id="row">${square.repeat(300)}</g>${'<use href="#row"/>'.repeat(300)}`;
  const REFUSALS = [
    ['', 'not an SVG'],
    ['<html><body>Not found</body></html>', 'not an SVG'],
    [svg('\n\n<g>'), 'damaged at line 3'],
    [svg('<text>Hello</text>'), 'Convert any text to outlines'],
    [svg(grid), 'more than 50000 elements'],
    [svg('<g>'.repeat(201) + '</g>'.repeat(201)), 'more than 200 deep'],
  ];
  for (const [text, cause] of REFUSALS) expect.soft(await importSvg(page, text)).toContain(cause);
  await expect(page.evaluate(() => svgToPaths(new Uint8Array(MOST_SVG_BYTES + 1)))).rejects.toThrow(
    'larger than 5 MB',
  );
});

test('only what shows through masks and clip paths is traced', async ({ page }) => {
  await addImporter(page);
  const frame = '<rect width="100" height="100" fill="none" stroke="red"/>';
  const window = '<rect x="20" y="20" width="40" height="40"';
  const line = '<path d="M0 30H100" fill="none" stroke="red"';
  const blur = '<filter id="f"><feGaussianBlur stdDeviation="5"/></filter>';
  const BOXES = {
    // A line is cut to its clip path, whatever that is painted with, and wherever the two are moved.
    [`<clipPath id="c">${window} fill="none"/></clipPath>${line} clip-path="url(#c)"/>`]: ['20 30 60 30'],
    [`<clipPath id="c" transform="translate(5)">${window}/></clipPath>
      <style>g { clip-path: url("#c") }</style><g transform="translate(0 10)">${line}/></g>`]: [
      '25 40 65 40',
    ],
    [`<defs>${window} id="w"/></defs><clipPath id="c"><use href="#w" x="30"/></clipPath>
      <clipPath id="d" clip-path="url(#c)">${window}/></clipPath>${line} clip-path="url(#d)"/>`]: [
      '50 30 60 30',
    ],
    [`<clipPath id="c"><path clip-rule="evenodd" d="M10 10H90V90H10zM20 20H60V60H20z"/></clipPath>
      ${line} clip-path="url(#c)"/>`]: ['10 30 20 30', '60 30 90 30'],
    // Black hides, unless the mask goes by alpha.
    [`<mask id="m"><rect width="90" height="90" fill="white"/>${window}/></mask>${line} mask="url(#m)"/>`]: [
      '0 30 20 30',
      '60 30 90 30',
    ],
    [`<mask id="m" style="mask-type:alpha">${window}/></mask>${line} mask="url(#m)"/>`]: ['20 30 60 30'],
    [`<mask id="m"><path d="M50 0V99" fill="none" stroke="#fff" stroke-width="20"/></mask>${line} mask="url(#m)"/>`]:
      ['40 30 60 30'],
    // A fill shows the clip's edge where that crosses it, and an edge that the two share is traced once.
    [`<clipPath id="c">${window}/></clipPath><rect width="900" height="900" clip-path="url(#c)"/>`]: [
      '20 20 60 60',
    ],
    [`<clipPath id="c">${window}/></clipPath>${window} clip-path="url(#c)"/>`]: ['20 20 60 60'],
    [`<clipPath id="c" clipPathUnits="objectBoundingBox"><circle cx=".5" cy=".5" r=".25"/></clipPath>
      ${window} clip-path="url(#c)"/>`]: ['30 30 50 50'],
    [`<mask id="m"><path fill="#fff" d="M50 10 90 90H10z"/></mask><path d="M50 10 90 90H10z"/>
      <g mask="url(#m)"><rect x="-90" y="50" width="280" height="20"/></g>`]: [
      '10 10 90 90',
      '30 50 70 50',
      '20 70 80 70',
    ],
    // The page is a clip too.
    '<circle cx="900" cy="50" r="9"/><path d="M50 30H400" fill="none" stroke="red"/>': ['50 30 100 30'],
    // A blurred spot of colour has no edge.
    [`${blur}<mask id="m">${window} fill="#fff"/></mask>${window}/><g mask="url(#m)"><circle cx="30" cy="30" r="20" filter="url(#f)"/></g>`]:
      ['20 20 60 60'],
    [`<clipPath id="c"/>${line} clip-path="url(#c)"/>`]: [],
    [`${line} clip-path="url(#missing)" mask="url(elsewhere.svg#m)"/>`]: ['0 30 100 30'],
    [`<mask id="m" mask="url(#m)">${window} fill="#fff" mask="url(#m)"/></mask>${line} mask="url(#m)"/>`]: [
      '20 30 60 30',
    ],
  };
  for (const [body, boxes] of Object.entries(BOXES)) {
    expect
      .soft(await importSvg(page, svg(frame + body, 'viewBox="0 0 100 100"')), body)
      .toEqual(['0 0 100 100', ...boxes]);
  }
  const doubling = Array.from(
    { length: 30 },
    (_, at) => `<mask id="m${at}">${`${window} fill="#fff" mask="url(#m${at + 1})"/>`.repeat(2)}</mask>`,
  );
  expect(await importSvg(page, svg(`${doubling.join('')}${line} mask="url(#m0)"/>`))).toContain(
    'too much detail',
  );
});
