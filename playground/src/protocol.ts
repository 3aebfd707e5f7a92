// What the page asks of the prover, and what it is told. Package internal/api is the other end.

export interface Model { path: string; text: string }

/** An error or a warning. Its line is 0 unless it has a place in the editor, and its column counts from 0. */
export interface Problem { line: number; column: number; message: string }

export interface Claim { name: string; kind: "prove" | "refute" | "derive"; line: number; question: boolean; variables: string[] }
export interface Verdict { verdict: "proved" | "refuted" | "unknown"; wrong: boolean; detail: string; hints?: string[]; faults?: Problem[] }

export type Format = "html" | "latex" | "certificate";
export type Detail = "fitting" | "outline" | "steps" | "full";

export interface Setting { defines: Record<string, number>; actions: string }
/** A transition. One without a target is termination. */
export interface Move { step: string; hidden?: string; guard?: string; to?: string }
/** What one side can do where the runs of a witness end. */
export interface Moral { kind: "step" | "termination" | "deadlock" | "livelock" | "divergence"; side: Side; only?: { step: string; data?: string } }
export interface Scene extends Setting { terms: string[]; paths?: Move[][]; point?: Moral }
export interface Stop { key: string; term: string; options: (Move & { term?: string })[] }

export type Reduction = "" | "==" | "=";
export interface State { keys: string[]; term?: string; ends: boolean; cut: boolean }
export interface Edge extends Omit<Move, "to"> { from: number; to: number }
export interface Picture { states: State[]; edges: Edge[] }

export interface Point { x: number; y: number }
/** The transitions between two states, with their label's centre. */
export interface Arrow extends Point { from: number; to: number; edges: Edge[]; lines: string[]; width: number; points: Point[] }
export interface Drawing { width: number; height: number; states: (State & Point)[]; arrows: Arrow[] }

export type Side = 0 | 1;
export interface Step { sign: string; cites: string[]; term: string }
export interface Proof { steps: [Step[], Step[]]; lemmas: string[] }
/** Some text of a term, or a subterm with its parts. */
export interface Piece { text?: string; subterm?: number; parts?: Piece[] }
export interface Desk { sign: string; starts: [string, string]; ends: [Piece, Piece]; finished: boolean; text: string }
export interface Offer extends Step { statement: string; backward: boolean; repeated: boolean; part: string }

interface OfClaim { model: Model; claim: string }
export interface Process { model: Model; setting: Setting; term: string }

interface Operations {
  check: [{ model: Model }, { claims: Claim[]; warnings: Problem[] }];
  prove: [OfClaim, Verdict];
  /** Gives the file in base 64. */
  evidence: [OfClaim & { format: Format; detail: Detail }, string];
  stage: [OfClaim, Scene];
  replay: [OfClaim, Scene];
  walk: [Process & { path: Move[] }, Stop];
  /** The prover gives a Picture, which the worker lays out. */
  picture: [Process & { reduce: Reduction; most: number }, Drawing];
  hand: [OfClaim & { proof: Proof }, Desk];
  offers: [OfClaim & { proof: Proof; side: Side; subterm: number }, Offer[]];
}

export type Op = keyof Operations;
export type Request<O extends Op> = { op: O } & Operations[O][0];
export type Value<O extends Op> = Operations[O][1];
export interface Answer<V> { value?: V; problems?: Problem[] }

/** A worker is first sent the compiled prover, and then one request at a time. */
export type ToWorker = WebAssembly.Module | Request<Op>;
export type FromWorker = { progress: string } | { answer: Answer<Value<Op>> } | { crash: string };
