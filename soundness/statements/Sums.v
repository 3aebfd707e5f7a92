(* Generated from axioms/tables by "go generate ./soundness". Do not edit. *)
From Aptc Require Export Functions.

Section Statements.
Context {M : Model} {B : Bodies}.

(* sum i . x == inhabited(i) . x if not free(i, x) *)
Definition law_SUM1 := ∀ (Di : sort) (i : value) (x : value → term) (inhabited1 : value → _),
  (∀ i, fn.not_free Di i (λ i, x i)) →
  (∀ i, fn.inhabited_is Di i (inhabited1 i)) →
  Sum Di (λ i, x i) == Seq (inhabited1 i) (x i).

(* sum i . x == sum i . x + instance(i, t, x) *)
Definition law_SUM2 := ∀ (Di : sort) (i : value) (x : value → term) (t : value → value),
  Sum Di (λ i, x i) == Choice (Sum Di (λ i, x i)) (fn.instance Di i (λ i, t i) (λ i, x i)).

(* sum i . (x + y) == sum i . x + sum i . y *)
Definition law_SUM3 := ∀ (Di : sort) (i : value) (x : value → term) (y : value → term),
  Sum Di (λ i, Choice (x i) (y i)) == Choice (Sum Di (λ i, x i)) (Sum Di (λ i, y i)).

(* sum i . x == sum j . rebound(i, j, x) *)
Definition law_SUM4 := ∀ (Di : sort) (i : value) (Dj : sort) (j : value) (x : value → value → term) (rebound1 : value → value → _),
  (∀ i j, fn.rebound_is Di i Dj j (λ i j, x i j) (rebound1 i j)) →
  Sum Di (λ i, x i j) == Sum Dj (λ j, rebound1 i j).

(* sum i . {phi} . x == instance(i, t, x) if fixes(i, t, {phi}) *)
Definition law_SUM5 := ∀ (Di : sort) (i : value) (phi : value → test) (x : value → term) (t : value → value),
  (∀ i, fn.fixes Di i (λ i, t i) (λ i, phi i)) →
  Sum Di (λ i, Seq (phi i) (x i)) == fn.instance Di i (λ i, t i) (λ i, x i).

(* sum i . x == instances(i, x) *)
Definition law_SUM6 := ∀ (Di : sort) (i : value) (x : value → term) (instances1 : value → _),
  (∀ i, fn.instances_is Di i (λ i, x i) (instances1 i)) →
  Sum Di (λ i, x i) == instances1 i.

(* sum i . sum j . x == sum j . sum i . x *)
Definition law_SUM7 := ∀ (Di : sort) (i : value) (Dj : sort) (j : value) (x : value → value → term),
  Sum Di (λ i, Sum Dj (λ j, x i j)) == Sum Dj (λ j, Sum Di (λ i, x i j)).

(* x + sum i . x == x if not free(i, x) *)
Definition law_SUM8 := ∀ (Di : sort) (i : value) (x : value → term),
  (∀ i, fn.not_free Di i (λ i, x i)) →
  Choice (x i) (Sum Di (λ i, x i)) == x i.

(* (sum i . x) . y == sum i . x . y if not free(i, y) *)
Definition law_SD1 := ∀ (Di : sort) (i : value) (x : value → term) (y : value → term),
  (∀ i, fn.not_free Di i (λ i, y i)) →
  Seq (Sum Di (λ i, x i)) (y i) == Sum Di (λ i, Seq (x i) (y i)).

(* {phi} . (sum i . x) == sum i . {phi} . x if not free(i, {phi}) *)
Definition law_SD2 := ∀ (Di : sort) (i : value) (phi : value → test) (x : value → term),
  (∀ i, fn.not_free Di i (λ i, phi i)) →
  Seq (phi i) (Sum Di (λ i, x i)) == Sum Di (λ i, Seq (phi i) (x i)).

(* (sum i . x) || y == sum i . (x || y) if not free(i, y) *)
Definition law_SD3 := ∀ (Di : sort) (i : value) (x : value → term) (y : value → term),
  (∀ i, fn.not_free Di i (λ i, y i)) →
  Par (Sum Di (λ i, x i)) (y i) == Sum Di (λ i, Par (x i) (y i)).

(* x || (sum i . y) == sum i . (x || y) if not free(i, x) *)
Definition law_SD4 := ∀ (Di : sort) (i : value) (x : value → term) (y : value → term),
  (∀ i, fn.not_free Di i (λ i, x i)) →
  Par (x i) (Sum Di (λ i, y i)) == Sum Di (λ i, Par (x i) (y i)).

