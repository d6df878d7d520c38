import { err, ok, Result } from "neverthrow";
import { nth, sameItems } from "../../support/collections.ts";
import type { OrderDefect } from "../defects.ts";
import type { Matrices, Matrix } from "../numbers/matrix.ts";
import { type Definition, type Expression, evaluate } from "./expression.ts";

/** constant + Σ coefficient · variable, over matrices. No coefficient is the zero matrix. */
export interface LinearForm<Variable, T> {
  readonly constant: Matrix<T>;
  readonly coefficients: ReadonlyMap<Variable, Matrix<T>>;
}

/** A linear form in the argument positions of a symbol. */
export type LinearFunction<T> = LinearForm<number, T>;

/** A matrix as a certificate spells it. A vector is the first column of a matrix that is zero elsewhere. */
export interface MatrixLiteral<T> {
  readonly layout: "rows" | "columns" | "vector";
  readonly lines: readonly (readonly T[])[];
}

export type LinearDefinition<T> = Definition<Expression<MatrixLiteral<T>>>;

const NO_COEFFICIENTS = new Map<never, never>();

export function constantForm<T>(constant: Matrix<T>): LinearForm<never, T> {
  return { constant, coefficients: NO_COEFFICIENTS };
}

export function variableForm<V, T>(matrices: Matrices<T>, variable: V): LinearForm<V, T> {
  return { constant: matrices.zero, coefficients: new Map([[variable, matrices.one]]) };
}

/** constant + Σ forms. */
export function sumOfForms<V, T>(
  matrices: Matrices<T>,
  constant: Matrix<T>,
  forms: readonly LinearForm<V, T>[],
): LinearForm<V, T> {
  const total = forms.reduce((sum, form) => matrices.add(sum, form.constant), constant);
  if (forms.length === 1) return { constant: total, coefficients: nth(forms, 0).coefficients };
  const coefficients = new Map<V, Matrix<T>>();
  for (const form of forms) {
    for (const [variable, coefficient] of form.coefficients) {
      const earlier = coefficients.get(variable);
      const sum = earlier ? matrices.add(earlier, coefficient) : coefficient;
      if (matrices.isZero(sum)) coefficients.delete(variable);
      else coefficients.set(variable, sum);
    }
  }
  return { constant: total, coefficients };
}

/** factor · form. */
export function scaled<V, T>(matrices: Matrices<T>, factor: Matrix<T>, form: LinearForm<V, T>): LinearForm<V, T> {
  return factor === matrices.one ? form : mapParts(matrices, form, (part) => matrices.multiply(factor, part));
}

function mapParts<V, T>(
  matrices: Matrices<T>,
  form: LinearForm<V, T>,
  change: (part: Matrix<T>) => Matrix<T>,
): LinearForm<V, T> {
  const coefficients = new Map<V, Matrix<T>>();
  for (const [variable, coefficient] of form.coefficients) {
    const changed = change(coefficient);
    if (!matrices.isZero(changed)) coefficients.set(variable, changed);
  }
  return { constant: change(form.constant), coefficients };
}

/** Multiplies a definition out. As in CeTA, a variable beyond the symbol's arity stands for zero. */
export function linearFunction<T>(
  matrices: Matrices<T>,
  { symbol, body }: LinearDefinition<T>,
): Result<Definition<LinearFunction<T>>, OrderDefect> {
  type Outcome = Result<LinearFunction<T>, OrderDefect>;
  const times = (left: LinearFunction<T>, right: LinearFunction<T>): Outcome => {
    if (left.coefficients.size === 0) return ok(scaled(matrices, left.constant, right));
    if (right.coefficients.size > 0) return err({ code: "nonlinearFunction", symbol });
    return ok(mapParts(matrices, left, (part) => matrices.multiply(part, right.constant)));
  };
  return evaluate<MatrixLiteral<T>, "sum" | "product", Outcome>(body, {
    constant: (literal) => {
      const matrix = matrixOf(matrices, literal);
      return matrix
        ? ok(constantForm(matrix))
        : err({ code: "wrongMatrixSize", symbol, dimension: matrices.dimension });
    },
    variable: (position) =>
      ok(position > symbol.arity ? constantForm(matrices.zero) : variableForm(matrices, position)),
    operators: {
      sum: (operands) => Result.combine(operands).map((forms) => sumOfForms(matrices, matrices.zero, forms)),
      product: (operands) =>
        operands.reduceRight<Outcome>(
          (product, operand) => operand.andThen((left) => product.andThen((right) => times(left, right))),
          ok(constantForm(matrices.one)),
        ),
    },
  }).map((form) => ({ symbol, body: form }));
}

/** As in CeTA, a vector, row or column that is too long loses its last entries. */
function matrixOf<T>(matrices: Matrices<T>, { layout, lines }: MatrixLiteral<T>): Matrix<T> | undefined {
  const { dimension, scalars } = matrices;
  if (layout !== "vector" && lines.length !== dimension) return undefined;
  if (lines.some((line) => line.length < dimension)) return undefined;
  const matrix = matrices.build(
    (row, column) => (layout === "rows" ? lines[row]?.[column] : lines[column]?.[row]) ?? scalars.zero,
  );
  // Products skip the unit matrix, which they know by its identity.
  return sameItems(matrix, matrices.one) ? matrices.one : matrix;
}
