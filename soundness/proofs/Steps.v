(** Facts about bags and steps. *)
From Aptc Require Export Semantics.

(** Equations between sums of bags. *)
Ltac bags :=
  apply gmultiset_eq; intro; rewrite ?multiplicity_disj_union, ?multiplicity_empty; lia.

Section Steps.
Context {M : Model}.
Implicit Types (A B C : bag) (P Q : event → bool) (a b c : step) (e f : event).

Lemma bag_of_elements A : list_to_set_disj (elements A) = A.
Proof.
  induction A as [|e A IH] using gmultiset_ind; [by rewrite gmultiset_elements_empty|].
  rewrite gmultiset_elements_disj_union, gmultiset_elements_singleton. cbn. by rewrite IH.
Qed.

Lemma in_sum e A B : e ∈ A ⊎ B ↔ e ∈ A ∨ e ∈ B.
Proof. apply gmultiset_elem_of_disj_union. Qed.
Lemma in_one e f : e ∈ ({[+ f +]} : bag) ↔ e = f.
Proof. apply gmultiset_elem_of_singleton. Qed.
Lemma in_none e : e ∈ (∅ : bag) ↔ False.
Proof. apply gmultiset_elem_of_empty. Qed.
Lemma in_split e A : e ∈ A → ∃ B, A = {[+ e +]} ⊎ B.
Proof. intros H. eexists. by apply gmultiset_disj_union_difference'. Qed.
Lemma sum_none A : A ⊎ ∅ = A.
Proof. bags. Qed.
Lemma none_sum A : ∅ ⊎ A = A.
Proof. bags. Qed.
Lemma sum_swap A B C : A ⊎ (B ⊎ C) = B ⊎ (A ⊎ C).
Proof. bags. Qed.
Lemma sum_assoc A B C : (A ⊎ B) ⊎ C = A ⊎ (B ⊎ C).
Proof. bags. Qed.
Lemma sum_comm A B : A ⊎ B = B ⊎ A.
Proof. bags. Qed.

Lemma keep_sum P A B : keep P (A ⊎ B) = keep P A ⊎ keep P B.
Proof.
  unfold keep. rewrite <- list_to_set_disj_app, <- List.filter_app. apply list_to_set_disj_perm.
  generalize (gmultiset_elements_disj_union A B). generalize (elements (A ⊎ B)), (elements A ++ elements B).
  induction 1; cbn; repeat case_match; try done; by econstructor.
Qed.
Lemma keep_none P : keep P ∅ = ∅.
Proof. unfold keep. by rewrite gmultiset_elements_empty. Qed.
Lemma keep_one P e : keep P {[+ e +]} = if P e then {[+ e +]} else ∅.
Proof. unfold keep. rewrite gmultiset_elements_singleton. cbn. destruct (P e); [apply sum_none|done]. Qed.
Lemma in_keep P A e : e ∈ keep P A ↔ e ∈ A ∧ P e = true.
Proof.
  unfold keep. by rewrite elem_of_list_to_set_disj, elem_of_list_In, filter_In, <- elem_of_list_In, gmultiset_elem_of_elements.
Qed.
Lemma keep_ext P Q A : (∀ e, e ∈ A → P e = Q e) → keep P A = keep Q A.
Proof.
  intros H. unfold keep. f_equal. apply filter_ext_in. intros e ?%elem_of_list_In%gmultiset_elem_of_elements. auto.
Qed.
Lemma keep_all P A : (∀ e, e ∈ A → P e = true) → keep P A = A.
Proof.
  intros H. rewrite (keep_ext P (λ _, true)) by done. clear H.
  induction A as [|e A IH] using gmultiset_ind; [apply keep_none|]. by rewrite keep_sum, keep_one, IH.
Qed.
Lemma keep_keep P Q A : keep P (keep Q A) = keep (λ e, Q e && P e) A.
Proof.
  induction A as [|e A IH] using gmultiset_ind; [by rewrite !keep_none|].
  rewrite !keep_sum, !keep_one, IH. destruct (Q e); by rewrite ?keep_one, ?keep_none.
Qed.

