import { useMemo, useState } from 'preact/hooks';
import type { Settings } from '../../settings/schema.ts';
import { type Imports, readImports } from '../../ui/gallery-entries.ts';
import { useAbortable, useIsVisible, useWatched } from '../../ui/live-data.ts';
import { drawThumbnails } from './thumbnails.ts';

/** The imported shaders, read again whenever any page changes one, with their thumbnails as they are drawn. */
export function useLibrary(settings: Settings, onError: (error: unknown) => void): Imports | undefined {
  const revisions = [...settings.effects]
    .flatMap(([id, { revision }]) => (revision ? [id + revision] : []))
    .join();
  const [drawn, setDrawn] = useState<Record<string, string>>({});
  const isVisible = useIsVisible();
  const imports = useWatched<Imports>(
    (set) => {
      readImports().then(set, (error: unknown) => {
        onError(error);
        set({ entries: [], unreadable: 0 });
      });
    },
    [revisions],
  );
  useAbortable(
    (signal) => {
      const onDrawn = (id: string, url: string): void => setDrawn((before) => ({ ...before, [id]: url }));
      if (imports?.entries.length && isVisible)
        drawThumbnails(imports.entries, onDrawn, signal).catch(onError);
    },
    [imports, isVisible],
  );
  return useMemo(
    () =>
      imports && {
        ...imports,
        entries: imports.entries.map((entry) => ({
          ...entry,
          thumbnail: drawn[entry.id] ?? entry.thumbnail,
        })),
      },
    [imports, drawn],
  );
}
