(* Generated from axioms/tables by "go generate ./soundness". Do not edit. *)
From Aptc Require Export Functions.

Section Statements.
Context {M : Model} {B : Bodies}.

(* @scope(new(x) . y) == x & @scope(y) *)
Definition law_PC1 := ∀ (x : term) (y : term),
  Scope (Seq (New x) y) == Merge x (Scope y).

(* new(x) & y == x & y *)
Definition law_PC2 := ∀ (x : term) (y : term),
  Merge (New x) y == Merge x y.

(* x & new(y) == x & y *)
Definition law_PC3 := ∀ (x : term) (y : term),
  Merge x (New y) == Merge x y.

(* @scope(x) == x if not creates(x) *)
Definition law_PC4 := ∀ (x : term),
  fn.not_creates x →
  Scope x == x.

(* @scope(x + y) == @scope(x) + @scope(y) *)
Definition law_PC5 := ∀ (x : term) (y : term),
  Scope (Choice x y) == Choice (Scope x) (Scope y).

(* @scope(x . y) == x . @scope(y) if not creates(x) *)
Definition law_PC6 := ∀ (x : term) (y : term),
  fn.not_creates x →
  Scope (Seq x y) == Seq x (Scope y).

(* @scope((x . y) . z) == @scope(x . (y . z)) *)
Definition law_PC7 := ∀ (x : term) (y : term) (z : term),
  Scope (Seq (Seq x y) z) == Scope (Seq x (Seq y z)).

(* @scope((x + y) . z) == @scope(x . z) + @scope(y . z) *)
Definition law_PC8 := ∀ (x : term) (y : term) (z : term),
  Scope (Seq (Choice x y) z) == Choice (Scope (Seq x z)) (Scope (Seq y z)).

(* @scope(x . y) == created(x) & @scope(y) *)
Definition law_PC9 := ∀ (x : term) (y : term) (created1 : _),
  fn.created_is x created1 →
  Scope (Seq x y) == Merge created1 (Scope y).

(* @scope(x) == created(x) *)
Definition law_PC10 := ∀ (x : term) (created1 : _),
  fn.created_is x created1 →
  Scope x == created1.

(* new(x) == x *)
Definition law_PC11 := ∀ (x : term),
  New x == x.

(* run(S, delta) == delta *)
Definition law_RN1 := ∀ (S : state),
  Run S Delta == Delta.

(* run(S, eps) == eps *)
Definition law_RN2 := ∀ (S : state),
  Run S Eps == Eps.

(* run(S, x + y) == run(S, x) + run(S, y) *)
Definition law_RN3 := ∀ (S : state) (x : term) (y : term),
  Run S (Choice x y) == Choice (Run S x) (Run S y).

(* run(S, e) == sum S1: after(S, e) . e *)
Definition law_RN4 := ∀ (S : state) (e : step),
  Run S e == choices ((λ S1, e : term) <$> fn.after S e).

(* run(S, e . x) == sum S1: after(S, e) . (e . run(S1, x)) *)
Definition law_RN5 := ∀ (S : state) (e : step) (x : term),
  Run S (Seq e x) == choices ((λ S1, Seq e (Run S1 x) : term) <$> fn.after S e).

(* run(S, {phi}) == value(S, {phi}) *)
Definition law_RN6 := ∀ (S : state) (phi : test),
  Run S phi == fn.value S phi.

(* run(S, {phi} . x) == value(S, {phi}) . run(S, x) *)
Definition law_RN7 := ∀ (S : state) (phi : test) (x : term),
  Run S (Seq phi x) == Seq (fn.value S phi) (Run S x).

End Statements.
