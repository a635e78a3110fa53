import type { TrialPage } from '../page.ts';
import { bundled } from '../site/libraries.ts';
import { linesOf, masthead, PARAGRAPHS, TITLES } from '../site/prose.ts';

const EDITOR = `import * as monaco from 'monaco-editor'; window.monaco = monaco;`;
const NOTES = PARAGRAPHS.flatMap((text, at) => [
  `## ${TITLES[at]}`,
  ...linesOf(`${text} ${text}`, 72),
  '',
]).join('\n');

export default {
  looks: ['read', 'present'],
  html: `<title>notes.md</title>
    <link rel="stylesheet" href="editor.css">
    ${masthead('notes.md')}
    <div id="pane" style="height: calc(100vh - 48px); overflow: hidden"></div>
    <script src="editor.js"></script>
    <script>
      self.MonacoEnvironment = { getWorker: () => new Worker('worker.js') };
      const editor = monaco.editor.create(pane, {
        value: ${JSON.stringify(NOTES)},
        language: 'markdown',
        fontSize: 15,
        lineHeight: 24,
        quickSuggestions: false,
        cursorBlinking: 'solid',
      });
      window.trial = {
        state: () => ({ text: editor.getValue(), selection: editor.getSelection(), top: editor.getScrollTop() }),
        place: () => editor.getScrollTop(),
        goTo: (place) => editor.setScrollTop(place),
      };
    </script>`,
  files: {
    'editor.js': () => bundled(EDITOR),
    'editor.css': () => bundled(EDITOR, 'css'),
    'worker.js': () => bundled(`import 'monaco-editor/editor/editor.worker.js';`),
  },
  text: '.view-line',
  block: { text: '.view-line:nth-child(3)' },
  // It draws only what is in view, in nodes that it reuses in no fixed order. Its model is compared in their place.
  unsteady: '.monaco-editor > *, .monaco-aria-container',
  begin: (user) => user.sees(`document.querySelector('.view-line .mtk6')`),
  async use(user, round) {
    const word = round ? 'Aye' : 'Ahoy';
    await user.click('#pane', [0.4, 0.5]);
    await user.press('Home');
    await user.type(`${word} `);
    await user.press('Shift+End');
    await user.sees(`editor.getValue().includes('${word} ') && !editor.getSelection().isEmpty()`);
  },
} satisfies TrialPage;
