const LENGTHS: Record<string, string[]> = {
  path: [],
  polygon: [],
  polyline: [],
  rect: ['x', 'y', 'width', 'height', 'rx', 'ry'],
  circle: ['cx', 'cy', 'r'],
  ellipse: ['cx', 'cy', 'rx', 'ry'],
  line: ['x1', 'y1', 'x2', 'y2'],
};
const UNIT_PX: Record<string, number> = {
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  pt: 4 / 3,
  pc: 16,
  em: 16,
  ex: 8,
};

export interface Size {
  width: number;
  height: number;
}

export function lengthOf(element: Element, name: string, { width, height }: Size): number | undefined {
  const text = element.getAttribute(name)?.trim() ?? '';
  const value = Number.parseFloat(text);
  if (!Number.isFinite(value)) return undefined;
  if (!text.endsWith('%')) return value * (UNIT_PX[text.slice(-2)] ?? 1);
  if (name === 'r') return (value / 100) * (Math.hypot(width, height) / Math.SQRT2);
  return (value / 100) * (/x|width/.test(name) ? width : height);
}

/** The element with its geometry in plain numbers and nothing else; empty if it has none. */
export function markupOf(element: Element, viewport: Size): string {
  const tag = element.localName;
  if (!Object.hasOwn(LENGTHS, tag)) return '';
  const values: Record<string, number | string | undefined> = {};
  for (const name of LENGTHS[tag] ?? []) values[name] = lengthOf(element, name, viewport);
  if (tag === 'rect' || tag === 'ellipse') {
    const [rx, ry] = [values.rx ?? values.ry ?? 0, values.ry ?? values.rx ?? 0].map(Number);
    values.rx = Math.min(rx ?? 0, Number(values.width ?? Infinity) / 2);
    values.ry = Math.min(ry ?? 0, Number(values.height ?? Infinity) / 2);
  } else if (element instanceof SVGPolygonElement || element instanceof SVGPolylineElement) {
    values.points = Array.from(element.points, ({ x, y }) => `${x},${y}`).join(' ');
    if (!values.points) return '';
  } else if (tag === 'path') {
    // As in a browser, a path is drawn up to its first fault.
    values.d = /^\s*m[\s\d,.+\-emzlhvcsqta]*/i.exec(element.getAttribute('d') ?? '')?.[0];
    if (!/\d/.test(values.d ?? '')) return '';
  }
  const attributes = Object.entries(values).map(([name, value]) => `${name}="${value ?? 0}"`);
  return `<${tag} ${attributes.join(' ')}/>`;
}
