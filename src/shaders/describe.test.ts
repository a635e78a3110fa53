import { expect, test } from 'vitest';
import { AudioTextures } from '../render/audio-textures.ts';
import { sharedUniforms } from '../render/uniforms.ts';
import { describeShader } from './describe.ts';
import { HEADLIGHT_UNIFORMS } from './glsl/headlight-uniforms.ts';
import { channel, imported, isf, mainImage, pass, toyDocument } from './samples.fixture.ts';
import { starterShader } from './starter.ts';

const usesOf = (code) => describeShader('a', imported(code)).uses;

test.each([
  [mainImage('o = vec4(iTime); // uHead and iMouse'), []],
  [mainImage('o = iMouse;'), ['head']],
  [mainImage('\n#if 0\no.xy = uHead;\n#else\no.x = uBass;\n#endif\n'), ['sound']],
  [mainImage('o = vec4(uHead, uBass, 1);'), ['head', 'sound']],
  [mainImage('o = vec4(LOUD);', '#define LOUD uLevel'), ['sound']],
  [mainImage('o = vec4(uLevel);', 'uniform float uLevel;'), ['sound']],
  [mainImage('o = vec4(uLevel);', 'const float a = 1., uLevel = 2.;'), []],
  [mainImage('o = vec4(uBeat);', '#define uBeat 1.'), []],
  [mainImage('vec2 uHead = p; o = uHead.xyxy;'), []],
  [mainImage('o = vec4(f(uMid));', 'float f(float uMid) { return uMid; }'), ['sound']],
  [isf({ INPUTS: [{ NAME: 'uLevel', TYPE: 'float' }] }, 'gl_FragColor = vec4(uLevel);'), []],
  [isf({ INPUTS: [{ NAME: 'fft', TYPE: 'audioFFT' }] }, 'gl_FragColor = IMG_THIS_PIXEL(fft);'), ['sound']],
  [isf({ INPUTS: [{ NAME: 'fft', TYPE: 'audioFFT' }] }, 'gl_FragColor = vec4(1);'), []],
])('only the sensors that it reads are started for %j', (code, uses) => {
  expect(usesOf(code)).toEqual(uses);
});

test('a music channel starts the microphone only if it is read', () => {
  const uses = (body) =>
    describeShader('a', toyDocument(pass('image', mainImage(body), channel(2, 'music')))).uses;
  expect(uses('o = texture(iChannel2, p);')).toEqual(['sound']);
  expect(uses('o = vec4(1);')).toEqual([]);
});

test('a mouse that follows the pointer does not start the camera', () => {
  expect(describeShader('a', imported(mainImage('o = iMouse;')), { mouse: 'pointer' }).uses).toEqual([]);
});

test('a texture that two passes share takes one picture, and a keyboard takes none', () => {
  const code = mainImage('o = texture(iChannel0, p) + texture(iChannel1, p);');
  const document = toyDocument(
    pass('image', code, channel(0, 'texture'), channel(1, 'keyboard')),
    pass('A', code, channel(0, 'texture'), channel(1, 'video')),
  );
  const labels = Object.values(describeShader('a', document).art).map(({ label }) => label);
  expect(labels).toEqual(['iChannel0 of Buffer A', 'iChannel1 of Buffer A']);
});

test('ISF inputs become controls, beside the overlay controls of the same name', () => {
  const INPUTS = [
    { NAME: 'opacity', TYPE: 'float', LABEL: 'Fade', MIN: 2, MAX: 4, DEFAULT: 3 },
    { NAME: 'on', TYPE: 'bool', DEFAULT: 1 },
    { NAME: 'mode', TYPE: 'long', VALUES: [7, -1], LABELS: ['Seven', 'Less'], DEFAULT: -1 },
    { NAME: 'count', TYPE: 'long', MIN: 1, MAX: 5 },
    { NAME: 'tint', TYPE: 'color', DEFAULT: [1, 0.2, 0, 0.5] },
    { NAME: 'at', TYPE: 'point2D', MIN: [0, -1], MAX: [2, 1], DEFAULT: [2, 0] },
    { NAME: 'reset', TYPE: 'event' },
  ];
  expect(describeShader('a', imported(isf({ INPUTS }, ''))).controls).toMatchObject({
    flashLimiter: { initial: true },
    opacity: { label: 'Opacity' },
    in_opacity: { kind: 'range', label: 'Fade', min: 2, max: 4, initial: 3, step: 0.01 },
    in_on: { kind: 'toggle', initial: true },
    in_mode: { kind: 'choice', options: { 0: 'Seven', 1: 'Less' }, initial: '1' },
    in_count: { kind: 'range', min: 1, max: 5, step: 1 },
    in_tint: { kind: 'color', initial: '#ff3300' },
    alpha_tint: { initial: 0.5 },
    x_at: { min: 0, max: 2, initial: 2 },
    y_at: { min: -1, max: 1, initial: 0 },
    in_reset: { kind: 'toggle' },
  });
});

test('the starter follows the head and the sound, and needs no picture', () => {
  const description = describeShader('a', starterShader());
  expect(description.uses).toEqual(['head', 'sound']);
  expect(description.art).toBeUndefined();
});

test("a user's shader is offered every uniform of Headlight's own", () => {
  const ours = Object.keys(sharedUniforms({}, new AudioTextures())).filter((name) => name.startsWith('u'));
  expect(Object.keys(HEADLIGHT_UNIFORMS).sort()).toEqual(ours.sort());
});

test('a new filter starts on the video, one imported earlier stays as it was, and any shader can go there', () => {
  const INPUTS = [{ NAME: 'inputImage', TYPE: 'image' }];
  const { isFilter, ...earlier } = imported(isf({ INPUTS }, 'gl_FragColor = IMG_THIS_PIXEL(inputImage);'));
  expect(describeShader('a', { ...earlier, isFilter })).toMatchObject({
    uses: ['video'],
    controls: { overlay: { initial: 'video' }, opacity: { initial: 1 } },
  });
  expect(describeShader('a', earlier)).toMatchObject({
    uses: ['video'],
    controls: { overlay: { initial: 'brightness' }, opacity: { initial: 0.7 } },
  });
  expect(describeShader('a', imported(mainImage('o = vec4(1);')), { overlay: 'video' }).uses).toEqual([
    'video',
  ]);
});
