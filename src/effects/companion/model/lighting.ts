import { MToonMaterial } from '@pixiv/three-vrm';
import {
  AmbientLight,
  DirectionalLight,
  type Material,
  MeshStandardMaterial,
  type Object3D,
  PMREMGenerator,
  type Texture,
} from 'three';
import { RoomEnvironment } from 'three/addons/environments/RoomEnvironment.js';
import type { Host } from '../../../render/box-pass.ts';
import { texturesOf } from '../warm-up.ts';

/** three's glTF viewer shows a model in a neutral room. three-vrm's shows toon materials in one light of this strength. */
const TOON_LIGHT = Math.PI;
/** At full strength the room burns out white cloth and pale skin. */
const ROOM_LIGHT = 0.75;

/**
 * three blurs a room at 256 pixels a side or more, which takes seconds without a GPU, and an avatar has no mirror to
 * show that detail. Should three rename the method, the room is only made at its usual size again.
 */
class SmallRoomGenerator extends PMREMGenerator {
  _setSize(): void {
    Object.assign(this, { _cubeSize: 64 });
  }
}

function roomLight(host: Host): Texture {
  const generator = new SmallRoomGenerator(host.renderer);
  const room = new RoomEnvironment();
  const { texture } = host.keep(generator.fromScene(room));
  room.dispose();
  generator.dispose();
  return texture;
}

/** three writes linear light to any target, but an inset holds sRGB, as a canvas does. */
function writeAsToCanvas(material: Material): void {
  const compileOwn = material.onBeforeCompile.bind(material);
  const isToneMapped = material instanceof MeshStandardMaterial;
  material.onBeforeCompile = (shader, renderer): void => {
    compileOwn(shader, renderer);
    const developed = isToneMapped ? 'NeutralToneMapping(gl_FragColor.rgb)' : 'gl_FragColor.rgb';
    shader.fragmentShader = shader.fragmentShader
      .replace('void main()', isToneMapped ? '#include <tonemapping_pars_fragment>\n$&' : '$&')
      .replace(
        '#include <colorspace_fragment>',
        `gl_FragColor = sRGBTransferOETF(vec4(${developed}, gl_FragColor.a));`,
      );
  };
}

/** Readies a model's own materials for the inset, and returns the lights that they need. */
export function lightMaterials(host: Host, materials: ReadonlySet<Material>): Object3D[] {
  let room: Texture | undefined;
  const isToon = [...materials].some((material) => material instanceof MToonMaterial);
  for (const material of materials) {
    writeAsToCanvas(material);
    // Freeing the scene would miss a toon material's maps.
    for (const texture of texturesOf(material)) host.keep(texture);
    if (!(material instanceof MeshStandardMaterial)) continue;
    room ??= roomLight(host);
    material.envMap = room;
    // Beside toon materials, it has their light as well.
    material.envMapIntensity = isToon ? ROOM_LIGHT / 3 : ROOM_LIGHT;
  }
  if (!isToon) return [];
  const key = new DirectionalLight(0xffffff, TOON_LIGHT * 0.9);
  key.position.set(0.35, 0.45, 1);
  return [key, new AmbientLight(0xffffff, TOON_LIGHT * 0.1)];
}
