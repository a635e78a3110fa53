import {
  BufferAttribute,
  type BufferGeometry,
  DoubleSide,
  Mesh,
  Sphere,
  Triangle,
  Vector2,
  Vector3,
} from 'three';
import { pageClearing } from '../../render/clearing.ts';
import { flatPass } from '../../render/flat-pass.ts';
import type { Frame, Scene, SceneContext } from '../../render/scene.ts';
import { BANDS, followSpectrum } from './bands.ts';
import type { facets } from './description.ts';
import facetFragment from './facet.frag.glsl';
import facetVertex from './facet.vert.glsl';
import shadowFragment from './shadow.frag.glsl';
import { apexOf, subdividedTriangle, type TriangleShape } from './triangle.ts';

/** In a small window the border shrinks, to leave the page its middle. */
const FULL_SIZE_FROM_PX = 680;
const SMALLEST_SCALE = 0.4;
const SHADOWS_FROM_DETAIL = 0.5;
/** Room is made for this many triangles at a time, so that dragging a window's edge seldom cuts them anew. */
const BATCH = 64;

/**
 * Copies of the triangle with its faces apart, each knowing its own centre. Software WebGL pays for a draw
 * call at every instance, so they are real copies.
 */
function looseFaces(shape: TriangleShape, copies: number): BufferGeometry {
  const geometry = subdividedTriangle({ ...shape, segments: Math.round(shape.segments) }).toNonIndexed();
  const corners = geometry.getAttribute('position');
  const centres = new BufferAttribute(new Float32Array(corners.count * 2), 2);
  const face = new Triangle();
  const centre = new Vector3();
  for (let corner = 0; corner < corners.count; corner++) {
    const first = corner - (corner % 3);
    face.setFromAttributeAndIndices(corners, first, first + 1, first + 2).getMidpoint(centre);
    centres.setXY(corner, centre.x, centre.y);
  }
  for (const [name, { array, itemSize }] of Object.entries({ ...geometry.attributes, centre: centres })) {
    const repeated = new Float32Array(array.length * copies);
    for (let copy = 0; copy < copies; copy++) repeated.set(array, copy * array.length);
    geometry.setAttribute(name, new BufferAttribute(repeated, itemSize));
  }
  geometry.boundingSphere = new Sphere();
  return geometry;
}

function isSameShape(a: TriangleShape, b: TriangleShape): boolean {
  return a.width === b.width && a.height === b.height && a.skew === b.skew && a.segments === b.segments;
}

export function createScene(context: SceneContext<typeof facets>): Scene {
  const { controls } = context;
  const clearing = pageClearing(context);
  const uniforms = {
    ...clearing.uniforms,
    uBands: { value: new Float32Array(BANDS) },
    uTiles: { value: new Vector2() },
    uFaces: { value: 1 },
    uApex: { value: 0 },
    uScale: { value: 1 },
    uClock: { value: 0 },
  };
  let shape: TriangleShape = { ...controls };
  let copies = BATCH;
  const faces = looseFaces(shape, copies);
  const layer = (fragmentShader: string, defines: Record<string, unknown>): Mesh =>
    new Mesh(
      faces,
      context.shader({ vertexShader: facetVertex, fragmentShader, uniforms, defines, side: DoubleSide }),
    );
  const [mesh, shadows] = [
    layer(facetFragment, { BANDS }),
    layer(shadowFragment, { BANDS, IS_SHADOW: true }),
  ];
  const [drawBorder, drawShadows] = [flatPass(context, mesh), flatPass(context, shadows)];

  return {
    drawsOver: true,
    draw(frame: Frame): void {
      const { width, height, signals, delta, time, detail } = frame;
      clearing.follow(frame);
      const scale = Math.max(
        Math.min(width / FULL_SIZE_FROM_PX, height / FULL_SIZE_FROM_PX, 1),
        SMALLEST_SCALE,
      );
      // Triangles stand and hang in turn, with one pair to spare before each edge.
      const alongWidth = controls.edges === 'sides' ? 0 : 2 * Math.ceil(width / (controls.width * scale) + 1);
      const alongHeight =
        controls.edges === 'bottom' ? 0 : 2 * Math.ceil(height / (controls.width * scale) + 1);
      const tiles = (alongWidth + alongHeight) * (controls.edges === 'bottom' ? 1 : 2);
      if (tiles > copies || !isSameShape(shape, controls)) {
        shape = { ...controls };
        copies = Math.ceil(tiles / BATCH) * BATCH;
        mesh.geometry.dispose();
        mesh.geometry = looseFaces(shape, copies);
        shadows.geometry = mesh.geometry;
      }
      uniforms.uFaces.value = Math.round(shape.segments) ** 2;
      mesh.geometry.setDrawRange(0, tiles * uniforms.uFaces.value * 3);
      uniforms.uTiles.value.set(alongWidth, alongHeight);
      uniforms.uApex.value = apexOf(shape);
      uniforms.uScale.value = scale;
      // Every rate in the shader is a multiple of 0.1, so this wraps unseen.
      uniforms.uClock.value = time % (20 * Math.PI);
      followSpectrum(uniforms.uBands.value, signals.sound, delta);

      if (detail >= SHADOWS_FROM_DETAIL) drawShadows();
      drawBorder();
    },
  };
}
