import { Vector3 } from 'three';
import { icosphere } from './icosphere.ts';
import { LOBE_FOOT, lobes, rollers } from './swells.ts';
import { enclosedVolume } from './volume.ts';

/** Each band of the spectrum raises one lobe: low notes underneath, high notes on top. */
export const BAND_COUNT = 15;
export const RESTING_VOLUME = (4 / 3) * Math.PI;
const ROLLERS = 5;
const ROLLER_HEIGHT = 0.15;
/** However the swells add up, the radius stays within this share of 1, so the surface never crosses itself. */
const DEEPEST = 0.55;
const GAUGE_SUBDIVISIONS = 2;

export const DROP_DEFINES = { LOBES: BAND_COUNT, ROLLERS, DEEPEST, LOBE_FOOT };

/**
 * A sphere that the spectrum deforms, scaled so that it encloses a given volume. drop.vert.glsl moves the mesh that
 * is drawn; the volume is measured here, on a coarser one.
 */
export class Drop {
  readonly uniforms: {
    /** Each swell's axis and weight, the lobes first. */
    uSwells: { value: Float32Array };
    /** Each roller's pitch and phase. */
    uRollers: { value: Float32Array };
    uScale: { value: number };
  };
  /** The gauge's vertices, before `uScale`. */
  readonly positions: Float32Array;
  readonly #gauge: ReturnType<typeof icosphere>;
  /** A mesh's flat faces cut inside its sphere, so its volume counts against that of itself at rest. */
  readonly #gaugeVolume: number;
  readonly #heights: Float32Array;
  readonly #swells: Array<{ heights: Float32Array; phase: number; speed: number }>;

  constructor(random: () => number, subdivisions: number = GAUGE_SUBDIVISIONS) {
    this.#gauge = icosphere(subdivisions);
    const { directions, index } = this.#gauge;
    this.#gaugeVolume = enclosedVolume(directions, index);
    this.positions = new Float32Array(directions.length);
    this.#heights = new Float32Array(directions.length / 3);
    const waves = rollers(ROLLERS, random);
    const swells = [...lobes(BAND_COUNT), ...waves];
    const direction = new Vector3();
    this.#swells = swells.map(({ axis, heightAt }) => ({
      heights: this.#heights.map((_, vertex) =>
        heightAt(direction.fromArray(directions, vertex * 3).dot(axis)),
      ),
      phase: random() * 2 * Math.PI,
      speed: 0.6 + random() * 0.7,
    }));
    this.uniforms = {
      uSwells: { value: new Float32Array(swells.flatMap(({ axis }) => [...axis, 0])) },
      uRollers: { value: new Float32Array(waves.flatMap(({ pitch, phase }) => [pitch, phase])) },
      uScale: { value: 1 },
    };
  }

  /** `strengths` holds each band's, from 0 to 2. */
  shape(strengths: ArrayLike<number>, time: number, volume: number): void {
    const sums = this.#heights.fill(0);
    this.#swells.forEach(({ heights, phase, speed }, swell) => {
      const sway = Math.sin(phase + speed * time);
      const weight = swell < BAND_COUNT ? (strengths[swell] ?? 0) * (0.7 + 0.3 * sway) : ROLLER_HEIGHT * sway;
      this.uniforms.uSwells.value[swell * 4 + 3] = weight;
      for (let at = 0; at < sums.length; at++)
        sums[at] = (sums[at] as number) + weight * (heights[at] as number);
    });
    const { directions, index } = this.#gauge;
    for (let vertex = 0; vertex < sums.length; vertex++) {
      const height = sums[vertex] as number;
      const radius = 1 + (DEEPEST * height) / Math.sqrt(1 + height * height);
      for (let at = vertex * 3; at < vertex * 3 + 3; at++)
        this.positions[at] = (directions[at] as number) * radius;
    }
    const growth = enclosedVolume(this.positions, index) / this.#gaugeVolume;
    this.uniforms.uScale.value = Math.cbrt(volume / (RESTING_VOLUME * growth));
  }
}
