/** Choosing gestures, in the popup. */
export const GESTURE_TEXTS = {
  tabGestures: 'Gestures',
  tiltTurnsPages: 'Tilt to turn pages',
  gesturesHint: 'Hold one until its ring fills. It acts while a look that can do its action shows.',
  gestureUnused: 'This look cannot do that.',
  gestureOff: 'Off',
  gestureThreshold: '$1: how far',
  gestureMeter: '$1: now',
  gesturesLive: 'Try each one, and put its mark a little short of where the bar reaches.',
  gesturesUnsure: 'Your face is not in clear view, so nothing will fire.',
  gesturesIdle: 'The bars move while a look such as Read is on and sees your face.',
  gesturesNeedEngine: 'Gestures need the Accurate tracker. Choose it on the Head tab.',
} as const;