Lemma image_sum R A B : image R (A ⊎ B) = image R A ⊎ image R B.
Proof. unfold image. by rewrite gmultiset_elements_disj_union, fmap_app, list_to_set_disj_app. Qed.
Lemma image_none R : image R ∅ = ∅.
Proof. unfold image. by rewrite gmultiset_elements_empty. Qed.
Lemma image_one R e : image R {[+ e +]} = {[+ R e +]}.
Proof. unfold image. rewrite gmultiset_elements_singleton. apply sum_none. Qed.
Lemma in_image R A e : e ∈ image R A ↔ ∃ f, e = R f ∧ f ∈ A.
Proof. unfold image. rewrite elem_of_list_to_set_disj, elem_of_list_fmap. by setoid_rewrite gmultiset_elem_of_elements. Qed.
Lemma image_image R1 R2 A : image R1 (image R2 A) = image (R1 ∘ R2) A.
Proof.
  induction A as [|e A IH] using gmultiset_ind; [by rewrite !image_none|]. by rewrite !image_sum, !image_one, IH.
Qed.
Lemma keep_image P R A : keep P (image R A) = image R (keep (P ∘ R) A).
Proof.
  induction A as [|e A IH] using gmultiset_ind; [by rewrite image_none, !keep_none, image_none|].
  rewrite image_sum, !keep_sum, image_sum, image_one, !keep_one, IH. cbn.
  destruct (P (R e)); by rewrite ?image_one, ?image_none.
Qed.

Lemma any_true P A : any P A = true ↔ ∃ e, e ∈ A ∧ P e = true.
Proof.
  unfold any. rewrite existsb_exists. setoid_rewrite <- elem_of_list_In. by setoid_rewrite gmultiset_elem_of_elements.
Qed.
Lemma any_false P A : any P A = false ↔ ∀ e, e ∈ A → P e = false.
Proof. rewrite <- not_true_iff_false, any_true. setoid_rewrite <- not_true_iff_false. naive_solver. Qed.

Lemma step_eq a b : events a = events b → shadows a = shadows b → a = b.
Proof. destruct a, b; cbn; intros -> ->. f_equal. apply proof_irrel. Qed.

Global Instance step_decide : EqDecision step.
Proof.
  refine (λ a b, cast_if_and (decide (events a = events b)) (decide (shadows a = shadows b))); abstract (auto using step_eq; congruence).
Defined.

Lemma shadow_unmatched a e : e ∈ shadows a → e ∉ events a.
Proof. intros H. exact (bool_decide_eq_false_1 _ (proj1 (any_false _ _) (well_formed a) e H)). Qed.

Lemma shadows_settle A B : (∀ e, e ∈ B → e ∉ A) → shadows (settle A B) = B.
Proof. intros H. apply keep_all. intros e ?. by rewrite bool_decide_false by auto. Qed.
Lemma settle_same a : settle (events a) (shadows a) = a.
Proof. apply step_eq; [done|]. apply shadows_settle, shadow_unmatched. Qed.
Lemma shadows_plain A : shadows (settle A ∅) = ∅.
Proof. apply keep_none. Qed.
Lemma real_true a : real a = true ↔ shadows a = ∅.
Proof. apply bool_decide_eq_true. Qed.
Lemma real_tau : real tau = true.
Proof. apply real_true, shadows_plain. Qed.

Lemma meets_false a H : meets a H = false ↔ ∀ e, e ∈ events a → H e = false.
Proof. apply any_false. Qed.
Lemma meets_tau H : meets tau H = false.
Proof. apply meets_false. by intros e ?%in_none. Qed.
Lemma meets_union a H K : meets a (λ e, H e || K e) = meets a H || meets a K.
Proof.
  apply eq_true_iff_eq. unfold meets. rewrite orb_true_iff, !any_true. setoid_rewrite orb_true_iff. naive_solver.
Qed.
Lemma meets_ext a (H K : event_set) : (∀ e, e ∈ events a → H e = K e) → meets a H = meets a K.
Proof.
  intros E. apply eq_true_iff_eq. unfold meets. rewrite !any_true.
  split; intros (e & Hin & ?); exists e; specialize (E e Hin); split; congruence.
Qed.

Lemma in_without a I e : e ∈ events (without a I) ↔ e ∈ events a ∧ I e = false.
Proof. cbn. by rewrite in_keep, negb_true_iff. Qed.
Lemma shadows_without a I : shadows (without a I) = shadows a.
Proof. apply shadows_settle. intros e ?%shadow_unmatched. rewrite in_keep. tauto. Qed.
Lemma real_without a I : real (without a I) = real a.
Proof. unfold real. by rewrite shadows_without. Qed.
Lemma without_ext a (I K : event_set) : (∀ e, I e = K e) → without a I = without a K.
Proof. intros H. unfold without. f_equal. apply keep_ext. intros. by rewrite H. Qed.
Lemma without_unmet a I : meets a I = false → without a I = a.
Proof.
  rewrite meets_false. intros H. unfold without. rewrite keep_all; [apply settle_same|]. intros. by rewrite H.
