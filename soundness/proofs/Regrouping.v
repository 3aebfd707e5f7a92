(** Where [fn.associative] holds, components may be regrouped. *)
From Aptc Require Export proofs.Laws.

Notation regular := (fn.only fn.simple).
Notation merges := fn.merges.

Section Merges.
Context {M : Model} {B : Bodies}.

Definition together (talked : bool) := talked = true ∨ theory ≠ Interleaving.

(** The steps of a merge without races, with the joint and the communicating ones as one case. *)
Lemma merge_inv d p q c t : fn.no_races → does d (Merge p q) c t →
  theory ≠ Lockstep ∧ ((∃ p', t = Merge p' q ∧ does d p c p') ∨ ∃ q', t = Merge p q' ∧ does d q c q') ∨
  theory = Lockstep ∧ (does d p c t ∧ ends d q ∨ does d q c t ∧ ends d p) ∨
  ∃ talked a p' b q', t = Merge p' q' ∧ does d p a p' ∧ does d q b q' ∧ combined talked a b c ∧ together talked.
Proof.
  intros ? ?. cases; try absurd; eauto 6; right; right; do 5 eexists; (split_and!; [done..| |]); eauto using combined_join; [by right|by left].
Qed.

Lemma merge_both d p q a b c p' q' talked : fn.no_races →
  does d p a p' → does d q b q' → combined talked a b c → together talked → does d (Merge p q) c (Merge p' q').
Proof. intros ? ? ? ? Ht. eapply both_move; try done; [|by apply never_racing]. destruct talked; [done|by destruct Ht]. Qed.

End Merges.

Ltac merge_cases :=
  repeat match goal with
  | Hno : fn.no_races, H : does _ (Merge _ _) _ _ |- _ => apply (merge_inv _ _ _ _ _ Hno) in H; take_apart H; try congruence
  | H : does _ (Under _ _) _ _ |- _ => apply does_inv in H; cbn [does_cases] in H; take_apart H
  end; cases.

Ltac merge_derive :=
  lazymatch goal with
  | |- does _ (Merge _ _) _ _ =>
      (apply left_moves + apply right_moves + apply left_outlives + apply right_outlives + eapply merge_both); merge_derive
  | |- does _ (Under _ _) _ _ => eapply does_under; merge_derive
  | _ => derive
  end.

Section Regrouping.
Context {M : Model} {B : Bodies}.
Hypotheses (no_races : fn.no_races) (handshaking : fn.handshaking).
Implicit Types (a b c : step) (x y z : term).

Lemma mix_regroup_joint t (A A' C R : bag) : mix t (A ⊎ A') C R → ∃ t1 t2 E, mix t1 A' C E ∧ mix t2 A E R.
Proof.
  revert t C R. induction A as [|e A IH] using gmultiset_ind; intros t C R.
  { rewrite none_sum. exists t, false, R. split; [done|]. apply mix_joint. by rewrite none_sum. }
  rewrite sum_assoc. intros [(R' & -> & (? & ? & ? & ? & ?)%IH)|(f & r & ? & C' & R' & _ & -> & -> & ? & (? & ? & E & ? & ?)%IH)]%mix_fate.
  - eauto 6 using mix_more_left.
  - eexists _, _, ({[+ f +]} ⊎ E). eauto using mix_more_right, mix_pair.
Qed.

Lemma mix_regroup t t' (A A' C D R : bag) : mix t A A' D → mix t' D C R → ∃ t1 t2 E, mix t1 A' C E ∧ mix t2 A E R.
Proof.
  intros H. revert R. induction H as [|t e f r A A' D Hr _ IH]; intros R; [apply mix_regroup_joint|].
  intros [(R' & -> & (? & ? & E & ? & ?)%IH)|(? & ? & ? & ? & ? & _ & _ & _ & Hagain & _)]%mix_fate.
  - eexists _, _, ({[+ f +]} ⊎ E). eauto using mix_more_left, mix_pair.
  - rewrite (handshaking _ _ _ Hr) in Hagain. by apply elem_of_nil in Hagain.
Qed.

Lemma combined_regroup t t' a b c ab r : fn.simple a → fn.simple b → fn.simple c →
  combined t a b ab → combined t' ab c r → ∃ t1 t2 bc, combined t1 b c bc ∧ combined t2 a bc r.
Proof.
  intros [Ha _] [Hb _] [Hc _] [H1 Hab]%combined_shadowless [H2 Hr]%combined_shadowless; try done.
  destruct (mix_regroup _ _ _ _ _ _ _ H1 H2) as (t1 & t2 & E & ? & ?). exists t1, t2, (settle E ∅).
  split; apply combined_shadowless; auto using shadows_plain.
Qed.

Lemma talk_leaves_mute a b c e : fn.one_talker a → fn.one_talker b → combined true a b c → e ∈ events c → fn.partnerless e.
Proof.
  intros Ha Hb (C & Hmix & ->). cbn [events settle].
  assert (∀ a e f r A, fn.one_talker a → {[+ e +]} ⊎ A = events a → r ∈ results e f → ∀ g, g ∈ A → fn.partnerless g) as rest.
  { intros u e1 f r A Hu E Hr g [A' ->]%in_split. destruct (Hu _ _ _ (eq_sym E)) as [Hm|]; [|done].
    rewrite Hm in Hr. by apply elem_of_nil in Hr. }
  inversion Hmix as [|t e1 f r A A' C' Hr Hrest Et EA EB]; subst.
  pose proof (rest a _ _ _ _ Ha EA Hr) as HA. pose proof (rest b _ _ _ _ Hb EB (results_symmetric _ _ _ Hr)) as HB.
  destruct t.
  - apply mix_talked in Hrest as (g & ? & ? & Hg%HA & _ & Hin). rewrite Hg in Hin. by apply elem_of_nil in Hin.
  - apply mix_joint in Hrest as ->. rewrite !in_sum, in_one. intros [->|[|]]; eauto.
Qed.

Lemma combined_simple t a b c : fn.simple a → fn.simple b → combined t a b c → together t → fn.simple c.
Proof.
  intros [? Ha] [? Hb] Hc Ht. split; [by eapply (combined_real t a b)|]. intros Hi e f rest E. destruct Ht as [->|]; [|done].
  left. eapply (talk_leaves_mute a b c); auto. rewrite E, in_sum, in_one. auto.
Qed.

(** In interleaving, three components never move at once. *)
Lemma three_together t t' a b c ab r : fn.simple a → fn.simple b →
  combined t a b ab → combined t' ab c r → together t → together t' → theory ≠ Interleaving.
Proof.
  intros [_ Ha] [_ Hb] H1 H2 [->|] [->|] Hi; try done. destruct H2 as (? & (e & f & ? & He & _ & Hr)%mix_talked & _).
  rewrite (talk_leaves_mute a b ab e) in Hr by auto. by apply elem_of_nil in Hr.
Qed.

Lemma simple_now x d a x' : regular x → does d x a x' → fn.simple a.
Proof. apply only_now. Qed.

Lemma regular_eps : regular Eps.
Proof. apply (only_invariant _ (eq Eps)); [|done]. intros ? ? ? ? <- ?. cases. Qed.

Lemma regular_merge x y : regular x → regular y → regular (Merge x y).
Proof.
  intros Hx Hy. apply (only_invariant _ (λ u, regular u ∨ ∃ x y, u = Merge x y ∧ regular x ∧ regular y)); [|eauto 6].
  clear x y Hx Hy. intros u d c u' [Hu|(x & y & -> & Hx & Hy)] Hd; [eauto using simple_now, only_later|].
  merge_cases; (split; [eauto 3 using simple_now|]); eauto 8 using only_later.
  eapply combined_simple; [| |eassumption..]; eauto using simple_now.
Qed.

Lemma merge_assoc x y z : regular x → regular y → regular z → Merge (Merge x y) z == Merge x (Merge y z).
Proof.
  intros Hx Hy Hz.
  apply (coinduction_symmetric (λ u v, ∃ x y z, u = Merge (Merge x y) z ∧ v = Merge x (Merge y z) ∧ regular x ∧ regular y ∧ regular z));
    [| |by exists x, y, z]; clear x y z Hx Hy Hz; intros ? ? (x & y & z & -> & -> & Hx & Hy & Hz).
  { eapply upto_via; [by exists z, y, x|by rewrite merge_comm, (merge_comm y)|by rewrite merge_comm, (merge_comm x)]. }
  intros d. split; [intro; cases; derive|]. intros c t Hd. merge_cases.
  all: try match goal with H1 : combined _ ?a ?b ?ab, H2 : combined _ ?ab ?c _ |- _ =>
    assert (fn.simple a ∧ fn.simple b ∧ fn.simple c) as (Ha & Hb & Hc) by (split_and!; eauto 2 using simple_now);
    assert (∀ t, together t) by (right; by eapply (three_together _ _ a b c ab));
    destruct (combined_regroup _ _ _ _ _ _ _ Ha Hb Hc H1 H2) as (? & ? & ? & ? & ?) end.
  all: eexists; split; [merge_derive|];
    first [left; reflexivity | apply upto_here; do 3 eexists; split_and!; [reflexivity|reflexivity|solve [eauto 2 using only_later]..]].
Qed.

Lemma join_assoc a b c : shadows a = ∅ → shadows b = ∅ → shadows c = ∅ → join (join a b) c = join a (join b c).
Proof. intros Ha Hb Hc. unfold join. rewrite Ha, Hb, Hc, !sum_none, !shadows_plain, sum_none. cbn. by rewrite sum_assoc. Qed.

Lemma par_assoc x y z : regular x → regular y → regular z → Par (Par x y) z == Par x (Par y z).
Proof.
  intros Hx Hy Hz. apply one_step; challenges; try absurd; try answer.
  all: first [rewrite join_assoc|rewrite <- join_assoc]; try (eapply proj1, simple_now; [|eassumption]; done).
  all: eexists; split; [derive|]; apply merge_assoc; eauto 2 using only_later.
Qed.

(** * Lists of components *)

Lemma merges_snoc l x : merges (l ++ [x]) = Merge (merges l) x.
Proof. unfold fn.merges. by rewrite foldl_app. Qed.

Lemma regular_merges l : Forall regular l → regular (merges l).
Proof.
  induction l as [|x l IH] using rev_ind; [intros; apply regular_eps|].
  rewrite Forall_app, Forall_singleton, merges_snoc. intros [? ?]. auto using regular_merge.
Qed.

Lemma merges_app l l' : Forall regular l → Forall regular l' → merges (l ++ l') == Merge (merges l) (merges l').
Proof.
  intros Hl. induction l' as [|x l' IH] using rev_ind; [by rewrite app_nil_r, merge_eps|].
  rewrite Forall_app, Forall_singleton, app_assoc, !merges_snoc. intros [? ?].
  rewrite IH by done. apply merge_assoc; auto using regular_merges.
Qed.

Lemma merges_pick l x l' : Forall regular l → regular x → Forall regular l' →
  merges (l ++ x :: l') == Merge x (Merge (merges l) (merges l')).
Proof.
  intros. rewrite cons_middle, app_assoc, merges_app, merges_snoc, (merge_comm _ x); auto using Forall_app_2.
  apply merge_assoc; auto using regular_merges.
Qed.

End Regrouping.

Section Associative.
Context {M : Model} {B : Bodies}.
Implicit Types (a b c : step) (x y z : term).

(** With shadows too, as long as nothing communicates. *)
Lemma join_assoc_shadows a b c : join (join a b) c = join a (join b c).
Proof.
  apply step_eq; cbn [join settle events shadows]; rewrite sum_assoc; [done|]. rewrite !keep_sum, !keep_keep, sum_assoc.
  repeat apply (f_equal2 (⊎)); apply keep_ext; intros e _; repeat case_bool_decide; try done; rewrite !in_sum in *; tauto.
Qed.

Lemma racing_join a b c : racing (join a b) c = racing a c || racing b c.
Proof. exact (meets_join a b _). Qed.

Lemma never_talking a b c : fn.independent → ¬ combined true a b c.
Proof. intros [H _] (? & (e & f & r & _ & _ & Hr)%mix_talked & _). rewrite H in Hr. by apply elem_of_nil in Hr. Qed.

Lemma never_put_off a b : fn.independent → theory = Lockstep → racing a b ≠ true.
Proof. intros [_ [?|?]] ?; [by rewrite never_racing|done]. Qed.

Lemma not_racing_left a b c : racing (join a b) c = false ↔ racing a c = false ∧ racing b c = false.
Proof. by rewrite racing_join, orb_false_iff. Qed.
Lemma not_racing_right a b c : racing a (join b c) = false ↔ racing a b = false ∧ racing a c = false.
Proof. by rewrite !(racing_comm a), not_racing_left. Qed.

(** Dismisses the cases that cannot arise, and regroups a joint step of three. *)
Ltac independently H :=
  try match goal with
  | Hc : combined true _ _ _ |- _ => destruct (never_talking _ _ _ H Hc)
  | Ht : theory = Lockstep, Hr : racing _ _ = true |- _ => destruct (never_put_off _ _ H Ht Hr)
  | Hr : racing (join ?a ?b) ?c = false |- _ =>
      apply not_racing_left in Hr as [? ?]; assert (racing a (join b c) = false) by (by apply not_racing_right); rewrite join_assoc_shadows
  | Hr : racing ?a (join ?b ?c) = false |- _ =>
      apply not_racing_right in Hr as [? ?]; assert (racing (join a b) c = false) by (by apply not_racing_left); rewrite <- join_assoc_shadows
  end.

Lemma independent_assoc x y z : fn.independent → Merge (Merge x y) z == Merge x (Merge y z).
Proof.
  intros H. apply (coinduction_symmetric (λ u v, ∃ x y z, u = Merge (Merge x y) z ∧ v = Merge x (Merge y z))); [| |by exists x, y, z];
    clear x y z; intros ? ? (x & y & z & -> & ->).
  { eapply upto_via; [by exists z, y, x|by rewrite merge_comm, (merge_comm y)|by rewrite merge_comm, (merge_comm x)]. }
  challenges; try contradiction; independently H; answer.
Qed.

Lemma associative_merge x y z : fn.associative x y z → Merge (Merge x y) z == Merge x (Merge y z).
Proof. intros [?|(? & ? & ? & ? & ?)]; [by apply independent_assoc|by apply merge_assoc]. Qed.

Lemma associative_par x y z : fn.associative x y z → Par (Par x y) z == Par x (Par y z).
Proof.
  intros [H|(? & ? & ? & ? & ?)]; [|by apply par_assoc]. apply one_step; challenges; independently H; try answer.
  all: eexists; split; [derive|by apply independent_assoc].
Qed.

Lemma associative_later x y z x' y' : fn.associative x y z →
  (x' = x ∨ ∃ d a, does d x a x') → (y' = y ∨ ∃ d a, does d y a y') → fn.associative x' y' z.
Proof. intros [?|(? & ? & ? & ? & ?)] Hx Hy; [by left|right]. split_and!; try done; [take_apart Hx|take_apart Hy]; eauto using only_later. Qed.

End Associative.
