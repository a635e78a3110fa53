import { PerspectiveCamera, Vector3 } from 'three';
import { approach } from '../../maths/smoothing.ts';
import type { Shot } from './character.ts';

const FIELD_DEGREES = 22;
/** Where the camera stands, in reaches from the middle of the shot. It looks down on a floor, and level at a face. */
const STAND = { back: 1 / Math.tan((FIELD_DEGREES * Math.PI) / 360), upOverFloor: 0.37 };
const EASING_SECONDS = 0.2;
/** A followed head may stray this many reaches before the camera goes after it. */
const SLACK = 0.22;

/** The camera, which eases from shot to shot. */
export class Viewfinder {
  readonly camera = new PerspectiveCamera(FIELD_DEGREES);
  /** The floor's height in the picture, from 0 at its bottom to 1, where the shot has one. */
  floor: number | undefined;
  reach = 0;
  isMoving = false;
  readonly #centre = new Vector3();
  readonly #wanted = new Vector3();
  readonly #homeY = new Map<Shot, number>();
  #up = 0;

  /** The character must be in the pose for which the shots were made. */
  constructor(shots: readonly Shot[]) {
    for (const shot of shots) this.#homeY.set(shot, shot.follows?.getWorldPosition(this.#wanted).y ?? 0);
  }

  aim(shot: Shot, elapsed: number): void {
    const wanted = this.#wanted.set(0, 0, 0);
    if (shot.follows) {
      shot.follows.getWorldPosition(wanted).y -= this.#homeY.get(shot) ?? 0;
      wanted.setLength(Math.max(0, wanted.length() - SLACK * shot.reach));
    }
    wanted.y += shot.centreY;
    const miss = wanted.distanceTo(this.#centre) + Math.abs(shot.reach - this.reach);
    this.isMoving = miss > shot.reach / 1000;
    if (!this.isMoving) return;

    const share = this.reach === 0 ? 1 : approach(0, 1, elapsed, EASING_SECONDS);
    const centre = this.#centre.lerp(wanted, share);
    this.reach += (shot.reach - this.reach) * share;
    this.#up += ((shot.floorY === undefined ? 0 : STAND.upOverFloor) - this.#up) * share;
    this.floor = shot.floorY === undefined ? undefined : 0.5 + (shot.floorY - centre.y) / (2 * this.reach);
    const { camera, reach } = this;
    camera.position.set(0, this.#up, STAND.back).multiplyScalar(reach).add(centre);
    camera.lookAt(centre);
    camera.near = reach;
    camera.far = 20 * reach;
    camera.updateProjectionMatrix();
  }
}
