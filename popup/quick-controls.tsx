import type { VNode } from 'preact';
import { FitControls } from './fit-controls.tsx';
import { MarksControls } from './marks-controls.tsx';
import { ReadingControls } from './reading-controls.tsx';
import type { TabProps } from './tab-props.ts';

/**
 * The few controls that the chosen look shows under its row, on the popup's first view. Each is one or more fields, and
 * draws nothing where it does not suit the look. Go by the layers and their controls, so that a saved copy has it too.
 */
const QUICK_CONTROLS: Array<(props: TabProps) => VNode | null> = [
  ReadingControls,
  FitControls,
  MarksControls,
];

export function QuickControls(props: TabProps): VNode {
  return (
    <div class="fields quick">
      {QUICK_CONTROLS.map((Fields, at) => (
        <Fields key={at} {...props} />
      ))}
    </div>
  );
}
