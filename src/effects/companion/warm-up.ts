// A model's first draw uploads every texture and builds every shader, which would hold the page up for seconds.
import { type Camera, type Material, Mesh, type Object3D, type Scene, ShaderMaterial, Texture } from 'three';
import { giveWay } from '../../platform/next-task.ts';
import type { Inset } from '../../render/inset.ts';
import type { OnProgress, SceneContext } from '../../render/scene.ts';

const POLL_MS = 4;

/** A toon material keeps its maps among its uniforms. */
export function texturesOf(material: Material): Texture[] {
  const values: unknown[] =
    material instanceof ShaderMaterial
      ? Object.values(material.uniforms).map(({ value }) => value)
      : Object.values(material);
  return values.filter((value) => value instanceof Texture);
}

/** Waits, without blocking, until the GPU has done all that it was given. Any question to it is then answered at once. */
async function gpuIdle(gl: WebGL2RenderingContext): Promise<void> {
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  gl.flush();
  while (fence && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED)
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  gl.deleteSync(fence);
}

/** Does that work ahead and out of sight, a piece at a time. It stops if the context goes, as it does at off. */
export async function warmUp(
  { renderer }: Pick<SceneContext, 'renderer'>,
  inset: Inset,
  world: Object3D,
  camera: Camera,
  onProgress: OnProgress,
): Promise<void> {
  const gl = renderer.getContext() as WebGL2RenderingContext;
  const meshes: Mesh[] = [];
  world.traverseVisible((object) => object instanceof Mesh && meshes.push(object));
  const materials = new Set(meshes.map(({ material }) => material));
  const textures = new Set([...materials].flat().flatMap(texturesOf));
  const compiling: Promise<unknown>[] = [];
  const drawAllOf = (material: Mesh['material']): void => {
    for (const mesh of meshes) if (mesh.material !== material) mesh.layers.disableAll();
    inset.within(() => renderer.render(world, camera));
    for (const mesh of meshes) mesh.layers.enable(0);
  };
  const compile = (mesh: Mesh): unknown =>
    // Without the extension there is nothing to wait for, and asking three to wait logs a warning.
    renderer.extensions.has('KHR_parallel_shader_compile')
      ? compiling.push(renderer.compileAsync(mesh, camera, world as Scene))
      : renderer.compile(mesh, camera, world as Scene);

  const steps: Array<() => unknown> = [
    ...meshes.map((mesh) => () => inset.within(() => compile(mesh))),
    ...[...textures].map((texture) => async () => {
      if (!texture.isRenderTargetTexture) renderer.initTexture(texture);
      await gpuIdle(gl);
    }),
    () => Promise.all(compiling),
    ...[...materials].map((material) => async () => {
      drawAllOf(material);
      await gpuIdle(gl);
    }),
  ];
  for (const [done, step] of steps.entries()) {
    await giveWay();
    if (gl.isContextLost()) return;
    onProgress(done / steps.length);
    await step();
  }
}