(* (sum i . x) | y == sum i . (x | y) if not free(i, y) *)
Definition law_SD5 := ∀ (Di : sort) (i : value) (x : value → term) (y : value → term),
  (∀ i, fn.not_free Di i (λ i, y i)) →
  Parallel comm (Sum Di (λ i, x i)) (y i) == Sum Di (λ i, Parallel comm (x i) (y i)).

(* x | (sum i . y) == sum i . (x | y) if not free(i, x) *)
Definition law_SD6 := ∀ (Di : sort) (i : value) (x : value → term) (y : value → term),
  (∀ i, fn.not_free Di i (λ i, x i)) →
  Parallel comm (x i) (Sum Di (λ i, y i)) == Sum Di (λ i, Parallel comm (x i) (y i)).

(* (sum i . x) ||_ y == sum i . (x ||_ y) if not free(i, y) *)
Definition law_SD7 := ∀ (Di : sort) (i : value) (x : value → term) (y : value → term),
  (∀ i, fn.not_free Di i (λ i, y i)) →
  Parallel left_merge (Sum Di (λ i, x i)) (y i) == Sum Di (λ i, Parallel left_merge (x i) (y i)).

(* x _|| (sum i . y) == sum i . (x _|| y) if not free(i, x) *)
Definition law_SD8 := ∀ (Di : sort) (i : value) (x : value → term) (y : value → term),
  (∀ i, fn.not_free Di i (λ i, x i)) →
  Parallel right_merge (x i) (Sum Di (λ i, y i)) == Sum Di (λ i, Parallel right_merge (x i) (y i)).

(* (sum i . x) <|| y == sum i . (x <|| y) if not free(i, y) *)
Definition law_SD9 := ∀ (Di : sort) (i : value) (x : value → term) (y : value → term),
  (∀ i, fn.not_free Di i (λ i, y i)) →
  Parallel left_par (Sum Di (λ i, x i)) (y i) == Sum Di (λ i, Parallel left_par (x i) (y i)).

(* x <|| (sum i . y) == sum i . (x <|| y) if not free(i, x) *)
Definition law_SD10 := ∀ (Di : sort) (i : value) (x : value → term) (y : value → term),
  (∀ i, fn.not_free Di i (λ i, x i)) →
  Parallel left_par (x i) (Sum Di (λ i, y i)) == Sum Di (λ i, Parallel left_par (x i) (y i)).

(* block(H, sum i . x) == sum i . block(H, x) if not free(i, block(H, eps)) *)
Definition law_SD11 := ∀ (Di : sort) (i : value) (H : value → event_set) (x : value → term),
  (∀ i, fn.not_free Di i (λ i, Under (block (H i)) Eps)) →
  Under (block (H i)) (Sum Di (λ i, x i)) == Sum Di (λ i, Under (block (H i)) (x i)).

(* hide(I, sum i . x) == sum i . hide(I, x) if not free(i, hide(I, eps)) *)
Definition law_SD12 := ∀ (Di : sort) (i : value) (I : value → event_set) (x : value → term),
  (∀ i, fn.not_free Di i (λ i, Under (hide (I i)) Eps)) →
  Under (hide (I i)) (Sum Di (λ i, x i)) == Sum Di (λ i, Under (hide (I i)) (x i)).

(* run(S, sum i . x) == sum i . run(S, x) if not free(i, run(S, eps)) *)
Definition law_SD13 := ∀ (Di : sort) (i : value) (S : value → state) (x : value → term),
  (∀ i, fn.not_free Di i (λ i, Run (S i) Eps)) →
  Run (S i) (Sum Di (λ i, x i)) == Sum Di (λ i, Run (S i) (x i)).

(* @first(F, sum i . x) == sum i . @first(F, x) if not free(i, @first(F, eps)) *)
Definition law_SD14 := ∀ (Di : sort) (i : value) (F : value → sieve) (x : value → term),
  (∀ i, fn.not_free Di i (λ i, First (F i) Eps)) →
  First (F i) (Sum Di (λ i, x i)) == Sum Di (λ i, First (F i) (x i)).

(* rename(R, sum i . x) == sum i . rename(R, x) *)
Definition law_SD15 := ∀ (Di : sort) (i : value) (R : event → event) (x : value → term),
  Under (rename R) (Sum Di (λ i, x i)) == Sum Di (λ i, Under (rename R) (x i)).

(* allow(A, sum i . x) == sum i . allow(A, x) *)
Definition law_SD16 := ∀ (Di : sort) (i : value) (A : bag → bool) (x : value → term),
  Under (allow A) (Sum Di (λ i, x i)) == Sum Di (λ i, Under (allow A) (x i)).

