// Runs the prover, and the layout of graphs, away from the page.
import { layOut } from "./layout";
import type { Answer, FromWorker, Op, Picture, Request, ToWorker, Value } from "./protocol";

declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}
declare global {
  var aptcAnswer: (request: string) => string | undefined;
  var aptcProgress: (text: string) => void;
}

const tell = (message: FromWorker) => postMessage(message);
globalThis.aptcProgress = progress => tell({ progress });

// Go writes its last words to the console.
let lastWords = "";
console.log = (line: string) => { lastWords ||= line; };

async function start(prover: WebAssembly.Module) {
  const go = new Go();
  go.run(await WebAssembly.instantiate(prover, go.importObject));
}

function answer(request: Request<Op>): Answer<Value<Op>> {
  const text = aptcAnswer(JSON.stringify(request));
  if (text === undefined) throw new Error(lastWords);
  if (request.op !== "picture") return JSON.parse(text);
  const { value, problems }: Answer<Picture> = JSON.parse(text);
  return { value: value && layOut(value), problems };
}

function explain(error: unknown): string {
  const text = lastWords || String(error);
  if (/call stack|recursion|stack overflow|stack exceeds/i.test(text)) return "this is nested too deeply for the browser's stack; the aptc command has more room";
  if (/memory/i.test(text)) return "the browser has run out of memory; the aptc command can use more";
  return `the prover failed, which is a fault in aptc and no verdict: ${text}`;
}

let started: Promise<void>;
self.onmessage = async ({ data }: MessageEvent<ToWorker>) => {
  if (!("op" in data)) {
    started = start(data);
    return;
  }
  try {
    await started;
    tell({ answer: answer(data) });
  } catch (error) {
    tell({ crash: explain(error) });
  }
};
