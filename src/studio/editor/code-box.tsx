import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { basicSetup } from 'codemirror';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { ShaderProblem } from '../../shaders/error.ts';
import { plainText } from '../../shaders/text.ts';
import { t } from '../../ui/text.ts';
import { glslLanguage } from './glsl-language.ts';

interface Props {
  tab: string;
  code: string;
  problems: readonly ShaderProblem[];
  /** A problem to put the cursor on. */
  sought: ShaderProblem | undefined;
  onChange(tab: string, code: string): void;
}

export function CodeBox({ tab, code, problems, sought, onChange }: Props): VNode {
  const parent = useRef<HTMLDivElement>(null);
  const view = useMemo(() => new EditorView(), []);
  /** Each tab keeps its own cursor and undo history. */
  const states = useMemo(() => new Map<string, EditorState>(), []);
  const latest = useRef(onChange);
  latest.current = onChange;
  const lineAt = (line: number): { from: number; to: number } =>
    view.state.doc.line(Math.min(Math.max(line, 1), view.state.doc.lines));

  useLayoutEffect(() => {
    parent.current?.append(view.dom);
    return (): void => view.destroy();
  }, []);
  useLayoutEffect(() => {
    const extensions = [
      basicSetup,
      glslLanguage,
      lintGutter(),
      EditorView.contentAttributes.of({ 'aria-label': t('code', tab), tabindex: '0' }),
      EditorView.clipboardInputFilter.of(plainText),
      EditorView.updateListener.of(
        (update) => update.docChanged && latest.current(tab, update.state.doc.toString()),
      ),
    ];
    view.setState(states.get(tab) ?? EditorState.create({ doc: code, extensions }));
    return (): void => void states.set(tab, view.state);
  }, [tab]);
  useLayoutEffect(() => {
    // Changed from outside, as by Discard. It goes through the history, so that too can be undone.
    if (code !== view.state.doc.toString())
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: code } });
  }, [tab, code]);
  useLayoutEffect(() => {
    const own = problems.filter((problem) => problem.tab === tab);
    const marks = own.map(({ line, message }) => ({
      from: lineAt(line).from,
      to: lineAt(line).to,
      severity: 'error' as const,
      message,
    }));
    view.dispatch(setDiagnostics(view.state, marks));
  }, [tab, problems]);
  useLayoutEffect(() => {
    if (sought?.tab !== tab) return;
    view.dispatch({ selection: { anchor: lineAt(sought.line).from }, scrollIntoView: true });
    view.focus();
  }, [sought]);

  return <div class="code" ref={parent} />;
}
