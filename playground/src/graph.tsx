// Draws a state graph, with the way that the simulator has come.
import { useEffect, useId, useRef, useState } from "preact/hooks";
import { isSilent, labelOf, lineHeight, radius } from "./marks";
import type { Drawing, Move, Point } from "./protocol";

/** A curve that leaves the first point, is drawn towards each bend, and ends in the last. */
function curve(points: Point[]): string {
  return points.map((p, i) => {
    const next = points[i + 1];
    if (i === 0) return `M${p.x} ${p.y}`;
    if (!next) return points.length === 2 ? `L${p.x} ${p.y}` : "";
    const end = i + 2 === points.length ? next : { x: (p.x + next.x) / 2, y: (p.y + next.y) / 2 };
    return `Q${p.x} ${p.y} ${end.x} ${end.y}`;
  }).join("");
}

interface Props {
  drawing: Drawing;
  path: Move[];
  options: Move[];
  onMove(move: Move): void;
}

export function Graph({ drawing: { width, height, states, arrows }, path, options, onMove }: Props) {
  const id = useId(), frame = useRef<HTMLDivElement>(null);
  const [zoom, setZoom] = useState(1);
  const stateOf = (move: Move) => states.findIndex(state => state.keys.includes(move.to ?? ""));
  const visits = [0, ...path.map(stateOf)], here = visits.at(-1) ?? 0;
  const taken = new Set(path.map((_, i) => `${visits[i]} ${visits[i + 1]}`));
  const start = states[0], current = states[here];

  useEffect(() => {
    const box = frame.current, svg = box?.firstElementChild;
    if (!box || !svg || !current) return;
    const scale = svg.clientWidth / width;
    box.scrollTo({ left: current.x * scale - box.clientWidth / 2, top: current.y * scale - box.clientHeight / 2 });
  }, [current, width, zoom]);

  // The drawing fits its frame, unless its labels would then be too small to read.
  const fitting = `clamp(${0.72 * width}px, min(100cqw, ${99 * width / height}cqh), ${1.15 * width}px)`;
  const tip = (name: string) =>
    <marker id={`${id}-${name}`} class={name} viewBox="0 0 10 10" refX="9" refY="5" markerWidth="8" markerHeight="8" markerUnits="userSpaceOnUse" orient="auto">
      <path d="M0 .5L10 5L0 9.5z" />
    </marker>;
  return (
    <div class="graph">
      <div class="frame" ref={frame}>
        <svg viewBox={`0 0 ${width} ${height}`} role="img" style={{ width: `calc(${zoom} * ${fitting})` }}>
          <title>{`A graph of ${states.length} states`}</title>
          <defs>{tip("plain")}{tip("taken")}</defs>
          {start && <path class="arrow" d={`M${start.x} ${start.y - radius - 16}v16`} marker-end={`url(#${id}-plain)`} />}
          {arrows.map(arrow => {
            const kind = taken.has(`${arrow.from} ${arrow.to}`) ? "taken" : "plain";
            return <path class={`arrow ${kind}${arrow.edges.every(isSilent) ? " silent" : ""}`} d={curve(arrow.points)} marker-end={`url(#${id}-${kind})`} />;
          })}
          {arrows.map(arrow =>
            <g class={arrow.edges.every(isSilent) ? "label silent" : "label"} transform={`translate(${arrow.x} ${arrow.y - arrow.lines.length * lineHeight / 2})`}>
              <title>{arrow.edges.map(labelOf).join("\n")}</title>
              <rect x={-arrow.width / 2} width={arrow.width} height={arrow.lines.length * lineHeight} rx="3" />
              {arrow.lines.map((line, i) => <text y={(i + 0.5) * lineHeight}>{line}</text>)}
            </g>)}
          {states.map((state, i) => {
            const move = options.find(option => stateOf(option) === i);
            const classes = ["state", i === here && "here", visits.includes(i) && "visited", move && "next", state.cut && "cut"];
            return (
              // biome-ignore lint/a11y/noStaticElementInteractions: the list of steps does the same by keyboard
              <g class={classes.filter(Boolean).join(" ")} transform={`translate(${state.x} ${state.y})`} onClick={() => move && onMove(move)}>
                <title>{state.term ?? `stands for ${state.keys.length} of the states`}</title>
                <circle r={radius} />
                {state.ends && <circle r={radius - 3} />}
                <text>{i}</text>
              </g>
            );
          })}
        </svg>
      </div>
      <div class="zoom">
        <button type="button" aria-label="Zoom out" disabled={zoom < 0.1} onClick={() => setZoom(zoom / 1.4)}>−</button>
        <button type="button" aria-label="Zoom in" disabled={zoom > 3} onClick={() => setZoom(zoom * 1.4)}>+</button>
      </div>
    </div>
  );
}
