import { useId } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';

interface TabsProps {
  label: string;
  tabs: readonly { id: string; title: string }[];
  current: string;
  onChange: (id: string) => void;
  /** The current tab's content. */
  children: ReactNode;
}

export function Tabs({ label, tabs, current, onChange, children }: TabsProps): ReactNode {
  const prefix = useId();
  if (tabs.length === 1) return children;

  function onKeyDown(event: KeyboardEvent): void {
    const move = Number(event.key === 'ArrowRight') - Number(event.key === 'ArrowLeft');
    if (!move) return;
    const { id } = tabs.at((tabs.findIndex((tab) => tab.id === current) + move) % tabs.length)!;
    onChange(id);
    document.getElementById(prefix + id)?.focus();
  }

  return (
    <>
      <div className="tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
        {tabs.map(({ id, title }) => (
          <button
            key={id}
            id={prefix + id}
            type="button"
            role="tab"
            aria-selected={id === current}
            tabIndex={id === current ? 0 : -1}
            onClick={() => onChange(id)}
          >
            {title}
          </button>
        ))}
      </div>
      <div className="tab-panel" role="tabpanel" aria-labelledby={prefix + current}>
        {children}
      </div>
    </>
  );
}
