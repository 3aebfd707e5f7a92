(** What the functions that laws call must mean. Each has the name that axioms/functions.go gives it.

    - A predicate f must imply [f] where it is true, and [not_f] where it is false.
    - A function must give what its definition gives; a process may be any that is strongly bisimilar.
    - One whose name here ends in "_is" has a choice, or is partial: any result must stand in that
      relation to the arguments.
    - One whose name here ends in "_throughout" speaks of all values of the law's bound variable at once.

    All this is for every value of the parameters. *)
From Aptc Require Export Semantics.

Module fn.
Section Functions.
Context {M : Model} {B : Bodies}.
Implicit Types (a b c : step) (x y z : term) (H K : event_set) (phi psi : test) (F : sieve) (s : state).

(** * Steps *)

Definition join a b : step := settle (events a ⊎ events b) (shadows a ⊎ shadows b).
Definition gamma_is a b x := ∃ l, x = choices (Step <$> l) ∧ ∀ c, c ∈ l ↔ racing a b = false ∧ combined true a b c.
Definition is_event a (e : event) := events a = {[+ e +]} ∧ shadows a = ∅.
Definition shadow_is a b := ∃ e, is_event a e ∧ events b = ∅ ∧ shadows b = {[+ e +]}.
Definition single a := size (events a ⊎ shadows a) ≤ 1.
Definition conflict a b := ∃ e f, is_event a e ∧ is_event b f ∧ e ∈ rivals f.

Definition blocked a H : term := if real a && negb (meets a H) then Step a else Delta.
Definition hidden a H : term := Step (without a H).
Definition allowed (A : bag → bool) a : term := from_option Step Delta (through (allow A) a).
Definition passes a H := real a && negb (meets a H) = true.
Definition not_passes a H := real a && negb (meets a H) = false.

Definition starts_with (P : step → step → bool) (holds : bool) x y :=
  ∃ a x' b y', x == Seq a x' ∧ y == Seq b y' ∧ P a b = holds.
Definition race := starts_with racing true.
Definition not_race := starts_with racing false.
Definition not_leads := starts_with leads false.

(** * Sets, renamings, bags of actions and rules of comm *)

Definition union H K : event_set := λ e, H e || K e.
Definition subset K H := ∀ e, K e = true → H e = true.
Definition disjoint K H := ∀ e, K e = true → H e = false.
Definition composed (R1 R2 : event → event) := R1 ∘ R2.
Definition common (A1 A2 : bag → bool) := λ E, A1 E && A2 E.
Definition barred_is (A : bag → bool) H := ∀ e, H e = false ↔ ∃ E, A E = true ∧ e ∈ E.
Definition unchained (C : grouping) := ∀ e G r e' G' r', C e = Some (G, r) → C e' = Some (G', r') → r ∉ G'.

(** * What a process may do *)

Definition not_ends x := ∀ d, ¬ ends d x.
Definition offers x (e : event) := ∃ d a x', does d x a x' ∧ e ∈ events a.
Definition reaches : relation term := rtc (λ x x', ∃ d a, does d x a x').
Definition only (P : step → Prop) x := ∀ x' d a x'', reaches x x' → does d x' a x'' → P a.

Definition singular (A : bag → bool) x :=
  (∀ E e, A E = true → e ∈ E → A {[+ e +]} = true) ∧ only (λ a, events a = ∅ ∨ ∃ e, events a = {[+ e +]}) x.

Definition no_races := ∀ e f, Semantics.race e f = false.
Definition partnerless (e : event) := ∀ f, results e f = [].
Definition handshaking := ∀ e f r, r ∈ results e f → partnerless r.
Definition one_talker a := ∀ e f rest, events a = {[+ e +]} ⊎ ({[+ f +]} ⊎ rest) → partnerless e ∨ partnerless f.
Definition simple a := shadows a = ∅ ∧ (theory = Interleaving → one_talker a).

