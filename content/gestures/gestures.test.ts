import { expect, test, vi } from 'vitest';
import { gesturesAmong, PageGestures } from './gestures.ts';

function open(actions) {
  const [feed, life, perform] = [{}, new AbortController(), vi.fn()];
  const ring = { show: vi.fn(), complete: vi.fn(), hide: vi.fn() };
  const gestures = new PageGestures({ feed, ring, actions: () => actions, perform, signal: life.signal });
  return { feed, ring, perform, gestures, life };
}

test('a gesture shows its action as it comes, and does it when it fires', () => {
  const { feed, ring, perform } = open({ mouth: 'pin' });
  feed.onGestures({ coming: { gesture: 'mouth', progress: 0.5 }, fired: null });
  expect(ring.show).toHaveBeenLastCalledWith('mouth', 'Pin or unpin', 0.5);
  expect(perform).not.toHaveBeenCalled();
  feed.onGestures({ coming: null, fired: 'mouth' });
  feed.onGestures({ coming: null, fired: 'tilt-left' });
  expect(perform.mock.calls).toEqual([['pin']]);
});

test('the ring goes when the camera falls silent, and nothing is heard once the view has closed', () => {
  const { feed, ring, gestures, life } = open({ mouth: 'pin' });
  feed.onGestures({ coming: { gesture: 'mouth', progress: 0.5 }, fired: null });
  gestures.tend(performance.now() + 2000, true);
  expect(ring.hide).toHaveBeenCalledOnce();
  life.abort();
  expect(feed.onGestures).toBeUndefined();
});

test('a page asks for gestures only if one has an action, and anew when its window is focused', () => {
  expect(open({ mouth: undefined }).gestures.wantedSinceMs).toBeUndefined();
  const { gestures } = open({ mouth: 'pin' });
  const since = gestures.wantedSinceMs;
  const clock = vi.spyOn(Date, 'now').mockReturnValue(since + 5000);
  gestures.tend(0, false);
  expect(gestures.wantedSinceMs).toBe(since);
  gestures.tend(0, true);
  clock.mockRestore();
  expect(gestures.wantedSinceMs).toBe(since + 5000);
});

test('a gesture whose action no layer takes asks for no camera', () => {
  const chosen = { mouth: 'scroll', 'tilt-left': 'pin' };
  expect(gesturesAmong(chosen, ['pin', 'next-page'])).toEqual({ 'tilt-left': 'pin' });
  expect(open(gesturesAmong(chosen, ['next-page'])).gestures.wantedSinceMs).toBeUndefined();
});
