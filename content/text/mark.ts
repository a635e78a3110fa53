import type { TextMark } from '../../src/render/reading.ts';
import { boxOfLetter, findLetter, type Letter } from './letters.ts';
import { type Line, lineOf } from './lines.ts';
import { ancestorsOf, childrenOf, isElement, isInPage, isText } from './tree.ts';

/** One step of the way down from the root to a letter's text. */
interface Turn {
  parent: Element;
  index: number;
  name: string;
}

/** A letter of the page. If the page draws its text anew, it finds the same letter there. */
export class Mark implements TextMark {
  #letter: Letter;
  /** Nearest first. */
  #path: Turn[] = [];
  #length = 0;
  #place: string | undefined;

  constructor(letter: Letter) {
    this.#letter = letter;
    this.#notePath();
  }

  measure(): Line | undefined {
    if (!isInPage(this.#letter.node) && !this.#findAgain()) return undefined;
    const { node, offset } = this.#letter;
    if (offset >= node.length) return undefined;
    // A space is not drawn once a line breaks at it.
    const line = lineOf(this.#letter);
    const next = line ? undefined : findLetter(node, offset, 1, () => true);
    return next ? lineOf(next) : line;
  }

  /** Whether its letter lies elsewhere than when this was last asked. That costs a tenth of measuring its line. */
  hasMoved(): boolean {
    const [before, box] = [this.#place, isInPage(this.#letter.node) ? boxOfLetter(this.#letter) : undefined];
    this.#place = box && `${box.x},${box.y},${box.height}`;
    return !box || this.#place !== before;
  }

  #notePath(): void {
    let child: Node = this.#letter.node;
    this.#length = this.#letter.node.length;
    this.#path = ancestorsOf(child).map((parent) => {
      const turn = {
        parent,
        index: Array.prototype.indexOf.call(childrenOf(parent), child),
        name: child.nodeName,
      };
      child = parent;
      return turn;
    });
  }

  /** Goes down the same way from the nearest ancestor that is left. Text of the same length there is the same text. */
  #findAgain(): boolean {
    const kept = this.#path.findIndex(({ parent }) => isInPage(parent));
    let node: Node | undefined = this.#path[kept]?.parent;
    for (const { index, name } of this.#path.slice(0, kept + 1).reverse()) {
      node = node && isElement(node) ? childrenOf(node)[index] : undefined;
      if (node?.nodeName !== name) return false;
    }
    if (!node || !isText(node) || node.length !== this.#length) return false;
    this.#letter = { node, offset: this.#letter.offset };
    this.#notePath();
    return true;
  }
}
