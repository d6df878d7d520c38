import type { PathOrderDefects } from "../../orders/path-orders/defects.ts";
import { count, say, type Wording } from "../phrase.ts";

export const pathOrderWording: Wording<PathOrderDefects> = {
  zeroVariableWeight: () => say`The weight w0 of variables must be positive.`,
  constantTooLight: ({ symbol, weight, w0 }) =>
    say`${symbol} is a constant (after filtering) of weight ${weight}, which is less than w0 = ${w0}.`,
  weightlessSymbolNotMaximal: ({ symbol, greater }) =>
    say`${symbol} is unary (after filtering) and has weight 0, so it needs the greatest precedence, but ${greater} is above it.`,
  badSubtermCoefficients: ({ symbol, arity }) =>
    say`${symbol} needs exactly ${count(arity, "subterm coefficient")}, and each must be positive.`,
  levelPositionOutOfRange: ({ symbol, position }) =>
    say`The level mapping names argument ${position} of ${symbol}, which does not exist.`,
  misplacedScnp: () => say`SCNP compares only dependency pairs, in redPairProc and redPairUrProc.`,
};
