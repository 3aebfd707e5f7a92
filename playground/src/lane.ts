// Asks the prover. A busy worker reads no messages, so a request is stopped by ending its worker.
import { embedded, fromBase64, parsed } from "./embedded";
import type { Answer, FromWorker, Op, Request, Value } from "./protocol";

const program = parsed.then(async () => {
  const packed = new Blob([fromBase64(embedded("prover"))]).stream();
  const prover = await WebAssembly.compile(await new Response(packed.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer());
  return { prover, script: URL.createObjectURL(new Blob([embedded<string>("worker")], { type: "text/javascript" })) };
});

/** How long, in ms, an unwanted request may still run. Most end sooner than a new worker would start. */
const grace = 250;
/** A worker never gives memory back, so one that has worked this long on a request is replaced. */
const heavy = 5000;

const failure = (message: string) => ({ problems: [{ line: 0, column: 0, message }] });

/** A worker, and the requests that wait for it. */
class Lane {
  private worker?: Worker;
  private last: Promise<unknown> = Promise.resolve();

  /** Once the signal is aborted, the answer means nothing. */
  ask<O extends Op>(request: Request<O>, signal: AbortSignal, onProgress: (text: string) => void): Promise<Answer<Value<O>>> {
    const answer = this.last
      .then(() => signal.aborted ? {} : this.run(request, signal, onProgress))
      .catch(error => failure(`the prover cannot run in this browser: ${error}`));
    this.last = answer;
    return answer;
  }

  private async run<O extends Op>(request: Request<O>, signal: AbortSignal, onProgress: (text: string) => void) {
    const { prover, script } = await program;
    if (signal.aborted) return {};
    if (!this.worker) {
      this.worker = new Worker(script);
      this.worker.postMessage(prover);
    }
    const worker = this.worker, began = performance.now();
    return new Promise<Answer<Value<O>>>(resolve => {
      let timer: number | undefined;
      const giveUp = () => { timer = setTimeout(() => finish({}, true), grace); };
      const finish = (answer: Answer<Value<O>>, spent: boolean) => {
        clearTimeout(timer);
        signal.removeEventListener("abort", giveUp);
        if (spent) {
          worker.onmessage = null;
          worker.terminate();
          this.worker = undefined;
        }
        resolve(answer);
      };
      signal.addEventListener("abort", giveUp);
      worker.onerror = event => finish(failure(`the prover's worker failed: ${event.message}`), true);
      worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
        if ("progress" in data) onProgress(data.progress);
        else if ("crash" in data) finish(failure(data.crash), true);
        else finish(data.answer as Answer<Value<O>>, performance.now() - began > heavy);
      };
      worker.postMessage(request);
    });
  }
}

// Neither a long proof nor a large graph holds up a click.
const verdicts = new Lane(), documents = new Lane(), clicks = new Lane();
const lanes: Record<Op, Lane> = {
  check: verdicts, prove: verdicts,
  evidence: documents, replay: documents, picture: documents,
  stage: clicks, walk: clicks, hand: clicks, offers: clicks,
};

export const ask: Lane["ask"] = (request, signal, onProgress) => lanes[request.op].ask(request, signal, onProgress);
