/**
 * The volume that a closed mesh encloses: the sum of the signed tetrahedra from the origin to each
 * triangle. Negative if the triangles face inwards. Without `index`, each three positions are a triangle.
 */
export function enclosedVolume(positions: ArrayLike<number>, index?: ArrayLike<number>): number {
  const corners = index ? index.length : positions.length / 3;
  let sum = 0;
  for (let corner = 0; corner < corners; corner += 3) {
    const a = 3 * (index ? (index[corner] as number) : corner);
    const b = 3 * (index ? (index[corner + 1] as number) : corner + 1);
    const c = 3 * (index ? (index[corner + 2] as number) : corner + 2);
    const bx = positions[b] as number;
    const by = positions[b + 1] as number;
    const bz = positions[b + 2] as number;
    const cx = positions[c] as number;
    const cy = positions[c + 1] as number;
    const cz = positions[c + 2] as number;
    sum +=
      (positions[a] as number) * (by * cz - bz * cy) +
      (positions[a + 1] as number) * (bz * cx - bx * cz) +
      (positions[a + 2] as number) * (bx * cy - by * cx);
  }
  return sum / 6;
}
