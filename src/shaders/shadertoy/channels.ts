import { namesIn } from '../glsl/scan.ts';
import type { Channel, PassName, ShadertoyDocument, ShadertoyPass, StandIn } from '../schema.ts';
import { SOURCE_BY_WORD, statedSources } from './guess.ts';

const NOISE = 'generated noise stands in for Shadertoy’s noise texture';
const VOLUME = 'generated 3D noise stands in for Shadertoy’s volume';

const STAND_IN_NOTES: Record<StandIn, string> = {
  surface: 'generated stone stands in for Shadertoy’s texture',
  landscape: 'a generated landscape stands in for the picture',
  video: 'a drifting landscape stands in for the video',
  webcam: 'a drifting landscape stands in for the webcam, which shaders never see',
  'noise-64': NOISE,
  'noise-256': NOISE,
  'noise-1024': NOISE,
  'grey-noise-64': NOISE,
  'grey-noise-256': NOISE,
  dither: 'a generated Bayer pattern stands in for Shadertoy’s',
  font: 'letters in your system’s font stand in for Shadertoy’s font texture',
  sky: 'a generated sky stands in for the cube map',
  volume: VOLUME,
  'grey-volume': VOLUME,
  keyboard: 'a keyboard with no key pressed stands in for yours, which shaders never see',
};

export function isStandIn(source: Channel['source']): source is StandIn {
  return source in STAND_IN_NOTES;
}

export function passCode({ common = '' }: ShadertoyDocument, pass: ShadertoyPass): string {
  return `${common}\n${pass.code}`;
}

export function readsName(document: ShadertoyDocument, name: string): boolean {
  return document.passes.some((pass) => namesIn(passCode(document, pass)).has(name));
}

export interface ChannelInUse extends Channel {
  pass: PassName;
  label: string;
  /** Where the user's picture for it is kept, if it can take one. */
  slot: string | undefined;
  /** False where an earlier channel shows the same asset. */
  isFirstUse: boolean;
}

/** The channels that are both connected and named in their pass's code. */
export function channelsRead(document: ShadertoyDocument): ChannelInUse[] {
  const slots = new Map<string, string>();
  return document.passes.flatMap((pass) => {
    const names = namesIn(passCode(document, pass));
    const isRead = ({ index }: Channel): boolean => names.has(`iChannel${index}`) || names.has(`iCh${index}`);
    return pass.channels.filter(isRead).map((channel) => {
      const { index, source, asset } = channel;
      const isFirstUse = !slots.has(asset);
      if (isFirstUse) slots.set(asset, `${pass.name.replace(' ', '')}_iChannel${index}`);
      const takesPicture = isStandIn(source) && source !== 'keyboard' && !source.endsWith('volume');
      const label = `iChannel${index}${document.passes.length > 1 ? ` of ${pass.name}` : ''}`;
      return {
        ...channel,
        pass: pass.name,
        label,
        slot: takesPicture ? slots.get(asset) : undefined,
        isFirstUse,
      };
    });
  });
}

export function shadertoyNotes(document: ShadertoyDocument): string[] {
  const channels = channelsRead(document);
  const notes = channels.flatMap(({ source, label, isFirstUse }) => {
    if (isStandIn(source)) return isFirstUse ? [`${label}: ${STAND_IN_NOTES[source]}.`] : [];
    if (source === 'sound') return isFirstUse ? [`${label}: the live sound.`] : [];
    const isDrawn = document.passes.some(({ name }) => name === source);
    return isDrawn ? [] : [`${label}: the shader has no ${source}, so it reads as black.`];
  });
  const stated = statedSources(document.passes[0]?.code ?? '');
  const guessed = document.bare && channels.find(({ index }) => !stated.has(index));
  if (guessed) {
    const words = [...SOURCE_BY_WORD.keys()].join(', ');
    notes.push(
      `The channels are a guess. To choose, add a comment like "// ${guessed.label}: noise" (${words}).`,
    );
  }
  if (document.ignored.includes('Sound') || readsName(document, 'mainSound'))
    notes.push('The Sound pass is ignored.');
  if (document.ignored.includes('VR') || readsName(document, 'mainVR')) notes.push('The VR pass is ignored.');
  return notes;
}
