import browser from 'webextension-polyfill';
import { parseSession, type Session } from '../settings/session.ts';

const stored = browser.storage.session.get('session');
const loaded = stored.then(parseSession);

/** The one live copy: the background is its only writer. */
export function readSession(): Promise<Session> {
  return loaded;
}

/** True after an install or update, and after the extension was enabled or reloaded; false after a mere sleep. */
export async function startedAfresh(): Promise<boolean> {
  return (await stored).session === undefined;
}

/** `change` runs at once and whole, so changes keep the order in which they were asked for. */
export async function changeSession<Result>(change: (session: Session) => Result): Promise<Result> {
  const session = await readSession();
  const before = JSON.stringify(session);
  const result = change(session);
  if (JSON.stringify(session) !== before) await browser.storage.session.set({ session });
  return result;
}
