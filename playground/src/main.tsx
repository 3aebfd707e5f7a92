// The page: an editor, and beside it what the prover makes of the model.
import { render } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Claims, Problems } from "./claims";
import { Copy } from "./copy";
import { Editor, type Place } from "./editor";
import { Hand } from "./hand";
import { download, linkTo, restore, save, shelve, type Tab, tabs, takeLink, type Work } from "./keep";
import { Help, Menu } from "./menu";
import { type Session, useSession } from "./session";
import { States } from "./states";
import { Transcript } from "./transcript";

/** As in style.css. There the editor has a tab of its own, and elsewhere it is always shown. */
const narrow = matchMedia("(max-width: 56rem)");

function useNarrow(): boolean {
  const [matches, setMatches] = useState(narrow.matches);
  useEffect(() => { narrow.onchange = () => setMatches(narrow.matches); }, []);
  return matches;
}

function Playground() {
  const [work, setWork] = useState(restore), latest = useRef(work);
  latest.current = work;
  const [opened, setOpened] = useState(0); // each model gets an editor of its own, with its own history
  const [place, setPlace] = useState<Place>(), [notice, setNotice] = useState("");
  const session = useSession(work.model), isNarrow = useNarrow();
  const tab = work.tab === "model" && !isNarrow ? "claims" : work.tab;

  const change = (part: Partial<Work>) => setWork(old => ({ ...old, ...part }));
  const edit = (text: string) => setWork(old => old.model.text === text ? old : { ...old, model: { ...old.model, text } });
  const goTo = (to: Place) => {
    if (isNarrow) change({ tab: "model" });
    setPlace(to);
  };
  const open = useRef((other: Work) => {
    shelve(latest.current);
    setWork(other);
    setPlace(undefined);
    setOpened(count => count + 1);
  }).current;

  useEffect(() => {
    if (!save(work)) setNotice("This browser does not let the page keep your work. Download the model before you leave.");
  }, [work]);
  useEffect(() => {
    const follow = () => takeLink().then(linked => linked && open(linked), () => setNotice("This link is damaged, perhaps cut short, so its model cannot be opened."));
    follow();
    addEventListener("hashchange", follow);
  }, [open]);

  const panel = useRef<HTMLDivElement>(null);
  const standing = session.standings.find(s => s.claim.name === work.claim) ?? session.standings[0];
  const fileName = work.model.path.split("/").at(-1) || "model.aptc";

  function content() {
    const { model } = session;
    if (!model) return <p class="working"><span class="spinner" />Starting the prover</p>;
    if (session.errors.length > 0) return <Problems problems={session.errors} kind="error" onPlace={goTo} />;
    if (!standing) return <p class="empty">This model has no claim yet. Try <code>act a; prove first: a + a == a;</code></p>;
    const key = standing.claim.name;
    switch (tab) {
      case "transcript": return <Transcript key={key} model={model} standing={standing} />;
      case "states": return <States key={key} model={model} standing={standing} />;
      case "hand": return (
        <Hand key={key} model={model} standing={standing} attempts={work.attempts} onAttempts={attempts => change({ attempts })}
          lemmas={session.standings.filter(s => s.verdict?.verdict === "proved").map(s => s.claim.name)}
          onAdd={(text, claim) => {
            const before = `${work.model.text.trimEnd()}\n\n`;
            edit(before + text);
            change({ claim, tab: "claims" });
            goTo({ line: before.split("\n").length, column: 0 });
          }} />);
      default: return (
        <Claims session={session} chosen={work.claim} onPlace={goTo} onOpen={(claim, tab) => {
          change({ claim, tab });
          panel.current?.focus();
        }} />);
    }
  }

  return (
    <>
      <header class="top">
        <h1><svg viewBox="0 0 32 32" aria-hidden="true"><rect width="32" height="32" rx="7" /><path d="M11 6q15 10 0 20M21 6q-15 10 0 20" /></svg>aptc <span>playground</span></h1>
        <Menu onOpen={open} />
        <span class="grow" />
        <Copy label="Copy link" text={() => linkTo(work)} />
        <Help />
      </header>
      {notice && <p class="notice" role="alert"><span class="grow">{notice}</span><button type="button" onClick={() => setNotice("")}>Dismiss</button></p>}
      <main data-tab={tab}>
        {isNarrow && <Tabs shown={Object.keys(tabs) as Tab[]} tab={tab} onTab={tab => change({ tab })} />}
        <section class="model" aria-label="The model">
          <div class="bar"><span class="file grow">{work.model.path}</span>
            <button type="button" class="link download" onClick={() => download(fileName, work.model.text)}>Download</button></div>
          <Editor key={opened} text={work.model.text} session={session} place={place} onEdit={edit}
            onBadge={claim => change(tab === "model" ? { claim, tab: "claims" } : { claim })} />
        </section>
        <section class="results" aria-label="The results">
          <div class="bar">
            {!isNarrow && <Tabs shown={Object.keys(tabs).slice(1) as Tab[]} tab={tab} onTab={tab => change({ tab })} />}
            {standing && tab !== "claims" &&
              <label class="chooser">Claim <select value={standing.claim.name} onChange={event => change({ claim: event.currentTarget.value })}>
                {session.standings.map(({ claim }) => <option>{claim.name}</option>)}
              </select></label>}
          </div>
          <div class="panel" role="tabpanel" aria-label={tabs[tab]} tabIndex={-1} ref={panel}>{content()}</div>
        </section>
      </main>
      <Summary session={session} />
    </>
  );
}

function Tabs({ shown, tab, onTab }: { shown: Tab[]; tab: Tab; onTab(tab: Tab): void }) {
  const step = (event: KeyboardEvent & { currentTarget: HTMLElement }) => {
    const by = { ArrowLeft: shown.length - 1, ArrowRight: 1 }[event.key];
    const next = by && event.currentTarget.children[(shown.indexOf(tab) + by) % shown.length];
    if (!(next instanceof HTMLElement)) return;
    next.focus();
    next.click();
  };
  return (
    <div class="tabs" role="tablist" onKeyDown={step}>
      {shown.map(name => <button type="button" role="tab" aria-selected={name === tab} tabIndex={name === tab ? 0 : -1} onClick={() => onTab(name)}>{tabs[name]}</button>)}
    </div>
  );
}

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

function Summary({ session: { stale, errors, standings, running, progress, stop } }: { session: Session }) {
  const waiting = standings.filter(s => s.tone === "busy").map(s => s.claim.name);
  const words = [...new Set(standings.map(s => s.word))].map(word => `${standings.filter(s => s.word === word).length} ${word}`);
  const [first] = errors;
  if (stale) return <footer aria-busy="true"><span class="spinner" /><span class="grow">Reading the model</span></footer>;
  if (running !== undefined) {
    return (
      <footer aria-busy="true">
        <span class="spinner" /><span class="grow">{running}{progress && `: ${progress}`}</span>
        <button type="button" class="late" onClick={() => stop(waiting)}>Stop all</button>
      </footer>
    );
  }
  return (
    <footer aria-busy="false">
      <output class={first ? "grow wrong" : "grow"}>
        {first ? `${counted(errors.length, "error")}. ${first.line ? `Line ${first.line}: ` : ""}${first.message}` : [counted(standings.length, "claim"), ...words].join(" · ")}
      </output>
    </footer>
  );
}

render(<Playground />, document.getElementById("app") ?? document.body);
