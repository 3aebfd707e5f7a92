(* Generated from axioms/tables by "go generate ./soundness". Do not edit. *)
From Aptc Require Export Functions.

Section Statements.
Context {M : Model} {B : Bodies}.

(* comm(C, e) == communicated(C, e) *)
Definition law_CO1 := ∀ (C : grouping) (e : step),
  Under (communicate C) e == fn.communicated C e.

(* comm(C, delta) == delta *)
Definition law_CO2 := ∀ (C : grouping),
  Under (communicate C) Delta == Delta.

(* comm(C, eps) == eps *)
Definition law_CO3 := ∀ (C : grouping),
  Under (communicate C) Eps == Eps.

(* comm(C, x + y) == comm(C, x) + comm(C, y) *)
Definition law_CO4 := ∀ (C : grouping) (x : term) (y : term),
  Under (communicate C) (Choice x y) == Choice (Under (communicate C) x) (Under (communicate C) y).

(* comm(C, x . y) == comm(C, x) . comm(C, y) *)
Definition law_CO5 := ∀ (C : grouping) (x : term) (y : term),
  Under (communicate C) (Seq x y) == Seq (Under (communicate C) x) (Under (communicate C) y).

(* comm(C, {phi}) == {phi} *)
Definition law_CO6 := ∀ (C : grouping) (phi : test),
  Under (communicate C) phi == phi.

(* comm(C, comm(C, x)) == comm(C, x) if unchained(C) *)
Definition law_CO7 := ∀ (C : grouping) (x : term),
  fn.unchained C →
  Under (communicate C) (Under (communicate C) x) == Under (communicate C) x.

(* @first(F, comm(C, x)) == @first(F, comm(C, @first(uncommunicated(F, C), x))) *)
Definition law_F28 := ∀ (F : sieve) (C : grouping) (x : term) (uncommunicated1 : _),
  fn.uncommunicated_is F C uncommunicated1 →
  First F (Under (communicate C) x) == First F (Under (communicate C) (First uncommunicated1 x)).

End Statements.
