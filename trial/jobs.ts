// Whether a look did its job on a page, judged from screenshots and from the page's own state.
import { setTimeout } from 'node:timers/promises';
import { until } from '../lab/system/until.ts';
import { type Box, overlap, union } from '../src/maths/boxes.ts';
import type { Tab } from './browsers/browser.ts';
import type { Headlight } from './headlight.ts';
import { distanceOf, faultsOfMotion } from './judge/motion.ts';
import {
  type Job,
  judgeBand,
  judgeFilm,
  judgePresenting,
  judgeSound,
  judgeSpotlight,
  type Picture,
  pictureOf,
} from './judge/pictures.ts';
import type { LookName, TrialPage } from './page.ts';
import { lastOf } from './patience.ts';
import { User } from './user.ts';
import type { Sample } from './witness/observation.ts';

/** The head stays at the edge this long after the page first moves: time for a fourth step in one second to show. */
const HOLD_MS = 1500;
/** About two lines. */
const SCROLLED_PX = 50;

export interface Scene {
  tab: Tab;
  page: TrialPage;
  /** The screenshot of this moment with no Headlight. */
  off: Uint8Array;
}

async function blockOf({ tab, page: { block } }: Scene): Promise<Box> {
  if (!block) throw new Error('The page names no block for Present.');
  if ('box' in block) return tab.evaluate(`witness.boxOf(${JSON.stringify(block.box)})`);
  // A slide's text has no boxes in the window until the slide has come in.
  const boxes = await until(`${block.text} to show`, async () => {
    const found = await tab.evaluate<Box[]>(`witness.textBoxes(${JSON.stringify(block.text)})`);
    return found.length > 0 && found;
  });
  return boxes.reduce(union);
}

async function judgePicture(look: LookName, scene: Scene, off: Picture, on: Picture): Promise<Job> {
  const { tab, page } = scene;
  const film = page.film ? await tab.evaluate<Box>(`witness.boxOf(${JSON.stringify(page.film)})`) : undefined;
  switch (look) {
    case 'spotlight':
      return judgeSpotlight(off, on);
    case 'present':
      return judgePresenting(off, on, await blockOf(scene), film);
    case 'read':
      return judgeBand(
        off,
        on,
        await tab.evaluate(`witness.textBoxes(${JSON.stringify(page.text ?? 'body')})`),
      );
    case 'watch':
      return film ? judgeFilm(off, on, film) : { isDone: false, detail: 'no film' };
    case 'listen':
      return judgeSound(off, on, film);
  }
}

/** Looks until the job is done or patience runs out, and returns the last screenshot with its judgement. */
export async function lookAt(look: LookName, scene: Scene): Promise<{ job: Job; screenshot: Uint8Array }> {
  const width = await scene.tab.evaluate<number>('innerWidth');
  const off = pictureOf(scene.off, width);
  if (look === 'present') {
    const block = overlap(await blockOf(scene), { x: 0, y: 0, width, height: off.height });
    await scene.tab.mouse.move(block.x + block.width / 2, block.y + block.height / 2, { steps: 3 });
  }
  // A band that is gliding passes over lines, so it has to be seen on one twice running.
  let timesLeft = look === 'read' ? 2 : 1;
  return lastOf(
    async () => {
      const screenshot = await scene.tab.screenshot();
      return { screenshot, job: await judgePicture(look, scene, off, pictureOf(screenshot, width)) };
    },
    ({ job }) => {
      timesLeft = job.isDone ? timesLeft - 1 : look === 'read' ? 2 : 1;
      return timesLeft === 0;
    },
  );
}

/** Steps Present's light past a slide's title and its paragraph, which must turn the slide and light the next title. */
export async function stepOn(scene: Scene): Promise<Job> {
  const { tab } = scene;
  await tab.evaluate('witness.startJourney()');
  const user = new User(tab);
  for (const _ of ['to the paragraph', 'past it']) await user.press('Control+ArrowDown');
  const [width, height] = await tab.evaluate<[number, number]>('[innerWidth, innerHeight]');
  return lastOf(
    async () => {
      const turns = Math.round(distanceOf(await tab.evaluate('witness.journey()')) / height);
      const { x, y, width: blockWidth } = await blockOf(scene);
      // The slide is white, and the corners of its title's box have no letters in them.
      const on = pictureOf(await tab.screenshot(), width);
      const isLit = [x, x + blockWidth].every((across) => on.at(across, y)[2] > 230);
      const isDim = on.at(x - 40, y)[2] < 180;
      return {
        isDone: turns === 1 && isLit && isDim,
        detail: `two steps turned ${turns} of 1 slide, and ${isLit && isDim ? 'lit' : 'missed'} its title`,
      };
    },
    ({ isDone }) => isDone,
  );
}

/** Asks Read to go on through the page, with the head. The page is left where that took it. */
export async function readOn(
  { tab, page }: Scene,
  headlight: Headlight,
): Promise<{ job: Job; faults: string[] }> {
  const journey = (): Promise<Sample[]> => tab.evaluate('witness.journey()');
  await tab.evaluate('witness.startJourney()');
  const canAsk = !page.isPaged || headlight.hasTilts;
  // With no tilts, a paged page still gets the head at its edge, which must do it no harm.
  await headlight.moveHead(page.isPaged && canAsk ? 'tilt' : 'down');
  if (canAsk) await lastOf(journey, (samples) => distanceOf(samples) > 0);
  await setTimeout(HOLD_MS);
  const samples = await lastOf(journey, (all) => distanceOf(all) === 0 || distanceOf(all) >= SCROLLED_PX);
  const windowPx = await tab.evaluate<number>('innerHeight');
  const distance = distanceOf(samples);
  const turns = Math.round(distance / windowPx);
  const job = page.isPaged
    ? {
        isDone: canAsk && turns === 1,
        detail: canAsk ? `a tilt turned ${turns} of 1 page` : 'the popup offers no tilt',
      }
    : { isDone: distance >= SCROLLED_PX, detail: `scrolled ${Math.round(distance)} px` };
  return { job, faults: faultsOfMotion(samples, windowPx) };
}
