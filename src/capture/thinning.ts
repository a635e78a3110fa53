import { LONGEST_PAUSE_MS, type StreamMessage } from '../protocol/stream.ts';
import { HEAD_NAMES, HEAD_SIGNALS } from '../signals/table.ts';

/** A head signal is news once it has moved by this share of its range: for a nod, a fifth of a degree. */
const GRAIN = 1 / 200;

type Reading<Type> = Extract<StreamMessage, { type: Type }>;

function hasHeadNews(last: Reading<'head'>, next: Reading<'head'>): boolean {
  if ([last, next].some(({ gestures }) => gestures?.coming || gestures?.fired)) return true;
  return HEAD_NAMES.some((name) => {
    const [least, most] = HEAD_SIGNALS[name].range;
    return Math.abs(next.pose[name] - last.pose[name]) > (most - least) * GRAIN;
  });
}

/** A quiet room's hiss changes the spectrum all the time, but none of the features. */
function hasSoundNews(last: Reading<'sound'>, { features }: Reading<'sound'>): boolean {
  return features.level > 0 || JSON.stringify(features) !== JSON.stringify(last.features);
}

/** The stream as a viewer at rest gets it. A message wakes three processes, so one with nothing new is left out. */
export class Thinning {
  #head: Reading<'head'> | undefined;
  #sound: Reading<'sound'> | undefined;

  /** What to send for this message, if anything. */
  pass(message: StreamMessage): StreamMessage | undefined {
    if (message.type === 'head') {
      if (!isDue(this.#head, message, hasHeadNews)) return undefined;
      this.#head = message;
    } else if (message.type === 'sound') {
      if (!isDue(this.#sound, message, hasSoundNews)) return undefined;
      // The analyser writes each block's features to the same record.
      this.#sound = { ...message, features: { ...message.features } };
    } else {
      this.#head = this.#sound = undefined;
      return message;
    }
    return { ...message, mayPause: true };
  }
}

function isDue<Message extends { atMs: number }>(
  last: Message | undefined,
  next: Message,
  hasNews: (last: Message, next: Message) => boolean,
): boolean {
  return !last || next.atMs - last.atMs >= LONGEST_PAUSE_MS || hasNews(last, next);
}
