import { CERTIFICATE_ROOT, type Certificate, readCertificate } from "../schemas/certificate.ts";
import { type Claim, rootGoal, statedClaim } from "./checks/claim.ts";
import { discharge, type Trail } from "./checks/driver.ts";
import { interruption, isInterruption } from "./checks/interruption.ts";
import type { Reason } from "./checks/reasons.ts";
import { type AnswerLine, findAnswerLine } from "./input/answer-line.ts";
import { decode } from "./input/decode.ts";
import { Unreadable } from "./input/faults.ts";
import { messageOf, render } from "./report/message.ts";
import { describeGoal } from "./report/wording/goals.ts";
import type { CertifyResult } from "./result.ts";
import { DEFAULT_LIMITS, type Limits, withLimits } from "./support/limits.ts";
import { extractSource } from "./xml/source.ts";

export interface CertifyOptions {
  /** Accept assumptions and unknown steps, and list them in the result. Without this they are REJECTED. */
  readonly allowAssumptions?: boolean;
  readonly limits?: Partial<Limits>;
}

type Finding = Pick<CertifyResult, "verdict" | "reason"> & Partial<CertifyResult>;

/** Checks one CPF certificate, given as text or as the bytes of a file. It does not throw. */
export function certify(xml: string | Uint8Array, options: CertifyOptions = {}): CertifyResult {
  const start = performance.now();
  const { verdict, claim = null, techniques = [], assumptions = [], reason } = examine(xml, options);
  const milliseconds = Math.round(performance.now() - start);
  return { verdict, claim, techniques, assumptions, milliseconds, ...(reason && { reason }) };
}

function examine(xml: string | Uint8Array, options: CertifyOptions): Finding {
  try {
    return withLimits({ ...DEFAULT_LIMITS, ...options.limits }, () => {
      const { preamble, source } = extractSource(decode(xml), CERTIFICATE_ROOT);
      const certificate = readCertificate(source);
      const claim = completeClaim(certificate);
      return {
        claim: { property: claim.property, answer: claim.answer.kind },
        techniques: certificate.techniques,
        ...judge(certificate, claim, findAnswerLine(preamble), options.allowAssumptions === true),
      };
    });
  } catch (error) {
    if (!(error instanceof Unreadable)) return failed(interruption(error), [], null);
    const { fault, line = null } = error;
    return { verdict: "UNSUPPORTED", reason: { code: fault.code, message: messageOf(fault), path: [], line } };
  }
}

function completeClaim(certificate: Certificate): Claim {
  const { input, property, answer } = statedClaim(certificate);
  if (input && property && answer) return { input, property, answer };
  throw new Unreadable({ code: "missingPart", part: input ? (property ? "answer" : "property") : "input" });
}

function judge(
  { proof, source }: Certificate,
  claim: Claim,
  line: AnswerLine | undefined,
  allowAssumptions: boolean,
): Finding {
  const root = rootGoal(claim, proof);
  if (root.isErr()) return failed(root.error, [proof.kind], source.lineAt(proof.element.at));
  if (line && !agrees(line, claim, allowAssumptions)) {
    return failed({ code: "wrongAnswerLine", stated: line.text, proved: claim.answer.kind }, [proof.kind], line.line);
  }
  return discharge(root.value, { allowAssumptions }).match<Finding>(
    (assumed) => ({ verdict: "CERTIFIED", assumptions: assumed.map((goal) => render(describeGoal(goal))) }),
    ({ reason, trail }) =>
      failed(reason, [proof.kind, ...techniquesOn(trail)], source.lineAt(reason.at ?? trail.proof.element.at)),
  );
}

/** A prover that answers MAYBE may still print the partial proof that assumptions are meant for. */
function agrees({ text }: AnswerLine, { answer }: Claim, allowAssumptions: boolean): boolean {
  return text === "MAYBE" ? allowAssumptions : text === (answer.kind === "no" ? "NO" : "YES");
}

function techniquesOn(trail: Trail): string[] {
  const upwards: string[] = [];
  for (let step: Trail | undefined = trail; step; step = step.parent) upwards.push(step.proof.technique);
  return upwards.reverse();
}

function failed(reason: Reason, path: readonly string[], line: number | null): Finding {
  const verdict = isInterruption(reason) ? "UNDECIDED" : "REJECTED";
  return { verdict, reason: { code: reason.code, message: messageOf(reason), path, line } };
}
