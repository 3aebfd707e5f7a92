(** The laws of axioms/tables/pruning.laws. *)
From Aptc Require Export statements.Pruning proofs.Mail.

Section Laws.
Context {M : Model} {B : Bodies}.

Theorem F1 : law_F1. Proof. routine. Qed.

Lemma waiting_passes s x F a s' : fn.waiting_is s x F → s' ∈ after s a → meets a (stopped F) = false.
Proof.
  intros [_ HF] [rest E]%after_takes. apply meets_false. intros e He. apply not_true_is_false. intros (m & Hm & [])%HF.
  rewrite E, elem_of_app. left. apply elem_of_list_omap. exists e. by rewrite gmultiset_elem_of_elements.
Qed.

Theorem F2 : law_F2.
Proof.
  intros s x [H r] Hw. pose proof (λ a s', waiting_passes _ _ _ a s' Hw). destruct Hw as [[= ->] _]. compare.
Qed.
Theorem F3 : law_F3. Proof. routine. Qed.
Theorem F4 : law_F4. Proof. routine. Qed.
Theorem F5 : law_F5. Proof. routine. Qed.
Theorem F6 : law_F6. Proof. routine. Qed.
Theorem F7 : law_F7. Proof. routine. Qed.
Theorem F8 : law_F8. Proof. routine. Qed.
Theorem F9 : law_F9. Proof. routine. Qed.
Theorem F10 : law_F10. Proof. routine. Qed.
Theorem F11 : law_F11. Proof. routine. Qed.

Lemma narrowed F x F' : fn.narrow_is F x F' → First F x == First F' x.
Proof.
  intros [Hsame Hdata]. assert (∀ d a x', does d x a x' → meets a (stopped F') = meets a (stopped F)) as E.
  { intros. apply meets_ext. eauto using offered. }
  assert (∀ d, (ends (seen F d) x ↔ ends (seen F' d) x) ∧ ∀ a x', does (seen F d) x a x' ↔ does (seen F' d) x a x') as Hd.
  { intros d. destruct Hdata as [Hr|Hx]; [unfold seen; by rewrite Hr|]. repeat split; apply Hx. }
  apply one_step; challenges; try (by apply ends_first, Hd).
  all: eexists; (split; [apply does_first; [by apply Hd|]|done]); first [by erewrite E|by erewrite <- E].
Qed.

Theorem F12 : law_F12.
Proof.
  intros F x ->%narrowed. assert (∀ a, meets a (λ _, false) = false) by (intros; by apply meets_false). compare.
Qed.
Theorem F13 : law_F13. Proof. law. by apply narrowed. Qed.
Theorem F14 : law_F14. Proof. routine. Qed.
Theorem F15 : law_F15. Proof. routine. Qed.

Lemma timely_race F a b c : fn.timely F → theory = Lockstep → racing a b = true → meets c (stopped F) = false.
Proof. intros [H|[H|H]] ? Hr; [by apply meets_false|by rewrite never_racing in Hr|done]. Qed.

Lemma meets_join_false a b H : meets (join a b) H = false ↔ meets a H = false ∧ meets b H = false.
Proof. by rewrite meets_join, orb_false_iff. Qed.

Theorem F16 : law_F16.
Proof.
  routine.
  all: try match goal with Hr : racing _ _ = true |- _ => assert (∀ c, meets c (stopped F) = false) by eauto using timely_race end.
  all: try match goal with H : meets (join _ _) _ = false |- _ => apply meets_join_false in H as [? ?] end.
  all: pose proof (λ a b H Ha Hb, proj2 (meets_join_false a b H) (conj Ha Hb)); answer.
Qed.
Theorem F17 : law_F17. Proof. routine. Qed.
Theorem F18 : law_F18. Proof. routine. Qed.
Theorem F19 : law_F19. Proof. routine; sieves. Qed.
Theorem F20 : law_F20.
Proof.
  intros F I x. assert (∀ a, meets a (stopped (fn.except F I)) = meets (without a I) (stopped F)) by (intros; by rewrite meets_without).
  compare.
Qed.
Theorem F21 : law_F21.
Proof.
  intros F s x [H r] Hw. pose proof (λ a s', waiting_passes _ _ _ a s' Hw). destruct Hw as [[= ->] _]. compare; sieves.
Qed.

Lemma unpaired_alone F y F' a : fn.unpaired_is F y F' → meets a (stopped F) = false → meets a (stopped F') = false.
Proof.
  intros (_ & _ & HF). rewrite !meets_false. intros Ha e ?%Ha. apply not_true_is_false. intros [? _]%HF. congruence.
Qed.

Lemma unpaired_combined F y F' d t a b c y' : fn.unpaired_is F y F' → does d y b y' → combined t a b c →
  meets c (stopped F) = false → meets a (stopped F') = false.
Proof. intros (_ & _ & HF) ? Hc ?. eapply combined_unmet; [done..|]. intros e [? ?]%HF. eauto using offered. Qed.

End Laws.

#[export] Hint Extern 1 (meets _ (stopped _) = false) =>
  match goal with H : fn.unpaired_is _ _ ?F' |- meets _ (stopped ?F') = false =>
    first [ eapply (unpaired_alone _ _ _ _ H); eassumption
          | eapply (timely_race F'); [apply H|eassumption..]
          | eapply (unpaired_combined _ _ _ _ _ _ _ _ _ H);
            [eassumption|(idtac + apply combined_comm); (eassumption + apply combined_join)|eassumption] ]
  end : side.

Section Merges.
Context {M : Model} {B : Bodies}.

(** The three filters read the same values, so after a case for each reading [seen] computes. *)
Ltac prune :=
  intros [? r] x y [? r1] [? r2] ? H1 H2; pose proof (proj1 H1) as E1; pose proof (proj1 H2) as E2;
  cbn in E1, E2; subst; destruct r; compare.

Theorem F22_lockstep : law_F22_lockstep. Proof. prune. Qed.
Theorem F22_async : law_F22_async. Proof. prune. Qed.
Theorem F22_interleaving : law_F22_interleaving. Proof. prune. Qed.

End Merges.
