import { Search } from 'lucide-react';
import { useRef } from 'react';
import type { ReactNode } from 'react';
import { useShortcut } from './use-shortcut';

interface SearchBoxProps {
  label: string;
  value: string;
  onChange: (text: string) => void;
}

export function SearchBox({ label, value, onChange }: SearchBoxProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  useShortcut('f', () => input.current?.select());
  return (
    <span className="search">
      <Search />
      <input
        ref={input}
        className="input"
        type="search"
        spellCheck={false}
        aria-label={label}
        placeholder={label}
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
    </span>
  );
}

export function matchesSearch(name: string, search: string): boolean {
  return name.toLowerCase().includes(search.trim().toLowerCase());
}
