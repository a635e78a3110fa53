import type {
  Camera,
  IUniform,
  Object3D,
  ShaderMaterial,
  ShaderMaterialParameters,
  WebGLRenderer,
} from 'three';
import type { Box } from '../maths/boxes.ts';
import type { Action } from '../signals/actions.ts';
import type { Signals } from '../signals/signals.ts';
import type { Blocks } from './blocks.ts';
import type { ControlValues } from './controls.ts';
import type { EffectDescription } from './description.ts';
import type { Anchor, Onlooker } from './onlooker.ts';
import type { Reading } from './reading.ts';
import type { Room } from './room.ts';
import type { PageScroller, Point, StepOptions } from './scrolling.ts';

/** The lowest `Frame.detail`: the machine is struggling, and has no resolution left to give up. */
export const LEAST_DETAIL = 0.25;

/** A rounded box on the page, in CSS pixels from the viewport's top left. */
export interface Outline {
  /** The same for the same element from frame to frame. */
  id: number;
  x: number;
  y: number;
  width: number;
  height: number;
  radius: number;
}

export type { Box };

export interface VideoPlayer {
  /** The picture with its black margins and its bar of controls. */
  box: Box;
  cornerRadius: number;
  /** The picture with its black margins alone. */
  letterbox: Box;
  /** Controls and captions that have a background of their own. */
  fittings: readonly Box[];
}

/** The page's main video. */
export interface PageVideo {
  source: CanvasImageSource & TexImageSource;
  /** The picture's own size. */
  width: number;
  height: number;
  /** False for another site's video, which a 2D canvas can draw but WebGL refuses. */
  isReadable: boolean;
  /**
   * `all`: under DRM, or in a frame that may not be entered, and the source is blank.
   * `detail`: from another site's frame, as a thumbnail whose pixels can be read but are too few to show.
   */
  withheld?: 'all' | 'detail';
  /** Rises when there is a new picture. */
  frameCount: number;
  isPlaying: boolean;
  hasEnded?: boolean;
  /** Frames that cannot be looked into, any of which may be the real player. */
  spared?: readonly Box[];
  /** Where the picture shows. */
  box: Box;
  /** What the page has built round the picture, if anything. */
  player?: VideoPlayer;
}

/** What a decoration keeps off. It is a new object whenever it has changed. */
export interface Clearing {
  text: readonly Box[];
  film?: Box;
}

/** Where the keyboard is at work: the caret, or the control that has the focus. */
export interface Focus {
  box: Box;
  isCaret: boolean;
  isRightToLeft: boolean;
  /** Rises whenever the user types, or moves the caret or the focus without the pointer. */
  moves: number;
}

export interface PageView {
  /** Missing where there is no page, as in the studio. */
  reading?: Reading;
  blocks?: Blocks;
  scroller?: PageScroller;
  /** Takes hold of what the page shows at a point, for a drawing that covers `bounds`. */
  anchorAt?(point: Point, bounds: Box): Anchor | undefined;
  /** Nobody clicks or types on this page, so an effect that `awaitsInput` shows what it would do. */
  isSample?: boolean;
  /** A guess at the page's background: 0 dark, 1 light. */
  tone: number;
  /** Empty unless the effect uses 'page'. */
  outlines: readonly Outline[];
  /** Set for an effect that `leavesClear`. */
  clearing?: Clearing;
  /** Set where there is one, for an effect that uses 'video'. */
  video?: PageVideo;
  /** Set with `video`, where there is a page round it. */
  room?: Room;
  /** For an effect that uses 'focus': set from a key until the next click or turn of the wheel, while it is in view. */
  focus?: Focus;
}

export interface Frame {
  /** The animation clock in seconds, and its step. It slows under reduced motion and halts at rest. */
  time: number;
  delta: number;
  /** Real seconds since the last frame, for smoothing and delays. */
  elapsed: number;
  /** CSS pixels. */
  width: number;
  height: number;
  /** Canvas pixels to a CSS pixel. Automatic quality lowers it, below 1 too. */
  pixelRatio: number;
  /** The share of its particles or segments that a scene should draw, 0.25 to 1. */
  detail: number;
  reducedMotion: boolean;
  signals: Readonly<Signals>;
  page: PageView;
  /** Hears where a scene that keeps to a part of the screen has put itself. `place` calls it. */
  onPlaced?(boxFromBottomLeft: Readonly<Box>): void;
}

export type Blend = 'normal' | 'multiply' | 'screen';

/** A 2D canvas of a scene's own, stretched over the screen: for a picture that WebGL may not be given. */
export interface Sheet {
  canvas: HTMLCanvasElement;
  blend: Blend;
  /** A CSS `clip-path`, in the screen's CSS pixels. */
  clip: string;
}

