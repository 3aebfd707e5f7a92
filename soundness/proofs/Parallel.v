(** The laws of axioms/tables/parallel.laws. *)
From Aptc Require Export statements.Parallel proofs.Regrouping.

Section Laws.
Context {M : Model} {B : Bodies}.

Theorem P1_lockstep : law_P1_lockstep. Proof. routine. Qed.

Lemma parallel_comm o x y : o = par ∨ o = comm → Parallel o x y == Parallel o y x.
Proof.
  intros Ho. apply same_steps; destruct Ho as [-> | ->]; challenges; try answer.
  all: match goal with H : racing _ _ = _ |- _ => rewrite racing_comm in H end.
  all: try match goal with H : combined _ _ _ _ |- _ => apply combined_comm in H end.
  all: first [answer | rewrite join_comm; answer].
Qed.

Theorem P2 : law_P2. Proof. law. apply parallel_comm. auto. Qed.
Theorem P3 : law_P3. Proof. law. by apply associative_par. Qed.
Theorem P4 : law_P4. Proof. routine. Qed.
Theorem P5 : law_P5. Proof. routine. Qed.
Theorem P6 : law_P6. Proof. routine. Qed.
Theorem P7 : law_P7. Proof. routine. Qed.
Theorem P8 : law_P8. Proof. routine. Qed.
Theorem P9 : law_P9. Proof. routine. Qed.
Theorem P10 : law_P10. Proof. routine. Qed.

Ltac communication :=
  law; match goal with H : fn.gamma_is _ _ _ |- _ => destruct H as (l & -> & Hl) end;
  apply one_step; challenges;
  match goal with
  | Hl : ∀ c, c ∈ _ ↔ _, H : _ ∈ _ |- _ => apply Hl in H as [? ?]
  | Hl : ∀ c, c ∈ _ ↔ _, H : combined _ _ _ ?c, H' : racing _ _ = _ |- _ => pose proof (proj2 (Hl c) (conj H' H))
  end; answer.

Theorem C11 : law_C11. Proof. communication. Qed.
Theorem C12 : law_C12. Proof. communication. Qed.
Theorem C13 : law_C13. Proof. communication. Qed.
Theorem C14 : law_C14. Proof. communication. Qed.
Theorem C15 : law_C15. Proof. routine. Qed.
Theorem C16 : law_C16. Proof. routine. Qed.
Theorem C17 : law_C17. Proof. routine. Qed.
Theorem C18 : law_C18. Proof. routine. Qed.
Theorem P4_10 : law_P4_10.
Proof.
  routine.
  all: match goal with H : racing ?a ?b = _ |- _ => pose proof H as H'; rewrite racing_comm in H'; destruct (leads_total a b) end.
  all: first [answer | rewrite join_comm; answer].
Qed.
Theorem P5_10 : law_P5_10. Proof. routine. Qed.
Theorem P6_10 : law_P6_10. Proof. routine. Qed.
Theorem P7_10 : law_P7_10. Proof. routine. Qed.
Theorem P8_10 : law_P8_10. Proof. routine. Qed.
Theorem P9_10 : law_P9_10. Proof. routine. Qed.
Theorem P9_22 : law_P9_22. Proof. routine. Qed.
Theorem P10_22 : law_P10_22. Proof. routine. Qed.
Theorem C9_22 : law_C9_22. Proof. routine. Qed.
Theorem C10_22 : law_C10_22. Proof. routine. Qed.
Theorem SC1 : law_SC1. Proof. routine. Qed.
Theorem SC2 : law_SC2. Proof. routine. Qed.

Lemma join_shadow a b : fn.shadow_is a b → join a b = a ∧ join b a = a ∧ racing a b = false ∧ racing b a = false.
Proof.
  intros (e & [Ea Sa] & Eb & Sb). rewrite (join_comm b), (racing_comm a), racing_eventless by done.
  enough (join a b = a) by done. apply step_eq; cbn; rewrite Eb, sum_none; [done|].
  rewrite Sa, Sb, Ea, none_sum, keep_one, bool_decide_true; [done|by apply in_one].
