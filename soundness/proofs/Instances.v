(** No law holds for want of instances: in each of its theories, terms of tie/Example.v meet its hypotheses. *)
From Aptc Require Export statements.Applicable proofs.Evaluation proofs.Regrouping tie.Example.

Section AnyModel.
Context {M : Model} {B : Bodies}.

Lemma step_starts P (a b : step) : fn.starts_with P (P a b) a b.
Proof. exists a, Eps, b, Eps. by rewrite !seq_eps. Qed.

Lemma step_goes_on (a : step) : fn.not_ends a.
Proof. intros d ?. cases. Qed.

Lemma merge_goes_on (a b : step) : fn.not_ends (Merge a b).
Proof. intros d ?. cases. Qed.

Lemma step_only (P : step → Prop) (a : step) : P a → fn.only P a.
Proof. intros. apply (only_invariant _ (λ u, u = Step a ∨ u = Eps)); [|auto]. intros ? ? ? ? [-> | ->] ?; cases; auto. Qed.

Lemma step_offers (a : step) e : fn.offers a e → e ∈ events a.
Proof. intros (? & ? & ? & ? & ?). by cases. Qed.

Lemma gamma_exists a b : racing a b = false →
  fn.gamma_is a b (choices (Step <$> (m ← mixes (elements (events a)) (events b); when (m.1 = true) [settle m.2 (shadows a ⊎ shadows b)]))).
Proof.
  intros ?. eexists. split; [done|]. intros c. rewrite elem_of_list_bind. unfold combined.
  setoid_rewrite in_when. setoid_rewrite elem_of_list_singleton. split.
  - intros ([? C] & [E ->] & Hm%in_mixes). rewrite bag_of_elements in Hm. cbn in E. subst. eauto.
  - intros (_ & C & ? & ->). exists (true, C). by rewrite in_mixes, bag_of_elements.
Qed.

Lemma readable t : is_Some (read 5 t) → fn.legible t.
Proof. intros [l H]. split; [eexists; by eapply read_opposed|]. rewrite (read_conflicted _ _ _ H). destruct (clash l); auto. Qed.

Lemma reads_conflict t (found : bool) : clash <$> read 5 t = Some found → if found then conflicted t else ¬ conflicted t.
Proof. intros (l & H%read_conflicted & ->)%fmap_Some. destruct (clash l); naive_solver. Qed.

End AnyModel.

Import ex.

Section Witnesses.
Context (t : Theory) (wild : bool).
Local Instance M : Model := model t wild.
Local Instance B : Bodies := bodies.
Notation "'#' e" := (@one t wild e) (at level 1, format "# e").
Notation only e := (@among t wild [e]).

Lemma in_event e f : f ∈ events #e → f = e.
Proof. by intros [?%(@in_one M)|[]%(@in_none M)]%(@in_sum M). Qed.
Lemma is_event e : fn.is_event #e e.
Proof. split; [apply sum_none|apply shadows_plain]. Qed.
Lemma in_only e f : only e f = true → f = e.
Proof. by intros ?%bool_decide_eq_true%elem_of_list_singleton. Qed.

