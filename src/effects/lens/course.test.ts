import { describe, expect, test } from 'vitest';
import { restingSignals } from '../../signals/signals.ts';
import { Course } from './course.ts';

const screen = { width: 1440, height: 800 };
const SHAPES = {
  round: { width: 360, height: 360, cornerRadius: 180 },
  'small round': { width: 144, height: 144, cornerRadius: 72 },
  strip: { width: 896, height: 128, cornerRadius: 18 },
};
const CORNERS = [-1, 1].flatMap((x) => [-1, 1].map((y) => ({ x, y })));

function user(optics = { ...SHAPES.round, zoom: 2, screen }, followed = 'aim') {
  const [course, page] = [new Course(), {}];
  const signals = { ...restingSignals(), headSource: 'camera' };
  const wait = (seconds, each = () => {}) => {
    for (let frame = 0; frame < seconds * 60; frame++) {
      each(frame / 60);
      course.update(
        { signals, page, elapsed: 1 / 60, reducedMotion: false },
        { follow: followed, keyboard: true },
        optics,
      );
    }
    return { x: Math.round(course.place.middle.x), y: Math.round(course.place.middle.y) };
  };
  const focus = (box, more) => {
    page.focus = { box, isCaret: false, isRightToLeft: false, moves: (page.focus?.moves ?? 0) + 1, ...more };
  };
  const type = (x, y) => focus({ x, y: y - 8, width: 0, height: 16 }, { isCaret: true });
  const face = (aimX, aimY) => Object.assign(signals.head, { aimX, aimY });
  /** Whether a point of the page shows within both the glass and the window. */
  const shows = (point) => {
    const { middle, anchor } = course.place;
    const [x, y] = ['x', 'y'].map((axis) => anchor[axis] + (point[axis] - anchor[axis]) * optics.zoom);
    const beyond = (from, length) => Math.max(0, Math.abs(from) - length / 2 + optics.cornerRadius);
    const isInGlass =
      Math.hypot(beyond(x - middle.x, optics.width), beyond(y - middle.y, optics.height)) <=
      optics.cornerRadius;
    return isInGlass && x >= 0 && y >= 0 && x <= screen.width && y <= screen.height;
  };
  wait(0.1);
  return { course, signals, page, wait, focus, type, face, shows };
}

describe.each(Object.keys(SHAPES).flatMap((shape) => [1.5, 2.75, 4].map((zoom) => [shape, zoom])))(
  'a %s lens at %d×',
  (shape, zoom) => {
    const optics = { ...SHAPES[shape], zoom, screen };
    test.each(['aim', 'position', 'pointer', 'caret'])('shows each corner of the window, by %s', (means) => {
      for (const { x, y } of CORNERS) {
        const { signals, wait, type, shows } = user(optics, means === 'caret' ? 'aim' : means);
        const corner = { x: ((1 + x) * screen.width) / 2, y: ((1 - y) * screen.height) / 2 };
        if (means === 'caret') type(corner.x - 2 * x, corner.y + 8 * y);
        else if (means === 'pointer') Object.assign(signals.pointer, { x: 0.99 * x, y: 0.98 * y });
        else Object.assign(signals.head, { x, y, aimX: x, aimY: y });
        wait(1);
        expect(shows(corner)).toBe(true);
      }
    });
  },
);

test('away from the very edge, what shows under the pointer is what a click lands on', () => {
  const { course, signals, wait } = user(undefined, 'pointer');
  Object.assign(signals.pointer, { x: 45 / 720 - 1, y: 0 });
  wait(1);
  expect(course.place.anchor).toEqual({ x: expect.closeTo(45), y: 400 });
});

test('it glides to the caret, lies still for a letter or two, and then keeps up', () => {
  const { course, wait, type, shows } = user();
  type(300, 600);
  expect(wait(1 / 60).x).toBeGreaterThan(600);
  expect(wait(1)).toEqual({ x: 300, y: 600 });
  expect(course.isBusy).toBe(false);
  type(316, 600);
  expect(wait(1)).toEqual({ x: 300, y: 600 });
  for (let x = 324; x < 900; x += 8) {
    type(x, 600);
    wait(0.1);
    expect(shows({ x, y: 600 })).toBe(true);
  }
});

test.each([
  [false, 400],
  [true, 1000],
])('a control that does not fit shows from its start (right to left: %s)', (isRightToLeft, x) => {
  const { wait, focus, shows } = user();
  focus({ x: 400, y: 300, width: 600, height: 400 }, { isRightToLeft });
  wait(1);
  expect(shows({ x, y: 300 })).toBe(true);
});

test.each([
  ['fidgets', 20, (seconds) => [0.2 * Math.sin(3 * seconds), 0.15 * Math.cos(5 * seconds)]],
  ['sways widely, as in talk', 20, (seconds) => [0.7, 0.6 * Math.sin(4 * seconds)]],
  ['glances away', 20, (seconds) => [seconds % 2 > 1.7 ? 0.9 : 0, 0]],
  ['turns to read the lens', 20, () => [-0.45, -0.35]],
  ['looks for a key', 5, () => [0.3, -1]],
])('a head that %s leaves it at the caret', (_, seconds, aimAt) => {
  const { wait, type, face } = user();
  type(300, 600);
  expect(wait(seconds, (at) => face(...aimAt(at)))).toEqual({ x: 300, y: 600 });
});

test('a head that turns elsewhere gets it back, but only once typing has stopped', () => {
  const { wait, type, face } = user();
  for (const aimX of [0, 0.5, -0.5, 0.5, 0]) {
    type(300, 600);
    wait(0.1);
    face(aimX, 0.5);
    expect(wait(1)).toEqual({ x: 300, y: 600 });
  }
  face(-0.5, 0.5);
  expect(wait(2)).toEqual({ x: 360, y: 200 });
});

test('a brushed mouse and a lost focus leave it there, and a moved mouse takes it at once', () => {
  const { signals, page, wait, type } = user();
  type(300, 600);
  wait(1);
  signals.pointer.x += 0.02;
  page.focus = undefined;
  expect(wait(1)).toEqual({ x: 300, y: 600 });
  signals.pointer.x = 0.5;
  expect(wait(0.7)).toEqual({ x: 1080, y: 400 });
});
