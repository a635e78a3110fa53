import { importShaders, MAX_FILE_BYTES, type ShaderFile } from '../../shaders/import.ts';
import { fileTooLarge } from '../../shaders/limits.ts';
import { t } from '../../ui/text.ts';
import { addShaders } from './actions.ts';
import { isBackup, restoreBackup } from './backup.ts';
import { explain } from './failures.ts';

export interface ImportReport {
  /** The ids of the new shaders. */
  added: string[];
  summary: string;
  errors: string[];
}

/** Imports shaders and library files. One bad file does not spoil the others. */
export async function importFiles(files: readonly File[]): Promise<ImportReport> {
  const done: string[] = [];
  const errors: string[] = [];
  const sources: ShaderFile[] = [];
  for (const file of files) {
    try {
      if (await isBackup(file)) {
        await restoreBackup(file);
        done.push(t('restored', file.name));
      } else if (file.size > MAX_FILE_BYTES) throw new Error(fileTooLarge(file.size));
      else sources.push({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
    } catch (error) {
      errors.push(`${file.name}: ${explain(error)}`);
    }
  }
  const outcomes = importShaders(sources);
  errors.push(
    ...outcomes.flatMap((outcome) => ('error' in outcome ? [`${outcome.file}: ${outcome.error}`] : [])),
  );
  const added = await addShaders(
    outcomes.flatMap((outcome) => ('document' in outcome ? [outcome.document] : [])),
  );
  if (added.length > 0) done.push(added.length === 1 ? t('importedOne') : t('importedMany', added.length));
  return { added, summary: done.join(' '), errors };
}
