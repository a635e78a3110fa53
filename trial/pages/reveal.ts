import type { TrialPage } from '../page.ts';
import { PARAGRAPHS, TITLES } from '../site/prose.ts';

export default {
  looks: ['read', 'present'],
  html: `<title>A year on the ferry</title>
    <link rel="stylesheet" href="/lib/reveal.js/dist/reveal.css">
    <link rel="stylesheet" href="/lib/reveal.js/dist/theme/white.css">
    <div class="reveal"><div class="slides">
      ${TITLES.map((title, at) => `<section><h2>${title}</h2><p>${PARAGRAPHS[at]}</p></section>`).join('')}
    </div></div>
    <script src="/lib/reveal.js/dist/reveal.js"></script>
    <script>
      Reveal.initialize({ hash: true, transitionSpeed: 'fast', controlsTutorial: false, hideInactiveCursor: false, viewDistance: 9 });
      const isAt = (slide) => Reveal.getIndices().h === slide && location.hash === '#/' + slide && document.getAnimations().length === 0;
      window.trial = {
        state: () => Reveal.getState(),
        place: () => Reveal.getIndices().h * innerHeight,
        goTo: (place) => Reveal.slide(Math.round(place / innerHeight)),
      };
    </script>`,
  text: 'section.present p',
  block: { text: 'section.present h2' },
  isPaged: true,
  begin: (user) => user.sees('Reveal.isReady()'),
  async use(user, round) {
    await user.press('ArrowRight');
    await user.click('.navigate-right');
    await user.sees(`isAt(${2 * (round + 1)})`);
  },
} satisfies TrialPage;
