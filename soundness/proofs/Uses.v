(** The premises of the rules can be met: each is used here on Loop = s . Loop + r of tie/Example.v. *)
From Aptc Require Export proofs.Expansion proofs.Recursion tie.Example.
Import ex.

Section Uses.
Context (t : Theory) (wild : bool).
Local Instance M : Model := model t wild.
Local Instance B : Bodies := bodies.
Notation "'#' e" := (@one t wild e) (at level 1, format "# e").
Notation loop := (@Name M Loop).
Notation always := (λ _ : @data M, true).

(** The same loop, with a tau in its first round. *)
Definition delayed := Choice (Seq #s (Seq tau loop)) #r.

Lemma loop_unfolded : loop == Choice (Seq #s loop) #r.
Proof. apply (@unfold_name M B Loop). Qed.

Lemma delayed_unfolded : delayed =b Choice (Seq #s delayed) #r.
Proof.
  assert (∀ p, Seq tau p ~~ p) as skip.
  { intros p. transitivity (Seq Eps p); [|by rewrite eps_seq]. apply inert; intros; cases; [derive|by left]. }
  assert (delayed =b loop) as E by (unfold delayed; by rewrite (rooted_prefix _ _ _ (skip _)), <- loop_unfolded).
  by rewrite E, <- loop_unfolded.
Qed.

Lemma visible : #s ≠ tau.
Proof. by apply (bool_decide_unpack _). Qed.

Theorem RSP_used : loop =b delayed.
Proof.
  set (system (_ : unit) := [Go always #s (inl tt); Go always #r (inr Eps)]).
  assert (∀ p, Choice (Seq #s p) #r == linear (λ _, p) (system tt)) as E.
  { intros p. unfold linear, system, choices. cbn [fmap list_fmap foldl]. generalize #s, #r. intros. compare. }
  apply (RSP_holds Branching unit system (λ _, loop) (λ _, delayed)); [| | |exact tt].
  - intros _ i. constructor. intros j [phi [H|H%elem_of_list_singleton]%elem_of_cons]; [|discriminate]. destruct visible.
    exact (eq_sym (f_equal (λ m, match m with Go _ e _ => e | Stop _ => tau end) H)).
  - intros []. cbn [equal]. by rewrite <- E, <- loop_unfolded.
  - intros []. cbn [equal]. rewrite <- E. apply delayed_unfolded.
Qed.

Theorem RSP_with_data_used : loop =b delayed.
Proof.
  assert (loud #s).
  { intros u [<-|(? & [d Hd%does_inv] & _)]%rtc_inv; [intros d ?; cases|]. destruct visible. symmetry. apply Hd. }
  apply (RSP_with_data_holds VisibleStep unit (λ _, Either (After (Closed #s) (Unknown tt)) (Closed #r)) (λ _ _, False) (λ _, loop) (λ _, delayed));
    [by constructor|done|intros _; apply strong_rooted, loop_unfolded|intros _; apply delayed_unfolded|exact tt].
Qed.

Theorem CFAR_used : let hidden := Under (hide (among [s])) in Seq tau (hidden loop) =b Seq tau (choices [hidden #r]).
Proof.
  intros hidden. apply (CFAR_holds unit (λ _, hidden loop) (λ _, [(always, tt)]) (λ _, [hidden #r])); [|by intros [] []|by naive_solver (exact tt)|exact tt].
  intros _. subst hidden. rewrite loop_unfolded at 1. unfold choices. cbn [fmap list_fmap foldl fst snd].
  assert (without #s (among [s]) = tau) as <- by (by apply (bool_decide_unpack _)). generalize #s, #r, (@among t wild [s]). intros. compare.
Qed.

Theorem Expansion_used : Under (hide (among [s])) #s == sum_of [Some (without #s (among [s]), Under (hide (among [s])) Eps)].
Proof.
  apply (proj1 (Expansion_holds [wrap (hide (among [s]))] #s [Some (#s, Eps)])).
  - unfold sum_of, choices. cbn [fmap list_fmap foldl]. generalize #s. intros. compare.
  - generalize #s, (@among t wild [s]). intros e I [[b q]|]; cbn -[without]; unfold through; repeat setoid_rewrite elem_of_list_singleton; naive_solver.
Qed.

End Uses.
