import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import type { Page } from '@playwright/test';
import { inProject } from '../lab/system/paths.ts';
import { requireProgram } from '../lab/system/programs.ts';
import { saveWebp } from '../lab/system/webp.ts';
import { SHIPPED_LOOKS } from '../src/settings/looks.ts';
import { POPUP } from '../src/ui/english/popup.ts';
import { present, SETTLE_MS, stageLook, stageStudio, staging } from './film/staging.ts';

/** Frames are coded each on its own: WebP's differences between frames leave blocks in soft gradients. */
const FILM = { fps: 10, width: 800, takeSeconds: 2.8, fadeSeconds: 0.3 };

function ffmpeg(...args: Array<string | number>): Promise<unknown> {
  return promisify(execFile)(requireProgram('ffmpeg'), ['-v', 'error', '-y', ...args.map(String)]);
}

/** Records the page's part of the screen. */
async function record(page: Page, path: string): Promise<void> {
  const [size, corner] = await page.evaluate(() => {
    const border = (outerWidth - innerWidth) / 2;
    return [
      `${innerWidth}x${innerHeight}`,
      `${screenX + border},${screenY + outerHeight - innerHeight - border}`,
    ];
  });
  const screen = `-f x11grab -draw_mouse 0 -framerate ${FILM.fps} -video_size ${size}`.split(' ');
  await ffmpeg(
    ...screen,
    '-i',
    `${process.env.DISPLAY}+${corner}`,
    '-t',
    FILM.takeSeconds,
    '-c:v',
    'rawvideo',
    path,
  );
}

/** Titles the takes, which are by title, and fades each into the next. */
function splice(takes: ReadonlyMap<string, string>, path: string): Promise<unknown> {
  const lettering =
    'font=Inter:fontsize=22:fontcolor=white:box=1:boxcolor=0x14151c@0.9:boxborderw=12:x=30:y=h-52';
  const steps = [...takes.keys()].flatMap((title, at) => [
    `[${at}]fps=${FILM.fps},scale=${FILM.width}:-2:flags=lanczos,format=gbrp,drawtext=text=${title}:${lettering}[take${at}]`,
    at === 0
      ? '[take0]copy[film0]'
      : `[film${at - 1}][take${at}]xfade=duration=${FILM.fadeSeconds}:offset=${at * (FILM.takeSeconds - FILM.fadeSeconds - 0.1)}[film${at}]`,
  ]);
  const inputs = [...takes.values()].flatMap((take) => ['-i', take]);
  const coding = '-pix_fmt bgra -c:v libwebp -quality 70 -loop 0'.split(' ');
  return ffmpeg(
    ...inputs,
    '-filter_complex',
    steps.join(';'),
    '-map',
    `[film${takes.size - 1}]`,
    ...coding,
    path,
  );
}

/** Films and photographs the built extension for the README and the manual. */
export function main(): Promise<void> {
  return staging(async (staged) => {
    const { rig, page, folder } = staged;
    const picture = (name: string): string => inProject('docs/pictures', `${name}.webp`);
    const takes = new Map<string, string>();
    const take = async (filmed: Page, title: string, act?: (page: Page) => Promise<void>): Promise<void> => {
      const path = join(folder, `${takes.size}.nut`);
      await setTimeout(SETTLE_MS);
      await Promise.all([record(filmed, path), act?.(filmed)]);
      takes.set(title, path);
    };
    for (const { id } of SHIPPED_LOOKS) {
      await stageLook(staged, id);
      await take(page, POPUP[`look_${id}`], id === 'present' ? present : undefined);
    }

    await rig.chromium.save({ defaultLook: 'present', quality: 'auto' });
    const popup = await rig.chromium.popup();
    await popup.emulateMedia({ colorScheme: 'dark' });
    await popup.getByText('Following your head').waitFor();
    saveWebp(await popup.screenshot(), picture('popup'), 650);
    await page.close();

    const studio = await stageStudio(staged);
    await take(studio, 'Write shaders');
    saveWebp(await studio.screenshot(), picture('studio'), 1280);
    await studio.close();
    await splice(takes, picture('showcase'));
  });
}
