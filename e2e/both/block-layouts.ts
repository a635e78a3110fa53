// Pages whose blocks are known. A block is named by the marks, such as `<i>a</i>`, that lie in its light.

const marked = (html) => html.replace(/\[(\w)\]/g, '<i>$1</i> some words');
const placed = (name, x, y) =>
  `<span style="position: absolute; left: ${x}px; top: ${y}px; line-height: 1">[${name}]</span>`;

export function blockPage(html) {
  return `<style>body { margin: 20px; font: 16px/26px sans-serif } td { padding: 6px }</style>${marked(html)}`;
}

/** `steps` starts at the mark `a`. `near` is what is lit with the pointer on each `data-at`. */
export const BLOCK_LAYOUTS = {
  article: {
    html: `<h2>[a]</h2><nav>[z]</nav><p>[b] <b>[c]</b></p><pre><span style="display: block">[d]</span>[e]</pre>
      <table><tr><td>[f]<td data-at="cell">[g]<tr><td>[h]<td><button data-at="button">[i]</button></table>
      <ul><li>[j]<ul><li>[k]</ul></ul>
      <figure><svg width="90" height="50" data-at="picture"></svg><figcaption>[l]</figcaption></figure>
      <div data-at="margin" style="position: absolute; right: 5px; top: 30px"></div>`,
    steps: 'a bc de fg hi j k l',
    near: { cell: 'fg', button: 'i', picture: 'l', margin: 'a' },
  },
  'bare text and links round cards': {
    html: '<div><font>[a]<br>[b]<br><br>[c]</font><a href="#"><div>[d]</div><div>[e]</div></a>[f]<p hidden>[z]</p></div>',
    steps: 'ab c d e f',
  },
  'a shadow root and a scaled frame': {
    html: `<p>[a]</p><x-card><template shadowrootmode="open"><h3>[b]</h3><div>[c] <slot></slot></div></template>[d]</x-card>
      <iframe style="scale: 0.8" height="200" srcdoc="<p>[e]<p data-at=framed>[f]"></iframe><p>[g]</p>`,
    steps: 'a b cd e f g',
    near: { framed: 'f' },
  },
  'lines that a script has placed': {
    html: `<div style="position: relative; height: 300px">${placed('a', 0, 0)}${placed('b', 106, 0)}${placed('c', 0, 22)}${placed('d', 0, 80)}</div>`,
    steps: 'abc d',
  },
  'a slide with a footer': {
    html: `<div><section style="position: absolute; width: 80%"><h2>[a]</h2>
      <ul style="display: inline-block"><li>[b]<li>[c]</ul></section><section hidden>[z]</section></div>
      <footer style="position: absolute; bottom: 0">[y] and more words</footer>`,
    steps: 'a b c',
  },
  'a slide’s number in a corner': {
    html: `<p>[a]</p><div data-at="number" style="position: absolute; right: 8px; bottom: 8px; padding: 4px"><i>n</i></div>
      <div data-at="beside" style="position: absolute; right: 90px; bottom: 60px"></div>`,
    steps: 'a',
    near: { number: 'n', beside: 'a' },
  },
  'a dialog': {
    html: `<p data-at="behind">[y]</p><dialog id="box"><p>[a]</p><p>[b]</p></dialog><p>[z]</p><script>box.showModal()</script>`,
    steps: 'a b',
    near: { behind: 'a' },
  },
  'a drawing that fills the window': {
    html: '<canvas data-at="drawing" style="position: fixed; inset: 0; width: 100%; height: 100%"></canvas><p style="position: relative">[a]</p>',
    steps: 'a',
    near: { drawing: null },
  },
};

/** Runs in the page. */
export function walkBlocks(spots) {
  const blocks = new PageBlocks(undefined, () => {}, new AbortController().signal);
  const frame = document.querySelector('iframe');
  const roots = [document, document.querySelector('x-card')?.shadowRoot, frame?.contentDocument];
  const all = (selector) => roots.flatMap((root) => [...(root?.querySelectorAll(selector) ?? [])]);
  const middleOf = (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const outer = element.ownerDocument === document ? undefined : frame.getBoundingClientRect();
    const scale = outer ? outer.width / frame.offsetWidth : 1;
    return { x: (outer?.x ?? 0) + (x + width / 2) * scale, y: (outer?.y ?? 0) + (y + height / 2) * scale };
  };
  const nameOf = (block) => {
    if (!block) return null;
    scrollBy(0, Math.max(0, block.holder.getBoundingClientRect().top + 150 - innerHeight));
    blocks.follow(undefined);
    const { box } = blocks.follow(block);
    const isLit = ({ x, y }) => x > box.x && x < box.x + box.width && y > box.y && y < box.y + box.height;
    const marks = all('i').filter((mark) => mark.offsetWidth && isLit(middleOf(mark)));
    scrollTo(0, 0);
    return marks
      .map((mark) => mark.textContent)
      .sort()
      .join('');
  };
  const walk = (from, way) => (from ? [from, ...walk(blocks.beyond(from, way), way)] : []);
  const onwards = walk(blocks.near(middleOf(all('i').find((mark) => mark.textContent === 'a'))), 1);
  const near = spots.map((spot) => {
    const [target] = all(`[data-at=${spot}]`);
    target.scrollIntoView({ block: 'nearest' });
    const block = blocks.near(middleOf(target));
    scrollTo(0, 0);
    return [spot, nameOf(block)];
  });
  return JSON.stringify({
    steps: onwards.map(nameOf).join(' '),
    back: walk(onwards.at(-1), -1).reverse().map(nameOf).join(' '),
    near: Object.fromEntries(near),
  });
}
