// A proof by hand: both sides of a claim are rewritten until they meet.
import { useEffect, useRef, useState } from "preact/hooks";
import { Copy } from "./copy";
import { Status, useJob } from "./job";
import type { Attempt } from "./keep";
import { Coloured } from "./language";
import type { Desk, Model, Offer, Side, Step } from "./protocol";
import type { Standing } from "./session";
import { ancestry, Term, textOf } from "./term";

interface Props {
  model: Model;
  standing: Standing;
  /** The claims that are proved. */
  lemmas: string[];
  attempts: Attempt[];
  onAttempts(attempts: Attempt[]): void;
  onAdd(text: string, claim: string): void;
}

const sameSides = (a: string[], b: string[]) => a[0] === b[0] && a[1] === b[1];
const nameIn = (text: string) => /^derive (.*?):/.exec(text)?.[1] ?? "";

export function Hand(props: Props) {
  const { model, standing } = props;
  const blank = useJob({ op: "hand", model, claim: standing.claim.name, proof: { steps: [[], []], lemmas: [] } });
  return (
    <div class="hand">
      <Status job={blank} doing="Reading the claim" />
      {blank.value && <Calculation {...props} blank={blank.value} />}
    </div>
  );
}

function Calculation({ model, standing, lemmas, attempts, onAttempts, onAdd, blank }: Props & { blank: Desk }) {
  const { starts } = blank, claim = standing.claim.name;
  const steps = attempts.find(attempt => sameSides(attempt.starts, starts))?.steps ?? [[], []];
  const job = useJob({ op: "hand", model, claim, proof: { steps, lemmas: [] } });
  const desk = job.shown ?? blank, finished = job.value?.finished;

  const [pick, setPick] = useState<{ side: Side; subterm: number }>();
  const offers = useJob<"offers">(pick && job.value && !finished ? { op: "offers", model, claim, proof: { steps, lemmas }, ...pick } : undefined);

  const sheet = useRef<HTMLDivElement>(null), focusOn = useRef<Side | null>(null);
  useEffect(() => {
    if (!job.value || focusOn.current === null) return;
    (sheet.current?.querySelectorAll<HTMLElement>(".term")[focusOn.current] ?? sheet.current)?.focus();
    focusOn.current = null;
  }, [job.value]);
  const change = (side: Side, own: Step[], other = steps[side === 0 ? 1 : 0]) => {
    const rest = attempts.filter(attempt => !sameSides(attempt.starts, starts));
    onAttempts(own.length + other.length === 0 ? rest : [{ starts, steps: side === 0 ? [own, other] : [other, own] }, ...rest]);
    setPick(undefined);
    focusOn.current = side;
  };

  // The reason of a step stands before the term that follows it on the page, which on the right is the older one.
  const lines = (side: Side) => [starts[side], ...steps[side].map(step => step.term)].map((term, i) => {
    const isEnd = i === steps[side].length, step = steps[side][side === 0 ? i - 1 : i];
    const picked = pick?.side === side ? pick.subterm : undefined;
    return (
      <div class="line" key={isEnd ? `end ${side}` : `${side} ${i}`}>
        {step ? <code class="reason">{step.sign} <span class="cites">[{step.cites.join(", ")}]</span></code>
          : <code class={side === 1 && !finished ? "reason gap" : "reason"}>{side === 1 && (finished ? "==" : `${desk.sign} ?`)}</code>}
        {isEnd && job.value && !finished
          ? <Term name={side === 0 ? "The left side" : "The right side"} whole={desk.ends[side]} picked={picked} onPick={subterm => setPick({ side, subterm })} />
          : <code class="past"><Coloured text={term} /></code>}
        {isEnd && picked && job.value && !finished &&
          <section class="offers" aria-label="The laws that apply">
            <h3 aria-live="polite">Laws for <code><Coloured text={textOf(ancestry(desk.ends[side], picked)[0] ?? {})} /></code></h3>
            <Status job={offers} doing="Looking for laws" />
            {offers.value && <Offers offers={offers.value} onTake={({ sign, cites, term }) => change(side, [...steps[side], { sign, cites, term }])} />}
          </section>}
      </div>
    );
  });

  return (
    <>
      <p class="quiet">
        {standing.verdict?.verdict === "refuted" ? "This equation is false, so its sides will never meet, but you can still calculate with them. " : "Rewrite either side until the two meet. "}
        Click an operator to pick its subterm, or use the arrow keys.
      </p>
      <div class="sheet" ref={sheet} tabIndex={-1}>{[...lines(0), ...lines(1).reverse()]}</div>
      <div class="tools">
        <button type="button" disabled={steps[0].length === 0} onClick={() => change(0, steps[0].slice(0, -1))}>Undo left</button>
        <button type="button" disabled={steps[1].length === 0} onClick={() => change(1, steps[1].slice(0, -1))}>Undo right</button>
        <button type="button" disabled={steps[0].length + steps[1].length === 0} onClick={() => change(0, [], [])}>Start again</button>
      </div>
      <Status job={job} doing="Reading the proof" />
      {desk.text &&
        <section class="result" aria-label="The derivation">
          <div class="tools">
            <h3>{desk.finished ? "The sides have met" : "So far"}</h3>
            {finished && <Checked model={{ ...model, text: `${model.text}\n${desk.text}` }} claim={nameIn(desk.text)} />}
            <span class="grow" />
            <Copy label="Copy" text={async () => desk.text} />
            <button type="button" class={desk.finished ? "primary" : undefined} onClick={() => onAdd(desk.text, nameIn(desk.text))}>Add to the model</button>
          </div>
          <pre><Coloured text={desk.text} /></pre>
        </section>}
    </>
  );
}

/** The prover's own verdict, since the model may have changed since a step was taken. */
function Checked({ model, claim }: { model: Model; claim: string }) {
  const { value, running } = useJob({ op: "prove", model, claim });
  if (running) return <span class="badge busy">checking</span>;
  return value?.verdict === "proved" ? <span class="badge good" title={value.detail}>proved</span> : <span class="badge bad">not derived: add it to see why</span>;
}

function Offers({ offers, onTake }: { offers: Offer[]; onTake(offer: Offer): void }) {
  const list = (some: Offer[]) => some.map(offer =>
    <button type="button" class="offer" onClick={() => onTake(offer)}>
      <b class="cites">{offer.cites[0]}</b>
      <code class="part"><Coloured text={offer.part} /></code>
      <code class="statement">{offer.statement}{offer.repeated && <i> throughout</i>}</code>
    </button>);
  const forward = offers.filter(offer => !offer.backward), backward = offers.filter(offer => offer.backward);
  return (
    <>
      {list(forward)}
      {forward.length === 0 && <p class="quiet">No law applies here from left to right. Try a larger subterm, or a smaller one.</p>}
      {backward.length > 0 && <details><summary>From right to left ({backward.length})</summary>{list(backward)}</details>}
    </>
  );
}
