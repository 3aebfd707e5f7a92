(* Generated from axioms/tables by "go generate ./soundness". Do not edit. *)
From Aptc Require Export Functions.

Section Statements.
Context {M : Model} {B : Bodies}.

(* x + y == y + x *)
Definition law_A1 := ∀ (x : term) (y : term),
  Choice x y == Choice y x.

(* (x + y) + z == x + (y + z) *)
Definition law_A2 := ∀ (x : term) (y : term) (z : term),
  Choice (Choice x y) z == Choice x (Choice y z).

(* x + x == x *)
Definition law_A3 := ∀ (x : term),
  Choice x x == x.

(* (x + y) . z == x . z + y . z *)
Definition law_A4 := ∀ (x : term) (y : term) (z : term),
  Seq (Choice x y) z == Choice (Seq x z) (Seq y z).

(* (x . y) . z == x . (y . z) *)
Definition law_A5 := ∀ (x : term) (y : term) (z : term),
  Seq (Seq x y) z == Seq x (Seq y z).

(* x + delta == x *)
Definition law_A6 := ∀ (x : term),
  Choice x Delta == x.

(* delta . x == delta *)
Definition law_A7 := ∀ (x : term),
  Seq Delta x == Delta.

(* eps . x == x *)
Definition law_A8 := ∀ (x : term),
  Seq Eps x == x.

(* x . eps == x *)
Definition law_A9 := ∀ (x : term),
  Seq x Eps == x.

End Statements.
