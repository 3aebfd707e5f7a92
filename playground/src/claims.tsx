// The list of errors and verdicts.
import { useEffect, useRef } from "preact/hooks";
import type { Place } from "./editor";
import { Failure, FlagNote } from "./job";
import type { Tab } from "./keep";
import type { Problem } from "./protocol";
import type { Session, Standing } from "./session";

interface Props {
  session: Session;
  chosen: string;
  onOpen(claim: string, tab: Tab): void;
  onPlace(place: Place): void;
}

export function Problems({ problems, kind, onPlace }: { problems: Problem[]; kind: "error" | "warning"; onPlace: Props["onPlace"] }) {
  return <>{problems.map(problem =>
    <div class={`problem ${kind}`}>
      {problem.line > 0 && <button type="button" class="link" onClick={() => onPlace({ ...problem })}>Line {problem.line}</button>}
      <pre>{kind === "warning" && "warning: "}{problem.message}</pre>
    </div>)}</>;
}

export function Claims(props: Props) {
  const { session, onPlace } = props;
  return (
    <div class={session.stale ? "claims stale" : "claims"}>
      <Problems problems={session.warnings} kind="warning" onPlace={onPlace} />
      {session.standings.map(standing => <Card key={standing.claim.name} standing={standing} {...props} />)}
    </div>
  );
}

function Card({ standing, session, chosen, onOpen, onPlace }: Props & { standing: Standing }) {
  const { claim: { name, line, question }, verdict, tone, word, problems } = standing;
  const card = useRef<HTMLElement>(null), isChosen = name === chosen;
  useEffect(() => { if (isChosen) card.current?.scrollIntoView({ block: "nearest" }); }, [isChosen]);
  const opener = (tab: Tab, label: string) => <button type="button" class="link" onClick={() => onOpen(name, tab)}>{label}</button>;
  const refuted = verdict?.verdict === "refuted";
  return (
    <article class={`card ${tone}`} ref={card} aria-label={name} aria-current={isChosen}>
      <header>
        <h2><button type="button" title="Show it in the model" disabled={!line} onClick={() => onPlace({ line, column: 0 })}>{name}</button></h2>
        <span class={`badge ${tone}`}>{word}</span>
        <nav aria-label={`More on ${name}`}>
          {verdict && opener("transcript", "Transcript")}
          {opener("states", refuted ? "Replay" : "States")}
          {!question && !refuted && opener("hand", "By hand")}
        </nav>
      </header>
      {name === session.running &&
        <p class="working late">
          <span class="spinner" /><span class="grow">{session.progress ?? "Looking for a proof"}</span>
          <button type="button" onClick={() => session.stop([name])}>Stop</button>
        </p>}
      {word === "stopped" && <p><button type="button" onClick={() => session.retry(name)}>Run again</button></p>}
      {problems && <Failure problems={problems} />}
      {verdict && (verdict.verdict === "proved" ? <p class="quiet">{verdict.detail}</p> : <pre>{verdict.detail}</pre>)}
      {verdict && <FlagNote text={verdict.detail} />}
      <Problems problems={verdict?.faults ?? []} kind="error" onPlace={onPlace} />
      {verdict?.hints?.map(hint => <p class="quiet">Hint: {hint}</p>)}
    </article>
  );
}
