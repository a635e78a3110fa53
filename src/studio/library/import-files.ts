import { nextTask } from '../../platform/next-task.ts';
import { type BatchFile, importBatch } from '../../shaders/batch.ts';
import { t } from '../../ui/text.ts';
import { addShaders } from './actions.ts';
import { type AskToReplace, isBackup, restoreBackup } from './backup.ts';
import { explain } from './failures.ts';

/** The page gets a turn this often, to draw the progress and hear a click. */
const TURN_MS = 100;

export interface ImportReport {
  /** The ids of the new shaders. */
  added: string[];
  summary: string;
  errors: string[];
}

/**
 * Imports shaders, zips and library files; a file from a folder has its path for a name. One bad file does not spoil
 * the others. If the signal aborts, no shader is added.
 */
export async function importFiles(
  files: readonly File[],
  onProgress: (share: number) => void,
  ask: AskToReplace,
  signal: AbortSignal,
): Promise<ImportReport> {
  const done: string[] = [];
  const errors: string[] = [];
  const sources: BatchFile[] = [];
  for (const file of files) {
    const { name, size } = file;
    const isChosen = !name.includes('/');
    try {
      if (isChosen && (await isBackup(file))) {
        done.push((await restoreBackup(file, ask)) ? t('restored', name) : t('leftOut', name));
      } else
        sources.push({ name, size, isChosen, read: async () => new Uint8Array(await file.arrayBuffer()) });
    } catch (error) {
      errors.push(`${name}: ${explain(error)}`);
    }
  }

  let turnAtMs = performance.now() + TURN_MS;
  const { outcomes, pictures } = await importBatch(sources, async (share) => {
    if (performance.now() < turnAtMs) return;
    onProgress(share);
    await nextTask();
    signal.throwIfAborted();
    turnAtMs = performance.now() + TURN_MS;
  });
  errors.push(
    ...outcomes.flatMap((outcome) => ('error' in outcome ? [`${outcome.file}: ${outcome.error}`] : [])),
  );
  const documents = outcomes.flatMap((outcome) => ('document' in outcome ? [outcome.document] : []));
  const added = await addShaders(documents, pictures);
  if (added.length > 0) done.push(added.length === 1 ? t('importedOne') : t('importedMany', added.length));
  if (errors.length > 1) done.push(t('notImported', errors.length));
  if (done.length + errors.length === 0) errors.push(t('noShadersFound'));
  return { added, summary: done.join(' '), errors };
}
