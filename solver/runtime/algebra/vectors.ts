import { CALL, PIECE, type TASKS } from './algebra-code.ts';
import type { Algebra } from './algebra.ts';

/** In doubles: a piece of one vector stays in the nearest cache while the others pass. */
const PIECE_LENGTH = 2048;

/** Vectors of one length. Each is named by the index of its first double in the heap. */
export class Vectors {
  readonly length: number;
  private readonly algebra: Algebra;
  private readonly most: number;
  private readonly call: number;
  private readonly factors: number;
  private readonly sums: number;
  private readonly pieces: number;
  private readonly run: (kind: keyof typeof TASKS) => void;

  /** `most` is how many vectors one operation may take. */
  constructor(algebra: Algebra, cells: number, most: number) {
    this.algebra = algebra;
    this.most = most;
    this.length = 8 * Math.ceil((cells * algebra.width) / 8);
    this.pieces = Math.ceil(this.length / PIECE_LENGTH);
    this.call = algebra.takeIntegers(new Int32Array(CALL.vectors + most));
    this.factors = algebra.take(most);
    this.sums = algebra.take(most * this.pieces);
    const offsets = Array.from({ length: this.pieces }, (_, piece) => piece * PIECE_LENGTH);
    const first = algebra.takeIntegers(
      offsets.flatMap((offset, piece) => [
        this.call,
        offset,
        Math.min(PIECE_LENGTH, this.length - offset),
        this.sums + piece * most,
      ]),
    );
    this.run = algebra.listTasks(offsets.map((_, piece) => first + piece * PIECE.size));
  }

  /** Without a value it must be written whole before it is read. */
  take(value?: number): number {
    return this.algebra.take(this.length, value);
  }

  /** The target may be the first of the vectors. */
  combine(target: number, vectors: number[], factors: number[]): void {
    this.algebra.doubles.set(factors, this.factors);
    this.start('combine', target, vectors);
  }

  /** Of one vector with each of some others. */
  dots(vector: number, others: number[]): number[] {
    this.start('dots', vector, others);
    const { doubles } = this.algebra;
    return others.map((_, n) => {
      let sum = 0;
      for (let piece = 0; piece < this.pieces; piece++)
        sum += doubles[this.sums + piece * this.most + n];
      return sum;
    });
  }

  norm(vector: number): number {
    return Math.sqrt(this.dots(vector, [vector])[0]);
  }

  multiply(target: number, a: number, b: number): void {
    this.start('multiply', target, [a, b]);
  }

  divide(target: number, a: number, b: number): void {
    this.start('divide', target, [a, b]);
  }

  private start(kind: keyof typeof TASKS, subject: number, vectors: number[]) {
    this.algebra.integers.set([vectors.length, this.factors, subject, ...vectors], this.call);
    this.run(kind);
  }
}
