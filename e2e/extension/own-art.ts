import { signboard } from '../../src/effects/companion/glb.fixture.ts';
import { drawPng } from '../effects/snapshot.ts';
import { shareOf } from './pixels.ts';
import { isGreen, textFile } from './studio.ts';

const green = drawPng(16, 16, () => [0, 220, 0, 255]);
const showsGreen = (points) => shareOf(points, isGreen) > 0.02;

/** One upright line, among things that would run or fetch if the file were ever shown. */
const NOSY_SVG = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100" onload="document.title = 'ran'">
  <script>document.title = 'ran'</script><image href="http://127.0.0.1:1/picture.png" width="9" height="9"/>
  <style>@import url(http://127.0.0.1:1/style.css);</style><path d="M50 0V100" stroke="red"/></svg>`;

/** Files for each effect's slots in order, and how to tell from a white page that they are in use. */
export const OWN_ART = [
  {
    effect: 'relight',
    heading: 'Relight',
    files: ['a', 'b', 'c', 'd'].map((name) => textFile(`lawn-${name}.PNG`, green)),
    shows: showsGreen,
  },
  {
    effect: 'light-paths',
    heading: 'Light paths',
    files: [textFile('line.svg', NOSY_SVG)],
    settings: { 'effect/light-paths/control/size': 0.9 },
    shows(points) {
      const marks = points.filter(({ grey }) => grey < 243);
      const span = (key) =>
        Math.max(...marks.map((mark) => mark[key])) - Math.min(...marks.map((mark) => mark[key]));
      return marks.length > 5 && span('x') < 0.06 && span('y') > 0.3;
    },
  },
  {
    effect: 'companion',
    heading: 'Companion',
    files: [textFile('sign.glb', signboard({ png: green }))],
    shows: showsGreen,
  },
];
