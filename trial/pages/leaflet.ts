import type { TrialPage } from '../page.ts';
import { masthead, paragraphs } from '../site/prose.ts';

/** Sea, a grid line, and an island whose size and place follow from the tile's number. */
function tile({ pathname }: URL): string {
  const [zoom = 0, x = 0, y = 0] = pathname.match(/\d+/g)?.map(Number) ?? [];
  const vary = (seed: number): number => ((x * 37 + y * 59 + zoom * 17) * seed) % 70;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256">
    <rect width="256" height="256" fill="#cfe6f5" stroke="#b4d3e8"/>
    <ellipse cx="${95 + vary(3)}" cy="${95 + vary(5)}" rx="${20 + vary(1)}" ry="${18 + vary(2) / 2}" fill="#e9efd6" stroke="#a9b88a"/></svg>`;
}

export default {
  looks: ['read', 'present'],
  html: `<title>Where the ferry calls</title>
    <link rel="stylesheet" href="/lib/leaflet/dist/leaflet.css">
    ${masthead()}
    <main class="column">
      <h1>Where the ferry calls</h1>${paragraphs(2)}<div id="chart" style="height: 300px"></div>${paragraphs(10, 2)}
    </main>
    <script src="/lib/leaflet/dist/leaflet.js"></script>
    <script>
      // A fling's length depends on the time between two events.
      const map = L.map('chart', { inertia: false }).setView([60, 5], 11);
      const tiles = L.tileLayer('tiles/{z}/{x}/{y}.svg').addTo(map);
      L.marker([60.03, 4.95]).addTo(map).bindTooltip('Skarvik', { permanent: true });
      let moves = 0;
      map.on('moveend', () => moves++);
      window.trial = { state: () => ({ centre: map.getCenter(), zoom: map.getZoom() }) };
    </script>`,
  files: { tiles: tile },
  text: 'main > p',
  block: { box: '#chart' },
  // Tiles fade in, and are dropped, by the clock.
  unsteady: '.leaflet-tile-pane',
  async use(user, round) {
    await user.drag('#chart', [0.7, 0.5], [0.5, 0.5]);
    await user.sees(`moves === ${2 * round + 1}`);
    await user.click('.leaflet-control-zoom-in');
    await user.sees(`moves === ${2 * round + 2} && !tiles.isLoading()`);
  },
} satisfies TrialPage;
