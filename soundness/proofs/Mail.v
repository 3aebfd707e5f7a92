(** What a step does to a data state, up to the order of the messages for which that does not matter. *)
From Aptc Require Export proofs.Laws.

Section Mail.
Context {M : Model} {B : Bodies}.
Implicit Types (l box : list event) (s : state) (A : bag).

Lemma in_after s (a : step) s' : s' ∈ after s a ↔ ∃ taken left sent effects,
  omap receives (elements (events a)) ≡ₚ taken ∧ take_all taken (mail s) = Some left ∧
  omap sends (elements (events a)) ≡ₚ sent ∧ omap effect (elements (events a)) ≡ₚ effects ∧
  fits (left ++ sent) = true ∧ s' = State (foldr id (values s) effects) (left ++ sent).
Proof.
  unfold after. split.
  - intros (taken & (left & (sent & (effects & H & ?%permutations_Permutation)%elem_of_list_bind & ?%permutations_Permutation)%elem_of_list_bind
      & Hl)%elem_of_list_bind & ?%permutations_Permutation)%elem_of_list_bind. exists taken, left, sent, effects.
    destruct (fits _); [apply elem_of_list_singleton in H|by apply elem_of_nil in H].
    destruct (take_all _ _); [apply elem_of_list_singleton in Hl as ->|by apply elem_of_nil in Hl]. done.
  - intros (taken & left & sent & effects & ? & E & ? & ? & Hfits & ->).
    apply elem_of_list_bind. exists taken. rewrite permutations_Permutation, E. split; [|done].
    apply elem_of_list_bind. exists left. split; [|left].
    apply elem_of_list_bind. exists sent. rewrite permutations_Permutation. split; [|done].
    apply elem_of_list_bind. exists effects. rewrite permutations_Permutation, Hfits. split; [left|done].
Qed.

Lemma take_one_some m box rest : take_one m box = Some rest → box ≡ₚ m :: rest.
Proof.
  revert rest. induction box as [|m' box IH]; [done|]. cbn. intros rest. case_decide; [by intros [= <-]; subst|].
  case_match; [done|]. intros (r & ->%IH & ->)%fmap_Some. constructor.
Qed.

Lemma take_all_some l box rest : take_all l box = Some rest → box ≡ₚ l ++ rest.
Proof.
  revert rest. induction l as [|m l IH]; cbn; intros rest; [by intros [= <-]|].
  intros (r & ->%IH & ->%take_one_some)%bind_Some. by rewrite Permutation_middle.
Qed.

Lemma after_takes s (a : step) s' : s' ∈ after s a → ∃ rest, mail s ≡ₚ omap receives (elements (events a)) ++ rest.
Proof. intros (taken & left & _ & _ & E & ?%take_all_some & _)%in_after. exists left. by rewrite E. Qed.

Lemma after_lasting P s (a : step) s' : fn.lasting P → s' ∈ after s a → P (values s) → P (values s').
Proof.
  intros HP (_ & ? & ? & effects & _ & _ & _ & E & _ & ->)%in_after Hs. cbn.
  assert (Forall (λ f, ∃ e, effect e = Some f) effects) as H.
  { apply Forall_forall. intros f. rewrite <- E, elem_of_list_omap. naive_solver. }
  clear E. induction H as [|f ? [e ?]]; [done|]. by eapply HP.
Qed.

(** * Views *)

Definition strict l := filter (λ m, fn.loose m = false) l.
Definition free l : bag := list_to_set_disj (filter (λ m, fn.loose m = true) l).

Record view := View { variables : data; queued : list event; unqueued : bag }.
Definition viewed s := View (values s) (strict (mail s)) (free (mail s)).

Definition of {T} (f : event → option T) A := omap f (elements A).

(** [after], on views. *)
Definition leads_to (v : view) A (w : view) : Prop :=
  (∃ effects, of effect A ≡ₚ effects ∧ variables w = foldr id (variables v) effects) ∧
  (∃ taken left sent, strict (of receives A) ≡ₚ taken ∧ take_all taken (queued v) = Some left ∧
     strict (of sends A) ≡ₚ sent ∧ queued w = left ++ sent ∧ fits (queued w) = true) ∧
  ∃ rest, unqueued v = free (of receives A) ⊎ rest ∧ unqueued w = rest ⊎ free (of sends A).

Global Instance strict_permutation : Proper ((≡ₚ) ==> (≡ₚ)) strict.
Proof. intros ? ? E. unfold strict. by rewrite E. Qed.
Global Instance free_permutation : Proper ((≡ₚ) ==> (=)) free.
Proof. intros ? ? E. unfold free. by rewrite E. Qed.
Lemma strict_app l l' : strict (l ++ l') = strict l ++ strict l'.
Proof. apply filter_app. Qed.
Lemma free_app l l' : free (l ++ l') = free l ⊎ free l'.
Proof. unfold free. by rewrite filter_app, list_to_set_disj_app. Qed.
Lemma strict_cons m l : strict (m :: l) = if fn.loose m then strict l else m :: strict l.
Proof. unfold strict. rewrite filter_cons. by destruct (fn.loose m). Qed.
Lemma free_cons m l : free (m :: l) = if fn.loose m then {[+ m +]} ⊎ free l else free l.
Proof. unfold free. rewrite filter_cons. by destruct (fn.loose m). Qed.
Lemma in_free m l : m ∈ free l ↔ fn.loose m = true ∧ m ∈ l.
Proof. unfold free. by rewrite elem_of_list_to_set_disj, elem_of_list_filter. Qed.