Definition pairwise x y z := no_races ∧ handshaking ∧ only simple x ∧ only simple y ∧ only simple z.
Definition independent := (∀ e, partnerless e) ∧ (no_races ∨ theory ≠ Lockstep).
Definition associative x y z := independent ∨ pairwise x y z.
Definition mute x := ∀ e, offers x e → partnerless e.
Definition solid x := not_ends x ∧ ∀ x' d, reaches x x' → ends d x' → x' == Eps.
Definition apart K a := ∀ e f, K e = true → f ∈ events a → results e f = [].
Definition shadowless a := shadows a = ∅.
Definition private K x y := no_races ∧ only shadowless x ∧ only shadowless y ∧ only (apart K) y.

(** * What is written *)

Definition body_is x y := ∃ n, x = Name n ∧ y = body n.
Definition not_conflicted x := ¬ conflicted x.
Definition opposed_is := opposed.
Definition not_creates x := creates x = false.
Definition created_is x y := created x = Some y.

(** A hypothesis for each operand that is read as written. Classical mathematics grants it of every term. *)
Definition legible x := (∃ L, opposed x L) ∧ (conflicted x ∨ ¬ conflicted x).

(** * Guards and data states *)

Definition not phi : test := λ d, negb (phi d).
Definition and phi psi : test := λ d, phi d && psi d.
Definition or phi psi : test := λ d, phi d || psi d.
Definition plain_is phi psi := ∀ d, psi d = phi d.
Definition always phi := ∀ d, phi d = true.
Definition never phi := ∀ d, phi d = false.
Definition constant (holds : bool) : test := λ _, holds.
Definition value s phi : test := constant (phi (values s)).
Definition running s a x : term := choices ((λ s', Seq a (Run s' x)) <$> after s a).

(** No effect leads out of P. *)
Definition lasting (P : data → Prop) := ∀ e f d, effect e = Some f → P d → P (f d).

Inductive resolved (P : data → Prop) : relation term :=
| resolved_same x : resolved P x x
| resolved_guard phi holds : (∀ d, P d → phi d = holds) → resolved P phi (if holds then Eps else Delta)
| resolved_choice x y x' y' : resolved P x y → resolved P x' y' → resolved P (Choice x x') (Choice y y')
| resolved_seq x y x' y' : resolved P x y → resolved P x' y' → resolved P (Seq x x') (Seq y y')
| resolved_merge x y x' y' : resolved P x y → resolved P x' y' → resolved P (Merge x x') (Merge y y')
| resolved_scope x y : resolved P x y → resolved P (Scope x) (Scope y).
Definition settled_is s x y := ∃ P, lasting P ∧ P (values s) ∧ resolved P x y.

(** * Copies that wait for mail *)

Definition merges (l : list term) := foldl Merge Eps l.

(** Each first step of x takes one of the wanted messages, by an event that has no partner. *)
Definition awaits (wanted : event → bool) x :=
  ∀ d a x', does d x a x' → ∃ e m, e ∈ events a ∧ partnerless e ∧ receives e = Some m ∧ wanted m = true.

Definition covered s x (idle : term) := only simple idle ∧ ∃ wanted n rest,
  awaits wanted idle ∧ length (List.filter wanted (mail s)) ≤ n ∧ only simple rest ∧ x == Merge (merges (replicate n idle)) rest.
Definition spare s x y := not_ends x ∧ pairwise x y y ∧ ∃ l, y == merges l ∧ Forall (covered s x) l.

(** * Confluent steps *)

Definition bare (A : bag) : step := settle A ∅.

Record network := Network { hiding : event_set; blocking : option event_set; running_in : option state }.
Definition net (n : network) x :=
  let y := from_option (λ s, Run s x) x (running_in n) in
  Under (hide (hiding n)) (from_option (λ H, Under (block H) y) y (blocking n)).
Definition moved (n : network) (s : option state) := Network (hiding n) (blocking n) s.

(** The mailbox of this message has no order and no bound. *)
Definition loose (m : event) := negb (ordered (mailbox m)) && bool_decide (capacity (mailbox m) = None).

Definition quiet (n : network) (e : event) :=
  hiding n e = true ∧ (∀ H, blocking n = Some H → H e = false) ∧ partnerless e ∧
  (is_Some (running_in n) → effect e = None ∧ ∀ m, sends e = Some m ∨ receives e = Some m → loose m = true).

(** While the values stay in P, a neighbour does no shadow and no contested event, and no communication gives one. *)
Definition harmless (contested : event → Prop) a :=
  shadows a = ∅ ∧ (∀ e, e ∈ events a → ¬ contested e) ∧ ∀ e f r, r ∈ results e f → ¬ contested r.
