(** Facts about the side conditions, and the tactic that proves most laws. *)
From Aptc Require Export proofs.Congruence.

Section Laws.
Context {M : Model} {B : Bodies}.
Implicit Types (a b c : step) (x y : term) (H : event_set).

Lemma through_block H a c : through (block H) a = Some c ↔ c = a ∧ real a = true ∧ meets a H = false.
Proof. unfold through. destruct (real a), (meets a H); naive_solver. Qed.
Lemma block_passes H a : real a = true → meets a H = false → through (block H) a = Some a.
Proof. intros. by apply through_block. Qed.
Lemma through_allow A a c : through (allow A) a = Some c → c = a.
Proof. unfold through. case_match; congruence. Qed.

Lemma steps_start (d : data) P holds a b : fn.starts_with P holds a b → P a b = holds.
Proof.
  intros (? & ? & ? & ? & Ea & Eb & ?).
  destruct (strong_does _ _ d _ _ Ea (does_step _ _)) as (? & ? & _), (strong_does _ _ d _ _ Eb (does_step _ _)) as (? & ? & _). by cases.
Qed.

Lemma never_racing a b : fn.no_races → racing a b = false.
Proof. intros Hno. apply not_true_is_false. intros (e & f & _ & _ & Hr)%related_true. by rewrite Hno in Hr. Qed.

