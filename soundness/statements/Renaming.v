(* Generated from axioms/tables by "go generate ./soundness". Do not edit. *)
From Aptc Require Export Functions.

Section Statements.
Context {M : Model} {B : Bodies}.

(* rename(R, e) == renamed(R, e) *)
Definition law_RE1 := ∀ (R : event → event) (e : step),
  Under (rename R) e == fn.renamed R e.

(* rename(R, delta) == delta *)
Definition law_RE2 := ∀ (R : event → event),
  Under (rename R) Delta == Delta.

(* rename(R, eps) == eps *)
Definition law_RE3 := ∀ (R : event → event),
  Under (rename R) Eps == Eps.

(* rename(R, x + y) == rename(R, x) + rename(R, y) *)
Definition law_RE4 := ∀ (R : event → event) (x : term) (y : term),
  Under (rename R) (Choice x y) == Choice (Under (rename R) x) (Under (rename R) y).

(* rename(R, x . y) == rename(R, x) . rename(R, y) *)
Definition law_RE5 := ∀ (R : event → event) (x : term) (y : term),
  Under (rename R) (Seq x y) == Seq (Under (rename R) x) (Under (rename R) y).

(* rename(R, {phi}) == {phi} *)
Definition law_RE6 := ∀ (R : event → event) (phi : test),
  Under (rename R) phi == phi.

(* rename(R1, rename(R2, x)) == rename(composed(R1, R2), x) *)
Definition law_RE7 := ∀ (R1 : event → event) (R2 : event → event) (x : term),
  Under (rename R1) (Under (rename R2) x) == Under (rename (fn.composed R1 R2)) x.

(* allow(A, e) == allowed(A, e) *)
Definition law_AW1 := ∀ (A : bag → bool) (e : step),
  Under (allow A) e == fn.allowed A e.

(* allow(A, delta) == delta *)
Definition law_AW2 := ∀ (A : bag → bool),
  Under (allow A) Delta == Delta.

(* allow(A, eps) == eps *)
Definition law_AW3 := ∀ (A : bag → bool),
  Under (allow A) Eps == Eps.

(* allow(A, x + y) == allow(A, x) + allow(A, y) *)
Definition law_AW4 := ∀ (A : bag → bool) (x : term) (y : term),
  Under (allow A) (Choice x y) == Choice (Under (allow A) x) (Under (allow A) y).

(* allow(A, x . y) == allow(A, x) . allow(A, y) *)
Definition law_AW5 := ∀ (A : bag → bool) (x : term) (y : term),
  Under (allow A) (Seq x y) == Seq (Under (allow A) x) (Under (allow A) y).

(* allow(A, {phi}) == {phi} *)
Definition law_AW6 := ∀ (A : bag → bool) (phi : test),
  Under (allow A) phi == phi.

(* allow(A1, allow(A2, x)) == allow(common(A1, A2), x) *)
Definition law_AW7 := ∀ (A1 : bag → bool) (A2 : bag → bool) (x : term),
  Under (allow A1) (Under (allow A2) x) == Under (allow (fn.common A1 A2)) x.

(* allow(A, x) == allow(A, block(barred(A), x)) *)
Definition law_AW8 := ∀ (A : bag → bool) (x : term) (barred1 : _),
  fn.barred_is A barred1 →
  Under (allow A) x == Under (allow A) (Under (block barred1) x).

(* allow(A, x) == block(barred(A), x) if singular(A, x) *)
Definition law_AW9_interleaving := ∀ (A : bag → bool) (x : term) (barred1 : _),
  theory = Interleaving →
  fn.singular A x →
  fn.barred_is A barred1 →
  Under (allow A) x == Under (block barred1) x.

(* allow(A, x) == allow(A, @first(stopping(barred(A)), x)) *)
Definition law_F23 := ∀ (A : bag → bool) (x : term) (barred1 : _),
  fn.barred_is A barred1 →
  Under (allow A) x == Under (allow A) (First (fn.stopping barred1) x).

(* @first(F, allow(A, x)) == allow(A, @first(also(F, stopping(barred(A))), x)) *)
Definition law_F24 := ∀ (F : sieve) (A : bag → bool) (x : term) (barred1 : _),
  fn.barred_is A barred1 →
  First F (Under (allow A) x) == Under (allow A) (First (fn.also F (fn.stopping barred1)) x).

(* @first(F, rename(R, x)) == rename(R, @first(unrenamed(F, R), x)) *)
Definition law_F25 := ∀ (F : sieve) (R : event → event) (x : term),
  First F (Under (rename R) x) == Under (rename R) (First (fn.unrenamed F R) x).

End Statements.
