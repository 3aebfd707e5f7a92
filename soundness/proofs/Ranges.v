(** Merges and pars over a range, as lists of their instances. *)
From Aptc Require Export proofs.Regrouping.
From Coq Require Import ZifyBool.
Local Open Scope Z_scope.

Section Ranges.
Context {M : Model} {B : Bodies}.
Implicit Types (N : Z * Z) (f : Z → term).

Definition listed N := seqZ N.1 (N.2 - N.1 + 1).

Lemma in_listed N v : v ∈ listed N ↔ N.1 ≤ v ≤ N.2.
Proof. unfold listed. rewrite elem_of_seqZ. lia. Qed.
Lemma listed_none N : N.2 < N.1 → listed N = [].
Proof. intros. apply seqZ_nil. lia. Qed.
Lemma listed_one v : listed (v, v) = [v].
Proof. unfold listed. cbn. rewrite seqZ_cons, seqZ_nil by lia. done. Qed.
Lemma listed_app N t : N.1 - 1 ≤ t ≤ N.2 → listed N = listed (N.1, t) ++ listed (t + 1, N.2).
Proof.
  intros. unfold listed. cbn. replace (N.2 - N.1 + 1) with (t - N.1 + 1 + (N.2 - (t + 1) + 1)) by lia.
  rewrite seqZ_app by lia. do 2 f_equal. lia.
Qed.
Lemma listed_around N v : N.1 ≤ v ≤ N.2 → listed N = listed (N.1, v - 1) ++ v :: listed (v + 1, N.2).
Proof.
  intros. rewrite (listed_app N (v - 1)), (listed_app (v - 1 + 1, N.2) v) by (cbn; lia). cbn [fst snd].
  by rewrite Z.sub_add, listed_one.
Qed.
Lemma listed_split N l v l' : listed N = l ++ v :: l' → N.1 ≤ v ≤ N.2 ∧ l = listed (N.1, v - 1) ∧ l' = listed (v + 1, N.2).
Proof.
  intros E. assert (listed N !! length l = Some v) as [? ?]%lookup_seqZ by (rewrite E; by apply list_lookup_middle).
  split; [lia|]. rewrite (listed_around N v) in E by lia.
  apply app_inj_1 in E as [<- [= <-]]; [done|]. unfold listed. rewrite seqZ_length. cbn. lia.
Qed.

Lemma range_foldl o N f : (∀ p, Parallel o Eps p == p) → Range o N f == foldl (Parallel o) Eps (f <$> listed N).
Proof.
  intros unit. rewrite unfold_range. unfold written_out. fold (listed N). destruct (f <$> listed N) as [|p l]; [done|]. cbn.
  induction l as [|q l IH] using rev_ind; [cbn; by rewrite unit|]. rewrite !foldl_app. cbn. by rewrite IH.
Qed.
Lemma range_merges N f : Range merge N f == merges (f <$> listed N).
Proof. apply range_foldl, eps_merge. Qed.

Lemma guard_true (phi : test) p : (∀ d, phi d = true) → Seq phi p == p.
Proof. intros. compare. Qed.
Lemma guard_false (phi : test) p : (∀ d, phi d = false) → Seq phi p == Delta.
Proof. intros. compare. Qed.

(** An equation that tells an empty range from the others. *)
Lemma range_cases o N i f p : (N.1 ≤ N.2 → Range o N f == p) → Range o N f == Choice (fn.none N i) (Seq (fn.some N i) p).
Proof.
  intros H. unfold fn.none, fn.some, fn.not, fn.constant. destruct (Z.leb_spec N.1 N.2); cbn [negb].
  - rewrite H by done. compare.
  - rewrite unfold_range. unfold written_out. fold (listed N). rewrite listed_none by done. cbn. compare.
Qed.

Lemma range_last o N f : (∀ p, Parallel o Eps p == p) → N.1 ≤ N.2 →
  Range o N f == Parallel o (Range o (N.1, N.2 - 1) f) (f N.2).
Proof.
  intros unit ?. rewrite !range_foldl, (listed_around N N.2), (listed_none (N.2 + 1, _)) by (done || cbn; lia).
  by rewrite fmap_app, foldl_app.
Qed.

Lemma copies_listed f N i : fn.copies f → f <$> listed N = replicate (Z.to_nat (N.2 - N.1 + 1)) (f i).
Proof. intros H. rewrite (const_fmap _ _ (f i)) by auto. unfold listed. by rewrite seqZ_length. Qed.

Lemma choices_alike f (l : list Z) v p : v ∈ l → (∀ v, v ∈ l → f v == p) → choices (f <$> l) == p.
Proof.
  intros Hv H. apply same_steps; challenges; [eauto using strong_ends|eauto using strong_does| |]; specialize (H v Hv); symmetry in H.
  - eauto using ends_choices_of, strong_ends.
  - edestruct (strong_does _ _ _ _ _ H ltac:(eassumption)) as (? & ? & ?). eauto using does_choices_of.
Qed.

Lemma regular_instances f l : fn.regroupable f → Forall regular (f <$> l).
Proof. intros H. apply Forall_fmap, Forall_true. intros v. apply (H v). Qed.

(** * Instances that move one at a time *)

Definition others N f v := Merge (Range merge (N.1, v - 1) f) (Range merge (v + 1, N.2) f).

Lemma aloof_step f l d a t : theory = Interleaving → fn.aloof f → does d (merges (f <$> l)) a t →
  ∃ l1 v l2 x, l = l1 ++ v :: l2 ∧ does d (f v) a x ∧ t = merges ((f <$> l1) ++ x :: (f <$> l2)).
