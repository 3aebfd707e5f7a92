// What the layout of a graph and its drawing must agree on.
import type { Move } from "./protocol";

export const radius = 12;
export const lineHeight = 14;

export const isSilent = (move: Pick<Move, "step">) => move.step === "tau";

export function labelOf(move: Omit<Move, "to">): string {
  const silent = move.hidden ? `τ (${move.hidden})` : "τ";
  return (move.guard ? `${move.guard} ` : "") + (isSilent(move) ? silent : move.step);
}
