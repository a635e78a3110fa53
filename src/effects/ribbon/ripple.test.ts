import { expect, test } from 'vitest';
import { AUDIO_WIDTH, silence } from '../../signals/signals.ts';
import { followWaveform, RIPPLE_POINTS } from './ripple.ts';

function rippleOf(amplitude) {
  const ripple = new Float32Array(RIPPLE_POINTS);
  const sound = { ...silence(), level: 1 };
  for (let frame = 0; frame < 60; frame++) {
    for (let i = 0; i < AUDIO_WIDTH; i++) {
      sound.rows[AUDIO_WIDTH + i] = Math.round(
        128 + amplitude * Math.sin((i / 100) * 2 * Math.PI + frame * 2.4),
      );
    }
    followWaveform(ripple, sound, 1 / 60);
  }
  return ripple;
}

test.each([10, 120])('a held note of amplitude %d stands as a full wave, whatever its phase', (amplitude) => {
  const ripple = rippleOf(amplitude);
  expect(ripple[0]).toBeGreaterThan(0.8);
  expect(ripple[10]).toBeLessThan(-0.8);
  expect(ripple[20]).toBeGreaterThan(0.8);
});

test('a flat waveform leaves the ribbon smooth', () => {
  expect(rippleOf(0).every((height) => height === 0)).toBe(true);
});
