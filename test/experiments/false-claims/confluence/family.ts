import * as cpf from "../core/cpf.ts";
import { meeting, reducts } from "../core/rewriting.ts";
import { show } from "../core/rules.ts";
import { randomSystem } from "../core/systems.ts";

const { x } = cpf;

/** Two reducts of a left side, of which all reducts are known and none is shared. */
function refute(rules) {
  for (const { lhs } of rules) {
    const ends = reducts(rules, lhs, { limit: 8 }).terms.map((t) => reducts(rules, t));
    const known = ends.filter(({ complete }) => complete);
    for (const left of known) {
      const right = known.find((other) => !meeting(left, other));
      if (right) return `${lhs.text} reaches ${left.start.text} and ${right.start.text}, which do not join`;
    }
  }
  return undefined;
}

export const confluence = {
  name: "confluence",
  draws: 150,
  draw(random) {
    const rules = randomSystem(random);
    return { rules, text: `${show(rules)} is confluent`, refutation: refute(rules) };
  },
  forgers: {
    "crProof/orthogonal": {
      guards: ["notLeftLinear"],
      forge: ({ rules }) =>
        cpf.certificate({
          input: cpf.trsWithSignature(rules),
          property: "confluence",
          answer: "yes",
          proof: x.crProof(x.orthogonal()),
        }),
    },
  },
};
