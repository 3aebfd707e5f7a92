(** The laws of axioms/tables/classical.laws. *)
From Aptc Require Export statements.Classical proofs.Branching proofs.Regrouping.

Section Laws.
Context {M : Model} {B : Bodies}.

(** After a solid process, as after a step, the root no longer counts. *)
Lemma solid_prefix x p q : fn.solid x → p ~~ q → Seq x p =b Seq x q.
Proof.
  intros [Hends Hsolid] E.
  assert (∀ u p q, fn.reaches x u → p ~~ q → Seq u p ~~ Seq u q) as later.
  { clear p q E. intros u p q Hu E.
    apply (branching_coinduction (λ s t, ∃ u p q, s = Seq u p ∧ t = Seq u q ∧ fn.reaches x u ∧ p ~~ q)); [| |by exists u, p, q]; clear u p q Hu E.
    { intros ? ? (u & p & q & -> & -> & ? & ?). by exists u, q, p. }
    intros ? ? (u & p & q & -> & -> & Hu & E) d.
    assert (ends d u → follows branching (Seq u p) (Seq u q)) as over.
    { intros Eu%(Hsolid _ _ Hu). apply branching_follows. by rewrite Eu, !eps_seq. }
    split.
    - intros He. pose proof (ends_inv _ _ He) as [Hf%over _]. apply Hf in He as (v & ? & ? & ?). eauto 6.
    - intros a t Hd. destruct (does_inv _ _ _ _ Hd) as [(u' & -> & ?)|[Hf%over _]].
      + right. exists (Seq u q), (Seq u' q). split_and!; [apply silently_refl|left; by exists u, p, q|by apply does_head|left].
        exists u', p, q. split_and!; try done. eapply rtc_r; eauto.
      + apply Hf in Hd as [[? ?]|(v & v' & ? & ? & ? & ?)]; [auto|]. right. exists v, v'. auto 6. }
  split; challenges; try absurd; (eexists; split; [derive|]); (apply later; [apply rtc_once; eauto|done]).
Qed.

Theorem B4 : law_B4.
Proof.
  law. rewrite <- (seq_eps x) at 2. apply solid_prefix, inert; [done|constructor|intros; cases|]. intros. cases. by left.
Qed.

Theorem B5 : law_B5.
Proof.
  law. apply solid_prefix; [done|]. transitivity (Seq Eps (Choice y z)); [|by rewrite eps_seq].
  apply inert; intros; cases; [derive..|by left|]. right. eexists. split; [derive|done].
Qed.

Theorem HS : law_HS.
Proof.
  intros x y Hx. compare. match goal with H : combined _ _ _ _ |- _ => destruct H as (? & (e & ? & ? & ? & _ & Hr)%mix_talked & _) end.
  rewrite (Hx e) in Hr by eauto using offered. by apply elem_of_nil in Hr.
Qed.

Ltac regrouped :=
  law; apply one_step; challenges; eexists; (split; [derive|]); unfold flip;
  (apply associative_merge || (symmetry; apply associative_merge)); (eapply associative_later; [eassumption|eauto..]).

Theorem LM6 : law_LM6. Proof. regrouped. Qed.
Theorem LM7 : law_LM7. Proof. regrouped. Qed.

Theorem LM8_async_interleaving : law_LM8_async_interleaving.
Proof.
  intros x Ht. assert (theory ≠ Lockstep) by (destruct Ht; congruence). clear Ht.
  assert (∀ x, Merge x Delta == Seq x Delta) by (intros; bisimulation (λ u v, ∃ x, u = Merge x Delta ∧ v = Seq x Delta)). compare.
Qed.

Theorem EV1 : law_EV1. Proof. intros x y (a & _ & _ & ->). compare. Qed.
Theorem EV2 : law_EV2. Proof. intros x y z (a & _ & _ & ->). compare. Qed.
Theorem EV3 : law_EV3. Proof. intros x y z (a & _ & _ & ->) (b & _ & _ & ->). compare. Qed.
Theorem EV4 : law_EV4. Proof. intros x y z y1 (a & _ & _ & ->) (b & _ & _ & ->). compare. Qed.

End Laws.
