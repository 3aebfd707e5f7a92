(** What the kernel's rules state. Unlike the statements of the laws, these are written by hand, from
    proofs/kernel. A theorem there with variables, parameters and conditions stands for all its
    closed instances here. *)
From Aptc Require Export Functions.

Inductive strength := Strong | Branching.

Section Rules.
Context {M : Model} {B : Bodies}.

(** * Equational logic *)

Definition equal (r : strength) : relation term := match r with Strong => strong | Branching => rooted end.

Definition rule_Equivalence := Equivalence strong ∧ Equivalence rooted ∧ ∀ p q, p == q → p =b q.

(** In lockstep, only "==" may be used beneath a parallel operator. *)
Definition beneath_parallel (r : strength) := r = Strong ∨ theory ≠ Lockstep.

Inductive unary := under (w : wrapper) | run (s : state) | first (F : sieve) | moves | ending.
Definition around (u : unary) : term → term :=
  match u with under w => Under w | run s => Run s | first F => First F | moves => Moves | ending => Ends end.

(** No rule replaces the operand of Theta or Scope, or the right one of Unless. *)
Definition rule_Congruence := ∀ r,
  (∀ p q p' q', equal r p q → equal r p' q' →
     equal r (Choice p p') (Choice q q') ∧ equal r (Seq p p') (Seq q q') ∧
     ∀ o, beneath_parallel r → equal r (Parallel o p p') (Parallel o q q')) ∧
  (∀ p q, equal r p q →
     (∀ u, equal r (around u p) (around u q)) ∧ equal r (New p) (New q) ∧
     ∀ z, fn.legible z → equal r (Unless p z) (Unless q z)) ∧
  (∀ holds p q, (holds = true → equal r p q) → equal r (Seq (fn.constant holds) p) (Seq (fn.constant holds) q)) ∧
  (∀ D f g, (∀ v, member D v = true → equal r (f v) (g v)) → equal r (Sum D f) (Sum D g)) ∧
  (∀ o N f g, beneath_parallel r → (∀ v, (N.1 ≤ v ≤ N.2)%Z → equal r (f v) (g v)) → equal r (Range o N f) (Range o N g)).

Fixpoint summands (t : term) : list term :=
  match t with Delta => [] | Choice p q => summands p ++ summands q | _ => [t] end.

Definition rule_Rearrangement := ∀ p q, (∀ t, t ∈ summands p ↔ t ∈ summands q) → p == q.

(** * Linear recursion *)

Definition rule_RDP := ∀ n, Name n == body n.

(** A guard, and then termination, or a step and an unknown, or a step and a constant. *)
Inductive summand (I : Type) := Stop (phi : test) | Go (phi : test) (a : step) (next : I + term).
Global Arguments Stop {I}.
Global Arguments Go {I}.

Definition linear {I} (x : I → term) (l : list (summand I)) : term :=
  choices ((λ m, match m with
                 | Stop phi => Guard phi
                 | Go phi a next => Seq phi (Seq a (match next with inl j => x j | inr p => p end))
                 end) <$> l).

Definition solves {I} r (system : I → list (summand I)) (x : I → term) := ∀ i, equal r (x i) (linear x (system i)).

(** In a finite system, the second premise says that there is no cycle of tau steps. *)
Definition rule_RSP := ∀ r I (system : I → list (summand I)) x y,
  (r = Branching → wf (λ j i, ∃ phi, Go phi tau (inl j) ∈ system i)) →
  solves r system x → solves r system y → ∀ i, equal r (x i) (y i).

Definition rule_CFAR := ∀ I (x : I → term) (inner : I → list (test * I)) (exits : I → list term) all,
  (∀ i, x i == Choice (choices ((λ m : test * I, Seq m.1 (Seq tau (x m.2))) <$> inner i)) (choices (exits i))) →
  (∀ i j, rtc (λ i j, ∃ phi, (phi, j) ∈ inner i ∧ fn.always phi) i j) →
  (∀ t, t ∈ all ↔ ∃ i, t ∈ exits i) →
  ∀ i, Seq tau (x i) =b Seq tau (choices all).

(** * RSP with data
    I has an unknown for each value of the parameters that meets the invariant. A range is written
    out, and what a false condition cuts off is Delta. *)

Inductive context (I : Type) :=
| Closed (p : term) | Unknown (i : I)
| Either (C1 C2 : context I) | Any (D : sort) (f : value → context I)
| Then (C1 C2 : context I) | After (C1 C2 : context I) (* a sequence; in After, C1 guards C2 *)
| Beside (o : parallel) (C1 C2 : context I) | Within (u : unary) (C : context I).
Global Arguments Closed {I}. Global Arguments Unknown {I}. Global Arguments Either {I}. Global Arguments Any {I}.
Global Arguments Then {I}. Global Arguments After {I}. Global Arguments Beside {I}. Global Arguments Within {I}.

