import type { TrialPage } from '../page.ts';
import { PARAGRAPHS, TITLES } from '../site/prose.ts';

const CHART = `<svg xmlns="http://www.w3.org/2000/svg" width="420" height="130" viewBox="0 0 420 130">
  <rect width="420" height="130" fill="#dcecf7"/><path d="M0 90Q70 20 140 70T280 60T420 40V130H0Z" fill="#9cc3de"/></svg>`;

const GUIDE = `# Asking for the timetable

${PARAGRAPHS[0]}

\`\`\`js
const sailings = await harbour.timetable({ from: 'Skarvik' });
for (const { leaves, boat } of sailings) console.log(leaves, boat);
\`\`\`

| Option   | Type    | Meaning                            |
| -------- | ------- | ---------------------------------- |
| \`from\`   | String  | The pier that the boat leaves from |
| \`winter\` | Boolean | Allows a quarter of an hour more   |

## ${TITLES[1]}

- ${TITLES[2]}, with their logbooks
- ${TITLES[3]}

![The tide](tide.svg)

> ${PARAGRAPHS[1]}

${TITLES.slice(2)
  .map((title, at) => `## ${title}\n\n${PARAGRAPHS[at + 2]}`)
  .join('\n\n')}`;

const IS_STILL = 'document.getAnimations().length === 0';

export default {
  looks: ['present'],
  html: `<title>The harbour’s handbook</title>
    <link rel="stylesheet" href="/lib/docsify/dist/themes/core.min.css">
    <div id="app"></div>
    <script>window.$docsify = { name: 'Skarvik Harbour', homepage: 'guide.md', relativePath: true };</script>
    <script src="/lib/docsify/dist/docsify.min.js"></script>`,
  files: { 'guide.md': () => GUIDE, 'tide.svg': () => CHART },
  block: { box: '#main pre' },
  begin: (user) => user.sees(`document.querySelector('#main img')?.complete && ${IS_STILL}`),
  async use(user) {
    for (const isShown of [false, true]) {
      await user.click('.sidebar-toggle-button');
      await user.sees(`document.querySelector('.sidebar').matches('.show') === ${isShown} && ${IS_STILL}`);
    }
  },
} satisfies TrialPage;
