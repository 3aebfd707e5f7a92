// The editor, with errors in place and a verdict beside each claim.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { type Diagnostic, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, highlightActiveLine, highlightSpecialChars, keymap, lineNumbers, WidgetType } from "@codemirror/view";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { language } from "./language";
import type { Problem } from "./protocol";
import type { Session, Standing } from "./session";

export type Place = Pick<Problem, "line" | "column">;

class Badge extends WidgetType {
  constructor(readonly standing: Standing) { super(); }

  eq({ standing }: Badge) { return standing.word === this.standing.word && standing.claim.name === this.standing.claim.name; }

  ignoreEvent() { return false; }

  toDOM() {
    const badge = document.createElement("span");
    badge.className = `badge ${this.standing.tone}`;
    badge.textContent = this.standing.word.replace(", as stated", "");
    badge.dataset.claim = this.standing.claim.name;
    return badge;
  }
}

const setBadges = StateEffect.define<DecorationSet>();
const badges = StateField.define({
  create: () => Decoration.none,
  update: (old, change) => change.effects.find(effect => effect.is(setBadges))?.value ?? old.map(change.changes),
  provide: field => EditorView.decorations.from(field),
});

const lineAt = (doc: Text, line: number) => doc.line(Math.min(Math.max(line, 1), doc.lines));

function offsetOf(doc: Text, { line, column }: Place): number {
  const { from, text } = lineAt(doc, line);
  return from + Math.min(column, text.length);
}

/** The end of the line that has the claim's semicolon. A claim that a block stands for has none. */
function endOfClaim(doc: Text, line: number): number {
  const first = lineAt(doc, line);
  for (let n = first.number; n <= doc.lines && /prove|refute|derive/.test(first.text); n++) {
    if (doc.line(n).text.replace(/(?:\/\/|%).*/, "").includes(";")) return doc.line(n).to;
  }
  return first.to;
}

function diagnostic(doc: Text, problem: Problem, severity: Diagnostic["severity"]): Diagnostic {
  const from = offsetOf(doc, problem);
  const [token = ""] = /^(?:[\p{L}\p{M}\p{N}_']+|=+|.)/u.exec(doc.sliceString(from, doc.lineAt(from).to)) ?? [];
  return { from, to: from + token.length, severity, message: problem.message };
}

function annotate(view: EditorView, { errors, warnings, standings }: Pick<Session, "errors" | "warnings" | "standings">) {
  const { doc } = view.state;
  const placed = (problems: Problem[], severity: Diagnostic["severity"]) => problems.filter(p => p.line > 0).map(p => diagnostic(doc, p, severity));
  const faults = standings.flatMap(s => s.verdict?.faults ?? s.problems ?? []);
  const marks = standings.filter(s => s.claim.line > 0).map(s => Decoration.widget({ widget: new Badge(s), side: 1 }).range(endOfClaim(doc, s.claim.line)));
  view.dispatch(
    setDiagnostics(view.state, [...placed([...errors, ...faults], "error"), ...placed(warnings, "warning")]),
    { effects: setBadges.of(Decoration.set(marks, true)) });
}

interface Props {
  text: string;
  session: Session;
  /** Each new one moves the cursor there. */
  place?: Place;
  onEdit(text: string): void;
  onBadge(claim: string): void;
}

export function Editor(props: Props) {
  const { text, place, session: { stale, errors, warnings, standings } } = props;
  const host = useRef<HTMLDivElement>(null), view = useRef<EditorView | null>(null), latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    const made = new EditorView({
      parent: host.current ?? undefined,
      doc: latest.current.text,
      extensions: [
        lineNumbers(), highlightActiveLine(), highlightSpecialChars(), history(), bracketMatching(), EditorView.lineWrapping, language, badges,
        keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
        EditorView.contentAttributes.of({ "aria-label": "The model" }),
        EditorView.updateListener.of(update => update.docChanged && latest.current.onEdit(update.state.doc.toString())),
        EditorView.domEventHandlers({
          mousedown({ target }) {
            const claim = target instanceof HTMLElement ? target.dataset.claim : undefined;
            if (claim) latest.current.onBadge(claim);
            return !!claim;
          },
        }),
      ],
    });
    view.current = made;
    return () => made.destroy();
  }, []);

  useLayoutEffect(() => {
    const doc = view.current?.state.doc;
    if (doc && doc.toString() !== text) view.current?.dispatch({ changes: { from: 0, to: doc.length, insert: text } });
  }, [text]);

  useEffect(() => {
    if (view.current && !stale) annotate(view.current, { errors, warnings, standings });
  }, [stale, errors, warnings, standings]);

  useEffect(() => {
    if (!view.current || !place) return;
    const anchor = offsetOf(view.current.state.doc, place);
    view.current.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
    view.current.focus();
  }, [place]);

  return <div class={stale ? "editor stale" : "editor"} ref={host} />;
}
