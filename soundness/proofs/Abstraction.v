(** The laws of axioms/tables/abstraction.laws. *)
From Aptc Require Export statements.Abstraction proofs.Branching proofs.Regrouping.

Section Laws.
Context {M : Model} {B : Bodies}.

Theorem D1 : law_D1. Proof. intros H e [? ?%negb_true_iff]%andb_true_iff. compare. Qed.
Theorem D2 : law_D2. Proof. intros H e [?|?%negb_false_iff]%andb_false_iff; compare. Qed.
Theorem D3 : law_D3. Proof. routine. Qed.
Theorem D4 : law_D4. Proof. routine. Qed.
Theorem D5 : law_D5. Proof. law. apply under_seq. Qed.
Theorem D6 : law_D6.
Proof.
  routine.
  - match goal with H : meets _ _ = false |- _ => rewrite meets_join in H; apply orb_false_iff in H as [? ?] end. answer.
  - assert (meets (join e1 e2) H = false) by (rewrite meets_join; by apply orb_false_iff). answer.
Qed.
Theorem B1 : law_B1.
Proof.
  law. rewrite <- (seq_eps e) at 2. apply rooted_prefix, inert; [constructor|intros; cases|]. intros. cases. by left.
Qed.
Theorem B2 : law_B2.
Proof.
  law. apply rooted_prefix. transitivity (Seq Eps (Choice x y)); [|by rewrite eps_seq].
  apply inert; intros; cases; [derive..|by left|]. right. eexists. split; [derive|done].
Qed.
Theorem B3 : law_B3.
Proof.
  law. assert (∀ a, racing a tau = false) by (intros; rewrite racing_comm; by apply racing_eventless).
  pose proof join_tau. compare. rewrite join_tau. answer.
Qed.
Theorem TI1 : law_TI1. Proof. law. by apply hide_unmet. Qed.
Theorem TI2 : law_TI2. Proof. routine. Qed.
Theorem TI3 : law_TI3. Proof. routine. Qed.
Theorem TI4 : law_TI4. Proof. routine. Qed.
Theorem TI5 : law_TI5. Proof. law. apply under_seq. Qed.
Theorem TI6 : law_TI6. Proof. law. by apply hide_par. Qed.
Theorem D7 : law_D7. Proof. routine. Qed.
Theorem TI7 : law_TI7. Proof. routine. Qed.
Theorem D8 : law_D8. Proof. law. apply block_block. Qed.
Theorem TI8 : law_TI8. Proof. law. apply hide_hide. Qed.
Theorem D9 : law_D9.
Proof.
  intros H I x. assert (∀ a, meets a H = false → meets (without a I) H = false).
  { intros a. rewrite !meets_false. setoid_rewrite in_without. naive_solver. }
  assert (∀ a, real a = true → real (without a I) = true) by (intros; by rewrite real_without).
  apply (coinduction (λ u v, ∃ x, u = Under (block H) v ∧ v = Under (hide I) (Under (block H) x))); [|eauto].
  intros ? ? (? & -> & ->). split; challenges; learn; try answer.
  eexists. split; [eapply does_under; [eapply does_under; [eapply does_under; [done|by apply block_passes]|done]|auto using block_passes]|successor].
Qed.

Lemma block_absorbs H K x : fn.subset K H → Under (block H) (Under (block K) x) == Under (block H) x.
Proof.
  intros HK. rewrite block_block. apply under_ext. intros a. unfold through. rewrite (meets_ext a _ H); [done|].
  intros e _. unfold fn.union. specialize (HK e). destruct (H e), (K e); intuition.
Qed.

Lemma hide_absorbs I K x : fn.subset K I → Under (hide I) (Under (hide K) x) == Under (hide I) x.
Proof. intros HK. rewrite hide_hide. apply hide_ext. intros e. unfold fn.union. specialize (HK e). destruct (I e), (K e); intuition. Qed.

Lemma block_hide H I x : fn.disjoint H I → Under (block H) (Under (hide I) x) == Under (hide I) (Under (block H) x).
Proof.
  intros HI. assert (∀ a, meets (without a I) H = meets a H) as E.
  { intros a. rewrite meets_without. apply meets_ext. intros e _. specialize (HI e). destruct (H e); [by rewrite HI|done]. }
  apply (coinduction (λ u v, ∃ x, u = Under (block H) (Under (hide I) x) ∧ v = Under (hide I) (Under (block H) x))); [|eauto].
  intros ? ? (? & -> & ->). split; challenges; learn; [derive| |derive|].
  - rewrite E, real_without in *. eexists. split; [eapply does_under; [eapply does_under; [done|by apply block_passes]|done]|successor].
  - eexists. split; [eapply does_under; [by eapply does_under|]|successor]. apply block_passes; by rewrite ?E, ?real_without.
Qed.

(** The bisimulation for a wrapper that may be copied onto the left component. *)
Definition copied w K (u v : term) := ∃ x y, u = Under w (Merge x y) ∧ v = Under w (Merge (Under w x) y) ∧
  fn.only fn.shadowless x ∧ fn.only fn.shadowless y ∧ fn.only (fn.apart K) y.

