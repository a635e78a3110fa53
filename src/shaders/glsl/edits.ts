export interface Edit {
  at: number;
  insert: string;
  /** Characters to take out. */
  remove?: number;
}

/** Edits at the same offset go in the order given. */
export function applyEdits(code: string, edits: readonly Edit[]): string {
  let result = '';
  let copied = 0;
  for (const { at, insert, remove = 0 } of edits.toSorted((a, b) => a.at - b.at)) {
    result += code.slice(copied, at) + insert;
    copied = at + remove;
  }
  return result + code.slice(copied);
}
