(** A hidden step that nothing can prevent, and that prevents nothing, may be taken at once. *)
From Aptc Require Export proofs.Branching proofs.Mail proofs.Regrouping.

Section Confluent.
Context {M : Model} {B : Bodies}.

(** Each p has a silent step to its q, which can still do whatever else p can. *)
Lemma confluent (R : relation term) :
  (∀ p q d, R p q → ¬ ends d p ∧ (∃ q', does d p tau q' ∧ q' == q) ∧
     ∀ a p', does d p a p' → a = tau ∧ p' == q ∨ ∃ q', does d q a q' ∧ upto R p' q') →
  ∀ p q, R p q → p ~~ q.
Proof.
  intros H p q Hpq. apply (branching_coinduction (λ p q, upto R p q ∨ upto R q p)); [intros ? ?; tauto| |left; by apply upto_here].
  assert (∀ p q, p == q → follows (λ p q, (upto R p q ∨ upto R q p) ∨ p ~~ q) p q) as equal.
  { intros u v E. apply mirrors_follows; [right; by rewrite E|]. eapply mirrors_mono, strong_mirrors, E. right. by apply strong_branching. }
  clear p q Hpq. intros p q [[E|(u & v & HR & Eu & Ev)]|[E|(u & v & HR & Eu & Ev)]]; try (by apply equal); intros d;
    destruct (H _ _ d HR) as (Hends & (w & Hw & Ew) & Hsteps).
  - split; [by intros ?%(strong_ends _ _ _ Eu)|].
    intros a p' (u' & [[-> E']|(v' & (q' & ? & Eq)%(strong_does _ _ _ _ _ (symmetry Ev)) & ?)]%Hsteps & Ep)%(strong_does _ _ _ _ _ Eu).
    + left. split; [done|]. right. by rewrite Ep, E', Ev.
    + right. exists q, q'. split_and!; [apply silently_refl|do 2 left; by eapply upto_via|done|do 2 left; by eapply upto_closed].
  - apply (strong_does _ _ _ _ _ (symmetry Eu)) in Hw as (q1 & Hq1 & E1). assert (p == q1) as E by (by rewrite Ev, <- Ew).
    assert (silently d q q1) by eauto using silently_step, silently_refl. pose proof (strong_branching _ _ E). split.
    + intros ?%(strong_ends _ _ _ E). eauto 6.
    + intros a p' (q' & ? & ?%strong_branching)%(strong_does _ _ _ _ _ E). right. exists q1, q'. auto 6.
Qed.

Lemma bare_events (c : step) : shadows c = ∅ → c = fn.bare (events c).
Proof. intros E. unfold fn.bare. by rewrite <- E, settle_same. Qed.

Lemma combined_bare t (A A' : bag) c : combined t (fn.bare A) (fn.bare A') c ↔ ∃ C, mix t A A' C ∧ c = fn.bare C.
Proof. unfold combined, fn.bare. by rewrite !shadows_plain, sum_none. Qed.

Lemma mix_idle t (A C : bag) : mix t ∅ A C → t = false ∧ C = A.
Proof. destruct t; [by intros (? & ? & ? & ?%in_none & _)%mix_talked|]. by rewrite mix_joint, none_sum. Qed.

End Confluent.

Section Sites.
Context {M : Model} {B : Bodies} (P : data → Prop) (contested : event → Prop).
Hypotheses (no_races : fn.no_races) (not_lockstep : theory ≠ Lockstep).
Notation beneath := (fn.beneath P contested).
Notation bare := fn.bare.
Implicit Types (A C : bag) (kind : relation term).

Definition calm C := (∀ e, e ∈ C → ¬ contested e) ∧ ∀ e f r, r ∈ results e f → ¬ contested r.

Lemma calm_mix t A A' C : mix t A A' C → calm A → calm A' → calm C.
Proof.
  intros H [HA Hr] [HA' _]. split; [|done]. induction H as [|? ? ? ? ? ? ? ? _ IH]; intros g; rewrite in_sum; [naive_solver|].
  setoid_rewrite in_sum in HA. setoid_rewrite in_sum in HA'. rewrite in_one. intros [->|?]; [by eauto|]. apply IH; auto.
Qed.

Lemma neighbour_step z d b z' : fn.neighbour P contested z → P d → does d z b z' →
  fn.neighbour P contested z' ∧ ∃ C, b = bare C ∧ calm C.
Proof.
  intros (Q & Hz & HQ) Hd Hb. destruct (HQ _ _ _ _ Hz Hd Hb) as [[? ?] ?]. split; [by exists Q|]. exists (events b). auto using bare_events.
Qed.

(** A merge, with the side that holds the site on the left or on the right. *)
Definition beside (left : bool) x z := if left then Merge x z else Merge z x.

Lemma beneath_beside kind l x y z : beneath kind x y → fn.neighbour P contested z → beneath kind (beside l x z) (beside l y z).
Proof. destruct l; by constructor. Qed.

Lemma beneath_induction kind (Q : relation term) : (∀ x y, kind x y → Q x y) →
  (∀ x y z, beneath kind x y → Q x y → Q (Seq x z) (Seq y z)) →
  (∀ l x y z, beneath kind x y → Q x y → fn.neighbour P contested z → Q (beside l x z) (beside l y z)) →
  ∀ x y, beneath kind x y → Q x y.
Proof. intros ? ? H. induction 1; auto; [by apply (H true)|by apply (H false)]. Qed.

Lemma beside_inv d l x z c t : does d (beside l x z) c t →
  (∃ x', t = beside l x' z ∧ does d x c x') ∨ (∃ z', t = beside l x z' ∧ does d z c z') ∨
  ∃ k a x' b z', t = beside l x' z' ∧ does d x a x' ∧ does d z b z' ∧ combined k a b c ∧ together k.
Proof. destruct l; cbn; intros ?; merge_cases; eauto; right; right; do 5 eexists; eauto 6 using combined_comm. Qed.

Lemma site_moves d l x z a x' : does d x a x' → does d (beside l x z) a (beside l x' z).
Proof. destruct l; cbn; intros; derive. Qed.
Lemma neighbour_moves d l x z b z' : does d z b z' → does d (beside l x z) b (beside l x z').
Proof. destruct l; cbn; intros; derive. Qed.
Lemma both_moves d l x z k A A' C x' z' : does d x (bare A) x' → does d z (bare A') z' → mix k A A' C → together k →
  does d (beside l x z) (bare C) (beside l x' z').
Proof. destruct l; cbn; intros; eapply merge_both; try done; apply combined_bare; eauto using mix_comm. Qed.

Lemma beneath_goes_on kind x y : (∀ x y, kind x y → fn.not_ends x) → beneath kind x y → fn.not_ends x.
Proof. intros H. induction 1; [by eauto|intros d ?; cases; absurd..]. Qed.

Lemma beneath_fires kind d a x y : (∀ x y, kind x y → does d x a y) → beneath kind x y → does d x a y.
Proof. intros H. induction 1; [by auto|derive..]. Qed.

(** * What a term with a site can do
    The site does A. It stays where it is, or it fires, or the step holds an event that nothing will pair. *)

Section Outcome.
Context (kind : relation term) (A : bag) (ends_site : bool) (doomed : event → Prop).

Definition outcome d y C x' :=
  (calm C ∧ ∃ y', does d y (bare C) y' ∧ beneath kind x' y') ∨
  (∃ C', C = A ⊎ C' ∧ (ends_site = true ∧ C' = ∅ ∧ x' = y ∨ does d y (bare C') x' ∧ (ends_site = true → theory ≠ Interleaving ∧ calm C'))) ∨
  ∃ e, e ∈ C ∧ doomed e.

Definition accounted x y := ∀ d c x', P d → does d x c x' → ∃ C, c = bare C ∧ outcome d y C x'.

Hypothesis partners : ∀ e f, e ∈ A ∨ doomed e → results e f ≠ [] → contested f.
Hypothesis goes_on : ∀ x y, kind x y → fn.not_ends x.

Lemma unpaired C e f : calm C → e ∈ A ∨ doomed e → f ∈ C → results e f = [].
Proof. intros [HC _] He Hf. destruct (results e f) eqn:E; [done|]. destruct (HC f Hf). apply (partners e); [done|by rewrite E]. Qed.

Lemma beneath_accounted : (∀ x y, kind x y → accounted x y) → ∀ x y, beneath kind x y → accounted x y.
Proof.
  intros Hsite. apply beneath_induction; [done| |].
  { intros x y z Hxy IH d c t Hd [(x' & -> & (C & -> & H)%IH)|[He _]]%does_inv; [|done|by apply (beneath_goes_on _ _ _ goes_on Hxy) in He].
    exists C. split; [done|]. destruct H as [(? & y' & ? & ?)|[(C' & -> & [(? & -> & ->)|[? ?]])|?]]; [left|right; left..|by right; right];
      eauto 6 using does_head, fn.beneath_seq. }
  intros l x y z Hxy IH Hz d c t Hd [(x' & -> & (C & -> & H)%IH)|[(z' & -> & Hb)|(k & a & x' & b & z' & -> & (C1 & -> & H)%IH & Hb & Hc & Hk)]]%beside_inv;
    try done.
  - exists C. split; [done|]. destruct H as [(? & y' & ? & ?)|[(C' & -> & [(? & -> & ->)|[? ?]])|?]]; [left|right; left..|by right; right];
      eauto 6 using site_moves, beneath_beside.
  - destruct (neighbour_step _ _ _ _ Hz Hd Hb) as (? & C & -> & ?). exists C. split; [done|]. left.
    split; [done|]. exists (beside l y z'). auto using neighbour_moves, beneath_beside.
  - destruct (neighbour_step _ _ _ _ Hz Hd Hb) as (? & C2 & -> & Hcalm). apply combined_bare in Hc as (C & Hmix & ->). exists C. split; [done|].
    destruct H as [(? & y' & ? & ?)|[(C' & -> & H)|(e & ? & ?)]].
    + left. split; [by eapply calm_mix|]. eauto using both_moves, beneath_beside.
    + apply mix_aside in Hmix as (C'' & -> & Hmix); [|eauto using unpaired]. right. left. exists C''. split; [done|]. right.
      destruct H as [(? & -> & ->)|[? H]].
      * apply mix_idle in Hmix as [-> ->]. split; [by apply neighbour_moves|]. by destruct Hk.
      * split; [by eapply both_moves|]. intros [? ?]%H. split; [done|by eapply calm_mix].
    + right. right. exists e. split; [|done]. eapply mix_unpaired; eauto using unpaired.
Qed.
End Outcome.

Lemma whole_goes_on A x y : fn.whole A x y → fn.not_ends x.
Proof. intros [-> _] d ?. cases. Qed.
Lemma whole_fires A d x y : fn.whole A x y → does d x (bare A) y.
Proof. intros [-> ->]. constructor. Qed.

Lemma whole_accounted A x y : (∀ e f, e ∈ A → results e f ≠ [] → contested f) →
  beneath (fn.whole A) x y → accounted (fn.whole A) A true (λ _, False) x y.
Proof.
  intros H. apply beneath_accounted; [naive_solver|apply whole_goes_on|]. intros ? ? [-> ->] d c t _ ?. cases.
  exists A. split; [done|]. right. left. exists ∅. rewrite sum_none. auto.
Qed.

Lemma part_goes_on A C x y : fn.part A C x y → fn.not_ends x ∧ fn.not_ends y.
Proof. intros [-> ->]. split; intros d ?; cases. Qed.

Lemma part_accounted A C x y : (∀ e, e ∈ A → fn.partnerless e) → beneath (fn.part A C) x y → accounted (fn.part A C) A false (λ _, False) x y.
Proof.
  intros H. apply beneath_accounted; [by intros e f [Hm%H|[]]; rewrite Hm|apply part_goes_on|]. intros ? ? [-> ->] d c t _ ?. cases.
  exists (A ⊎ C). split; [done|]. right. left. exists C. split; [done|]. right. split; [constructor|done].
Qed.

Lemma beneath_flip kind x y : beneath kind x y → beneath (flip kind) y x.
Proof. induction 1; by constructor. Qed.

(** The other way round: what the rest of a par can do, the whole can, with A. *)
Lemma part_returns A R x y : beneath (fn.part A R) x y → ∀ d c y', P d → does d y c y' →
  ∃ C, c = bare C ∧ ((∃ x', does d x c x' ∧ beneath (fn.part A R) x' y') ∨ does d x (bare (A ⊎ C)) y').
Proof.
  revert x y. refine (beneath_induction _ _ _ _ _).
  - intros ? ? [-> ->] d c t _ ?. cases. exists R. split; [done|]. right. constructor.
  - intros x y z Hxy%beneath_flip IH d c t Hd [(y' & -> & (C & -> & H)%IH)|[He _]]%does_inv; [|done|].
    + exists C. split; [done|]. destruct H as [(x' & ? & ?)|?]; [left; exists (Seq x' z)|right]; auto using does_head, fn.beneath_seq.
    + eapply beneath_goes_on in He; [done| |exact Hxy]. intros ? ? ?. by eapply part_goes_on.
  - intros l x y z Hxy IH Hz d c t Hd [(y' & -> & (C & -> & H)%IH)|[(z' & -> & Hb)|(k & a & y' & b & z' & -> & (C1 & -> & H)%IH & Hb & Hc & Hk)]]%beside_inv;
      try done.
    + exists C. split; [done|]. destruct H as [(x' & ? & ?)|?]; [left; exists (beside l x' z)|right]; auto using site_moves, beneath_beside.
    + destruct (neighbour_step _ _ _ _ Hz Hd Hb) as (? & C & -> & _). exists C. split; [done|]. left.
      exists (beside l x z'). auto using neighbour_moves, beneath_beside.
    + destruct (neighbour_step _ _ _ _ Hz Hd Hb) as (? & C2 & -> & _). apply combined_bare in Hc as (C & Hmix & ->). exists C. split; [done|].
      destruct H as [(x' & ? & ?)|?]; [left; exists (beside l x' z')|right]; eauto using both_moves, beneath_beside, mix_more_left.
Qed.

Lemma part_finished A R x y : beneath (fn.part A R) x y → ∃ z, beneath (fn.whole (A ⊎ R)) x z ∧ beneath (fn.whole R) y z.
Proof.
  induction 1 as [? ? [-> ->]|? ? ? _ (u & ? & ?)|? ? ? _ (u & ? & ?)|? ? ? _ (u & ? & ?)];
    [exists Eps; split; by apply fn.beneath_here|eauto using fn.beneath_seq, fn.beneath_left, fn.beneath_right..].
Qed.

(** * Two partners *)

Section Handshake.
Context (e f r : event) (Hr : ∀ g, g ∈ results e f ↔ g = r) (partners : ∀ g, results e g ≠ [] ∨ results f g ≠ [] → contested g).
Notation handshake := (fn.handshake P contested e f).

Lemma handshake_goes_on x y : handshake x y → fn.not_ends x.
Proof. intros (? & ? & ? & ? & -> & _ & ?%beneath_goes_on & _) d ?; [cases; absurd|apply whole_goes_on]. Qed.

Lemma handshake_fires d x y : handshake x y → does d x (bare {[+ r +]}) y.
Proof.
  intros (x1 & y1 & x2 & y2 & -> & -> & H1 & H2).
  apply (both_moves d true _ _ true {[+ e +]} {[+ f +]}); [eapply beneath_fires; [apply whole_fires|done]..| |by left].
  rewrite <- (sum_none {[+ e +]}), <- (sum_none {[+ f +]}), <- (sum_none {[+ r +]}).
  eapply (mix_pair false); [by apply Hr|]. apply mix_joint. by rewrite sum_none.
Qed.

Lemma handshake_accounted x y : handshake x y → accounted handshake {[+ r +]} true (λ g, g = e ∨ g = f) x y.
Proof.
  intros (x1 & y1 & x2 & y2 & -> & -> & H1 & H2) d c t Hd Hc.
  assert (∀ C g h, calm C → g = e ∨ g = f → h ∈ C → results g h = []) as alone.
  { intros C g h [HC _] Hg Hh. destruct (results g h) eqn:E; [done|]. destruct (HC h Hh). apply partners. destruct Hg; subst; rewrite E; auto. }
  assert (∀ u1 v1 u2 v2, beneath (fn.whole {[+ e +]}) u1 v1 → beneath (fn.whole {[+ f +]}) u2 v2 → beneath handshake (Merge u1 u2) (Merge v1 v2)) as again.
  { intros u1 v1 u2 v2 ? ?. apply fn.beneath_here. by exists u1, v1, u2, v2. }
  assert (∀ g C, g ∈ ({[+ g +]} ⊎ C : bag)) as first by (intros; rewrite in_sum, in_one; auto).
  pose proof H1 as S1. apply whole_accounted in S1; [|intros ? ? ->%in_one; auto].
  pose proof H2 as S2. apply whole_accounted in S2; [|intros ? ? ->%in_one; auto].
  apply (beside_inv _ true) in Hc as [(u & -> & (C & -> & H)%S1)|[(u & -> & (C & -> & H)%S2)|
    (k & a & u1 & b & u2 & -> & (C1 & -> & O1)%S1 & (C2 & -> & O2)%S2 & (C & Hmix & ->)%combined_bare & Hk)]]; try done;
    exists C; (split; [done|]); cbn [beside].
  1, 2: destruct H as [(? & y' & ? & ?)|[(C' & -> & _)|(? & _ & [])]]; [left; split; [done|]; eexists; split; [derive|auto]|right; right; eauto].
  destruct O1 as [(? & v1 & ? & ?)|[(C1' & -> & O1)|(? & _ & [])]], O2 as [(? & v2 & ? & ?)|[(C2' & -> & O2)|(? & _ & [])]].
  - left. split; [by eapply calm_mix|]. exists (Merge v1 v2). split; [by eapply (both_moves d true)|auto].
  - right. right. exists f. split; [|auto]. apply mix_comm in Hmix. eapply mix_unpaired; eauto.
  - right. right. exists e. split; [|auto]. eapply mix_unpaired; eauto.
  - apply mix_fate in Hmix as [(C' & -> & _)|(g & r' & k' & C2'' & C' & _ & E & -> & Hr' & Hmix)]; [right; right; eauto|].
    assert (g = f) as ->.
    { assert (g ∈ {[+ f +]} ⊎ C2') as [?%in_one|Hg]%in_sum by (by rewrite E); [done|].
      destruct O2 as [(_ & -> & _)|[_ [_ Hcalm]]]; [by apply in_none in Hg|done|]. rewrite (alone _ _ _ Hcalm) in Hr' by auto. by apply elem_of_nil in Hr'. }
    apply (inj _) in E as <-. apply Hr in Hr' as ->. right. left. exists C'. split; [done|].
    destruct O1 as [(_ & -> & ->)|[? [? ?]]], O2 as [(_ & -> & ->)|[? [? ?]]]; try done.
    + apply mix_idle in Hmix as [_ ->]. auto.
    + apply mix_idle in Hmix as [_ ->]. right. split; [derive|done].
    + apply mix_comm, mix_idle in Hmix as [_ ->]. right. split; [derive|done].
    + right. split; [eapply (both_moves d true); try done; by right|]. split; [done|by eapply calm_mix].
Qed.
End Handshake.
End Sites.

Section Networks.
Context {M : Model} {B : Bodies}.
Hypotheses (no_races : fn.no_races) (not_lockstep : theory ≠ Lockstep).
Context (I : event_set) (H : option event_set) (P : data → Prop).
Notation bare := fn.bare.
Notation net s := (fn.net (fn.Network I H s)).
Implicit Types (A C : bag) (s : option state).

(** * The steps of a network *)

Definition reading_in s d := from_option values d s.
Definition unblocked C := ∀ K e, H = Some K → e ∈ C → K e = false.
Definition goes s C s' := match s, s' with Some s, Some s' => leads_to (viewed s) C (viewed s') | None, None => True | _, _ => False end.
Definition inside s := match s with Some s => fn.lasting P ∧ P (values s) | None => ∀ d, P d end.

Lemma inside_reading s d : inside s → P (reading_in s d).
Proof. destruct s; cbn; naive_solver. Qed.

Lemma inside_goes s C s' : goes s C s' → inside s → inside s'.
Proof.
  destruct s as [s|], s' as [s'|]; try done. intros (s1 & ? & E%(f_equal variables))%(view_after s (bare C)) [? ?]. cbn in *.
  rewrite <- E. split; [done|by eapply (after_lasting P)].
Qed.

Lemma net_ends d s x : ends d (net s x) → ends (reading_in s d) x.
Proof. unfold fn.net. destruct H, s; cbn; intros; by cases. Qed.

Lemma net_inv d s x b t : does d (net s x) b t →
  ∃ c x' s', b = without c I ∧ t = net s' x' ∧ does (reading_in s d) x c x' ∧ unblocked (events c) ∧ goes s (events c) s'.
Proof.
  unfold fn.net, unblocked. destruct H, s; cbn; intros; cases; learn; [eexists _, _, (Some _)|eexists _, _, None|eexists _, _, (Some _)|eexists _, _, None];
    (split_and!; [reflexivity|reflexivity|done| |by try apply after_view]); try done; intros ? ? [= <-]; by apply meets_false.
Qed.

Lemma net_does d s x C x' s' : does (reading_in s d) x (bare C) x' → unblocked C → goes s C s' →
  ∃ t, does d (net s x) (without (bare C) I) t ∧ t == net s' x'.
Proof.
  intros Hd HC Hs. assert (∀ K, H = Some K → through (block K) (bare C) = Some (bare C)) as pass.
  { intros K ?. apply block_passes; [apply real_true, shadows_plain|]. apply meets_false. eauto. }
  unfold fn.net. destruct s as [s|], s' as [s'|]; try done; [apply (view_after s (bare C)) in Hs as (s1 & ? & E)|];
    (destruct H as [K|]; [specialize (pass K eq_refl)|]); cbn in *; eexists; (split; [derive|]); by rewrite ?(run_view s1 s').
Qed.

Definition quiet s A := ∀ e, e ∈ A → fn.quiet (fn.Network I H s) e.

Lemma quiet_goes s C s' A : goes s C s' → quiet s A → quiet s' A.
Proof. destruct s, s'; try done. intros _ Hq e (? & ? & ? & Hs)%Hq. split_and!; try done. intros _. by apply Hs. Qed.
Lemma quiet_gentle (s : state) A : quiet (Some s) A → gentle A.
Proof. intros Hq e (_ & _ & _ & Hs)%Hq. by apply Hs. Qed.
Lemma quiet_unblocked s A C : quiet s A → unblocked (A ⊎ C) ↔ unblocked C.
Proof. intros Hq. unfold unblocked. setoid_rewrite in_sum. split; [eauto|]. intros HC K e ? [(_ & ? & _)%Hq|?]; eauto. Qed.
Lemma quiet_hidden s A C : quiet s A → without (bare (A ⊎ C)) I = without (bare C) I.
Proof.
  intros Hq. unfold without, fn.bare. rewrite !shadows_plain. cbn [events settle]. rewrite keep_sum. f_equal.
  destruct (gmultiset_choose_or_empty (keep (λ e, negb (I e)) A)) as [(e & [[Hi _]%Hq Hn]%in_keep)| ->]; [|apply none_sum].
  cbn in Hi. by rewrite Hi in Hn.
Qed.
Lemma quiet_silent s A : quiet s A → without (bare A) I = tau ∧ unblocked A.
Proof.
  intros Hq. rewrite <- (sum_none A), (quiet_hidden s), (quiet_unblocked s) by done.
  split; [apply without_unmet, meets_tau|by intros ? ? _ ?%in_none].
Qed.

Lemma view_state (v : view) (s : state) C : leads_to (viewed s) C v → ∃ s' : state, v = viewed s'.
Proof. intros (s' & _ & <-)%(view_after s (bare C)). eauto. Qed.

Definition uncontested (contested : event → Prop) s A :=
  is_Some s → ∀ e f m, e ∈ A → receives e = Some m → receives f = Some m → contested f.

Lemma goes_beside contested s A s1 C s2 : quiet s A → uncontested contested s A → calm contested C →
  goes s A s1 → goes s C s2 → uncontested contested s2 A ∧ ∃ s3, goes s1 C s3 ∧ goes s2 A s3.
Proof.
  destruct s as [s|], s1 as [s1|], s2 as [s2|]; try done; [|by split; [|exists None]]. intros Hq%quiet_gentle Hu [HC _] H1 H2.
  split; [intros _; by apply Hu|]. destruct (leads_beside _ _ _ Hq H1 C (viewed s2)) as (w & Hw & ?); [|done|].
  - intros m [_ (e & ? & ?)%in_of]%in_free [_ (f & ? & ?)%in_of]%in_free. apply (HC f), (Hu ltac:(done) e f m); done.
  - destruct (view_state _ _ _ Hw) as [s3 ->]. by exists (Some s3).
Qed.

Lemma goes_within s A s1 C s2 : quiet s A → goes s A s1 → goes s (A ⊎ C) s2 → goes s1 C s2.
Proof. destruct s, s1, s2; try done. intros Hq%quiet_gentle H1. apply (leads_within _ _ _ Hq H1). Qed.

Lemma goes_once s A s1 s2 x : quiet s A → goes s A s1 → goes s A s2 → net s2 x == net s1 x.
Proof.
  destruct s as [s|], s1 as [s1|], s2 as [s2|]; try done. intros Hq%quiet_gentle H1 E%(leads_once _ _ _ Hq H1).
  unfold fn.net. destruct H; cbn; by rewrite (run_view s2 s1).
Qed.

Lemma goes_reading s A s1 d : quiet s A → goes s A s1 → reading_in s1 d = reading_in s d.
Proof. destruct s, s1; try done. by intros ?%quiet_gentle (_ & ? & _ & E%(f_equal variables))%gentle_leads. Qed.

(** * A site that is taken *)

Section Taken.
Context (contested : event → Prop) (kind : relation term) (A : bag).

Definition taken p q := ∃ s s1 x y, p = net s x ∧ q = net s1 y ∧
  fn.beneath P contested kind x y ∧ inside s ∧ quiet s A ∧ uncontested contested s A ∧ goes s A s1.

Lemma taken_step ends_site doomed p q d b p' :
  (∀ x y, fn.beneath P contested kind x y → accounted P contested kind A ends_site doomed x y) →
  (∀ e, doomed e → ∃ K, H = Some K ∧ K e = true) → taken p q → does d p b p' →
  ends_site = true ∧ b = tau ∧ p' == q ∨ ∃ q', does d q b q' ∧ upto taken p' q'.
Proof.
  intros Hacc Hdoomed (s & s1 & x & y & -> & -> & Hxy & Hin & Hq & Hu & H1) (c & x' & s2 & -> & -> & Hd & Hpass & H2)%net_inv.
  apply (Hacc _ _ Hxy) in Hd as (C & -> & Ho); [|by apply inside_reading]. rewrite <- (goes_reading s A s1) in Ho by done. cbn [events bare settle] in *.
  destruct Ho as [(Hcalm & y' & Hy & ?)|[(C' & -> & [(? & -> & ->)|[Hy _]])|(e & ? & (K & ? & HK)%Hdoomed)]].
  - destruct (goes_beside _ _ _ _ _ _ Hq Hu Hcalm H1 H2) as (? & s3 & H3 & ?). destruct (net_does _ _ _ _ _ _ Hy Hpass H3) as (t & ? & E).
    right. exists t. split; [done|]. eapply upto_via; [|done|exact E]. exists s2, s3, x', y'. split_and!; eauto using inside_goes, quiet_goes.
  - rewrite sum_none in *. left. split_and!; [done|by eapply quiet_silent|by eapply goes_once].
  - rewrite (quiet_unblocked s) in Hpass by done. rewrite (quiet_hidden s) by done.
    destruct (net_does _ _ _ _ _ _ Hy Hpass (goes_within _ _ _ _ _ Hq H1 H2)) as (t & ? & E). right. exists t. split; [done|by left].
  - by rewrite (Hpass K e) in HK.
Qed.

Lemma taken_branching doomed :
  (∀ x y, kind x y → fn.not_ends x) → (∀ d x y, kind x y → does d x (bare A) y) →
  (∀ x y, fn.beneath P contested kind x y → accounted P contested kind A true doomed x y) →
  (∀ e, doomed e → ∃ K, H = Some K ∧ K e = true) → ∀ p q, taken p q → p ~~ q.
Proof.
  intros Hends Hfires Hacc Hdoomed. apply confluent. intros p q d Hpq. split_and!.
  - destruct Hpq as (s & s1 & x & y & -> & -> & Hxy & _). intros He%net_ends. by apply (beneath_goes_on _ _ _ _ _ Hends Hxy) in He.
  - destruct Hpq as (s & s1 & x & y & -> & -> & Hxy & _ & [<- ?]%quiet_silent & _ & ?). apply net_does; [|done..]. eapply beneath_fires; eauto.
  - intros a p' [(_ & ?)|?]%(taken_step _ _ _ _ _ _ _ Hacc Hdoomed Hpq); auto.
Qed.
End Taken.

Lemma quiet_mute s A e : quiet s A → e ∈ A → fn.partnerless e.
Proof. by intros Hq (_ & _ & ? & _)%Hq. Qed.

Lemma whole_taken contested A p q : taken contested (fn.whole A) A p q → p ~~ q.
Proof.
  intros Hpq. assert (∀ e, e ∈ A → fn.partnerless e) as Hmute by (destruct Hpq as (s & _ & _ & _ & _ & _ & _ & _ & ? & _); eauto using quiet_mute).
  revert p q Hpq. apply (taken_branching _ _ _ (λ _, False)); [apply whole_goes_on|apply whole_fires| |done].
  intros x y. apply whole_accounted; [done..|]. intros e f Hm%Hmute. by rewrite Hm.
Qed.

Lemma goes_earlier s A s1 C s3 : quiet s A → s = None ∨ gives A = ∅ ∨ needs C = ∅ → goes s A s1 → goes s1 C s3 →
  goes s (A ⊎ C) s3 ∧ ∃ s2, goes s C s2 ∧ goes s2 A s3.
Proof.
  destruct s as [s|], s1 as [s1|], s3 as [s3|]; try done; [|by split; [|exists None]]. intros Hq%quiet_gentle [|Hnone] H1 H3; [done|].
  destruct (leads_earlier _ _ _ Hq H1 _ _ Hnone H3) as (? & w & Hw & ?). destruct (view_state _ _ _ Hw) as [s2 ->]. split; [done|by exists (Some s2)].
Qed.

(** A part that sends nothing: the rest of the par moves just when the whole would have. *)
Lemma unsent_part_taken contested A R p q : gives A = ∅ → taken contested (fn.part A R) A p q → p == q.
Proof.
  intros Hnone. revert p q. apply coinduction. intros p q Hpq. pose proof Hpq as (s & s1 & x & y & -> & -> & Hxy & Hin & Hq & Hu & H1).
  split; intros d; split.
  - intros He%net_ends. eapply beneath_goes_on in He; [done| |exact Hxy]. apply part_goes_on.
  - intros b p' Hd. eapply (taken_step _ _ _ false (λ _, False)) in Hd as [[? _]|?]; [done|done| |done|exact Hpq].
    intros ? ?. apply part_accounted; eauto using quiet_mute.
  - intros He%net_ends. eapply beneath_goes_on in He; [done| |apply beneath_flip, Hxy]. intros ? ? ?. by eapply part_goes_on.
  - intros b t (c & y' & s3 & -> & -> & Hd & Hpass & H3)%net_inv. rewrite (goes_reading s A s1) in Hd by done.
    eapply part_returns in Hd as (C & -> & Ho); [|done..|by apply inside_reading]. cbn [events bare settle] in *.
    destruct (goes_earlier s A s1 C s3) as (Hboth & s2 & H2 & ?); [auto..|]. destruct Ho as [(x' & Hx & ?)|Hx].
    + destruct (net_does _ _ _ _ _ _ Hx Hpass H2) as (t & ? & E). exists t. split; [done|]. eapply upto_via; [|exact E|done].
      exists s2, s3, x', y'. split_and!; eauto using inside_goes, quiet_goes. intros Hs2. apply Hu. by destruct s, s2.
    + rewrite <- (quiet_unblocked s A) in Hpass by done. rewrite <- (quiet_hidden s A) by done.
      destruct (net_does _ _ _ _ _ _ Hx Hpass Hboth) as (t & ? & E). exists t. split; [done|by left].
Qed.

(** If the rest needs no mail, both networks are equal to the one in which all of the par is done. *)
Lemma ready_part_taken contested A R s s1 x y : s = None ∨ (∀ e, e ∈ R → receives e = None) → quiet s R →
  fn.beneath P contested (fn.part A R) x y → inside s → quiet s A → uncontested contested s A → goes s A s1 → net s x ~~ net s1 y.
Proof.
  intros Hready HR (z & Hx & Hy)%part_finished Hin Hq Hu H1.
  assert (s = None ∨ needs R = ∅) as Hnone by (destruct Hready as [|E%of_none]; [auto|right; unfold needs; by rewrite E]).
  assert (∃ s2, goes s1 R s2) as [s2 H2].
  { destruct s as [s|], s1 as [s1|]; try done; [|by exists None]. destruct Hnone as [|E]; [done|].
    destruct (leads_onward _ _ _ (quiet_gentle _ _ Hq) H1 R (quiet_gentle _ _ HR) E) as [w Hw].
    destruct (view_state _ _ _ Hw) as [s2 ->]. by exists (Some s2). }
  transitivity (net s2 z); [apply (whole_taken contested (A ⊎ R))|symmetry; apply (whole_taken contested R)].
  - exists s, s2, x, z. split_and!; try done.
    + intros e [|]%in_sum; auto.
    + intros Hs e f m [|He]%in_sum; [by apply Hu|]. destruct Hready as [->|E]; [by destruct Hs|by rewrite E].
    + eapply goes_earlier; try done. tauto.
  - exists s1, s2, y, z. split_and!; eauto using inside_goes, quiet_goes.
    intros Hs e f m He. destruct Hready as [->|E]; [by destruct s1, Hs|by rewrite E].
Qed.

Lemma hastening s s1 contested A kind x y : let n := fn.Network I H s in
  quiet s A → fn.possible n P contested A s1 → fn.site n P contested A kind → fn.beneath P contested kind x y → net s x ~~ net s1 y.
Proof.
  intros n Hq Hp Hsite Hxy. assert (inside s ∧ uncontested contested s A ∧ goes s A s1) as (Hin & Hu & H1).
  { unfold fn.possible, uncontested in *. destruct s, s1; cbn in Hp; try done; [destruct Hp as (?%after_view & ? & ? & ?); done|].
    split_and!; [done|by intros []|done]. }
  assert (taken contested kind A (net s x) (net s1 y)) as Htaken by (by exists s, s1, x, y).
  destruct Hsite as [|R HR [?|[E%of_none|?]]|e f r K -> Hr HK ? ? Hpartners].
  - by eapply whole_taken.
  - eapply ready_part_taken; eauto.
  - eapply strong_branching, unsent_part_taken, Htaken. unfold gives. by rewrite E.
  - eapply ready_part_taken; eauto.
  - revert Htaken. apply (taken_branching _ _ _ (λ g, g = e ∨ g = f)).
    + apply handshake_goes_on.
    + intros d ? ?. by apply handshake_fires.
    + apply beneath_accounted; [done..| |apply handshake_goes_on|by apply handshake_accounted].
      intros g h [Hm%(quiet_mute s _ _ Hq)|[->| ->]]; [by rewrite Hm|auto..].
    + intros g [->| ->]; eauto.
Qed.

End Networks.
