// The numbers that a forest's splits read. All its trees share them.
import { indicator, isMissing, lookup } from '../../../plan/compose';
import type { Expr, Scalar } from '../../../plan/expression';
import type { Feature } from '../../../plan/plan';
import type { Compilation } from '../compilation';
import type { Value } from '../fields/value';

export interface Operand {
  index: number;
  mayBeMissing: boolean;
  /** Whether the document compares it as a float32, so that the thresholds have been moved. */
  isRounded: boolean;
  /** Whether it is only ever 0 or 1, or a small code, and so is the same in any precision. */
  isSmall: boolean;
  /** The codes of a text's values. They are handed out as the trees mention them. */
  codes?: Map<Scalar, number>;
  expr: Expr;
  label: string;
}

const OTHER_LEVELS = '(other)';

export class FeatureTable {
  readonly operands: Operand[] = [];
  private readonly known = new Map<string, Operand>();

  constructor(private readonly work: Compilation) {}

  /** A number to compare with thresholds. */
  forThresholds({ expr, unrounded }: Value, label: string): Operand {
    return this.add(unrounded ?? expr, label, { isRounded: unrounded !== undefined });
  }

  /** A value to look for in sets. */
  forSets({ expr, levels }: Value, label: string): Operand {
    if (expr.type === 'boolean') return this.forTruth(expr, label);
    if (expr.type === 'number') return this.add(expr, label, {});
    const operand = this.add(expr, label, { isSmall: true });
    operand.codes ??= new Map([...new Set(levels)].map((level, code) => [level, code]));
    return operand;
  }

  /** 1 or 0, and missing for unknown. */
  forTruth(condition: Expr, label: string): Operand {
    return this.add(indicator(condition), label, { isSmall: true });
  }

  forAbsence({ expr, label }: Operand): Operand {
    return this.forTruth(isMissing(expr), `${label} is missing`);
  }

  /** A small whole number that is never missing. */
  forChoice(choice: Expr, label: string): Operand {
    return { ...this.add(choice, label, { isSmall: true }), mayBeMissing: false };
  }

  codeOf({ codes }: Operand, value: Scalar): number {
    if (!codes) return Number(value);
    if (!codes.has(value)) codes.set(value, codes.size);
    return codes.get(value)!;
  }

  /** Call this once every tree has been read, when all the codes are known. */
  featureOf({ expr, label, codes }: Operand): Feature {
    const { work } = this;
    if (!codes) return { ...work.feature(work.derive(label, expr), label), ...this.codedLevels(expr) };
    const code = work.derive(`code(${label})`, lookup(expr, [...codes], { otherwise: codes.size }));
    return { ...work.feature(code, label), levels: [...[...codes.keys()].map(String), OTHER_LEVELS] };
  }

  /** Where the document itself turns an input's levels into 0, 1, 2…, the analyst still knows them by name. */
  private codedLevels(expr: Expr): Partial<Feature> {
    const definition = this.work.definitionOf(expr);
    if (definition.op !== 'lookup' || definition.operand.op !== 'input') return {};
    if (definition.entries.some(([, code], index) => code !== index)) return {};
    return { label: definition.operand.name, levels: definition.entries.map(([level]) => String(level)) };
  }

  private add(expr: Expr, label: string, { isRounded = false, isSmall = false }): Operand {
    const key = `${this.work.idOf(expr)} ${isRounded}`;
    let operand = this.known.get(key);
    if (!operand) {
      const mayBeMissing = !this.work.isAlwaysPresent(expr);
      const shown = expr.op === 'input' ? expr.name : label;
      operand = { index: this.operands.length, mayBeMissing, isRounded, isSmall, expr, label: shown };
      this.operands.push(operand);
      this.known.set(key, operand);
    }
    return operand;
  }
}
