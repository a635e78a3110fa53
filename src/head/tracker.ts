import type { HeadEngine, HeadOptions } from '../signals/head-options.ts';
import { loadBlazeFace } from './blazeface.ts';
import { createCamshift } from './camshift.ts';
import { createCascade } from './cascade.ts';
import { type FaceMesh, loadFaceMesh } from './face-mesh.ts';
import { PatchFollower } from './patch-follower.ts';
import type { Size } from './picture.ts';
import { HeadPipeline, type HeadReading } from './pipeline.ts';
import type { SeatMemory } from './seat-memory.ts';

export type { HeadReading };

export interface HeadTracker {
  /** The engine in use, which is `headtrackr` wherever WebAssembly cannot load. */
  readonly engine: HeadEngine;
  /** True while the head is still or long gone, when it passes over every other frame. */
  readonly isEased: boolean;
  /** Reads one frame, of any size and shape. Wait for each before giving the next. */
  track(frame: CanvasImageSource, size: Size, timeMs: number): Promise<HeadReading>;
  /** Changes sensitivity, smoothing, centre and landmarks. Another engine needs another tracker. */
  configure(options: HeadOptions): void;
  dispose(): void;
}

/** `assetsUrl` is the folder that holds `HEAD_ASSETS`. With `seats`, it carries on from an earlier tracker's centre. */
export async function createHeadTracker(
  options: HeadOptions,
  assetsUrl: string,
  seats?: SeatMemory,
): Promise<HeadTracker> {
  if (options.engine === 'anchored') {
    try {
      const loadMesh = (): Promise<FaceMesh | undefined> =>
        loadFaceMesh(assetsUrl).catch((error) => {
          console.warn('The landmark model could not load, so the aim is the position.', error);
          return undefined;
        });
      const pipeline = new HeadPipeline(
        await loadBlazeFace(assetsUrl),
        new PatchFollower(),
        options,
        loadMesh,
        seats,
      );
      await pipeline.prepare();
      return Object.assign(pipeline, { engine: 'anchored' } as const);
    } catch (error) {
      console.warn('The face model could not load, so headtrackr is tracking alone.', error);
    }
  }
  const pipeline = new HeadPipeline(createCascade(), createCamshift(), options, undefined, seats);
  return Object.assign(pipeline, { engine: 'headtrackr' } as const);
}
