import { safeTry } from "neverthrow";
import { selfEmbeddingRightSide } from "../../rewriting/right-ground.ts";
import { type Outcome, PROVED, reject } from "../outcome.ts";
import type { NonterminationProblem } from "../problems.ts";
import { ensureRightGround } from "../termination/right-ground.ts";

/** A ground right side r with r ->+ C[r] loops. If all right sides are ground, the search for one ends. */
export function checkRightGroundLoop({ trs, q, nfs }: NonterminationProblem): Outcome {
  return safeTry(function* () {
    yield* ensureRightGround(trs);
    return selfEmbeddingRightSide(trs, q, nfs) ? PROVED : reject({ code: "noRightSideEmbedsItself" });
  });
}
