(** Copies of a component for which there is no mail left need not move. *)
From Aptc Require Export proofs.Mail proofs.Regrouping.

Section Spare.
Context {M : Model} {B : Bodies}.
Hypotheses (no_races : fn.no_races) (handshaking : fn.handshaking) (not_lockstep : theory ≠ Lockstep).

Lemma merge_swap x y z : regular x → regular y → regular z → Merge (Merge x y) z == Merge (Merge x z) y.
Proof. intros. by rewrite !merge_assoc, (merge_comm y). Qed.

Section OneKind.
Context (wanted : event → bool) (idle : term) (Hidle : regular idle) (Hwaits : fn.awaits wanted idle).

(** The wanted messages that the events without partners take. *)
Definition takes (e : event) (m : event) := fn.partnerless e ∧ receives e = Some m ∧ wanted m = true.
Definition demands (n : nat) (A : bag) := ∃ D rest, A = D ⊎ rest ∧ n ≤ size D ∧ ∀ e, e ∈ D → ∃ m, takes e m.

Lemma demands_combined n k t a b c : combined t a b c → demands n (events a) → demands k (events b) → demands (n + k) (events c).
Proof.
  intros (C & Hmix & ->) (D & A & EA & ? & HD) (D' & A' & EA' & ? & HD'). rewrite EA, EA' in Hmix.
  apply mix_aside in Hmix as (C1 & -> & Hmix%mix_comm); [|by intros e f (? & ? & _)%HD].
  apply mix_aside in Hmix as (C2 & -> & _); [|by intros e f (? & ? & _)%HD'].
  exists (D ⊎ D'), C2. rewrite gmultiset_size_disj_union, sum_assoc. setoid_rewrite in_sum. split_and!; [done|lia|naive_solver].
Qed.

Lemma demands_nothing A : demands 0 A.
Proof. exists ∅, A. rewrite none_sum. split_and!; [done|lia|by intros e ?%in_none]. Qed.

Lemma demands_one d a x : does d idle a x → demands 1 (events a).
Proof.
  intros (e & m & [A E]%in_split & ?)%Hwaits. exists {[+ e +]}, A. rewrite gmultiset_size_singleton.
  split_and!; [done..|]. intros ? ->%in_one. by exists m.
Qed.

Lemma demands_mail n s (a : step) s' : s' ∈ after s a → demands n (events a) → n ≤ length (List.filter wanted (mail s)).
Proof.
  intros [rest E]%after_takes (D & A & EA & -> & HD). rewrite EA, gmultiset_elements_disj_union, omap_app, <- app_assoc in E.
  assert (∀ l l', l ≡ₚ l' → length (List.filter wanted l) = length (List.filter wanted l')) as counts.
  { induction 1; cbn; repeat case_match; cbn; congruence. }
  rewrite (counts _ _ E), List.filter_app, app_length. etrans; [|apply Nat.le_add_r]. change (size D) with (length (elements D)).
  setoid_rewrite <- gmultiset_elem_of_elements in HD. apply Forall_forall in HD. clear -HD.
  induction HD as [|e l (m & _ & Hm & Hw) _ IH]; [done|]. cbn. rewrite Hm. cbn. rewrite Hw. cbn. by apply le_n_S.
Qed.

Notation copies n := (merges (replicate n idle)).

Lemma regular_copies n : regular (copies n).
Proof. by apply regular_merges, Forall_replicate. Qed.

Lemma copies_next n : copies (S n) = Merge (copies n) idle.
Proof. by rewrite replicate_S_end, merges_snoc. Qed.

(** Either every copy takes a message, or the same step can be done without the last. *)
Lemma copies_step n d a t : does d (Merge (copies n) idle) a t →
  demands (S n) (events a) ∨ ∃ t', does d (copies n) a t' ∧ t == Merge t' idle.
Proof.
  revert a t. induction n as [|n IH]; intros a t Hd.
  { left. apply (merge_inv _ _ _ _ _ no_races) in Hd. change (copies 0) with Eps in Hd. take_apart Hd; cases; eauto using demands_one. }
  rewrite copies_next in *. pose proof (regular_copies n).
  apply (merge_inv _ _ _ _ _ no_races) in Hd as [[_ [(t' & -> & ?)|(x & -> & ?)]]|[[? _]|(k & b & u & c & x & -> & Hu & Hx & Hc & ?)]]; [right; by exists t'| |done|].
  - right. exists (Merge (copies n) x). split; [derive|]. apply merge_swap; eauto using only_later.
  - apply IH in Hu as [Hb|(u' & ? & E)].
    + left. rewrite <- (Nat.add_1_r (S n)). eauto using demands_combined, demands_one.
    + right. exists (Merge u' x). split; [by eapply merge_both|]. rewrite E. apply merge_swap; eauto using only_later.
Qed.

Lemma spare_copy n rest s s' d a t : regular rest → length (List.filter wanted (mail s)) ≤ n → s' ∈ after s a →
  does d (Merge (Merge (copies n) rest) idle) a t → ∃ t', does d (Merge (copies n) rest) a t' ∧ t == Merge t' idle.
Proof.
  intros Hrest Hn Hs Hd. pose proof (regular_copies n) as Hcopies.
  assert (¬ demands (S n) (events a)) as few by (intros ?%(demands_mail _ _ _ _ Hs); lia).
  apply (strong_does _ _ _ _ _ (merge_swap _ _ _ Hcopies Hrest Hidle)) in Hd as (u & Hd & E). setoid_rewrite E. clear E t.
  apply (merge_inv _ _ _ _ _ no_races) in Hd as [[_ [(v & -> & Hv)|(r & -> & ?)]]|[[? _]|(k & b & v & c & r & -> & Hv & ? & Hc & ?)]]; [| |done|].
  - apply copies_step in Hv as [|(v' & ? & E)]; [done|]. exists (Merge v' rest). split; [derive|]. rewrite E. apply merge_swap; eauto using only_later.
  - exists (Merge (copies n) r). split; [derive|]. apply merge_swap; eauto using only_later.
  - apply copies_step in Hv as [|(v' & ? & E)].
    + destruct few. rewrite <- (Nat.add_0_r (S n)). eauto using demands_combined, demands_nothing.
    + exists (Merge v' r). split; [by eapply merge_both|]. rewrite E. apply merge_swap; eauto using only_later.
Qed.
End OneKind.

Lemma spare_step s s' x l d a t : regular x → Forall (fn.covered s x) l → s' ∈ after s a →
  does d (Merge x (merges l)) a t → ∃ x', does d x a x' ∧ t == Merge x' (merges l).
Proof.
  intros Hx Hl Hs. revert t. induction l as [|idle l IH] using rev_ind; intros t Hd.
  { apply (strong_does _ _ _ _ _ (merge_eps x)) in Hd as (x' & ? & ?). exists x'. split; [done|]. by rewrite (merge_eps x'). }
  apply Forall_app in Hl as [Hl (Hidle & wanted & n & rest & Hwaits & Hn & Hrest & E)%Forall_inv].
  assert (regular (merges l)) as Hy by (apply regular_merges; [done..|]; eapply Forall_impl; [exact Hl|by intros ? [? _]]).
  assert (Merge x (merges l) == Merge (merges (replicate n idle)) (Merge rest (merges l))) as E1.
  { rewrite E. apply merge_assoc; auto using regular_copies. }
  rewrite merges_snoc in *.
  assert (Merge x (Merge (merges l) idle) == Merge (Merge (merges (replicate n idle)) (Merge rest (merges l))) idle) as E2
    by (by rewrite <- E1, merge_assoc).
  apply (strong_does _ _ _ _ _ E2) in Hd as (u & Hd & Et).
  eapply (spare_copy wanted) in Hd as (v & Hd & Eu); eauto using regular_merge.
  apply (strong_does _ _ _ _ _ (symmetry E1)) in Hd as (w & (x' & ? & Ew)%IH & Ev); [|done].
  exists x'. split; [done|]. rewrite Et, Eu, Ev, Ew. apply merge_assoc; eauto using only_later.
Qed.

Lemma spare_copies s x y : fn.spare s x y → Run s (Merge x y) == Run s (Parallel left_merge x y).
Proof.
  intros (Hends & (_ & _ & Hx & _) & l & -> & Hl). generalize (λ s' d a t, spare_step s s' x l d a t Hx Hl). generalize (merges l). clear y.
  intros y H. apply same_steps; intros d; (split; [intro; cases; absurd|]); [|intros; cases; answer].
  intros a t (s' & u & -> & Hd & Hs)%does_inv. destruct (H _ _ _ _ Hs Hd) as (x' & ? & E). eexists. split; [derive|by rewrite E].
Qed.

End Spare.
