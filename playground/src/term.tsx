// A term in which one picks a subterm, with the pointer or the arrow keys.
import { useState } from "preact/hooks";
import { Coloured } from "./language";
import type { Piece } from "./protocol";

const operands = (piece?: Piece) => piece?.parts?.filter(part => part.subterm) ?? [];

export const textOf = (piece: Piece): string => piece.text ?? piece.parts?.map(textOf).join("") ?? "";

/** The subterm with this number, and then each that holds it. */
export function ancestry(piece: Piece, subterm: number): Piece[] {
  const within = operands(piece).findLast(part => (part.subterm ?? 0) <= subterm);
  return within ? [...ancestry(within, subterm), piece] : [piece];
}

function neighbour(whole: Piece, subterm: number, key: string): Piece | undefined {
  const [here, parent] = ancestry(whole, subterm);
  const last = (piece?: Piece): Piece | undefined => operands(piece).length > 0 ? last(operands(piece).at(-1)) : piece;
  switch (key) {
    case "ArrowUp": return parent ?? here;
    case "ArrowDown": return operands(here)[0] ?? here;
    case "ArrowLeft": return operands(parent).find(part => (part.subterm ?? 0) < subterm) ?? parent ?? here;
    case "ArrowRight": return ancestry(whole, (last(here)?.subterm ?? 0) + 1).find(part => (part.subterm ?? 0) > (last(here)?.subterm ?? 0)) ?? here;
    default: return undefined;
  }
}

interface Props {
  name: string;
  whole: Piece;
  picked?: number;
  onPick(subterm: number): void;
}

export function Term({ name, whole, picked, onPick }: Props) {
  const [pointed, setPointed] = useState<number>();
  const under = ({ target }: Event) => Number((target instanceof Element && target.closest("[data-subterm]")?.getAttribute("data-subterm")) || 1);
  const show = (piece: Piece) => piece.parts
    ? <span data-subterm={piece.subterm} class={piece.subterm === picked ? "picked" : piece.subterm === pointed ? "pointed" : undefined}>{piece.parts.map(show)}</span>
    : <Coloured text={piece.text ?? ""} />;
  return (
    <button type="button" class="term" aria-label={`${name}: ${textOf(whole)}. The arrow keys pick a subterm.`}
      onClick={event => onPick(under(event))}
      onPointerMove={event => setPointed(under(event))}
      onPointerLeave={() => setPointed(undefined)}
      onKeyDown={event => {
        const next = neighbour(whole, picked ?? 1, event.key)?.subterm;
        if (!next) return;
        event.preventDefault();
        onPick(picked ? next : 1);
      }}>
      {show(whole)}
    </button>
  );
}
