import { Vector2, Vector4 } from 'three';
import { follow } from '../../maths/smoothing.ts';
import type { Frame } from '../../render/scene.ts';
import { AUDIO_WIDTH } from '../../signals/signals.ts';

const TONGUES = 4;
const STREAKS = 2;
/** The voice's range in the spectrum row, about 90 Hz to 3 kHz. */
const LOWEST_BIN = 4;
const HIGHEST_BIN = 128;
const VOICE_ATTACK_SECONDS = 0.03;
const VOICE_RELEASE_SECONDS = 0.5;
const TURN = 2 * Math.PI;

/** What the voice does to the circle's rim: a few broad tongues of light, and many fine streaks. */
export class Corona {
  readonly uniforms = {
    uVoice: { value: 0 },
    uTongues: { value: new Vector4(0, 0, 0, 0) },
    uTonguePhases: { value: new Vector4() },
    uStreakPhases: { value: new Vector2() },
  };
  readonly #waves: Array<{ phase: number; speed: number }>;

  constructor(random: () => number) {
    this.#waves = Array.from({ length: TONGUES + STREAKS }, (_, index) => ({
      phase: random() * TURN,
      speed: (index % 2 ? -1 : 1) * (0.5 + random()),
    }));
  }

  update({ time, elapsed, signals: { sound }, reducedMotion }: Frame, isHeard: boolean): void {
    const { uVoice, uTonguePhases, uStreakPhases } = this.uniforms;
    uVoice.value = follow(
      uVoice.value,
      isHeard ? sound.level : 0,
      elapsed,
      VOICE_ATTACK_SECONDS,
      VOICE_RELEASE_SECONDS,
    );
    this.#listen(sound.rows, elapsed, reducedMotion ? 0.5 : 0.05);
    this.#waves.forEach(({ phase, speed }, index) => {
      const angle = (phase + speed * time) % TURN;
      if (index < TONGUES) uTonguePhases.value.setComponent(index, angle);
      else uStreakPhases.value.setComponent(index - TONGUES, angle / TURN);
    });
  }

  /** Low notes drive the broad tongues and high notes the narrow ones. */
  #listen(rows: Uint8Array, elapsed: number, attackSeconds: number): void {
    const energy = this.uniforms.uTongues.value;
    const bandRatio = (HIGHEST_BIN / LOWEST_BIN) ** (1 / TONGUES);
    for (let band = 0; band < TONGUES; band++) {
      const first = Math.round(LOWEST_BIN * bandRatio ** band);
      const end = Math.min(AUDIO_WIDTH, Math.round(first * bandRatio));
      let peak = 0;
      for (let bin = first; bin < end; bin++) peak = Math.max(peak, rows[bin] ?? 0);
      energy.setComponent(band, follow(energy.getComponent(band), peak / 255, elapsed, attackSeconds, 0.4));
    }
  }
}
