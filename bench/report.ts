// A missed target is shown, since it depends on the machine. A result that differs from the peer's fails the run.
import type { Timing } from './timing';

function print(what: string, figure: string, note = ''): void {
  console.log(`  ${what.padEnd(36)}${figure.padStart(10)}  ${note}`.trimEnd());
}

const verdict = (target: string, isMet: boolean): string => `target ${target}: ${isMet ? 'met' : 'MISSED'}`;

export function heading(text: string): void {
  console.log(`\n${text}`);
}

export function showTime(who: string, { seconds, cpuSeconds, megabytes }: Timing): void {
  const notes = [cpuSeconds && `CPU ${cpuSeconds.toFixed(2)} s`, megabytes && `peak ${megabytes.toFixed(0)} MB`];
  print(who, `${seconds.toFixed(2)} s`, notes.filter(Boolean).join(', '));
}

export function showSpeedUp(what: string, ours: Timing, other: Timing, least?: number): void {
  const ratio = other.seconds / ours.seconds;
  print(what, `${ratio.toFixed(2)}×`, least === undefined ? '' : verdict(`${least}×`, ratio >= least));
}

export function showRace(ours: Timing, peerName: string, peer: Timing, least?: number): void {
  showTime('Modelport', ours);
  showTime(peerName, peer);
  showSpeedUp('speed-up', ours, peer, least);
}

export function showLimit(what: string, value: number, most: number, unit: string, aside?: string): void {
  const text = (number: number): string => `${Number(number.toPrecision(3))}${unit}`;
  print(what, text(value), [verdict(`at most ${text(most)}`, value <= most), aside].filter(Boolean).join(', '));
}

/** With no tolerance, the numbers must be the same to the bit. */
export function showAgreement(what: string, ours: ArrayLike<number>, peers: ArrayLike<number>, tolerance = 0): void {
  const count = Math.max(ours.length, peers.length);
  let agreeing = 0;
  for (let at = 0; at < count; at++) {
    const [one, other] = [ours[at] ?? NaN, peers[at] ?? NaN];
    if (Math.abs(one - other) <= tolerance && (tolerance > 0 || Object.is(one, other))) agreeing++;
  }
  const agrees = count > 0 && agreeing === count;
  if (!agrees) process.exitCode = 1;
  const label = `${what} ${tolerance ? `within ${tolerance.toExponential()}` : 'bit-equal'}`;
  print(label, agreeing.toLocaleString('en'), `of ${count.toLocaleString('en')}${agrees ? '' : ': RESULTS DIFFER'}`);
}