Proof.
  intros Ht (Hreg & _ & Hmute). destruct (Hreg 0) as [Hno _]. revert a t.
  induction l as [|w l IH] using rev_ind; intros a t Hd; [by apply does_inv in Hd|].
  rewrite fmap_app in Hd. cbn in Hd. rewrite merges_snoc in Hd.
  apply (merge_inv _ _ _ _ _ Hno) in Hd as [[_ [(p & -> & Hp)|(x & -> & ?)]]|[[? _]|(k & b & p & c & x & _ & Hp & ? & Hc & [->|])]]; try congruence.
  - apply IH in Hp as (l1 & v & l2 & x & -> & ? & ->). exists l1, v, (l2 ++ [w]), x.
    split_and!; [by rewrite <- app_assoc|done|]. by rewrite <- merges_snoc, fmap_app, <- app_assoc.
  - exists l, w, [], x. cbn. by rewrite merges_snoc.
  - apply IH in Hp as (_ & v & _ & ? & _ & ? & _). destruct Hc as (? & (e & e' & r & ? & ? & Hr)%mix_talked & _).
    rewrite (Hmute v w) in Hr by eauto using offered. by apply elem_of_nil in Hr.
Qed.

Lemma range_singly N f : theory = Interleaving → fn.aloof f → N.1 ≤ N.2 →
  Range merge N f == choices ((λ v, Parallel left_merge (f v) (others N f v)) <$> listed N).
Proof.
  intros Ht Hf HN. pose proof Hf as (Hreg & Hends & _). destruct (Hreg 0) as (Hno & Hhand & _).
  assert (∀ v x, regular x → merges ((f <$> listed (N.1, v - 1)) ++ x :: (f <$> listed (v + 1, N.2))) == Merge x (others N f v)) as pick.
  { intros. unfold others. rewrite !range_merges. apply merges_pick; auto using regular_instances. }
  assert (∀ v, N.1 ≤ v ≤ N.2 → merges (f <$> listed N) == Merge (f v) (others N f v)) as around.
  { intros v ?. rewrite (listed_around N v), fmap_app by done. apply pick, Hreg. }
  rewrite range_merges. apply same_steps; intros d; split.
  - intros (_ & ?%Hends & _)%(strong_ends _ _ _ (around N.1 ltac:(lia)))%ends_inv. done.
  - intros a t (l1 & v & l2 & x & (?%in_listed & -> & ->)%listed_split & ? & ->)%aloof_step; [|done..].
    eexists. split; [eapply does_choices_of; [done|by apply left_moves]|]. apply pick. eapply only_later; [apply Hreg|done].
  - intro. cases.
  - intros a t (? & (v & -> & Hv%in_listed)%elem_of_list_fmap & Hd)%does_choices.
    apply (strong_does _ _ _ _ _ (symmetry (around v Hv))). generalize dependent (others N f v). intros. cases; derive.
Qed.

(** * Instances of which none can move *)

Lemma mix_closed (O : event → Prop) t (A A' C : bag) : (∀ e e' r, O e → O e' → r ∈ results e e' → O r) →
  mix t A A' C → (∀ e, e ∈ A → O e) → (∀ e, e ∈ A' → O e) → ∀ e, e ∈ C → O e.
Proof.
  intros HO. induction 1 as [|? e f r ? ? ? Hr _ IH]; intros HA HB g; [rewrite in_sum; naive_solver|].
  setoid_rewrite in_sum in HA. setoid_rewrite in_sum in HB. rewrite in_sum, in_one. intros [->|?]; [|auto].
  apply (HO e f); [apply HA|apply HB|done]; left; by apply in_one.
Qed.

Lemma range_halts o N i F f : fn.halts_throughout F f → First (F i) (Range o N f) == fn.none N i.
Proof.
  intros (Hno & O & Hoffers & Hclosed & Hends & Hstops).
  set (held (a : step) := (∀ e, e ∈ events a → O e) ∧ ∃ e, e ∈ events a ∧ stopped (F i) e = true ∧ ∀ e', O e' → results e e' = []).
  set (stuck p := fn.not_ends p ∧ ∀ d a p', does d p a p' → held a).
  assert (∀ v, stuck (f v)) as instance.
  { split; [done|]. intros d a p' Hd. split; [eauto using offered|]. apply Hstops in Hd as (e & ? & ? & ?). eauto. }
  assert (∀ t a b c, combined t a b c → held a → held b → held c) as combine.
  { intros t a b c (C & Hmix & ->) [Ha (e & ? & ? & ?)] [Hb _]. split; [by eapply mix_closed|]. exists e. split; [|done]. eapply mix_unpaired; eauto. }
  assert (∀ p q, stuck p → stuck q → stuck (Parallel o p q)) as beside.
  { intros p q [? ?] [? ?]. split; [intros d ?; cases; absurd|]. intros d c t ?. cases; try absurd; eauto using combined_join. }
  rewrite unfold_range. unfold written_out, fn.none, fn.some, fn.not, fn.constant. destruct (Z.leb_spec N.1 N.2); cbn [negb].
  - rewrite seqZ_cons by lia. cbn [fmap list_fmap joined]. set (p := foldl _ _ _). assert (stuck p) as [? Hp].
    { subst p. induction (seqZ _ _) using rev_ind; [apply instance|]. rewrite fmap_app, foldl_app. by apply beside. }
    clearbody p. compare. match goal with H : does _ _ _ _ |- _ => apply Hp in H as (_ & e & ? & Hs & _) end.
    match goal with H : meets _ _ = false |- _ => rewrite meets_false in H; by rewrite H in Hs end.
  - rewrite seqZ_nil by lia. cbn. compare.
Qed.

End Ranges.
