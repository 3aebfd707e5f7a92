(** Strong bisimilarity is a congruence, and Eps is a unit. *)
From Aptc Require Export Rules proofs.Strong.

Section Congruence.
Context {M : Model} {B : Bodies}.
Implicit Types (R : relation term) (p q : term).

(** * Each operator keeps [mirrors], for a relation that its successors keep *)

Ltac mirror :=
  repeat match goal with
  | Hm : mirrors _ ?p _, H : ends _ ?p |- _ => apply Hm in H; clear Hm
  | Hm : mirrors _ ?p _, H : does _ ?p _ _ |- _ => apply Hm in H as (? & H & ?); clear Hm
  end;
  first [solve [derive] | eexists; split; [derive|solve [eauto]]].

Lemma mirrors_refl R p : (∀ p, R p p) → mirrors R p p.
Proof. intros ? d. eauto. Qed.

Lemma mirrors_choice R p q p' q' : mirrors R p q → mirrors R p' q' → mirrors R (Choice p p') (Choice q q').
Proof.
  intros H1 H2. challenges; [apply ends_left, H1|apply ends_right, H2| |]; try done; [clear H2|clear H1]; mirror.
Qed.

Lemma mirrors_seq R p q p' q' : (∀ u v, R u v → R (Seq u p') (Seq v q')) →
  mirrors R p q → fn.not_ends p ∨ mirrors R p' q' → mirrors R (Seq p p') (Seq q q').
Proof.
  intros HR H1 H2 d. split; [intros [He ?]%ends_inv|intros a t [(u & -> & (v & ? & ?)%H1)|[He Hd]]%does_inv].
  - destruct H2 as [H2|H2]; [by apply H2 in He|]. apply ends_seq; [by apply H1|by apply H2].
  - eauto using does_head.
  - destruct H2 as [H2|H2]; [by apply H2 in He|]. apply H2 in Hd as (v & ? & ?). apply H1 in He. eauto using does_tail.
Qed.

Lemma mirrors_parallel R o p q p' q' :
  (∀ u v u' v', R u v → R u' v' → R (Merge u u') (Merge v v')) →
  (theory = Lockstep → ∀ (a : step) u v, R u v → R (Seq a u) (Seq a v)) →
  R p q → R p' q' → mirrors R p q → mirrors R p' q' → mirrors R (Parallel o p p') (Parallel o q q').
Proof.
  intros HR HS R1 R2 H1 H2 d. destruct (H1 d) as [E1 D1], (H2 d) as [E2 D2]. split.
  { intros (? & ? & ?)%ends_inv. apply ends_parallel; auto. }
  intros c t [(? & u & -> & (v & ? & ?)%D1)|[(? & u & -> & (v & ? & ?)%D2)|[(? & [[(v & ? & ?)%D1 ?]|[(v & ? & ?)%D2 ?]])|H]]]%does_inv;
    eauto using left_moves, right_moves, left_outlives, right_outlives.
  destruct H as (a & u & b & u' & (v & ? & ?)%D1 & (v' & ? & ?)%D2 & ? & Hc). take_apart Hc.
  - eexists. split; [by eapply both_join|auto].
  - eexists. split; [by eapply both_talk|auto].
  - eexists. split; [by eapply left_wins|auto].
  - eexists. split; [by eapply right_wins|auto].
Qed.

Lemma mirrors_around R u p q :
  (∀ w p q, R p q → R (Under w p) (Under w q)) → (∀ s p q, fits (mail s) = true → R p q → R (Run s p) (Run s q)) →
  mirrors R p q → mirrors R (around u p) (around u q).
Proof. intros HU HR H. pose proof after_fits. destruct u; cbn; challenges; mirror. Qed.

Lemma mirrors_sum R D f g : (∀ v, member D v = true → mirrors R (f v) (g v)) → mirrors R (Sum D f) (Sum D g).
Proof.
  intros H. challenges; match goal with Hv : member _ _ = true |- _ => pose proof (H _ Hv) end; clear H; mirror.
Qed.

(** * Congruence *)

Inductive successors : relation term :=
| successors_strong p q : p == q → successors p q
| successors_seq p q p' q' : successors p q → successors p' q' → successors (Seq p p') (Seq q q')
| successors_parallel o p q p' q' : successors p q → successors p' q' → successors (Parallel o p p') (Parallel o q q')
| successors_around u p q : successors p q → successors (around u p) (around u q).

Lemma successors_equal p q : successors p q → p == q.
Proof.
  intros H. exists successors. split_and!; [| |done]; clear p q H.
  { induction 1; [by apply successors_strong|apply successors_seq|apply successors_parallel|apply successors_around]; done. }
  induction 1.
  - eapply mirrors_mono, strong_mirrors; auto using successors_strong.
  - apply mirrors_seq; auto using successors_seq.
  - apply mirrors_parallel; auto using successors_parallel. intros. apply successors_seq; [by apply successors_strong|done].
  - apply mirrors_around; [intros w|intros s ? ? _|done]; [apply (successors_around (under w))|apply (successors_around (run s))].
Qed.

Lemma same_steps p q : mirrors strong p q → mirrors strong q p → p == q.
Proof. intros H1 H2. apply one_step; [done|]. eapply mirrors_mono, H2. by intros ? ? ?%symmetry. Qed.

