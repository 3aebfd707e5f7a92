(** The laws of axioms/tables/basic.laws. *)
From Aptc Require Export statements.Basic proofs.Laws.

Section Laws.
Context {M : Model} {B : Bodies}.

Theorem A1 : law_A1. Proof. routine. Qed.
Theorem A2 : law_A2. Proof. routine. Qed.
Theorem A3 : law_A3. Proof. routine. Qed.
Theorem A4 : law_A4. Proof. routine. Qed.
Theorem A5 : law_A5. Proof. law. apply seq_assoc. Qed.
Theorem A6 : law_A6. Proof. routine. Qed.
Theorem A7 : law_A7. Proof. routine. Qed.
Theorem A8 : law_A8. Proof. routine. Qed.
Theorem A9 : law_A9. Proof. routine. Qed.

End Laws.