Lemma met_passes : fn.passes #a (only s). Proof. by vm_compute. Qed.
Lemma met_not_passes : fn.not_passes #s (only s). Proof. by vm_compute. Qed.
Lemma met_meets : fn.meets #s (only s). Proof. by vm_compute. Qed.
Lemma met_not_meets : fn.not_meets #a (only s). Proof. by vm_compute. Qed.
Lemma met_stops : fn.stops (fn.stopping (only s)) #s. Proof. by vm_compute. Qed.
Lemma met_not_stops : fn.not_stops (fn.stopping (only s)) #a. Proof. by vm_compute. Qed.
Lemma met_real : fn.real #b. Proof. by vm_compute. Qed.
Lemma met_single : fn.single #b. Proof. by vm_compute. Qed.
Lemma met_not_race : fn.not_race #b #b. Proof. exact (step_starts racing #b #b). Qed.
Lemma met_race : wild = true → fn.race #a #r.
Proof. intros E. unfold fn.race. replace true with (racing #a #r); [apply step_starts|]. vm_compute. by rewrite E. Qed.
Lemma met_leads : fn.leads #b #s. Proof. exact (step_starts leads #b #s). Qed.
Lemma met_not_leads : fn.not_leads #s #b. Proof. exact (step_starts leads #s #b). Qed.
Definition met_gamma := gamma_exists #s #r eq_refl.
Lemma met_shadow : fn.shadow_is #a (step_of [] [a]).
Proof.
  exists a. split_and!; [apply is_event|done|]. unfold step_of. rewrite shadows_settle; [apply sum_none|by intros ? _ ?%in_none].
Qed.
Lemma met_conflict : fn.conflict #a #k.
Proof. exists a, k. split_and!; [apply is_event..|left]. Qed.

Definition met_not_ends := step_goes_on #b.
Definition met_not_ends_merge := merge_goes_on #b #b.

Lemma met_subset : fn.subset (only c) (only c). Proof. by intro. Qed.
Lemma met_disjoint : fn.disjoint (only c) (only s). Proof. by intros e ->%in_only. Qed.
Definition just_a (E : bag) := bool_decide (E = {[+ a +]}).
Lemma met_singular : fn.singular just_a #a.
Proof. split; [by intros E e ->%bool_decide_eq_true ->%(@in_one M)|]. apply step_only. right. exists a. apply is_event. Qed.
Lemma met_barred : fn.barred_is just_a (λ e, negb (only a e)).
Proof.
  intros e. rewrite negb_false_iff. split; [intros ->%in_only; exists {[+ a +]}; split; [done|by apply (@in_one M)]|].
  by intros (E & ->%bool_decide_eq_true & ->%(@in_one M)).
Qed.
Definition s_with_r : grouping := λ e, if decide (e = s) then Some ({[+ s; r +]}, m) else None.
Lemma met_unchained : fn.unchained s_with_r.
Proof.
  unfold s_with_r. intros e ? ? f ? ? He Hf. do 2 case_decide; simplify_eq.
  by intros [?%(@in_one M)|?%(@in_one M)]%(@in_sum M).
Qed.
Lemma met_uncommunicated : fn.uncommunicated_is (fn.stopping (λ _, true)) s_with_r (fn.stopping (only s)).
Proof. done. Qed.

Lemma tame : wild = false → fn.no_races ∧ fn.handshaking.
Proof.
  intros E. unfold fn.no_races, fn.handshaking, fn.partnerless. cbn. rewrite E. split; [by intros [] []|].
  intros e f g H. assert (g = m) as -> by (destruct e, f; cbn in H; set_solver). by intros [].
Qed.
Lemma simple_event e : fn.only fn.simple #e.
Proof.
  apply step_only. split; [apply shadows_plain|]. intros _ f g rest E%(f_equal size). exfalso.
  rewrite (proj1 (is_event e)), !gmultiset_size_disj_union, !gmultiset_size_singleton in E. lia.
Qed.
Lemma met_pairwise : wild = false → fn.pairwise #r #r #r.
Proof. intros [? ?]%tame. split_and!; auto using simple_event. Qed.
Lemma met_mute : fn.mute #b.
Proof. by intros e ->%step_offers%in_event f. Qed.
Lemma met_event : fn.event #b.
Proof. exists #b, b. split; [apply is_event|done]. Qed.
Lemma met_solid : fn.solid #b.
Proof.
  split; [apply step_goes_on|]. intros x d [<-|(? & (? & ? & ?) & [<-|(? & (? & ? & ?) & _)]%rtc_inv)]%rtc_inv ?; by cases.
Qed.
Lemma met_private : wild = false → fn.private (only c) #c #s.
Proof. intros [? ?]%tame. split_and!; [done|apply step_only, shadows_plain..|]. apply step_only. by intros e f ->%in_only. Qed.

Lemma met_body : fn.body_is (@Name M Clash) (body Clash). Proof. by exists Clash. Qed.
Definition met_opposed := read_opposed 1 #a _ eq_refl.
Lemma met_opposed_meets : fn.meets #k (losers (elements (events #a))). Proof. by vm_compute. Qed.
Lemma met_opposed_misses : fn.not_meets #b (losers (elements (events #a))). Proof. by vm_compute. Qed.
Lemma met_not_conflicted : fn.not_conflicted #a. Proof. exact (reads_conflict #a false eq_refl). Qed.
Lemma met_conflicted_choice : fn.conflicted (Choice #a #k). Proof. exact (reads_conflict (Choice #a #k) true eq_refl). Qed.
Lemma met_conflicted o : fn.conflicted (Parallel o #a #k). Proof. exact (reads_conflict (Parallel o #a #k) true eq_refl). Qed.
Lemma met_not_creates : fn.not_creates #a. Proof. done. Qed.
Lemma met_created : fn.created_is (New #a) #a. Proof. done. Qed.

Lemma met_always : fn.always (fn.or id negb). Proof. by intros []. Qed.
Lemma met_never : fn.never (fn.and id negb). Proof. by intros []. Qed.
Lemma met_plain phi : fn.plain_is phi phi. Proof. done. Qed.

Lemma met_settled : fn.settled_is (@State M true []) (fn.or id negb) Eps.
Proof. exists (λ _, True). split_and!; [done..|]. apply (fn.resolved_guard _ _ true). by intros []. Qed.

Lemma met_spare : wild = false → fn.spare (@State M true [send]) #take #take.
Proof.
  intros [? ?]%tame. split_and!; [apply step_goes_on|split_and!; auto using simple_event|].
  assert (Step #take == fn.merges [Step #take]) by (symmetry; apply eps_merge).
  exists [Step #take]. split; [done|]. apply Forall_singleton. split; [apply simple_event|].
  exists (only send), 1, Eps. split_and!; [|done|apply regular_eps|by rewrite merge_eps].
  intros d ? ? ?. cases. exists take, send. split_and!; [apply (@in_sum M); left; by apply in_one|by intro|done..].
Qed.

(** hide({m}, block({s, r}, s & r)) takes its communication at once. *)
Lemma met_hastened v : wild = false → let n := @fn.Network M (only m) (Some (among [s; r])) None in
  fn.hastened_is (fn.net n (Merge (fn.bare {[+ s +]}) (fn.bare {[+ r +]}))) v (Seq tau (fn.net n (Merge Eps Eps))).
Proof.
  intros E n. destruct (tame E) as [? Hmute]. right. split; [done|]. exists n, None, (λ _, True), (λ _, True), {[+ m +]}. do 3 eexists.
  split_and!; [reflexivity|reflexivity| |done| |].
  - intros ? ->%(@in_one M). split_and!; [done|by intros ? [= <-]|apply (Hmute s r); left|by intros []].
  - eapply (@fn.site_handshake M B _ _ _ _ s r m); try done. intros g. apply elem_of_list_singleton.
  - apply fn.beneath_here. do 4 eexists. split_and!; [reflexivity|reflexivity|by apply fn.beneath_here..].
Qed.

Lemma met_waiting : fn.waiting_is (@State M true []) #take (@Sieve M (only take) (Some true)).
Proof. split; [done|]. intros e ->%in_only. exists send. split; [done|apply not_elem_of_nil]. Qed.
Lemma met_idle : fn.idle (fn.stopping (only s)) #a.
Proof. split; [|by left]. by intros e ->%step_offers%in_event. Qed.
Definition met_narrow : fn.narrow_is _ _ _ := met_idle.
Lemma met_timely : wild = false → fn.timely (fn.stopping (only s)).
Proof. intros [? ?]%tame. right. by left. Qed.
Lemma met_unpaired : wild = false → fn.unpaired_is (fn.stopping (only s)) #a (fn.stopping (only s)).
Proof. intros ?%met_timely. split_and!; [done..|]. intros e ->%in_only. split; [done|]. by intros f ->%step_offers%in_event. Qed.

Lemma met_inhabited i : fn.inhabited_is tt i (fn.constant true).
Proof. split; [by exists true|done]. Qed.
Lemma met_instances i f : fn.instances_is tt i f (choices (f <$> [false; true])).
Proof. by eexists. Qed.
Lemma met_fixes i : fn.fixes tt i (λ _, true) (λ v _, v).
Proof. done. Qed.
Lemma met_rebound i j : fn.rebound_is tt i tt j (λ v _, Guard (λ _, v)) (Guard (λ _, j)).
Proof. done. Qed.

Notation copy := (λ _ : Z, Step #r).
Lemma met_counted i : fn.counted_is (2, 4)%Z i copy (1, 3)%Z.
Proof. done. Qed.
Lemma aloof_copies : wild = false → fn.aloof copy.
Proof.
  intros ?%met_pairwise. split_and!; [by intro|intro; apply step_goes_on|].
  by intros _ _ e f ->%step_offers%in_event ->%step_offers%in_event.
Qed.
Lemma met_solitary N i : wild = false → fn.solitary N i copy.
Proof. by intros ?%aloof_copies. Qed.
Lemma met_halts : wild = false → fn.halts_throughout (λ _, fn.stopping (only r)) copy.
Proof.
  intros [? _]%tame. split; [done|]. exists (eq r). split_and!.
  - by intros _ e ->%step_offers%in_event.
  - by intros ? ? ? <- <- ?%elem_of_nil.
  - intro. apply step_goes_on.
  - intros _ d ? ? ?. cases. exists r. split_and!; [rewrite (proj1 (is_event r)); by apply in_one|done|by intros ? <-].
Qed.

End Witnesses.

(** Gives a variable that nothing else fixes a value of its type. *)
Ltac any t wild :=
  lazymatch goal with
  | |- term => exact (Step (@one t wild b))
  | |- step => exact (@one t wild b)
  | |- event_set => exact (@among t wild [s])
  | |- test => exact negb
  | |- sieve => exact (fn.stopping (@among t wild [s]))
  | |- grouping => exact (s_with_r t wild)
  | |- state => exact (@State (model t wild) true [])
  | |- _ → _ => intro; any t wild
  | |- _ => first [exact true | exact tt | exact 3%Z | exact (2, 4)%Z]
  end.

(** Meets a hypothesis by a lemma above, and backtracks until all the hypotheses agree. *)
Ltac witness t w :=
  lazymatch goal with
  | |- _ = _ => first [reflexivity | assumption]
  | |- _ ∨ _ => assumption
  | |- ∀ _, _ => intro; witness t w
  | |- fn.passes _ _ => apply (met_passes t w)
  | |- fn.not_passes _ _ => apply (met_not_passes t w)
  | |- fn.meets _ _ => exact (met_meets t w) + exact (met_opposed_meets t w)
  | |- fn.not_meets _ _ => exact (met_not_meets t w) + exact (met_opposed_misses t w)
  | |- fn.stops _ _ => apply (met_stops t w)
  | |- fn.not_stops _ _ => apply (met_not_stops t w)
  | |- fn.real _ => apply (met_real t w)
  | |- fn.single _ => apply (met_single t w)
  | |- fn.race _ _ => apply (met_race t w eq_refl)
  | |- fn.not_race _ _ => apply (met_not_race t w)
  | |- fn.leads _ _ => apply (met_leads t w)
  | |- fn.not_leads _ _ => apply (met_not_leads t w)
  | |- fn.gamma_is _ _ _ => apply (met_gamma t w)
  | |- fn.shadow_is _ _ => apply (met_shadow t w)
  | |- fn.conflict _ _ => apply (met_conflict t w)
  | |- fn.not_ends (Merge _ _) => apply (met_not_ends_merge t w)
  | |- fn.not_ends _ => apply (met_not_ends t w)
  | |- fn.subset _ _ => apply (met_subset t w)
  | |- fn.disjoint _ _ => apply (met_disjoint t w)
  | |- fn.singular _ _ => apply (met_singular t w)
  | |- fn.barred_is _ _ => apply (met_barred t w)
  | |- fn.unchained _ => apply (met_unchained t w)
  | |- fn.uncommunicated_is _ _ _ => apply (met_uncommunicated t w)
  | |- fn.associative _ _ _ => right; apply (met_pairwise t w eq_refl)
  | |- fn.mute _ => apply (met_mute t w)
  | |- fn.event _ => apply (met_event t w)
  | |- fn.solid _ => apply (met_solid t w)
  | |- fn.private _ _ _ => apply (met_private t w eq_refl)
  | |- fn.body_is _ _ => apply (met_body t w)
  | |- fn.opposed_is _ _ => apply (met_opposed t w)
  | |- fn.conflicted (Choice _ _) => apply (met_conflicted_choice t w)
  | |- fn.conflicted _ => apply (met_conflicted t w)
  | |- fn.not_conflicted _ => apply (met_not_conflicted t w)
  | |- fn.not_creates _ => apply (met_not_creates t w)
  | |- fn.created_is _ _ => apply (met_created t w)
  | |- fn.always _ => apply (met_always t w)
  | |- fn.never _ => apply (met_never t w)
  | |- fn.plain_is _ _ => apply (met_plain t w)
  | |- fn.settled_is _ _ _ => apply (met_settled t w)
  | |- fn.spare _ _ _ => apply (met_spare t w eq_refl)
  | |- fn.hastened_is _ _ _ => apply (met_hastened t w true eq_refl)
  | |- fn.waiting_is _ _ _ => apply (met_waiting t w)
  | |- fn.idle _ _ => apply (met_idle t w)
  | |- fn.narrow_is _ _ _ => apply (met_narrow t w)
  | |- fn.timely _ => apply (met_timely t w eq_refl)
  | |- fn.unpaired_is _ _ _ => apply (met_unpaired t w eq_refl)
  | |- fn.inhabited_is _ _ _ => apply (met_inhabited t w)
  | |- fn.instances_is _ _ _ _ => apply (met_instances t w)
  | |- fn.fixes _ _ _ _ => apply (met_fixes t w)
  | |- fn.rebound_is _ _ _ _ _ _ => apply (met_rebound t w)
  | |- fn.counted_is _ _ _ _ => apply (met_counted t w)
  | |- fn.solitary _ _ _ => apply (met_solitary t w _ _ eq_refl)
  | |- fn.halts_throughout _ _ => apply (met_halts t w eq_refl)
  | |- fn.divided_is _ _ _ _ _ => split; [apply (aloof_copies t w eq_refl)|reflexivity]
  | |- fn.singly_is _ _ _ _ => split; [apply (aloof_copies t w eq_refl)|reflexivity]
  | |- fn.legible _ => idtac
  | |- fn.not_free _ _ _ => idtac
  end.

(** These two hold once every variable has its value. *)
Ltac afterwards := first [by intros ? ? | apply readable; vm_compute; by eexists].

Ltac values t w := lazymatch goal with |- ?T => lazymatch type of T with Prop => idtac | _ => any t w end end.

Ltac meet t w :=
  exists (model t w), (@bodies t w);
  unshelve (repeat lazymatch goal with |- ex _ => eexists; values t w end; split_and!; witness t w); values t w; afterwards.

Theorem laws_applicable : applicable.
Proof.
  unfold applicable. split_and!.
  all: let t := fresh in intros t ?; first [meet t false | meet t true].
Qed.