(* @moves(sum i . x) == sum i . @moves(x) *)
Definition law_SD17 := ∀ (Di : sort) (i : value) (x : value → term),
  Moves (Sum Di (λ i, x i)) == Sum Di (λ i, Moves (x i)).

(* @ends(sum i . x) == sum i . @ends(x) *)
Definition law_SD18 := ∀ (Di : sort) (i : value) (x : value → term),
  Ends (Sum Di (λ i, x i)) == Sum Di (λ i, Ends (x i)).

(* comm(C, sum i . x) == sum i . comm(C, x) *)
Definition law_SD19 := ∀ (Di : sort) (i : value) (C : grouping) (x : value → term),
  Under (communicate C) (Sum Di (λ i, x i)) == Sum Di (λ i, Under (communicate C) (x i)).

(* {phi} . {psi} == {phi and psi} *)
Definition law_SG1 := ∀ (phi : test) (psi : test),
  Seq phi psi == fn.and phi psi.

(* {phi} . ({psi} . x) == {phi and psi} . x *)
Definition law_SG2 := ∀ (phi : test) (psi : test) (x : term),
  Seq phi (Seq psi x) == Seq (fn.and phi psi) x.

(* block(H, e) == blocked(e, H) *)
Definition law_SG3 := ∀ (H : event_set) (e : step),
  Under (block H) e == fn.blocked e H.

(* hide(I, e) == hidden(e, I) *)
Definition law_SG4 := ∀ (I : event_set) (e : step),
  Under (hide I) e == fn.hidden e I.

(* @first(F, e) == unstopped(F, e) . e *)
Definition law_SG5 := ∀ (F : sieve) (e : step),
  First F e == Seq (fn.unstopped F e) e.

(* @first(F, e . x) == unstopped(F, e) . (e . x) *)
Definition law_SG6 := ∀ (F : sieve) (e : step) (x : term),
  First F (Seq e x) == Seq (fn.unstopped F e) (Seq e x).

(* run(S, e) == running(S, e, eps) *)
Definition law_SG7 := ∀ (S : state) (e : step),
  Run S e == fn.running S e Eps.

(* run(S, e . x) == running(S, e, x) *)
Definition law_SG8 := ∀ (S : state) (e : step) (x : term),
  Run S (Seq e x) == fn.running S e x.

(* {phi} . x + {psi} . x == {phi or psi} . x *)
Definition law_SG9 := ∀ (phi : test) (x : term) (psi : test),
  Choice (Seq phi x) (Seq psi x) == Seq (fn.or phi psi) x.

(* @merge(N, x) == none(N) + some(N) . (@merge(shorter(N), x) & last(N, x)) *)
Definition law_MA1 := ∀ (N : Z * Z) (iN : Z) (x : Z → term),
  Range merge N (λ iN, x iN) == Choice (fn.none N iN) (Seq (fn.some N iN) (Merge (Range merge (fn.shorter N iN) (λ iN, x iN)) (fn.last N iN (λ iN, x iN)))).

(* @par(N, x) == none(N) + some(N) . (@par(shorter(N), x) || last(N, x)) *)
Definition law_MA2 := ∀ (N : Z * Z) (iN : Z) (x : Z → term),
  Range par N (λ iN, x iN) == Choice (fn.none N iN) (Seq (fn.some N iN) (Par (Range par (fn.shorter N iN) (λ iN, x iN)) (fn.last N iN (λ iN, x iN)))).

(* @merge(N, x) == @merge(counted(N, x), x) *)
Definition law_MA3 := ∀ (N : Z * Z) (iN : Z) (x : Z → term) (counted1 : Z → _),
  (∀ iN, fn.counted_is N iN (λ iN, x iN) (counted1 iN)) →
  Range merge N (λ iN, x iN) == Range merge (counted1 iN) (λ iN, x iN).

(* @merge(N, x) == none(N) + some(N) . (x ||_ @merge(shorter(N), x)) if solitary(N, x) *)
Definition law_MA4_interleaving := ∀ (N : Z * Z) (iN : Z) (x : Z → term),
  theory = Interleaving →
  (∀ iN, fn.solitary N iN (λ iN, x iN)) →
  Range merge N (λ iN, x iN) == Choice (fn.none N iN) (Seq (fn.some N iN) (Parallel left_merge (x iN) (Range merge (fn.shorter N iN) (λ iN, x iN)))).

(* run(S, x & y) == run(S, x ||_ y) if spare(S, x, y) *)
Definition law_MA5_async_interleaving := ∀ (S : state) (x : term) (y : term),
  theory = Async ∨ theory = Interleaving →
  fn.spare S x y →
  Run S (Merge x y) == Run S (Parallel left_merge x y).

End Statements.
