/** A list of numbers that takes eight bytes for each, outside the JavaScript heap. */
class Numbers {
  private values = new Float64Array(1024);
  private length = 0;

  push(value: number): void {
    if (this.length === this.values.length) {
      const larger = new Float64Array(Math.ceil(this.length * 1.5));
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.length++] = value;
  }

  sorted(): Float64Array {
    return this.values.subarray(0, this.length).sort();
  }
}

/** A drawn curve has a point at least this far from the one before. The area uses every row. */
const POINT_SPACING = 1 / 250;

/** The ROC curve, which needs one number per row. */
export class Ranking {
  private readonly positives = new Numbers();
  private readonly negatives = new Numbers();

  add(score: number, isPositive: boolean): void {
    (isPositive ? this.positives : this.negatives).push(score);
  }

  /** Undefined unless both classes occur. Rows with one score make a slope, so a tie counts as a half. */
  curve(): { area: number; points: [number, number][] } | undefined {
    const [positives, negatives] = [this.positives.sorted(), this.negatives.sorted()];
    if (!positives.length || !negatives.length) return undefined;
    const points: [number, number][] = [[0, 0]];
    let [positive, negative] = [positives.length, negatives.length];
    let [area, x, y, drawn] = [0, 0, 0, 0];
    while (positive || negative) {
      const score = Math.max(positives[positive - 1] ?? -Infinity, negatives[negative - 1] ?? -Infinity);
      while (positives[positive - 1] === score) positive--;
      while (negatives[negative - 1] === score) negative--;
      const nextX = 1 - negative / negatives.length;
      const nextY = 1 - positive / positives.length;
      area += ((nextX - x) * (nextY + y)) / 2;
      x = nextX;
      y = nextY;
      if (x + y - drawn < POINT_SPACING && x + y < 2) continue;
      points.push([x, y]);
      drawn = x + y;
    }
    return { area, points };
  }
}
