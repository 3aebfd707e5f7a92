(** The rules of equational logic, and of recursion. *)
From Aptc Require Export proofs.Branching.

Section Recursion.
Context {M : Model} {B : Bodies}.

(** * Equational logic *)

Theorem Equivalence_holds : rule_Equivalence.
Proof. split_and!; [apply _..|apply strong_rooted]. Qed.

Local Instance equal_equivalence r : Equivalence (equal r).
Proof. destruct r; apply _. Qed.
Local Instance strong_in_equal r : subrelation strong (equal r).
Proof. destruct r; [done|apply _]. Qed.

Lemma equal_choice r p q p' q' : equal r p q → equal r p' q' → equal r (Choice p p') (Choice q q').
Proof. destruct r; cbn; by intros -> ->. Qed.
Lemma equal_seq r p q p' q' : equal r p q → equal r p' q' → equal r (Seq p p') (Seq q q').
Proof. destruct r; cbn; by intros -> ->. Qed.
Lemma equal_parallel r o p q p' q' : beneath_parallel r → equal r p q → equal r p' q' → equal r (Parallel o p p') (Parallel o q q').
Proof. destruct r; cbn; [by intros _ -> ->|intros [|]; [done|by apply rooted_parallel]]. Qed.
Lemma equal_around r u p q : equal r p q → equal r (around u p) (around u q).
Proof. destruct r; cbn; by intros ->. Qed.
Lemma equal_sum r D f g : (∀ v, member D v = true → equal r (f v) (g v)) → equal r (Sum D f) (Sum D g).
Proof. destruct r; [apply strong_sum|apply rooted_sum]. Qed.

Theorem Congruence_holds : rule_Congruence.
Proof.
  intros r. split_and!.
  - auto 6 using equal_choice, equal_seq, equal_parallel.
  - intros p q H. split_and!; [auto using equal_around|by rewrite !unfold_new|].
    intros z [[L HL] _]. rewrite !(unfold_unless z L) by done. by apply (equal_around r (under _)).
  - intros [] p q H; [apply equal_seq; auto; done|]. apply strong_in_equal. unfold fn.constant. compare_steps.
  - apply equal_sum.
  - intros o N f g Hr H. rewrite !unfold_range. unfold written_out.
    assert (Forall (λ v, equal r (f v) (g v)) (seqZ N.1 (N.2 - N.1 + 1))) as Hl.
    { apply Forall_forall. intros v ?%elem_of_seqZ. apply H. lia. }
    destruct Hl as [|v l Hv Hl]; [done|]. cbn. revert Hv. generalize (f v), (g v).
    induction Hl; cbn; auto using equal_parallel.
Qed.

Lemma summands_end d p : ends d p ↔ ∃ t, t ∈ summands p ∧ ends d t.
Proof.
  induction p as [| | | | |p IHp q IHq| | | | | | | | | | | | |]; cbn [summands]; try (setoid_rewrite elem_of_list_singleton; naive_solver).
  - split; [by intros ?%ends_inv|by intros (? & ?%elem_of_nil & _)].
  - setoid_rewrite elem_of_app. split; [intros [?%IHp|?%IHq]%ends_inv; naive_solver|].
    intros (t & [|] & ?); [apply ends_left, IHp|apply ends_right, IHq]; eauto.
Qed.

Lemma summands_do d p a p' : does d p a p' ↔ ∃ t, t ∈ summands p ∧ does d t a p'.
Proof.
  induction p as [| | | | |p IHp q IHq| | | | | | | | | | | | |]; cbn [summands]; try (setoid_rewrite elem_of_list_singleton; naive_solver).
  - split; [by intros ?%does_inv|by intros (? & ?%elem_of_nil & _)].
  - setoid_rewrite elem_of_app. split; [intros [?%IHp|?%IHq]%does_inv; naive_solver|].
    intros (t & [|] & ?); [apply does_left, IHp|apply does_right, IHq]; eauto.
Qed.

Theorem Rearrangement_holds : rule_Rearrangement.
Proof.
  intros p q H. apply same_steps; intros d; split.
  1, 3: intros (t & ?%H & ?)%summands_end; apply summands_end; eauto.
  all: intros a p' (t & ?%H & ?)%summands_do; exists p'; split; [apply summands_do; eauto|done].