Qed.

Ltac shadow := law; match goal with H : fn.shadow_is _ _ |- _ => apply join_shadow in H as (? & ? & ? & ?) end; compare.

Theorem SC3 : law_SC3. Proof. shadow. Qed.
Theorem SC4 : law_SC4. Proof. shadow. Qed.
Theorem SC5 : law_SC5. Proof. shadow. Qed.
Theorem SC6 : law_SC6. Proof. shadow. Qed.
Theorem SC7 : law_SC7. Proof. shadow. Qed.
Theorem SC8 : law_SC8. Proof. shadow. Qed.
Theorem SC9 : law_SC9. Proof. shadow. Qed.
Theorem PS : law_PS. Proof. routine. Qed.
Theorem P1_async : law_P1_async. Proof. routine. Qed.
Theorem P1_interleaving : law_P1_interleaving. Proof. intros x y ? Hends. compare. edestruct Hends. derive. Qed.
Theorem PE_async : law_PE_async. Proof. routine. Qed.
Theorem PE_interleaving : law_PE_interleaving. Proof. routine. Qed.
Theorem CM : law_CM. Proof. law. apply parallel_comm. auto. Qed.
Theorem M1 : law_M1. Proof. law. apply eps_merge. Qed.
Theorem M2 : law_M2. Proof. law. apply merge_eps. Qed.
Theorem M3 : law_M3. Proof. law. apply merge_comm. Qed.
Theorem M4 : law_M4. Proof. law. by apply associative_merge. Qed.
Theorem RC1_lockstep : law_RC1_lockstep. Proof. intros x y ? (a & x' & b & y' & -> & -> & ?). compare. Qed.
Theorem RC1_async_interleaving : law_RC1_async_interleaving.
Proof. intros x y [?|?] (a & x' & b & y' & -> & -> & ?); compare. Qed.
Theorem LM1 : law_LM1. Proof. routine. Qed.
Theorem LM2 : law_LM2. Proof. routine. Qed.
Theorem LM3 : law_LM3. Proof. routine. Qed.
Theorem LM4 : law_LM4. Proof. routine. Qed.
Theorem LM5 : law_LM5. Proof. routine. Qed.
Theorem RM1 : law_RM1. Proof. routine. Qed.
Theorem RM2 : law_RM2. Proof. routine. Qed.
Theorem RM3 : law_RM3. Proof. routine. Qed.
Theorem RM4 : law_RM4. Proof. routine. Qed.
Theorem RM5 : law_RM5. Proof. routine. Qed.
Theorem RM6 : law_RM6. Proof. routine. Qed.
Theorem LP1 : law_LP1. Proof. intros x y (a & x' & b & y' & -> & -> & ?). compare. Qed.
Theorem LP2 : law_LP2. Proof. intros x y (a & x' & b & y' & -> & -> & ?). compare. Qed.
Theorem LP3 : law_LP3. Proof. routine. Qed.
Theorem LP4 : law_LP4. Proof. routine. Qed.
Theorem LP5 : law_LP5. Proof. routine. Qed.
Theorem LP6 : law_LP6. Proof. routine. Qed.
Theorem MV1 : law_MV1. Proof. routine. Qed.
Theorem MV2 : law_MV2. Proof. routine. Qed.
Theorem MV3 : law_MV3. Proof. routine. Qed.
Theorem MV4 : law_MV4. Proof. routine. Qed.
Theorem EN1 : law_EN1. Proof. routine. Qed.
Theorem EN2 : law_EN2. Proof. routine. Qed.
Theorem EN3 : law_EN3. Proof. routine. Qed.
Theorem EN4 : law_EN4. Proof. routine. Qed.

End Laws.
