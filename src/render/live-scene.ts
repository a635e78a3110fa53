import {
  type BufferGeometry,
  type IUniform,
  type Material,
  Object3D,
  ShaderMaterial,
  type Skeleton,
  Texture,
  type WebGLRenderer,
} from 'three';
import { clamp } from '../maths/smoothing.ts';
import { type Binding, boundValue } from '../signals/bindings.ts';
import type { Signals } from '../signals/signals.ts';
import { type ControlValues, type RangeControl, resolveControls } from './controls.ts';
import type { EffectDescription } from './description.ts';
import type { Box } from './placement.ts';
import { seededRandom } from './random.ts';
import type { Disposable, Effect, OnProgress, Scene, SceneContext } from './scene.ts';
import { controlUniforms, declareUniforms } from './uniforms.ts';

/** The user's settings for an effect, not yet checked against its description. */
export interface Tuning {
  controls: Record<string, unknown>;
  bindings?: Record<string, Binding>;
  /** The layer's own, 0 to 1. */
  opacity?: number;
}

/** A scene with its controls and all that it allocated. */
export interface LiveScene {
  description: EffectDescription;
  scene: Scene;
  opacity: number;
  /** Where it was last drawn, if it keeps to a part of the screen. */
  placed?: Box;
  tune(tuning: Tuning): void;
  /** Moves the bound controls. */
  follow(signals: Signals): void;
  dispose(): void;
}

interface Parts extends Partial<Disposable> {
  geometry?: BufferGeometry;
  material?: Material | Material[];
  skeleton?: Skeleton;
}

function free(resource: Disposable | Object3D): void {
  if (!(resource instanceof Object3D)) {
    resource.dispose();
    return;
  }
  resource.traverse((object) => {
    const parts = object as Parts;
    parts.dispose?.();
    parts.geometry?.dispose();
    parts.skeleton?.dispose();
    for (const material of [parts.material ?? []].flat()) {
      for (const value of Object.values(material)) if (value instanceof Texture) value.dispose();
      material.dispose();
    }
  });
}

export interface SceneStart extends Tuning {
  effect: Effect;
  seed: number;
  onProgress?: OnProgress;
}

/** Builds an effect's scene and waits for its shaders to compile. */
export async function startScene(
  renderer: WebGLRenderer,
  shared: Record<string, IUniform>,
  { effect, seed, onProgress = (): void => {}, ...tuning }: SceneStart,
): Promise<LiveScene> {
  const { description } = effect;
  const values: ControlValues = {};
  const ofControls = controlUniforms(description.controls);
  const uniforms = { ...shared, ...ofControls.uniforms };
  const declarations = declareUniforms(uniforms);
  const kept: Array<Disposable | Object3D> = [];
  const compiling: Promise<unknown>[] = [];

  let bound: Array<{ id: string; control: RangeControl; binding: Binding }> = [];

  const tune = ({ controls, bindings = {} }: Tuning): void => {
    ofControls.update(Object.assign(values, resolveControls(description.controls, controls)));
    bound = Object.entries(bindings).flatMap(([id, binding]) => {
      const control = description.controls[id];
      return control?.kind === 'range' ? [{ id, control, binding }] : [];
    });
  };
  const follow = (signals: Signals): void => {
    if (bound.length === 0) return;
    for (const { id, control, binding } of bound) {
      const value = clamp(boundValue(binding, signals), control.min, control.max);
      // A whole step means a count, such as a galaxy's arms; finer steps are only the slider's.
      values[id] = control.step >= 1 ? Math.round(value) : value;
    }
    ofControls.update(values);
  };
  const dispose = (): void => kept.splice(0).forEach(free);

  const context: SceneContext = {
    renderer,
    controls: values,
    isBound: (control) => bound.some(({ id }) => id === control),
    uniforms,
    art: effect.art ?? {},
    random: seededRandom(seed),
    onProgress,
    lasting: <Value>(make: () => Value): Value => {
      const { memory = {} } = effect;
      memory.value ??= make();
      return memory.value as Value;
    },
    keep: (resource) => {
      kept.push(resource);
      return resource;
    },
    shader: (parameters) =>
      context.keep(
        new ShaderMaterial({
          transparent: true,
          premultipliedAlpha: true,
          depthTest: false,
          depthWrite: false,
          ...parameters,
          uniforms: { ...uniforms, ...parameters.uniforms },
          vertexShader: declarations + parameters.vertexShader,
          fragmentShader: declarations + parameters.fragmentShader,
        }),
      ),
    precompile: (object, camera) => {
      // Without the extension there is nothing to wait for, and asking three to wait logs a warning.
      if (renderer.extensions.has('KHR_parallel_shader_compile'))
        compiling.push(renderer.compileAsync(object, camera));
      else renderer.compile(object, camera);
    },
  };

  try {
    tune(tuning);
    const scene = await effect.createScene(context);
    await Promise.all(compiling);
    const live: LiveScene = {
      description,
      scene,
      opacity: tuning.opacity ?? 1,
      tune(next: Tuning): void {
        live.opacity = next.opacity ?? 1;
        tune(next);
      },
      follow,
      dispose,
    };
    return live;
  } catch (error) {
    dispose();
    throw error;
  }
}
