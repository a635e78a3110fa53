import {
  BufferAttribute,
  BufferGeometry,
  DataTexture,
  FloatType,
  MathUtils,
  Points,
  RGBAFormat,
  Vector3,
} from 'three';
import { clamp, follow } from '../../maths/smoothing.ts';
import { flatPass, KEEP_BRIGHTEST } from '../../render/flat-pass.ts';
import { place } from '../../render/placement.ts';
import type { Frame, Scene, SceneContext } from '../../render/scene.ts';
import cometVertex from './comet.vert.glsl';
import { COMETS_TO_A_BATCH, Comets, MOST_COMETS } from './comets.ts';
import type { lightPaths } from './description.ts';
import {
  type Drawing,
  decodeDrawing,
  MOST_SAMPLES,
  measure,
  SAMPLE_FLOATS,
  sampleEvenly,
} from './drawing.ts';
import lightFragment from './light.frag.glsl';
import { lighthouse } from './lighthouse.ts';
import { pageComets } from './page-comets.ts';
import traceVertex from './trace.vert.glsl';

const TAIL_PIECES = 48;
const SPARKS = 12;
const ROW_SAMPLES = 256;
const PX_PER_SECOND = { silent: 110, loud: 900 };
const SPACING_PX = { fewest: 900, most: 130 };
/** A drawing's lines lie close together, and need more and shorter lights to show their shape. */
const DRAWING_CLOSENESS = 0.5;
const MOST_ASPECT = 12;

function sampleTexture(drawing: Drawing): DataTexture {
  const rows = Math.ceil(drawing.length / SAMPLE_FLOATS / ROW_SAMPLES);
  const texels = new Float32Array(rows * ROW_SAMPLES * 4);
  drawing.forEach((value, index) => {
    texels[index + Math.floor(index / SAMPLE_FLOATS)] = value;
  });
  const texture = new DataTexture(texels, ROW_SAMPLES, rows, RGBAFormat, FloatType);
  texture.needsUpdate = true;
  return texture;
}

/** Points that the shader tells apart by their index alone. */
function numberedPoints(count: number): BufferGeometry {
  return new BufferGeometry().setAttribute('position', new BufferAttribute(new Float32Array(count), 1));
}

export function createScene(context: SceneContext<typeof lightPaths>): Scene {
  const { controls, art } = context;
  const drawing = art.svg ? decodeDrawing(art.svg) : sampleEvenly(lighthouse());
  const samples = drawing.length / SAMPLE_FLOATS;
  const extent = measure(drawing);
  const aspect = clamp(extent.width / extent.height || 1, 1 / MOST_ASPECT, MOST_ASPECT);
  const comets = new Comets();
  const uniforms = {
    uComets: { value: comets.batchFrom(0) },
    uSamples: { value: context.keep(sampleTexture(drawing)) },
    uSampleCount: { value: samples },
    uSpacingPx: { value: 1 },
    uPlace: { value: new Vector3() },
    uStride: { value: 1 },
    uEnergy: { value: 0 },
  };
  const defines = { TAIL_PIECES, SPARKS, ROW_SAMPLES, COMETS_TO_A_BATCH };
  const pass = (vertexShader: string, geometry: BufferGeometry): (() => void) => {
    const parameters = { vertexShader, fragmentShader: lightFragment, uniforms, defines, ...KEEP_BRIGHTEST };
    return flatPass(context, new Points(geometry, context.shader(parameters)));
  };
  const pieces = numberedPoints(COMETS_TO_A_BATCH * (TAIL_PIECES + SPARKS));
  const trace = numberedPoints(MOST_SAMPLES);
  const drawComets = pass(cometVertex, pieces);
  const drawTrace = pass(traceVertex, trace);
  const runOnPage = pageComets(comets);
  const box = { x: 0, y: 0, width: 0, height: 0, radius: 0 };
  const pace = { stepPx: 0, spacingPx: 0, tailPx: 0 };
  let lap = 0;

  function runOnDrawing(frame: Frame): void {
    place(box, controls, frame, aspect);
    const sidePx = Math.max(box.width, box.height);
    const left = box.x + (box.width - extent.width * sidePx) / 2;
    uniforms.uPlace.value.set(left, box.y + (box.height - extent.height * sidePx) / 2, sidePx);
    const spacingPx = Math.max(extent.spacing * sidePx, 1e-3);
    const lapPx = spacingPx * samples;
    uniforms.uSpacingPx.value = spacingPx;
    lap = (lap + (pace.stepPx * DRAWING_CLOSENESS) / lapPx) % 1;
    const count = clamp(Math.round(lapPx / (pace.spacingPx * DRAWING_CLOSENESS)), 1, MOST_COMETS / 2);
    const tailPx = Math.min(pace.tailPx * DRAWING_CLOSENESS * 1.4, lapPx * 0.8);
    for (let index = 0; index < count; index++) comets.add(box, (lap + index / count) * lapPx, tailPx, 1);

    // The faint line under the lights, in pieces of about three pixels.
    uniforms.uStride.value = Math.max(Math.floor(3 / spacingPx), 1);
    trace.setDrawRange(0, Math.ceil(samples / uniforms.uStride.value));
    drawTrace();
  }

  return {
    drawsOver: true,
    draw(frame: Frame): void {
      const { uEnergy } = uniforms;
      uEnergy.value = follow(uEnergy.value, frame.signals.sound.level, frame.elapsed, 0.08, 0.4);
      const pxPerSecond = MathUtils.lerp(PX_PER_SECOND.silent, PX_PER_SECOND.loud, uEnergy.value);
      pace.stepPx = pxPerSecond * controls.speed * frame.delta;
      pace.spacingPx = SPACING_PX.fewest * (SPACING_PX.most / SPACING_PX.fewest) ** controls.lights;
      pace.tailPx = controls.tail * (0.8 + 0.4 * uEnergy.value);

      comets.clear();
      if (controls.mode === 'page') runOnPage(frame, pace);
      else runOnDrawing(frame);
      for (let first = 0; first < comets.count; first += COMETS_TO_A_BATCH) {
        uniforms.uComets.value = comets.batchFrom(first);
        pieces.setDrawRange(0, (comets.count - first) * (TAIL_PIECES + SPARKS));
        drawComets();
      }
    },
  };
}
