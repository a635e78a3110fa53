import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { requireProgram } from '../system/programs.ts';

/** The rate at which most devices hand sound to the extension. */
export const DECODED_RATE = 48_000;
const SAMPLE_BYTES = Float32Array.BYTES_PER_ELEMENT;

function explain(file: string, complaints: string): string {
  if (/matches no streams/.test(complaints)) return `${file} has no sound.`;
  const reason = complaints.trim().split('\n').at(-1)?.replace(`file:${file}: `, '');
  return `Cannot read ${file}: ${reason || 'ffmpeg gave no reason'}.`;
}

/** A file's first sound track as mono blocks, on the file's clock, decoded only as fast as they are taken. */
export async function* decodeSound(file: string): AsyncGenerator<Float32Array> {
  if (!statSync(file, { throwIfNoEntry: false }))
    throw new Error(`Cannot read ${file}: there is no such file.`);
  // The resampler fills gaps in the timestamps with silence, and mixes the channels to a mean, not a sum.
  const filter = `aresample=${DECODED_RATE}:async=1:first_pts=0:rematrix_maxval=1`;
  const input = ['-v', 'error', '-nostdin', '-i', `file:${file}`, '-map', '0:a:0'];
  const ffmpeg = spawn(requireProgram('ffmpeg'), [...input, '-af', filter, '-ac', '1', '-f', 'f32le', '-']);
  const closed = once(ffmpeg, 'close');
  let complaints = '';
  ffmpeg.stderr.on('data', (text) => {
    complaints = (complaints + text).slice(-4000);
  });
  let spare = Buffer.alloc(0);
  let samples = 0;
  try {
    for await (const chunk of ffmpeg.stdout) {
      const bytes = Buffer.concat([spare, chunk]);
      const block = new Float32Array(Math.floor(bytes.length / SAMPLE_BYTES));
      bytes.copy(new Uint8Array(block.buffer));
      spare = bytes.subarray(block.byteLength);
      samples += block.length;
      yield block;
    }
    const [status] = await closed;
    if (status !== 0) throw new Error(explain(file, complaints));
    if (samples === 0) throw new Error(complaints ? explain(file, complaints) : `${file} has no sound.`);
  } finally {
    ffmpeg.kill();
  }
}
