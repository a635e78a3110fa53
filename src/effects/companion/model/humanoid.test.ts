import { Group, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { restingSignals } from '../../../signals/signals.ts';
import { Animator } from '../animator.ts';
import { DOLL_BONES, doll } from '../doll.fixture.ts';
import { Mimic } from '../mimic.ts';
import { readGlb } from './glb.ts';
import { loadModel } from './load-model.ts';
import { descendantsOf } from './rig.ts';
import { readTerms } from './terms.ts';

const STILL = { mouth: 0, smile: 0, brows: 0, blink: 0, asleep: 0 };
const KINDS = ['vrm0', 'vrm1', 'gltf'];

/** Loads a doll and acts it as the scene does. `corner` gives the place of a card's corner. */
async function actor(options) {
  const character = await loadModel({ keep: (resource) => resource }, doll(options), undefined);
  const body = new Group().add(character.root);
  const animator = new Animator(character.root, character.clips);
  const mimic = new Mimic(body, character);
  const meshes = descendantsOf(body).filter(({ isMesh }) => isMesh);
  const play = (seconds, { head, face } = {}) => {
    const frame = { elapsed: 0.05, delta: 0.05, pace: 1, signals: restingSignals() };
    for (let time = 0; time < seconds; time += frame.elapsed) {
      mimic.undo();
      animator.update('idle', frame);
      mimic.follow({ ...frame.signals.head, ...head }, 1 / 1.4, frame.elapsed, 0);
      mimic.apply(animator.attention);
      character.embellish(frame, { ...STILL, ...face });
    }
    body.updateMatrixWorld(true);
  };
  const corner = (card, at) =>
    meshes[card].getVertexPosition(at, new Vector3()).applyMatrix4(meshes[card].matrixWorld);
  play(0.1);
  return {
    character,
    meshes,
    play,
    heightOf: (card) => corner(card, 3).distanceTo(corner(card, 0)),
    facing: () => corner(2, 0).sub(corner(3, 0)).normalize(),
    fingertips: () => [corner(6, 1), corner(8, 1)],
    shoulder: () => corner(5, 0),
  };
}

function expectAtEase({ facing, fingertips }) {
  expect(facing().z).toBeGreaterThan(0.95);
  for (const { x, y } of fingertips()) expect([Math.abs(x) < 0.4, y < 0.85]).toEqual([true, true]);
}

test.each([...KINDS.map((kind) => ({ kind })), { kind: 'gltf', isBackwards: true }])(
  'a %o in a T-pose faces the viewer with its arms down, and copies the head, the mouth and the blink',
  async (options) => {
    const acted = await actor(options);
    const { play, facing, heightOf, meshes, character } = acted;
    expectAtEase(acted);
    const { centreY, reach } = character.shots.auto;
    expect([centreY + reach > 1.74, centreY - reach > 1, centreY - reach < 1.3]).toEqual([true, true, true]);
    expect([heightOf(0), heightOf(1)]).toEqual([expect.closeTo(0), expect.closeTo(0.06)]);
    play(1, { head: { yaw: 0.5, pitch: 0.3 }, face: { mouth: 1, blink: 1 } });
    expect([Math.atan2(facing().x, facing().z), Math.asin(facing().y)]).toEqual([
      expect.closeTo(0.5, 1),
      expect.closeTo(0.3, 1),
    ]);
    expect([heightOf(0) > 0.04, heightOf(1) < 0.001]).toEqual([true, true]);
    expect(meshes[0].morphTargetInfluences, 'the unused morph is not loaded').toHaveLength(2);
  },
);

test.each([
  ['Blender', 'head', 'upper_arm.#', 'forearm.#', 'hand.#'],
  ['Unreal', 'head', 'upperarm_#', 'lowerarm_#', 'hand_#'],
  ['Biped', 'Bip01 Head', 'Bip01 # UpperArm', 'Bip01 # Forearm', 'Bip01 # Hand'],
  ['Synty', 'Head', 'Shoulder_#', 'Elbow_#', 'Hand_#'],
  ['Sketchfab', 'mixamorig:Head_06', 'J_Bip_#_UpperArm_09', 'J_Bip_#_LowerArm_010', 'J_Bip_#_Hand_011'],
])('a rig named as %s names them is found', async (_tool, head, ...arm) => {
  const boneNames = { head };
  for (const [side, letter] of Object.entries({ left: 'L', right: 'R' }))
    for (const [at, bone] of ['UpperArm', 'LowerArm', 'Hand'].entries())
      boneNames[side + bone] = arm[at].replace('#', letter);
  expectAtEase(await actor({ boneNames, isBackwards: true }));
});

const NAMELESS = Object.fromEntries(DOLL_BONES.map((bone, at) => [bone, `Bone.${at}`]));

test('a rig whose names tell nothing is found by its shape', async () => {
  const acted = await actor({ boneNames: NAMELESS });
  expectAtEase(acted);
  acted.play(1, { head: { yaw: 0.5 } });
  expect(acted.facing().x).toBeCloseTo(Math.sin(0.5), 1);
});

test.each([
  ['mouth', ['viseme_aa', 'mouthOpen', 'blendShape1.vrc_v_aa', 'Face.M_F00_000_00_Fcl_MTH_A', 'あ']],
  ['smile', ['mouthSmileLeft', 'mouthSmile_L', 'mouthSmile', 'Fcl_MTH_Fun']],
  ['brows', ['browInnerUp', 'Fcl_BRW_Surprised', 'Brow_Raise_Inner_L']],
  ['blink', ['eyeBlink_R', 'eyesClosed', 'Fcl_EYE_Close', 'vrc.blink_left', 'まばたき']],
])('the %s is moved by any of %j, and by nothing else', async (part, names) => {
  for (const name of names) {
    const { play, heightOf } = await actor({ morphNames: ['a cheek', name, 'an ear'] });
    play(0.1, { face: { mouth: 1, smile: 1, brows: 1, blink: 1, [part]: 0 } });
    expect(heightOf(0), name).toBeCloseTo(0);
    play(0.1, { face: { [part]: 1 } });
    expect(heightOf(0), name).toBeGreaterThan(0.04);
  }
});

test.each(['vrm0', 'vrm1'])(
  'a %s with no expressions or springs opens, and speaks by its morphs’ names',
  async (kind) => {
    const edit = ({ extensions }) => {
      delete extensions.VRM?.blendShapeMaster;
      delete extensions.VRM?.secondaryAnimation;
      delete extensions.VRMC_vrm?.expressions;
      delete extensions.VRMC_springBone;
    };
    const { play, heightOf } = await actor({ kind, edit, morphNames: ['one', 'vrc.v_aa', 'three'] });
    play(0.1, { face: { mouth: 1 } });
    expect(heightOf(0)).toBeCloseTo(0.08);
  },
);

const withIdle = (seconds, turns) => ({
  edit: (document, pose) => Object.assign(document, { animations: [pose('mixamo.com', seconds, turns)] }),
});

test.each([0.04, 5])('a clip of %f s that only holds the T-pose does not raise the arms', async (seconds) => {
  expectAtEase(await actor(withIdle(seconds, { leftUpperArm: [0, 0, 0, 1], rightUpperArm: [0, 0, 0, 1] })));
});

test('a model whose own clip turns it round and looks aside still faces the viewer', async () => {
  expectAtEase(await actor(withIdle(2, { hips: [0, 1, 0, 0], head: [0, Math.sin(0.4), 0, Math.cos(0.4)] })));
});

test.each([{}, NAMELESS])('an animal is left as it stands, and shown whole', async (boneNames) => {
  const onAllFours = (document) =>
    Object.assign(document.nodes[0], { rotation: [Math.SQRT1_2, 0, 0, Math.SQRT1_2] });
  const { character, fingertips } = await actor({ edit: onAllFours, boneNames });
  expect(character.shots.auto.floorY).toBe(-1);
  expect(fingertips()[0].x).toBeGreaterThan(0.8);
});

test('it breathes, even with a clip that holds it still', async () => {
  const { play, shoulder } = await actor(withIdle(2, { hips: [0, 0, 0, 1] }));
  play(1);
  const breathedIn = shoulder();
  play(2);
  expect(shoulder().distanceTo(breathedIn)).toBeGreaterThan(0.004);
});

test.each(['vrm0', 'vrm1'])('the hair of a %s hangs by its springs', async (kind) => {
  const { character } = await actor({ kind });
  const [root, tip] = ['node_4', 'node_5'].map((name) =>
    character.root.getObjectByName(name).getWorldPosition(new Vector3()),
  );
  expect(root.y - tip.y).toBeGreaterThan(0.15);
});

test('the author and terms are read from each kind of file, with what VRM 1.0 means by silence', () => {
  const termsOf = (options) => Object.fromEntries(readTerms(readGlb(doll(options)).document));
  expect(termsOf({ kind: 'vrm0' })).toEqual({
    Title: 'Doll',
    Author: '<b>A. Maker</b>',
    Licence: 'CC BY NC',
    'Who may use it': 'Everyone',
    'Commercial use': 'Not allowed',
  });
  expect(termsOf({ kind: 'vrm1' })).toMatchObject({
    Author: 'A. Maker\nB. Maker',
    'Who may use it': 'Only its author',
    'Commercial use': 'Allowed for individuals',
    Credit: 'Required',
  });
  const asset = {
    version: '2.0',
    copyright: '2024 C. Maker',
    extras: { license: 'CC-BY-4.0', title: { odd: 1 } },
  };
  expect(termsOf({ edit: (document) => Object.assign(document, { asset }) })).toEqual({
    Copyright: '2024 C. Maker',
    Licence: 'CC-BY-4.0',
  });
  expect(termsOf({})).toEqual({});
});