/** A 2D canvas of a scene's own that covers a part of the screen, above every layer. */
export interface Patch {
  canvas: HTMLCanvasElement;
  box: Box;
  blend: Blend;
  opacity: number;
  isBlank: boolean;
}

/** A part of the screen in which the page shows enlarged. The browser does that; a scene never sees the pixels. */
export interface Magnifier extends Box {
  cornerRadius: number;
  zoom: number;
  /** The point within it that shows where it really is. */
  anchor: Point;
  /** A picture that moves with it, and reaches this many CSS pixels beyond it on every side. */
  rim: { canvas: HTMLCanvasElement; marginPx: number };
}

/** How a scene meets the page under it. */
export interface Surface {
  blend: Blend;
  pageBlurPx: number;
  /** True after a draw that left the canvas alone, which spares the browser from showing it. */
  isBlank?: boolean;
  /** These lie under what the scene draws with WebGL. */
  sheets?: readonly Sheet[];
  /** Always the same ones: a canvas that came or went would make the browser skip a page's view transition. */
  patches?: readonly Patch[];
  magnifier?: Magnifier;
  /** How dark the scene makes the whole page, 0 to 1. The window's scrollbars follow it, so the page can read it. */
  darkness?: number;
}

export interface Scene {
  /**
   * For a scene whose picture often stands still: runs before each draw, and says whether that draw would repeat the
   * last. When every layer would, nothing is drawn, and it is then asked only as signals arrive, with no draw after it.
   */
  update?(frame: Readonly<Frame>): 'changed' | 'same';
  /**
   * Draws to the canvas, which has been cleared: sRGB with premultiplied alpha.
   * Leaves the renderer's target, viewport, scissor and clear colour as it found them.
   */
  draw(frame: Readonly<Frame>): void;
  /**
   * Set by a scene that only ever blends over what is on the canvas. Above other layers it then draws straight
   * onto them, where any other scene needs them copied aside first.
   */
  readonly drawsOver?: boolean;
  /** Read after each draw. */
  readonly surface?: Readonly<Surface>;
  /** True while the scene must go on being drawn although its signals are still. */
  isBusy?(): boolean;
  /** For a picture that changes slowly: how long the next draw may be put off, while only signals and the video change. */
  patienceMs?(): number;
  /** Does one of its description's `actions`. False where that means nothing now, which leaves the key to the page. */
  perform?(action: Action, options?: StepOptions): boolean;
  /** Set while the scene is a reading aid, which gives the reader clicks and a screen that stays on. */
  reading?(): { isScrolling: boolean } | undefined;
  /** True while its patches trace the pointer. On a slow machine the other layers then leave it most of the frames. */
  followsHand?(): boolean;
  /** Set by a scene that shows the user's clicks, shortcuts and ink. */
  readonly onlooker?: Onlooker;
  /** Automatic quality has enlarged the canvas: a scene that sets its buffers up in its first frame does so again. */
  rewind?(): void;
}

export interface Disposable {
  dispose(): void;
}

/** Hears how much of some slow work is done, from 0 to 1. */
export type OnProgress = (share: number) => void;

export interface SceneContext<Description extends EffectDescription = EffectDescription> {
  renderer: WebGLRenderer;
  /** Updated in place: read it in `draw`. */
  controls: Readonly<ControlValues<Description['controls']>>;
  /** Whether a signal moves that control. Its value must then go nowhere that the page can read. */
  isBound(control: string): boolean;
  /** The shared uniforms, and one for each control (`size` is `cSize`). */
  uniforms: Record<string, IUniform>;
  /** The user's own files, or else the shipped ones, by slot. */
  art: Readonly<Record<string, Uint8Array<ArrayBuffer> | undefined>>;
  random(): number;
  /**
   * One value that outlasts the scene: a hidden tab frees its scenes, and those that it makes on its return get
   * this back. It must hold nothing of WebGL's.
   */
  lasting<Value>(make: () => Value): Value;
  /** Frees the resource with the scene; for an object, every geometry, material and map under it. */
  keep<Resource extends Disposable | Object3D>(resource: Resource): Resource;
  /** A kept material with `uniforms` declared and bound, blending premultiplied colour over what is drawn. */
  shader(parameters: ShaderMaterialParameters): ShaderMaterial;
  /** Compiles, for the renderer's current target, before the scene's first frame and off the page's thread. */
  precompile(object: Object3D, camera: Camera): void;
  /** For a scene that may take seconds to start. */
  onProgress: OnProgress;
}

export type SceneFactory<Description extends EffectDescription = EffectDescription> = (
  context: SceneContext<Description>,
) => Scene | Promise<Scene>;

export interface Effect {
  description: EffectDescription;
  createScene: SceneFactory;
  art?: SceneContext['art'];
  /** Holds `SceneContext.lasting`. Without it each scene starts afresh. */
  memory?: { value?: unknown };
}
