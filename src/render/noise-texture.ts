import {
  DataTexture,
  DataUtils,
  FloatType,
  HalfFloatType,
  LinearFilter,
  MathUtils,
  RepeatWrapping,
  RGBAFormat,
} from 'three';
import type { SceneContext } from './scene.ts';

const SIZE = 128;
const CHANNELS = 4;
const COARSEST_CELLS = 4;
const OCTAVES = 4;
const FALLOFF = 0.55;

/** Adds one octave of tiling gradient noise to a field. */
function addOctave(field: Float32Array, cells: number, weight: number, random: () => number): void {
  const slopesX = Float32Array.from({ length: cells * cells }, () => random() * 2 - 1);
  const slopesY = slopesX.map(() => random() * 2 - 1);
  const corner = (column: number, row: number, dx: number, dy: number): number => {
    const index = (row % cells) * cells + (column % cells);
    return (slopesX[index] ?? 0) * dx + (slopesY[index] ?? 0) * dy;
  };
  for (let index = 0; index < field.length; index++) {
    const x = (((index % SIZE) + 0.5) * cells) / SIZE;
    const y = ((Math.floor(index / SIZE) + 0.5) * cells) / SIZE;
    const column = Math.floor(x);
    const row = Math.floor(y);
    const dx = x - column;
    const dy = y - row;
    const across = MathUtils.smootherstep(dx, 0, 1);
    const below = MathUtils.lerp(corner(column, row, dx, dy), corner(column + 1, row, dx - 1, dy), across);
    const above = MathUtils.lerp(
      corner(column, row + 1, dx, dy - 1),
      corner(column + 1, row + 1, dx - 1, dy - 1),
      across,
    );
    field[index] =
      (field[index] ?? 0) + weight * MathUtils.lerp(below, above, MathUtils.smootherstep(dy, 0, 1));
  }
}

/**
 * Four independent channels of tiling cloud noise, about 0 to 1 around a mean of 0.5.
 * One lookup costs a fraction of computing octaves in the shader.
 */
export function noiseTexture({ random, renderer }: Pick<SceneContext, 'random' | 'renderer'>): DataTexture {
  const texels = new Float32Array(SIZE * SIZE * CHANNELS);
  for (let channel = 0; channel < CHANNELS; channel++) {
    const field = new Float32Array(SIZE * SIZE).fill(0.5);
    for (let octave = 0; octave < OCTAVES; octave++) {
      addOctave(field, COARSEST_CELLS << octave, 0.8 * FALLOFF ** octave, random);
    }
    field.forEach((value, index) => {
      texels[index * CHANNELS + channel] = value;
    });
  }
  // Software WebGL filters whole floats in a third of the time of halves, but not every driver can filter them.
  const texture = renderer.extensions.has('OES_texture_float_linear')
    ? new DataTexture(texels, SIZE, SIZE, RGBAFormat, FloatType)
    : new DataTexture(Uint16Array.from(texels, DataUtils.toHalfFloat), SIZE, SIZE, RGBAFormat, HalfFloatType);
  texture.wrapS = RepeatWrapping;
  texture.wrapT = RepeatWrapping;
  texture.magFilter = LinearFilter;
  texture.minFilter = LinearFilter;
  texture.needsUpdate = true;
  return texture;
}
