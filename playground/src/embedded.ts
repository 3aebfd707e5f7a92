// What the build has put in the page.
import type { Model } from "./protocol";

export const parsed = new Promise(done => addEventListener("DOMContentLoaded", done));

/** Only the examples may be asked for before the page is parsed. */
export function embedded<T>(id: "examples" | "worker" | "licences" | "prover"): T {
  return JSON.parse(document.getElementById(id)?.textContent ?? "");
}

export interface Example extends Model { summary: string }
export const examples = embedded<[Example, ...Example[]]>("examples");

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const characters = atob(text), bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return bytes;
}