Qed.

(** * Linear recursion *)

Theorem RDP_holds : rule_RDP.
Proof. exact unfold_name. Qed.

Definition next {I} (x : I → term) (n : I + term) := match n with inl j => x j | inr p => p end.

Lemma linear_ends {I} (x y : I → term) l d : ends d (linear x l) → ends d (linear y l).
Proof.
  unfold linear. intros (? & ([] & -> & ?)%elem_of_list_fmap & ?)%ends_choices; [|cases].
  eapply ends_choices_of; [|eassumption]. done.
Qed.

Lemma linear_does {I} (x y : I → term) l d a t : does d (linear x l) a t →
  ∃ phi n, Go phi a n ∈ l ∧ t = Seq Eps (next x n) ∧ does d (linear y l) a (Seq Eps (next y n)).
Proof.
  unfold linear. intros (? & ([|phi b n] & -> & ?)%elem_of_list_fmap & ?)%does_choices; cases.
  exists phi, n. split_and!; [done..|]. eapply does_choices_of; [done|]. cbn. derive.
Qed.

Section Linear.
Context {I : Type} (system : I → list (summand I)).

Definition solutions r p q := ∃ x y i, solves r system x ∧ solves r system y ∧ p = x i ∧ q = y i.

Local Instance solutions_symmetric r : Symmetric (solutions r).
Proof. intros ? ? (x & y & i & ? & ? & -> & ->). by exists y, x, i. Qed.

Lemma linear_mirrors (R : relation term) (x y : I → term) l :
  (∀ n, R (Seq Eps (next x n)) (Seq Eps (next y n))) → mirrors R (linear x l) (linear y l).
Proof. intros H d. split; [apply linear_ends|]. intros a t (? & n & _ & -> & ?)%(linear_does x y). eauto. Qed.

Lemma strong_solutions p q : solutions Strong p q → p == q.
Proof.
  apply coinduction_symmetric; [intros; by apply upto_here|]. intros ? ? (x & y & i & Hx & Hy & -> & ->).
  eapply mirrors_upto; [apply Hx| |symmetry; apply Hy]. apply linear_mirrors. intros [j|c]; [|by left].
  eapply upto_via; [by exists x, y, j|apply eps_seq..].
Qed.

Hypothesis acyclic : wf (λ j i, ∃ phi, Go phi tau (inl j) ∈ system i).

