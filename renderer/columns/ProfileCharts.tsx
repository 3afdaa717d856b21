import type { ReactNode } from 'react';
import type { Profile } from '../../shared/session/views';
import { formatValue } from '../text/fields';
import { formatCount, formatNumber, formatShare, formatShort } from '../text/numbers';

export const QUALITIES = ['valid', 'missing', 'invalid'] as const;

export const cellsOf = ({ valid, missing, invalid }: Profile): number => valid + missing + invalid;

export function QualityBar({ profile }: { profile: Profile }): ReactNode {
  const counts = QUALITIES.map((quality) => `${formatCount(profile[quality])} ${quality}`).join(', ');
  return (
    <span className="quality" role="img" aria-label={counts} title={counts}>
      <span className="quality-bar">
        {QUALITIES.map(
          (quality) =>
            profile[quality] > 0 && (
              <span key={quality} className={`fill-${quality}`} style={{ flexGrow: profile[quality] }} />
            ),
        )}
      </span>
      <span className="number">{formatShare(profile.valid, cellsOf(profile))}</span>
    </span>
  );
}

export function Histogram({ numbers: { bins, min, max } }: { numbers: NonNullable<Profile['numbers']> }): ReactNode {
  const tallest = Math.max(...bins);
  return (
    <span className="histogram" role="img" aria-label={`Histogram from ${formatNumber(min)} to ${formatNumber(max)}`}>
      {bins.map((count, bin) => (
        <span key={bin} style={{ height: count && `max(2px, ${(100 * count) / tallest}%)` }} />
      ))}
    </span>
  );
}

export function Distribution({ profile }: { profile: Profile }): ReactNode {
  const { numbers, top, valid, distinct } = profile;
  if (numbers) {
    return (
      <>
        <Histogram numbers={numbers} />
        <span className="faint small number clip">
          {formatShort(numbers.min)} to {formatShort(numbers.max)}
        </span>
      </>
    );
  }
  if (top[0]?.count === 1) return <span className="faint small">Every value differs</span>;
  const shown = top.slice(0, 4);
  const rest = valid - shown.reduce((sum, { count }) => sum + count, 0);
  const more = distinct === undefined || distinct > shown.length;
  return (
    <>
      <span className="levels-bar" aria-hidden="true">
        {shown.map(({ count }, at) => (
          <span key={at} style={{ flexGrow: count, opacity: 1 - at * 0.18 }} />
        ))}
        {rest > 0 && <span className="rest" style={{ flexGrow: rest }} />}
      </span>
      <span className="faint small clip">
        {[...shown.map(({ value }) => formatValue(value)), ...(more ? ['…'] : [])].join(', ')}
      </span>
    </>
  );
}

export function TopLevels({ profile: { top, valid } }: { profile: Profile }): ReactNode {
  return (
    <ul className="top-levels">
      {top.map(({ value, count }) => (
        <li key={String(value)}>
          <span className="clip" title={String(value)}>
            {formatValue(value)}
          </span>
          <span className="top-bar" style={{ width: `${(100 * count) / top[0]!.count}%` }} />
          <span className="number">{formatCount(count)}</span>
          <span className="number faint">{formatShare(count, valid)}</span>
        </li>
      ))}
    </ul>
  );
}