Lemma strict_split l k1 k2 : strict l = k1 ++ k2 → ∃ l1 l2, l = l1 ++ l2 ∧ strict l1 = k1 ∧ strict l2 = k2.
Proof.
  revert k1. induction l as [|n l IH]; intros [|j k1] Hk; [by exists [], []|done|by exists [], (n :: l)|].
  rewrite strict_cons in Hk. destruct (fn.loose n) eqn:E; [|injection Hk as <- Hk]; apply IH in Hk as (l1 & l2 & -> & <- & <-);
    exists (n :: l1), l2; by rewrite strict_cons, E.
Qed.

(** Any order of the strict messages is that of some order of them all. *)
Lemma strict_order l k : strict l ≡ₚ k → ∃ l', l ≡ₚ l' ∧ strict l' = k.
Proof.
  revert k. induction l as [|m l IH]; intros k; [intros ->%Permutation_nil; by exists []|].
  rewrite strict_cons. destruct (fn.loose m) eqn:E.
  - intros (l' & ? & ?)%IH. exists (m :: l'). rewrite strict_cons, E. auto.
  - intros (k1 & k2 & -> & (l' & Hl & Hk)%IH)%Permutation_cons_inv_l.
    apply strict_split in Hk as (l1 & l2 & -> & <- & <-).
    exists (l1 ++ m :: l2). by rewrite strict_app, strict_cons, E, Hl, Permutation_middle.
Qed.

Lemma same_mailbox m m' : mailbox m' =? mailbox m = true → fn.loose m' = fn.loose m.
Proof. unfold fn.loose. by intros ->%Nat.eqb_eq. Qed.

Lemma fits_strict l : fits (strict l) = fits l.
Proof.
  assert (∀ m, fn.loose m = false → List.filter (λ m', mailbox m' =? mailbox m) (strict l) = List.filter (λ m', mailbox m' =? mailbox m) l) as E.
  { intros m Hm. induction l as [|n l IH]; [done|]. rewrite strict_cons. destruct (fn.loose n) eqn:Hn; cbn; rewrite IH; [|done].
    destruct (_ =? _) eqn:Hb; [|done]. apply same_mailbox in Hb. congruence. }
  apply eq_true_iff_eq. unfold fits. rewrite !forallb_forall. setoid_rewrite <- elem_of_list_In. split; intros H m Hm.
  - destruct (fn.loose m) eqn:Hl; [by apply andb_true_iff in Hl as [_ ->%bool_decide_eq_true]|].
    rewrite <- E by done. by apply H, elem_of_list_filter.
  - apply elem_of_list_filter in Hm as [? ?]. rewrite E by done. by apply H.
Qed.

Lemma take_one_strict m box : fn.loose m = false → take_one m (strict box) = strict <$> take_one m box.
Proof.
  intros Hm. induction box as [|n box IH]; [done|]. rewrite strict_cons. destruct (fn.loose n) eqn:Hn; cbn [take_one]; rewrite ?IH.
  - rewrite decide_False by congruence. destruct (_ =? _) eqn:Hb; [apply same_mailbox in Hb; congruence|].
    destruct (take_one m box); [|done]. cbn -[strict]. by rewrite strict_cons, Hn.
  - case_decide; [done|]. case_match; [done|]. destruct (take_one m box); [|done]. cbn -[strict]. by rewrite strict_cons, Hn.
Qed.

Lemma take_one_loose m box : fn.loose m = true → m ∈ box → ∃ rest, take_one m box = Some rest ∧ strict rest = strict box.
Proof.
  intros Hm. induction box as [|n box IH]; [by intros ?%elem_of_nil|]. cbn [take_one]. case_decide; [subst; rewrite strict_cons, Hm; eauto|].
  intros [->|(rest & -> & E)%IH]%elem_of_cons; [done|]. apply andb_true_iff in Hm as [->%negb_true_iff _].
  rewrite andb_false_r. exists (n :: rest). by rewrite !strict_cons, E.
Qed.

Lemma take_all_strict l box rest : take_all l box = Some rest → take_all (strict l) (strict box) = Some (strict rest).
Proof.
  revert rest. induction l as [|m l IH]; intros rest; [by intros [= <-]|]. intros (r & E%IH & Hr)%bind_Some.
  rewrite strict_cons. destruct (fn.loose m) eqn:Hm.
  - destruct (take_one_loose m r Hm) as (? & ? & ?); [rewrite (take_one_some _ _ _ Hr); left|congruence].
  - change (take_all (strict l) (strict box) ≫= take_one m = Some (strict rest)). rewrite E. cbn -[strict]. by rewrite take_one_strict, Hr.
Qed.

Lemma take_all_possible l box k A : take_all (strict l) (strict box) = Some k → free box = free l ⊎ A → is_Some (take_all l box).
Proof.
  revert k A. induction l as [|m l IH]; intros k A; [by eexists|]. rewrite strict_cons, free_cons.
  change (take_all (m :: l) box) with (take_all l box ≫= take_one m). destruct (fn.loose m) eqn:Hm.
  - intros Hk E. destruct (IH k ({[+ m +]} ⊎ A)) as [r Hr]; [done|rewrite E; bags|]. rewrite Hr.
    destruct (take_one_loose m r Hm) as (? & ? & _); [|by eexists]. eapply proj2, in_free.
    rewrite (take_all_some _ _ _ Hr), free_app in E. multiset_solver.
  - intros (k' & Hk' & Hk)%bind_Some E. destruct (IH _ _ Hk' E) as [r Hr]. rewrite Hr. apply take_all_strict in Hr.
    assert (k' = strict r) as -> by (apply (inj Some); by rewrite <- Hr). rewrite take_one_strict in Hk by done.
    apply fmap_Some in Hk as (? & ? & _). by eexists.
Qed.

Lemma after_view s (a : step) s' : s' ∈ after s a → leads_to (viewed s) (events a) (viewed s').
Proof.
  intros (taken & left & sent & effects & Et & Hl & Es & Ee & Hfits & ->)%in_after. unfold leads_to, of. cbn [viewed variables queued unqueued values mail].
  split_and!; [eauto| |].
  - exists (strict taken), (strict left), (strict sent). rewrite fits_strict, strict_app, Et, Es. auto 6 using take_all_strict.
  - exists (free left). by rewrite (take_all_some _ _ _ Hl), Et, Es, !free_app.
Qed.

Lemma view_after s (a : step) w : leads_to (viewed s) (events a) w → ∃ s', s' ∈ after s a ∧ viewed s' = w.
Proof.
  destruct w as [d q u].
  intros ((effects & Ee & Ed) & (? & k & ? & (taken & Et & <-)%strict_order & Hk & (sent & Es & <-)%strict_order & Eq & Hfits) & rest & Ev & Eu).
  cbn [viewed variables queued unqueued] in *. subst. rewrite Et in Ev. destruct (take_all_possible _ _ _ _ Hk Ev) as [left Hl].
  rewrite (take_all_strict _ _ _ Hl) in Hk. injection Hk as <-. rewrite <- strict_app, fits_strict in Hfits.
  rewrite (take_all_some _ _ _ Hl), free_app in Ev. apply (inj _) in Ev as <-.
  eexists. split; [apply in_after; by exists taken, left, sent, effects|]. unfold viewed. cbn [values mail]. by rewrite strict_app, free_app, Es.
Qed.

Lemma run_view s s' x : viewed s = viewed s' → Run s x == Run s' x.
Proof.
  intros E. apply (coinduction_symmetric (λ u v, ∃ s s' x, u = Run s x ∧ v = Run s' x ∧ viewed s = viewed s')); [| |by exists s, s', x];
    clear; intros ? ? (s & s' & x & -> & -> & E); [apply upto_here; by exists s', s, x|].
  pose proof (f_equal variables E) as Ev. cbn in Ev. intros d. split; [intros H%ends_inv; apply ends_run; by rewrite <- Ev|].
  intros a t (s1 & x' & -> & Hd & H%after_view)%does_inv. rewrite E in H. rewrite Ev in Hd. apply view_after in H as (s2 & ? & ?).
  exists (Run s2 x'). split; [derive|]. apply upto_here. by exists s1, s2, x'.
Qed.

(** * Steps that touch only loose mail *)

Definition gentle A := ∀ e, e ∈ A → effect e = None ∧ ∀ m, sends e = Some m ∨ receives e = Some m → fn.loose m = true.

Lemma of_sum {T} (f : event → option T) A A' : of f (A ⊎ A') ≡ₚ of f A ++ of f A'.
Proof. unfold of. by rewrite gmultiset_elements_disj_union, omap_app. Qed.
Lemma in_of {T} (f : event → option T) A m : m ∈ of f A ↔ ∃ e, e ∈ A ∧ f e = Some m.
Proof. unfold of. rewrite elem_of_list_omap. by setoid_rewrite gmultiset_elem_of_elements. Qed.
Lemma of_none {T} (f : event → option T) A : (∀ e, e ∈ A → f e = None) → of f A = [].
Proof. intros H. apply elem_of_nil_inv. intros m (e & ?%H & ?)%in_of. congruence. Qed.

Lemma gentle_parts A : gentle A → of effect A = [] ∧ strict (of receives A) = [] ∧ strict (of sends A) = [].
Proof.
  intros H. split_and!; [apply of_none, H|..]; apply elem_of_nil_inv; intros m [Hm (e & [_ He]%H & ?)%in_of]%elem_of_list_filter;
    rewrite He in Hm; auto; done.
Qed.

Definition needs A := free (of receives A).
Definition gives A := free (of sends A).

Lemma gentle_leads v A w : gentle A → leads_to v A w ↔
  fits (queued v) = true ∧ ∃ rest, unqueued v = needs A ⊎ rest ∧ w = View (variables v) (queued v) (rest ⊎ gives A).
Proof.
  intros (E1 & E2 & E3)%gentle_parts. unfold leads_to. rewrite E1, E2, E3. destruct w as [d q u]. cbn [variables queued unqueued]. split.
  - intros ((? & ->%Permutation_nil & ->) & (? & ? & ? & ->%Permutation_nil & [= <-] & ->%Permutation_nil & -> & Hfits) & rest & ? & ->).
    rewrite app_nil_r in *. eauto.
  - intros (? & rest & ? & [= -> -> ->]). split_and!; [by exists []|exists [], (queued v), []; by rewrite app_nil_r|eauto].
Qed.

(** The variables and the strict mail, and the loose mail, go their own ways. *)
Definition orderly (v : view) A (w : view) := leads_to (View (variables v) (queued v) (needs A)) A (View (variables w) (queued w) (gives A)).

Lemma leads_apart v A w : leads_to v A w ↔ orderly v A w ∧ ∃ rest, unqueued v = needs A ⊎ rest ∧ unqueued w = rest ⊎ gives A.
Proof.
  unfold orderly, leads_to. cbn [variables queued unqueued]. fold (needs A) (gives A).
  assert (∃ rest, needs A = needs A ⊎ rest ∧ gives A = rest ⊎ gives A) by (exists ∅; split; bags). tauto.
Qed.

Lemma needs_sum A C : needs (A ⊎ C) = needs A ⊎ needs C.
Proof. unfold needs. by rewrite of_sum, free_app. Qed.
Lemma gives_sum A C : gives (A ⊎ C) = gives A ⊎ gives C.
Proof. unfold gives. by rewrite of_sum, free_app. Qed.

Lemma orderly_gentle v A C w : gentle A → orderly v (A ⊎ C) w ↔ orderly v C w.
Proof.
  intros (E1 & E2 & E3)%gentle_parts. unfold orderly, leads_to. cbn [variables queued unqueued].
  setoid_rewrite (of_sum effect). setoid_rewrite (of_sum receives A C) at 1. setoid_rewrite (of_sum sends A C) at 1.
  rewrite !strict_app, E1, E2, E3. cbn [app].
  do 2 apply and_iff_compat_l. split; intros _; exists ∅; split; unfold needs, gives; bags.
Qed.

Lemma orderly_fits v A w : orderly v A w → fits (queued w) = true.
Proof. by intros (_ & (? & ? & ? & _ & _ & _ & _ & ?) & _). Qed.

Section Commuting.
Context (v v' : view) (A : bag) (HA : gentle A) (Hv : leads_to v A v').

(** A step that takes none of the mail of A can go after it. *)
Lemma leads_beside C w : (∀ m, m ∈ needs A → m ∉ needs C) → leads_to v C w → ∃ w', leads_to v' C w' ∧ leads_to w A w'.
Proof.
  apply gentle_leads in Hv as (_ & R & ER & ->); [|done]. intros Hapart [Ho (R' & ER' & Ew)]%leads_apart.
  assert (∃ K, R = needs C ⊎ K ∧ R' = needs A ⊎ K) as (K & -> & ->).
  { exists (R ∖ needs C). rewrite ER in ER'. clear -ER' Hapart. revert ER' Hapart. generalize (needs A), (needs C). intros X Y E H.
    split; apply gmultiset_eq; intros m; apply (f_equal (multiplicity m)) in E; specialize (H m); rewrite !elem_of_multiplicity in H;
      rewrite !multiplicity_disj_union, multiplicity_difference in *; lia. }
  exists (View (variables w) (queued w) (K ⊎ gives C ⊎ gives A)). split.
  - apply leads_apart. split; [exact Ho|]. exists (K ⊎ gives A). cbn [unqueued]. split; bags.
  - apply gentle_leads; [done|]. split; [by eapply orderly_fits|]. exists (K ⊎ gives C). rewrite Ew. split; [bags|done].
Qed.

Lemma leads_within C w : leads_to v (A ⊎ C) w → leads_to v' C w.
Proof.
  apply gentle_leads in Hv as (_ & R & ER & ->); [|done]. rewrite !leads_apart, orderly_gentle, needs_sum, gives_sum by done.
  intros [Ho (K & EK & Ew)]. split; [exact Ho|]. rewrite ER, sum_assoc in EK. apply (inj _) in EK as ->.
  exists (K ⊎ gives A). rewrite Ew. cbn [unqueued]. split; bags.
Qed.

(** If C needs nothing that A gives, it can go before A, or with it. *)
Lemma leads_earlier C w' : gives A = ∅ ∨ needs C = ∅ → leads_to v' C w' →
  leads_to v (A ⊎ C) w' ∧ ∃ w, leads_to v C w ∧ leads_to w A w'.
Proof.
  apply gentle_leads in Hv as (_ & R & ER & ->); [|done]. intros Hnone [Ho (K' & EK & Ew)]%leads_apart. cbn [unqueued] in EK.
  assert (∃ K, R = needs C ⊎ K ∧ K' = K ⊎ gives A) as (K & -> & ->).
  { destruct Hnone as [E|E]; rewrite E in *; [exists K'; by rewrite !sum_none in *|exists R; by rewrite !none_sum in *]. }
  split; [|exists (View (variables w') (queued w') (needs A ⊎ K ⊎ gives C)); split].
  - rewrite leads_apart, orderly_gentle, needs_sum, gives_sum by done. split; [exact Ho|]. exists K. rewrite ER, Ew. split; bags.
  - apply leads_apart. split; [exact Ho|]. exists (needs A ⊎ K). rewrite ER. cbn [unqueued]. split; bags.
  - apply gentle_leads; [done|]. split; [by eapply (orderly_fits _ _ w')|]. exists (K ⊎ gives C). cbn [unqueued variables queued].
    split; [bags|]. destruct w'; cbn [unqueued variables queued] in *. subst. f_equal. bags.
Qed.

Lemma leads_once w : leads_to v A w → w = v'.
Proof.
  apply gentle_leads in Hv as (_ & R & ER & ->); [|done]. intros (_ & K & EK & ->)%gentle_leads; [|done].
  rewrite ER in EK. by apply (inj _) in EK as ->.
Qed.

Lemma leads_onward C : gentle C → needs C = ∅ → ∃ w, leads_to v' C w.
Proof.
  apply gentle_leads in Hv as (? & R & _ & ->); [|done]. intros HC E. eexists. apply gentle_leads; [done|].
  split; [done|]. eexists. by rewrite E, none_sum.
Qed.
End Commuting.

End Mail.
