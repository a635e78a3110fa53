/** A box in CSS pixels from the viewport's top left. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export function areaOf({ width, height }: Pick<Box, 'width' | 'height'>): number {
  return width * height;
}

/** Empty where they do not meet. */
export function overlap(a: Box, b: Box): Box {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : { x, y, width: 0, height: 0 };
}

export function meets(a: Box, b: Box): boolean {
  return areaOf(overlap(a, b)) > 0;
}

/** What is left of a box once some others are cut out of it, as boxes that do not overlap. */
export function without(box: Box, holes: readonly Box[]): Box[] {
  const [first, ...rest] = holes;
  if (!first) return areaOf(box) > 0 ? [box] : [];
  const hole = overlap(box, first);
  if (areaOf(hole) === 0) return without(box, rest);
  const [right, bottom] = [hole.x + hole.width, hole.y + hole.height];
  return [
    { ...box, height: hole.y - box.y },
    { ...box, y: bottom, height: box.y + box.height - bottom },
    { ...hole, x: box.x, width: hole.x - box.x },
    { ...hole, x: right, width: box.x + box.width - right },
  ].flatMap((part) => without(part, rest));
}

/** The smallest box that holds both. */
export function union(a: Box, b: Box): Box {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  };
}

/** 0 for a point inside the box. */
export function distanceTo({ x, y, width, height }: Box, point: Pick<Box, 'x' | 'y'>): number {
  return Math.hypot(
    Math.max(0, x - point.x, point.x - x - width),
    Math.max(0, y - point.y, point.y - y - height),
  );
}

export function distanceBetween(a: Pick<Box, 'x' | 'y'>, b: Pick<Box, 'x' | 'y'>): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
