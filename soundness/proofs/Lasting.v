(** Guards that keep their truth for as long as a process runs. *)
From Aptc Require Export proofs.Actors proofs.Mail.

Section Lasting.
Context {M : Model} {B : Bodies} (P : data → Prop).

(** Like [fn.resolved], but symmetric, and without Scope. *)
Inductive twins : relation term :=
| twins_same x : twins x x
| twins_guard (phi psi : test) : (∀ d, P d → phi d = psi d) → twins phi psi
| twins_choice x y x' y' : twins x y → twins x' y' → twins (Choice x x') (Choice y y')
| twins_seq x y x' y' : twins x y → twins x' y' → twins (Seq x x') (Seq y y')
| twins_merge x y x' y' : twins x y → twins x' y' → twins (Merge x x') (Merge y y').
Local Hint Constructors twins : core.

Lemma twins_symmetric x y : twins x y → twins y x.
Proof. induction 1; auto using eq_sym. Qed.

Lemma twins_steps d x y : P d → twins x y → (ends d x → ends d y) ∧ ∀ a x', does d x a x' → ∃ y', does d y a y' ∧ twins x' y'.
Proof.
  intros Hd. induction 1 as [|? ? E|? ? ? ? ? [E1 D1] ? [E2 D2]|? ? ? ? ? [E1 D1] ? [E2 D2]|? ? ? ? ? [E1 D1] ? [E2 D2]];
    [by eauto|specialize (E d Hd)|..]; split; intros; cases.
  all: repeat match goal with
    | H : ends _ _ |- _ => first [apply E1 in H; clear E1|apply E2 in H; clear E2]
    | H : does _ _ _ _ |- _ => first [apply D1 in H; clear D1|apply D2 in H; clear D2]; destruct H as (? & ? & ?)
    end.
  all: first [solve [derive] | eexists; split; [derive|solve [auto]]].
Qed.

Lemma twins_run s x y : fn.lasting P → P (values s) → twins x y → Run s x == Run s y.
Proof.
  intros HP Hs H.
  apply (coinduction_symmetric (λ u v, ∃ s x y, u = Run s x ∧ v = Run s y ∧ P (values s) ∧ twins x y)); [| |by exists s, x, y];
    clear s x y Hs H; intros ? ? (s & x & y & -> & -> & Hs & H); [apply upto_here; exists s, y, x; auto using twins_symmetric|].
  destruct (twins_steps _ _ _ Hs H) as [He Hd]. intros d. split; [intros ?%ends_inv%He; derive|].
  intros a t (s' & x' & -> & (y' & ? & ?)%Hd & ?)%does_inv. exists (Run s' y'). split; [derive|].
  apply upto_here. exists s', x', y'. split_and!; try done. by eapply (after_lasting P).
Qed.

Definition alike x y := ∃ x' y', x == x' ∧ y == y' ∧ twins x' y'.

Local Instance alike_strong : Proper (strong ==> strong ==> iff) alike.
Proof. intros ? ? E1 ? ? E2. unfold alike. by setoid_rewrite E1; setoid_rewrite E2. Qed.

Lemma alike_same x : alike x x.
Proof. by exists x, x. Qed.

Lemma alike_operators x y x' y' : alike x y → alike x' y' →
  alike (Choice x x') (Choice y y') ∧ alike (Seq x x') (Seq y y') ∧ alike (Merge x x') (Merge y y').
Proof. intros (? & ? & -> & -> & ?) (? & ? & -> & -> & ?). split_and!; do 2 eexists; (split_and!; [done..|auto]). Qed.

Lemma alike_scope x r r' : alike r r' → alike (scope x r) (scope x r').
Proof.
  revert r r'. induction x as [| | | | |x IHx y IHy|x IHx y IHy| | | | | | | | | | | |]; intros r r' E.
  6: rewrite !scope_choice; apply alike_operators; auto.
  6: rewrite !scope_seq; auto.
  all: cbn [scope]; destruct (creates _); apply alike_operators; auto using alike_same.
Qed.

Lemma resolved_alike x y : fn.resolved P x y → alike x y ∧ ∀ r r', alike r r' → alike (scope x r) (scope y r').
Proof.
  assert (∀ x y, creates x = false → creates y = false → alike x y → alike x y ∧ ∀ r r', alike r r' → alike (scope x r) (scope y r')) as plain.
  { split; [done|]. intros. rewrite !scope_plain by done. by apply alike_operators. }
  induction 1 as [|phi holds|? ? ? ? _ [] _ []|? ? ? ? _ [] _ []|? ? ? ? _ [] _ []|? ? _ []].
  - auto using alike_same, alike_scope.
  - apply plain; [done|by destruct holds|]. exists phi, (Guard (λ _, holds)). split_and!; [done|destruct holds; compare|auto].
  - split; [by apply alike_operators|]. intros. rewrite !scope_choice. apply alike_operators; auto.
  - split; [by apply alike_operators|]. intros. rewrite !scope_seq. auto.
  - apply plain; [done..|]. by apply alike_operators.
  - apply plain; [done..|]. rewrite !unfold_scope. auto using alike_same.
Qed.

End Lasting.
