import { useState } from 'react';
import type { ReactNode } from 'react';
import { desktop } from '../desktop';
import { Button } from './Button';

export function CopyButton({ what, text }: { what: string; text: string }): ReactNode {
  const [copied, setCopied] = useState<string>();
  const copy = (): Promise<void> => desktop.request('copyText', { text }).then(() => setCopied(text));
  return (
    <Button look="link" aria-live="polite" onClick={copy} onBlur={() => setCopied(undefined)}>
      {copied === text ? 'Copied' : 'Copy'}
      <span className="unseen"> {what}</span>
    </Button>
  );
}
