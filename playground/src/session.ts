// Checks the model whenever typing pauses, and settles its claims one after another.
import { useEffect, useMemo, useState } from "preact/hooks";
import { useJob } from "./job";
import type { Claim, Model, Problem, Verdict } from "./protocol";

const pause = 300;

export interface Standing {
  claim: Claim;
  /** How it looks: as stated, the other way, or neither. */
  tone: "good" | "bad" | "open" | "busy";
  word: string;
  verdict?: Verdict;
  /** Bad input that only the proof revealed, or a failure of the prover. */
  problems?: Problem[];
}

export interface Session {
  /** The text that all the rest is about. It lags behind the editor's while the session is stale. */
  model?: Model;
  stale: boolean;
  errors: Problem[];
  warnings: Problem[];
  standings: Standing[];
  running?: string;
  progress?: string;
  stop(names: string[]): void;
  retry(name: string): void;
}

type Outcome = { value?: Verdict; problems?: Problem[] } | "stopped";

function standingOf(claim: Claim, outcome: Outcome | undefined, running: boolean): Standing {
  if (!outcome) return { claim, tone: "busy", word: running ? "working" : "waiting" };
  if (outcome === "stopped") return { claim, tone: "open", word: "stopped" };
  const verdict = outcome.value;
  if (!verdict) return { claim, tone: "bad", word: "error", problems: outcome.problems };
  if (verdict.verdict === "unknown") return { claim, verdict, tone: verdict.wrong ? "bad" : "open", word: verdict.wrong ? "not derived" : "unknown" };
  if (verdict.wrong) return { claim, verdict, tone: "bad", word: `${verdict.verdict}, against the claim` };
  return { claim, verdict, tone: "good", word: verdict.verdict === "proved" ? "proved" : "refuted, as stated" };
}

const none = new Map<string, Outcome>();

export function useSession(typed: Model): Session {
  const [paused, setPaused] = useState(typed);
  useEffect(() => {
    const timer = setTimeout(() => setPaused(typed), pause);
    return () => clearTimeout(timer);
  }, [typed]);

  const check = useJob({ op: "check", model: paused });
  const [checked, setChecked] = useState<{ model: Model; claims: Claim[]; errors: Problem[]; warnings: Problem[] }>();
  useEffect(() => {
    if (check.value || check.problems) setChecked({ model: paused, claims: [], warnings: [], errors: check.problems ?? [], ...check.value });
  }, [paused, check.value, check.problems]);

  const [settled, setSettled] = useState({ of: checked, outcomes: none });
  const outcomes = settled.of === checked ? settled.outcomes : none;
  const settle = (names: string[], outcome: Outcome | undefined) => {
    const changed = new Map(outcomes);
    for (const name of names) outcome ? changed.set(name, outcome) : changed.delete(name);
    setSettled({ of: checked, outcomes: changed });
  };

  const stale = checked?.model !== typed;
  const running = stale ? undefined : checked.claims.find(claim => !outcomes.has(claim.name))?.name;
  const proof = useJob<"prove">(checked && running !== undefined ? { op: "prove", model: checked.model, claim: running } : undefined);
  useEffect(() => {
    if (running !== undefined && !proof.running) settle([running], { value: proof.value, problems: proof.problems });
  });

  const standings = useMemo(
    () => checked?.claims.map(claim => standingOf(claim, outcomes.get(claim.name), claim.name === running)) ?? [],
    [checked, outcomes, running]);
  return {
    errors: [], warnings: [], ...checked, stale, standings, running, progress: proof.progress,
    stop: names => settle(names, "stopped"),
    retry: name => settle([name], undefined),
  };
}
