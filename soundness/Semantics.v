(** What a term means: its steps, its termination, and the two equivalences.
    Every theorem is about these definitions. A test compares the steps with those of sos/. *)
From stdpp Require Export gmultiset relations.

Inductive Theory := Lockstep | Async | Interleaving.
Global Instance theory_eq : EqDecision Theory.
Proof. solve_decision. Defined.

(** The declarations of a file. An event is an action with its arguments, a message is an event,
    and a name is a process with its arguments. *)
Class Model := {
  theory : Theory;

  event : Type;
  event_eq :> EqDecision event;
  event_countable :> Countable event;
  results : event → event → list event; (* what two events give when they communicate *)
  race : event → event → bool;
  before : event → event → bool;        (* the transitive closure of the order *)
  rivals : event → list event;          (* the events in conflict with this one *)

  data : Type;                          (* the values of all the variables *)
  effect : event → option (data → data);
  sends : event → option event;
  receives : event → option event;
  mailbox : event → nat;                (* of a message *)
  ordered : nat → bool;
  capacity : nat → option nat;

  value : Type;
  sort : Type;
  member : sort → value → bool;
  listing : sort → option (list value); (* ascending; None if the sort is infinite *)
  name : Type;

  results_symmetric e f r : r ∈ results e f → r ∈ results f e;
  race_symmetric e f : race e f = race f e;
  listing_complete D l v : listing D = Some l → v ∈ l ↔ member D v = true;
}.

Notation bag := (gmultiset event).

Section Syntax.
Context {M : Model}.

(** * Steps *)

Definition keep (P : event → bool) (A : bag) : bag := list_to_set_disj (List.filter P (elements A)).
Definition image (f : event → event) (A : bag) : bag := list_to_set_disj (f <$> elements A).
Definition any (P : event → bool) (A : bag) : bool := existsb P (elements A).

(** A step is a bag of events and a bag of shadows. No event stands beside its own shadow. *)
Record step := {
  events : bag;
  shadows : bag;
  well_formed : any (λ e, bool_decide (e ∈ events)) shadows = false;
}.

(** The step of these bags, from which the shadow of each of its events has vanished. *)
Program Definition settle (E S : bag) : step :=
  {| events := E; shadows := keep (λ e, negb (bool_decide (e ∈ E))) S |}.
Next Obligation.
  intros E S. apply not_true_is_false. intros (e & He & Hin)%existsb_exists.
  apply elem_of_list_In, gmultiset_elem_of_elements, elem_of_list_to_set_disj in He.
  apply elem_of_list_In, filter_In in He as [_ He]. by rewrite Hin in He.
Qed.

Definition tau : step := settle ∅ ∅.

Definition event_set := event → bool.
Definition meets (a : step) (H : event_set) : bool := any H (events a).
Definition real (a : step) : bool := bool_decide (shadows a = ∅).
Definition without (a : step) (I : event_set) : step := settle (keep (λ e, negb (I e)) (events a)) (shadows a).
Definition renamed (R : event → event) (a : step) : step := settle (image R (events a)) (image R (shadows a)).

(** The rules of the operator comm give each party the group that it needs, and the result. *)
Definition grouping := event → option (bag * event).

Definition group_in (C : grouping) (e : event) (rest : bag) : option (bag * event) :=
  group ← C e; if decide (e ∈ group.1 ∧ group.1 ⊆ rest) then Some group else None.

(** Each event in turn takes its group out of the rest, if all of that is there.
    This gives what is left over, and the results. *)
Fixpoint gathered (C : grouping) (todo : list event) (rest : bag) : bag * bag :=
  match todo with
  | [] => (rest, ∅)
  | e :: todo =>
      match group_in C e rest with
      | Some (G, r) => let later := gathered C todo (rest ∖ G) in (later.1, {[+ r +]} ⊎ later.2)
      | None => gathered C todo rest
      end
  end.

Definition communicated (C : grouping) (a : step) : step :=
  let all := gathered C (elements (events a)) (events a) in settle (all.1 ⊎ all.2) (shadows a).

Definition related (r : event → event → bool) (a b : step) : bool := any (λ e, any (r e) (events b)) (events a).
Definition racing : step → step → bool := related race.
Definition leads (a b : step) : bool := negb (related before b a) || related before a b.

