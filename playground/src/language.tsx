// Colours the language, in the editor and wherever else a term is shown.
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";

const words = (list: string) => new RegExp(`^(?:${list.trim().split(/\s+/).join("|")})(?![\\p{L}\\p{M}\\p{N}_'])`, "u");

const kinds = [
  ["comment", /^(?:\/\/|%).*/],
  ["string", /^"[^"]*"?/],
  ["keyword", words(`theory const sort act comm set proc var effect mailbox conflict race order prove refute derive
    import fun struct choreography forall exists where for is refines never or and not div mod if`)],
  ["atom", words("delta tau eps shadow true false δ τ ε ϵ Ⓢ deadlockfree divergencefree")],
  ["operatorKeyword", words("sum merge par block hide theta new run rename allow Σ Θ @[a-z]+")],
  ["className", /^\p{Lu}[\p{L}\p{M}\p{N}_']*/u],
  ["name", /^\p{L}[\p{L}\p{M}\p{N}_']*/u],
  ["number", /^\d+/],
  ["operator", /^[-+.&|<>=!_*#^·⋅≬∥∣◁∂∑∀→]+/],
  ["content", /^(?:\s+|.)/su],
] as const;

/** The kind and the text of the token at the start of some text. */
function firstToken(text: string): [string, string] {
  for (const [kind, pattern] of kinds) {
    const found = pattern.exec(text);
    if (found) return [kind, found[0]];
  }
  return ["content", text];
}

export const language = [
  StreamLanguage.define({
    token(stream) {
      const [kind, text] = firstToken(stream.string.slice(stream.pos));
      stream.pos += text.length;
      return kind;
    },
    languageData: { commentTokens: { line: "//" } },
  }),
  syntaxHighlighting(HighlightStyle.define(kinds.map(([kind]) => ({ tag: tags[kind], class: `t-${kind}` })))),
];

export function Coloured({ text }: { text: string }) {
  const tokens = [];
  for (let rest = text; rest; ) {
    const [kind, token] = firstToken(rest);
    tokens.push(kind === "content" || kind === "name" ? token : <span class={`t-${kind}`}>{token}</span>);
    rest = rest.slice(token.length);
  }
  return <>{tokens}</>;
}
