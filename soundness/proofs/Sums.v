(** The laws of axioms/tables/sums.laws. *)
From Aptc Require Export statements.Sums proofs.Ranges proofs.Spare.

Section Laws.
Context {M : Model} {B : Bodies}.

Theorem SUM1 : law_SUM1.
Proof.
  intros D i x phi Hx Hphi. rewrite (strong_sum D _ (λ _, x i)) by (intros v _; by rewrite (Hx i v i)).
  apply one_step; challenges; first [ match goal with H : phi _ _ = true |- _ => apply Hphi in H as [? ?] end
                                    | assert (phi i d = true) by (apply Hphi; eauto) ]; answer.
Qed.
Theorem SUM2 : law_SUM2. Proof. law. unfold fn.instance, fn.constant. compare. Qed.
Theorem SUM3 : law_SUM3. Proof. routine. Qed.
Theorem SUM4 : law_SUM4.
Proof.
  intros D i D' j x y H. destruct (H i j) as (-> & Hx & _). apply strong_sum. intros v _.
  destruct (H i v) as (_ & _ & ->). by rewrite (Hx v j v).
Qed.
Theorem SUM5 : law_SUM5.
Proof.
  intros D i phi x t H. unfold fn.instance, fn.constant. assert (∀ d, phi (t i) d = true) by (intros d; by apply (H i (t i) d)).
  apply one_step; challenges; try match goal with Hv : phi _ _ = true |- _ => apply (H i) in Hv as -> end; answer.
Qed.
Theorem SUM6 : law_SUM6.
Proof.
  intros D i x y H. destruct (H i) as (l & Hl & ->). pose proof (λ v, proj1 (listing_complete _ _ v Hl)).
  pose proof (λ v, proj2 (listing_complete _ _ v Hl)). compare.
Qed.
Theorem SUM7 : law_SUM7. Proof. routine. Qed.
Theorem SUM8 : law_SUM8.
Proof.
  intros D i x Hx. rewrite (strong_sum D _ (λ _, x i)) by (intros v _; by rewrite (Hx i v i)). compare.
Qed.

(** Gives the operand that does not use the variable its value outside the sum. *)
Ltac outward :=
  let v := fresh "v" in
  intros D i ? ? Hfree; symmetry; etrans; [apply strong_sum; intros v _|];
  [ specialize (Hfree i v i); cbv beta in Hfree; first [rewrite Hfree | injection Hfree as ->];
    lazymatch goal with |- ?t == ?g _ => let f := eval pattern v in t in lazymatch f with ?f _ => unify g f end end; reflexivity
  | compare ].

Theorem SD1 : law_SD1. Proof. outward. Qed.
Theorem SD2 : law_SD2. Proof. outward. Qed.
Theorem SD3 : law_SD3. Proof. outward. Qed.
Theorem SD4 : law_SD4. Proof. outward. Qed.
Theorem SD5 : law_SD5. Proof. outward. Qed.
Theorem SD6 : law_SD6. Proof. outward. Qed.
Theorem SD7 : law_SD7. Proof. outward. Qed.
Theorem SD8 : law_SD8. Proof. outward. Qed.
Theorem SD9 : law_SD9. Proof. outward. Qed.
Theorem SD10 : law_SD10. Proof. outward. Qed.
Theorem SD11 : law_SD11. Proof. outward. Qed.
Theorem SD12 : law_SD12. Proof. outward. Qed.
Theorem SD13 : law_SD13. Proof. outward. Qed.
Theorem SD14 : law_SD14. Proof. outward. Qed.
Theorem SD15 : law_SD15. Proof. routine. Qed.
Theorem SD16 : law_SD16. Proof. routine. Qed.
Theorem SD17 : law_SD17. Proof. routine. Qed.
Theorem SD18 : law_SD18. Proof. routine. Qed.
Theorem SD19 : law_SD19. Proof. routine. Qed.
Theorem SG1 : law_SG1. Proof. truths. Qed.
Theorem SG2 : law_SG2. Proof. truths. Qed.
Theorem SG3 : law_SG3.
Proof.
  law. unfold fn.blocked. destruct (real e) eqn:?, (meets e H) eqn:?; cbn; compare.
Qed.
Theorem SG4 : law_SG4. Proof. law. unfold fn.hidden. compare. Qed.
Theorem SG5 : law_SG5. Proof. law. unfold fn.unstopped, fn.constant. destruct (meets e _) eqn:?; cbn; compare. Qed.
Theorem SG6 : law_SG6. Proof. law. unfold fn.unstopped, fn.constant. destruct (meets e _) eqn:?; cbn; compare. Qed.
Theorem SG7 : law_SG7. Proof. law. unfold fn.running, fn.after. compare. Qed.
Theorem SG8 : law_SG8. Proof. law. unfold fn.running, fn.after. compare. Qed.
Theorem SG9 : law_SG9. Proof. truths. Qed.
Theorem MA1 : law_MA1. Proof. law. apply range_cases, range_last, eps_merge. Qed.
Theorem MA2 : law_MA2. Proof. law. apply range_cases, range_last. intros. compare. Qed.
Theorem MA3 : law_MA3.
Proof.
  intros N i x N' H. destruct (H i) as [Hx ->]. rewrite !range_merges, !(copies_listed _ _ i Hx). cbn. by rewrite Z.sub_add.
Qed.
Theorem MA4_interleaving : law_MA4_interleaving.
Proof.
  intros N i x Ht H. destruct (H i) as [Hcopies Haloof]. pose proof Haloof as [Hreg _]. destruct (Hreg i) as (? & ? & _).
  apply range_cases. intros HN. rewrite range_singly by done.
  assert (∀ v, v ∈ listed N → Parallel left_merge (x v) (others N x v) == Parallel left_merge (x i) (Range merge (fn.shorter N i) x)) as E.
  { intros v ?%in_listed. unfold others. rewrite (Hcopies v i), !range_merges, <- merges_app by auto using regular_instances.
    rewrite !(copies_listed _ _ i Hcopies), <- replicate_add. cbn. by replace (_ + _) with (Z.to_nat (N.2 - 1 - N.1 + 1)) by lia. }
  apply (choices_alike _ _ N.1); [apply in_listed; lia|done].
Qed.

Theorem MA5_async_interleaving : law_MA5_async_interleaving.
Proof. intros s x y Ht H. apply spare_copies; try apply H. destruct Ht; congruence. Qed.

End Laws.