Definition neighbour (P : data → Prop) contested x := ∃ Q : term → Prop, Q x ∧
  ∀ x d a x', Q x → P d → does d x a x' → harmless contested a ∧ Q x'.

(** The second term is the first, with a site replaced that stands first beneath merges and sequences. *)
Inductive beneath P contested (site : relation term) : relation term :=
| beneath_here x y : site x y → beneath P contested site x y
| beneath_seq x y z : beneath P contested site x y → beneath P contested site (Seq x z) (Seq y z)
| beneath_left x y z : beneath P contested site x y → neighbour P contested z → beneath P contested site (Merge x z) (Merge y z)
| beneath_right x y z : beneath P contested site x y → neighbour P contested z → beneath P contested site (Merge z x) (Merge z y).

Definition whole (A : bag) : relation term := λ x y, x = bare A ∧ y = Eps.
Definition part (A rest : bag) : relation term := λ x y, x = bare (A ⊎ rest) ∧ y = bare rest.
Definition handshake P contested (e f : event) : relation term := λ x y, ∃ x1 y1 x2 y2,
  x = Merge x1 x2 ∧ y = Merge y1 y2 ∧ beneath P contested (whole {[+ e +]}) x1 y1 ∧ beneath P contested (whole {[+ f +]}) x2 y2.

(** The three kinds of site that do the events A: a step, the last part of a par, and two blocked partners. *)
Inductive site (n : network) P (contested : event → Prop) (A : bag) : relation term → Prop :=
| site_whole : site n P contested A (whole A)
| site_part rest : (∀ e, e ∈ rest → quiet n e) →
    running_in n = None ∨ (∀ e, e ∈ A → sends e = None) ∨ (∀ e, e ∈ rest → receives e = None) → site n P contested A (part A rest)
| site_handshake e f r H : A = {[+ r +]} → (∀ g, g ∈ results e f ↔ g = r) → blocking n = Some H → H e = true → H f = true →
    (∀ g, results e g ≠ [] ∨ results f g ≠ [] → contested g) → site n P contested A (handshake P contested e f).

