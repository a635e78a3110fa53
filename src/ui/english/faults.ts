/** Why an overlay is not there. */
export const FAULTS = {
  faultRestricted:
    'The browser does not let extensions draw on this page. Try an ordinary web page. Local files need file access, on the extension’s details page.',
  faultNavigated:
    'The overlay stopped when this tab loaded a new page, which ends the browser’s permission. Turn it on again, or choose “Always on” under Options.',
  faultExcluded: 'You have excluded this site. Change that under Options.',
  faultRestarted: 'Tab capture is allowed. Click here, or press the shortcut, to start listening.',
  faultUnsupported: 'This tab holds a drawing or data, not a web page, so there is nowhere to draw.',
  faultScriptless:
    'This page may run no scripts, and on such a page Firefox shows no drawing, not even an extension’s.',
  faultNoWebgl:
    'WebGL is not available. Turn on graphics acceleration in the browser’s settings, then try again.',
  faultContextLost:
    'The graphics driver kept resetting, so the overlay stopped. Pick a lighter effect or restart the browser.',
  faultRemoved: 'This page keeps removing the overlay, so Headlight has left it alone.',
  faultEffectFailed: 'This effect could not start. Pick another, or fix it in the studio.',
  faultTooHeavy:
    'This shader is too heavy for this device, even scaled down, so it was stopped. Pick another effect, or try it again.',
} as const;
