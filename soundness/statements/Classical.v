(* Generated from axioms/tables by "go generate ./soundness". Do not edit. *)
From Aptc Require Export Functions.

Section Statements.
Context {M : Model} {B : Bodies}.

(* x . tau = x if solid(x) *)
Definition law_B4 := ∀ (x : term),
  fn.solid x →
  Seq x tau =b x.

(* x . (tau . (y + z) + y) = x . (y + z) if solid(x) *)
Definition law_B5 := ∀ (x : term) (y : term) (z : term),
  fn.solid x →
  Seq x (Choice (Seq tau (Choice y z)) y) =b Seq x (Choice y z).

(* x | y == delta if mute(x) *)
Definition law_HS := ∀ (x : term) (y : term),
  fn.mute x →
  Parallel comm x y == Delta.

(* (x ||_ y) ||_ z == x ||_ (y & z) if associative(x, y, z) *)
Definition law_LM6 := ∀ (x : term) (y : term) (z : term),
  fn.associative x y z →
  Parallel left_merge (Parallel left_merge x y) z == Parallel left_merge x (Merge y z).

(* x | (y ||_ z) == (x | y) ||_ z if associative(x, y, z) *)
Definition law_LM7 := ∀ (x : term) (y : term) (z : term),
  fn.associative x y z →
  Parallel comm x (Parallel left_merge y z) == Parallel left_merge (Parallel comm x y) z.

(* x ||_ delta == x . delta *)
Definition law_LM8_async_interleaving := ∀ (x : term),
  theory = Async ∨ theory = Interleaving →
  Parallel left_merge x Delta == Seq x Delta.

(* x ||_ y == x . y if event(x) *)
Definition law_EV1 := ∀ (x : term) (y : term),
  fn.event x →
  Parallel left_merge x y == Seq x y.

(* x . y ||_ z == x . (y & z) if event(x) *)
Definition law_EV2 := ∀ (x : term) (y : term) (z : term),
  fn.event x →
  Parallel left_merge (Seq x y) z == Seq x (Merge y z).

(* x . y | z == (x | z) . y if event(x) and event(z) *)
Definition law_EV3 := ∀ (x : term) (y : term) (z : term),
  fn.event x →
  fn.event z →
  Parallel comm (Seq x y) z == Seq (Parallel comm x z) y.

(* x . y | z . y1 == (x | z) . (y & y1) if event(x) and event(z) *)
Definition law_EV4 := ∀ (x : term) (y : term) (z : term) (y1 : term),
  fn.event x →
  fn.event z →
  Parallel comm (Seq x y) (Seq z y1) == Seq (Parallel comm x z) (Merge y y1).

End Statements.