(** The step of A is possible and leads to s', and only contested events take the mail that it takes. *)
Definition possible (n : network) (P : data → Prop) (contested : event → Prop) (A : bag) (s' : option state) :=
  match running_in n, s' with
  | Some s, Some s' => s' ∈ Semantics.after s (bare A) ∧ lasting P ∧ P (values s) ∧
      ∀ e f m, e ∈ A → receives e = Some m → receives f = Some m → contested f
  | None, None => ∀ d, P d
  | _, _ => False
  end.

Definition hastened_is x (t : Semantics.value) y := y == Seq tau x ∨ no_races ∧ ∃ n next P contested A kind u v,
  x == net n u ∧ y == Seq tau (net (moved n next) v) ∧
  (∀ e, e ∈ A → quiet n e) ∧ possible n P contested A next ∧ site n P contested A kind ∧ beneath P contested kind u v.

(** * Filters *)

Definition stopping H := Sieve H None.
Definition also F1 F2 := Sieve (union (stopped F1) (stopped F2)) (reading F1).
Definition except F H := Sieve (λ e, stopped F e && negb (H e)) (reading F).
Definition unrenamed F (R : event → event) := Sieve (stopped F ∘ R) (reading F).
Definition uncommunicated_is F (C : grouping) F' :=
  reading F' = reading F ∧
  ∀ e, stopped F' e = true → stopped F e = true ∧ ∀ f G r, C f = Some (G, r) → e ∈ G → stopped F r = true.
Definition tested F phi : test := λ d, phi (seen F d).
Definition stops F a := meets a (stopped F) = true.
Definition not_stops F a := meets a (stopped F) = false.
Definition unstopped F a : test := constant (negb (meets a (stopped F))).
Definition timely F := (∀ e, stopped F e = false) ∨ no_races ∨ theory ≠ Lockstep.

Definition waiting_is s x F :=
  reading F = Some (values s) ∧ ∀ e, stopped F e = true → ∃ m, receives e = Some m ∧ m ∉ mail s.

Definition unguarded x := ∀ d d', (ends d x → ends d' x) ∧ ∀ a x', does d x a x' → does d' x a x'.
Definition narrow_is F x F' :=
  (∀ e, offers x e → stopped F' e = stopped F e) ∧ (reading F' = reading F ∨ unguarded x).
Definition idle F x := narrow_is F x (Sieve (λ _, false) None).

Definition unpaired_is F y F' :=
  reading F' = reading F ∧ timely F' ∧
  ∀ e, stopped F' e = true → stopped F e = true ∧ ∀ f, offers y f → results e f = [].

(** * Binders
    A function that takes a bound variable is given its sort or range and its present value. The
    later arguments come as functions of that variable. *)

Notation datum := Semantics.value.
Implicit Types (D : sort) (N : Z * Z).

Definition not_free D (i : datum) (f : datum → term) := ∀ v w, f v = f w.
Definition inhabited_is D (i : datum) phi := ∀ d, phi d = true ↔ ∃ v, member D v = true.
Definition instance D (i : datum) t (f : datum → term) : term := Seq (constant (member D (t i))) (f (t i)).
Definition instances_is D (i : datum) f x := ∃ l, listing D = Some l ∧ x = choices (f <$> l).
Definition fixes D (i : datum) t (g : datum → test) := ∀ v d, t v = t i ∧ (g v d = true ↔ v = t i).
Definition rebound_is D (i : datum) D' j (f : datum → datum → term) x :=
  D' = D ∧ (∀ v w w', f v w = f v w') ∧ x = f j j.

Definition some N (i : Z) : test := constant (N.1 <=? N.2)%Z.
Definition none N (i : Z) : test := not (some N i).
Definition shorter N (i : Z) := (N.1, N.2 - 1)%Z.
Definition last N (i : Z) (f : Z → term) := f N.2.
Definition copies (f : Z → term) := ∀ v w, f v = f w.
Definition counted_is N (i : Z) f N' := copies f ∧ N' = (1, N.2 - N.1 + 1)%Z.
Definition indexed N (i : Z) (f : Z → term) := N.
Definition reindexed N (i : Z) (f : Z → term) := f i.

Definition regroupable (f : Z → term) := ∀ v, pairwise (f v) (f v) (f v).
Definition aloof (f : Z → term) :=
  regroupable f ∧ (∀ v, not_ends (f v)) ∧ ∀ v w e e', offers (f v) e → offers (f w) e' → results e e' = [].
Definition solitary N (i : Z) f := copies f ∧ aloof f.

Definition divided_is N (i : Z) (t : Z → Z) f x :=
  let inside := constant ((N.1 - 1 <=? t i) && (t i <=? N.2))%Z in
  regroupable f ∧
  x = Choice (Seq inside (Merge (Range merge (N.1, t i) f) (Range merge (t i + 1, N.2)%Z f))) (Seq (not inside) (Range merge N f)).

Definition singly_is N (i : Z) f x :=
  let others v := Merge (Range merge (N.1, v - 1)%Z f) (Range merge (v + 1, N.2)%Z f) in
  aloof f ∧ x = choices ((λ v, Parallel left_merge (f v) (others v)) <$> seqZ N.1 (N.2 - N.1 + 1)).

(** O holds what the instances offer, and all that communication can make of that. *)
Definition halts_throughout (F : Z → sieve) (f : Z → term) := no_races ∧ ∃ O : event → Prop,
  (∀ v e, offers (f v) e → O e) ∧ (∀ e e' r, O e → O e' → r ∈ results e e' → O r) ∧ (∀ v, not_ends (f v)) ∧
  ∀ v d a x', does d (f v) a x' → ∃ e, e ∈ events a ∧ (∀ w, stopped (F w) e = true) ∧ ∀ e', O e' → results e e' = [].

(** * Those whose names Semantics.v uses too *)

Definition not_meets a H := meets a H = false.
Definition meets a H := meets a H = true.
Definition real a := real a = true.
Definition leads := starts_with leads true.
Definition without := without.
Definition renamed := renamed.
Definition communicated := communicated.
Definition conflicted := conflicted.
Definition after := after.
Definition event x := ∃ a e, is_event a e ∧ x == a.

End Functions.
End fn.
