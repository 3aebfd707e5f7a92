(* Generated from axioms/tables by "go generate ./soundness". Do not edit. *)
From Aptc Require Export Functions.

Section Statements.
Context {M : Model} {B : Bodies}.

(* theta(e) == e if single(e) *)
Definition law_CE19 := ∀ (e : step),
  fn.single e →
  fn.legible e →
  Theta e == e.

(* theta(delta) == delta *)
Definition law_CE20 :=
  fn.legible Delta →
  Theta Delta == Delta.

(* theta(x + y) == theta(x) <| y + theta(y) <| x if conflicted(x + y) *)
Definition law_CE21 := ∀ (x : term) (y : term),
  fn.conflicted (Choice x y) →
  fn.legible (Choice x y) →
  fn.legible y →
  fn.legible x →
  Theta (Choice x y) == Choice (Unless (Theta x) y) (Unless (Theta y) x).

(* theta(x . y) == theta(x) . theta(y) *)
Definition law_CE22 := ∀ (x : term) (y : term),
  fn.legible (Seq x y) →
  fn.legible x →
  fn.legible y →
  Theta (Seq x y) == Seq (Theta x) (Theta y).

(* theta(x || y) == (theta(x) <| y) || y + (theta(y) <| x) || x if conflicted(x || y) *)
Definition law_CE23 := ∀ (x : term) (y : term),
  fn.conflicted (Par x y) →
  fn.legible (Par x y) →
  fn.legible y →
  fn.legible x →
  Theta (Par x y) == Choice (Par (Unless (Theta x) y) y) (Par (Unless (Theta y) x) x).

(* theta(x | y) == (theta(x) <| y) | y + (theta(y) <| x) | x if conflicted(x | y) *)
Definition law_CE24 := ∀ (x : term) (y : term),
  fn.conflicted (Parallel comm x y) →
  fn.legible (Parallel comm x y) →
  fn.legible y →
  fn.legible x →
  Theta (Parallel comm x y) == Choice (Parallel comm (Unless (Theta x) y) y) (Parallel comm (Unless (Theta y) x) x).

(* e1 <| e2 == tau if conflict(e1, e2) *)
Definition law_U25 := ∀ (e1 : step) (e2 : step),
  fn.conflict e1 e2 →
  fn.legible e2 →
  Unless e1 e2 == tau.

(* e1 <| e3 == e1 if not meets(e1, opposed(e3)) *)
Definition law_U26 := ∀ (e1 : step) (e3 : step) (opposed1 : _),
  fn.opposed_is e3 opposed1 →
  fn.not_meets e1 opposed1 →
  fn.legible e3 →
  Unless e1 e3 == e1.

(* e3 <| e1 == without(e3, opposed(e1)) if meets(e3, opposed(e1)) *)
Definition law_U27 := ∀ (e3 : step) (e1 : step) (opposed1 : _),
  fn.opposed_is e1 opposed1 →
  fn.meets e3 opposed1 →
  fn.legible e1 →
  Unless e3 e1 == fn.without e3 opposed1.

(* e <| delta == e *)
Definition law_U28 := ∀ (e : step),
  fn.legible Delta →
  Unless e Delta == e.

(* delta <| e == delta *)
Definition law_U29 := ∀ (e : step),
  fn.legible e →
  Unless Delta e == Delta.

(* (x + y) <| z == x <| z + y <| z *)
Definition law_U30 := ∀ (x : term) (y : term) (z : term),
  fn.legible z →
  Unless (Choice x y) z == Choice (Unless x z) (Unless y z).

(* x . y <| z == (x <| z) . (y <| z) *)
Definition law_U31 := ∀ (x : term) (y : term) (z : term),
  fn.legible z →
  Unless (Seq x y) z == Seq (Unless x z) (Unless y z).

(* (e1 || e2) <| z == (e1 <| z) || (e2 <| z) if real(e1) and real(e2) and not race(e1, e2) *)
Definition law_U32 := ∀ (e1 : step) (e2 : step) (z : term),
  fn.real e1 →
  fn.real e2 →
  fn.not_race e1 e2 →
  fn.legible z →
  Unless (Par e1 e2) z == Par (Unless e1 z) (Unless e2 z).

(* x <| (y + z) == (x <| y) <| z *)
Definition law_U34 := ∀ (x : term) (y : term) (z : term),
  fn.legible (Choice y z) →
  fn.legible z →
  fn.legible y →
  Unless x (Choice y z) == Unless (Unless x y) z.

(* x <| y . z == (x <| y) <| z *)
Definition law_U35 := ∀ (x : term) (y : term) (z : term),
  fn.legible (Seq y z) →
  fn.legible z →
  fn.legible y →
  Unless x (Seq y z) == Unless (Unless x y) z.

(* x <| (y || z) == (x <| y) <| z *)
Definition law_U36 := ∀ (x : term) (y : term) (z : term),
  fn.legible (Par y z) →
  fn.legible z →
  fn.legible y →
  Unless x (Par y z) == Unless (Unless x y) z.

(* x <| (y | z) == (x <| y) <| z *)
Definition law_U37 := ∀ (x : term) (y : term) (z : term),
  fn.legible (Parallel comm y z) →
  fn.legible z →
  fn.legible y →
  Unless x (Parallel comm y z) == Unless (Unless x y) z.

(* theta(x <|| y) == (theta(x) <| y) <|| y + (theta(y) <| x) <|| x if conflicted(x <|| y) *)
Definition law_CE22_10 := ∀ (x : term) (y : term),
  fn.conflicted (Parallel left_par x y) →
  fn.legible (Parallel left_par x y) →
  fn.legible y →
  fn.legible x →
  Theta (Parallel left_par x y) == Choice (Parallel left_par (Unless (Theta x) y) y) (Parallel left_par (Unless (Theta y) x) x).

(* x <| (y <|| z) == (x <| y) <| z *)
Definition law_U35_10 := ∀ (x : term) (y : term) (z : term),
  fn.legible (Parallel left_par y z) →
  fn.legible z →
  fn.legible y →
  Unless x (Parallel left_par y z) == Unless (Unless x y) z.

(* theta(eps) == eps *)
Definition law_CE3 :=
  fn.legible Eps →
  Theta Eps == Eps.

(* e <| eps == e *)
Definition law_U6 := ∀ (e : step),
  fn.legible Eps →
  Unless e Eps == e.

(* eps <| e == eps *)
Definition law_U7 := ∀ (e : step),
  fn.legible e →
  Unless Eps e == Eps.

(* theta(x) == x if not conflicted(x) *)
Definition law_CE0 := ∀ (x : term),
  fn.not_conflicted x →
  fn.legible x →
  Theta x == x.

(* theta(x & y) == (theta(x) <| y) & y + (theta(y) <| x) & x if conflicted(x & y) *)
Definition law_CEM := ∀ (x : term) (y : term),
  fn.conflicted (Merge x y) →
  fn.legible (Merge x y) →
  fn.legible y →
  fn.legible x →
  Theta (Merge x y) == Choice (Merge (Unless (Theta x) y) y) (Merge (Unless (Theta y) x) x).

(* theta(x) == theta(body(x)) *)
Definition law_CEN := ∀ (x : term) (body1 : _),
  fn.legible x →
  fn.body_is x body1 →
  fn.legible body1 →
  Theta x == Theta body1.

(* x <| y == hide(opposed(y), x) *)
Definition law_U0 := ∀ (x : term) (y : term) (opposed1 : _),
  fn.legible y →
  fn.opposed_is y opposed1 →
  Unless x y == Under (hide opposed1) x.

End Statements.
