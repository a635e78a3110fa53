import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Draft } from '../../settings/library.ts';
import { type ShaderDocument, sourceTabs } from '../../shaders/document.ts';
import type { ShaderProblem } from '../../shaders/error.ts';
import { useAbortable } from '../../ui/live-data.ts';
import { Tabs } from '../../ui/tabs.tsx';
import { t } from '../../ui/text.ts';
import { CodeBox } from './code-box.tsx';

interface Props {
  saved: ShaderDocument;
  sources: Draft['sources'];
  problems: readonly ShaderProblem[];
  onEdit(sources: Draft['sources']): void;
  onSave(): void;
}

export function Editor({ saved, sources, problems, onEdit, onSave }: Props): VNode {
  const tabs = sourceTabs(saved);
  const [current, setCurrent] = useState(tabs[0]?.name ?? '');
  const [sought, setSought] = useState<ShaderProblem>();
  const isEdited = Object.keys(sources).length > 0;
  const code = sources[current] ?? tabs.find(({ name }) => name === current)?.code ?? '';

  useAbortable(
    (signal) => {
      const onKey = (event: KeyboardEvent): void => {
        if (event.key !== 's' || !(event.ctrlKey || event.metaKey)) return;
        event.preventDefault();
        if (isEdited) onSave();
      };
      addEventListener('keydown', onKey, { signal });
    },
    [onSave, isEdited],
  );
  const seek = (problem: ShaderProblem): void => {
    if (tabs.some(({ name }) => name === problem.tab)) setCurrent(problem.tab);
    setSought({ ...problem });
  };

  return (
    <section class="editor" aria-label={t('code', saved.name)}>
      <Tabs
        tabs={tabs.map(({ name }) => [name, name])}
        current={current}
        onChange={(name: string) => setCurrent(name)}
      >
        <CodeBox
          tab={current}
          code={code}
          problems={problems}
          sought={sought}
          onChange={(tab, next) => onEdit({ ...sources, [tab]: next })}
        />
      </Tabs>
      {problems.length > 0 && (
        <ul class="problems" aria-label={t('problems')}>
          {problems.map((problem, index) => (
            <li key={index}>
              <button type="button" class="quiet" onClick={() => seek(problem)}>
                <strong>{t('problemPlace', problem.tab, problem.line)}</strong> {problem.message}
              </button>
            </li>
          ))}
        </ul>
      )}
      <div class="row saving">
        <p class="hint grow" role="status">
          {t(!isEdited ? 'saved' : problems.length > 0 ? 'draftBroken' : 'draftKept')}
        </p>
        <button type="button" disabled={!isEdited} onClick={() => onEdit({})}>
          {t('discard')}
        </button>
        <button type="button" class="primary" disabled={!isEdited || problems.length > 0} onClick={onSave}>
          {t('save')}
        </button>
      </div>
    </section>
  );
}
