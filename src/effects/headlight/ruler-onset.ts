import { approach } from '../../maths/smoothing.ts';
import type { HeadPose } from '../../signals/signals.ts';
import type { Talk } from '../../signals/talk.ts';

const DEGREES = 180 / Math.PI;
/** A turn of 15° to the side crosses as much of the screen as a nod of 10°, and so do these leans, in face widths. */
const AS_NOD = { yaw: 10 / 15, placeX: 10 / 1, placeY: 10 / 0.6 };
/** A quick move covers this much within the window. Less will do where the whole head is seen to go along. */
const QUICK = { seconds: 0.3, degrees: 2.1, borneOutDegrees: 1.3 };
/** A slow one gets this far from where the head has lately been. */
const SLOW = { seconds: 2.5, degrees: 4 };
/** A turn about the neck moves the face by this many of its widths a radian. */
const NECK_WIDTHS = { least: 0.12, most: 1.5 };
/** How many degrees of false nod can come with a unit of each other movement. */
const FALSE_NOD = { across: 0.45, roll: 0.5, shift: 1.5, sway: 0.6, distance: 25, expression: 9 };
/** A nod or a blink alone changes the expressions by up to this much. More is talk or a grimace. */
const CALM_FACE = { mouth: 0.06, smile: 0.18, brows: 0.35 };
/** People who talk nod by up to 20°, and may stay there. So with a lively face, only a move held in silence counts. */
const LIVELY = { degreesAUnit: 80, mostDegrees: 18, fromDegrees: 4, mostWariness: 7, holdSeconds: 1.5 };
const FADES_SECONDS = { doubt: 0.45, liveliness: 1.5 };
/** The signals of a face that has just been found glide in for so long, and it may still be coming round to the screen. */
const ARRIVING = { seconds: 0.5, degrees: 12 };

/** The head at one moment, in degrees. `along` is towards the ruler's far end. */
export interface Moment {
  along: number;
  across: number;
  /** The face's place, as the turn about a neck of one face width that would put it there. 0 where leaning is the input. */
  shift: number;
  sway: number;
  roll: number;
  distance: number;
  mouth: number;
  smile: number;
  brows: number;
}

export function momentOf(head: Readonly<HeadPose>, axis: 'x' | 'y', followed: 'aim' | 'position'): Moment {
  const { yaw, pitch, placeX, placeY, mouth, smile, brows } = head;
  const [roll, distance] = [head.roll * DEGREES, head.distance + head.seatDistance];
  const moving = (along: number, across: number, shift: number, sway: number): Moment => ({
    along,
    across,
    shift,
    sway,
    roll,
    distance,
    mouth,
    smile,
    brows,
  });
  // Without the landmark model there is no turn, and the aim is the position.
  if (followed === 'position' || (yaw === 0 && pitch === 0)) {
    const [x, y] = [placeX * AS_NOD.placeX, -placeY * AS_NOD.placeY];
    return axis === 'x' ? moving(x, y, 0, 0) : moving(y, x, 0, 0);
  }
  const [x, y] = [yaw * DEGREES, -pitch * DEGREES];
  const [right, down] = [placeX * DEGREES, -placeY * DEGREES];
  return axis === 'x' ? moving(x * AS_NOD.yaw, y, right * AS_NOD.yaw, down) : moving(y, x, down, right);
}

/** How much of the travel between two moments a glance, a shift in the chair or a grimace could account for. */
export function doubtBetween(from: Moment, to: Moment): number {
  const change = (key: keyof Moment): number => Math.abs(to[key] - from[key]);
  return Math.hypot(
    FALSE_NOD.across * change('across'),
    FALSE_NOD.roll * change('roll'),
    FALSE_NOD.shift * Math.max(0, change('shift') - NECK_WIDTHS.most * change('along')),
    FALSE_NOD.sway * change('sway'),
    FALSE_NOD.distance * change('distance'),
    FALSE_NOD.expression * Math.max(change('mouth'), change('smile'), change('brows')),
  );
}

