const IMPORTED_PREFIX = 'user-';

export function isImported(id: string): boolean {
  return id.startsWith(IMPORTED_PREFIX);
}

export function newImportedId(): string {
  return IMPORTED_PREFIX + crypto.randomUUID();
}
