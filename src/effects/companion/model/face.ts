import { VRMExpression, VRMExpressionManager, VRMExpressionMorphTargetBind } from '@pixiv/three-vrm';
import type { Mesh } from 'three';
import { type Expression, FACE_PARTS, type FacePart } from '../expression.ts';
import { FACE_NAMES, plainName } from './face-names.ts';

interface Mover {
  part: FacePart;
  expression: VRMExpression;
  gain: number;
}

function expressionOfMorphs(part: FacePart, meshes: readonly Mesh[], pattern: RegExp): VRMExpression {
  // Under VRM's own names, the mouth and the blink give way to an expression that asks them to.
  const expression = new VRMExpression(
    { mouth: 'aa', blink: 'blink', smile: 'mouthSmile', brows: 'browsUp' }[part],
  );
  for (const mesh of meshes) {
    for (const [name, index] of Object.entries(mesh.morphTargetDictionary ?? {})) {
      if (pattern.test(plainName(name)))
        expression.addBind(new VRMExpressionMorphTargetBind({ primitives: [mesh], index, weight: 1 }));
    }
  }
  return expression;
}

/** Moves a model's face by whatever it has: VRM expressions, ARKit morphs, visemes or plainly named morphs. */
export class ModelFace {
  readonly #manager: VRMExpressionManager;
  readonly #movers: Mover[] = [];

  constructor(meshes: readonly Mesh[], own: VRMExpressionManager | null | undefined) {
    const manager = own ?? new VRMExpressionManager();
    this.#manager = manager;
    // Exporters write every preset, whether or not the author gave it anything to move.
    const authored = manager.expressions.filter(({ binds }) => binds.length > 0);
    for (const part of FACE_PARTS) {
      for (const [pattern, gain] of FACE_NAMES[part]) {
        const found = authored.filter(({ expressionName }) => pattern.test(plainName(expressionName)));
        if (found.length === 0) {
          const made = expressionOfMorphs(part, meshes, pattern);
          if (made.binds.length === 0) continue;
          manager.registerExpression(made);
          found.push(made);
        }
        for (const expression of found) this.#movers.push({ part, expression, gain });
        break;
      }
    }
  }

  has(part: FacePart): boolean {
    return this.#movers.some((mover) => mover.part === part);
  }

  show(shown: Readonly<Expression>): void {
    for (const { part, expression, gain } of this.#movers) {
      const amount = part === 'blink' ? Math.max(shown.blink, shown.asleep) : shown[part];
      // A face that swaps pictures is either on or off, and turns on at a half.
      expression.weight = expression.isBinary
        ? Number(amount > (part === 'mouth' ? 0.25 : 0.5))
        : amount * gain;
    }
    this.#manager.update();
  }
}
