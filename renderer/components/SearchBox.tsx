import { Search, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from './Button';
import { Empty } from './Empty';

interface SearchBoxProps {
  label: string;
  value: string;
  onChange: (text: string) => void;
}

export function SearchBox({ label, value, onChange }: SearchBoxProps): ReactNode {
  return (
    <span className="search">
      <Search />
      <input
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

export function NoMatch({ search, onClear }: { search: string; onClear: () => void }): ReactNode {
  return (
    <Empty
      icon={SearchX}
      title={`No column’s name contains “${search}”`}
      action={<Button onClick={onClear}>Clear the search</Button>}
    >
      Try a shorter part of the name.
    </Empty>
  );
}