/** The degrees of nod that could come with the talk or the grimace between two moments. */
function livelinessBetween(from: Moment, to: Moment): number {
  const most = Math.max(
    Math.abs(to.mouth - from.mouth) - CALM_FACE.mouth,
    Math.abs(to.smile - from.smile) - CALM_FACE.smile,
    Math.abs(to.brows - from.brows) - CALM_FACE.brows,
  );
  return Math.min(most * LIVELY.degreesAUnit, LIVELY.mostDegrees);
}

/** Notices when a head that has been at rest starts to move on purpose. */
export class Onset {
  /** The degrees that a move needs on top of the usual, because of what else the head and face are doing. */
  wariness = ARRIVING.degrees;
  #seconds = 0;
  #doubt = ARRIVING.degrees;
  #liveliness = 0;
  #usual: Moment | undefined;
  /** How long the head has been clear of its usual pose, which meanwhile stays as it was. */
  #awaySeconds = 0;
  #forgottenAtSeconds = 0;
  #recent: Array<{ moment: Moment; seconds: number }> = [];

  /** Returns where the move began, if there is one. */
  watch(moment: Moment, talk: Readonly<Talk>, elapsed: number): Moment | undefined {
    this.#seconds += elapsed;
    if (this.#seconds < ARRIVING.seconds) this.forget();
    this.#recent.push({ moment, seconds: this.#seconds });
    while ((this.#recent[1]?.seconds ?? this.#seconds) < this.#seconds - QUICK.seconds) this.#recent.shift();
    const before = this.#recent[0]?.moment ?? moment;
    this.#usual ??= { ...moment };
    const usual = this.#usual;
    if (this.#awaySeconds === 0)
      for (const key of Object.keys(usual) as Array<keyof Moment>)
        usual[key] = approach(usual[key], moment[key], elapsed, SLOW.seconds);

    this.#liveliness = Math.max(
      talk.isGoingOn ? LIVELY.mostWariness : 0,
      approach(this.#liveliness, 0, elapsed, FADES_SECONDS.liveliness),
    );
    for (const then of this.#recent)
      this.#liveliness = Math.max(this.#liveliness, livelinessBetween(then.moment, moment));
    this.#doubt = Math.max(
      approach(this.#doubt, 0, elapsed, FADES_SECONDS.doubt),
      doubtBetween(before, moment),
    );
    this.wariness = Math.max(this.#doubt, Math.min(this.#liveliness, LIVELY.mostWariness));

    const isLively = this.#liveliness > LIVELY.fromDegrees;
    const slowly = SLOW.degrees + Math.max(this.wariness, doubtBetween(usual, moment));
    const isAway = !talk.isSpeaking && Math.abs(moment.along - usual.along) > slowly;
    this.#awaySeconds = isAway ? this.#awaySeconds + elapsed : 0;
    if (isLively) return this.#awaySeconds > LIVELY.holdSeconds ? { ...usual } : undefined;
    return this.#quickMoveTo(moment) ?? (this.#awaySeconds > 0 ? { ...usual } : undefined);
  }

  #quickMoveTo(moment: Moment): Moment | undefined {
    const from = this.#recent.find(({ seconds }) => seconds > this.#forgottenAtSeconds)?.moment ?? moment;
    const travel = moment.along - from.along;
    // The landmark model corrects the turn in steps, which leave the face where it is.
    const isBorneOut = (moment.shift - from.shift) / travel > NECK_WIDTHS.least;
    const least = (isBorneOut ? QUICK.borneOutDegrees : QUICK.degrees) + this.wariness;
    return Math.abs(travel) > least ? from : undefined;
  }

  /** What the head has done so far starts no move. */
  forget(): void {
    this.#usual = undefined;
    this.#awaySeconds = 0;
    this.#forgottenAtSeconds = this.#seconds;
  }
}
