import type { VNode } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { briefOf } from '../../playback/briefing.ts';
import { TooHeavy } from '../../playback/layer-stack.ts';
import { mountIn } from '../../playback/mount.ts';
import { Playback } from '../../playback/playback.ts';
import { useFeed } from '../../playback/use-feed.ts';
import type { OverlayFault } from '../../protocol/messages.ts';
import type { Effect, Outline, PageView } from '../../render/scene.ts';
import { isImported } from '../../settings/effect-ids.ts';
import { type Look, soundSourceOf, tuningOf } from '../../settings/look.ts';
import type { Settings } from '../../settings/schema.ts';
import type { Session } from '../../settings/session.ts';
import { inputsOf } from '../../settings/uses.ts';
import { Segments } from '../../ui/fields.tsx';
import { useAbortable, useIsVisible } from '../../ui/live-data.ts';
import { faultText, t } from '../../ui/text.ts';
import { playSampleClip } from './sample-clip.ts';

interface Props {
  /** Undefined keeps the last one playing. */
  effect: Effect | undefined;
  /** Played where `effect` fails and none has played before it. */
  fallback: Effect | undefined;
  settings: Settings;
  look: Look;
  session: Session;
  isHalted: boolean;
  /** Called with no error once the effect is playing. */
  onOutcome(effect: Effect, error?: unknown): void;
  onHalted(isHalted: boolean): void;
}

function outlinesIn(sample: HTMLElement): Outline[] {
  return [...sample.querySelectorAll<HTMLElement>('strong, span')].map(
    ({ offsetLeft, offsetTop, offsetWidth, offsetHeight }, id) => ({
      id,
      x: offsetLeft,
      y: offsetTop,
      width: offsetWidth,
      height: offsetHeight,
      radius: 10,
    }),
  );
}

/** An effect over a sample page, on the real signals. */
export function Preview({
  effect,
  fallback,
  settings,
  look,
  session,
  isHalted,
  onOutcome,
  onHalted,
}: Props): VNode {
  const sample = useRef<HTMLDivElement>(null);
  const page = useMemo((): PageView => ({ tone: 0, outlines: [], isSample: true }), []);
  const [theme, setTheme] = useState<'dark' | 'light'>('dark');
  const [fault, setFault] = useState<OverlayFault>();
  const [playback, setPlayback] = useState<Playback>();
  const [playing, setPlaying] = useState<Effect>();
  const latest = useRef({ onHalted, id: effect?.description.id });
  latest.current = { onHalted, id: effect?.description.id };
  const problem = isHalted ? 'too-heavy' : fault;
  const isShown = useIsVisible() && !problem;
  const needed =
    playing && !problem ? inputsOf(playing.description, tuningOf(look, playing.description.id)) : [];
  const feed = useFeed(needed, soundSourceOf(look), session, isShown);
  const ids = [effect, playing, fallback].flatMap((each) => each?.description.id ?? []);
  const brief = useMemo(() => briefOf(settings, { ...look, layers: ids }), [settings, look, ids.join()]);

  useAbortable(
    (signal) => {
      const frame = sample.current;
      setPlayback(undefined);
      if (!frame || !isShown) return;
      const sizes = new ResizeObserver(() => Object.assign(page, { outlines: outlinesIn(frame) }));
      sizes.observe(frame);
      signal.addEventListener('abort', () => sizes.disconnect());
      feed.followPointer(frame, signal);
      const onFault = (found: OverlayFault): void => {
        const isToBlame = found !== 'effect-failed' && isImported(latest.current.id ?? '');
        if (isToBlame) latest.current.onHalted(true);
        else setFault(found);
      };
      try {
        setPlayback(
          new Playback({
            mount: mountIn(frame),
            feed,
            page,
            brief,
            onLayerFault: (_live, found) => onFault(found),
            onContextLost: () => onFault('context-lost'),
            signal,
          }),
        );
      } catch {
        setFault('no-webgl');
      }
    },
    [isShown],
  );
  const showsClip = isShown && needed.includes('video');
  useAbortable(
    (signal) =>
      void (
        showsClip &&
        sample.current &&
        playSampleClip(sample.current, page, signal, () => playback?.wake())
      ),
    [showsClip, playback],
  );
  useEffect(() => {
    page.tone = theme === 'light' ? 1 : 0;
    playback?.configure(brief);
  }, [playback, brief, theme]);
  useAbortable(
    async (signal) => {
      for (const candidate of playback ? [effect, playing ?? fallback] : []) {
        if (!candidate) continue;
        const [started] = await Promise.allSettled([playback?.start(candidate)]);
        const live = started.status === 'fulfilled' ? started.value : undefined;
        if (signal.aborted) return live?.dispose();
        const error = started.status === 'rejected' ? started.reason : undefined;
        onOutcome(candidate, error instanceof TooHeavy ? undefined : error);
        if (error instanceof TooHeavy) return latest.current.onHalted(true);
        if (live) playback?.arrange([live]);
        if (live) return setPlaying(candidate);
        if (playback?.layers.length) return;
      }
    },
    [playback, effect],
  );

  const retry = (): void => {
    setFault(undefined);
    onHalted(false);
  };
  return (
    <section class="preview" aria-label={t('preview')}>
      <div class="sample" data-theme={theme} ref={sample}>
        <div aria-hidden="true">
          <strong>{t('sampleHeading')}</strong>
          <p>{t('sampleText')}</p>
          <span />
        </div>
      </div>
      {problem && (
        <p class="notice row" role="alert">
          <span class="grow">{faultText(problem)}</span>
          <button type="button" class="small" onClick={retry}>
            {t('tryAgain')}
          </button>
        </p>
      )}
      <Segments<'dark' | 'light'>
        label={t('previewPage')}
        value={theme}
        options={[
          ['dark', t('pageDark')],
          ['light', t('pageLight')],
        ]}
        onChange={(next) => setTheme(next)}
      />
    </section>
  );
}
