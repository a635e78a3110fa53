import type { ComponentChildren, VNode } from 'preact';
import { useId } from 'preact/hooks';

interface TabsProps<Name extends string> {
  tabs: Array<[name: Name, label: string]>;
  current: Name;
  onChange(name: Name): void;
  children: ComponentChildren;
}

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

export function Tabs<Name extends string>({ tabs, current, onChange, children }: TabsProps<Name>): VNode {
  const id = useId();
  const index = tabs.findIndex(([name]) => name === current);
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    const next = (index + (STEPS[key] ?? 0) + tabs.length) % tabs.length;
    const [name] = tabs[next] ?? [];
    if (next === index || name === undefined) return;
    onChange(name);
    document.getElementById(`${id}-${next}`)?.focus();
  };
  return (
    <div class="tabs">
      <div role="tablist" onKeyDown={onKeyDown}>
        {tabs.map(([name, label], at) => (
          <button
            key={name}
            type="button"
            role="tab"
            id={`${id}-${at}`}
            aria-selected={at === index}
            tabIndex={at === index ? 0 : -1}
            onClick={() => onChange(name)}
          >
            {label}
          </button>
        ))}
      </div>
      <div role="tabpanel" aria-labelledby={`${id}-${index}`}>
        {children}
      </div>
    </div>
  );
}
