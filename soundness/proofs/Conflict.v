(** The laws of axioms/tables/conflict.laws. *)
From Aptc Require Export statements.Conflict proofs.Laws.

Section Laws.
Context {M : Model} {B : Bodies}.


Lemma theta_eliminated x u : conflicted x → eliminated x = Some u → Theta x == u.
Proof. intros ? ?. apply means_strong; cbn; naive_solver. Qed.

Lemma written_binary t x y e : (∀ u, operand t u ↔ u = x ∨ u = y) → written t e ↔ written x e ∨ written y e.
Proof.
  intros H. split; [|intros [|]; eapply written_operand; try done; apply H; auto].
  destruct 1 as [|? ? ? Hu]; [destruct (proj2 (H x)); auto|]. apply H in Hu as [->| ->]; auto.
Qed.

Lemma unwritten x e : x = Delta ∨ x = Eps → ¬ written x e.
Proof. by intros [-> | ->] (? & [] & _)%written_inv. Qed.

Lemma unless_nothing (a : step) x : (∀ e, ¬ written x e) → Unless a x == a.
Proof. intros Hx. rewrite (unfold_unless x (λ _, false)) by (intros e; naive_solver). by apply hide_unmet, meets_false. Qed.

Lemma unless_binary t x y z : (∀ u, operand t u ↔ u = y ∨ u = z) → fn.legible z → fn.legible y → Unless x t == Unless (Unless x y) z.
Proof.
  intros Ht [[K HK] _] [[L HL] _]. rewrite (unfold_unless z K), (unfold_unless y L), hide_hide by done. apply unfold_unless.
  intros e. unfold fn.union. rewrite orb_true_iff, (HK e), (HL e). setoid_rewrite (λ e, written_binary t y z e Ht). naive_solver.
Qed.

Ltac as_hide := law; match goal with H : fn.legible _ |- _ => destruct H as [[L HL] _]; rewrite !(unfold_unless _ L _ HL) end.

Theorem CE19 : law_CE19. Proof. intros e _ [_ [|]]; [by apply theta_eliminated|by apply theta_plain]. Qed.
Theorem CE20 : law_CE20. Proof. law. apply theta_plain. intros (e & _ & []%unwritten & _). auto. Qed.
Theorem CE21 : law_CE21. Proof. law. by apply theta_eliminated. Qed.
Theorem CE22 : law_CE22.
Proof.
  intros x y [_ [|Hno]] _ _; [by apply theta_eliminated|].
  rewrite !theta_plain; try done; intros (e & f & ? & ? & ?); apply Hno; exists e, f; rewrite !(written_binary (Seq x y) x y); auto.
Qed.
Theorem CE23 : law_CE23. Proof. law. by apply theta_eliminated. Qed.
Theorem CE24 : law_CE24. Proof. law. by apply theta_eliminated. Qed.
Theorem U25 : law_U25.
Proof.
  intros a b (e & f & [Ea Sa] & [Eb _] & ?) [[L HL] _]. rewrite (unfold_unless _ L) by done.
  assert (L e = true) as He by (apply HL; exists f, e; split; [constructor; by rewrite Eb, in_one|auto]).
  assert (without a L = tau) as <- by (unfold without; by rewrite Ea, Sa, keep_one, He). compare.
Qed.
Theorem U26 : law_U26. Proof. intros a b L HL ? _. rewrite (unfold_unless _ L) by done. by apply hide_unmet. Qed.
Theorem U27 : law_U27.
Proof. intros a b L HL _ _. rewrite (unfold_unless _ L) by done. unfold fn.without. compare. Qed.
Theorem U28 : law_U28. Proof. law. apply unless_nothing. auto using unwritten. Qed.
Theorem U29 : law_U29. Proof. as_hide. compare. Qed.
Theorem U30 : law_U30. Proof. as_hide. compare. Qed.
Theorem U31 : law_U31. Proof. as_hide. apply under_seq. Qed.
Theorem U32 : law_U32. Proof. as_hide. by apply hide_par. Qed.
Theorem U34 : law_U34. Proof. law. by apply unless_binary. Qed.
Theorem U35 : law_U35. Proof. law. by apply unless_binary. Qed.
Theorem U36 : law_U36. Proof. law. by apply unless_binary. Qed.
Theorem U37 : law_U37. Proof. law. by apply unless_binary. Qed.
Theorem CE22_10 : law_CE22_10. Proof. law. by apply theta_eliminated. Qed.
Theorem U35_10 : law_U35_10. Proof. law. by apply unless_binary. Qed.
Theorem CE3 : law_CE3. Proof. law. apply theta_plain. intros (e & _ & []%unwritten & _). auto. Qed.
Theorem U6 : law_U6. Proof. law. apply unless_nothing. auto using unwritten. Qed.
Theorem U7 : law_U7. Proof. as_hide. compare. Qed.
Theorem CE0 : law_CE0. Proof. law. by apply theta_plain. Qed.
Theorem CEM : law_CEM. Proof. law. by apply theta_eliminated. Qed.
Theorem CEN : law_CEN.
Proof.
  intros x y [_ Hx] (n & -> & ->) _. destruct Hx as [|Hno]; [by apply theta_eliminated|].
  rewrite !theta_plain; [apply unfold_name| |done]. intros (e & f & ? & ? & ?). apply Hno. exists e, f.
  split_and!; try done; by eapply written_operand.
Qed.
Theorem U0 : law_U0. Proof. law. by apply unfold_unless. Qed.

End Laws.
