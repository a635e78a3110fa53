/** Gives an element of the page a style until the result is cancelled, and changes no attribute or style sheet. */
export function hold(element: Element, style: Keyframe): Animation {
  return element.animate([style, style], { fill: 'forwards' });
}