Lemma only_now P x d a x' : fn.only P x → does d x a x' → P a.
Proof. intros Hx. apply Hx, rtc_refl. Qed.
Lemma only_later P x d a x' : fn.only P x → does d x a x' → fn.only P x'.
Proof. intros Hx ? u ? ? ? ?. apply Hx. eapply rtc_l; eauto. Qed.
Lemma only_invariant (P : step → Prop) (Q : term → Prop) x :
  (∀ x d a x', Q x → does d x a x' → P a ∧ Q x') → Q x → fn.only P x.
Proof. intros HQ Hx u d a u' Hr. induction Hr as [|? ? ? (? & ? & ?)]; [intros; by eapply HQ|]. apply IHHr. by eapply HQ. Qed.

Lemma offered x d a x' e : does d x a x' → e ∈ events a → fn.offers x e.
Proof. intros. by exists d, a, x'. Qed.

Lemma events_join a b : events (join a b) = events a ⊎ events b.
Proof. done. Qed.
Lemma combined_real t a b c : shadows a = ∅ → shadows b = ∅ → combined t a b c → shadows c = ∅.
Proof. intros Ha Hb (C & _ & ->). rewrite Ha, Hb, sum_none. apply shadows_plain. Qed.
Lemma combined_shadowless t a b c : shadows a = ∅ → shadows b = ∅ →
  combined t a b c ↔ mix t (events a) (events b) (events c) ∧ shadows c = ∅.
Proof.
  intros Ha Hb. split; [intros Hc; split; [by destruct Hc as (C & ? & ->)|by eapply (combined_real t a b)]|].
  intros [? Hc]. exists (events c). by rewrite Ha, Hb, sum_none, <- Hc, settle_same.
Qed.
Lemma real_join a b : real a = true → real b = true → real (join a b) = true.
Proof. rewrite !real_true. intros. by eapply (combined_real _ a b), combined_join. Qed.

(** An event that the result lacks has found a partner. *)
Lemma combined_unmet t a b c H K : combined t a b c → meets c H = false →
  (∀ e, K e = true → H e = true ∧ ∀ f, f ∈ events b → results e f = []) → meets a K = false.
Proof.
  intros (C & Hmix & ->) Hc HK. rewrite meets_false in *. intros e He. apply not_true_is_false. intros [HH ?]%HK.
  rewrite Hc in HH; [done|]. by eapply mix_unpaired.
Qed.

Lemma mix_aside t (D A A' C : bag) : (∀ e f, e ∈ D → f ∈ A' → results e f = []) →
  mix t (D ⊎ A) A' C → ∃ C', C = D ⊎ C' ∧ mix t A A' C'.
Proof.
  revert C. induction D as [|e D IH] using gmultiset_ind; intros C HD; [rewrite none_sum; exists C; by rewrite none_sum|].
  setoid_rewrite in_sum in HD. setoid_rewrite in_one in HD. rewrite sum_assoc.
  intros [(C1 & -> & H)|(f & r & ? & ? & ? & _ & -> & _ & Hr & _)]%mix_fate.
  - apply IH in H as (C' & -> & ?); [|by auto]. exists C'. by rewrite sum_assoc.
  - rewrite HD in Hr; [by apply elem_of_nil in Hr|auto|]. rewrite in_sum, in_one. auto.
Qed.

Lemma meets_also F F' a : meets a (stopped (fn.also F F')) = false ↔ meets a (stopped F) = false ∧ meets a (stopped F') = false.
Proof. cbn. unfold fn.union. by rewrite meets_union, orb_false_iff. Qed.

Lemma block_block H K x : Under (block H) (Under (block K) x) == Under (block (fn.union H K)) x.
Proof.
  apply under_under. intros a. unfold through, fn.union. rewrite meets_union.
  destruct (real a) eqn:E, (meets a K); cbn -[real]; rewrite ?E, ?orb_true_r, ?orb_false_r; done.
Qed.
Lemma hide_hide H K x : Under (hide H) (Under (hide K) x) == Under (hide (fn.union H K)) x.
Proof. apply under_under. intros a. unfold through. cbn -[without]. by rewrite without_without. Qed.

Lemma hide_par H a b : real a = true → real b = true → fn.not_race a b →
  Under (hide H) (Par a b) == Par (Under (hide H) a) (Under (hide H) b).
Proof.
  intros Ha%real_true Hb%real_true Hrace.
  assert (without (join a b) H = join (without a H) (without b H)) as E.
  { unfold without, join. rewrite Ha, Hb, !sum_none, !shadows_plain, sum_none. cbn. by rewrite keep_sum. }
  assert (data → racing a b = false ∧ racing (without a H) (without b H) = false) as Hr.
  { intros d. apply (steps_start d) in Hrace. split; [done|]. revert Hrace. unfold racing.
    rewrite <- !not_true_iff_false, !related_true. setoid_rewrite in_without. naive_solver. }
  apply one_step; challenges; destruct (Hr d).
  all: repeat match goal with H : through _ _ = _ |- _ => injection H as <- end; try congruence.
  - rewrite E. eexists. split; [derive|]. by rewrite !eps_merge, under_eps, eps_merge.
  - rewrite <- E. eexists. split; [derive|]. cbn. by rewrite !eps_merge, under_eps, eps_merge.
Qed.

Lemma written_inv x e : written x e → match x with Step a => e ∈ events a | _ => ∃ u, operand x u ∧ written u e end.
Proof. destruct 1 as [|[] u]; by eauto. Qed.

Lemma theta_plain x : ¬ conflicted x → Theta x == x.
Proof. intros ?. apply means_strong; cbn; naive_solver. Qed.

Lemma hide_unmet H a : meets a H = false → Under (hide H) a == a.
Proof.
  intros E%without_unmet. assert (through (hide H) a = Some a) by (unfold through; by rewrite E).
  apply one_step; challenges; simplify_eq; answer.
Qed.

Lemma under_ext w w' x : (∀ a, through w a = through w' a) → Under w x == Under w' x.
Proof.
  intros Hw. assert (∀ a c, through w a = Some c → through w' a = Some c) by congruence.
  assert (∀ a c, through w' a = Some c → through w a = Some c) by congruence.
  apply (coinduction (λ u v, ∃ x, u = Under w x ∧ v = Under w' x)); [|eauto].
  intros ? ? (? & -> & ->). split; challenges; try answer; (eexists; split; [eapply does_under; eauto|successor]).
Qed.
Lemma hide_ext H K x : (∀ e, H e = K e) → Under (hide H) x == Under (hide K) x.
Proof. intros E. apply under_ext. intros a. unfold through. by rewrite (without_ext a H K). Qed.

End Laws.

#[export] Hint Resolve block_passes never_racing real_join meets_tau : side.
#[export] Hint Extern 1 False =>
  match goal with
  | Hx : fn.not_ends ?x, He : ends _ ?x |- _ => exact (Hx _ He)
  | Hno : fn.no_races, Hr : racing _ _ = true |- _ => rewrite (never_racing _ _ Hno) in Hr; discriminate
  end : side.

(** Draws what follows from the facts that [cases] leaves. *)
Ltac learn :=
  repeat match goal with
  | H : through (block _) _ = Some _ |- _ => apply through_block in H; take_apart H
  | H : through (hide ?I) ?a = Some ?c |- _ => apply (inj Some) in H; change (without a I = c) in H; take_apart H
  | H : through (rename ?R) ?a = Some ?c |- _ => apply (inj Some) in H; change (renamed R a = c) in H; take_apart H
  | H : through (communicate ?C) ?a = Some ?c |- _ => apply (inj Some) in H; change (communicated C a = c) in H; take_apart H
  | H : through (allow _) ?a = Some ?c |- _ => assert_fails (constr_eq a c); pose proof (through_allow _ _ _ H); subst
  | d : data, H : fn.starts_with _ _ (Step _) (Step _) |- _ => apply (steps_start d) in H
  end.

Ltac finish := try first [congruence | answer | absurd].

(** Answers where a filter is made of two. *)
Ltac sieves :=
  first [ match goal with H : meets _ (stopped (fn.also _ _)) = false |- _ => apply meets_also in H as [? ?] end
        | pose proof (λ F F' a H H', proj2 (meets_also F F' a) (conj H H')) ]; answer.

(** Introduces the variables and hypotheses of a statement. *)
Ltac law :=
  red; intros;
  unfold fn.race, fn.not_race, fn.leads, fn.not_leads, fn.real, fn.meets, fn.not_meets, fn.stops, fn.not_stops,
    fn.without, fn.renamed, fn.communicated, fn.after in *;
  change fn.join with join in *.

Ltac compare := apply one_step; challenges; learn; finish.
Ltac routine := law; compare.

Ltac truth := cbv beta; repeat match goal with H : _ = _ :> bool |- _ => progress rewrite H end; reflexivity.
#[export] Hint Extern 2 (_ = true) => truth : side.

(** The same as [routine], with a case for each value of the guards. *)
Ltac truths :=
  law; unfold fn.never, fn.plain_is, fn.and, fn.or, fn.not in *; apply one_step; intros d;
  repeat match goal with H : ∀ _ : data, _ |- _ => specialize (H d) end;
  repeat match goal with phi : test |- _ =>
    lazymatch goal with _ : phi d = true |- _ => fail | _ : phi d = false |- _ => fail | _ => destruct (phi d) eqn:? end
  end;
  (split; [intro|intros ? ? ?]); cases; cbv beta in *;
  repeat match goal with H : ?phi d = _, H' : context [?phi d] |- _ => assert_fails (constr_eq H H'); rewrite H in H' end;
  cbn [negb andb orb] in *; first [discriminate | answer].
