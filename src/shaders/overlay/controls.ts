import { choice, percent, toggle } from '../../render/controls.ts';

/** The order of the modes is that of the constants in overlay.glsl. */
export const OVERLAY_CONTROLS = {
  overlay: choice({
    label: 'Overlay',
    options: {
      brightness: 'Brightness as alpha',
      screen: 'Screen',
      multiply: 'Multiply',
      edges: 'Edges only',
      plain: 'Plain opacity',
    },
    initial: 'brightness',
  }),
  opacity: percent({ label: 'Opacity', initial: 0.7 }),
  flashLimiter: toggle({ label: 'Flash limiter', initial: true }),
};
