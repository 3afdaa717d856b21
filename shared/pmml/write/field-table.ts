// The fields of a document, and where each must be declared.
import { UniqueNames } from '../../plan/unique-names';
import { fieldsReadBy } from './apply';
import { element } from './xml';
import type { XmlElement } from './xml';

interface Definition {
  derivedField: XmlElement;
  reads: Set<string>;
}

/** What a model that is nested in another declares, so as to read some fields. */
export interface Scope {
  /** Fields that come from outside. */
  imported: string[];
  local: XmlElement[];
}

export class FieldTable {
  private readonly names: UniqueNames;
  private readonly definitions = new Map<string, Definition>();
  /** The results of segments, and whatever is derived from them. */
  private readonly late = new Set<string>();

  constructor(reserved: Iterable<string>) {
    this.names = new UniqueNames(reserved);
  }

  claim(wanted: string): string {
    return this.names.claim(wanted);
  }

  claimSegmentResult(wanted: string): string {
    const name = this.claim(wanted);
    this.late.add(name);
    return name;
  }

  /** Adds a DerivedField, after those that it reads, and returns its name. */
  define(wanted: string, dataType: string, expression: XmlElement): string {
    const name = this.claim(wanted);
    // PMML4S takes wrong branches on a categorical number.
    const optype = dataType === 'string' || dataType === 'boolean' ? 'categorical' : 'continuous';
    const reads = fieldsReadBy(expression);
    this.definitions.set(name, {
      derivedField: element('DerivedField', { name, optype, dataType }, [expression]),
      reads,
    });
    if ([...reads].some((read) => this.late.has(read))) this.late.add(name);
    return name;
  }

  /** The derived fields that need no segment's result. They belong to the outermost model. */
  outermost(): XmlElement[] {
    return [...this.definitions].flatMap(([name, { derivedField }]) => (this.late.has(name) ? [] : derivedField));
  }

  /** A segment repeats the derived fields that depend on earlier segments, since it cannot see another's. */
  scopeOf(fields: Iterable<string>): Scope {
    const reached = new Set(fields);
    const isLocal = (name: string): boolean => this.late.has(name) && this.definitions.has(name);
    for (const name of reached)
      if (isLocal(name)) for (const read of this.definitions.get(name)!.reads) reached.add(read);
    return {
      imported: [...reached].filter((name) => !isLocal(name)),
      local: [...this.definitions].flatMap(([name, { derivedField }]) =>
        reached.has(name) && isLocal(name) ? derivedField : [],
      ),
    };
  }
}
