import { messageOf } from '../../shaders/error.ts';
import { t } from '../../ui/text.ts';

export function inMegabytes(bytes: number): number {
  return Math.ceil(bytes / 2 ** 20);
}

/** What to tell the user of an error. Storage's own wording gives no way out. */
export function explain(error: unknown): string {
  const text = error instanceof Error ? `${error.name} ${error.message}` : '';
  if (/quota/i.test(text)) return t('storageFull');
  return text.startsWith('VersionError') ? t('libraryNewer') : messageOf(error);
}
