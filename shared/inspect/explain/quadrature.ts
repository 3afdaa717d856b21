/** Legendre's polynomial of a degree at x, and its slope there. */
function legendre(degree: number, x: number): [value: number, slope: number] {
  let [before, value] = [1, x];
  for (let k = 2; k <= degree; k++) [before, value] = [value, ((2 * k - 1) * x * value - (k - 1) * before) / k];
  return [value, (degree * (x * value - before)) / (x * x - 1)];
}

export interface QuadraturePoint {
  at: number;
  weight: number;
}

const rules = new Map<number, QuadraturePoint[]>();

/** Gauss-Legendre points within (0, 1). They integrate a polynomial of a degree below twice their number exactly. */
export function quadrature(count: number): QuadraturePoint[] {
  const pointAt = (_: unknown, index: number): QuadraturePoint => {
    let x = Math.cos((Math.PI * (index + 0.75)) / (count + 0.5));
    for (let step = 0; step < 8; step++) {
      const [value, slope] = legendre(count, x);
      x -= value / slope;
    }
    return { at: (1 + x) / 2, weight: 1 / ((1 - x * x) * legendre(count, x)[1] ** 2) };
  };
  if (!rules.has(count)) rules.set(count, Array.from({ length: count }, pointAt));
  return rules.get(count)!;
}
