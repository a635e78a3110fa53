import { addModules } from './effects/bundle.ts';
import { expect, test } from './effects/stage.ts';

const STYLE = `<style>body { margin: 0 } h1 { margin: 0; font: 20px/30px monospace }
  button { display: block; box-sizing: border-box; width: 100px; height: 40px }</style>`;

/** Watches a page once a frame. The result polls its outlines, each as "x y width height", top first. */
async function watch(page, body) {
  await page.setContent(`<!doctype html>${STYLE}${body}`);
  await addModules(page, 'content/page/outlines.ts');
  await page.evaluate(() => {
    globalThis.watching = new AbortController();
    const read = watchOutlines(watching.signal);
    const frame = () => {
      globalThis.outlines = read();
      requestAnimationFrame(frame);
    };
    frame();
  });
  const boxes = () =>
    outlines
      .toSorted((a, b) => a.y - b.y)
      .map(({ x, y, width, height }) => [x, y, width, height].map(Math.round).join(' '));
  return expect.poll(() => page.evaluate(boxes), { intervals: [30] });
}

test("a heading's outline hugs its words, hidden things have none, and the page is not touched", async ({
  page,
}) => {
  const body = `<h1 style="text-align: center"><a style="display: block"><span>Lighthouse</span></a></h1>
    <button style="border-radius: 50%"></button><button style="opacity: 0"></button>
    <button style="visibility: hidden"></button><h1> </h1><button style="margin-top: 900px"></button>`;
  await (await watch(page, body)).toHaveLength(2);
  const [heading, button] = await page.evaluate(() => outlines);
  const words = await page.locator('span').boundingBox();
  expect(words.x - heading.x).toBeCloseTo(6);
  expect(heading.width - words.width).toBeCloseTo(12);
  expect(button.radius).toBe(20);
  expect(await page.evaluate(() => document.body.innerHTML)).toBe(body);
});

test('outlines follow the page, a scroller inside it, and sticky and fixed elements', async ({ page }) => {
  const boxes = await watch(
    page,
    `<button style="position: sticky; top: 0"></button>
    <div style="margin-top: 60px; height: 100px; overflow: auto">
      <button style="margin: 20px 0 200px"></button><button style="position: fixed; top: 250px; left: 200px"></button>
    </div><div style="height: 2000px"></div>`,
  );
  await boxes.toEqual(['0 0 100 40', '0 120 100 40', '200 250 100 40']);
  const ids = await page.evaluate(() => outlines.map(({ id }) => id));
  await page.evaluate(() => {
    scrollTo(0, 50);
    document.querySelector('div').scrollTop = 30;
  });
  await boxes.toEqual(['0 0 100 40', '0 50 100 30', '200 250 100 40']);
  expect(await page.evaluate(() => outlines.map(({ id }) => id))).toEqual(ids);
});

test('an element that moves on a page that has lain still is followed', async ({ page }) => {
  const boxes = await watch(page, '<button></button>'.repeat(7));
  await boxes.toHaveLength(7);
  // The move starts once the outlines have stopped being read in every frame.
  await page.evaluate(() => {
    const timing = { delay: 700, duration: 50, fill: 'forwards' };
    document.querySelectorAll('button')[3].animate({ translate: '200px' }, timing);
  });
  await boxes.toContain('200 120 100 40');
});

test('outlines come and go with their elements, in shadow roots too, and end with the signal', async ({
  page,
}) => {
  const boxes = await watch(page, '<button style="opacity: 0"></button><button></button>');
  await boxes.toEqual(['0 40 100 40']);
  await page.evaluate(() => {
    document.querySelector('button').style.cssText = 'width: 150px';
    const host = document.createElement('div');
    host.attachShadow({ mode: 'open' }).innerHTML = '<div role="button" style="height: 25px"></div>';
    document.querySelectorAll('button')[1].replaceWith(host);
  });
  await boxes.toEqual(['0 0 150 40', '0 40 480 25']);
  await page.evaluate(() => watching.abort());
  await boxes.toEqual([]);
});

test('a long list that is rebuilt in every frame does not hide what comes after it', async ({ page }) => {
  const rebuild = `const rebuild = () => {
    list.innerHTML = '<i></i>'.repeat(2000);
    requestAnimationFrame(rebuild);
  }; rebuild();`;
  const boxes = await watch(page, `<div id="list" hidden></div><button></button><script>${rebuild}</script>`);
  await boxes.toEqual(['0 0 100 40']);
});

test('a jump to the far end of a very long page finds what is there', async ({ page }) => {
  const boxes = await watch(page, '<button style="margin-top: 200px"></button>'.repeat(1000));
  await boxes.toEqual(['0 200 100 40']);
  for (const [button, top] of [
    [700, 150],
    [30, 100],
  ]) {
    await page.evaluate((y) => scrollTo(0, y), button * 240 + 200 - top);
    await boxes.toEqual([`0 ${top} 100 40`]);
  }
});

test('a crowded page gives no more than the cap', async ({ page }) => {
  const button = '<button style="float: left; width: 30px; height: 20px"></button>';
  const boxes = await watch(page, button.repeat(600));
  await boxes.toHaveLength(await page.evaluate(() => MOST_OUTLINES));
  await page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
  expect(await page.evaluate(() => outlines.length - MOST_OUTLINES)).toBe(0);
});
