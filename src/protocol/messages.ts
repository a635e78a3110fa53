// Every message, named by who may send it to whom.

import * as v from 'valibot';
import browser from 'webextension-polyfill';
import { SENSED_INPUTS } from '../signals/table.ts';
import type { Brief } from './brief.ts';
import { between, CapturePlanSchema, CaptureStatusSchema, SENSORS } from './capture.ts';
import { SiteSchema } from './frame-film.ts';
import { FramePlaceSchema } from './frame-place.ts';
import { FrameSoundSchema } from './frame-sound.ts';
import { ScrollRequestSchema } from './scroll-request.ts';

/** Why an overlay that was wanted is not there. */
export const OVERLAY_FAULTS = [
  'unsupported',
  'scriptless',
  'no-webgl',
  'context-lost',
  'removed',
  'effect-failed',
  'too-heavy',
] as const;
/** Names the symbol that an overlay leaves in the extension's world of a page on which it has given up. */
export const GIVEN_UP_KEY = 'headlight-given-up';

/** A page stalls while it takes a large message in, so a file comes in pieces of this size. */
export const ART_PIECE_BYTES = 1_500_000;
export type OverlayFault = (typeof OVERLAY_FAULTS)[number];

const name = v.pipe(v.string(), v.maxLength(200));
const detail = v.pipe(v.string(), v.maxLength(500));

/** Why one layer is not drawing, while the others go on. */
const StoppedLayerSchema = v.strictObject({
  id: name,
  fault: v.picklist(['effect-failed', 'too-heavy']),
  detail,
});
export type StoppedLayer = v.InferOutput<typeof StoppedLayerSchema>;

/** `unreadable` is another site's file; `protected` is under DRM; `unsupported` is a Firefox before version 149. */
const PageSoundSchema = v.picklist(['heard', 'none', 'unreadable', 'protected', 'unsupported']);
export type PageSoundState = v.InferOutput<typeof PageSoundSchema>;
/** `embedded` is a frame that may be the player, and may not be entered. */
const PageVideoSchema = v.picklist(['found', 'none', 'unreadable', 'protected', 'embedded']);
export type PageVideoState = v.InferOutput<typeof PageVideoSchema>;

const viewer = {
  visible: v.boolean(),
  /** What it needs of the capture page. */
  uses: v.pipe(v.array(v.picklist(SENSED_INPUTS)), v.maxLength(SENSED_INPUTS.length)),
  /** Where that sound is to come from. Without it, that is the microphone. */
  hears: v.optional(v.picklist(['microphone', 'tab'])),
  stopped: v.optional(v.pipe(v.array(StoppedLayerSchema), v.maxLength(8))),
  /** Each is there only while a layer wants it. */
  pageSound: v.optional(PageSoundSchema),
  pageVideo: v.optional(PageVideoSchema),
  /** The site of such a frame, for the popup to ask access to. */
  closedSite: v.optional(SiteSchema),
  /** Set while gestures would act in it: when the user last turned to it, in milliseconds since the epoch. */
  gesturesSinceMs: v.optional(v.number()),
};
export type Viewing = v.InferOutput<v.ObjectSchema<typeof viewer, undefined>>;

const share = between(0, 1);
const frameId = v.pipe(v.number(), v.integer(), v.minValue(0));
/** What a frame is entered for. Each job has a script of its own. */
const FrameJobSchema = v.picklist(['scroll', 'film']);
export type FrameJob = v.InferOutput<typeof FrameJobSchema>;
const pointer = { screenX: v.number(), screenY: v.number(), down: v.boolean() };
export type FramePointer = v.InferOutput<v.ObjectSchema<typeof pointer, undefined>>;

const frameReport = { state: PageSoundSchema, isSounding: v.boolean(), sound: v.optional(FrameSoundSchema) };
export type FrameReport = v.InferOutput<v.ObjectSchema<typeof frameReport, undefined>>;

/** All that a content script may ask. Each concerns its own tab, and only while that tab's overlay is on. */
export const OverlayToBackgroundSchema = v.variant('type', [
  v.strictObject({ type: v.literal('overlay-state'), ...viewer }),
  v.strictObject({
    type: v.literal('overlay-fault'),
    fault: v.picklist(OVERLAY_FAULTS),
    detail,
    /** A shader that is to blame. */
    halt: v.optional(name),
  }),
  v.strictObject({ type: v.literal('halt-layer'), id: name }),
  v.strictObject({ type: v.literal('load-effect'), id: name, hasScript: v.boolean() }),
  v.strictObject({
    type: v.literal('load-art'),
    id: name,
    slot: name,
    offset: v.pipe(v.number(), v.integer(), v.minValue(0)),
  }),
  v.strictObject({ type: v.literal('devices-changed') }),
  v.strictObject({ type: v.literal('next-favourite'), after: name }),
  v.strictObject({ type: v.literal('place-layer'), id: name, size: share, across: share, up: share }),
  v.strictObject({ type: v.literal('end-arranging') }),
  v.strictObject({ type: v.literal('enter-frames') }),
  v.strictObject({ type: v.literal('fullscreen'), isOn: v.boolean() }),
  /** Each second while a look listens to the page. `enters` asks for the scripts that hear it and its frames. */
  v.strictObject({ type: v.literal('keep-listening'), enters: v.boolean() }),
  v.strictObject({ type: v.literal('stop-listening') }),
  /** A frame of the page may send only these. */
  v.strictObject({ type: v.literal('frame-sound'), ...frameReport }),
  v.strictObject({ type: v.literal('frame-pointer'), ...pointer }),
  v.strictObject({ type: v.literal('open-frame'), place: FramePlaceSchema, job: FrameJobSchema }),
  v.strictObject({ type: v.literal('ask-frame-film'), frameId }),
  v.strictObject({ type: v.literal('scroll-frame'), frameId, request: ScrollRequestSchema }),
]);