(** [mix talked A B C]: C is A and B in one bag, with some pairs of partners replaced by their
    results. The flag says whether there was such a pair. *)
Inductive mix : bool → bag → bag → bag → Prop :=
| mix_none A B : mix false A B (A ⊎ B)
| mix_pair talked e f r A B C :
    r ∈ results e f → mix talked A B C → mix true ({[+ e +]} ⊎ A) ({[+ f +]} ⊎ B) ({[+ r +]} ⊎ C).

(** c is the joint step of a and b, or if [talked] a communicating one. *)
Definition combined (talked : bool) (a b c : step) : Prop :=
  ∃ C, mix talked (events a) (events b) C ∧ c = settle C (shadows a ⊎ shadows b).

(** * The data state *)

Definition test := data → bool.
Record state := State { values : data; mail : list event (* oldest first *) }.

Fixpoint take_one (m : event) (box : list event) : option (list event) :=
  match box with
  | [] => None
  | m' :: rest =>
      if decide (m' = m) then Some rest
      else if (mailbox m' =? mailbox m) && ordered (mailbox m) then None
      else cons m' <$> take_one m rest
  end.

Definition take_all (wanted box : list event) : option (list event) :=
  foldr (λ m left, left ≫= take_one m) (Some box) wanted.

Definition fits (box : list event) : bool :=
  forallb (λ m, match capacity (mailbox m) with
                | Some bound => length (List.filter (λ m', mailbox m' =? mailbox m) box) <=? bound
                | None => true
                end) box.

(** The states after a step: its receives, its sends and its effects, each in every order. *)
Definition after (s : state) (a : step) : list state :=
  let all := elements (events a) in
  taken ← permutations (omap receives all);
  left ← option_list (take_all taken (mail s));
  sent ← permutations (omap sends all);
  effects ← permutations (omap effect all);
  if fits (left ++ sent) then [State (foldr id (values s) effects) (left ++ sent)] else [].

(** The filter of @first: the events that it stops, and perhaps the values that guards read. *)
Record sieve := Sieve { stopped : event_set; reading : option data }.
Definition seen (F : sieve) (d : data) : data := default d (reading F).

(** * Terms *)

(** & || | ||_ _|| <|| *)
Inductive parallel := merge | par | comm | left_merge | right_merge | left_par.

Inductive wrapper :=
| block (H : event_set) | hide (H : event_set) | rename (R : event → event) | allow (A : bag → bool)
| communicate (C : grouping).

(** A binder holds a function from the value of its variable to the instance of its body. *)
Inductive term :=
| Delta | Eps | Step (a : step) | Guard (phi : test) | Name (n : name)
| Choice (p q : term) | Seq (p q : term) | Parallel (o : parallel) (p q : term)
| Under (w : wrapper) (p : term) | Run (s : state) (p : term)
| Sum (D : sort) (f : value → term)
| Range (o : parallel) (bounds : Z * Z) (f : Z → term) (* merge and par over a range *)
| Unless (p q : term) | Theta (p : term) | New (p : term) | Scope (p : term)
| First (F : sieve) (p : term) | Moves (p : term) | Ends (p : term).

End Syntax.

Coercion Step : step >-> term.
Coercion Guard : test >-> term.
Notation Merge := (Parallel merge).
Notation Par := (Parallel par).

(** The equations of the names. They need not be guarded: a name is their least solution. *)
Class Bodies {M : Model} := body : name → term.

Section Rules.
Context {M : Model} {B : Bodies}.

(** * Operators that are defined by others *)

Definition choices (l : list term) : term := foldl Choice Delta l.

Definition joined (o : parallel) (l : list term) : term :=
  match l with [] => Eps | p :: l => foldl (Parallel o) p l end.

Definition written_out (o : parallel) (bounds : Z * Z) (f : Z → term) : term :=
  joined o (f <$> seqZ bounds.1 (bounds.2 - bounds.1 + 1)).

Fixpoint created (t : term) : option term :=
  match t with
  | New p => Some p
  | Parallel par p q => p' ← created p; q' ← created q; Some (Merge p' q')
  | _ => None
  end.

Fixpoint creates (t : term) : bool :=
  match t with
  | Seq p q | Choice p q => creates p || creates q
  | _ => if created t then true else false
  end.

(** t and then rest, with each process that t creates set beside all that follows it. *)
Fixpoint scope (t rest : term) : term :=
  if creates t then
    match t with
    | Seq p q => scope p (scope q rest)
    | Choice p q => Choice (scope p rest) (scope q rest)
    | _ => Merge (default Eps (created t)) rest
    end
  else Seq t rest.

Definition operand (t u : term) : Prop :=
  match t with
  | Delta | Eps | Step _ | Guard _ => False
  | Name n => u = body n
  | Sum D f => ∃ v, member D v = true ∧ u = f v
  | Range o bounds f => u = written_out o bounds f
  | Choice p q | Seq p q | Parallel _ p q | Unless p q => u = p ∨ u = q
  | Under _ p | Run _ p | Theta p | New p | Scope p | First _ p | Moves p | Ends p => u = p
  end.

Inductive written : term → event → Prop :=
| written_step a e : e ∈ events a → written (Step a) e
| written_operand t u e : operand t u → written u e → written t e.

Definition conflicted (t : term) : Prop := ∃ e f, written t e ∧ written t f ∧ f ∈ rivals e.

(** L is the set that "<| t" hides. *)
Definition opposed (t : term) (L : event_set) : Prop :=
  ∀ e, L e = true ↔ ∃ w r, written t w ∧ r ∈ rivals w ∧ (e = r ∨ before r e = true).

(** theta(t), where t holds a conflict. None is an error in aptc, and has no behaviour here. *)
Definition eliminated (t : term) : option term :=
  match t with
  | Step _ => Some t
  | Name n => Some (Theta (body n))
  | Sum D f => l ← listing D; Some (Theta (choices (f <$> l)))
  | Range o bounds f => Some (Theta (written_out o bounds f))
  | Choice p q => Some (Choice (Unless (Theta p) q) (Unless (Theta q) p))
  | Seq p q => Some (Seq (Theta p) (Theta q))
  | Parallel (left_merge | right_merge) _ _ => None
  | Parallel o p q => Some (Choice (Parallel o (Unless (Theta p) q) q) (Parallel o (Unless (Theta q) p) p))
  | _ => None
  end.

(** t does whatever u does. *)
Definition means (t u : term) : Prop :=
  match t with
  | Name n => u = body n
  | Range o bounds f => u = written_out o bounds f
  | New p => u = p
  | Scope p => u = scope p Eps
  | Theta p => ¬ conflicted p ∧ u = p ∨ conflicted p ∧ eliminated p = Some u
  | _ => False
  end.

(** * The transition rules *)

(** What a wrapper makes of a step, if it lets that pass. *)
Definition through (w : wrapper) (a : step) : option step :=
  match w with
  | block H => if real a && negb (meets a H) then Some a else None
  | hide H => Some (without a H)
  | rename R => Some (renamed R a)
  | allow A => if real a && (bool_decide (events a = ∅) || A (events a)) then Some a else None
  | communicate C => Some (communicated C a)
  end.

(** Which kinds of step each parallel operator has. The theories differ here, and in races. *)
Definition left_alone o := match o with merge => theory ≠ Lockstep | left_merge => True | _ => False end.
Definition right_alone o := match o with merge => theory ≠ Lockstep | right_merge => True | _ => False end.
Definition outlives o := match o with merge => theory = Lockstep | par | left_par => True | _ => False end.
Definition joins o := match o with merge => theory ≠ Interleaving | par | left_par => True | _ => False end.
Definition talks o := match o with merge | comm => True | _ => False end.
Definition may_end o := match o with merge | par | left_par => True | _ => False end.
Definition in_order o a b := match o with left_par => leads a b = true | _ => True end.

(** [ends d t]: t can terminate where the variables have the values d. *)
Inductive ends : data → term → Prop :=
| ends_eps d : ends d Eps
| ends_guard d (phi : test) : phi d = true → ends d (Guard phi)
| ends_left d p q : ends d p → ends d (Choice p q)
| ends_right d p q : ends d q → ends d (Choice p q)
| ends_seq d p q : ends d p → ends d q → ends d (Seq p q)
| ends_parallel d o p q : may_end o → ends d p → ends d q → ends d (Parallel o p q)
| ends_under d w p : ends d p → ends d (Under w p)
| ends_run d s p : ends (values s) p → ends d (Run s p)
| ends_sum d D f v : ends d (f v) → member D v = true → ends d (Sum D f)
| ends_unless d p q : ends d p → ends d (Unless p q)
| ends_first d F p : ends (seen F d) p → ends d (First F p)
| ends_ends d p : ends d p → ends d (Ends p)
| ends_means d t u : means t u → ends d u → ends d t.

(** [does d t a t']: there, t can take the step a and become t'. *)
Inductive does : data → term → step → term → Prop :=
| does_step d a : does d (Step a) a Eps
| does_left d p q a p' : does d p a p' → does d (Choice p q) a p'
| does_right d p q a q' : does d q a q' → does d (Choice p q) a q'
| does_head d p q a p' : does d p a p' → does d (Seq p q) a (Seq p' q)
| does_tail d p q a q' : ends d p → does d q a q' → does d (Seq p q) a q'

| left_moves d o p q a p' : left_alone o → does d p a p' → does d (Parallel o p q) a (Merge p' q)
| right_moves d o p q b q' : right_alone o → does d q b q' → does d (Parallel o p q) b (Merge p q')
| left_outlives d o p q a p' : outlives o → does d p a p' → ends d q → does d (Parallel o p q) a p'
| right_outlives d o p q b q' : outlives o → does d q b q' → ends d p → does d (Parallel o p q) b q'
| both_move d o p q a b c p' q' (talked : bool) :
    does d p a p' → does d q b q' → combined talked a b c → (if talked then talks o else joins o) →
    in_order o a b → racing a b = false → does d (Parallel o p q) c (Merge p' q')
| left_wins d o p q a b p' q' :
    theory = Lockstep → joins o → does d p a p' → does d q b q' → in_order o a b → racing a b = true →
    does d (Parallel o p q) a (Merge p' (Seq (Step b) q'))
| right_wins d o p q a b p' q' :
    theory = Lockstep → joins o → does d p a p' → does d q b q' → in_order o a b → racing a b = true →
    does d (Parallel o p q) b (Merge (Seq (Step a) p') q')

| does_under d w p a b p' : does d p a p' → through w a = Some b → does d (Under w p) b (Under w p')
| does_run d s s' p a p' : does (values s) p a p' → s' ∈ after s a → does d (Run s p) a (Run s' p')
| does_sum d D f v a p' : does d (f v) a p' → member D v = true → does d (Sum D f) a p'
| does_unless d p q L a b p' : does d p a p' → opposed q L → b = without a L → does d (Unless p q) b (Unless p' q)
| does_first d F p a p' : does (seen F d) p a p' → meets a (stopped F) = false → does d (First F p) a p'
| does_moves d p a p' : does d p a p' → does d (Moves p) a p'
| does_means d t u a t' : means t u → does d u a t' → does d t a t'.

(** * The equivalences
    The data state may change between any two matched steps, but not within one answer. *)

(** q answers whatever p does at once, and the results are in R. *)
Definition mirrors (R : relation term) (p q : term) : Prop := ∀ d,
  (ends d p → ends d q) ∧
  ∀ a p', does d p a p' → ∃ q', does d q a q' ∧ R p' q'.

Definition silently (d : data) : relation term := rtc (λ p q, does d p tau q).

(** q answers after silent steps that decide nothing, and need not answer such a step. *)
Definition follows (R : relation term) (p q : term) : Prop := ∀ d,
  (ends d p → ∃ u, silently d q u ∧ R p u ∧ ends d u) ∧
  ∀ a p', does d p a p' →
    a = tau ∧ R p' q ∨ ∃ u q', silently d q u ∧ R p u ∧ does d u a q' ∧ R p' q'.

Definition greatest (answers : relation term → relation term) (p q : term) : Prop :=
  ∃ R, Symmetric R ∧ (∀ p q, R p q → answers R p q) ∧ R p q.

Definition strong : relation term := greatest mirrors.
Definition branching : relation term := greatest follows.
Definition rooted (p q : term) : Prop := mirrors branching p q ∧ mirrors branching q p.

End Rules.

(** "==" and "=" of aptc. *)
Infix "==" := strong (at level 70, no associativity).
Infix "=b" := rooted (at level 70, no associativity).
