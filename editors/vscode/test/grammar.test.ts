// Tokenises models with the engine that VS Code uses.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { createOnigScanner, createOnigString, loadWASM } from "vscode-oniguruma";
import { INITIAL, parseRawGrammar, Registry } from "vscode-textmate";

const path = "aptc.tmLanguage.json";
const read = (file: string) => readFileSync(file, "utf8");

const loaded = new Registry({
  onigLib: loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => ({
    createOnigScanner,
    createOnigString,
  })),
  loadGrammar: async () => parseRawGrammar(read(path), path),
}).loadGrammar("source.aptc");

// Gives each token that has a colour as "text scope", and the depth of the rules that are open at the end.
async function tokenise(text: string): Promise<{ tokens: string[]; depth: number }> {
  const grammar = await loaded;
  assert.ok(grammar);
  const tokens: string[] = [];
  let state = INITIAL;
  for (const line of text.split("\n")) {
    const result = grammar.tokenizeLine(line, state);
    state = result.ruleStack;
    for (const { startIndex, endIndex, scopes } of result.tokens.filter((token) => token.scopes.length > 1)) {
      tokens.push(`${line.slice(startIndex, endIndex)} ${scopes.at(-1)?.replace(/\.aptc$/, "")}`);
    }
  }
  return { tokens, depth: state.depth };
}

const cases: Record<string, string[]> = {
  "proc P' = τ . a(10); // tau": [
    "proc storage.type",
    "P' entity.name.function",
    "τ constant.language",
    "10 constant.numeric",
    "// tau comment.line",
  ],
  "summit tau' my_run τα a1 éproc": [],
  "act in, fun, where, import, allow(D), role;": ["act storage.type"],
  'import "50% //.aut" as Sys; % end': [
    "import keyword.control.import",
    '"50% //.aut" string.quoted.double',
    "as keyword.control.import",
    "% end comment.line",
  ],
  "prove run: P is deadlockfree;": [
    "prove storage.type",
    "run entity.name.section",
    "is keyword.other",
    "deadlockfree constant.language",
  ],
  "== [P9@22, RSP(X := tau),\n lemma] a": [
    "P9@22 support.constant.law",
    "RSP support.constant.law",
    "tau constant.language",
    "lemma support.constant.law",
  ],
  "const l = [d1, d2];": ["const storage.type"],
  "choreography C { loop { A -> B: order } // }\n skip }\nskip order": [
    "choreography storage.type",
    "C entity.name.namespace",
    "loop keyword.control",
    "// } comment.line",
    "skip keyword.control",
    "order storage.type",
  ],
};

for (const [text, expected] of Object.entries(cases)) {
  test(JSON.stringify(text), async () => {
    const { tokens } = await tokenise(text);
    assert.deepEqual(
      tokens.filter((token) => !token.endsWith(" keyword.operator")),
      expected,
    );
  });
}

// Gives each spelling in the lexer rules of an ANTLR grammar that have only such.
function spellings(file: string): string[] {
  const rules = read(file).matchAll(/^[A-Z_]+ *: ((?:(?:'[^']+'|\[[^\]\\]+\])(?: \| )?)+) ;$/gm);
  return [...rules]
    .flatMap((rule) => [...(rule[1] ?? "").matchAll(/'([^']+)'|\[([^\]]+)\]/g)])
    .flatMap(([, word, characters]) => word ?? [...(characters ?? "")])
    .filter((spelling) => !"@_,:;(){}[]".includes(spelling));
}

for (const [file, before] of [
  ["../../grammar/Aptc.g4", ""],
  ["../../internal/services/choreography/Choreography.g4", "choreography C { "],
] as const) {
  test(`each keyword and operator of ${file} has a colour`, async () => {
    const all = spellings(file);
    assert.ok(all.length > 20);
    const skipped = (await tokenise(before)).tokens.length;
    for (const spelling of all) {
      const { tokens } = await tokenise(before + spelling);
      assert.equal(tokens.slice(skipped).map((token) => token.split(" ")[0]).join(""), spelling);
    }
  });
}

test("no example leaves a rule open", async () => {
  const models = readdirSync("../../examples", { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".aptc"));
  assert.ok(models.length > 20);
  for (const model of models) {
    assert.equal((await tokenise(read(`../../examples/${model}`))).depth, 1, model);
  }
});
