import { expect, test, vi } from 'vitest';
import { ArtPieces } from '../src/background/art-pieces.ts';
import { ART_PIECE_BYTES, send } from '../src/protocol/messages.ts';
import { loadEffect } from './load-effect.ts';

vi.mock('../src/protocol/messages.ts', () => ({ ART_PIECE_BYTES: 10, send: vi.fn() }));

const runtime = { makers: new Map([['companion', () => ({ description: { art: {} } })]]) };
const fileOf = (length, first = 0) => Uint8Array.from({ length }, (_, at) => first + at);

function serve(read) {
  const pieces = new ArtPieces(read);
  send.mockImplementation(async ({ type, id, slot, offset }) =>
    type === 'load-art' ? pieces.get(id, slot, offset) : { document: null, artSlots: ['model'] },
  );
}

test.each([0, 1, ART_PIECE_BYTES, 7 * ART_PIECE_BYTES + 3])(
  'a file of %i bytes arrives whole, is read from storage once, and tells of progress only if it takes several pieces',
  async (length) => {
    const read = vi.fn(async () => fileOf(length));
    serve(read);
    const shares = [];
    const { art } = await loadEffect(runtime, 'companion', (share) => shares.push(share));
    expect([art.model, read.mock.calls.length]).toEqual([fileOf(length), 1]);
    expect([shares.length > 0, shares]).toEqual([length > ART_PIECE_BYTES, shares.toSorted()]);
  },
);

test('a file that has just been replaced arrives as it now is', async () => {
  const files = [fileOf(35), fileOf(35, 100)];
  serve(async () => files.shift());
  const load = () => loadEffect(runtime, 'companion', () => {});
  await load();
  expect((await load()).art.model).toEqual(fileOf(35, 100));
});
