const ELEMENTS_PER_STEP = 800;
const MATCHES_PER_STEP = 150;
/** Past this many changes, one walk over the whole page is cheaper than hearing of each. */
const MOST_PENDING = 200;
const CHANGES = { childList: true, subtree: true };

/**
 * Finds the elements that match a selector, in the document and its open shadow roots, now and as they are
 * added. Each call of the result walks a bounded number of elements. An element may be found more than once.
 */
export function elementFinder(
  selector: string,
  found: (element: Element) => void,
  signal: AbortSignal,
): () => void {
  const added: Node[] = [];
  const shadowRoots: Node[] = [];
  let needsFullWalk = true;
  let fullWalk: TreeWalker | undefined;
  let partWalk: TreeWalker | undefined;
  let matches = 0;

  const observer = new MutationObserver((records) => {
    let isFlood = records.length > MOST_PENDING;
    for (const { addedNodes, removedNodes } of isFlood ? [] : records) {
      isFlood ||= added.length + addedNodes.length > MOST_PENDING;
      if (isFlood) break;
      for (const node of addedNodes) if (node.nodeType === Node.ELEMENT_NODE) added.push(node);
      if (removedNodes.length > 0) noteRemoval();
    }
    if (!isFlood) return;
    observer.disconnect();
    needsFullWalk = true;
  });
  signal.addEventListener('abort', () => observer.disconnect());

  /** A walker whose element was taken out would end early, and miss the rest of the page. */
  function noteRemoval(): void {
    if (partWalk && !partWalk.currentNode.isConnected && partWalk.root.isConnected) needsFullWalk = true;
  }

  function visit(element: Element): void {
    if (element.shadowRoot) shadowRoots.push(element.shadowRoot);
    if (!element.matches(selector)) return;
    matches++;
    found(element);
  }

  function startPart(): TreeWalker | undefined {
    const shadowRoot = shadowRoots.pop();
    const root = shadowRoot ?? added.pop();
    if (!root?.isConnected) return undefined;
    if (shadowRoot) observer.observe(shadowRoot, CHANGES);
    else visit(root as Element);
    return document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT);
  }

  /** Returns the walker while it has more to visit. */
  function advance(walker: TreeWalker): TreeWalker | undefined {
    const node = walker.nextNode();
    if (node) visit(node as Element);
    return node ? walker : undefined;
  }

  /** Where the full walk stood at the end of its last steps, outermost first, to go on from if that is removed. */
  const trail: Node[] = [];

  function resumeFullWalk(): void {
    if (fullWalk && !fullWalk.currentNode.isConnected) {
      fullWalk.currentNode = trail.findLast((node) => node.isConnected) ?? document;
    }
    if (fullWalk || !needsFullWalk) return;
    needsFullWalk = false;
    observer.observe(document, CHANGES);
    fullWalk = document.createTreeWalker(document, NodeFilter.SHOW_ELEMENT);
  }

  function markTrail(): void {
    trail.length = 0;
    for (let node: Node | null = fullWalk?.currentNode ?? null; node; node = node.parentNode) {
      trail.unshift(node);
    }
  }

  return (): void => {
    resumeFullWalk();
    matches = 0;
    for (let step = 0; step < ELEMENTS_PER_STEP && matches < MATCHES_PER_STEP; step++) {
      const hasPart = partWalk || shadowRoots.length + added.length > 0;
      // The two take turns, so that neither a huge page nor a restless one starves the other.
      if (fullWalk && (!hasPart || step % 2 === 0)) fullWalk = advance(fullWalk);
      else if (hasPart) partWalk = partWalk ? advance(partWalk) : startPart();
      else break;
    }
    markTrail();
  };
}
