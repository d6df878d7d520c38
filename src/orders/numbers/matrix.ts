import { nth, range } from "../../support/collections.ts";
import { charge, enforceLimit } from "../../support/limits.ts";
import type { Semiring } from "./semiring.ts";

/** The entries of a square matrix, row after row. */
export type Matrix<T> = readonly T[];

const LINES_SHOWN = 8;

/** The square matrices of one dimension over a semiring. Rows and columns count from 0. Scalars have dimension 1. */
export class Matrices<T> {
  readonly zero: Matrix<T>;
  readonly one: Matrix<T>;

  constructor(
    readonly scalars: Semiring<T>,
    readonly dimension: number,
  ) {
    enforceLimit("search", dimension ** 3, "a product of matrices");
    this.zero = this.build(() => scalars.zero);
    this.one = this.diagonal(() => scalars.one);
  }

  build(entry: (row: number, column: number) => T): Matrix<T> {
    const { dimension } = this;
    return range(dimension ** 2).map((i) => entry(Math.floor(i / dimension), i % dimension));
  }

  diagonal(entry: (row: number) => T): Matrix<T> {
    return this.build((row, column) => (row === column ? entry(row) : this.scalars.zero));
  }

  entry(a: Matrix<T>, row: number, column: number): T {
    return nth(a, row * this.dimension + column);
  }

  add(a: Matrix<T>, b: Matrix<T>): Matrix<T> {
    charge(3 * a.length);
    return a.map((entry, i) => this.scalars.add(entry, nth(b, i)));
  }

  multiply(a: Matrix<T>, b: Matrix<T>): Matrix<T> {
    if (a === this.one) return b;
    const { scalars, dimension } = this;
    charge(3 * b.length);
    const product = this.zero.slice();
    // Most entries are zero in practice, above all where b stands for a vector.
    b.forEach((factor, i) => {
      if (factor === scalars.zero) return;
      const [middle, column] = [Math.floor(i / dimension), i % dimension];
      charge(dimension);
      for (let row = 0; row < dimension; row++) {
        const cell = row * dimension + column;
        product[cell] = scalars.add(nth(product, cell), scalars.multiply(this.entry(a, row, middle), factor));
      }
    });
    return product;
  }

  isZero(a: Matrix<T>): boolean {
    return a.every((entry) => entry === this.scalars.zero);
  }

  /** a ≥ b in each entry. */
  atLeast(a: Matrix<T>, b: Matrix<T>): boolean {
    charge(a.length);
    return a.every((entry, i) => this.scalars.compare(entry, nth(b, i)) >= 0);
  }

  size(a: Matrix<T>): number {
    return a.reduce((total, entry) => total + this.scalars.size(entry), 0);
  }

  /** "[1 0; 0 1]", or a scalar without brackets. */
  show(a: Matrix<T>): string {
    const shown = (item: (index: number) => string): string[] =>
      range(Math.min(this.dimension, LINES_SHOWN + 1)).map((i) => (i < LINES_SHOWN ? item(i) : "..."));
    const rows = shown((row) => shown((column) => this.scalars.show(this.entry(a, row, column))).join(" ")).join("; ");
    return this.dimension === 1 ? rows : `[${rows}]`;
  }
}
