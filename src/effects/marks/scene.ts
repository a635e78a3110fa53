// It uses small 2D canvases and no WebGL, so it stays sharp whatever the picture's quality, and has no cost at rest.
import { clamp } from '../../maths/smoothing.ts';
import type { Deed, InkChoice } from '../../render/onlooker.ts';
import type { Frame, Scene, SceneContext } from '../../render/scene.ts';
import { Captions } from './captions.ts';
import { Demonstration } from './demonstration.ts';
import type { marks } from './description.ts';
import type { Tool } from './figures.ts';
import { Ink } from './ink.ts';
import { InkPicture } from './ink-picture.ts';
import { choiceAt, Palette } from './palette.ts';
import { Ripples } from './ripples.ts';

/** A sample that is narrower than this stands for a whole window, and its marks shrink with it. */
const SAMPLE_WIDTH_PX = 900;
/** A pen that has been still for less than this is in the middle of a line. */
const PEN_PAUSE_SECONDS = 0.3;

export function createScene({ controls, lasting }: SceneContext<typeof marks>): Scene {
  const settings = (): { tool: Tool; stays: boolean } => ({
    tool: controls.tool,
    stays: controls.stays,
  });
  // What is chosen on the page holds in this tab, until the same control is changed in the popup.
  const { ink, chosen, set } = lasting(() => ({ ink: new Ink(), chosen: settings(), set: settings() }));
  const [ripples, captions, picture, palette] = [
    new Ripples(),
    new Captions(),
    new InkPicture(),
    new Palette(),
  ];
  const demonstration = new Demonstration();
  const deeds: Deed[] = [];
  const painted = { look: '', inkRevision: -1 };
  let [isHeld, isSample, isResting, look] = [false, false, false, ''];
  let stillPenSeconds = PEN_PAUSE_SECONDS;

  function choose(choice: InkChoice): void {
    if (choice === 'undo') ink.undo();
    else if (choice === 'clear') ink.clear();
    else if (choice === 'stay') chosen.stays = !chosen.stays;
    else chosen.tool = choice;
  }

  function act(deed: Deed, frame: Frame): void {
    if (deed.is === 'click' && controls.clicks) ripples.add(deed.button, deed.at);
    if (deed.is === 'double-click' && controls.clicks) ripples.add('double', deed.at);
    if (deed.is === 'shortcut' && controls.shortcuts) captions.add(deed.caps);
    if (deed.is === 'stir') ink.notePageStirring();
    if (deed.is === 'secret') captions.clear();
    if (deed.is === 'ink-key') isHeld = deed.isHeld && controls.ink;
    if (deed.is === 'pen-up' || deed.is === 'ink-key') ink.lift(frame.page);
    if (!isHeld) return;
    if (deed.is === 'choice') choose(deed.choice);
    if (deed.is === 'pen-move') {
      ink.move(deed.at);
      stillPenSeconds = 0;
    }
    if (deed.is !== 'pen-down') return;
    const choice = isSample ? undefined : choiceAt(deed.at, frame);
    if (choice) choose(choice);
    else ink.press(chosen.tool, deed.at, frame.page);
  }

  function followControls(): void {
    if (set.tool !== controls.tool) chosen.tool = controls.tool;
    if (set.stays !== controls.stays) chosen.stays = controls.stays;
    Object.assign(set, settings());
    if (!controls.ink) ink.forget();
  }

  const isInkFading = (): boolean => ink.strokes.length > 0 && (ink.opacity < 1 || !(isHeld || chosen.stays));

  const patches = [picture.dye, picture.lines, ripples.patch, captions.patch, palette.patch];
  const isBusy = (): boolean =>
    isSample || ripples.isBusy || captions.isBusy || ink.isWatching || isInkFading();

  return {
    drawsOver: true,
    surface: {
      blend: 'normal',
      pageBlurPx: 0,
      isBlank: true,
      patches,
    },
    onlooker: {
      wants: () => ({
        clicks: controls.clicks,
        shortcuts: controls.shortcuts,
        pageMoves: ink.strokes.length > 0,
      }),
      take: (deed): void => void deeds.push(deed),
      hasPageMoved: (): boolean => ink.hasPageMoved(),
    },
    isBusy,
    followsHand: (): boolean =>
      !isSample && (stillPenSeconds < PEN_PAUSE_SECONDS || deeds.some(({ is }) => is === 'pen-move')),
    update(frame: Frame): 'changed' | 'same' {
      const { elapsed } = frame;
      isSample = frame.page.isSample === true;
      stillPenSeconds += elapsed;
      isResting = deeds.length === 0 && !isHeld && !isBusy() && patches.every(({ isBlank }) => isBlank);
      if (isResting) return 'same';
      followControls();
      ripples.advance(elapsed);
      captions.advance(elapsed);
      ink.advance(elapsed, isHeld || chosen.stays);
      if (isSample) deeds.push(...demonstration.advance(elapsed, controls.tool, frame));
      const hasDeeds = deeds.length > 0;
      for (const deed of deeds.splice(0)) act(deed, frame);
      ink.followPage(elapsed);
      look = `${frame.width} ${frame.height} ${devicePixelRatio} ${controls.size} ${controls.color} ${controls.place}`;
      const isChanged =
        palette.advance(elapsed, isHeld && !isSample) ||
        hasDeeds ||
        ripples.isBusy ||
        captions.hasChanged ||
        look !== painted.look ||
        ink.revision !== painted.inkRevision ||
        ink.opacity !== picture.lines.opacity;
      return isChanged ? 'changed' : 'same';
    },
    draw(frame: Frame): void {
      if (isResting) return;
      const { color, place } = controls;
      const size = controls.size * (isSample ? clamp(frame.width / SAMPLE_WIDTH_PX, 0.5, 1) : 1);
      const isRestyled = look !== painted.look;
      if (ripples.isBusy) ripples.paint(frame, size);
      if (isRestyled || captions.hasChanged) captions.paint(frame, size, place);
      if (isRestyled || ink.revision !== painted.inkRevision) picture.paint(ink.strokes, frame, size, color);
      picture.dye.opacity = ink.opacity;
      picture.lines.opacity = ink.opacity;
      palette.paint(frame, chosen.stays ? [chosen.tool, 'stay'] : [chosen.tool]);
      painted.look = look;
      painted.inkRevision = ink.revision;
    },
  };
}
