import { expect, test } from 'vitest';
import { distanceTo } from '../../maths/boxes.ts';
import { restingSignals } from '../../signals/signals.ts';
import { Fitter } from './fitter.ts';

const FPS = 60;

/** A page of blocks 100 px apart, in slides of `count`. A block is its slide and its row. */
function open(count = 20) {
  const page = { scrollPx: 0, slide: 0, count };
  const known = {};
  const blockOf = (row) => {
    known[`${page.slide} ${row}`] ??= { slide: page.slide, row };
    return row >= 0 && row < page.count ? known[`${page.slide} ${row}`] : undefined;
  };
  const viewOf = ({ slide, row }) => {
    const box = { x: 100, y: 100 * row - page.scrollPx, width: 500, height: 90 };
    const state = slide !== page.slide ? 'gone' : box.y < -50 || box.y > 550 ? 'away' : 'seen';
    return { box, cornerRadius: 7, origin: box, state };
  };
  const blocks = {
    near: (point) =>
      Array.from({ length: page.count }, (_, row) => blockOf(row)).sort(
        (a, b) => distanceTo(viewOf(a).box, point) - distanceTo(viewOf(b).box, point),
      )[0],
    beyond: ({ row }, way) => blockOf(row + way),
    follow: (block) => block && viewOf(block),
    show: async () => {},
  };
  const scroller = { turnPage: async () => void (page.hasMore ? page.count++ : page.slide++) };
  const frame = { signals: restingSignals(), width: 800, height: 600, elapsed: 1 / FPS, page: { scroller } };
  const kept = {};
  const fitter = new Fitter(kept, blocks, frame, { follow: 'aim' });
  const run = (seconds, each) => {
    for (let step = 0; step < seconds * FPS; step++) {
      each?.(step);
      fitter.update();
    }
  };
  const pointAt = (y) => Object.assign(frame.signals.pointer, { x: -0.25, y: 1 - y / 300 });
  const perform = async (action) => {
    fitter.perform(action);
    await new Promise((resolve) => setTimeout(resolve));
    run(2);
  };
  pointAt(250);
  run(2);
  return { fitter, kept, page, signals: frame.signals, run, pointAt, perform };
}

test('it glides to the block that is pointed at, and then rests', () => {
  const { fitter, run, pointAt } = open();
  pointAt(450);
  run(0.1);
  expect(fitter.light.y).toBeGreaterThan(200);
  expect(fitter.light.y).toBeLessThan(400);
  run(2);
  expect([fitter.light.y, fitter.isBusy]).toEqual([400, false]);
});

test('a turn of the head takes it, but neither the idle sweep nor a face that only arrives', () => {
  const { fitter, run, signals } = open();
  Object.assign(signals.head, { aimY: -0.5 });
  run(3);
  signals.headSource = 'camera';
  signals.head.aimY = 0;
  run(3);
  expect(fitter.light.y).toBe(200);
  signals.head.aimY = -0.5;
  run(2);
  expect(fitter.light.y).toBe(400);
});

test('it rides with a scroll in the same frame, and takes no other block until the page has stopped', () => {
  const { fitter, kept, page, run } = open();
  page.scrollPx = 60;
  run(1 / FPS);
  expect(fitter.light.y).toBe(140);
  run(1, () => (page.scrollPx += 14));
  expect(kept.block.row).toBe(2);
  run(3);
  expect([kept.block.row, fitter.shade]).toEqual([11, 1]);
});

test('a pin holds against the pointer, lifts the shade while out of sight, and goes with its slide', async () => {
  const { fitter, kept, page, run, pointAt, perform } = open();
  await perform('pin');
  pointAt(550);
  page.scrollPx = 900;
  run(3);
  expect([kept.block.row, fitter.shade, fitter.isBusy]).toEqual([2, 0, false]);
  Object.assign(page, { scrollPx: 0, slide: 1 });
  run(3);
  expect([kept.block, kept.isPinned, fitter.shade]).toEqual([{ slide: 1, row: 2 }, false, 1]);
});

test('a step past a slide’s last block turns it and starts at the top, and a nudged mouse changes nothing', async () => {
  const { kept, run, pointAt, perform } = open(4);
  await perform('next-paragraph');
  pointAt(260);
  run(1);
  expect(kept.block).toEqual({ slide: 0, row: 3 });
  await perform('next-paragraph');
  expect(kept.block).toEqual({ slide: 1, row: 0 });
});

test('a step that only uncovers more of the slide goes on to that', async () => {
  const { kept, page, perform } = open(3);
  page.hasMore = true;
  await perform('next-paragraph');
  expect(kept.block).toEqual({ slide: 0, row: 3 });
});

test('between two slides it waits for the next, and becomes a pool only if none comes', () => {
  const { fitter, kept, page, run } = open();
  const edges = [];
  Object.assign(page, { slide: 1, count: 0 });
  run(0.4, () => edges.push(fitter.light.edge));
  page.count = 5;
  run(1, () => edges.push(fitter.light.edge));
  expect([Math.min(...edges), kept.block]).toEqual([1, { slide: 1, row: 2 }]);
  Object.assign(page, { slide: 2, count: 0 });
  run(2);
  expect(fitter.light.edge).toBe(0);
});

test('on an empty page it is a pool at the pointer, until there is something to fit', () => {
  const { fitter, page, run } = open(0);
  const { x, width, edge } = fitter.light;
  expect([x + width / 2, edge]).toEqual([300, 0]);
  page.count = 5;
  run(2);
  expect(fitter.light).toMatchObject({ y: 200, edge: 1 });
});
