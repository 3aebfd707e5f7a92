(** Laws that are false as the book prints them. Each fails in the lockstep theory of tie/Example.v. *)
From Aptc Require Export statements.Printed proofs.Branching proofs.Evaluation tie.Example.

Section Traces.
Context {M : Model} {B : Bodies}.

(** t can take these visible steps, with silent ones between them. *)
Inductive shows d : term → list step → Prop :=
| shows_nothing t : shows d t []
| shows_silent t t' w : does d t tau t' → shows d t' w → shows d t w
| shows_visible t a t' w : a ≠ tau → does d t a t' → shows d t' w → shows d t (a :: w).

Lemma shows_branching d p q w : p ~~ q → shows d p w → shows d q w.
Proof.
  assert (∀ q u w, silently d q u → shows d u w → shows d q w) as later by (induction 1; eauto using shows_silent).
  intros E H. revert q E. induction H as [|? ? ? Hd|? ? ? ? ? Hd]; intros q E%branching_follows; [constructor|..];
    apply E in Hd as [[? ?]|(u & q' & ? & _ & ? & ?)]; try done; eauto using shows_silent, shows_visible.
Qed.

Fixpoint search (fuel : nat) d t (w : list step) : option bool :=
  match fuel, w with
  | _, [] => Some true
  | 0, _ => None
  | S fuel, a :: rest =>
      P ← look (fuel + 10) d t;
      existsb id <$> mapM (λ m : step * term,
        if decide (m.1 = tau) then search fuel d m.2 w else if decide (m.1 = a) then search fuel d m.2 rest else Some false) P.2
  end.

Lemma search_exact fuel d t w found : search fuel d t w = Some found → shows d t w ↔ found = true.
Proof.
  revert t w found. induction fuel as [|fuel IH]; intros t [|a w] found;
    [intros [= <-]; split; [done|constructor]|done|intros [= <-]; split; [done|constructor]|].
  cbn [search]. intros (P & [_ Hd]%look_exact & (l & Hl%mapM_Some & ->)%fmap_Some)%bind_Some.
  transitivity (Exists (λ m : step * term, m.1 = tau ∧ shows d m.2 (a :: w) ∨ m.1 ≠ tau ∧ m.1 = a ∧ shows d m.2 w) P.2).
  - rewrite Exists_exists. split.
    + inversion 1; subst; eexists (_, _); rewrite <- Hd; eauto 6.
    + intros ([b t'] & ?%Hd & [[E ?]|(? & E & ?)]); cbn in *; subst; eauto using shows_silent, shows_visible.
  - clear Hd. induction Hl as [|m b ms bs Hm _ IHl]; [by rewrite Exists_nil|]. rewrite Exists_cons, IHl. cbn. rewrite orb_true_iff.
    apply or_iff_compat_r. repeat case_decide; [apply IH in Hm|apply IH in Hm|injection Hm as <-]; naive_solver.
Qed.

Lemma differ d w p q : (P ← search 10 d p w; Q ← search 10 d q w; Some (xorb P Q)) = Some true → ¬ p =b q.
Proof.
  intros (P & HP%search_exact & (Q & HQ%search_exact & [= ?])%bind_Some)%bind_Some E%rooted_branching.
  assert (shows d p w ↔ shows d q w) by (split; by apply shows_branching). destruct P, Q; naive_solver.
Qed.

End Traces.

Import ex.

Local Instance book : Model := model Lockstep true.
Local Instance : Bodies := bodies.
Local Notation "'#' e" := (@one Lockstep true e) (at level 1, format "# e").

(** H says that two terms are equal, and only one of them has this trace. *)
Ltac trace H w := try apply strong_rooted in H; revert H; apply (@differ book _ true w); vm_compute; reflexivity.

Lemma legible_step (e : step) : fn.legible e.
Proof.
  split; [eexists; by apply (read_opposed 1)|]. rewrite (read_conflicted 1 e _ eq_refl). destruct (clash _); auto.
Qed.

(** block({s, r}, b . s || c . r) can do m, and with each side blocked first it cannot. *)
Theorem D6_refuted : ¬ printed_D6.
Proof. intros H. specialize (H (among [s; r]) (Seq #b #s) (Seq #c #r)). trace H [@step_of Lockstep true [b; c] []; #m]. Qed.

Theorem TI6_refuted : ¬ printed_TI6.
Proof. intros H. specialize (H (among [s; r]) (Seq #b #s) (Seq #c #r)). trace H [@step_of Lockstep true [b; c] []; #m]. Qed.

(** "<| a" hides k, which could have communicated with m. *)
Theorem U32_refuted : ¬ printed_U32.
Proof. intros H. specialize (H (Seq #b #m) (Seq #b #k) #a (legible_step _)). trace H [@step_of Lockstep true [b; b] []; #n]. Qed.

Theorem U33_refuted : ¬ printed_U33.
Proof. intros H. specialize (H #m #k #a (legible_step _)). trace H [#n]. Qed.

Theorem U7_refuted : ¬ printed_U7.
Proof. intros H. specialize (H #b (legible_step _)). trace H [#b]. Qed.

(** a and r race, so on the left a may join b. *)
Theorem P4_refuted : ¬ printed_P4.
Proof. intros H. specialize (H #a #r #b). trace H [#r; @step_of Lockstep true [a; b] []]. Qed.

Theorem SC1_refuted : ¬ printed_SC1.
Proof.
  intros H. assert (fn.shadow_is #a (step_of [] [a])) as Ha by (exists a; split_and!; [split|..]; by apply (bool_decide_unpack _)).
  specialize (H #a #b _ Ha). trace H [#b].
Qed.

Theorem B3_refuted : ¬ printed_B3.
Proof. intros H. destruct (H Eps) as [_ Hm]. destruct (Hm true) as [He _]. specialize (He (ends_eps _)). cases. Qed.

Theorem G26_refuted : ¬ printed_G26.
Proof.
  intros H. destruct (H (λ _, true)) as [_ Hm]. destruct (Hm true) as [He _]. specialize (He (ends_guard _ _ eq_refl)). cases.
Qed.

Theorem G29_refuted : ¬ printed_G29.
Proof.
  intros H. destruct (H (among []) (λ _, true)) as [Hm _]. destruct (Hm true) as [He _].
  specialize (He (ends_under _ _ _ (ends_guard _ _ eq_refl))). cases.
Qed.

(** B1 and B2 hold, but not beneath a parallel operator in lockstep: the tau takes up a step. *)
Theorem B1_beneath_par_refuted : ¬ Par (Seq (Seq #b tau) #c) (Seq #b #b) =b Par (Seq #b #c) (Seq #b #b).
Proof. intros H. trace H [@step_of Lockstep true [b; b] []; #b]. Qed.

Theorem B2_beneath_par_refuted :
  ¬ Par (Seq #b (Choice (Seq tau (Choice #c #a)) #c)) (Seq #b #b) =b Par (Seq #b (Choice #c #a)) (Seq #b #b).
Proof. intros H. trace H [@step_of Lockstep true [b; b] []; #b]. Qed.
