(** A small model, for the comparison with sos/, the refutations, and the instances of the side
    conditions. tie_test.go declares the same one in aptc's language. *)
From Aptc Require Export Semantics.

Module ex.

Inductive action := a | b | c | s | r | m | k | n | put0 | put1 | get0 | get1 | send | take | flip | raise.

Definition actions := [a; b; c; s; r; m; k; n; put0; put1; get0; get1; send; take; flip; raise].

Global Instance action_eq : EqDecision action.
Proof. solve_decision. Defined.

Definition number (e : action) : nat := from_option fst 0 (list_find (eq e) actions).

Global Instance action_countable : Countable action.
Proof. apply (inj_countable number (actions !!.)). by intros []. Defined.

(** A wild model also has a race, and communications that go on or start from equal partners. *)
Definition results (wild : bool) (e f : action) : list action :=
  match e, f with
  | s, r | r, s => [m]
  | m, k | k, m => if wild then [n] else []
  | s, s => if wild then [b] else []
  | _, _ => []
  end.

Definition race (wild : bool) (e f : action) := match e, f with a, r | r, a => wild | _, _ => false end.

Inductive name := Loop | Clash.

Lemma results_symmetric wild e f g : g ∈ results wild e f → g ∈ results wild f e.
Proof. by destruct e, f. Qed.
Lemma race_symmetric wild e f : race wild e f = race wild f e.
Proof. by destruct e, f. Qed.
Lemma listing_complete (D : unit) l (v : bool) : Some [false; true] = Some l → v ∈ l ↔ true = true.
Proof. intros [= <-]. destruct v; set_solver. Qed.

Definition model (t : Theory) (wild : bool) : Model := {|
  theory := t;
  event := action;
  Semantics.results := results wild;
  Semantics.race := race wild;
  before e f := match e, f with b, s | k, c => true | _, _ => false end;
  rivals e := match e with a => [k] | k => [a] | _ => [] end;
  data := bool;
  effect e := match e with flip => Some negb | raise => Some (λ _, true) | _ => None end;
  sends e := match e with put0 | put1 | send => Some e | _ => None end;
  receives e := match e with get0 => Some put0 | get1 => Some put1 | take => Some send | _ => None end;
  mailbox e := match e with send => 1 | _ => 0 end;
  ordered box := box =? 0;
  capacity box := if box =? 1 then Some 1 else None;
  value := bool;
  sort := unit;
  member _ _ := true;
  listing _ := Some [false; true];
  Semantics.name := name;
  Semantics.results_symmetric := results_symmetric wild;
  Semantics.race_symmetric := race_symmetric wild;
  Semantics.listing_complete := listing_complete;
|}.

Section Terms.
Context {t : Theory} {wild : bool}.
Notation step := (@step (model t wild)).

Definition step_of (events shadows : list action) : step := @settle (model t wild) (list_to_set_disj events) (list_to_set_disj shadows).
Definition one (e : action) : step := step_of [e] [].
Definition among (l : list action) : @event_set (model t wild) := λ e, bool_decide (e ∈ l).

Definition bodies : @Bodies (model t wild) := λ x,
  match x with
  | Loop => Choice (Seq (one s) (@Name (model t wild) Loop)) (one r)
  | Clash => Choice (Seq (one a) (one c)) (one k)
  end.
End Terms.

End ex.
