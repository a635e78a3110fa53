import { useEffect, useState } from 'preact/hooks';
import { type Draft, library } from '../../settings/library.ts';
import { type ShaderDocument, sourceTabs, withSource } from '../../shaders/document.ts';

/** Throws ShaderError. */
export function withDraft(saved: ShaderDocument, sources: Draft['sources']): ShaderDocument {
  return Object.entries(sources).reduce((document, [tab, code]) => withSource(document, tab, code), saved);
}

/** The tabs whose code is not what is saved. */
export function unsaved(saved: ShaderDocument, sources: Draft['sources']): Draft['sources'] {
  const changed = sourceTabs(saved).filter(({ name, code }) => (sources[name] ?? code) !== code);
  return Object.fromEntries(changed.map(({ name }) => [name, sources[name] ?? '']));
}

/** An effect's unsaved edits, stored at every keystroke. Undefined until they have been read. */
export function useDraft(
  effect: string,
  onError: (error: unknown) => void,
): [Draft | undefined, (change: Partial<Draft>) => void] {
  const [draft, setDraft] = useState<Draft>();
  useEffect(() => {
    const empty: Draft = { version: 1, effect, sources: {}, halted: false };
    library()
      .then((database) => database.get('drafts', effect))
      .then(
        (stored) => setDraft(stored ?? empty),
        () => setDraft(empty),
      );
  }, [effect]);
  const change = (part: Partial<Draft>): void => {
    if (!draft) return;
    const next = { ...draft, ...part };
    setDraft(next);
    const isEmpty = Object.keys(next.sources).length === 0;
    library()
      .then(
        (database): Promise<unknown> =>
          isEmpty ? database.delete('drafts', effect) : database.put('drafts', next),
      )
      .catch(onError);
  };
  return [draft, change];
}
