import type { TrialPage } from '../page.ts';
import { linesOf, masthead, PARAGRAPHS } from '../site/prose.ts';

/** Two pages of Helvetica. The viewer draws one page ahead, so both are always in its DOM. */
function guide(): string {
  const lines = PARAGRAPHS.flatMap((text) => [...linesOf(text, 84), '']);
  const text = `BT /F1 12 Tf 18 TL 72 780 Td ${lines.map((line) => `(${line}) '`).join(' ')} ET`;
  const page =
    '<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Contents 3 0 R /Resources << /Font << /F1 4 0 R >> >> >>';
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    '<< /Type /Pages /Kids [5 0 R 6 0 R] /Count 2 >>',
    `<< /Length ${text.length} >>\nstream\n${text}\nendstream`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>',
    page,
    page,
  ];
  let file = '%PDF-1.4\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [at, object] of objects.entries()) {
    table += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${at + 1} 0 obj\n${object}\nendobj\n`;
  }
  return `${file}${table}trailer << /Size ${objects.length + 1} /Root 1 0 R >>\nstartxref\n${file.length}\n%%EOF`;
}

export default {
  looks: ['read', 'present'],
  html: `<title>A guide to the crossing</title>
    <link rel="stylesheet" href="/lib/pdfjs-dist/legacy/web/pdf_viewer.css">
    <style>#container { position: absolute; inset: 48px 0 0; overflow: auto; background: #d9dde3 }</style>
    ${masthead('<input id="find" placeholder="Find in the guide" autocomplete="off">')}
    <div id="container"><div class="pdfViewer"></div></div>
    <script type="module">
      const pdfjs = await import('/lib/pdfjs-dist/legacy/build/pdf.min.mjs');
      const parts = await import('/lib/pdfjs-dist/legacy/web/pdf_viewer.mjs');
      pdfjs.GlobalWorkerOptions.workerSrc = '/lib/pdfjs-dist/legacy/build/pdf.worker.min.mjs';
      const eventBus = new parts.EventBus();
      const linkService = new parts.PDFLinkService({ eventBus });
      const findController = new parts.PDFFindController({ eventBus, linkService });
      const viewer = new parts.PDFViewer({ container, eventBus, linkService, findController });
      linkService.setViewer(viewer);
      eventBus.on('pagesinit', () => { viewer.currentScaleValue = '1'; });
      window.drawn = 0;
      eventBus.on('textlayerrendered', () => drawn++);
      document.getElementById('find').onchange = ({ target }) => eventBus.dispatch('find', { type: '', query: target.value });
      const guide = await pdfjs.getDocument({ url: 'guide.pdf', standardFontDataUrl: '/lib/pdfjs-dist/standard_fonts/' }).promise;
      viewer.setDocument(guide);
      linkService.setDocument(guide);
      window.trial = {
        state: () => ({ page: viewer.currentPageNumber, scale: viewer.currentScale }),
        place: () => container.scrollTop,
        goTo: (place) => { container.scrollTop = place; },
      };
    </script>`,
  files: { 'guide.pdf': guide },
  text: '.textLayer',
  block: { text: '.page:first-child .textLayer > span:nth-of-type(-n + 4)' },
  begin: (user) => user.sees('window.drawn === 2'),
  async use(user, round) {
    const word = round ? 'granite' : 'bakery';
    await user.click('#find');
    await user.press('Control+a');
    await user.type(word);
    await user.press('Enter');
    await user.sees(`document.querySelector('.highlight.selected')?.textContent === '${word}'`);
  },
} satisfies TrialPage;