Lemma branching_solutions p q : solutions Branching p q → p ~~ q.
Proof.
  apply branching_upto; [apply _|]. intros ? ? (x & y & i & Hx & Hy & -> & ->).
  assert (∀ n, near (solutions Branching) (Seq Eps (next x n)) (Seq Eps (next y n))) as onward.
  { intros [j|c]; [right|by left]. exists (x j), (y j). rewrite !eps_seq. split; [by exists x, y, j|done]. }
  induction (acyclic i) as [i _ IH].
  pose proof (rooted_branching _ _ (Hx i)) as Ex. pose proof (rooted_branching _ _ (Hy i)) as Ey.
  assert (near (solutions Branching) (linear x (system i)) (linear y (system i))) as here.
  { right. exists (x i), (y i). split; [by exists x, y, i|done]. }
  eapply tracks_near; [exact Ex| |symmetry; exact Ey]. intros d u o u' [<-|(t & Hd & Hs)]%rtc_inv Ha.
  - destruct o as [a|]; [destruct Ha as [(? & n & _ & -> & ?)%(linear_does x y)|[-> ->]]|destruct Ha as [?%(linear_ends x y) ->]];
      eexists (linear y (system i)), _; (split_and!; [apply silently_refl| |done|]); cbn; eauto.
  - apply (linear_does x y) in Hd as (phi & n & ? & -> & ?). eapply answers_later; [eapply silently_step, silently_refl; done|].
    destruct n as [j|c]; [|exists u, u'; split_and!; try done; by left].
    eapply (tracks_near _ _ (x j) (y j)); [| | |done..]; cbn; rewrite ?eps_seq; eauto; done.
Qed.
End Linear.

Theorem RSP_holds : rule_RSP.
Proof.
  intros [] I system x y Hwf Hx Hy i; [apply (strong_solutions system); by exists x, y, i|]. cbn in *.
  rewrite (Hx i), (Hy i).
  split; apply linear_mirrors; (intros [j|c]; [|done]); rewrite !eps_seq; apply (branching_solutions system (Hwf eq_refl));
    [by exists x, y, j|by exists y, x, j].
Qed.

Theorem CFAR_holds : rule_CFAR.
Proof.
  intros I x inner exits all Hx Hreach Hall i. apply rooted_prefix.
  set (R p q := ∃ i, p == x i ∧ q = choices all).
  assert (∀ d i j p, p == x i → ∃ u, silently d p u ∧ u == x j) as travel.
  { intros d k j. induction (Hreach k j) as [|k l j (phi & Hin & Hphi) _ IH]; intros p E; [eauto using silently_refl|].
    rewrite Hx in E. edestruct (strong_does _ _ d tau (Seq Eps (x l)) (symmetry E)) as (p' & ? & E').
    { eapply does_left, does_choices_of; [done|]. cbn. specialize (Hphi d). derive. }
    rewrite eps_seq in E'. destruct (IH p') as (u & ? & ?); [done|]. eauto using silently_step. }
  apply (branching_coinduction (λ p q, R p q ∨ R q p)); [intros ? ?; tauto| |left; by exists i].
  intros p q [(j & E & ->)|(j & E & ->)] d; split.
  - rewrite Hx in E. intros [?|(t & ? & ?)%ends_choices]%(strong_ends _ _ _ E)%ends_inv; [cases|].
    exists (choices all). split_and!; [apply silently_refl|left; left; exists j; by rewrite Hx|].
    apply ends_choices. exists t. rewrite Hall. eauto.
  - pose proof E as E'. rewrite Hx in E'.
    intros a p' (t' & [?|(t & ? & ?)%does_choices]%does_inv & Ep)%(strong_does _ _ _ _ _ E').
    + cases. rewrite eps_seq in Ep. left. split; [done|]. left. left. by eexists.
    + right. exists (choices all), t'. split_and!; [apply silently_refl|left; left; by exists j| |right; by rewrite Ep].
      apply does_choices. exists t. rewrite Hall. eauto.
  - intros (t & [k ?]%Hall & ?)%ends_choices. destruct (travel d j k q E) as (u & ? & Eu).
    exists u. split_and!; [done|left; right; by exists k|]. rewrite Hx in Eu.
    apply (strong_ends _ _ _ (symmetry Eu)), ends_right, ends_choices. eauto.
  - intros a t' (t & [k ?]%Hall & ?)%does_choices. destruct (travel d j k q E) as (u & ? & Eu).
    pose proof Eu as E'. rewrite Hx in E'. destruct (strong_does _ _ d a t' (symmetry E')) as (u' & ? & Eu').
    { apply does_right, does_choices. eauto. }
    right. exists u, u'. split_and!; [done|left; right; by exists k|done|right; by rewrite Eu'].
Qed.

(** * RSP with data *)

Section Contexts.
Context {I : Type}.
Implicit Types (x y : I → term) (C : context I).

Lemma guarded_flip g x y bare C : guarded g x y bare C → guarded g y x bare C.
Proof. revert bare. induction C; cbn; naive_solver. Qed.

Lemma guarded_weaken g x y (bare bare' : I → Prop) C : (∀ i, bare i → bare' i) → guarded g x y bare C → guarded g x y bare' C.
Proof. intros H. induction C; cbn; naive_solver. Qed.

(** ** Any step guards *)

Definition filled x y p q := ∃ C, p == fill x C ∧ q == fill y C.

Lemma filled_mirrors x y (bare : I → Prop) C : (∀ i, bare i → mirrors (filled x y) (x i) (y i)) →
  guarded AnyStep x y bare C ∨ (∀ i, bare i) → mirrors (filled x y) (fill x C) (fill y C).
