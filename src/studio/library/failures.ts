import { messageOf } from '../../shaders/error.ts';
import { t } from '../../ui/text.ts';

/** What to tell the user of an error. Storage's own wording gives no way out. */
export function explain(error: unknown): string {
  const text = error instanceof Error ? `${error.name} ${error.message}` : '';
  if (/quota/i.test(text)) return t('storageFull');
  return text.startsWith('VersionError') ? t('libraryNewer') : messageOf(error);
}
