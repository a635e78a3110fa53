import { BackSide, type BufferGeometry, CylinderGeometry, Euler, Group, PerspectiveCamera } from 'three';
import { clamp, follow } from '../../maths/smoothing.ts';
import { DetailMeshes } from '../../render/detail-mesh.ts';
import solidVertex from '../../render/glsl/solid.vert.glsl';
import { Inset, SOLID } from '../../render/inset.ts';
import type { Frame, Scene, SceneContext } from '../../render/scene.ts';
import { shellForm } from '../../render/shell-form.ts';
import { VideoPicture } from '../../render/video-picture.ts';
import { Cloud, MIRROR_RADIUS } from './cloud.ts';
import type { mirrors } from './description.ts';
import finishShader from './finish.frag.glsl';
import glassFragment from './glass.frag.glsl';
import glassVertex from './glass.vert.glsl';
import { Glitch } from './glitch.ts';
import reflectionVertex from './reflection.vert.glsl';
import { Reflections } from './reflections.ts';
import sculptureFragment from './sculpture.frag.glsl';

const SCULPTURE_SCALE = 0.4;
const FILM_FADE_SECONDS = 0.5;
/** A mirror's width on screen, as a share of the box's. */
const MIRROR_SHARE = 0.25;

/** A round mirror whose glass is the x-y plane. Its rim's roundness is in the shader. */
function mirrorPlate(isFine: boolean): BufferGeometry {
  const thickness = MIRROR_RADIUS * 0.09;
  return new CylinderGeometry(MIRROR_RADIUS, MIRROR_RADIUS, thickness, isFine ? 28 : 18)
    .rotateX(Math.PI / 2)
    .translate(0, 0, -thickness / 2);
}

export function createScene(context: SceneContext<typeof mirrors>): Scene {
  const { controls, renderer } = context;
  const cloud = new Cloud();
  const glitch = new Glitch(context.random);
  const camera = new PerspectiveCamera(46, 1, 1.5, 6);
  camera.position.z = 3.7;
  const reflections = context.keep(new Reflections());
  const uGlow = { value: 0 };
  const uGlitch = { value: 0 };
  const uPattern = { value: 0 };
  const uniforms = {
    uGlow,
    uTilePx: reflections.uTilePx,
    uPoses: { value: cloud.poses },
    uEye: { value: camera.position },
  };
  const finish = { fragmentShader: finishShader, uniforms: { uGlow, uGlitch, uPattern } };
  const inset = new Inset(context, finish);
  const torn = inset.otherFinish({ ...finish, defines: { IS_GLITCHING: true } });

  const gilded = { ...SOLID, uniforms, fragmentShader: sculptureFragment };
  const meshes = new DetailMeshes(context);
  const sculpture = meshes.mesh(
    (isFine) => (isFine ? shellForm(4, 14) : shellForm(3, 8)),
    context.shader({ ...gilded, vertexShader: solidVertex }),
  );
  sculpture.scale.setScalar(SCULPTURE_SCALE);
  // The reflections are one draw call, where a Reflector for each would render the scene twelve times.
  const images = meshes.instances(
    (isFine) => (isFine ? shellForm(1, 6) : shellForm(0.5, 4)),
    context.shader({
      ...gilded,
      side: BackSide,
      vertexShader: reflectionVertex,
      defines: { MIRROR_RADIUS, REFLECTED: true },
    }),
    cloud.poses.length,
  );
  images.scale.copy(sculpture.scale);
  const film = context.keep(new VideoPicture(256, 144));
  const uFilmShare = { value: 0 };
  const glass = context.shader({
    ...SOLID,
    vertexShader: glassVertex,
    fragmentShader: glassFragment,
    defines: { MIRROR_RADIUS },
    uniforms: {
      ...uniforms,
      uFilmShare,
      uFilm: { value: film.texture },
      uReflections: { value: reflections.texture },
    },
  });
  const plates = meshes.instances(mirrorPlate, glass, cloud.poses.length);
  const all = context.keep(new Group().add(sculpture, plates));
  for (const part of [sculpture, plates, images]) part.frustumCulled = false;
  inset.precompile(all, camera);
  inset.precompile(context.keep(images), camera);

  const turn = new Euler();
  return {
    drawsOver: true,
    draw(frame: Frame): void {
      const { time, elapsed } = frame;
      const { head, sound } = frame.signals;
      uGlow.value = follow(uGlow.value, sound.level, elapsed, 0.08, 0.5);
      const hasFilm = controls.video && film.update(frame.page.video);
      uFilmShare.value = clamp(uFilmShare.value + (hasFilm ? elapsed : -elapsed) / FILM_FADE_SECONDS, 0, 1);
      glitch.update(frame);
      uGlitch.value = glitch.strength * controls.glitch;
      uPattern.value = glitch.pattern;

      // Seen from near its equator, where it has no vertex, the cloud never hides the sculpture.
      turn.set(0.1 * head.y, 0.2 + time * 0.14 - 0.8 * head.x, 0.4 + 0.2 * Math.sin(time * 0.11), 'ZXY');
      cloud.arrange(turn, 1 + 0.02 * Math.sin(time * 0.8) + 0.1 * uGlow.value, camera.position, controls.aim);
      sculpture.rotation.set(
        0.2 - 0.3 * head.y,
        0.7 * Math.sin(time * 0.35) + 0.3 * head.x,
        -0.9 - time * 0.15,
      );
      sculpture.position.y = 0.025 * Math.sin(time * 1.1);
      images.position.copy(sculpture.position);
      images.quaternion.copy(sculpture.quaternion);

      meshes.setDetail(frame.detail);
      inset.place(frame, controls);
      reflections.draw(renderer, images, camera, inset.uBoxPx.value.height * MIRROR_SHARE);
      inset.draw(all, camera, uGlitch.value > 0 ? torn : undefined);
    },
    isBusy: (): boolean => glitch.strength > 0,
  };
}
