(** The laws of axioms/tables/renaming.laws. *)
From Aptc Require Export statements.Renaming proofs.Laws.

Section Laws.
Context {M : Model} {B : Bodies}.

Theorem RE1 : law_RE1. Proof. routine. Qed.
Theorem RE2 : law_RE2. Proof. routine. Qed.
Theorem RE3 : law_RE3. Proof. routine. Qed.
Theorem RE4 : law_RE4. Proof. routine. Qed.
Theorem RE5 : law_RE5. Proof. law. apply under_seq. Qed.
Theorem RE6 : law_RE6. Proof. routine. Qed.
Theorem RE7 : law_RE7.
Proof.
  law. apply under_under. intros a. unfold through, fn.composed. cbn -[renamed]. f_equal.
  apply step_eq; cbn; rewrite image_image; [done|]. rewrite !keep_image, keep_keep, image_image. f_equal.
  apply keep_ext. intros e _. cbn. case_bool_decide as He; [|done]. rewrite bool_decide_true; [done|].
  rewrite <- image_image. apply in_image. eauto.
Qed.
Theorem AW1 : law_AW1.
Proof.
  law. unfold fn.allowed. destruct (through (allow A) e) as [c|] eqn:E; cbn; learn; compare.
Qed.
Theorem AW2 : law_AW2. Proof. routine. Qed.
Theorem AW3 : law_AW3. Proof. routine. Qed.
Theorem AW4 : law_AW4. Proof. routine. Qed.
Theorem AW5 : law_AW5. Proof. law. apply under_seq. Qed.
Theorem AW6 : law_AW6. Proof. routine. Qed.
Theorem AW7 : law_AW7.
Proof.
  law. apply under_under. intros a. unfold through, fn.common.
  destruct (real a) eqn:E1, (bool_decide (events a = ∅)) eqn:E2, (A2 (events a)); cbn -[real]; by rewrite ?E1, ?E2, ?andb_true_r, ?andb_false_r.
Qed.

Lemma allowed_passes A H a : fn.barred_is A H → through (allow A) a = Some a → real a = true ∧ meets a H = false.
Proof.
  intros HA. unfold through. destruct (real a); [|done]. case_bool_decide as E; cbn.
  - split; [done|]. apply meets_false. rewrite E. by intros e ?%in_none.
  - destruct (A _) eqn:?; [|done]. split; [done|]. apply meets_false. intros e ?. apply HA. eauto.
Qed.

Ltac barred := repeat match goal with
  Hb : fn.barred_is _ _, H : through (allow _) _ = _ |- _ => destruct (allowed_passes _ _ _ Hb H); clear Hb end.

Theorem AW8 : law_AW8.
Proof.
  intros A x H HA. apply (coinduction (λ u v, ∃ x, u = Under (allow A) x ∧ v = Under (allow A) (Under (block H) x))); [|eauto].
  intros ? ? (? & -> & ->). split; challenges; learn; barred; answer.
Qed.

Theorem AW9_interleaving : law_AW9_interleaving.
Proof.
  intros A x H _ [Halone Hx] HA.
  apply (coinduction (λ u v, ∃ x, u = Under (allow A) x ∧ v = Under (block H) x ∧ fn.only (λ a, events a = ∅ ∨ ∃ e, events a = {[+ e +]}) x)); [|eauto].
  clear x Hx. intros ? ? (x & -> & -> & Hx). split; challenges; learn; barred; try derive.
  all: match goal with Hd : does _ _ _ _ |- _ => pose proof (only_later _ _ _ _ _ Hx Hd); pose proof (only_now _ _ _ _ _ Hx Hd) as Hsingle end.
  all: try answer. match goal with Hr : real ?a = true, Hm : meets ?a _ = false |- _ => enough (through (allow A) a = Some a) by answer;
    unfold through; rewrite Hr; rewrite meets_false in Hm; destruct Hsingle as [->|[e E]]; [done|]; specialize (Hm e) end.
  rewrite E, in_one in *. destruct (proj1 (HA e)) as (? & ? & ?); [auto|]. by erewrite Halone, orb_true_r.
Qed.

Theorem F23 : law_F23. Proof. routine. barred. answer. Qed.
Theorem F24 : law_F24. Proof. routine; barred; sieves. Qed.
Theorem F25 : law_F25.
Proof.
  intros F R x. assert (∀ a, meets a (stopped (fn.unrenamed F R)) = meets (renamed R a) (stopped F)) by (intros; by rewrite meets_renamed).
  compare.
Qed.

End Laws.
