// The sides of a claim, each with its graph and a simulator, and the replay of a witness on both.
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Graph } from "./graph";
import { Status, useJob } from "./job";
import { Coloured } from "./language";
import { isSilent } from "./marks";
import type { Model, Moral, Move, Process, Reduction, Scene } from "./protocol";
import type { Standing } from "./session";

const reductions: [Reduction, string][] = [["", "Whole"], ["==", "Reduced by =="], ["=", "Reduced by ="]];
const firstStates = 40, mostStates = 320, mostOptions = 200;

export function States({ model, standing: { claim, verdict } }: { model: Model; standing: Standing }) {
  const [reduce, setReduce] = useState<Reduction>("");
  const refuted = verdict?.verdict === "refuted";
  const replay = useJob<"replay">(refuted ? { op: "replay", model, claim: claim.name } : undefined);
  const plain = useJob<"stage">(replay.running || replay.value ? undefined : { op: "stage", model, claim: claim.name });
  const scene = replay.value ?? plain.value;
  return (
    <div class="states">
      <Status job={replay} doing="Finding the witness's runs" />
      <Status job={plain} doing="Reading the claim" />
      {plain.value && claim.variables.length > 0 && <p class="quiet">Only a closed process can run, so write values for {claim.variables.join(", ")} below.</p>}
      {scene && <Stage key={JSON.stringify([model, scene])} model={model} scene={scene} witness={verdict?.detail} reduce={reduce} onReduce={setReduce} />}
    </div>
  );
}

/** How many moves each side has made at each moment of a replay. Silent ones come singly, and visible ones together. */
function moments(paths: Move[][]): number[][] {
  const all = [];
  for (let made = paths.map(() => 0); ; ) {
    all.push(made);
    const next = paths.map((path, side) => path[made[side] ?? 0]);
    if (!next.some(Boolean)) return all;
    const silent = next.some(move => move && isSilent(move));
    made = made.map((count, side) => {
      const move = next[side];
      return move && (!silent || isSilent(move)) ? count + 1 : count;
    });
  }
}

function worded({ kind, side, only }: Moral, sides: number): string {
  const deed = {
    step: `can do ${only?.step}`, termination: "can terminate", deadlock: "is deadlocked",
    livelock: "has nothing but silent steps left", divergence: "can take silent steps for ever",
  }[kind];
  return `Here ${sides === 1 ? "it" : `only the ${side === 0 ? "left" : "right"} side`} ${deed}${only?.data ? ` where ${only.data}` : ""}.`;
}

interface StageProps {
  model: Model;
  scene: Scene;
  witness?: string;
  reduce: Reduction;
  onReduce(reduce: Reduction): void;
}

function Stage({ model, scene, witness, reduce, onReduce }: StageProps) {
  const [terms, setTerms] = useState(scene.terms), [defines, setDefines] = useState(scene.defines);
  const unmoved = terms.map((): Move[] => []);
  const [paths, setPaths] = useState(unmoved);
  const [moment, setMoment] = useState(scene.paths && 0); // undefined once the replay is left
  const timeline = moments(scene.paths ?? []), last = timeline.length - 1;
  const moral = moment === last ? scene.point : undefined;

  const show = (next: number) => {
    setMoment(next);
    setTerms(scene.terms);
    setDefines(scene.defines);
    setPaths(scene.paths?.map((path, side) => path.slice(0, timeline[next]?.[side])) ?? unmoved);
  };
  const leave = (next: Move[][]) => {
    setMoment(undefined);
    setPaths(next);
  };
  return (
    <>
      {scene.paths &&
        <section class="replay" aria-label="The witness">
          <div class="tools">
            <button type="button" aria-disabled={!moment} onClick={() => moment && show(moment - 1)}>Back</button>
            <button type="button" class="primary" aria-disabled={moment === last} onClick={() => show(Math.min((moment ?? -1) + 1, last))}>
              {moment === undefined ? "Replay" : "Next step"}
            </button>
            <input type="range" class="grow" aria-label="Steps of the witness" min={0} max={last} value={moment ?? 0} disabled={last === 0}
              onInput={event => show(event.currentTarget.valueAsNumber)} />
            <span class="quiet">{moment === undefined ? "Off its path" : `${moment} of ${last}`}</span>
          </div>
          <details>
            <summary><output class={moral ? "moral" : undefined}>{moral ? worded(moral, terms.length) : "The witness, in words"}</output></summary>
            <pre>{witness}</pre>
          </details>
        </section>}
      <div class="tools">
        <fieldset class="segments" aria-label="The graph">
          {reductions.map(([value, label]) => <button type="button" aria-pressed={reduce === value} onClick={() => onReduce(value)}>{label}</button>)}
        </fieldset>
        <span class="grow" />
        {Object.entries(defines).map(([name, value]) =>
          <label title="The model leaves this open. For a sort, it is the number of values.">{name} = <input type="number" value={value} onChange={event => {
            if (Number.isSafeInteger(event.currentTarget.valueAsNumber)) setDefines({ ...defines, [name]: event.currentTarget.valueAsNumber });
            leave(unmoved);
          }} /></label>)}
      </div>
      <div class="sides">
        {terms.map((term, side) =>
          <Simulator name={terms.length === 1 ? "Process" : side === 0 ? "Left" : "Right"} reduce={reduce}
            process={{ model, term, setting: { defines, actions: scene.actions } }} path={paths[side] ?? []}
            telling={moral?.side === side ? moral.only?.step : undefined}
            onPath={path => leave(paths.with(side, path))}
            onTerm={typed => {
              setTerms(terms.with(side, typed));
              leave(paths.with(side, []));
            }} />)}
      </div>
    </>
  );
}

