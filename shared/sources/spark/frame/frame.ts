// The columns that a stage sees. A column is built only when the result needs it, so a stage that feeds nothing, or
// only the label, asks for no input and rejects no row.
import { indicator } from '../../../plan/compose';
import type { Result } from '../../../plan/plan';
import { InputError, locate, quote } from '../../../problem';
import type { Problem } from '../../../problem';
import type { TokensColumn } from '../text/tokens';
import { NEVER } from './column';
import type { Column, ScalarColumn } from './column';
import type { Inputs, Usage } from './inputs';
import type { Scope } from './scope';
import type { VectorColumn } from './vector';

/** What is known about a column without building it. */
export interface Lineage {
  /** The input that it renames, checks or indexes. */
  origin?: string;
  /** The labels of the indexer that made it. */
  labels?: string[];
}

export interface Definition extends Lineage {
  /** A stage that passes values through hands `usage` on to its own input. */
  build(usage: Usage): Column;
}

/** The latest predictor, whose results are the model's unless another follows. */
export interface Outcome {
  /** Builds the columns that it reads, and nothing more. */
  read(): unknown;
  /** `named` gives classes the names that the pipeline has for them. */
  result(named: (labels: string[]) => string[]): Result;
  /** The column of its predictions. */
  prediction?: Definition;
  /** The column that it was trained on. */
  label?: Lineage;
  /** The names that an IndexToString gives its predictions. */
  names?: string[];
}

interface State {
  scope: Scope;
  inputs: Inputs;
  /** By name in lower case, as Spark resolves them. Null for a column that was dropped. */
  columns: ReadonlyMap<string, Definition | null>;
  /** Whether a name that no stage defined is an input. Not after a SELECT without `*`. */
  open: boolean;
  /** The stage that is being applied, for messages. */
  place?: string;
  /** The file that holds that stage, where it is not the model's. */
  file?: string;
  outcome?: Outcome;
  /** Set after a pre-processing pipeline: the last column that it made, indexes aside. */
  prepared?: string;
}

const KINDS = { scalar: 'single values', vector: 'vectors', tokens: 'lists of words' };

/** Immutable: a column's `build` reads the frame that its stage was given, whatever later stages overwrite. */
export class Frame {
  private constructor(private readonly state: State) {}

  static start(inputs: Inputs): Frame {
    return new Frame({ scope: inputs.scope, inputs, columns: new Map(), open: true });
  }

  get scope(): Scope {
    return this.state.scope;
  }

  get inputs(): Inputs {
    return this.state.inputs;
  }

  get outcome(): Outcome | undefined {
    return this.state.outcome;
  }

  at(place: string): Frame {
    return new Frame({ ...this.state, place });
  }

  /** The frame for the stages of a pre-processing pipeline, up to `asPreprocessing`. */
  inFile(file: string | undefined): Frame {
    return new Frame({ ...this.state, file });
  }

  /** Adds or replaces a column. `build` runs at most once. */
  with(name: string, build: Definition['build'], lineage: Lineage = {}): Frame {
    let column: Column | undefined;
    const { origin, labels } = lineage;
    return this.withDefinition(name, {
      origin,
      labels,
      build: (usage) => (column ??= this.locating(() => build(usage))),
    });
  }

  /** Gives a name to a column of any frame, as it is. */
  withDefinition(name: string, definition: Definition | null): Frame {
    return new Frame({ ...this.state, columns: new Map(this.state.columns).set(name.toLowerCase(), definition) });
  }

  withOutcome(outcome: Outcome): Frame {
    return new Frame({ ...this.state, outcome });
  }

  /** The frame with no columns at all, to which a SELECT list adds its own. */
  emptied(): Frame {
    return new Frame({ ...this.state, columns: new Map(), open: false });
  }

  /** Lets the last column made so far stand in for the vector that a model trained elsewhere starts from. */
  asPreprocessing(): Frame {
    const made = [...this.state.columns].filter(([, definition]) => definition && !definition.labels);
    return new Frame({ ...this.state, file: undefined, outcome: undefined, prepared: made.at(-1)?.[0] });
  }

  /** Whether a stage made this column. */
  defines(name: string): boolean {
    return Boolean(this.state.columns.get(name.toLowerCase()));
  }

  /** Never throws: a column that does not exist fails when it is built. */
  definition(name: string): Definition {
    const { columns, open, inputs } = this.state;
    const known = columns.get(name.toLowerCase());
    if (known) return known;
    if (open && known === undefined) return { origin: name, build: (usage) => inputs.column(name, usage) };
    return {
      build: () =>
        this.refuse(`An earlier stage drops the column ${quote(name)}.`, 'Keep it there, and save the pipeline again.'),
    };
  }

  column(name: string, usage: Usage = {}): Column {
    return this.definition(name).build(usage);
  }

  scalar(name: string, usage: Usage = {}): ScalarColumn {
    return this.expect('scalar', name, usage);
  }

  number(name: string, usage: Usage = {}): ScalarColumn {
    return this.asNumber(name, this.scalar(name, { ...usage, wants: 'number' }));
  }

  /** The column as numbers, a boolean being 1 or 0. */
  asNumber(name: string, column: ScalarColumn): ScalarColumn {
    if (column.type === 'string') {
      this.refuse(`It needs numbers, and the column ${quote(name)} is text.`, 'Give that field a numeric type.');
    }
    if (column.type !== 'boolean') return column;
    return { ...column, type: 'double', value: this.scope.derive(`number(${name})`, indicator(column.value)) };
  }

  tokens(name: string): TokensColumn {
    return this.expect('tokens', name, {});
  }

  /** A vector that may be null, of the given size if the stage knows it. */
  nullableVector(name: string, { size, leastSize, explains }: Usage = {}): VectorColumn {
    const made = this.defines(name) ? name : (this.state.prepared ?? name);
    return this.expect('vector', made, { wants: 'vector', size, leastSize, explains });
  }

  /** A vector for a stage that fails on a null one, and on any size but the one that it was fitted to. */
  vector(name: string, size?: number, usage: Usage = {}): VectorColumn {
    const { leastSize = 0 } = usage;
    const vector = this.nullableVector(name, { ...usage, size });
    if (vector.size !== (size ?? Math.max(vector.size, leastSize))) {
      this.refuse(
        `It takes a vector of ${size ?? `at least ${leastSize}`} slots, and the stages before it make ${quote(name)} with ${vector.size}.`,
        'Use the pre-processing that the model was trained with.',
      );
    }
    this.scope.reject(vector.isNull, vector, 'Spark fails on the null vector that a missing value leads to');
    return { ...vector, isNull: NEVER };
  }

  refuse(cause: string, remedy: string): never {
    throw new InputError({ ...this.where, cause, remedy });
  }

  /** Runs `work`, blaming this frame's stage for any InputError that names no place. */
  locating<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw locate(error, this.where);
    }
  }

  private get where(): Pick<Problem, 'file' | 'place'> {
    const { file, place } = this.state;
    return file === undefined ? { place } : { file, place };
  }

  private expect<Kind extends Column['kind']>(kind: Kind, name: string, usage: Usage): Column & { kind: Kind } {
    const column = this.column(name, usage);
    if (column.kind === kind) return column as Column & { kind: Kind };
    return this.refuse(
      `It needs ${KINDS[kind]}, and the column ${quote(name)} holds ${KINDS[column.kind]}.`,
      'Check the stages before it, and what the project says that they do.',
    );
  }
}
