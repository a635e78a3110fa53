import browser from 'webextension-polyfill';
import { parseSession, type Session } from '../settings/session.ts';

let loaded: Promise<Session> | undefined;

/** The one live copy: the background is its only writer. */
export function readSession(): Promise<Session> {
  loaded ??= browser.storage.session.get('session').then(parseSession);
  return loaded;
}

/** `change` runs at once and whole, so changes keep the order in which they were asked for. */
export async function changeSession<Result>(change: (session: Session) => Result): Promise<Result> {
  const session = await readSession();
  const before = JSON.stringify(session);
  const result = change(session);
  if (JSON.stringify(session) !== before) await browser.storage.session.set({ session });
  return result;
}
