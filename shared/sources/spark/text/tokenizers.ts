import * as z from 'zod';
import { range } from '../../../lists';
import { call, when } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import { checkPattern, enclosePattern } from '../../../plan/java-regex/java-pattern';
import type { SavedStage } from '../saved/saved-stage';
import type { Stage, StageReader } from '../stage';
import { INSIDE, OPENER, refuseReserved, SEPARATOR, STAND_IN, withoutTokens } from './tokens';

interface Settings {
  pattern: string;
  /** Whether the pattern matches what lies between tokens. */
  gaps: boolean;
  lowerCase: boolean;
  minLength: number;
}

const ASTRAL = '\\x{10000}-\\x{10FFFF}';

/** Java's `split` drops empty tokens at the end, and the one before an empty match at the start. */
function splitAtGaps(text: Expr, { pattern, minLength }: Settings): Expr {
  const gap = minLength > 0 ? pattern : `${enclosePattern(pattern, '(?>')}(?!\\A)`;
  const tokens = call('concat', SEPARATOR, call('replace', text, gap, SEPARATOR), SEPARATOR);
  if (minLength > 0) return tokens;
  const trimmed = call('replace', tokens, `(?<!${SEPARATOR})${SEPARATOR}+\\z`, SEPARATOR);
  return when(call('equal', text, ''), SEPARATOR + SEPARATOR, trimmed);
}

function findMatches(text: Expr, { pattern }: Settings): Expr {
  const marked = call('concat', SEPARATOR, call('replace', text, pattern, `${OPENER}$0${SEPARATOR}`));
  return call('replace', marked, `${SEPARATOR}[^${OPENER}]*${OPENER}?`, SEPARATOR);
}

/** Spark counts a character beyond the basic plane, such as an emoji, as two. */
function shorterThan(length: number): string {
  if (length === 1) return '';
  const longEnough = range(Math.floor(length / 2) + 1).map((doubles) => {
    const hasDoubles = doubles ? `(?=(?:[^${SEPARATOR}${ASTRAL}]*[${ASTRAL}]){${doubles}})` : '';
    return `${hasDoubles}${INSIDE}{${length - doubles}}`;
  });
  return `(?!${longEnough.join('|')})${INSIDE}*`;
}

function tokenizing(saved: SavedStage, settings: Settings): Stage {
  const [input, output] = [saved.text('inputCol'), saved.outputColumn];
  const { pattern, gaps, lowerCase, minLength } = settings;
  return {
    apply: (frame) =>
      frame.with(output, () => {
        checkPattern(pattern);
        refuseReserved(pattern);
        const explains = { missing: `Spark's ${saved.name} fails on it` };
        const column = frame.scalar(input, { wants: 'string', explains });
        if (column.type !== 'string')
          frame.refuse('It splits text, and its input is not text.', 'Make that field text.');
        frame.scope.rejectMissing(column, `Spark's ${saved.name} fails on a missing text`);
        const safe = call('replace', column.value, `[${OPENER}${SEPARATOR}]`, STAND_IN);
        const text = frame.scope.derive(`text(${output})`, lowerCase ? call('lowercase', safe) : safe);
        const all = (gaps ? splitAtGaps : findMatches)(text, settings);
        const kept = minLength > 0 ? withoutTokens(all, shorterThan(minLength)) : all;
        return { kind: 'tokens', text: frame.scope.derive(output, kept), lowerCase, fields: column.fields };
      }),
  };
}

export const tokenizer: StageReader = (saved) =>
  tokenizing(saved, { pattern: '\\s', gaps: true, lowerCase: true, minLength: 0 });

export const regexTokenizer: StageReader = (saved) =>
  tokenizing(saved, {
    pattern: saved.text('pattern', '\\s+'),
    gaps: saved.flag('gaps', true),
    lowerCase: saved.flag('toLowercase', true),
    minLength: saved.param('minTokenLength', z.int().min(0).max(1000), 1),
  });
