// A request as part of a component, and how it is shown while it runs or when it fails.
import { useEffect, useState } from "preact/hooks";
import { ask } from "./lane";
import type { Answer, Op, Problem, Request, Value } from "./protocol";

export interface Job<V> extends Answer<V> {
  running: boolean;
  stopped: boolean;
  progress?: string;
  /** The value, or while there is none yet, that of the request before. */
  shown?: V;
  stop(): void;
  retry(): void;
}

/** Keeps asking for the answer to the latest request, if there is one. */
export function useJob<O extends Op>(request: Request<O> | undefined): Job<Value<O>> {
  const key = JSON.stringify(request);
  const [last, setLast] = useState<{ key: string; answer: Answer<Value<O>> }>();
  const [progress, setProgress] = useState<{ key: string; text: string }>();
  const [stoppedKey, setStoppedKey] = useState<string>();
  const answer = request && last?.key === key ? last.answer : undefined;
  const stopped = !!request && !answer && stoppedKey === key;
  const running = !!request && !answer && !stopped;

  useEffect(() => {
    if (!running) return;
    const job = new AbortController();
    setProgress(undefined);
    ask<O>(JSON.parse(key), job.signal, text => job.signal.aborted || setProgress({ key, text }))
      .then(answer => job.signal.aborted || setLast({ key, answer }));
    return () => job.abort();
  }, [key, running]);

  return {
    ...answer, running, stopped,
    progress: running && progress?.key === key ? progress.text : undefined,
    shown: running ? last?.answer.value : answer?.value,
    stop: () => setStoppedKey(key),
    retry: () => setStoppedKey(undefined),
  };
}

export function Status({ job, doing }: { job: Job<unknown>; doing: string }) {
  if (job.running) {
    return <p class="working late"><span class="spinner" /><span class="grow">{job.progress ?? doing}</span><button type="button" onClick={job.stop}>Stop</button></p>;
  }
  if (job.stopped) return <p class="working"><span class="grow">Stopped.</span><button type="button" onClick={job.retry}>Run again</button></p>;
  return job.problems ? <Failure problems={job.problems} /> : null;
}

export function Failure({ problems }: { problems: Problem[] }) {
  const text = problems.map(p => (p.line ? `line ${p.line}: ` : "") + p.message).join("\n");
  return <div class="failure" role="alert"><pre>{text}</pre><FlagNote text={text} /></div>;
}

/** The prover's messages speak of the command's flags. */
export function FlagNote({ text }: { text: string }) {
  return /with --[a-z]/.test(text) ? <p class="quiet">The playground's limits are fixed. That flag belongs to the aptc command.</p> : null;
}
