import type { Integral } from './integral-view.ts';

/** Gathers a field over cells or faces. */
export class Sums {
  size = 0;
  private undefinedSize = 0;
  private integral = 0;
  private massFlow = 0;
  private flux = 0;
  private weight = 0;
  private weighted = 0;
  private min = Infinity;
  private max = -Infinity;

  /** `mass` is that of a cell, or the flow through a face. */
  add(size: number, value: number, mass: number): void {
    this.size += size;
    this.massFlow += mass;
    if (!Number.isFinite(value)) {
      this.undefinedSize += size;
      return;
    }
    this.integral += size * value;
    this.flux += mass * value;
    this.weight += Math.abs(mass);
    this.weighted += Math.abs(mass) * value;
    this.min = Math.min(this.min, value);
    this.max = Math.max(this.max, value);
  }

  /** `share` is how much of the body was summed. */
  totals(share: number, hasFlow: boolean): Omit<Integral, 'over' | 'name' | 'basis'> {
    const hasValues = this.min <= this.max;
    return {
      size: this.size / share,
      integral: hasValues ? this.integral / share : NaN,
      mean: hasValues ? this.integral / (this.size - this.undefinedSize) : NaN,
      ...(this.weight > 0 && { massMean: this.weighted / this.weight }),
      ...(hasFlow && { massFlow: this.massFlow / share, flux: this.flux / share }),
      min: hasValues ? this.min : NaN,
      max: hasValues ? this.max : NaN,
      undefinedSize: this.undefinedSize / share,
    };
  }
}
