// Where the lens is told that the keyboard is. The reader runs in the page itself, with no overlay.
import { expect } from '@playwright/test';
import { bundlePage } from '../../lab/bundling/page.ts';
import { OFTEN } from '../extension/pixels.ts';

const READER = `import { FocusWatch } from './content/focus/watch.ts';
  const watch = new FocusWatch(() => {}, new AbortController().signal);
  window.read = () => (watch.tend(), watch.read(performance.now()));
  // Whatever read a field's text would have to come through here.
  for (const { prototype } of [HTMLInputElement, HTMLTextAreaElement])
    Object.defineProperty(prototype, 'value', { get() { throw new Error('A value was read.'); } });`;

const LINE_PX = 30;
/** Every field's text begins at 100, 100, and is 20 letters wide. */
const PLAIN = `all: unset; display: block; position: fixed; left: 100px; top: 100px; width: 20ch; font: 16px/${LINE_PX}px monospace; overflow: hidden`;
const input = (more = '') => `<input id="it" style="${PLAIN}" ${more}>`;
const area = (text, rows = 5) =>
  `<textarea id="it" style="${PLAIN}; white-space: pre-wrap; height: ${rows * LINE_PX}px">${text}</textarea>`;
const editor = (html) => `<div id="it" contenteditable style="${PLAIN}">${html}</div>`;
const inShadow = (html) => `<p><template shadowrootmode="open">${html}</template></p>`;
const inFrame = (html) =>
  `<iframe style="position: fixed; left: 0; top: ${LINE_PX}px; width: 500px; border: 0" srcdoc='<!doctype html>${html}'></iframe>`;
const drawn = `<div><textarea id="it" style="${PLAIN}; width: 1px; height: 1px" readonly></textarea>
  <i class="my-caret" style="${PLAIN}; margin: ${LINE_PX}px 7ch; width: 2px; height: ${LINE_PX}px; background: red"></i></div>`;
const list = `<ul id="it" tabindex="0" onkeydown="this.setAttribute('aria-activedescendant', 'last')" style="${PLAIN}">
  <li>One<li>Two<li id="last">Three</ul>`;
const checkbox = `<button id="it"></button><input id="box" type="checkbox" style="position: fixed; left: -999px"><label for="box" style="${PLAIN}">Agree</label>`;
/** Makes any letters run from right to left, so that no font for another script is needed. */
const BACKWARDS = '&#x202e;';

/** The page, the keys that are pressed in it, and the column and row at which the caret or the control's middle then is. */
const CASES = {
  'an empty field': [input(), 'Home', 0, 0],
  'an empty field, right to left': [input('dir="rtl"'), 'Home', 20, 0],
  'a field': [input('value="abcdefghij"'), 'End ArrowLeft ArrowLeft x', 9, 0],
  'a selection made backwards': [input('value="abcdefghij"'), 'End +Home', 0, 0],
  'a scrolled field': [input(`value="${'abcde'.repeat(12)}"`), 'End ArrowLeft ArrowLeft ArrowLeft', 57, 0],
  'a field, right to left': [input(`dir="rtl" value="${BACKWARDS}abcdef"`), 'End x', 13, 0],
  'a password': [input('type="password" value="abcdef"'), 'End Home', 0, 0],
  'an address': [input('type="email" value="abc@example.org"'), 'End ArrowLeft ArrowLeft x', 14, 0],
  'a wrapped line': [area('one two three four five six'), 'ArrowDown ArrowDown End', 8, 1],
  'an empty line': [area('one\n\nthree'), 'ArrowDown', 0, 1],
  'a line after two empty ones': [area('\n\n\nthree'), 'ArrowDown ArrowDown End', 5, 2],
  'a field with text that runs both ways': [
    input(`value="abc${BACKWARDS}defghi&#x202c;jkl"`),
    'End ArrowLeft',
    11,
    0,
  ],
  'a new last line': [area('one'), 'End Enter', 0, 1],
  'a scrolled area': [area('a\nb\nc\nd\ne', 2), 'ArrowDown ArrowDown ArrowDown End x', 2, 1],
  'an editor': [editor('one<div>two <b>three</b></div>'), 'ArrowDown End x', 10, 1],
  'an editor’s new line': [editor('one'), 'End Enter', 0, 1],
  'an editor that draws its caret': [drawn, 'x', 7, 1],
  'a field in a shadow root': [inShadow(input('value="abc"')), 'End x', 4, 0],
  'an editor in a shadow root': [inShadow(editor('abc')), 'End x', 4, 0],
  'a field in a frame': [inFrame(input('value="abc"')), 'End x', 4, 1],
  'text selected by keys': [
    `<div id="it" tabindex="0" onfocus="getSelection().selectAllChildren(this)" style="${PLAIN}">abcdef</div>`,
    '+ArrowLeft',
    5,
    0,
  ],
  'a list’s option': [list, 'ArrowDown', 10, 2],
  'a hidden checkbox’s label': [checkbox, 'Tab', 10, 0],
};

const FIND = `(document.querySelector('p')?.shadowRoot ?? frames[0]?.document ?? document).getElementById('it')`;

async function press(page, key) {
  if (key.startsWith('+')) await page.keyboard.down('Shift');
  await page.keyboard.press(key.replace('+', ''));
  if (key.startsWith('+')) await page.keyboard.up('Shift');
  // The overlay reads once a frame.
  await page.evaluate('void read()');
}

export const CARET_SCENARIOS = {
  async 'the caret is found in every kind of field, with none of its text read'({ app, site }) {
    const script = site.file('text/javascript', await bundlePage({ source: READER }));
    const page = await app.open(
      site.page(`<script src="${script}"></script><body><div style="${PLAIN}"></div>`),
    );
    const letterPx = await page.evaluate(`document.querySelector('div').getBoundingClientRect().width / 20`);
    for (const [name, [html, keys, column, row]] of Object.entries(CASES)) {
      await page.evaluate(`document.body.setHTMLUnsafe(${JSON.stringify(html)})`);
      await expect.poll(() => page.evaluate(`Boolean(${FIND})`), OFTEN).toBe(true);
      await page.evaluate(`${FIND}.focus(), void read()`);
      for (const key of keys.split(' ')) await press(page, key);
      const place = async () => {
        const { box } = JSON.parse(await page.evaluate('JSON.stringify(read() ?? {})'));
        const [x, y] = box ? [box.x + box.width / 2, box.y + box.height / 2] : [];
        return [
          (x + (await page.evaluate(`${FIND}.scrollLeft`)) - 100) / letterPx,
          (y - 100) / LINE_PX - 0.5,
        ];
      };
      await expect
        .poll(place, { ...OFTEN, message: name })
        .toEqual([expect.closeTo(column, 0), expect.closeTo(row, 0)]);
    }
  },
};