Qed.
Lemma without_without a I K : without (without a K) I = without a (λ e, I e || K e).
Proof.
  apply step_eq; [|by rewrite !shadows_without]. cbn. rewrite keep_keep. apply keep_ext.
  intros e _. by destruct (I e), (K e).
Qed.
Lemma meets_without a I H : meets (without a I) H = meets a (λ e, H e && negb (I e)).
Proof.
  apply eq_true_iff_eq. unfold meets. rewrite !any_true. setoid_rewrite in_without.
  setoid_rewrite andb_true_iff. setoid_rewrite negb_true_iff. naive_solver.
Qed.
Lemma meets_renamed a R H : meets (renamed R a) H = meets a (H ∘ R).
Proof. apply eq_true_iff_eq. unfold meets. rewrite !any_true. cbn. setoid_rewrite in_image. naive_solver. Qed.

Lemma group_in_some (C : grouping) e A G r : group_in C e A = Some (G, r) ↔ C e = Some (G, r) ∧ e ∈ G ∧ G ⊆ A.
Proof. unfold group_in. destruct (C e) as [[G' r']|]; cbn; [case_decide|]; naive_solver. Qed.

(** An event is left over, or has gone into a result. *)
Lemma gathered_keeps (C : grouping) todo A e : e ∈ A →
  e ∈ (gathered C todo A).1 ∨ ∃ f G r, C f = Some (G, r) ∧ e ∈ G ∧ r ∈ (gathered C todo A).2.
