// What is going on now. The background writes it to session storage, so a restart loses nothing.

import { type CaptureStatus, nothingCaptured } from '../protocol/capture.ts';
import type { OverlayFault, Viewing } from '../protocol/messages.ts';
import type { Stored } from './keys.ts';
import type { StandIns } from './looks.ts';

/** `navigated`: the tab loaded a new page, which ended the browser's permission. `restarted`: see background/tab-capture.ts. */
export type TabFault = OverlayFault | 'restricted' | 'navigated' | 'excluded' | 'restarted';

/** A tab that draws: an overlay, the studio's preview, or the stage. */
export interface Viewer extends Viewing {
  state: 'on' | 'preview';
  /** Set while the user is moving its layers about on the page. */
  isArranging?: boolean;
  /** When it last came into view. */
  shownAtMs: number;
}

/** `site` is set where it stopped on a site that is always on, which must not start it again. */
export interface StoppedTab {
  state: 'off';
  site?: string;
  fault?: TabFault;
  detail?: string;
}

export type TabRecord = Viewer | StoppedTab;

export interface Session {
  tabs: Record<number, TabRecord>;
  /** `lost`: Firefox's capture tab was closed, and stays so until the user asks for it. */
  capturePage: 'none' | 'loading' | 'ready' | 'lost';
  captureTabId?: number;
  stageWindowId?: number;
  standIns?: StandIns;
  /** Set where the look that the user last saw was that of a site that is always on. */
  siteInView?: string;
  /** A window that was made fullscreen for a captured tab, and how it was before. */
  filled?: { windowId: number; state: 'normal' | 'maximized' };
  /** That tab has begun to load a page since the capture page last spoke from it. */
  hasCaptureTabMoved?: boolean;
  capture: CaptureStatus;
}

export function parseSession(stored: Stored): Session {
  return (
    (stored.session as Session | undefined) ?? { tabs: {}, capturePage: 'none', capture: nothingCaptured() }
  );
}