Global Instance strong_choice : Proper (strong ==> strong ==> strong) Choice.
Proof. intros ? ? ? ? ? ?. apply same_steps; apply mirrors_choice; by apply strong_mirrors. Qed.
Global Instance strong_seq : Proper (strong ==> strong ==> strong) Seq.
Proof. intros ? ? ? ? ? ?. apply successors_equal, successors_seq; by apply successors_strong. Qed.
Global Instance strong_parallel o : Proper (strong ==> strong ==> strong) (Parallel o).
Proof. intros ? ? ? ? ? ?. apply successors_equal, successors_parallel; by apply successors_strong. Qed.
Global Instance strong_around u : Proper (strong ==> strong) (around u).
Proof. intros ? ? ?. by apply successors_equal, successors_around, successors_strong. Qed.
Global Instance strong_under w : Proper (strong ==> strong) (Under w) := strong_around (under w).
Global Instance strong_run s : Proper (strong ==> strong) (Run s) := strong_around (run s).
Global Instance strong_first F : Proper (strong ==> strong) (First F) := strong_around (first F).
Global Instance strong_moves : Proper (strong ==> strong) Moves := strong_around moves.
Global Instance strong_ending : Proper (strong ==> strong) Ends := strong_around ending.

Lemma strong_sum D f g : (∀ v, member D v = true → f v == g v) → Sum D f == Sum D g.
Proof. intros H. apply same_steps; apply mirrors_sum; intros v ?%H; by apply strong_mirrors. Qed.

(** * Operators that stand for others *)

Lemma unfold_name n : Name n == body n.
Proof. by apply means_strong. Qed.
Lemma unfold_new p : New p == p.
Proof. by apply means_strong. Qed.
Lemma unfold_scope p : Scope p == scope p Eps.
Proof. by apply means_strong. Qed.
Lemma unfold_range o N f : Range o N f == written_out o N f.
Proof. by apply means_strong. Qed.

Lemma opposed_unique z L L' e : opposed z L → opposed z L' → L e = L' e.
Proof. intros H H'. apply eq_true_iff_eq. by rewrite (H e), (H' e). Qed.

Lemma unfold_unless z L p : opposed z L → Unless p z == Under (hide L) p.
Proof.
  intros HL. bisimulation (λ u v, ∃ p, u = Unless p z ∧ v = Under (hide L) p).
  - erewrite (without_ext _ _ L) by eauto using opposed_unique. answer.
  - match goal with H : through _ _ = _ |- _ => injection H as <- end. answer.
Qed.

(** * Units *)

Lemma eps_seq p : Seq Eps p == p.
Proof. compare_steps. Qed.

Lemma seq_eps p : Seq p Eps == p.
Proof. bisimulation (λ u v, u = Seq v Eps). Qed.

Lemma lockstep_or_not : theory = Lockstep ∨ theory ≠ Lockstep.
Proof. destruct theory; auto. Qed.

Lemma eps_merge p : Merge Eps p == p.
Proof. destruct lockstep_or_not; bisimulation (λ u v, u = Merge Eps v). Qed.

Lemma merge_comm p q : Merge p q == Merge q p.
Proof.
  apply (coinduction_symmetric (λ u v, ∃ p q, u = Merge p q ∧ v = Merge q p)); [| |eauto]; clear p q;
    intros ? ? (p & q & -> & ->); [apply upto_here; eauto|].
  challenges; try answer.
  all: match goal with H : racing _ _ = _ |- _ => rewrite racing_comm in H end; try answer.
  - rewrite join_comm. answer.
  - match goal with H : combined _ _ _ _ |- _ => apply combined_comm in H end. answer.
Qed.

Lemma merge_eps p : Merge p Eps == p.
Proof. by rewrite merge_comm, eps_merge. Qed.

Lemma under_eps w : Under w Eps == Eps.
Proof. compare_steps. Qed.

Lemma run_eps s : Run s Eps == Eps.
Proof. compare_steps. Qed.

Lemma seq_assoc p q r : Seq (Seq p q) r == Seq p (Seq q r).
Proof. bisimulation (λ u v, ∃ p, u = Seq (Seq p q) r ∧ v = Seq p (Seq q r)). Qed.

Lemma under_seq w p q : Under w (Seq p q) == Seq (Under w p) (Under w q).
Proof. bisimulation (λ u v, ∃ p, u = Under w (Seq p q) ∧ v = Seq (Under w p) (Under w q)). Qed.

(** Two wrappers that do to each step what one does. *)
Lemma under_under w1 w2 w p : (∀ a, through w2 a ≫= through w1 = through w a) → Under w1 (Under w2 p) == Under w p.
Proof.
  intros Hw. apply (coinduction (λ u v, ∃ p, u = Under w1 (Under w2 p) ∧ v = Under w p)); [|eauto].
  clear p. intros ? ? (p & -> & ->). split; challenges; try answer.
  - eexists. split; [eapply does_under; [done|]|successor]. rewrite <- Hw. apply bind_Some. eauto.
  - match goal with H : through _ _ = _ |- _ => rewrite <- Hw in H; apply bind_Some in H as (? & ? & ?) end. answer.
Qed.

End Congruence.

(** Proves that two successors are equal but for Eps. *)
Ltac tidy :=
  repeat match goal with
  | |- context [Seq Eps ?p] => rewrite (eps_seq p)
  | |- context [Seq ?p Eps] => rewrite (seq_eps p)
  | |- context [Merge Eps ?p] => rewrite (eps_merge p)
  | |- context [Merge ?p Eps] => rewrite (merge_eps p)
  | |- context [Under ?w Eps] => rewrite (under_eps w)
  | |- context [Run ?s Eps] => rewrite (run_eps s)
  end.

#[export] Hint Extern 1 (_ == _) => tidy; first [reflexivity | apply merge_comm] : next.
