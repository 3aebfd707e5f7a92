// Places the states and arrows of a picture.
import { Graph, layout } from "@dagrejs/dagre";
import { labelOf, lineHeight, radius } from "./marks";
import type { Arrow, Drawing, Edge, Picture, Point } from "./protocol";

const characterWidth = 6.7;
const mostLines = 4;
const longestLine = 32;

function linesOf(edges: Edge[]): string[] {
  const lines = edges.map(labelOf).map(line => line.length > longestLine ? `${line.slice(0, longestLine - 1)}…` : line);
  return lines.length > mostLines ? [...lines.slice(0, mostLines - 1), `${lines.length - mostLines + 1} more`] : lines;
}

/** The point on a state's rim that faces another. */
function rim(centre: Point, towards: Point): Point {
  const scale = radius / (Math.hypot(towards.x - centre.x, towards.y - centre.y) || 1);
  return { x: centre.x + (towards.x - centre.x) * scale, y: centre.y + (towards.y - centre.y) * scale };
}

export function layOut({ states, edges }: Picture): Drawing {
  const bundles = new Map<string, { from: number; to: number; edges: Edge[] }>();
  for (const edge of edges) {
    const key = `${edge.from} ${edge.to}`;
    bundles.set(key, { from: edge.from, to: edge.to, edges: [...bundles.get(key)?.edges ?? [], edge] });
  }
  const graph = new Graph().setGraph({ nodesep: 28, edgesep: 14, ranksep: 32, marginx: 16, marginy: 22 });
  for (const i of states.keys()) graph.setNode(String(i), { width: 2 * radius, height: 2 * radius });
  const sized = [...bundles.values()].map(bundle => {
    const lines = linesOf(bundle.edges);
    const size = { width: characterWidth * Math.max(...lines.map(line => line.length)), height: lineHeight * lines.length };
    const loop = bundle.from === bundle.to ? 2 * radius : 0;
    graph.setEdge(String(bundle.from), String(bundle.to), { ...size, width: size.width + loop, labelpos: "c" });
    return { ...bundle, lines, width: size.width };
  });
  layout(graph);

  const centre = (state: number): Point => {
    const { x, y } = graph.node(String(state));
    return { x, y };
  };
  const arrows = sized.map((bundle): Arrow => {
    const from = centre(bundle.from), to = centre(bundle.to);
    if (bundle.from === bundle.to) {
      const above = { x: from.x + 2.7 * radius, y: from.y - 1.4 * radius }, below = { x: above.x, y: from.y + 1.4 * radius };
      return { ...bundle, x: above.x + 1 + bundle.width / 2, y: from.y, points: [rim(from, above), above, below, rim(from, below)] };
    }
    const placed: Point & { points: Point[] } = graph.edge(String(bundle.from), String(bundle.to));
    const bends = placed.points.slice(1, -1);
    return { ...bundle, x: placed.x, y: placed.y, points: [rim(from, bends[0] ?? to), ...bends, rim(to, bends.at(-1) ?? from)] };
  });
  const { width = 0, height = 0 } = graph.graph();
  return { width, height, states: states.map((state, i) => ({ ...state, ...centre(i) })), arrows };
}
