import * as v from 'valibot';
import { placeOfFrame } from '../../src/protocol/frame-place.ts';
import { send } from '../../src/protocol/messages.ts';
import {
  type ScrollReply,
  ScrollReplySchema,
  type ScrollRequest,
} from '../../src/protocol/scroll-request.ts';

/** A frame that has hung must not hold up the page round it. A slow book takes about half of this. */
const ANSWER_MS = 4000;
/** The user may grant access at any time. */
const RETRY_MS = 3000;

const frameIds = new WeakMap<Element, number>();
const refusedAtMs = new WeakMap<Element, number>();

async function ask(frameId: number | undefined, request: ScrollRequest): Promise<ScrollReply | undefined> {
  const reply = frameId !== undefined && (await send({ type: 'scroll-frame', frameId, request }));
  return v.is(ScrollReplySchema, reply) ? reply : undefined;
}

async function reach(frame: Element, request: ScrollRequest): Promise<ScrollReply | undefined> {
  // With no reply, the frame has loaded another page, which needs the script again.
  const reply = await ask(frameIds.get(frame), request);
  if (reply || !(frame as Partial<HTMLIFrameElement>).contentWindow) return reply;
  const frameId = await send({
    type: 'open-frame',
    place: placeOfFrame(frame as HTMLIFrameElement),
    job: 'scroll',
  });
  if (typeof frameId !== 'number') return undefined;
  frameIds.set(frame, frameId);
  return ask(frameId, request);
}

/** Goes by way of the background, so that neither page sees a message. */
export async function scrollFrame(frame: Element, request: ScrollRequest): Promise<ScrollReply | undefined> {
  if (performance.now() - (refusedAtMs.get(frame) ?? Number.NEGATIVE_INFINITY) < RETRY_MS) return undefined;
  let timer: number | undefined;
  const timeout = new Promise<undefined>((resolve) => {
    timer = window.setTimeout(resolve, ANSWER_MS);
  });
  const reply = await Promise.race([reach(frame, request), timeout]);
  clearTimeout(timer);
  if (!reply) refusedAtMs.set(frame, performance.now());
  return reply;
}
