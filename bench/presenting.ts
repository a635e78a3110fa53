import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { SCREEN, xdotool } from '../lab/system/desktop.ts';
import { requireProgram } from '../lab/system/programs.ts';

/** On the screen, over the demo page's heading and three of its paragraphs. */
const POINTS = [230, 430, 340, 540].map((y) => ['mousemove', 400, y]);

/** Points at another block twice a second while `act` runs, with a click and a shortcut at every second one. */
export async function presenting<Result>(act: () => Promise<Result>): Promise<Result> {
  const round = POINTS.flatMap((move, at) => [
    ...move,
    'sleep',
    0.5,
    ...(at % 2 ? ['click', 1, 'key', 'ctrl+c'] : []),
  ]);
  let isActing = true;
  const hand = (async (): Promise<void> => {
    while (isActing) await promisify(execFile)(requireProgram('xdotool'), round.map(String));
  })();
  try {
    return await act();
  } finally {
    isActing = false;
    await hand;
    xdotool('mousemove', SCREEN.width - 1, SCREEN.height - 1);
  }
}
