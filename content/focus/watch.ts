import type { Box } from '../../src/maths/boxes.ts';
import type { Focus } from '../../src/render/scene.ts';
import { isEditor } from '../input/keys-claimed.ts';
import { OwnWindows } from '../input/windows.ts';
import { boxOnScreen, FRAMES } from '../page/frames.ts';
import { isInPage, viewportBox } from '../text/tree.ts';
import { caretOfSelection, drawnCaret, selectionFor } from './carets.ts';
import { FieldCaret } from './field-caret.ts';
import { activeOption, boxOfControl, focusedElement, isField } from './target.ts';

/** An editor may draw its caret some frames after the key. After that a look now and then is enough. */
const SETTLING_MS = 400;
const LOOK_EVERY_MS = 200;
/** A move of the focus this soon after a click or a key is taken to be its result. */
const CAUSED_WITHIN_MS = 1000;
const MODIFIERS = /^(Shift|Control|Alt|AltGraph|Meta|CapsLock)$/;
const TRAVELS = /^(Arrow|Home$|End$|Page)/;

function isWithin({ x, y, width, height }: Box, view: Box): boolean {
  return x + width >= 0 && y + height > 0 && x <= view.width && y < view.height;
}

/** Follows the caret and the focus while the keyboard is in use. It reads boxes and offsets, and never any text. */
export class FocusWatch {
  readonly #windows: OwnWindows;
  #element = focusedElement();
  #field: FieldCaret | undefined;
  #option: Element | undefined;
  /** Where the selection ended when a key that may move it went down. */
  #selected: { node: Node | null; offset: number } | undefined;
  #shows: 'nothing' | 'focus' | 'selection' | 'option' = 'nothing';
  #key: 'end' | 'travels' | 'other' = 'other';
  #moves = 0;
  #focus: Focus | undefined;
  readonly #atMs = { key: -Infinity, pointer: -Infinity, event: -Infinity, look: -Infinity };

  constructor(wake: () => void, signal: AbortSignal) {
    this.#windows = new OwnWindows((view, life) => {
      const on = <Type extends keyof WindowEventMap>(
        type: Type,
        hear?: (event: WindowEventMap[Type]) => void,
      ): void => {
        const listener = (event: WindowEventMap[Type]): void => {
          if (!event.isTrusted || (type === 'scroll' && this.#shows === 'nothing')) return;
          this.#atMs.event = performance.now();
          hear?.(event);
          wake();
        };
        view.addEventListener(type, listener, { capture: true, passive: true, signal: life });
      };
      on('keydown', (event) => this.#onKey(event));
      on('input', (event) => this.#onInput(event as InputEvent));
      on('pointerdown', () => this.#onPointer());
      on('wheel', () => this.#onPointer());
      on('pointerup', (event) => {
        this.#onPointer();
        this.#followFocus();
        this.#field?.noteClick(event);
      });
      for (const type of ['focusin', 'keyup', 'scroll'] as const) on(type);
    }, signal);
    this.tend();
  }

  tend(): void {
    this.#windows.want(true);
  }

  read(nowMs: number): Focus | undefined {
    const atMs = this.#atMs;
    if (nowMs - atMs.event > SETTLING_MS && nowMs - atMs.look < LOOK_EVERY_MS) return this.#focus;
    atMs.look = nowMs;
    this.#followFocus();
    const element = this.#element;
    if (element) this.#followArrows(element);
    this.#focus = element && this.#shows !== 'nothing' ? this.#locate(element) : undefined;
    return this.#focus;
  }

  #show(what: 'focus' | 'selection' | 'option'): void {
    this.#shows = what;
    this.#moves++;
  }

  #onPointer(): void {
    this.#atMs.pointer = performance.now();
    this.#shows = 'nothing';
    this.#selected = undefined;
  }

  #onKey({ key = '' }: KeyboardEvent): void {
    if (MODIFIERS.test(key)) return;
    this.#followFocus();
    this.#atMs.key = performance.now();
    const travels = TRAVELS.test(key);
    this.#key = key === 'End' ? 'end' : travels ? 'travels' : 'other';
    const element = this.#element;
    if (!element) return;
    this.#field?.note(key);
    if (travels && activeOption(element)) this.#show('option');
    else if (this.#field || isEditor(element)) this.#show('focus');
    else if (travels) {
      const { focusNode = null, focusOffset = 0 } = selectionFor(element) ?? {};
      this.#selected = { node: focusNode, offset: focusOffset };
    }
  }

  /** Dictation and input methods type without keys. A slider that is dragged also gives these events. */
  #onInput({ inputType }: InputEvent): void {
    this.#followFocus();
    this.#field?.note(inputType);
    if (inputType || this.#atMs.key > this.#atMs.pointer) this.#show('focus');
  }

  #followFocus(): void {
    const element = focusedElement();
    if (element && isField(element) && element !== this.#field?.field) this.#field = new FieldCaret(element);
    else if (!element || !isField(element)) this.#field = undefined;
    if (element === this.#element) return;
    [this.#element, this.#option, this.#selected] = [element, undefined, undefined];
    const { key, pointer } = this.#atMs;
    const isRecent = (atMs: number): boolean => performance.now() - atMs < CAUSED_WITHIN_MS;
    // A click in a frame is not always heard here.
    const isInFrame = element?.matches(FRAMES) || element?.ownerDocument !== document;
    const isByKey = key > pointer && isRecent(key);
    if (isByKey || (!isRecent(pointer) && !isInFrame)) this.#show('focus');
    else this.#shows = 'nothing';
  }

  /** Arrow keys may have moved a widget's option or the selection. If they only scrolled, nothing is shown for them. */
  #followArrows(element: Element): void {
    const option = activeOption(element);
    const isByArrow = this.#key !== 'other' && this.#atMs.key > this.#atMs.pointer;
    if (option && option !== this.#option && isByArrow) this.#show('option');
    this.#option = option;
    if (!this.#selected) return;
    const { focusNode = null, focusOffset = 0 } = selectionFor(element) ?? {};
    if (focusNode === this.#selected.node && focusOffset === this.#selected.offset) return;
    this.#selected = undefined;
    this.#show('selection');
  }

  #caret(element: Element): Box | undefined {
    const isAtLineEnd = this.#key === 'end';
    if (this.#field) return this.#field.read(isAtLineEnd) ?? drawnCaret(element);
    if (this.#shows === 'selection' || (element as HTMLElement).isContentEditable)
      return caretOfSelection(element, isAtLineEnd);
    return isEditor(element) ? drawnCaret(element) : undefined;
  }

  #locate(element: Element): Focus | undefined {
    if (!isInPage(element)) return undefined;
    const option = this.#shows === 'option' ? this.#option : undefined;
    const caret = option ? undefined : this.#caret(element);
    const own = caret ?? boxOfControl(option ?? element);
    const { ownerDocument } = element;
    if (!own || !isWithin(own, viewportBox(ownerDocument.defaultView ?? window))) return undefined;
    const box = boxOnScreen(own, ownerDocument);
    const isRightToLeft = getComputedStyle(element).direction === 'rtl';
    return isWithin(box, viewportBox())
      ? { box, isCaret: caret !== undefined, isRightToLeft, moves: this.#moves }
      : undefined;
  }
}
