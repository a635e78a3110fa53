import { Tensor } from '@litertjs/core';
import { decodeFaces, INPUT_SIDE } from './blazeface-output.ts';
import { levelExposure } from './exposure.ts';
import type { Detection, Detector } from './face.ts';
import { loadFaceModel } from './litert.ts';
import { sampleSquare } from './picture.ts';

/** Google's BlazeFace (short range), on LiteRT. Rejects where WebAssembly cannot load. */
export async function loadBlazeFace(assetsUrl: string): Promise<Detector> {
  const model = await loadFaceModel(assetsUrl);
  const rgb = new Float32Array(INPUT_SIDE * INPUT_SIDE * 3);
  return {
    async detect(picture, view): Promise<Detection[]> {
      sampleSquare(picture, view, INPUT_SIDE, rgb);
      levelExposure(rgb, INPUT_SIDE);
      const input = new Tensor(rgb, [1, INPUT_SIDE, INPUT_SIDE, 3]);
      const outputs = await model.run(input).finally(() => input.delete());
      const [boxes, logits] = outputs.map((output) => output.toTypedArray() as Float32Array);
      for (const output of outputs) output.delete();
      if (!boxes || !logits) throw new Error('The face model is not BlazeFace: it lacks an output.');
      return decodeFaces(boxes, logits, view);
    },
    dispose: (): void => model.delete(),
  };
}
