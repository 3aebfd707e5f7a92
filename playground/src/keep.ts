// Keeps work across reloads, and packs it into links.
import { examples, fromBase64 } from "./embedded";
import type { Model, Step } from "./protocol";

export const tabs = { model: "Model", claims: "Claims", transcript: "Transcript", states: "States", hand: "By hand" };
export type Tab = keyof typeof tabs;

/** A proof by hand, with the sides of the claim that it set out from. */
export interface Attempt { starts: [string, string]; steps: [Step[], Step[]] }
export interface Work { model: Model; tab: Tab; claim: string; attempts: Attempt[] }

const mostDrafts = 12;
const longestLink = 4 << 20;

export const fresh = ({ path, text }: Model): Work => ({ model: { path, text }, tab: "claims", claim: "", attempts: [] });

const isModel = (model?: Partial<Model>): model is Model => typeof model?.path === "string" && typeof model.text === "string";

// A browser may refuse storage altogether, or have no room left.
function read<T>(storage: "localStorage" | "sessionStorage", key: string): T | undefined {
  try {
    return JSON.parse(window[storage].getItem(`aptc.${key}`) ?? "") ?? undefined;
  } catch {
    return undefined;
  }
}

function write(storage: "localStorage" | "sessionStorage", key: string, value: Work | Work[]): boolean {
  try {
    window[storage].setItem(`aptc.${key}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** Gives this tab's own work, or else the latest of any. */
export function restore(): Work {
  const work = read<Work>("sessionStorage", "work") ?? read<Work>("localStorage", "work");
  return isModel(work?.model) ? work : fresh(examples[0]);
}

export const save = (work: Work) => write("sessionStorage", "work", work) && write("localStorage", "work", work);

/** The work that was open when something else took its place, the latest first. */
export const drafts = () => read<Work[]>("localStorage", "drafts") ?? [];

export function shelve(work: Work) {
  const { text } = work.model;
  if (work.attempts.length > 0 || text.trim() && !examples.some(example => example.text === text)) {
    write("localStorage", "drafts", [work, ...drafts().filter(draft => draft.model.text !== text)].slice(0, mostDrafts));
  }
}

const linkMark = "#model=";

export async function linkTo({ model, claim, tab }: Work): Promise<string> {
  const packed = new Blob([JSON.stringify({ ...model, claim, tab })]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const text = btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join(""));
  return location.href.split("#")[0] + linkMark + text.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Takes the work out of the page's address, if it has some. Throws if that is damaged. */
export async function takeLink(): Promise<Work | undefined> {
  const { hash, href } = location;
  if (!hash.startsWith(linkMark)) return undefined;
  history.replaceState(null, "", href.split("#")[0]); // or a reload would undo what is typed next
  let size = 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, next) {
      size += chunk.length;
      size > longestLink ? next.error() : next.enqueue(chunk);
    },
  });
  const bytes = fromBase64(hash.slice(linkMark.length).replaceAll("-", "+").replaceAll("_", "/"));
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(bounded);
  const { claim, tab, path, text }: Partial<Model & Work> = await new Response(unpacked).json();
  const model = { path, text: text?.replace(/\r\n?/g, "\n") };
  if (!isModel(model)) throw new Error("no model");
  return { ...fresh(model), claim: String(claim ?? ""), tab: typeof tab === "string" && Object.hasOwn(tabs, tab) ? tab : "claims" };
}

export function download(name: string, content: BlobPart) {
  const link = document.createElement("a");
  link.download = name;
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
