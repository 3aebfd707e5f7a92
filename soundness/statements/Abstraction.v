(* Generated from axioms/tables by "go generate ./soundness". Do not edit. *)
From Aptc Require Export Functions.

Section Statements.
Context {M : Model} {B : Bodies}.

(* block(H, e) == e if passes(e, H) *)
Definition law_D1 := ∀ (H : event_set) (e : step),
  fn.passes e H →
  Under (block H) e == e.

(* block(H, e) == delta if not passes(e, H) *)
Definition law_D2 := ∀ (H : event_set) (e : step),
  fn.not_passes e H →
  Under (block H) e == Delta.

(* block(H, delta) == delta *)
Definition law_D3 := ∀ (H : event_set),
  Under (block H) Delta == Delta.

(* block(H, x + y) == block(H, x) + block(H, y) *)
Definition law_D4 := ∀ (H : event_set) (x : term) (y : term),
  Under (block H) (Choice x y) == Choice (Under (block H) x) (Under (block H) y).

(* block(H, x . y) == block(H, x) . block(H, y) *)
Definition law_D5 := ∀ (H : event_set) (x : term) (y : term),
  Under (block H) (Seq x y) == Seq (Under (block H) x) (Under (block H) y).

(* block(H, e1 || e2) == block(H, e1) || block(H, e2) if real(e1) and real(e2) and not race(e1, e2) *)
Definition law_D6 := ∀ (H : event_set) (e1 : step) (e2 : step),
  fn.real e1 →
  fn.real e2 →
  fn.not_race e1 e2 →
  Under (block H) (Par e1 e2) == Par (Under (block H) e1) (Under (block H) e2).

(* e . tau = e *)
Definition law_B1 := ∀ (e : step),
  Seq e tau =b e.

(* e . (tau . (x + y) + x) = e . (x + y) *)
Definition law_B2 := ∀ (e : step) (x : term) (y : term),
  Seq e (Choice (Seq tau (Choice x y)) x) =b Seq e (Choice x y).

(* x || tau == x if not ends(x) *)
Definition law_B3 := ∀ (x : term),
  fn.not_ends x →
  Par x tau == x.

(* hide(I, e) == e if not meets(e, I) *)
Definition law_TI1 := ∀ (I : event_set) (e : step),
  fn.not_meets e I →
  Under (hide I) e == e.

(* hide(I, e) == without(e, I) if meets(e, I) *)
Definition law_TI2 := ∀ (I : event_set) (e : step),
  fn.meets e I →
  Under (hide I) e == fn.without e I.

(* hide(I, delta) == delta *)
Definition law_TI3 := ∀ (I : event_set),
  Under (hide I) Delta == Delta.

(* hide(I, x + y) == hide(I, x) + hide(I, y) *)
Definition law_TI4 := ∀ (I : event_set) (x : term) (y : term),
  Under (hide I) (Choice x y) == Choice (Under (hide I) x) (Under (hide I) y).

(* hide(I, x . y) == hide(I, x) . hide(I, y) *)
Definition law_TI5 := ∀ (I : event_set) (x : term) (y : term),
  Under (hide I) (Seq x y) == Seq (Under (hide I) x) (Under (hide I) y).

(* hide(I, e1 || e2) == hide(I, e1) || hide(I, e2) if real(e1) and real(e2) and not race(e1, e2) *)
Definition law_TI6 := ∀ (I : event_set) (e1 : step) (e2 : step),
  fn.real e1 →
  fn.real e2 →
  fn.not_race e1 e2 →
  Under (hide I) (Par e1 e2) == Par (Under (hide I) e1) (Under (hide I) e2).

(* block(H, eps) == eps *)
Definition law_D7 := ∀ (H : event_set),
  Under (block H) Eps == Eps.

(* hide(I, eps) == eps *)
Definition law_TI7 := ∀ (I : event_set),
  Under (hide I) Eps == Eps.

(* block(H, block(K, x)) == block(union(H, K), x) *)
Definition law_D8 := ∀ (H : event_set) (K : event_set) (x : term),
  Under (block H) (Under (block K) x) == Under (block (fn.union H K)) x.

(* hide(I, hide(K, x)) == hide(union(I, K), x) *)
Definition law_TI8 := ∀ (I : event_set) (K : event_set) (x : term),
  Under (hide I) (Under (hide K) x) == Under (hide (fn.union I K)) x.

(* block(H, hide(I, block(H, x))) == hide(I, block(H, x)) *)
Definition law_D9 := ∀ (H : event_set) (I : event_set) (x : term),
  Under (block H) (Under (hide I) (Under (block H) x)) == Under (hide I) (Under (block H) x).

(* block(H, x & y) == block(H, block(K, x) & y) if subset(K, H) and private(K, x, y) *)
Definition law_AL1 := ∀ (H : event_set) (x : term) (y : term) (K : event_set),
  fn.subset K H →
  fn.private K x y →
  Under (block H) (Merge x y) == Under (block H) (Merge (Under (block K) x) y).

(* hide(I, x & y) == hide(I, hide(K, x) & y) if subset(K, I) and private(K, x, y) *)
Definition law_AL2 := ∀ (I : event_set) (x : term) (y : term) (K : event_set),
  fn.subset K I →
  fn.private K x y →
  Under (hide I) (Merge x y) == Under (hide I) (Merge (Under (hide K) x) y).

(* hide(I, block(H, x & y)) == hide(I, block(H, hide(K, x) & y)) if subset(K, I) and disjoint(K, H) and private(K, x, y) *)
Definition law_AL3 := ∀ (I : event_set) (H : event_set) (x : term) (y : term) (K : event_set),
  fn.subset K I →
  fn.disjoint K H →
  fn.private K x y →
  Under (hide I) (Under (block H) (Merge x y)) == Under (hide I) (Under (block H) (Merge (Under (hide K) x) y)).

(* block(H, hide(I, x)) == hide(I, block(H, x)) if disjoint(H, I) *)
Definition law_AL4 := ∀ (H : event_set) (I : event_set) (x : term),
  fn.disjoint H I →
  Under (block H) (Under (hide I) x) == Under (hide I) (Under (block H) x).

End Statements.
