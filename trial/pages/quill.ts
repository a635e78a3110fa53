import type { TrialPage } from '../page.ts';
import { masthead, paragraphs } from '../site/prose.ts';

export default {
  looks: ['read', 'present'],
  html: `<title>A letter to the council</title>
    <link rel="stylesheet" href="/lib/quill/dist/quill.snow.css">
    <style>#letter { height: calc(100vh - 140px); font-size: 17px } #letter p { margin-bottom: 12px; line-height: 28px }</style>
    ${masthead()}
    <main class="column"><div id="letter">${paragraphs(12, 4)}</div></main>
    <script src="/lib/quill/dist/quill.js"></script>
    <script>
      const quill = new Quill('#letter', { theme: 'snow' });
      window.trial = {
        state: () => ({ contents: quill.getContents(), selection: quill.getSelection() }),
        place: () => quill.root.scrollTop,
        goTo: (place) => { quill.root.scrollTop = place; },
      };
    </script>`,
  text: '.ql-editor',
  block: { text: '.ql-editor p:nth-child(2)' },
  // It is hidden, and gets a margin as soon as the text is scrolled, by anyone.
  unsteady: '.ql-tooltip',
  async use(user, round) {
    const word = round ? 'Sirs' : 'Dear';
    await user.click('.ql-editor p', [0.3, 0.1]);
    await user.press('Home');
    await user.press('Control+b');
    await user.type(`${word} `);
    await user.press('Shift+ArrowDown');
    await user.click('.ql-italic');
    await user.sees(`quill.getText().includes('${word}') && quill.root.querySelector('em')`);
  },
} satisfies TrialPage;
