(** Branching bisimilarity is an equivalence, and its rooted form a congruence.

    With guards, a state on a silent path between two equivalent ones need not be equivalent to them.
    So nothing here rests on the usual stuttering lemma. *)
From Aptc Require Export proofs.Congruence.

Infix "~~" := branching (at level 70, no associativity).

Section Branching.
Context {M : Model} {B : Bodies}.
Implicit Types (R : relation term) (p q : term).

(** Termination, a step, or standing still, which counts as a tau step. *)
Definition acts d p (o : option step) p' : Prop :=
  match o with None => ends d p ∧ p' = p | Some a => does d p a p' ∨ a = tau ∧ p' = p end.

Definition answers R d u o u' q := ∃ v v', silently d q v ∧ acts d v o v' ∧ R u v ∧ R u' v'.

(** Unlike [follows], this composes. *)
Definition tracks R p q := ∀ d u o u', silently d p u → acts d u o u' → answers R d u o u' q.

Lemma silently_refl d p : silently d p p.
Proof. apply rtc_refl. Qed.
Lemma silently_trans d p q u : silently d p q → silently d q u → silently d p u.
Proof. apply rtc_transitive. Qed.
Lemma silently_step d p q u : does d p tau q → silently d q u → silently d p u.
Proof. intros H. by apply rtc_l. Qed.
Lemma silently_map d d' (f : term → term) p q :
  (∀ p q, does d p tau q → does d' (f p) tau (f q)) → silently d p q → silently d' (f p) (f q).
Proof. intros H. induction 1; eauto using silently_refl, silently_step. Qed.

Lemma answers_mono R (S : relation term) d u o u' q : (∀ p q, R p q → S p q) → answers R d u o u' q → answers S d u o u' q.
Proof. intros H (v & v' & ? & ? & ? & ?). exists v, v'. auto. Qed.
Lemma answers_later R d u o u' q q' : silently d q q' → answers R d u o u' q' → answers R d u o u' q.
Proof. intros H (v & v' & ? & ?). exists v, v'. eauto using silently_trans. Qed.

Lemma tracks_mono R (S : relation term) p q : (∀ p q, R p q → S p q) → tracks R p q → tracks S p q.
Proof. intros HS H d u o u' ? ?. eauto using answers_mono. Qed.

Lemma tracks_trans R (S : relation term) p q r :
  tracks R p q → tracks S q r → tracks (λ p r, ∃ q, R p q ∧ S q r) p r.
Proof.
  intros H1 H2 d u o u' Hs Ha. destruct (H1 _ _ _ _ Hs Ha) as (v & v' & Hs' & Ha' & ? & ?).
  destruct (H2 _ _ _ _ Hs' Ha') as (w & w' & ? & ? & ? & ?). exists w, w'. split_and!; eauto.
Qed.

Lemma follows_tracks R : (∀ p q, R p q → follows R p q) → ∀ p q, R p q → tracks R p q.
Proof.
  intros H p q Hpq d u o u' Hs Ha. revert q Hpq. induction Hs as [p|p p1 u Hd _ IH]; intros q Hpq.
  - destruct (H _ _ Hpq d) as [He Hd], o as [a|]; [destruct Ha as [Ha|[-> ->]]|destruct Ha as [(v & ? & ? & ?)%He ->]].
    + destruct (Hd _ _ Ha) as [[-> ?]|(v & v' & ? & ? & ? & ?)]; [exists q, q|exists v, v']; cbn; auto 6 using silently_refl.
    + exists q, q. cbn. auto 6 using silently_refl.
    + exists v, v. cbn. auto.
  - apply (H _ _ Hpq) in Hd as [[_ ?]|(v & v' & ? & _ & ? & ?)]; [auto|].
    apply (answers_later _ _ _ _ _ _ v'); eauto using silently_trans, silently_step, silently_refl.
Qed.

Lemma greatest_tracks p q : greatest tracks p q → tracks (greatest tracks) p q.
Proof. intros (R & HS & HR & H). eapply tracks_mono, HR, H. intros. by exists R. Qed.

Local Instance tracking_equivalence : Equivalence (greatest tracks).
Proof.
  assert (Symmetric (greatest tracks)) as Hsym by (intros p q (R & HS & HR & H); exists R; auto).
  split; [|done|].
  - intros p. exists eq. split_and!; [apply _| |done]. intros ? ? -> d u o u' ? ?. by exists u, u'.
  - intros p q r H1 H2. exists (λ p r, ∃ q, greatest tracks p q ∧ greatest tracks q r). split_and!; [| |eauto].
    + intros ? ? (? & ? & ?). eauto.
    + intros ? ? (? & ?%greatest_tracks & ?%greatest_tracks). by eapply tracks_trans.
Qed.

Lemma branching_iff p q : p ~~ q ↔ greatest tracks p q.
Proof.
  split; [intros (R & ? & ? & ?); exists R; auto using follows_tracks|].
  intros H. exists (greatest tracks). split_and!; [apply _| |done]. clear p q H.
  intros p q Hpq d. pose proof (greatest_tracks _ _ Hpq d p) as H. split.
  - intros He. destruct (H None p) as (v & v' & ? & [? _] & ? & _); eauto using silently_refl. done.
  - intros a p' Hd. destruct (H (Some a) p') as (v & v' & ? & [?|[-> ->]] & E & E'); [apply silently_refl|by left|eauto 7|].
    left. split; [done|]. by rewrite E', <- E.
Qed.

Global Instance branching_equivalence : Equivalence branching.
Proof. split; repeat intro; rewrite ?branching_iff in *; [done|done|by etrans]. Qed.

Lemma branching_tracks p q : p ~~ q → tracks branching p q.
Proof. intros H%branching_iff%greatest_tracks. eapply tracks_mono, H. apply branching_iff. Qed.

Lemma branching_follows p q : p ~~ q → follows branching p q.
Proof.
  intros (R & HS & HR & H) d. assert (∀ p q, R p q → p ~~ q) by (intros; by exists R).
  destruct (HR _ _ H d) as [He Hd]. split.
  - intros (u & ? & ? & ?)%He. eauto.
  - intros a p' [[? ?]|(u & q' & ? & ? & ? & ?)]%Hd; [auto|]. right. exists u, q'. auto.
Qed.

(** * Ways to prove it *)

Definition near R p q : Prop := p ~~ q ∨ ∃ p' q', R p' q' ∧ p ~~ p' ∧ q ~~ q'.

Lemma tracks_near R p p' q' q : p ~~ p' → tracks (near R) p' q' → q' ~~ q → tracks (near R) p q.
Proof.
  intros E1%branching_tracks H E2%branching_tracks.
  eapply tracks_mono, (tracks_trans _ _ _ _ _ E1 (tracks_trans _ _ _ _ _ H E2)). clear.
  intros p q (u & E1 & v & [E|(u' & v' & ? & E & E')] & E2); [left; by rewrite E1, E|].
  right. exists u', v'. by rewrite E1, <- E2.
Qed.

Lemma branching_upto R : Symmetric R → (∀ p q, R p q → tracks (near R) p q) → ∀ p q, R p q → p ~~ q.
Proof.
  intros Hsym H p q Hpq. apply branching_iff. exists (near R). split_and!; [| |right; by exists p, q]; clear p q Hpq.
  - intros p q [?|(u & v & ? & ? & ?)]; [by left|right; exists v, u; auto].
  - intros p q [E|(u & v & ?%H & ? & ?)]; [|by eapply tracks_near]. eapply tracks_mono, branching_tracks, E. by left.
Qed.

Lemma branching_coinduction R : Symmetric R →
  (∀ p q, R p q → follows (λ p q, R p q ∨ p ~~ q) p q) → ∀ p q, R p q → p ~~ q.
Proof.
  intros Hsym H p q Hpq. exists (λ p q, R p q ∨ p ~~ q). split_and!; [intros ? ? [|]; [left|right]; by symmetry| |by left].
  clear p q Hpq. intros p q [?|E%branching_follows]; [auto|]. intros d. destruct (E d) as [He Hd]. split.
  - intros (u & ? & ? & ?)%He. eauto.
  - intros a p' [[? ?]|(u & q' & ? & ? & ? & ?)]%Hd; [auto|]. right. exists u, q'. auto 6.
Qed.

Lemma mirrors_follows R p q : R p q → mirrors R p q → follows R p q.
Proof.
  intros HR H d. split; [intros ?%H|intros a p' (q' & ? & ?)%H]; eauto 8 using silently_refl.
Qed.

Lemma strong_branching p q : p == q → p ~~ q.
Proof. intros H. exists strong. split_and!; [apply _| |done]. auto using mirrors_follows, strong_mirrors. Qed.

Lemma rooted_branching p q : p =b q → p ~~ q.
Proof.
  apply branching_coinduction; [by intros ? ? [? ?]|]. intros u v H. apply mirrors_follows; [by left|].
  eapply mirrors_mono, H. auto.
Qed.

Lemma strong_rooted p q : p == q → p =b q.
Proof. intros H. split; apply (mirrors_mono strong); auto using strong_branching; by apply strong_mirrors. Qed.

Global Instance rooted_equivalence : Equivalence rooted.
Proof.
  split; [intros p; by apply strong_rooted|by intros ? ? [? ?]|].
  intros p q r [? ?] [? ?]. split; (eapply mirrors_mono, mirrors_trans; [|done..]); intros ? ? (? & ? & ?); by etrans.
Qed.

Global Instance strong_in_branching : subrelation strong branching := strong_branching.
Global Instance strong_in_rooted : subrelation strong rooted := strong_rooted.
Global Instance rooted_in_branching : subrelation rooted branching := rooted_branching.

(** A silent step that decides nothing. *)
Lemma inert p q : (∀ d, does d p tau q) → (∀ d, ends d p → ends d q) →
  (∀ d a p', does d p a p' → a = tau ∧ p' ~~ q ∨ ∃ q', does d q a q' ∧ p' ~~ q') → p ~~ q.
Proof.
  intros Hstep He Hd. apply (branching_coinduction (λ u v, u = p ∧ v = q ∨ u = q ∧ v = p)); [intros ? ?; tauto| |auto].
  intros ? ? [[-> ->]|[-> ->]] d; split.
  - eauto 8 using silently_refl.
  - intros a p' [[? ?]|(q' & ? & ?)]%Hd; [auto|]. right. exists q, q'. auto 8 using silently_refl.
  - exists q. split_and!; [eauto using silently_step, silently_refl|by right|done].
  - right. exists q, p'. split_and!; [eauto using silently_step, silently_refl|by right|done|by right].
Qed.

(** * Congruence *)

Lemma branching_seq p q z z' : p ~~ q → z =b z' → Seq p z ~~ Seq q z'.
Proof.
  intros H Hz. apply (branching_coinduction (λ u v, ∃ p q z z', u = Seq p z ∧ v = Seq q z' ∧ p ~~ q ∧ z =b z')); [| |eauto 8]; clear.
  { intros ? ? (p & q & z & z' & -> & -> & ? & ?). by exists q, p, z', z. }
  intros ? ? (p & q & z & z' & -> & -> & H & Hz) d. destruct (branching_follows _ _ H d) as [He Hd].
  assert (∀ u, silently d q u → silently d (Seq q z') (Seq u z')) as lift by (intro; apply (silently_map d d (λ u, Seq u z')); eauto using does_head).
  split.
  - intros [(u & ?%lift & ? & ?)%He ?%Hz]%ends_inv. eauto 13 using ends_seq.
  - intros a t [(p' & -> & [[? ?]|(u & q' & ?%lift & ? & ? & ?)]%Hd)|[(u & ?%lift & ? & ?)%He (t' & ? & ?)%Hz]]%does_inv.
    + eauto 12.
    + right. exists (Seq u z'), (Seq q' z'). split_and!; eauto 10 using does_head.
    + right. exists (Seq u z'), t'. split_and!; eauto 10 using does_tail.
Qed.

Lemma branching_under w p q : p ~~ q → Under w p ~~ Under w q.
Proof.
  intros H. apply (branching_coinduction (λ u v, ∃ p q, u = Under w p ∧ v = Under w q ∧ p ~~ q)); [| |eauto]; clear.
  { intros ? ? (p & q & -> & -> & ?). by exists q, p. }
  intros ? ? (p & q & -> & -> & H) d. destruct (branching_follows _ _ H d) as [He Hd].
  assert (∀ u, silently d q u → silently d (Under w q) (Under w u)) as lift by (intro; apply silently_map; eauto using does_under, through_tau).
  split.
  - intros (u & ?%lift & ? & ?)%ends_inv%He. eauto 10 using ends_under.
  - intros b t (a & p' & -> & [[-> ?]|(u & q' & ?%lift & ? & ? & ?)]%Hd & Hw)%does_inv.
    + rewrite through_tau in Hw. injection Hw as <-. eauto 9.
    + right. exists (Under w u), (Under w q'). split_and!; eauto 7 using does_under.
Qed.

Lemma branching_run s p q : fits (mail s) = true → p ~~ q → Run s p ~~ Run s q.
Proof.
  intros Hs H.
  apply (branching_coinduction (λ u v, ∃ s p q, u = Run s p ∧ v = Run s q ∧ fits (mail s) = true ∧ p ~~ q)); [| |eauto 8]; clear.
  { intros ? ? (s & p & q & -> & -> & ? & ?). by exists s, q, p. }
  intros ? ? (s & p & q & -> & -> & Hs & H) d. destruct (branching_follows _ _ H (values s)) as [He Hd].
  assert (∀ u, silently (values s) q u → silently d (Run s q) (Run s u)) as lift.
  { intro. apply silently_map. intros. eapply does_run; [done|]. rewrite after_tau by done. left. }
  split.
  - intros (u & ?%lift & ? & ?)%ends_inv%He. eauto 12 using ends_run.
  - intros a t (s' & p' & -> & [[-> ?]|(u & q' & ?%lift & ? & ? & ?)]%Hd & Hs')%does_inv.
    + rewrite after_tau, elem_of_list_singleton in Hs' by done. subst. eauto 11.
    + right. exists (Run s u), (Run s' q'). split_and!; eauto 10 using does_run, after_fits.
Qed.

Lemma branching_merge_left p q z : theory ≠ Lockstep → p ~~ q → Merge p z ~~ Merge q z.
Proof.
  intros Ht H. apply (branching_coinduction (λ u v, ∃ p q z, u = Merge p z ∧ v = Merge q z ∧ p ~~ q)); [| |eauto 8]; clear -Ht.
  { intros ? ? (p & q & z & -> & -> & ?). by exists q, p, z. }
  intros ? ? (p & q & z & -> & -> & H) d. destruct (branching_follows _ _ H d) as [He Hd].
  assert (∀ u, silently d q u → silently d (Merge q z) (Merge u z)) as lift.
  { intro. apply (silently_map d d (λ u, Merge u z)). intros. by apply left_moves. }
  split.
  { intros (_ & (u & ?%lift & ? & ?)%He & ?)%ends_inv. exists (Merge u z). split_and!; [done|eauto 8|derive]. }
  intros c t Hc. cases; try done.
  all: try match goal with H : does _ _ _ _ |- _ => apply Hd in H as [[-> ?]|(u & q' & ?%lift & ? & ? & ?)] end.
  all: try match goal with H : combined true tau _ _ |- _ => by apply combined_tau in H as [? _] end.
  all: rewrite ?(join_comm tau), ?join_tau.
  all: first [ solve [left; eauto 9]
             | right; do 2 eexists; split_and!; [eassumption + apply silently_refl|solve [eauto 8]|derive|solve [eauto 8]] ].
Qed.

Lemma branching_merge p q p' q' : theory ≠ Lockstep → p ~~ q → p' ~~ q' → Merge p p' ~~ Merge q q'.
Proof.
  intros Ht H H'. rewrite (branching_merge_left p q), (merge_comm q), (branching_merge_left p' q'), merge_comm; done.
Qed.

Global Instance rooted_choice : Proper (rooted ==> rooted ==> rooted) Choice.
Proof. intros ? ? [? ?] ? ? [? ?]. split; by apply mirrors_choice. Qed.

Global Instance rooted_seq : Proper (rooted ==> rooted ==> rooted) Seq.
Proof. intros ? ? [? ?] ? ? Hz. split; apply mirrors_seq; try (right; apply Hz); try done; intros; by apply branching_seq. Qed.

Global Instance rooted_around u : Proper (rooted ==> rooted) (around u).
Proof. intros ? ? [? ?]. split; apply mirrors_around; auto using branching_under, branching_run. Qed.

Lemma rooted_parallel o p q p' q' : theory ≠ Lockstep → p =b q → p' =b q' → Parallel o p p' =b Parallel o q q'.
Proof.
  intros Ht H H'. split; apply mirrors_parallel; auto using branching_merge; try done; try apply H; try apply H'; by apply rooted_branching.
Qed.

Lemma rooted_sum D f g : (∀ v : value, member D v = true → f v =b g v) → Sum D f =b Sum D g.
Proof. intros H. split; apply mirrors_sum; intros v Hv; apply (H v Hv). Qed.

Lemma rooted_prefix (a : step) p q : p ~~ q → Seq a p =b Seq a q.
Proof.
  intros H. split; challenges; (eexists; split; [derive|]); by rewrite !eps_seq.
Qed.

End Branching.
