/** An observer costs the page about a microsecond for each target in each frame, so past this they take turns. */
const MOST_ALWAYS_OBSERVED = 400;
/** While all are observed, a turn only forgets an element that has left the page, which is not urgent. */
const TURNS_PER_STEP = { crowded: 100, allObserved: 2 };
const NEAR_SCREENS = 2;

export interface Sightings {
  add(element: Element): void;
  /** Call once a frame. */
  step(): void;
}

/** Reports elements as they come into view and leave it, sometimes more than once, until the signal aborts. */
export function sightings(
  report: (element: Element, isInView: boolean) => void,
  signal: AbortSignal,
): Sightings {
  const known = new Set<Element>();
  let turns = known.values();
  /** Once a crowd has thinned, each that is left is still owed a prompt turn, to be observed again. */
  let turnsOwed = 0;

  function isFar({ boundingClientRect: box }: IntersectionObserverEntry): boolean {
    return (
      box.width === 0 ||
      box.bottom < -NEAR_SCREENS * innerHeight ||
      box.top > (NEAR_SCREENS + 1) * innerHeight
    );
  }

  // Naming the document as root makes it this frame's viewport inside an iframe too.
  const observer = new IntersectionObserver(
    (entries) => {
      for (const entry of entries) {
        const { target, isIntersecting } = entry;
        report(target, isIntersecting && target.isConnected);
        if (isIntersecting || known.size <= MOST_ALWAYS_OBSERVED || !isFar(entry)) continue;
        observer.unobserve(target);
      }
    },
    { root: document },
  );
  signal.addEventListener('abort', () => {
    observer.disconnect();
    known.clear();
  });

  return {
    add(element: Element): void {
      if (known.has(element)) return;
      known.add(element);
      observer.observe(element);
    },
    step(): void {
      const isCrowded = known.size > MOST_ALWAYS_OBSERVED;
      if (isCrowded) turnsOwed = known.size;
      const count = TURNS_PER_STEP[turnsOwed > 0 ? 'crowded' : 'allObserved'];
      for (let turn = 0; turn < count; turn++) {
        const element = turns.next().value;
        if (!element) {
          turns = known.values();
          return;
        }
        turnsOwed--;
        // Observing afresh brings a new entry, and with it the element's place, without forcing a layout.
        if (isCrowded || !element.isConnected) observer.unobserve(element);
        if (element.isConnected) observer.observe(element);
        else if (known.delete(element)) report(element, false);
      }
    },
  };
}
