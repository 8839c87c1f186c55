export interface Range {
  readonly start: number;
  readonly count: number;
}

/** Hands out runs of slots, and reuses those given back. */
export class RangeAllocator {
  /** One past the highest slot in use. */
  end = 0;
  /** Sorted, and never touching each other or the end. */
  private readonly gaps: { start: number; count: number }[] = [];

  take(count: number): Range {
    const index = this.gaps.findIndex((gap) => gap.count >= count);
    if (index < 0) {
      this.end += count;
      return { start: this.end - count, count };
    }
    const gap = this.gaps[index];
    const range = { start: gap.start, count };
    gap.start += count;
    gap.count -= count;
    if (gap.count === 0) this.gaps.splice(index, 1);
    return range;
  }

  giveBack(range: Range): void {
    if (range.count === 0) return;
    const { gaps } = this;
    const freed = { ...range };
    let index = gaps.findLastIndex((gap) => gap.start < freed.start) + 1;
    const before = index > 0 ? gaps[index - 1] : undefined;
    if (before && before.start + before.count === freed.start) {
      freed.start = before.start;
      freed.count += before.count;
      gaps.splice(--index, 1);
    }
    if (gaps.at(index)?.start === freed.start + freed.count) {
      freed.count += gaps[index].count;
      gaps.splice(index, 1);
    }
    if (freed.start + freed.count === this.end) this.end = freed.start;
    else gaps.splice(index, 0, freed);
  }
}
