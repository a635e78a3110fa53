import { AUDIO_WIDTH, WAVEFORM_SILENCE } from '../../signals/signals.ts';

/** Fits the spectrum to `columns` by averaging. */
export function resampleSpectrum(rows: Uint8Array, columns: Uint8Array): void {
  const span = AUDIO_WIDTH / columns.length;
  for (let column = 0; column < columns.length; column++) {
    const start = Math.floor(column * span);
    const end = Math.max(start + 1, Math.floor((column + 1) * span));
    let sum = 0;
    for (let bin = start; bin < end; bin++) sum += rows[bin] ?? 0;
    columns[column] = Math.round(sum / (end - start));
  }
}

/** Fits the waveform to `columns` by its peaks, since a wave averages to silence. One column is the volume. */
export function resampleWaveform(rows: Uint8Array, columns: Uint8Array): void {
  const span = AUDIO_WIDTH / columns.length;
  for (let column = 0; column < columns.length; column++) {
    let peak = 0;
    for (let sample = Math.floor(column * span); sample < (column + 1) * span; sample++) {
      const swing = (rows[AUDIO_WIDTH + sample] ?? WAVEFORM_SILENCE) - WAVEFORM_SILENCE;
      if (Math.abs(swing) > Math.abs(peak)) peak = swing;
    }
    columns[column] = Math.min(255, WAVEFORM_SILENCE + (columns.length === 1 ? Math.abs(peak) : peak));
  }
}
