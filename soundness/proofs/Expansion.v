(** The expansion rule. *)
From Aptc Require Export proofs.Pruning proofs.Regrouping.

Section Expansion.
Context {M : Model} {B : Bodies}.

(** In every data state, t does just what the menu lists. *)
Definition serves (t : term) (S : menu) := ∀ d,
  (ends d t ↔ S None) ∧
  (∀ a t', does d t a t' → ∃ p, S (Some (a, p)) ∧ t' == p) ∧
  ∀ a p, S (Some (a, p)) → ∃ t', does d t a t' ∧ t' == p.

Lemma sum_serves l : serves (sum_of l) (.∈ l).
Proof.
  intros d. unfold sum_of. split_and!; [split| |].
  - intros (? & ([[]|] & -> & ?)%elem_of_list_fmap & ?)%ends_choices; by cases.
  - intros. eapply ends_choices_of; [|eassumption]. constructor.
  - intros a t' (? & ([[]|] & -> & ?)%elem_of_list_fmap & ?)%does_choices; cases. eauto using eps_seq.
  - intros a p ?. exists (Seq Eps p). split; [|apply eps_seq]. eapply does_choices_of; [done|]. cbn. derive.
Qed.

Lemma serves_strong t u S : t == u → serves u S → serves t S.
Proof.
  intros E H d. destruct (H d) as (<- & Hl & Hr). split_and!; [split; by apply strong_ends| |].
  - intros a t' (u' & (p & ? & ?)%Hl & ?)%(strong_does _ _ _ _ _ E). exists p. split; [done|by etrans].
  - intros a p (u' & (t' & ? & E')%(strong_does _ _ _ _ _ (symmetry E)) & ?)%Hr. exists t'. split; [done|by rewrite <- E'].
Qed.

Lemma serves_both t u (S S' : menu) : (∀ m, S' m ↔ S m) → serves t S → serves u S' → t == u.
Proof.
  intros E Ht Hu. apply same_steps; intros d; destruct (Ht d) as (Et & Lt & Rt), (Hu d) as (Eu & Lu & Ru);
    (split; [by rewrite Et, Eu, E|]).
  - intros a t' (p & (u' & ? & E')%E%Ru & ?)%Lt. exists u'. split; [done|by rewrite E'].
  - intros a u' (p & (t' & ? & E')%E%Rt & ?)%Lu. exists t'. split; [done|by rewrite E'].
Qed.

Lemma layer_serves l t S : serves t S → serves (layered l t) (passed l S).
Proof.
  intros H d. destruct l as [w|F]; [destruct (H d) as (E & Hl & Hr)|destruct (H (seen F d)) as (E & Hl & Hr)]; cbn;
    (split_and!; [rewrite <- E; split; intro; cases; derive| |]).
  - intros b ? (a & t' & -> & (p & ? & E')%Hl & ?)%does_inv. exists (Under w p). split; [eauto|by rewrite E'].
  - intros b ? (a & p & (t' & ? & E')%Hr & ? & ->). exists (Under w t'). split; [derive|by rewrite E'].
  - intros a t' [(p & ? & ?)%Hl ?]%does_inv. eauto.
  - intros a p [(t' & ? & ?)%Hr ?]. exists t'. split; [derive|done].
Qed.

Lemma serves_yields layers t S : serves t S → yields layers t S.
Proof.
  intros H l Hl. eapply serves_both, sum_serves; [exact Hl|]. clear Hl. revert t S H.
  induction layers as [|w layers IH]; intros t S H; [done|]. by apply IH, layer_serves.
Qed.

(** The merge of x' and y', where a side that stays is x or y. *)
Definition spread x y x' y' :=
  if decide (theory = Lockstep) then Merge x' y' else
  Choice (Choice (Choice (Parallel left_merge x' y) (Parallel right_merge x y')) (Choice (Parallel comm x' y') (Seq (Ends x') (Ends y'))))
    (if decide (theory = Async) then Par (Moves x') (Moves y') else Delta).

Lemma spread_serves x y x' y' X Y : fn.no_races → serves x' X → serves y' Y → serves (spread x y x' y') (merged x y X Y).
Proof.
  intros Hno HX HY d. destruct (HX d) as (Ex & Lx & Rx), (HY d) as (Ey & Ly & Ry). clear HX HY.
  unfold spread. split_and!; [split| |].
  - repeat case_decide; intro; cases; constructor; tauto.
  - inversion 1 as [?%Ex ?%Ey| | | | |]. repeat case_decide; derive.
  - intros c t. repeat case_decide; intro; cases; try absurd.
    all: repeat match goal with
      | H : does _ _ _ _ |- _ => first [apply Lx in H|apply Ly in H]; destruct H as (? & ? & ?)
      | H : ends _ _ |- _ => first [apply Ex in H|apply Ey in H]
      end.
    all: eexists; split;
      [ (eapply merged_left + eapply merged_right + eapply merged_left_outlives + eapply merged_right_outlives + eapply merged_both);
        (eassumption + apply combined_join + (by left) + (right; congruence))
      | solve [done | by f_equiv] ].
  - intros c t H. inversion H as [| | | | |[] ? ? ? ? ? ? ? ? Ht]; subst; clear H.
    all: repeat match goal with
      | H : _ (Some _) |- _ => first [apply Rx in H|apply Ry in H]; destruct H as (? & ? & ?)
      | H : _ None |- _ => first [apply Ex in H|apply Ey in H]
      | H : combined false _ _ _ |- _ => apply combined_joint in H as ->
      | H : false = true ∨ _ |- _ => destruct H; [done|]
      end.
    all: repeat case_decide; try done; try (exfalso; by destruct theory).
    all: eexists; (split; [derive|solve [done | by f_equiv]]).
Qed.

Lemma merge_spread x y : Merge x y == spread x y x y.
Proof. unfold spread. repeat case_decide; [done| |assert (theory = Interleaving) by (by destruct theory)]; compare. Qed.

Lemma first_spread F x y x' y' : fn.no_races →
  x' = x ∨ (∃ F', fn.unpaired_is F y F' ∧ x' = First F' x) → y' = y ∨ (∃ F', fn.unpaired_is F x F' ∧ y' = First F' y) →
  First F (Merge x y) == First F (spread x y x' y').
Proof.
  intros Hno Hx Hy. unfold spread. destruct F as [H r].
  destruct Hx as [->|([? r1] & H1 & ->)], Hy as [->|([? r2] & H2 & ->)]; [by rewrite merge_spread|..].
  all: try (pose proof (proj1 H1) as E1; cbn in E1; subst r1); try (pose proof (proj1 H2) as E2; cbn in E2; subst r2).
  all: repeat case_decide; try assert (theory = Interleaving) by (by destruct theory); destruct r; compare.
Qed.

Theorem Expansion_holds : rule_Expansion.
Proof.
  intros layers x X. split; [intros E; eapply serves_yields, serves_strong, sum_serves; done|].
  intros x' y y' Y Hno Hx Hy Ex Ey.
  assert (serves (spread x y x' y') (merged x y (.∈ X) (.∈ Y))) as H by (apply spread_serves; eauto using serves_strong, sum_serves).
  assert (x' = x ∧ y' = y ∨ ∃ F rest, layers = sift F :: rest) as [[-> ->]|(F & rest & ->)] by (unfold pruned in *; naive_solver).
  - eapply serves_yields, serves_strong, H. apply merge_spread.
  - apply (serves_yields rest (First F (Merge x y))). eapply serves_strong, (layer_serves (sift F)), H.
    apply first_spread; [done|unfold pruned in *; naive_solver..].
Qed.

End Expansion.
