import type { TrialPage } from '../page.ts';
import { masthead, PARAGRAPHS } from '../site/prose.ts';

const WORDS = ['the ferry', ' c'] as const;

/** Those that match come first, so that the page keeps its length. */
function results(query: string): string {
  const sorted = PARAGRAPHS.toSorted((a, b) => Number(b.includes(query)) - Number(a.includes(query)));
  return sorted.map((text) => `<p>${text}</p>`).join('');
}

export default {
  looks: ['read', 'present'],
  html: (query) => `<title>Harbour notes</title>
    <script src="/lib/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>
    <script>
      let timer, shown;
      addEventListener('input', ({ target }) => {
        clearTimeout(timer);
        timer = setTimeout(() => target.form.requestSubmit(), 100);
      });
      addEventListener('turbo:load', () => { shown = new URLSearchParams(location.search).get('q'); });
    </script>
    ${masthead(`<form data-turbo-action="replace">
      <input id="search" name="q" placeholder="Search as you type" autocomplete="off" data-turbo-permanent>
    </form>`)}
    <main class="column"><h1>Harbour notes</h1>${results(query.get('q') ?? '')}</main>`,
  text: 'main p',
  block: { text: 'main p:nth-of-type(2)' },
  // It shows when a visit is slow.
  unsteady: '.turbo-progress-bar',
  begin: (user) => user.click('#search'),
  async use(user, round) {
    let typed: string = round ? WORDS[0] : '';
    for (const letter of WORDS[round]) {
      typed += letter;
      await user.type(letter);
      await user.sees(`shown === '${typed}'`);
    }
  },
} satisfies TrialPage;
