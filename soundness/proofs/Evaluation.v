(** The evaluator agrees with the transition rules. *)
From Aptc Require Export tie.Evaluator proofs.Laws.

Section Evaluation.
Context {M : Model} {B : Bodies}.

Lemma in_when {T} P `{Decision P} (l : list T) m : m ∈ when P l ↔ P ∧ m ∈ l.
Proof. unfold when. case_decide; rewrite ?elem_of_nil; tauto. Qed.

Lemma in_onto f l (a : step) t : (a, t) ∈ onto f l ↔ ∃ p, t = f p ∧ (a, p) ∈ l.
Proof. unfold onto. rewrite elem_of_list_fmap. split; [intros ([] & [= -> ->] & ?); eauto|intros (p & -> & ?); by exists (a, p)]. Qed.

Lemma in_option {T} (o : option T) v : v ∈ option_list o ↔ o = Some v.
Proof. destruct o; cbn; rewrite ?elem_of_list_singleton, ?elem_of_nil; naive_solver. Qed.

Lemma in_mixes l A t C : (t, C) ∈ mixes l A ↔ mix t (list_to_set_disj l) A C.
Proof.
  revert A t C. induction l as [|e l IH]; intros A t C; cbn [mixes list_to_set_disj].
  { rewrite elem_of_list_singleton. split; [intros [= -> ->]; apply mix_joint; by rewrite none_sum|].
    destruct t; [by intros (? & ? & ? & ?%in_none & _)%mix_talked|]. rewrite mix_joint, none_sum. by intros ->. }
  rewrite elem_of_app. split.
  - intros [([] & [= -> ->] & ?%IH)%elem_of_list_fmap|(f & (r & ([] & [= -> ->] & ?%IH)%elem_of_list_fmap & ?)%elem_of_list_bind & Hf)%elem_of_list_bind].
    + by apply mix_more_left.
    + apply gmultiset_elem_of_elements, gmultiset_disj_union_difference' in Hf. rewrite Hf. by eapply mix_pair.
  - intros [(C' & -> & ?%IH)|(f & r & t' & A' & C' & -> & -> & -> & ? & ?)]%mix_fate; [left; apply elem_of_list_fmap; by exists (t, C')|right].
    apply elem_of_list_bind. exists f. rewrite gmultiset_elem_of_elements, in_sum, in_one. split; [|auto].
    apply elem_of_list_bind. exists r. split; [|done]. apply elem_of_list_fmap. exists (t', C'). split; [done|]. apply IH.
    by replace (_ ∖ _) with A' by multiset_solver.
Qed.

Lemma in_operands t l u : operands t = Some l → operand t u ↔ u ∈ l.
Proof.
  destruct t; cbn; try (intros [= <-]; by rewrite ?elem_of_cons, ?elem_of_nil; tauto).
  intros (vs & E & ->)%fmap_Some. rewrite elem_of_list_fmap. setoid_rewrite (λ v, listing_complete _ _ v E). naive_solver.
Qed.

Lemma read_exact fuel t l : read fuel t = Some l → ∀ e, written t e ↔ e ∈ l.
Proof.
  revert t l. induction fuel as [|fuel IH]; intros t l H e; [done|].
  assert ((∃ a : step, t = a) ∨ (∀ a : step, t ≠ a) ∧ (us ← operands t; mjoin <$> mapM (read fuel) us) = Some l) as [[a ->]|[Ht H']]
    by (destruct t; eauto; by right).
  { injection H as <-. rewrite gmultiset_elem_of_elements. split; [by intros ?%written_inv|by constructor]. }
  apply bind_Some in H' as (us & Hus & (ls & Hls%mapM_Some & ->)%fmap_Some).
  transitivity (∃ u, u ∈ us ∧ written u e).
  - setoid_rewrite <- (λ u, in_operands _ _ u Hus). split; [destruct 1; naive_solver|intros (u & ? & ?); by eapply written_operand].
  - clear -IH Hls. induction Hls as [|u k us ls Hu _ IHl]; [set_solver|]. cbn. rewrite elem_of_app, <- IHl, <- (IH _ _ Hu). set_solver.
Qed.

Lemma exists_rival (P : event → bool) (l : list event) : existsb P (l ≫= rivals) = true ↔ ∃ w r, w ∈ l ∧ r ∈ rivals w ∧ P r = true.
Proof. rewrite existsb_exists. setoid_rewrite <- elem_of_list_In. setoid_rewrite elem_of_list_bind. naive_solver. Qed.

Lemma read_opposed fuel t l : read fuel t = Some l → opposed t (losers l).
Proof.
  intros H e. unfold losers. rewrite exists_rival. setoid_rewrite (read_exact _ _ _ H).
  setoid_rewrite orb_true_iff. by setoid_rewrite bool_decide_eq_true.
Qed.

Lemma read_conflicted fuel t l : read fuel t = Some l → conflicted t ↔ clash l = true.
Proof.
  intros H. unfold clash, conflicted. rewrite exists_rival. setoid_rewrite (read_exact _ _ _ H).
  setoid_rewrite bool_decide_eq_true. naive_solver.
Qed.

Lemma in_both_sides o a p b q c t : (c, t) ∈ both_sides o (a, p) (b, q) ↔
  in_order o a b ∧
  (t = Merge p q ∧ racing a b = false ∧ (joins o ∧ c = join a b ∨ talks o ∧ combined true a b c) ∨
   theory = Lockstep ∧ joins o ∧ racing a b = true ∧ (c = a ∧ t = Merge p (Seq b q) ∨ c = b ∧ t = Merge (Seq a p) q)).
Proof.
  unfold both_sides. rewrite in_when. f_equiv. destruct (racing a b).
  { rewrite in_when, elem_of_cons, elem_of_list_singleton. naive_solver. }
  rewrite elem_of_list_bind, <- combined_joint. unfold combined. split.
  - intros ([k C] & [Hk [= -> ->]%elem_of_list_singleton]%in_when & Hm%in_mixes). rewrite bag_of_elements in Hm. cbn in Hk.
    left. destruct Hk as [[-> ?]|[-> ?]]; eauto 8.
  - intros [(-> & _ & [(? & C & ? & ->)|(? & C & ? & ->)])|(_ & _ & ? & _)]; [exists (false, C)|exists (true, C)|done];
      rewrite in_when, in_mixes, bag_of_elements, elem_of_list_singleton; auto.
Qed.

Lemma ends_iff d t : ends d t ↔ ends_cases d t.
Proof. split; [apply ends_inv|]. destruct t; cbn [ends_cases]; intros H; take_apart H; first [by eapply ends_means|solve [derive]]. Qed.

Lemma does_iff d t a t' : does d t a t' ↔ does_cases d t a t'.
Proof.
  split; [apply does_inv|]. destruct t; cbn [does_cases]; intros H; take_apart H; first [solve [derive]|by eapply does_means].
Qed.

Definition describes d t (P : bool * list (step * term)) := (ends d t ↔ P.1 = true) ∧ ∀ a t', does d t a t' ↔ (a, t') ∈ P.2.

Lemma describes_means d t u P : (∀ v, means t v ↔ v = u) → describes d u P → describes d t P.
Proof.
  intros Hm [He Hd]. pose proof (proj2 (Hm u) eq_refl). split; [rewrite <- He, ends_iff|intros a t'; rewrite <- Hd, does_iff];
    destruct t; try done; cbn [ends_cases does_cases]; setoid_rewrite Hm; clear; naive_solver.
Qed.

Theorem look_exact fuel d t P : look fuel d t = Some P → describes d t P.
Proof.
  revert d t P. induction fuel as [|fuel IH]; intros d t P H; [done|].
  destruct t as [| |a|phi|n|p q|p q|o p q|w p|s p|D f|o N f|p q|p|p|p|F p|p|p]; cbn [look] in H;
    try (by eapply describes_means, IH, H);
    repeat match type of H with _ ≫= _ = _ => let E := fresh "E" in apply bind_Some in H as (? & E & H); try apply IH in E as [?He ?Hd] end.
  1-4: injection H as <-; split; [rewrite ends_iff|intros ? ?; rewrite does_iff]; cbn; rewrite ?elem_of_list_singleton, ?elem_of_nil; naive_solver.
  - injection H as <-. split; [rewrite ends_iff|intros ? ?; rewrite does_iff]; cbn; by rewrite ?orb_true_iff, ?elem_of_app, ?He, ?He0, ?Hd, ?Hd0.
  - destruct (x.1); [apply bind_Some in H as (Q & [He0 Hd0]%IH & H)|]; injection H as <-;
      (split; [rewrite ends_iff|intros ? ?; rewrite does_iff]); cbn; rewrite ?elem_of_app, ?in_onto, He, ?He0, ?Hd0; try setoid_rewrite Hd;
      clear; naive_solver.
  - injection H as <-. split; [rewrite ends_iff|intros c t; rewrite does_iff]; cbn [fst snd ends_cases does_cases].
    { rewrite !andb_true_iff, bool_decide_eq_true. tauto. }
    rewrite !elem_of_app, !in_when, elem_of_app, !in_when, !in_onto, He, He0. setoid_rewrite Hd. setoid_rewrite Hd0.
    do 2 apply or_iff_compat_l. apply Morphisms_Prop.or_iff_morphism; [tauto|]. split.
    + intros (a & p' & b & q' & ? & ? & ?%in_both_sides). apply elem_of_list_bind. eexists. split; [apply elem_of_list_bind|]; eauto.
    + intros ([a p'] & ([b q'] & ?%in_both_sides & ?)%elem_of_list_bind & ?)%elem_of_list_bind. by exists a, p', b, q'.
  - injection H as <-. split; [by rewrite ends_iff|intros c t; rewrite does_iff]. cbn [fst snd does_cases]. setoid_rewrite Hd.
    do 2 setoid_rewrite elem_of_list_bind. setoid_rewrite in_option. setoid_rewrite elem_of_list_singleton.
    clear. split; [intros (a & p' & ?); exists (a, p')|intros [[] ?]]; naive_solver.
  - injection H as <-. split; [by rewrite ends_iff|intros c t; rewrite does_iff]. cbn [fst snd does_cases]. setoid_rewrite Hd.
    generalize (after s). intros after. do 2 setoid_rewrite elem_of_list_bind. setoid_rewrite elem_of_list_singleton.
    clear. split; [intros (s' & p' & ?); exists (c, p')|intros [[] ?]]; naive_solver.
  - apply IH in H as [He Hd]. pose proof (λ v, listing_complete _ _ v E) as Hl.
    split; [rewrite <- He, ends_iff, ends_choices|intros c t; rewrite <- Hd, does_iff, does_choices]; cbn;
      setoid_rewrite elem_of_list_fmap; setoid_rewrite Hl; clear; naive_solver.
  - injection H as <-. apply read_opposed in E. split; [by rewrite ends_iff|intros c t; rewrite does_iff].
    cbn [fst snd does_cases]. setoid_rewrite Hd. rewrite elem_of_list_fmap. split.
    + intros (L & a & p' & -> & -> & ? & ?). exists (a, p'). split; [|done]. f_equal. eauto using without_ext, opposed_unique.
    + intros ([a p'] & [= -> ->] & ?). eauto 7.
  - eapply describes_means, IH, H. intros v. cbn. rewrite (read_conflicted _ _ _ E). destruct (clash _); naive_solver.
  - injection H as <-. split; [by rewrite ends_iff|intros c t; rewrite does_iff]. cbn [fst snd does_cases]. rewrite Hd, elem_of_list_bind.
    setoid_rewrite in_when. setoid_rewrite elem_of_list_singleton. clear. split; [exists (c, t)|]; naive_solver.
  - injection H as <-. split; [by rewrite ends_iff|intros c t; rewrite does_iff; apply Hd].
  - injection H as <-. split; [by rewrite ends_iff|intros c t; rewrite does_iff]. cbn. by rewrite elem_of_nil.
Qed.

End Evaluation.