Proof.
  intros Hbare. assert (∀ C, filled x y (fill x C) (fill y C)) as here by (intros C'; by exists C').
  assert (∀ p q p' q', filled x y p q → filled x y p' q' → filled x y (Seq p p') (Seq q q')) as seq.
  { intros ? ? ? ? (C1 & E1 & E2) (C2 & E3 & E4). exists (Then C1 C2). cbn. by rewrite E1, E2, E3, E4. }
  assert (∀ u p q, filled x y p q → filled x y (around u p) (around u q)) as within.
  { intros u ? ? (C1 & E1 & E2). exists (Within u C1). cbn. by rewrite E1, E2. }
  induction C as [| | |D f IH| | | |]; cbn [guarded fill]; intros H.
  - apply mirrors_refl. intros q. apply (here (Closed q)).
  - destruct H; auto.
  - apply mirrors_choice; tauto.
  - apply mirrors_sum. destruct H; auto.
  - apply mirrors_seq; [auto|tauto..].
  - apply mirrors_seq; [auto|cbn in H; tauto..].
  - apply mirrors_parallel; [| |done|done|tauto..].
    + intros ? ? ? ? (D1 & E1 & E2) (D2 & E3 & E4). exists (Beside merge D1 D2). cbn. by rewrite E1, E2, E3, E4.
    + intros _ a ? ?. apply seq, (here (Closed a)).
  - apply mirrors_around; [intros w; apply (within (under w))|intros s ? ? _; apply (within (run s))|tauto].
Qed.

Lemma filled_strong x y p p' q' q : p == p' → mirrors (filled x y) p' q' → q' == q → mirrors (filled x y) p q.
Proof.
  intros E1%strong_mirrors Hm E2%strong_mirrors.
  eapply mirrors_mono, (mirrors_trans _ _ _ _ _ E1 (mirrors_trans _ _ _ _ _ Hm E2)). clear.
  intros ? ? (? & E1 & ? & (C & ? & ?) & E2). exists C. by rewrite E1, <- E2.
Qed.

Lemma strong_guarded (spec : I → context I) (lower : relation I) x y : wf lower →
  (∀ i, guarded AnyStep x y (λ j, lower j i) (spec i)) → (∀ i, x i == fill x (spec i)) → (∀ i, y i == fill y (spec i)) →
  ∀ p q, filled x y p q → mirrors (filled x y) p q.
Proof.
  intros Hwf Hg Hx Hy p q (C & Ep & Eq). assert (∀ i, mirrors (filled x y) (x i) (y i)) as unknown.
  { intros i. induction (Hwf i) as [i _ IH]. eapply filled_strong; [apply Hx| |symmetry; apply Hy]. apply (filled_mirrors x y (λ j, lower j i)); auto. }
  eapply filled_strong; [exact Ep| |symmetry; exact Eq]. apply (filled_mirrors x y (λ _, True)); auto.
Qed.

(** ** Only a visible step guards, or nothing does *)

