(* Generated from axioms/tables by "go generate ./soundness". Do not edit. *)
From Aptc Require Export Functions.

Section Statements.
Context {M : Model} {B : Bodies}.

(* e1 || e2 . y == (e1 || e2) . y *)
Definition printed_P4 := ∀ (e1 : step) (e2 : step) (y : term),
  Par e1 (Seq e2 y) == Seq (Par e1 e2) y.

(* (x || y) <| z == (x <| z) || (y <| z) *)
Definition printed_U32 := ∀ (x : term) (y : term) (z : term),
  fn.legible z →
  Unless (Par x y) z == Par (Unless x z) (Unless y z).

(* (x | y) <| z == (x <| z) | (y <| z) *)
Definition printed_U33 := ∀ (x : term) (y : term) (z : term),
  fn.legible z →
  Unless (Parallel comm x y) z == Parallel comm (Unless x z) (Unless y z).

(* block(H, x || y) == block(H, x) || block(H, y) *)
Definition printed_D6 := ∀ (H : event_set) (x : term) (y : term),
  Under (block H) (Par x y) == Par (Under (block H) x) (Under (block H) y).

(* x || tau = x *)
Definition printed_B3 := ∀ (x : term),
  Par x tau =b x.

(* hide(I, x || y) = hide(I, x) || hide(I, y) *)
Definition printed_TI6 := ∀ (I : event_set) (x : term) (y : term),
  Under (hide I) (Par x y) =b Par (Under (hide I) x) (Under (hide I) y).

(* shadow(e) . x == x *)
Definition printed_SC1 := ∀ (e : step) (x : term) (shadow1 : _),
  fn.shadow_is e shadow1 →
  Seq shadow1 x == x.

(* eps <| e == e *)
Definition printed_U7 := ∀ (e : step),
  fn.legible e →
  Unless Eps e == e.

(* {phi} . tau = {phi} *)
Definition printed_G26 := ∀ (phi : test),
  Seq phi tau =b phi.

(* hide(I, {phi}) = tau *)
Definition printed_G29 := ∀ (I : event_set) (phi : test),
  Under (hide I) phi =b tau.

End Statements.
