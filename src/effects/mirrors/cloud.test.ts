import { Euler, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { Cloud } from './cloud.ts';

const EYE = new Vector3(0, 0, 4);

function arranged(aim) {
  const cloud = new Cloud();
  cloud.arrange(new Euler(0.1, 0.7, 0.4), 1, EYE, aim);
  return cloud.poses.map((pose) => ({
    centre: new Vector3().setFromMatrixPosition(pose),
    normal: new Vector3().setFromMatrixColumn(pose, 2),
  }));
}

test('there are twelve mirrors, each with five neighbours an icosahedron’s edge away', () => {
  const mirrors = arranged(0);
  expect(mirrors).toHaveLength(12);
  for (const { centre } of mirrors) {
    expect(
      mirrors.filter((other) => Math.abs(other.centre.distanceTo(centre) - 1.0515) < 0.001),
    ).toHaveLength(5);
  }
});

test('with no angle towards the user, each faces the sculpture squarely', () => {
  for (const { centre, normal } of arranged(0)) expect(normal.dot(centre)).toBeCloseTo(-1);
});

test('at the full angle, each still faces the sculpture and bounces the line of sight onto it', () => {
  for (const { centre, normal } of arranged(1)) {
    expect(normal.dot(centre)).toBeLessThan(0);
    const bounced = centre.clone().sub(EYE).reflect(normal);
    expect(bounced.angleTo(centre.clone().negate())).toBeLessThan(0.25);
  }
});
