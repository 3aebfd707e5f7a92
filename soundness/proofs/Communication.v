(** The laws of axioms/tables/communication.laws. *)
From Aptc Require Export statements.Communication proofs.Laws.

Section Laws.
Context {M : Model} {B : Bodies}.
Implicit Types (C : grouping) (rest : bag) (todo : list event).

Lemma made_results C todo rest r : r ∈ (gathered C todo rest).2 → ∃ e G, C e = Some (G, r).
Proof.
  revert rest. induction todo as [|e todo IH]; intros rest; cbn [gathered]; [by intros ?%in_none|].
  destruct (group_in C e rest) as [[G r']|] eqn:E; [|apply IH]. apply group_in_some in E as (? & _).
  cbn [snd]. intros [->%in_one|?%IH]%in_sum; eauto.
Qed.

Lemma left_over C todo rest : (gathered C todo rest).1 ⊆ rest.
Proof.
  revert rest. induction todo as [|e todo IH]; intros rest; cbn [gathered]; [done|].
  destruct (group_in C e rest) as [[G r]|]; [|done]. cbn [fst]. etrans; [apply IH|]. intros f. rewrite multiplicity_difference. lia.
Qed.

(** If each event is tried as often as it occurs, no group is left. *)
Lemma none_left C todo rest e G r : C e = Some (G, r) → multiplicity e rest ≤ multiplicity e (list_to_set_disj todo) →
  e ∈ G → ¬ G ⊆ (gathered C todo rest).1.
Proof.
  intros HC Hcount He. pose proof (proj1 (elem_of_multiplicity _ _) He) as Hpos. revert rest Hcount.
  induction todo as [|f todo IH]; intros rest Hcount HG.
  { specialize (HG e). cbn [gathered fst] in HG. rewrite list_to_set_disj_nil, multiplicity_empty in Hcount. lia. }
  assert (G ⊆ rest) as Hrest by (etrans; [apply HG|apply left_over]).
  rewrite list_to_set_disj_cons, multiplicity_disj_union in Hcount. cbn [gathered] in HG. destruct (decide (e = f)) as [<-|Hne].
  - rewrite (proj2 (group_in_some C e rest G r)) in HG by done. revert HG. apply IH.
    rewrite multiplicity_singleton in Hcount. rewrite multiplicity_difference. lia.
  - rewrite multiplicity_singleton_ne in Hcount by done.
    destruct (group_in C f rest) as [[G' r']|]; revert HG; apply IH; rewrite ?multiplicity_difference; lia.
Qed.

Lemma nothing_gathered C todo rest : (∀ e, group_in C e rest = None) → gathered C todo rest = (rest, ∅).
Proof. intros H. induction todo as [|e todo IH]; cbn; by rewrite ?H. Qed.

Lemma communicated_twice C a : fn.unchained C → communicated C (communicated C a) = communicated C a.
Proof.
  intros HC. unfold communicated at 1. rewrite nothing_gathered; [cbn [fst snd]; by rewrite sum_none, settle_same|].
  intros e. destruct (group_in _ _ _) as [[G r]|] eqn:E; [exfalso|done]. apply group_in_some in E as (E & He & HG).
  apply (none_left C (elements (events a)) (events a) e G r); [done|by rewrite bag_of_elements|done|].
  intros f. specialize (HG f). cbn [communicated settle events] in HG. rewrite multiplicity_disj_union in HG.
  destruct (decide (f ∈ G)) as [Hf|Hf]; [|rewrite elem_of_multiplicity in Hf; lia].
  enough (f ∉ (gathered C (elements (events a)) (events a)).2) as Hno by (rewrite elem_of_multiplicity in Hno; lia).
  intros (e' & G' & E')%made_results. by apply (HC _ _ _ _ _ _ E' E).
Qed.

Lemma stopped_before F C F' a : fn.uncommunicated_is F C F' →
  meets (communicated C a) (stopped F) = false → meets a (stopped F') = false.
Proof.
  intros [_ HF]. rewrite !meets_false. intros H e He. apply not_true_is_false. intros [Hs Hr]%HF.
  destruct (gathered_keeps C (elements (events a)) _ _ He) as [?|(f & G & r & E & Hin & ?)].
  - rewrite H in Hs; [done|]. apply in_sum. auto.
  - specialize (Hr _ _ _ E Hin). rewrite H in Hr; [done|]. apply in_sum. auto.
Qed.

Theorem CO1 : law_CO1. Proof. routine. Qed.
Theorem CO2 : law_CO2. Proof. routine. Qed.
Theorem CO3 : law_CO3. Proof. routine. Qed.
Theorem CO4 : law_CO4. Proof. routine. Qed.
Theorem CO5 : law_CO5. Proof. law. apply under_seq. Qed.
Theorem CO6 : law_CO6. Proof. routine. Qed.
Theorem CO7 : law_CO7.
Proof. law. apply under_under. intros a. unfold through. cbn -[communicated]. by rewrite communicated_twice. Qed.

Theorem F28 : law_F28.
Proof.
  intros F C x F' HF. pose proof (λ a, stopped_before F C F' a HF) as Hpass.
  assert (∀ d, seen F' (seen F d) = seen F d) as Hseen by (intros d; unfold seen; rewrite (proj1 HF); by destruct (reading F)).
  apply one_step; challenges; learn; rewrite ?Hseen in *; try answer.
  - apply ends_first, ends_under, ends_first. by rewrite Hseen.
  - eexists. split; [|reflexivity]. apply does_first; [|done]. eapply does_under; [apply does_first; [rewrite Hseen|]|]; eauto.
Qed.

End Laws.