Fixpoint fill {I} (x : I → term) (C : context I) : term :=
  match C with
  | Closed p => p
  | Unknown i => x i
  | Either C1 C2 => Choice (fill x C1) (fill x C2)
  | Any D f => Sum D (λ v, fill x (f v))
  | Then C1 C2 | After C1 C2 => Seq (fill x C1) (fill x C2)
  | Beside o C1 C2 => Parallel o (fill x C1) (fill x C2)
  | Within u C => around u (fill x C)
  end.

(** What guards an unknown: for "==" any step; for "=" a visible step, or beneath most operators nothing. *)
Inductive guarding := AnyStep | VisibleStep | Nothing.
Definition strength_of g := match g with AnyStep => Strong | _ => Branching end.

Definition loud (p : term) := ∀ u, rtc (λ p q, ∃ d, does d p tau q) p u → fn.not_ends u.
Definition guards g (p : term) := match g with AnyStep => fn.not_ends p | VisibleStep => loud p | Nothing => False end.
Definition transparent u := match u with under (block _ | rename _ | allow _ | communicate _) => True | _ => False end.

(** Each unknown of C is guarded, or is among those that may be bare. *)
Fixpoint guarded {I} g (x y : I → term) (bare : I → Prop) (C : context I) : Prop :=
  match C with
  | Closed _ => True
  | Unknown i => bare i
  | Either C1 C2 | Then C1 C2 => guarded g x y bare C1 ∧ guarded g x y bare C2
  | Any _ f => ∀ v, guarded g x y bare (f v)
  | After C1 C2 => (guards g (fill x C1) ∧ guards g (fill y C1)) ∧ guarded g x y bare C1 ∧ guarded g x y (λ _, True) C2
  | Beside o C1 C2 =>
      (beneath_parallel (strength_of g) ∧ (g = VisibleStep → o = merge)) ∧ guarded g x y bare C1 ∧ guarded g x y bare C2
  | Within u C => (g = VisibleStep → transparent u) ∧ guarded g x y bare C
  end.

Definition rule_RSP_with_data := ∀ g I (spec : I → context I) (lower : relation I) x y,
  wf lower → (∀ i, guarded g x y (λ j, lower j i) (spec i)) →
  (∀ i, equal (strength_of g) (x i) (fill x (spec i))) → (∀ i, equal (strength_of g) (y i) (fill y (spec i))) →
  ∀ i, equal (strength_of g) (x i) (y i).

(** * Expansion *)

(** The summands of a sum without guards: termination, or a step and what follows it. *)
Definition menu := option (step * term) → Prop.

Definition sum_of (l : list (option (step * term))) : term :=
  choices ((λ m, match m with None => Eps | Some (a, p) => Seq (Step a) p end) <$> l).

Inductive merged (x y : term) (X Y : menu) : menu :=
| merged_end : X None → Y None → merged x y X Y None
| merged_left a p : theory ≠ Lockstep → X (Some (a, p)) → merged x y X Y (Some (a, Merge p y))
| merged_right b q : theory ≠ Lockstep → Y (Some (b, q)) → merged x y X Y (Some (b, Merge x q))
| merged_left_outlives a p : theory = Lockstep → X (Some (a, p)) → Y None → merged x y X Y (Some (a, p))
| merged_right_outlives b q : theory = Lockstep → X None → Y (Some (b, q)) → merged x y X Y (Some (b, q))
| merged_both talked a p b q c : X (Some (a, p)) → Y (Some (b, q)) → combined talked a b c →
    talked = true ∨ theory ≠ Interleaving → merged x y X Y (Some (c, Merge p q)).

Inductive layer := wrap (w : wrapper) | sift (F : sieve).
Definition layered (l : layer) := match l with wrap w => Under w | sift F => First F end.

Definition passed (l : layer) (S : menu) : menu := λ m,
  match m, l with
  | None, _ => S None
  | Some (b, q), wrap w => ∃ a p, S (Some (a, p)) ∧ through w a = Some b ∧ q = Under w p
  | Some (a, _), sift F => S m ∧ meets a (stopped F) = false
  end.

(** Directly under @first, a premise may be about the side x pruned as in F22. The layers go from the inside out. *)
Definition pruned (layers : list layer) (x y x' : term) :=
  x' = x ∨ ∃ F F' rest, layers = sift F :: rest ∧ fn.unpaired_is F y F' ∧ x' = First F' x.

Definition yields (layers : list layer) (core : term) (S : menu) := ∀ l : list _,
  (∀ m, m ∈ l ↔ foldl (flip passed) S layers m) → foldl (flip layered) core layers == sum_of l.

Definition rule_Expansion := ∀ layers x X,
  (x == sum_of X → yields layers x (.∈ X)) ∧
  ∀ x' y y' Y, fn.no_races → pruned layers x y x' → pruned layers y x y' → x' == sum_of X → y' == sum_of Y →
    yields layers (Merge x y) (merged x y (.∈ X) (.∈ Y)).

End Rules.
