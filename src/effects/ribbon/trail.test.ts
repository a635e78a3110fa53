import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CAPACITY, Trail } from './trail.ts';

test('what the GPU draws is the latest samples in order, though it is sent only the new ones', () => {
  const frames = fc.array(fc.integer({ min: 0, max: 300 }), { minLength: 12, maxLength: 20 });
  const holds = (counts, shown) => {
    const trail = new Trail();
    const { position } = trail.geometry.attributes;
    const { array } = position;
    const onGpu = new Float32Array(array.length);
    let added = 0;
    for (const count of counts) {
      for (let sample = 0; sample < count; sample++) trail.add(++added, 0, 0);
      trail.show(shown);
      const ranges = position.updateRanges.splice(0);
      for (const { start, count } of ranges) onGpu.set(array.subarray(start, start + count), start);
      expect(ranges.reduce((sum, range) => sum + range.count, 0)).toBe(count * 2 * 2 * 3);

      const { start, count: indices } = trail.geometry.drawRange;
      const drawn = new Set(
        Array.from(trail.geometry.index.array.slice(start, start + indices), (i) => onGpu[i * 3]),
      );
      const length = added < 2 ? 0 : Math.min(shown, added);
      expect([...drawn]).toEqual(Array.from({ length }, (_, index) => added - length + 1 + index));
    }
    expect(position.array).toBe(array);
  };
  fc.assert(fc.property(frames, fc.integer({ min: 2, max: CAPACITY }), holds), { seed: 2, numRuns: 25 });
});
