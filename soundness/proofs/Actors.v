(** The laws of axioms/tables/actors.laws. *)
From Aptc Require Export statements.Actors proofs.Laws.

Section Laws.
Context {M : Model} {B : Bodies}.


Lemma scope_plain x rest : creates x = false → scope x rest = Seq x rest.
Proof. intros E. destruct x; cbn [scope]; by rewrite E. Qed.

Lemma scope_created x y rest : created x = Some y → scope x rest = Merge y rest.
Proof. intros E. destruct x; try done; cbn [scope creates]; by rewrite E. Qed.

Lemma scope_seq x y rest : scope (Seq x y) rest == scope x (scope y rest).
Proof.
  cbn. destruct (_ || _) eqn:E; [done|]. apply orb_false_iff in E as [? ?]. rewrite !scope_plain by done. apply seq_assoc.
Qed.

Lemma scope_choice x y rest : scope (Choice x y) rest == Choice (scope x rest) (scope y rest).
Proof. cbn. destruct (_ || _) eqn:E; [done|]. apply orb_false_iff in E as [? ?]. rewrite !scope_plain by done. compare. Qed.

Local Instance scope_rest x : Proper (strong ==> strong) (scope x).
Proof.
  induction x as [| | | | |x IHx y IHy|x IHx y IHy| | | | | | | | | | | |]; intros r r' E.
  6: rewrite !scope_choice; f_equiv; auto.
  6: rewrite !scope_seq; auto.
  all: cbn [scope]; destruct (creates _); by rewrite E.
Qed.

Theorem PC1 : law_PC1. Proof. law. by rewrite !unfold_scope, scope_seq. Qed.
Theorem PC2 : law_PC2. Proof. law. by rewrite unfold_new. Qed.
Theorem PC3 : law_PC3. Proof. law. by rewrite unfold_new. Qed.
Theorem PC4 : law_PC4. Proof. law. by rewrite unfold_scope, scope_plain, seq_eps. Qed.
Theorem PC5 : law_PC5. Proof. law. by rewrite !unfold_scope, scope_choice. Qed.
Theorem PC6 : law_PC6. Proof. law. by rewrite !unfold_scope, scope_seq, scope_plain. Qed.
Theorem PC7 : law_PC7. Proof. law. by rewrite !unfold_scope, !scope_seq. Qed.
Theorem PC8 : law_PC8. Proof. law. by rewrite !unfold_scope, !scope_seq, scope_choice. Qed.
Theorem PC9 : law_PC9. Proof. law. rewrite !unfold_scope, scope_seq. by erewrite scope_created. Qed.
Theorem PC10 : law_PC10. Proof. law. rewrite unfold_scope. erewrite scope_created by done. apply merge_eps. Qed.
Theorem PC11 : law_PC11. Proof. law. apply unfold_new. Qed.
Theorem RN1 : law_RN1. Proof. routine. Qed.
Theorem RN2 : law_RN2. Proof. routine. Qed.
Theorem RN3 : law_RN3. Proof. routine. Qed.
Theorem RN4 : law_RN4.
Proof. routine. Qed.
Theorem RN5 : law_RN5. Proof. routine. Qed.
Theorem RN6 : law_RN6. Proof. routine. Qed.
Theorem RN7 : law_RN7. Proof. routine. Qed.

End Laws.