Lemma loud_branching p q : p ~~ q → loud p → loud q.
Proof.
  intros E Hp u Hu. revert p E Hp.
  assert (∀ d p u, silently d p u → loud p → loud u) as onward.
  { induction 1; [done|]. intros Hl. apply IHrtc. intros v ?. apply Hl. eapply rtc_l; [by exists d|done]. }
  induction Hu as [q|q q' u [d Hd] _ IH]; intros p E%symmetry%branching_follows Hp.
  - intros d (v & Hs & _ & He)%E. exact (onward d p v Hs Hp v (rtc_refl _ _) d He).
  - apply E in Hd as [[_ ?]|(v & v' & ? & _ & ? & ?)]; [by apply (IH p)|].
    apply (IH v'); [done|]. apply (onward d p); eauto using silently_trans, silently_step, silently_refl.
Qed.

(** Replaces each bare unknown by an equal context that has none. *)
Lemma unfold_bare g x y (bare : I → Prop) C : g ≠ AnyStep →
  (∀ i, bare i → {C' | x i =b fill x C' ∧ y i =b fill y C' ∧ guarded g x y (λ _, False) C'}) → guarded g x y bare C →
  {C' | fill x C =b fill x C' ∧ fill y C =b fill y C' ∧ guarded g x y (λ _, False) C'}.
Proof.
  intros Hg Hbare. assert (strength_of g = Branching) as Hb by (by destruct g).
  induction C as [p|i|C1 IH1 C2 IH2|D f IH|C1 IH1 C2 IH2|C1 IH1 C2 _|o C1 IH1 C2 IH2|u C IH]; cbn [guarded fill]; intros H.
  - by exists (Closed p).
  - auto.
  - destruct IH1 as (D1 & ? & ? & ?), IH2 as (D2 & ? & ? & ?); try tauto. exists (Either D1 D2). cbn. split_and!; try done; by f_equiv.
  - exists (Any D (λ v, proj1_sig (IH v (H v)))). cbn. split_and!; try apply rooted_sum; intros v; by destruct (IH v (H v)) as (? & ? & ? & ?).
  - destruct IH1 as (D1 & ? & ? & ?), IH2 as (D2 & ? & ? & ?); try tauto. exists (Then D1 D2). cbn. split_and!; try done; by f_equiv.
  - destruct H as ([Gx Gy] & ? & ?), IH1 as (D1 & Ex & Ey & ?); [done|]. exists (After D1 C2). cbn. split_and!; try done; try (by f_equiv).
    all: destruct g; try done; eauto using loud_branching, rooted_branching; eapply loud_branching; [apply rooted_branching|]; eassumption.
  - destruct H as ([Hp ?] & ? & ?), IH1 as (D1 & ? & ? & ?), IH2 as (D2 & ? & ? & ?); try done. exists (Beside o D1 D2). cbn.
    split_and!; try done; rewrite Hb in Hp; by apply (equal_parallel Branching).
  - destruct IH as (D & ? & ? & ?); [tauto|]. exists (Within u D). cbn. split_and!; try tauto; by f_equiv.
Qed.

Lemma nothing_guarded x y C : guarded Nothing x y (λ _, False) C → fill x C =b fill y C.
Proof.
  induction C; cbn [guarded fill guards]; intros; try tauto; [done|f_equiv; tauto|apply rooted_sum; auto|f_equiv; tauto| |f_equiv; tauto].
  apply (equal_parallel Branching); cbn in *; tauto.
Qed.

Lemma communicated_silent (G : grouping) a : communicated G a = tau → a = tau.
Proof.
  intros E. destruct (gmultiset_choose_or_empty (events a)) as [[e He]|]; [exfalso|by rewrite communicated_eventless in E].
  assert (∀ f, f ∉ events (communicated G a)) as Hno by (rewrite E; by intros f ?%in_none).
  destruct (gathered_keeps G (elements (events a)) _ _ He) as [?|(? & ? & ? & _ & _ & ?)]; eapply Hno, in_sum; eauto.
Qed.

Lemma through_silent w a : transparent (under w) → through w a = Some tau → a = tau.
Proof.
  destruct w as [H|?|R|A|G]; [|done|..]; unfold through; intros _;
    [by case_match; intros [=]| |by case_match; intros [=]|by intros ?%(inj Some)%communicated_silent].
  intros E%(inj Some). assert (events a = ∅) as Ea.
  { destruct (gmultiset_choose_or_empty (events a)) as [[e ?]|]; [|done].
    assert (R e ∈ events (renamed R a)) as Hin by (apply in_image; eauto). rewrite E in Hin. by apply in_none in Hin. }
  apply step_eq; [done|]. unfold tau. rewrite shadows_plain. destruct (gmultiset_choose_or_empty (shadows a)) as [[e ?]|]; [|done].
  assert (R e ∈ shadows (renamed R a)) as Hin.
  { unfold renamed. rewrite Ea, image_none, shadows_settle by (by intros ? _ ?%in_none). apply in_image. eauto. }
  rewrite E in Hin. unfold tau in Hin. rewrite shadows_plain in Hin. by apply in_none in Hin.
Qed.

Lemma combined_silent t a b : combined t a b tau → a = tau ∧ b = tau.
Proof.
  intros (C & Hmix & E). pose proof (f_equal events E) as EC. cbn in EC. subst C.
  assert (∀ A A' : bag, ∅ = A ⊎ A' → A = ∅ ∧ A' = ∅) as empty by multiset_solver.
  remember ∅ as C eqn:EC in Hmix. inversion Hmix; subst; [|multiset_solver].
  apply (f_equal shadows) in E. unfold tau in *. rewrite shadows_plain, shadows_settle in E by (by intros ? _ ?%in_none).
  destruct (empty _ _ E), (empty (events a) (events b)); [done|]. split; apply step_eq; by rewrite ?shadows_plain.
Qed.

Definition veiled x y (a : step) C := guarded VisibleStep x y (λ _, a ≠ tau) C.

(** A context without bare unknowns moves by itself, and after a silent step it still has none. *)
Lemma visibly_guarded x y d C : guarded VisibleStep x y (λ _, False) C →
  (ends d (fill x C) → ends d (fill y C)) ∧
  ∀ a t, does d (fill x C) a t → ∃ C', t = fill x C' ∧ does d (fill y C) a (fill y C') ∧ veiled x y a C'.
Proof.
  assert (∀ a C, guarded VisibleStep x y (λ _, False) C → veiled x y a C) as still by (intros ? ?; by apply guarded_weaken).
  assert (∀ p q, does d p tau q → loud p → loud q) as onward by (intros p q ? Hl v ?; apply Hl; eapply rtc_l; eauto).
  induction C as [p|i|C1 IH1 C2 IH2|D f IH|C1 IH1 C2 IH2|C1 IH1 C2 _|o C1 IH1 C2 IH2|u C IH]; cbn [guarded fill]; intros H.
  - split; [done|]. intros a t ?. by exists (Closed t).
  - done.
  - destruct H as [[E1 D1]%IH1 [E2 D2]%IH2]. split; [intros [|]%ends_inv; auto using ends_left, ends_right|].
    intros a t [(? & ? & ? & ?)%D1|(? & ? & ? & ?)%D2]%does_inv; eauto using does_left, does_right.
  - split; [intros (v & ?%(IH v (H v)) & ?)%ends_inv; by eapply ends_sum|].
    intros a t (v & (C' & ? & ? & ?)%(IH v (H v)) & ?)%does_inv. exists C'. split_and!; [done|by eapply does_sum|done].
  - destruct H as [[E1 D1]%IH1 G2]. destruct (IH2 G2) as [E2 D2]. split; [intros [? ?]%ends_inv; auto using ends_seq|].
    intros a t [(? & -> & (C' & -> & ? & ?)%D1)|[? (? & ? & ? & ?)%D2]]%does_inv; [|eauto 6 using does_tail].
    exists (Then C' C2). split_and!; [done|by apply does_head|]. split; [done|by apply still].
  - destruct H as ([Lx Ly] & [_ D1]%IH1 & G2). pose proof (Lx _ (rtc_refl _ _) d). split; [by intros [? _]%ends_inv|].
    intros a t [(? & -> & Hd)|[? _]]%does_inv; [|done]. destruct (D1 _ _ Hd) as (C' & -> & ? & ?). destruct (decide (a = tau)) as [->|].
    + exists (After C' C2). split_and!; [done|by apply does_head|]. split; [split; eapply onward; eassumption|done].
    + exists (Then C' C2). split_and!; [done|by apply does_head|]. split; [done|]. by eapply guarded_weaken, G2.
  - destruct H as ([Hp Ho] & G1 & G2). rewrite Ho by done. destruct (IH1 G1) as [E1 D1], (IH2 G2) as [E2 D2].
    assert (theory ≠ Lockstep) by (by destruct Hp).
    assert (∀ a C C', veiled x y a C → veiled x y a C' → veiled x y a (Beside merge C C')) as beside by done.
    assert (∀ t a b c C C', combined t a b c → veiled x y a C → veiled x y b C' → veiled x y c (Beside merge C C')) as both.
    { intros t a b c C C' Hc Ha Hb. apply beside; [eapply guarded_weaken, Ha|eapply guarded_weaken, Hb];
        intros ? ? ->; by apply combined_silent in Hc as [? ?]. }
    split; [intros (_ & ? & ?)%ends_inv; apply ends_parallel; cbn; auto|]. intros c t ?. cases; try done.
    all: repeat match goal with H : does _ (fill _ _) _ _ |- _ => first [apply D1 in H|apply D2 in H]; destruct H as (? & -> & ? & ?) end.
    all: eexists (Beside merge _ _); split_and!; [reflexivity|cbn [fill]; derive|]; eauto using combined_join.
  - destruct H as [Hu [E1 D1]%IH]. specialize (Hu eq_refl). destruct u as [w| | | |]; try done. cbn [around].
    split; [intros ?%ends_inv; auto using ends_under|]. intros b t (a & ? & -> & (C' & -> & ? & Hv)%D1 & Hw)%does_inv.
    exists (Within (under w) C'). split_and!; [done|by eapply does_under|]. split; [done|].
    eapply guarded_weaken, Hv. intros ? ? ->. eauto using through_silent.
Qed.

Definition unfolds x y := ∀ C, guarded VisibleStep x y (λ _, True) C →
  ∃ C', fill x C =b fill x C' ∧ fill y C =b fill y C' ∧ guarded VisibleStep x y (λ _, False) C'.

Lemma unfolds_flip x y : unfolds x y → unfolds y x.
Proof. intros H C (C' & ? & ? & ?%guarded_flip)%guarded_flip%H. eauto. Qed.

Lemma visible_branching x y a C : unfolds x y → veiled x y a C → fill x C ~~ fill y C.
Proof.
  set (R p q := ∃ x y C, unfolds x y ∧ guarded VisibleStep x y (λ _, False) C ∧ p = fill x C ∧ q = fill y C).
  assert (∀ x y a C, unfolds x y → veiled x y a C → near R (fill x C) (fill y C)) as close.
  { clear. intros x y a C Hu Hv. destruct (Hu C) as (C' & ?%rooted_branching & ?%rooted_branching & ?); [by eapply guarded_weaken, Hv|].
    right. exists (fill x C'), (fill y C'). split; [by exists x, y, C'|done]. }
  intros Hu Hv. destruct (close _ _ _ _ Hu Hv) as [|(p & q & HR & -> & ->)]; [done|]. revert HR. clear -close. apply branching_upto.
  { intros ? ? (x & y & C & ?%unfolds_flip & ?%guarded_flip & -> & ->). by exists y, x, C. }
  clear p q. intros ? ? (x & y & C & Hu & HC & -> & ->) d u o u' Hs Ha. remember (fill x C) as p eqn:E. revert C HC E.
  induction Hs as [p|p p1 u Hd _ IH]; intros C HC ->; destruct (visibly_guarded x y d C HC) as [He Hdo].
  - assert (near R (fill x C) (fill y C)) by (apply (close _ _ tau); [done|]; by eapply guarded_weaken, HC).
    destruct o as [a|]; [destruct Ha as [(C' & -> & ? & ?)%Hdo|[-> ->]]|destruct Ha as [?%He ->]];
      eexists (fill y C), _; (split_and!; [apply silently_refl| |done|]); cbn; eauto.
  - apply Hdo in Hd as (C' & -> & ? & Hv). eapply answers_later; [eapply silently_step, silently_refl; done|].
    apply IH; [done| |done]. by eapply guarded_weaken, Hv.
Qed.

Lemma visible_mirrors x y C : unfolds x y → guarded VisibleStep x y (λ _, False) C → mirrors branching (fill x C) (fill y C).
Proof.
  intros Hu HC d. destruct (visibly_guarded x y d C HC) as [? Hd]. split; [done|].
  intros a t (C' & -> & ? & ?)%Hd. eauto using visible_branching.
Qed.

End Contexts.

Theorem RSP_with_data_holds : rule_RSP_with_data.
Proof.
  intros g I spec lower x y Hwf Hg Hx Hy. assert (g = AnyStep ∨ g ≠ AnyStep) as [->|Hweak] by (destruct g; auto).
  { intros i. exists (λ p q, filled x y p q ∨ filled y x p q). split_and!; [| |left; by exists (Unknown i)].
    - intros ? ? [(C & ? & ?)|(C & ? & ?)]; [right|left]; by exists C.
    - intros p q [H|H]; eapply mirrors_mono, (strong_guarded spec lower), H; auto using guarded_flip. }
  replace (strength_of g) with Branching in * by (by destruct g). cbn [equal] in *.
  assert (∀ i, {C | x i =b fill x C ∧ y i =b fill y C ∧ guarded g x y (λ _, False) C}) as unknown.
  { apply (well_founded_induction_type Hwf). intros i IH. destruct (unfold_bare g x y _ _ Hweak IH (Hg i)) as (C & ? & ? & ?).
    exists C. by rewrite (Hx i), (Hy i). }
  intros i. destruct (unknown i) as (C & -> & -> & HC). destruct g; [done| |by apply nothing_guarded].
  assert (unfolds x y) as Hu. { intros C' H. destruct (unfold_bare VisibleStep x y _ C' Hweak (λ j _, unknown j) H). eauto. }
  split; apply visible_mirrors; auto using unfolds_flip, guarded_flip.
Qed.

End Recursion.
