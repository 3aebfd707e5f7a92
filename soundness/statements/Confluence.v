(* Generated from axioms/tables by "go generate ./soundness". Do not edit. *)
From Aptc Require Export Functions.

Section Statements.
Context {M : Model} {B : Bodies}.

(* tau . x = hastened(x, t) *)
Definition law_CF1_async_interleaving := ∀ (x : term) (t : value) (hastened1 : _),
  theory = Async ∨ theory = Interleaving →
  fn.hastened_is x t hastened1 →
  Seq tau x =b hastened1.

(* run(S, x) == run(S, settled(S, x)) *)
Definition law_RN8 := ∀ (S : state) (x : term) (settled1 : _),
  fn.settled_is S x settled1 →
  Run S x == Run S settled1.

(* @merge(N, x) == divided(N, t, x) *)
Definition law_MA6 := ∀ (N : Z * Z) (iN : Z) (x : Z → term) (t : Z → Z) (divided1 : Z → _),
  (∀ iN, fn.divided_is N iN (λ iN, t iN) (λ iN, x iN) (divided1 iN)) →
  Range merge N (λ iN, x iN) == divided1 iN.

(* @merge(N, x) == @merge(indexed(N, x), reindexed(N, x)) *)
Definition law_MA7 := ∀ (N : Z * Z) (iN : Z) (x : Z → term),
  Range merge N (λ iN, x iN) == Range merge (fn.indexed N iN (λ iN, x iN)) (λ iN, fn.reindexed N iN (λ iN, x iN)).

(* @par(N, x) == @par(indexed(N, x), reindexed(N, x)) *)
Definition law_MA8 := ∀ (N : Z * Z) (iN : Z) (x : Z → term),
  Range par N (λ iN, x iN) == Range par (fn.indexed N iN (λ iN, x iN)) (λ iN, fn.reindexed N iN (λ iN, x iN)).

(* @merge(N, x) == none(N) + singly(N, x) *)
Definition law_MA9_interleaving := ∀ (N : Z * Z) (iN : Z) (x : Z → term) (singly1 : Z → _),
  theory = Interleaving →
  (∀ iN, fn.singly_is N iN (λ iN, x iN) (singly1 iN)) →
  Range merge N (λ iN, x iN) == Choice (fn.none N iN) (singly1 iN).

(* @first(F, @merge(N, x)) == none(N) if halts(F, x) *)
Definition law_F26 := ∀ (N : Z * Z) (iN : Z) (F : Z → sieve) (x : Z → term),
  fn.halts_throughout (λ iN, F iN) (λ iN, x iN) →
  First (F iN) (Range merge N (λ iN, x iN)) == fn.none N iN.

(* @first(F, @par(N, x)) == none(N) if halts(F, x) *)
Definition law_F27 := ∀ (N : Z * Z) (iN : Z) (F : Z → sieve) (x : Z → term),
  fn.halts_throughout (λ iN, F iN) (λ iN, x iN) →
  First (F iN) (Range par N (λ iN, x iN)) == fn.none N iN.

End Statements.
