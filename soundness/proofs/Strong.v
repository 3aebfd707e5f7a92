(** Strong bisimilarity is an equivalence, and the tactics that prove its instances. *)
From Aptc Require Export proofs.Steps.

Section Strong.
Context {M : Model} {B : Bodies}.

(** The rules, read backwards. *)
Definition ends_cases d t : Prop :=
  match t with
  | Delta | Step _ | Moves _ => False
  | Eps => True
  | Guard phi => phi d = true
  | Choice p q => ends d p ∨ ends d q
  | Seq p q => ends d p ∧ ends d q
  | Parallel o p q => may_end o ∧ ends d p ∧ ends d q
  | Under _ p | Unless p _ | Ends p => ends d p
  | Run s p => ends (values s) p
  | Sum D f => ∃ v, ends d (f v) ∧ member D v = true
  | First F p => ends (seen F d) p
  | _ => ∃ u, means t u ∧ ends d u
  end.

Definition does_cases d t c t' : Prop :=
  match t with
  | Delta | Eps | Guard _ | Ends _ => False
  | Step a => c = a ∧ t' = Eps
  | Choice p q => does d p c t' ∨ does d q c t'
  | Seq p q => (∃ p', t' = Seq p' q ∧ does d p c p') ∨ ends d p ∧ does d q c t'
  | Parallel o p q =>
      (left_alone o ∧ ∃ p', t' = Merge p' q ∧ does d p c p') ∨
      (right_alone o ∧ ∃ q', t' = Merge p q' ∧ does d q c q') ∨
      (outlives o ∧ (does d p c t' ∧ ends d q ∨ does d q c t' ∧ ends d p)) ∨
      ∃ a p' b q', does d p a p' ∧ does d q b q' ∧ in_order o a b ∧
        (t' = Merge p' q' ∧ racing a b = false ∧ (joins o ∧ c = join a b ∨ talks o ∧ combined true a b c) ∨
         theory = Lockstep ∧ joins o ∧ racing a b = true ∧
         (c = a ∧ t' = Merge p' (Seq (Step b) q') ∨ c = b ∧ t' = Merge (Seq (Step a) p') q'))
  | Under w p => ∃ a p', t' = Under w p' ∧ does d p a p' ∧ through w a = Some c
  | Run s p => ∃ s' p', t' = Run s' p' ∧ does (values s) p c p' ∧ s' ∈ after s c
  | Sum D f => ∃ v, does d (f v) c t' ∧ member D v = true
  | Unless p q => ∃ L a p', t' = Unless p' q ∧ c = without a L ∧ does d p a p' ∧ opposed q L
  | First F p => does (seen F d) p c t' ∧ meets c (stopped F) = false
  | Moves p => does d p c t'
  | _ => ∃ u, means t u ∧ does d u c t'
  end.

Lemma ends_inv d t : ends d t → ends_cases d t.
Proof. destruct 1 as [| | | | | | | | | | | |d t u Hm]; cbn; eauto. destruct t; try done; by exists u. Qed.

Lemma does_inv d t a t' : does d t a t' → does_cases d t a t'.
Proof.
  destruct 1; cbn; eauto 9.
  - do 3 right. exists a, p', b, q'. destruct talked; [tauto|]. rewrite <- combined_joint. tauto.
  - do 3 right. exists a, p', b, q'. tauto.
  - do 3 right. exists a, p', b, q'. tauto.
  - destruct t; try done; by exists u.
Qed.

Lemma both_join d o p q a b c p' q' : joins o → does d p a p' → does d q b q' → c = join a b →
  in_order o a b → racing a b = false → does d (Parallel o p q) c (Merge p' q').
Proof. intros ? ? ? ->. eapply (both_move _ _ _ _ _ _ _ _ _ false); auto using combined_join. Qed.

Lemma both_talk d o p q a b c p' q' : talks o → does d p a p' → does d q b q' → combined true a b c →
  in_order o a b → racing a b = false → does d (Parallel o p q) c (Merge p' q').
Proof. intros. by eapply (both_move _ _ _ _ _ _ _ _ _ true). Qed.

Lemma does_step_eq d a b : b = a → does d (Step a) b Eps.
Proof. intros ->. constructor. Qed.

Lemma mirrors_mono (R S : relation term) p q : (∀ p q, R p q → S p q) → mirrors R p q → mirrors S p q.
Proof. intros HRS H d. split; [apply H|]. intros a p' (q' & ? & ?)%H. eauto. Qed.

Lemma mirrors_trans (R S : relation term) p q r :
  mirrors R p q → mirrors S q r → mirrors (λ p r, ∃ q, R p q ∧ S q r) p r.
Proof.
  intros H1 H2 d. split; [intros; by apply H2, H1|]. intros a p' (q' & (r' & ? & ?)%H2 & ?)%H1. eauto.
Qed.

Lemma strong_mirrors p q : p == q → mirrors strong p q.
Proof. intros (R & HS & HR & H). eapply mirrors_mono, HR, H. intros. by exists R. Qed.

Global Instance strong_equivalence : Equivalence strong.
Proof.
  assert (Symmetric strong) as Hsym by (intros p q (R & HS & HR & H); exists R; auto).
  split; [|done|].
  - intros p. exists eq. split_and!; [apply _| |done]. intros ? ? -> d. eauto.
  - intros p q r H1 H2. exists (λ p r, ∃ q, p == q ∧ q == r). split_and!; [| |eauto].
    + intros ? ? (? & ? & ?). eauto.
    + intros ? ? (? & ?%strong_mirrors & ?%strong_mirrors). by eapply mirrors_trans.
Qed.

Lemma strong_ends p q d : p == q → ends d p → ends d q.
Proof. intros H%strong_mirrors. apply H. Qed.
Lemma strong_does p q d a p' : p == q → does d p a p' → ∃ q', does d q a q' ∧ p' == q'.
Proof. intros H%strong_mirrors. apply H. Qed.

(** Bisimulation up to bisimilarity. *)
Definition upto (R : relation term) p q : Prop := p == q ∨ ∃ p' q', R p' q' ∧ p == p' ∧ q == q'.

Lemma upto_closed (R : relation term) p p' q' q : p == p' → upto R p' q' → q' == q → upto R p q.
Proof.
  intros E1 [E|(u & v & ? & E & E')] E2; [left; by rewrite E1, E|]. right. exists u, v. by rewrite E1, <- E2.
Qed.

Lemma coinduction (R : relation term) :
  (∀ p q, R p q → mirrors (upto R) p q ∧ mirrors (flip (upto R)) q p) → ∀ p q, R p q → p == q.
Proof.
  intros H p q Hpq. set (both p q := upto R p q ∨ upto R q p).
  exists both. split_and!; [unfold both; intros ? ?; tauto| |left; right; by exists p, q].
  assert (∀ p p' q' q, p == p' → q == q' → mirrors both p' q' → mirrors both p q) as Hmove.
  { intros ? ? ? ? E1%strong_mirrors E2%symmetry%strong_mirrors Hm.
    eapply mirrors_mono, (mirrors_trans _ _ _ _ _ E1 (mirrors_trans _ _ _ _ _ Hm E2)).
    intros ? ? (? & ? & ? & [] & ?); [left|right]; by eapply upto_closed. }
  clear p q Hpq. intros p q [[E|(u & v & [Hm _]%H & ? & ?)]|[E%symmetry|(u & v & [_ Hm]%H & ? & ?)]].
  1, 3: eapply mirrors_mono, strong_mirrors, E; by left; left.
  all: eapply Hmove, mirrors_mono, Hm; cbv [both flip]; auto.
Qed.

Lemma mirrors_upto (R : relation term) p p' q' q : p == p' → mirrors (upto R) p' q' → q' == q → mirrors (upto R) p q.
Proof.
  intros E1%strong_mirrors Hm E2%strong_mirrors.
  eapply mirrors_mono, (mirrors_trans _ _ _ _ _ E1 (mirrors_trans _ _ _ _ _ Hm E2)).
  intros ? ? (? & ? & ? & ? & ?). by eapply upto_closed.
Qed.

(** One direction is enough where R is symmetric up to bisimilarity. *)
Lemma coinduction_symmetric (R : relation term) :
  (∀ p q, R p q → upto R q p) → (∀ p q, R p q → mirrors (upto R) p q) → ∀ p q, R p q → p == q.
Proof.
  intros Hsym H. apply coinduction. intros p q Hpq. split; [auto|]. apply (mirrors_mono (upto R)).
  - intros u v [E|(u' & v' & ?%Hsym & ? & ?)]; [by left|]. by eapply upto_closed.
  - destruct (Hsym _ _ Hpq) as [E|(u & v & ?%H & ? & ?)]; [|by eapply mirrors_upto].
    eapply mirrors_mono, strong_mirrors, E. by left.
Qed.

Lemma one_step p q : mirrors strong p q → mirrors (flip strong) q p → p == q.
Proof.
  intros H1 H2. apply (coinduction (λ u v, u = p ∧ v = q)); [|done]. intros ? ? [-> ->].
  split; (eapply mirrors_mono; [|eassumption]); by left.
Qed.

Lemma upto_here (R : relation term) p q : R p q → upto R p q.
Proof. right. by exists p, q. Qed.
Lemma upto_strong (R : relation term) p q : p == q → upto R p q.
Proof. by left. Qed.
Lemma upto_via (R : relation term) p q p' q' : R p' q' → p == p' → q == q' → upto R p q.
Proof. right. by exists p', q'. Qed.

Lemma means_strong t u : means t u → (∀ v, means t v → v = u) → t == u.
Proof.
  intros Hm Hone. apply one_step; intros d; split.
  - intros H%ends_inv. destruct t; try done; by destruct H as (v & ->%Hone & ?).
  - intros a t' H%does_inv. exists t'. split; [|done]. destruct t; try done; by destruct H as (v & ->%Hone & ?).
  - by apply ends_means.
  - intros a t' H. exists t'. split; [by eapply does_means|done].
Qed.

Lemma ends_choices d l : ends d (choices l) ↔ ∃ p, p ∈ l ∧ ends d p.
Proof.
  unfold choices. induction l as [|p l IH] using rev_ind.
  - split; [by intros ?%ends_inv|by intros (? & ?%elem_of_nil & _)].
  - rewrite foldl_app. setoid_rewrite elem_of_app. setoid_rewrite elem_of_list_singleton. split.
    + intros [(? & ? & ?)%IH|]%ends_inv; eauto.
    + intros (q & [| ->] & ?); [apply ends_left, IH|apply ends_right]; eauto.
Qed.

Lemma does_choices d l a t' : does d (choices l) a t' ↔ ∃ p, p ∈ l ∧ does d p a t'.
Proof.
  unfold choices. induction l as [|p l IH] using rev_ind.
  - split; [by intros ?%does_inv|by intros (? & ?%elem_of_nil & _)].
  - rewrite foldl_app. setoid_rewrite elem_of_app. setoid_rewrite elem_of_list_singleton. split.
    + intros [(? & ? & ?)%IH|]%does_inv; eauto.
    + intros (q & [| ->] & ?); [apply does_left, IH|apply does_right]; eauto.
Qed.

Lemma ends_choices_of {T} d (f : T → term) l v : ends d (f v) → v ∈ l → ends d (choices (f <$> l)).
Proof. intros. apply ends_choices. eauto using elem_of_list_fmap_1. Qed.
Lemma does_choices_of {T} d (f : T → term) l v a t' : v ∈ l → does d (f v) a t' → does d (choices (f <$> l)) a t'.
Proof. intros. apply does_choices. eauto using elem_of_list_fmap_1. Qed.

End Strong.

Global Arguments through : simpl never.
Global Arguments choices : simpl never.

(** The hints of [side] settle premises about steps and guards; those of [next] relate successors. *)
Create HintDb side.
Create HintDb next.
#[export] Hint Extern 0 (_ == _) => reflexivity : next.

Ltac is_operator t :=
  lazymatch t with
  | Delta => idtac | Eps => idtac | Step _ => idtac | Guard _ => idtac | Choice _ _ => idtac | Seq _ _ => idtac
  | Parallel _ _ _ => idtac | Under _ _ => idtac | Run _ _ => idtac | Sum _ _ => idtac | Unless _ _ => idtac
  | First _ _ => idtac | Moves _ => idtac | Ends _ => idtac
  end.

Ltac take_apart H :=
  lazymatch type of H with
  | False => destruct H
  | True => clear H
  | _ ∧ _ => let H' := fresh in destruct H as [H H']; take_apart H; take_apart H'
  | _ ∨ _ => destruct H as [H|H]; take_apart H
  | ∃ _, _ => destruct H as [? H]; take_apart H
  | ?x = ?y => first [is_var x; subst x | is_var y; subst y | idtac]
  | _ => idtac
  end.

(** Replaces each fact about a compound term by the cases in which it can be derived. *)
Ltac cases :=
  repeat match goal with
  | H : ends _ ?t |- _ => is_operator t; apply ends_inv in H; cbn [ends_cases may_end] in H; take_apart H
  | H : does _ ?t _ _ |- _ =>
      is_operator t; apply does_inv in H;
      cbn [does_cases left_alone right_alone outlives joins talks in_order] in H; take_apart H
  | H : ends _ (choices (_ <$> _)) |- _ => apply ends_choices in H as (? & (? & -> & ?)%elem_of_list_fmap & ?)
  | H : does _ (choices (_ <$> _)) _ _ |- _ => apply does_choices in H as (? & (? & -> & ?)%elem_of_list_fmap & ?)
  end.

Ltac premise :=
  cbn [left_alone right_alone outlives joins talks in_order may_end];
  lazymatch goal with
  | |- True => exact I
  | |- False => fail
  | _ => solve [eassumption | reflexivity | congruence | eauto 3 with side nocore]
  end.

(** Searches for a derivation, and yields each in turn. *)
Ltac derive :=
  cbv beta;
  lazymatch goal with
  | |- ends _ ?t =>
      lazymatch t with
      | Eps => apply ends_eps
      | Guard _ => apply ends_guard; derive
      | Choice _ _ => (apply ends_left + apply ends_right); derive
      | Seq _ _ => apply ends_seq; derive
      | Parallel _ _ _ => apply ends_parallel; derive
      | Under _ _ => apply ends_under; derive
      | Run _ _ => apply ends_run; derive
      | Sum _ _ => eapply ends_sum; derive
      | Unless _ _ => apply ends_unless; derive
      | First _ _ => apply ends_first; derive
      | Ends _ => apply ends_ends; derive
      | choices _ => eapply ends_choices_of; derive
      | _ => (multimatch goal with H : ends _ _ |- _ => exact H end) + solve [eauto 2 with side nocore]
      end
  | |- does _ ?t _ _ =>
      lazymatch t with
      | Step _ => apply does_step_eq; derive
      | Choice _ _ => (apply does_left + apply does_right); derive
      | Seq _ _ => (apply does_head + apply does_tail); derive
      | Parallel _ _ _ =>
          (apply left_moves + apply right_moves + apply left_outlives + apply right_outlives +
           eapply both_join + eapply both_talk + eapply left_wins + eapply right_wins); derive
      | Under _ _ => eapply does_under; derive
      | Run _ _ => eapply does_run; derive
      | Sum _ _ => eapply does_sum; derive
      | Unless _ _ => eapply does_unless; derive
      | First _ _ => apply does_first; derive
      | Moves _ => apply does_moves; derive
      | choices _ => eapply does_choices_of; derive
      | _ => multimatch goal with H : does _ _ _ _ |- _ => exact H end
      end
  | _ => premise
  end.

(** Splits [mirrors] into a goal for each way in which its first term can end or move. *)
Ltac challenges := intro; split; [intro|intros ? ? ?]; cbv beta in *; cases.

Ltac successor :=
  cbv beta delta [flip];
  lazymatch goal with
  | |- upto _ _ _ =>
      first [ apply upto_strong; solve [eauto 3 with next nocore]
            | apply upto_here; repeat first [reflexivity | eassumption | apply conj | eapply ex_intro]; fail ]
  | _ => solve [eauto 3 with next nocore]
  end.

Ltac answer :=
  lazymatch goal with
  | |- ends _ _ => solve [derive]
  | _ => solve [eexists; split; [derive|successor]]
  end.

Ltac absurd := exfalso; solve [congruence | eauto 2 with side nocore].

(** Proves an equation whose sides have the same first steps, with successors known to be equal. *)
Ltac compare_steps := apply one_step; challenges; try first [congruence | answer | absurd].

(** The same, where the successors may be in R, which is a formula with "exists" and "and". *)
Ltac bisimulation R :=
  apply (coinduction R); [|solve [repeat first [reflexivity | eassumption | apply conj | eapply ex_intro]]];
  let H := fresh in intros ? ? H; take_apart H; split; challenges; try first [congruence | answer | absurd].
