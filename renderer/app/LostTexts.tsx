import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../components/Button';
import { Notice } from '../components/Notice';
import { forgetLostText, useLostTexts } from '../components/typed-boxes';

/** Stays on every step, until it is dismissed or the same box takes a value. */
export function LostTexts(): ReactNode {
  const lost = useLostTexts();
  if (!lost.length) return null;
  return (
    <section className="banners" aria-label="Values not applied">
      {lost.map(({ name, text, fault }) => (
        <Notice
          key={name}
          tone="warn"
          actions={<IconButton icon={X} label="Dismiss" onClick={() => forgetLostText(name)} />}
        >
          Typed in “{name}” and not applied: <strong>{text.slice(0, 200) || 'an empty value'}</strong>
          {fault && <p className="soft">{fault}</p>}
        </Notice>
      ))}
    </section>
  );
}
