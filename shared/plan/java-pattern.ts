// PMML engines and Spark run Java's regular expressions. These are their JavaScript equivalents.

export function compilePattern(pattern: string): RegExp {
  const [, flags = '', body = ''] = /^(?:\(\?([is]+)\))?(.*)$/s.exec(pattern) ?? [];
  return new RegExp(body, `gu${flags}`);
}

export function compileReplacement(replacement: string): string {
  return replacement.replace(/\\(.)|\$0/gs, (_, escaped?: string) =>
    escaped === undefined ? '$&' : escaped.replace('$', '$$$$'),
  );
}