Ltac copied_answer absorb :=
  eexists; split; [merge_derive|]; cbv beta delta [flip];
  first [ left; reflexivity | left; rewrite absorb by (by intro); reflexivity
        | apply upto_here; do 2 eexists; split_and!; [reflexivity|reflexivity|solve [eauto 2 using only_later]..] ].

Lemma block_inward K x y : fn.private K x y → Under (block K) (Merge x y) == Under (block K) (Merge (Under (block K) x) y).
Proof.
  intros [Hno H]. apply (coinduction (copied (block K) K)); [|by exists x, y]. clear x y H.
  intros ? ? (x & y & -> & -> & Hx & Hy & Hapart).
  split; intros d; (split; [intro; cases; derive|]); intros c t Hd; merge_cases; learn; try copied_answer block_absorbs.
  match goal with Hc : combined _ ?a ?b _ |- _ =>
    assert (real a = true) by (apply real_true; eapply (only_now _ x _ _ _ Hx); done);
    assert (fn.apart K b) by (by eapply (only_now _ y));
    assert (meets a K = false) by (eapply (combined_unmet _ _ _ _ K K Hc); eauto) end.
  copied_answer block_absorbs.
Qed.

Lemma combined_without K t a b : fn.shadowless a → fn.shadowless b → fn.apart K b →
  (∀ c, combined t a b c → ∃ c', combined t (without a K) b c' ∧ without c' K = without c K) ∧
  (∀ c', combined t (without a K) b c' → ∃ c, combined t a b c ∧ without c K = without c' K).
Proof.
  intros Ha Hb Hapart. unfold combined. rewrite shadows_without, Ha, Hb, sum_none. cbn [events without settle].
  set (D := keep K (events a)). set (A := keep _ (events a)).
  assert (events a = D ⊎ A) as ->.
  { subst D A. induction (events a) as [|e E IH] using gmultiset_ind; [by rewrite !keep_none, sum_none|].
    rewrite !keep_sum, !keep_one. rewrite IH at 1. destruct (K e); cbn [negb]; bags. }
  assert (∀ C, without (settle (D ⊎ C) ∅) K = without (settle C ∅) K) as E.
  { intros C. unfold without. rewrite !shadows_plain. cbn [events settle]. rewrite keep_sum. f_equal.
    replace (keep _ D) with (∅ : bag); [apply none_sum|]. symmetry.
    destruct (gmultiset_choose_or_empty (keep (λ e, negb (K e)) D)) as [(e & [[_ HK]%in_keep Hn]%in_keep)|]; [|done]. by rewrite HK in Hn. }
  split; intros ? (C & Hmix & ->).
  - apply mix_aside in Hmix as (C' & -> & ?); [eauto|]. intros e f [_ ?]%in_keep. by apply Hapart.
  - eauto 6 using mix_more_left.
Qed.

Lemma hide_inward K x y : fn.private K x y → Under (hide K) (Merge x y) == Under (hide K) (Merge (Under (hide K) x) y).
Proof.
  intros [Hno H]. apply (coinduction (copied (hide K) K)); [|by exists x, y]. clear x y H.
  intros ? ? (x & y & -> & -> & Hx & Hy & Hapart).
  assert (∀ a, without (without a K) K = without a K) as twice.
  { intros a. rewrite without_without. apply without_ext. intros e. apply orb_diag. }
  split; intros d; (split; [intro; cases; derive|]); intros c t Hd; merge_cases; learn;
    try first [copied_answer hide_absorbs | rewrite twice; copied_answer hide_absorbs | rewrite <- twice; copied_answer hide_absorbs];
    match goal with Ha : does _ x ?a _, Hb : does _ y ?b _, Hc : combined ?t _ _ _ |- _ =>
      apply (combined_without K t a b (only_now _ _ _ _ _ Hx Ha) (only_now _ _ _ _ _ Hy Hb) (only_now _ _ _ _ _ Hapart Hb)) in Hc as (? & ? & <-)
    end; copied_answer hide_absorbs.
Qed.

Theorem AL1 : law_AL1.
Proof.
  intros H x y K HK Hp. by rewrite <- (block_absorbs H K (Merge x y)), block_inward, block_absorbs.
Qed.
Theorem AL2 : law_AL2.
Proof.
  intros I x y K HK Hp. by rewrite <- (hide_absorbs I K (Merge x y)), hide_inward, hide_absorbs.
Qed.
Theorem AL3 : law_AL3.
Proof.
  intros I H x y K HK HH Hp. assert (fn.disjoint H K) by (intros e ?; specialize (HH e); destruct (K e); intuition congruence).
  by rewrite <- (hide_absorbs I K (Under _ (Merge x y))), <- block_hide, hide_inward, block_hide, hide_absorbs.
Qed.
Theorem AL4 : law_AL4. Proof. law. by apply block_hide. Qed.

End Laws.
