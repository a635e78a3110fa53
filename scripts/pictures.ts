import { readFileSync } from 'node:fs';
import { effectFolders } from '../lab/effects/folders.ts';
import { openStage, perform } from '../lab/effects/open.ts';
import type { Pose } from '../lab/effects/script.ts';
import { launchHeadless } from '../lab/system/headless.ts';
import { inProject } from '../lab/system/paths.ts';
import { saveWebp } from '../lab/system/webp.ts';
import { tuningOf } from '../src/settings/look.ts';
import { SHIPPED_LOOKS, type ShippedLookId } from '../src/settings/looks.ts';

const viewport = { width: 1280, height: 800 };
const THUMBNAIL_WIDTH = 256;
const GALLERY_WIDTH = 960;

interface Subject {
  layers: readonly string[];
  pose: Pose;
}

/** The moment that shows each shipped look best. */
const LOOK_POSES: Record<ShippedLookId, Pose> = {
  read: { theme: 'light', acts: [{ seconds: 2, head: { y: 0.1 } }], crop: { x: 40, y: 120, width: 760 } },
  present: { theme: 'light', acts: [{ seconds: 2.1, head: { x: -0.4, y: 0.1 }, sound: { level: 0.7 } }] },
  watch: { theme: 'dark', acts: [{ seconds: 3, fps: 15 }], crop: { x: 90, y: 0, width: 1100 } },
  listen: { theme: 'dark', acts: [{ seconds: 3.1, tune: { loudness: 0.9 } }] },
};

function subjectOf(name: string): Subject {
  const look = SHIPPED_LOOKS.find(({ id }) => `look-${id}` === name);
  if (!look)
    return {
      layers: [name],
      pose: JSON.parse(readFileSync(inProject('src/effects', name, 'picture.json'), 'utf8')),
    };
  const [bottom, ...above] = look.layers.map((id) => ({ id, controls: tuningOf(look, id).controls }));
  return {
    layers: look.layers,
    pose: { ...LOOK_POSES[look.id], setup: { controls: bottom?.controls, above, leavesClear: true } },
  };
}

/** Renders the popup's thumbnail and the manual's picture of the named effects and looks (`look-read`), or of all. */
export async function main(args: string[]): Promise<void> {
  const names = args.length > 0 ? args : [...effectFolders(), ...SHIPPED_LOOKS.map(({ id }) => `look-${id}`)];
  const subjects = new Map(names.map((name) => [name, subjectOf(name)]));
  const browser = await launchHeadless();
  try {
    const page = await browser.newPage({ viewport });
    const errors = await openStage(page, [
      ...new Set([...subjects.values()].flatMap(({ layers }) => layers)),
    ]);
    for (const [name, { layers, pose }] of subjects) {
      await page.emulateMedia({ colorScheme: pose.theme ?? 'dark' });
      await perform(page, layers[0] ?? name, pose.setup, ...(pose.acts ?? []));
      if (errors[0]) throw new Error(`${name}: ${errors[0]}`);
      const { x, y, width } = pose.crop ?? { x: 0, y: 0, width: viewport.width };
      const clip = { x, y, width, height: (width * viewport.height) / viewport.width };
      saveWebp(await page.screenshot(), inProject('docs/pictures', `${name}.webp`), GALLERY_WIDTH);
      saveWebp(
        await page.screenshot({ clip }),
        inProject('assets/thumbnails', `${name}.webp`),
        THUMBNAIL_WIDTH,
      );
    }
  } finally {
    await browser.close();
  }
}
