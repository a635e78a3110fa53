import { BackSide, Group } from 'three';
import { follow } from '../../maths/smoothing.ts';
import { DetailMeshes } from '../../render/detail-mesh.ts';
import { Inset, SOLID } from '../../render/inset.ts';
import type { Frame, Scene, SceneContext } from '../../render/scene.ts';
import { flatCamera, screenPass, selfPlaced } from '../../render/screen-pass.ts';
import burstShader from './burst.frag.glsl';
import type { halftone } from './description.ts';
import outlineFragment from './outline.frag.glsl';
import outlineVertex from './outline.vert.glsl';
import pageShader from './page.frag.glsl';
import solidFragment from './solid.frag.glsl';
import solidVertex from './solid.vert.glsl';
import { Poses, solidsGeometry } from './solids.ts';
import { videoPrint } from './video-print.ts';

const MOST_SWELL = 0.7;
const ATTACK_SECONDS = 0.06;
/** Slow enough that a page of dots cannot flash to fast beats. */
const RELEASE_SECONDS = 0.6;
const BURST_TURN_SECONDS = 150;

export function createScene(context: SceneContext<typeof halftone>): Scene {
  const { controls } = context;
  const uSwell = { value: 0 };
  const uTurn = { value: 0 };
  const page = screenPass(context, { fragmentShader: pageShader, uniforms: { uSwell } });
  const printVideo = videoPrint(context, uSwell);
  const inset = new Inset(context, { fragmentShader: burstShader, uniforms: { uSwell, uTurn } });
  const uPoses = new Poses();
  const uniforms = { uSwell, uPoses, uBoxPx: inset.uBoxPx };
  const shapes = { fine: solidsGeometry(true), coarse: solidsGeometry(false) };
  const meshes = new DetailMeshes(context);
  const layers = [
    { vertexShader: solidVertex, fragmentShader: solidFragment },
    { vertexShader: outlineVertex, fragmentShader: outlineFragment, side: BackSide },
  ].map((layer) =>
    meshes.mesh(
      (isFine) => shapes[isFine ? 'fine' : 'coarse'],
      context.shader({ ...SOLID, ...layer, uniforms }),
    ),
  );
  const solids = context.keep(selfPlaced(new Group()).add(...layers.map(selfPlaced)));
  inset.precompile(solids, flatCamera);

  let loudness = 0;
  return {
    drawsOver: true,
    draw(frame: Frame): void {
      const { time, elapsed, signals } = frame;
      loudness = follow(loudness, signals.sound.level, elapsed, ATTACK_SECONDS, RELEASE_SECONDS);
      uSwell.value = loudness * controls.swell * MOST_SWELL;
      if (controls.mode === 'video' && printVideo(frame)) return;
      // With no video that it may read, it prints the page.
      if (controls.mode !== 'solids') {
        page.draw();
        return;
      }
      uTurn.value = (time / BURST_TURN_SECONDS) % 1;
      uPoses.moveTo(time);
      meshes.setDetail(frame.detail);
      inset.place(frame, controls);
      inset.draw(solids, flatCamera);
    },
  };
}