function Label({ move }: { move: Move }) {
  return (
    <code>
      {move.guard && <Coloured text={`${move.guard} `} />}
      {move.to ? <Coloured text={move.step} /> : "terminate"}
      {move.hidden && <span class="quiet"> ({move.hidden})</span>}
    </code>
  );
}

interface SimulatorProps {
  name: string;
  process: Process;
  reduce: Reduction;
  path: Move[];
  /** The step that tells the sides apart. */
  telling?: string;
  onPath(path: Move[]): void;
  onTerm(term: string): void;
}

function Simulator({ name, process, reduce, path, telling, onPath, onTerm }: SimulatorProps) {
  const [most, setMost] = useState(firstStates);
  const walk = useJob({ op: "walk", ...process, path });
  const picture = useJob({ op: "picture", ...process, reduce, most });
  const stop = walk.shown, drawing = picture.value, cut = drawing?.states.some(state => state.cut);

  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => { if (field.current) field.current.value = process.term; }, [process.term]);

  // The button that was pressed goes away, so the focus moves on to the next steps.
  const steps = useRef<HTMLDivElement>(null), wantsFocus = useRef(false);
  useEffect(() => {
    if (!walk.value || !wantsFocus.current) return;
    wantsFocus.current = false;
    (steps.current?.querySelector("button") ?? steps.current)?.focus({ preventScroll: true });
  }, [walk.value]);
  const go = (next: Move[]) => {
    wantsFocus.current = true;
    onPath(next);
  };
  const take = ({ step, hidden, guard, to }: Move) => walk.value && to && go([...path, { step, hidden, guard, to }]);

  return (
    <section class="side" aria-label={name}>
      <label class="subject"><b>{name}</b>
        <input ref={field} spellcheck={false} autocapitalize="off" onChange={event => onTerm(event.currentTarget.value)} />
      </label>
      {drawing ? <Graph drawing={drawing} path={path} options={walk.value?.options ?? []} onMove={take} />
        : !walk.problems && <div class="graph"><div class="frame"><Status job={picture} doing="Drawing the graph" /></div></div>}
      {drawing &&
        <p class="quiet count">
          {cut && "The nearest "}{drawing.states.length} {drawing.states.length === 1 ? "state" : "states"}{cut && "; dotted ones lead further. "}
          {cut && most < mostStates && <button type="button" class="link" onClick={() => setMost(2 * most)}>Draw more</button>}
        </p>}
      {stop &&
        <>
          <h3>Can do next</h3>
          <div class="options" ref={steps} tabIndex={-1}>
            {stop.options.slice(0, mostOptions).map(option => option.to
              ? (
                <button type="button" class={option.step === telling ? "telling" : undefined} onClick={() => take(option)} title={option.term}>
                  <Label move={option} /><code class="target">→ {option.term}</code>
                </button>)
              : <p class="ends"><Label move={option} /></p>)}
            {stop.options.length > mostOptions && <p class="quiet">and {stop.options.length - mostOptions} more</p>}
            {stop.options.length === 0 && <p class="dead">Nothing: this is a deadlock.</p>}
          </div>
          <h3>State</h3>
          <code class="now"><Coloured text={stop.term} /></code>
        </>}
      {path.length > 0 &&
        <>
          <h3>Steps so far</h3>
          <div class="trail">
            <button type="button" title="Go back to the start" onClick={() => go([])}>start</button>
            {path.map((move, i) => <button type="button" title="Go back to here" disabled={i === path.length - 1} onClick={() => go(path.slice(0, i + 1))}><Label move={move} /></button>)}
          </div>
        </>}
      <Status job={walk} doing="Finding the next steps" />
    </section>
  );
}
