import {
  aimJitter,
  aimLagMs,
  aimSpread,
  jitter,
  lagMs,
  mean,
  type Sample,
  secondsToNotice,
  shareNear,
  shareWithFace,
} from '../../lab/head/figures.ts';
import type { Contender } from '../../lab/head/protocol.ts';
import { openRig } from '../../lab/head/rig.ts';
import {
  acts,
  briskYaw,
  david,
  drawn,
  faceThenNone,
  LOOKS,
  noFace,
  play,
  type Scene,
} from '../../lab/head/scenes.ts';

const CONTENDERS: Contender[] = [
  'anchored',
  'anchored, no landmarks',
  'headtrackr',
  'blazeface+camshift',
  'blazeface',
];
/** Frames left out of the cost while the browser compiles. */
const WARM_UP_FRAMES = 30;

/** A table cell, from one contender's run of each scene and the same runs by BlazeFace alone. */
type Figure = (runs: Sample[][], yardstick: Sample[][]) => string;

interface Trial {
  name: string;
  scenes: (Scene | undefined)[];
  figures: Record<string, Figure>;
}

/** A face lost during a trial of jitter or lag leaves no figure. */
function shown(value: number, digits: number, unit: string): string {
  return Number.isNaN(value) ? 'face lost' : `${value.toFixed(digits)}${unit}`;
}

const near: Figure = (runs) => shown(100 * Math.min(...runs.map(shareNear)), 1, '%');
const notice =
  (change: 'loss' | 'return'): Figure =>
  (runs) =>
    shown(Math.max(...runs.map((run) => secondsToNotice(run, change))), 2, ' s');
const meanMs = (runs: Sample[][]): number =>
  mean(runs.flatMap((run) => run.slice(WARM_UP_FRAMES).map(({ ms }) => ms)));
const cost: Figure = (runs, yardstick) =>
  `${meanMs(runs).toFixed(1)} ms (${(meanMs(runs) / meanMs(yardstick)).toFixed(2)})`;

function trials(): Trial[] {
  const people = Object.values(LOOKS).map(acts);
  const swaying = (seconds: number): { x: number; y: number } => ({
    x: 0.5 + 0.2 * Math.sin(2 * seconds),
    y: 0.5,
  });
  return [
    { name: 'david', scenes: [david()], figures: { 'within 20 px': near, 'cost a frame': cost } },
    {
      name: 'altered',
      scenes: [
        david('lutyuv=y=16+(val-16)*0.4,noise=alls=6:allf=t'),
        david('framestep=2,hflip', ({ x, y }) => ({ x: 1 - x, y })),
        david('pad=426:240', ({ x, y }) => ({ x: (x * 320) / 426, y })),
        david('crop=180:240:70:0,pad=180:320', ({ x, y }) => ({ x: (x * 320 - 70) / 180, y: y * 0.75 })),
      ],
      figures: { 'within 20 px': near },
    },
    {
      name: 'no-face',
      scenes: [noFace()],
      figures: {
        'frames with a face': (runs) => shown(100 * shareWithFace(runs.flat()), 1, '%'),
        'cost a frame': cost,
      },
    },
    { name: 'face-then-none', scenes: [faceThenNone()], figures: { 'longest false face': notice('loss') } },
    {
      name: 'leaving',
      scenes: people.map(({ leaves }) => leaves),
      figures: { 'loss noticed': notice('loss'), 'return noticed': notice('return') },
    },
    {
      name: 'still',
      scenes: people.map(({ still }) => still),
      figures: {
        jitter: (runs) => shown(100 * Math.max(...runs.map(jitter)), 2, '%'),
        'aim jitter': (runs) => shown(100 * Math.max(...runs.map(aimJitter)), 2, '%'),
        'cost a frame': cost,
      },
    },
    {
      name: 'brisk',
      scenes: people.map(({ brisk }) => brisk),
      figures: { lag: (runs) => shown(Math.max(...runs.map(lagMs)), 0, ' ms') },
    },
    {
      name: 'turns',
      scenes: people.map(({ turns }) => turns),
      figures: {
        'aim covers': (runs) => shown(100 * Math.min(...runs.map(aimSpread)), 0, '%'),
        'aim lag': (runs) => shown(Math.max(...runs.map((run) => aimLagMs(run, briskYaw))), 0, ' ms'),
      },
    },
    { name: 'hand', scenes: people.map(({ hand }) => hand), figures: { 'within 20 px': near } },
    { name: 'visitor', scenes: people.map(({ visitor }) => visitor), figures: { 'within 20 px': near } },
    { name: 'swaying', scenes: [drawn({ seconds: 10, at: swaying })], figures: { 'cost a frame': cost } },
    { name: 'empty', scenes: [drawn({ seconds: 10, at: () => null })], figures: { 'cost a frame': cost } },
  ];
}

/** Prints each engine's figures as a table: for every trial, or for those named. docs/measurements.md quotes it. */
export async function main(args: string[]): Promise<void> {
  const all = trials();
  const names = all.map(({ name }) => name);
  const unknown = args.find((name) => !names.includes(name));
  if (unknown) throw new Error(`There is no trial "${unknown}": choose from ${names.join(', ')}.`);

  const rig = await openRig();
  try {
    console.log(
      `| Trial | Figure | ${CONTENDERS.join(' | ')} |\n|---|---|${'---|'.repeat(CONTENDERS.length)}`,
    );
    for (const { name, scenes, figures } of all.filter(
      (trial) => args.length === 0 || args.includes(trial.name),
    )) {
      if (scenes.includes(undefined)) {
        console.error(`Skipping ${name}: its footage is not in ../shared/media/faces.`);
        continue;
      }
      const played: Sample[][][] = [];
      for (const scene of scenes) if (scene) played.push(await play(rig, scene, CONTENDERS));
      const runsBy = (contender: Contender): Sample[][] =>
        played.map((runs) => runs[CONTENDERS.indexOf(contender)] ?? []);
      for (const [label, figure] of Object.entries(figures)) {
        const cells = CONTENDERS.map((contender) => figure(runsBy(contender), runsBy('blazeface')));
        console.log(`| ${name} | ${label} | ${cells.join(' | ')} |`);
      }
    }
  } finally {
    await rig.close();
  }
}