Proof.
  revert A. induction todo as [|f todo IH]; intros A He; cbn [gathered]; [auto|].
  destruct (group_in C f A) as [[G r]|] eqn:E; [|auto]. apply group_in_some in E as (E & _). cbn [fst snd].
  destruct (decide (e ∈ G)) as [|Hno]; [right; exists f, G, r; rewrite in_sum, in_one; auto|].
  destruct (IH (A ∖ G)) as [|(f' & G' & r' & ? & ? & ?)]; [|by left|right; exists f', G', r'; rewrite in_sum; auto].
  rewrite elem_of_multiplicity in *. rewrite multiplicity_difference. lia.
Qed.
Lemma communicated_eventless (C : grouping) a : events a = ∅ → communicated C a = a.
Proof.
  intros E. unfold communicated. rewrite E, gmultiset_elements_empty. cbn [gathered fst snd].
  by rewrite sum_none, <- E, settle_same.
Qed.

Lemma through_tau w : through w tau = Some tau.
Proof.
  destruct w; cbn [through]; rewrite ?real_tau, ?meets_tau, ?without_unmet by apply meets_tau; try done.
  all: by rewrite communicated_eventless.
Qed.

Lemma related_true r a b : related r a b = true ↔ ∃ e f, e ∈ events a ∧ f ∈ events b ∧ r e f = true.
Proof. unfold related. rewrite any_true. setoid_rewrite any_true. naive_solver. Qed.
Lemma racing_comm a b : racing a b = racing b a.
Proof.
  apply eq_true_iff_eq. unfold racing. rewrite !related_true.
  split; intros (e & f & ? & ? & H); rewrite race_symmetric in H; eauto.
Qed.
Lemma racing_eventless a b : events a = ∅ → racing a b = false.
Proof. intros E. apply any_false. rewrite E. by intros e ?%in_none. Qed.
Lemma leads_total a b : leads a b = true ∨ leads b a = true.
Proof. unfold leads. destruct (related before a b), (related before b a); auto. Qed.

Lemma mix_joint A B C : mix false A B C ↔ C = A ⊎ B.
Proof. split; [by inversion 1|intros ->; constructor]. Qed.
Lemma mix_comm t A B C : mix t A B C → mix t B A C.
Proof. induction 1; [rewrite sum_comm|]; eauto using mix_none, mix_pair, results_symmetric. Qed.
Lemma mix_more_left t D A B C : mix t A B C → mix t (D ⊎ A) B (D ⊎ C).
Proof. induction 1; [rewrite <- sum_assoc|rewrite !(sum_swap D)]; eauto using mix_none, mix_pair. Qed.
Lemma mix_more_right t D A B C : mix t A B C → mix t A (D ⊎ B) (D ⊎ C).
Proof. auto using mix_comm, mix_more_left. Qed.

(** An event of the left bag is either left over, or paired. *)
Lemma mix_fate t e A B C : mix t ({[+ e +]} ⊎ A) B C →
  (∃ C', C = {[+ e +]} ⊎ C' ∧ mix t A B C') ∨
  ∃ f r t' B' C', t = true ∧ B = {[+ f +]} ⊎ B' ∧ C = {[+ r +]} ⊎ C' ∧ r ∈ results e f ∧ mix t' A B' C'.
Proof.
  remember ({[+ e +]} ⊎ A) as A0 eqn:E. intros H. revert A E.
  induction H as [A0 B|t e0 f r A0 B C Hr H IH]; intros A E.
  { left. subst. exists (A ⊎ B). split; [bags|constructor]. }
  destruct (decide (e0 = e)) as [->|].
  { apply (inj _) in E as ->. right. eauto 12. }
  assert (e ∈ A0) as [A1 ->]%in_split.
  { assert (e ∈ {[+ e0 +]} ⊎ A0) as [?%in_one|]%in_sum; [|congruence|done]. rewrite E, in_sum, in_one. auto. }
  rewrite sum_swap in E. apply (inj _) in E as <-.
  destruct (IH _ eq_refl) as [(C' & -> & ?)|(f' & r' & t' & B' & C' & _ & -> & -> & ? & ?)].
  - left. eexists. split; [apply sum_swap|]. by econstructor.
  - right. exists f', r', true, ({[+ f +]} ⊎ B'), ({[+ r +]} ⊎ C'). eauto 7 using sum_swap, mix_pair.
Qed.

Lemma mix_talked A B C : mix true A B C → ∃ e f r, e ∈ A ∧ f ∈ B ∧ r ∈ results e f.
Proof. inversion 1. exists e, f, r. rewrite !in_sum, !in_one. auto. Qed.

(** An event without a partner on the other side is in the result. *)
Lemma mix_unpaired t A B C e : mix t A B C → e ∈ A → (∀ f, f ∈ B → results e f = []) → e ∈ C.
Proof.
  intros H [A' ->]%in_split Hno. apply mix_fate in H as [(C' & -> & _)|(f & r & ? & ? & ? & _ & -> & _ & Hr & _)].
  - rewrite in_sum, in_one. auto.
  - rewrite Hno in Hr; [by apply elem_of_nil in Hr|]. rewrite in_sum, in_one. auto.
Qed.

Definition join a b : step := settle (events a ⊎ events b) (shadows a ⊎ shadows b).

Lemma combined_joint a b c : combined false a b c ↔ c = join a b.
Proof. unfold combined. setoid_rewrite mix_joint. naive_solver. Qed.
Lemma combined_join a b : combined false a b (join a b).
Proof. by apply combined_joint. Qed.
Lemma combined_comm t a b c : combined t a b c → combined t b a c.
Proof. intros (C & ?%mix_comm & ->). exists C. by rewrite (sum_comm (shadows a)). Qed.
Lemma join_comm a b : join a b = join b a.
Proof. apply combined_joint, combined_comm, combined_join. Qed.
Lemma join_tau a : join a tau = a.
Proof. unfold join, tau. rewrite shadows_plain. cbn. rewrite !sum_none. apply settle_same. Qed.
Lemma combined_tau t b c : combined t tau b c → t = false ∧ c = b.
Proof.
  destruct t.
  - by intros (C & (e & ? & ? & ?%in_none & _)%mix_talked & _).
  - rewrite combined_joint, join_comm, join_tau. auto.
Qed.
Lemma meets_join a b H : meets (join a b) H = meets a H || meets b H.
Proof.
  apply eq_true_iff_eq. unfold meets. rewrite orb_true_iff, !any_true. cbn. setoid_rewrite in_sum. naive_solver.
Qed.

Lemma after_fits s a s' : s' ∈ after s a → fits (mail s') = true.
Proof.
  unfold after. intros H. do 4 apply elem_of_list_bind in H as (? & H & _).
  destruct (fits (_ ++ _)) eqn:E; [|by apply elem_of_nil in H]. by apply elem_of_list_singleton in H as ->.
Qed.
Lemma after_tau s : fits (mail s) = true → after s tau = [s].
Proof.
  intros H. unfold after. cbn [events tau settle]. rewrite gmultiset_elements_empty. cbn -[fits].
  rewrite (app_nil_r (mail s)), H. by destruct s.
Qed.

End Steps.
