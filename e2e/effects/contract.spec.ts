import { effectFolders } from '../../lab/effects/folders.ts';
import { builtInEffect } from '../../src/effects/catalog.ts';
import { LEAST_DETAIL } from '../../src/render/scene.ts';
import { flashingShare, flashingUnderBeats, GRID } from './flashes.ts';
import { expect, test } from './stage.ts';

test.use({ viewport: { width: 320, height: 200 } });

// A user who moves to music, looks away, slouches, leans in, leaves and comes back.
const ROUTINE = [
  { seconds: 1.5, head: { x: 0.3, y: 0.1 }, wander: 0.4 },
  { seconds: 3, head: { yaw: 0.55, aimX: 0.55, roll: 0.2 } },
  { seconds: 1.5 },
  { seconds: 4, head: { y: -0.7, distance: -0.6 } },
  { seconds: 1.5 },
  { seconds: 4, head: { presence: 0 } },
  { seconds: 2 },
].map((act) => ({ fps: 4, tune: { loudness: 0.8, bpm: 131 }, ...act }));

/** Only an effect that uses the focus is given it. */
const CARET = { box: { x: 60, y: 50, width: 0, height: 16 }, isCaret: true, isRightToLeft: false, moves: 1 };

const WITHOUT = {
  head: { acts: ROUTINE.map((act) => ({ ...act, head: {}, wander: 0 })) },
  face: { acts: ROUTINE.map((act) => ({ ...act, head: { ...act.head, aimX: 0, aimY: 0, yaw: 0 } })) },
  sound: { acts: ROUTINE.map((act) => ({ ...act, tune: { loudness: 0 } })) },
  page: { setup: { outlines: [] } },
  video: { setup: { video: false } },
  focus: { setup: { focus: undefined } },
};

/** An input that an effect uses only once a control asks for it. */
const ASKING_FOR = { 'ambient/sound': { swell: 1 } };

/** It changes how the page moves, and no pixel of ours. The band's unit tests measure that. */
const MOVES_THE_PAGE = 'headlight/speed';

/** Runs in the page: plays two takes in turn, and says whether they ever visibly differ. */
async function takesDiffer({ id, takes }) {
  // A take is filmed lazily and remembered, so most comparisons need only a frame or two.
  globalThis.films ??= new Map();
  const film = async ({ setup, acts }, until) => {
    await stage.show(id, setup);
    const frames = [];
    for (const act of acts) {
      for (let frame = 0; frame < act.seconds * act.fps; frame++) {
        stage.play({ ...act, seconds: 1 / act.fps });
        frames.push({
          pixels: stage.read('#777').data,
          blur: stage.player.surface.pageBlurPx,
          zoom: stage.player.compositor.magnifier?.zoom,
        });
        if (until?.(frames.at(-1), frames.length - 1)) return null;
      }
    }
    return frames;
  };
  const differ = (a, b) => {
    let changed = 0;
    for (let i = 0; i < a.pixels.length; i++) if (Math.abs(a.pixels[i] - b.pixels[i]) > 6) changed++;
    return changed > 24 || Math.abs(a.blur - b.blur) > 0.5 || a.zoom !== b.zoom;
  };
  for (const length of [1, takes[0].acts.length]) {
    const [first, second] = takes.map((take) => ({ ...take, acts: take.acts.slice(0, length) }));
    const key = JSON.stringify(first);
    if (!films.has(key)) films.set(key, await film(first));
    if (!(await film(second, (frame, index) => differ(frame, films.get(key)[index])))) return true;
  }
  return false;
}

function otherValues(control) {
  if (control.kind === 'choice')
    return Object.keys(control.options).filter((value) => value !== control.initial);
  if (control.kind === 'toggle') return [!control.initial];
  if (control.kind === 'color') return ['#10ff40'];
  return [control.initial - control.min > control.max - control.initial ? control.min : control.max];
}

for (const id of effectFolders()) {
  test(`${id} keeps the effect contract`, async ({ page, open }) => {
    await open(id);
    const hasVideo = builtInEffect(id).uses.includes('video');
    const focus = builtInEffect(id).uses.includes('focus') ? CARET : undefined;
    const changes = (variant, base = {}) => {
      const takes = [base, variant].map((take) => ({
        acts: ROUTINE,
        ...take,
        setup: { video: hasVideo, focus, ...take.setup },
      }));
      return page.evaluate(takesDiffer, { id, takes });
    };
    const memory = () =>
      page.evaluate(() => {
        stage.player.clear();
        const { geometries, textures } = stage.player.renderer.info.memory;
        return { geometries, textures };
      });
    const memoryBefore = await memory();

    const { description, draws } = await page.evaluate(
      async ({ id, acts, detail }) => {
        await stage.show(id, { detail });
        const draws = acts.some((act) => {
          stage.play(act);
          return (
            stage.read('#777').data.filter((byte, i) => i % 4 < 3 && Math.abs(byte - 0x77) > 12).length > 300
          );
        });
        return { description: stage.player.showing, draws };
      },
      { id, acts: ROUTINE, detail: LEAST_DETAIL },
    );
    expect(draws, 'it draws, even at the least detail').toBe(true);
    expect(await changes({}), 'the same clock and seed give another picture').toBe(false);

    for (const input of description.uses) {
      const asked = ASKING_FOR[`${id}/${input}`];
      const base = asked && { setup: { controls: asked } };
      expect
        .soft(await changes({ ...base, ...WITHOUT[input] }, base), `${input} changes its pixels`)
        .toBe(true);
    }
    for (const [name, control] of Object.entries(description.controls)) {
      if (`${id}/${name}` === MOVES_THE_PAGE) continue;
      const controls = control.when ? { [control.when.control]: [control.when.is].flat()[0] } : {};
      for (const value of otherValues(control)) {
        const base = control.when && { setup: { controls } };
        const changed = await changes({ setup: { controls: { ...controls, [name]: value } } }, base);
        expect.soft(changed, `${name} = ${value} changes its pixels`).toBe(true);
      }
    }

    const modes = Object.entries(description.controls).filter(
      ([name]) => name === 'mode' || name === 'shape',
    );
    const looks = [
      {},
      ...modes.flatMap(([name, mode]) => otherValues(mode).map((value) => ({ [name]: value }))),
    ];
    for (const controls of looks) {
      await page.evaluate(({ id, controls }) => stage.show(id, { controls }), { id, controls });
      expect
        .soft(await flashingUnderBeats(page, 240), `flashing area, ${JSON.stringify(controls)}`)
        .toBeLessThan(0.25);
    }

    expect(await memory(), 'disposal frees all that it made').toEqual(memoryBefore);
  });
}

test('the flash measure fails a strobe at 4 Hz and passes one at 2.5 Hz', () => {
  const strobe = (hz) =>
    Array.from({ length: 40 }, (_, frame) =>
      new Uint8Array(GRID.width * GRID.height * 4).fill(((frame * hz) / 20) % 1 < 0.5 ? 200 : 60),
    );
  expect(flashingShare(strobe(4), 20)).toBe(1);
  expect(flashingShare(strobe(2.5), 20)).toBe(0);
});