/** From the extension's own pages. */
export const PageToBackgroundSchema = v.variant('type', [
  v.object({ type: v.literal('set-overlay'), tabId: v.number(), on: v.boolean() }),
  v.object({ type: v.literal('arrange'), tabId: v.number() }),
  v.object({ type: v.literal('read-library') }),
  v.object({ type: v.literal('open-stage') }),
  v.object({ type: v.literal('site-in-view'), site: v.optional(v.string()) }),
  v.object({ type: v.literal('end-stand-ins') }),
  v.object({ type: v.literal('preview-state'), ...viewer }),
  v.object({ type: v.literal('permissions-changed') }),
  v.object({ type: v.literal('retry-sensors') }),
  v.object({ type: v.literal('recentre') }),
  v.object({ type: v.literal('capture-ready') }),
  v.object({ type: v.literal('capture-status'), status: CaptureStatusSchema }),
  v.object({ type: v.literal('tab-stream-id'), tabId: v.number() }),
]);

export const BackgroundToCaptureSchema = v.variant('type', [
  v.object({ type: v.literal('plan'), plan: CapturePlanSchema }),
  v.object({ type: v.literal('retry'), sensors: v.array(v.picklist(SENSORS)) }),
  v.object({ type: v.literal('read-face') }),
]);

export const BackgroundToOverlaySchema = v.variant('type', [
  /** It carries no state: the overlay asks for that, so messages that cross cannot leave it wrong. */
  v.object({ type: v.literal('sync') }),
  v.object({ type: v.literal('pointer'), ...pointer, zoom: v.number() }),
  v.object({ type: v.literal('frame-sound'), frameId, ...frameReport }),
  /** To the frames that are being listened to. */
  v.object({ type: v.picklist(['keep-listening', 'stop-listening']) }),
  /** To the page's frames, when the overlay has gone. */
  v.object({ type: v.literal('leave-frames') }),
]);

/** To a frame that is being scrolled, or asked for its film. The asker is the frame round it. */
export const BackgroundToFrameSchema = v.variant('type', [
  v.object({ type: v.literal('serve-frame'), askerId: frameId }),
  v.object({ type: v.literal('tell-film'), askerId: frameId }),
  v.object({ type: v.literal('move-frame'), askerId: frameId, request: ScrollRequestSchema }),
  v.object({ type: v.literal('leave-frames') }),
]);

export type BackgroundToFrame = v.InferOutput<typeof BackgroundToFrameSchema>;
export type OverlayToBackground = v.InferOutput<typeof OverlayToBackgroundSchema>;
export type PageToBackground = v.InferOutput<typeof PageToBackgroundSchema>;
export type BackgroundToCapture = v.InferOutput<typeof BackgroundToCaptureSchema>;
export type BackgroundToOverlay = v.InferOutput<typeof BackgroundToOverlaySchema>;

export interface LoadedEffect {
  /** An imported effect's shader; null for a built-in one. */
  document: unknown;
  artSlots: string[];
}

/** The imported shaders, oldest first. */
export type LibraryListing = Array<{ id: string; document: unknown; thumbnail?: string }>;

export interface ListeningReply {
  isAudible: boolean;
  /** Of the frames that were entered, if that was asked for. */
  origins: string[] | undefined;
}

interface Replies {
  'keep-listening': ListeningReply | null;
  /** Null where the overlay should not be there. */
  'overlay-state': Brief | null;
  /** Whether the tab still has an overlay to tell. */
  'frame-pointer': boolean;
  /** The frame's id, or null where it may not be entered. */
  'open-frame': number | null;
  'scroll-frame': unknown;
  'ask-frame-film': unknown;
  'read-library': LibraryListing;
  /** Null where the tab is no longer meant to show that effect. */
  'load-effect': LoadedEffect | null;
  /** The piece of the file that starts at the offset, and the whole file's size. */
  'load-art': { base64: string; fileBytes: number } | null;
  /** Whether there was a face to centre on. */
  recentre: boolean;
  'tab-stream-id': string | null;
  plan: true;
  'read-face': unknown;
}

type Outgoing = OverlayToBackground | PageToBackground | BackgroundToCapture;

/** Resolves to undefined where nobody is listening. */
export async function send<Message extends Outgoing>(
  message: Message,
): Promise<(Message['type'] extends keyof Replies ? Replies[Message['type']] : never) | undefined> {
  try {
    return await browser.runtime.sendMessage(message);
  } catch {
    return undefined;
  }
}

export function isExtensionPage(sender: browser.Runtime.MessageSender | undefined): boolean {
  return sender?.id === browser.runtime.id && (sender.url?.startsWith(browser.runtime.getURL('')) ?? false);
}

/** Handles the valid messages from the allowed kind of sender, and ignores the rest. */
export function receive<Message>(
  schema: v.GenericSchema<unknown, Message>,
  from: 'extension' | 'content-script',
  handle: (message: Message, sender: browser.Runtime.MessageSender) => unknown,
): void {
  browser.runtime.onMessage.addListener((message: unknown, sender: browser.Runtime.MessageSender) => {
    if (isExtensionPage(sender) !== (from === 'extension')) return undefined;
    const parsed = v.safeParse(schema, message);
    return parsed.success ? Promise.resolve(handle(parsed.output, sender)) : undefined;
  });
}
