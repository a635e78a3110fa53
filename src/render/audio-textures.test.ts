import { ClampToEdgeWrapping } from 'three';
import { expect, test } from 'vitest';
import { silence } from '../signals/signals.ts';
import { AudioTextures } from './audio-textures.ts';

test('the average is a grey that clamps instead of wrapping', () => {
  const textures = new AudioTextures();
  const greyOf = (average) => [...textures.averageOf({ ...silence(), average }).image.data];
  expect([-0.2, 0.5, 1, 1.3].map(greyOf)).toEqual([0, 128, 255, 255].map((grey) => [grey, grey, grey, 255]));
  expect(textures.average.wrapS).toBe(ClampToEdgeWrapping);
});

test('the sound has Shadertoy’s layout, in one buffer that is never replaced', () => {
  const textures = new AudioTextures();
  const { data, width, height } = textures.rows.image;
  const sound = silence();
  sound.rows[3] = 200;
  expect(textures.rowsOf(sound).image.data).toBe(data);
  expect([width, height, data[3], data[511], data[512]]).toEqual([512, 2, 200, 0, 128]);
});

test('the sound goes to the GPU once a frame, however many shaders take it', () => {
  const [textures, sound] = [new AudioTextures(), silence()];
  const uploads = () => textures.rowsOf(sound).version;
  const first = uploads();
  expect(uploads()).toBe(first);
  textures.age();
  expect(uploads()).toBe(first + 1);
});
