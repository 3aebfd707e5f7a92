// The menu of examples and earlier work, and the help.
import { useRef, useState } from "preact/hooks";
import { embedded, examples, parsed } from "./embedded";
import { drafts, fresh, type Work } from "./keep";
import { Coloured } from "./language";

const folderOf = (path: string) => path.slice(0, path.lastIndexOf("/") + 1);
const shortened = (text: string) => text.length > 64 ? `${text.slice(0, 63)}…` : text;

export function Menu({ onOpen }: { onOpen(work: Work): void }) {
  const choices: Work[] = [];
  const option = (work: Work, label: string) => <option value={choices.push(work) - 1}>{shortened(label)}</option>;
  const earlier = drafts(), [chosen, setChosen] = useState("");
  // Arrow keys change a closed menu's value at each press, so then the choice waits for Enter.
  const browsing = useRef(false);
  const open = (value: string) => {
    const work = choices[Number.parseInt(value, 10)];
    if (work) onOpen(work);
    setChosen("");
  };
  return (
    <select class="menu" aria-label="Open a model" value={chosen} onBlur={() => setChosen("")}
      onKeyDown={event => {
        browsing.current = event.key !== "Enter" && event.key !== " " && !event.altKey;
        if (event.key === "Enter" && chosen) {
          event.preventDefault();
          open(chosen);
        }
      }}
      onPointerDown={() => { browsing.current = false; }}
      onChange={({ currentTarget: menu }) => {
        if (browsing.current) return setChosen(menu.value);
        open(menu.value);
        menu.value = "";
      }}>
      <option value="">Examples</option>
      {option(fresh({ path: "model.aptc", text: "" }), "An empty model")}
      {earlier.length > 0 &&
        <optgroup label="Your earlier work">
          {earlier.map(work => option(work, `${work.model.path}: ${work.model.text.trim().split("\n").at(-1)}`))}
        </optgroup>}
      {[...new Set(examples.map(example => folderOf(example.path)))].map(folder =>
        <optgroup label={folder.slice(0, -1) || "Examples"}>
          {examples.filter(example => folderOf(example.path) === folder).map(example =>
            option(fresh(example), `${example.path.slice(folder.length, -".aptc".length)}: ${example.summary}`))}
        </optgroup>)}
    </select>
  );
}

const notation = [
  ["act a, b, send(Bit);", "declares actions"],
  ["proc P = a . P;", "defines a process"],
  ["p . q    p + q", "sequence and choice"],
  ["p & q    a || b", "side by side, and together in one step"],
  ["delta  eps  tau", "deadlock, termination and the silent step"],
  ["comm s | r -> c;", "s and r communicate, which gives c"],
  ["block({s, r}, p)", "forbids these actions"],
  ["hide({c}, p)", "makes them silent"],
  ["sum d: D . in(d)", "a choice over data"],
  ["theory interleaving;", "or async; the default is lockstep"],
  ["prove x: p == q;", "strong step bisimilarity"],
  ["prove x: p = q;", "the same up to silent steps"],
  ["refute x: p = q;", "claims that it is false"],
  ["prove x: p is deadlockfree;", "also divergencefree, refines and never"],
] as const;

export function Help() {
  const dialog = useRef<HTMLDialogElement>(null);
  const [licences, setLicences] = useState("");
  return (
    <>
      <button type="button" onClick={() => dialog.current?.showModal()}>Help</button>
      <dialog ref={dialog} aria-label="Help">
        <div class="tools"><h2 class="grow">aptc in brief</h2><button type="button" onClick={() => dialog.current?.close()}>Close</button></div>
        <p>aptc proves equations in APTC, the algebra of truly concurrent processes, and a small kernel checks each step.
          A false claim gets a witness. All of it runs in this page, and your model is sent nowhere.</p>
        <dl>{notation.map(([text, meaning]) => <><dt><code><Coloured text={text} /></code></dt><dd>{meaning}</dd></>)}</dl>
        <p>In the editor, <kbd>F8</kbd> goes to the next error, and <kbd>Tab</kbd> leaves. In a proof by hand, <kbd>↑</kbd> picks
          a larger subterm, <kbd>↓</kbd> a smaller one, and <kbd>←</kbd> <kbd>→</kbd> its neighbours.</p>
        <details onToggle={() => parsed.then(() => setLicences(embedded<string>("licences")))}>
          <summary>Licences of the libraries in this page</summary>
          <pre>{licences}</pre>
        </details>
      </dialog>
    </>
  );
}
