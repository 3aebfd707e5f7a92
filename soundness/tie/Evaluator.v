(** The transition rules as a program. proofs/Evaluation.v shows that each answer is exact. There is
    no answer where the fuel runs out, or a sort is infinite. *)
From Aptc Require Export Semantics.

Section Evaluator.
Context {M : Model} {B : Bodies}.

Definition when {T} (P : Prop) `{Decision P} (l : list T) : list T := if decide P then l else [].

Global Instance left_alone_decide o : Decision (left_alone o). Proof. destruct o; cbn; apply _. Defined.
Global Instance right_alone_decide o : Decision (right_alone o). Proof. destruct o; cbn; apply _. Defined.
Global Instance outlives_decide o : Decision (outlives o). Proof. destruct o; cbn; apply _. Defined.
Global Instance joins_decide o : Decision (joins o). Proof. destruct o; cbn; apply _. Defined.
Global Instance talks_decide o : Decision (talks o). Proof. destruct o; cbn; apply _. Defined.
Global Instance may_end_decide o : Decision (may_end o). Proof. destruct o; cbn; apply _. Defined.
Global Instance in_order_decide o a b : Decision (in_order o a b). Proof. destruct o; cbn; apply _. Defined.

Fixpoint mixes (l : list event) (other : bag) : list (bool * bag) :=
  match l with
  | [] => [(false, other)]
  | e :: l =>
      ((λ m : bool * bag, (m.1, {[+ e +]} ⊎ m.2)) <$> mixes l other) ++
      (f ← elements other; r ← results e f; (λ m : bool * bag, (true, {[+ r +]} ⊎ m.2)) <$> mixes l (other ∖ {[+ f +]}))
  end.

Definition operands (t : term) : option (list term) :=
  match t with
  | Delta | Eps | Step _ | Guard _ => Some []
  | Name n => Some [body n]
  | Sum D f => option_map (λ l : list value, f <$> l) (listing D)
  | Range o bounds f => Some [written_out o bounds f]
  | Choice p q | Seq p q | Parallel _ p q | Unless p q => Some [p; q]
  | Under _ p | Run _ p | Theta p | New p | Scope p | First _ p | Moves p | Ends p => Some [p]
  end.

Fixpoint read (fuel : nat) (t : term) : option (list event) :=
  match fuel, t with
  | 0, _ => None
  | _, Step a => Some (elements (events a))
  | S fuel, _ => l ← operands t; mjoin <$> mapM (read fuel) l
  end.

Definition losers (l : list event) : event_set := λ e, existsb (λ r, bool_decide (e = r) || before r e) (l ≫= rivals).
Definition clash (l : list event) : bool := existsb (λ r, bool_decide (r ∈ l)) (l ≫= rivals).

Notation move := (step * term)%type.

Definition both_sides o (m n : move) : list move :=
  let '(a, p) := m in let '(b, q) := n in
  when (in_order o a b)
    (if racing a b then when (theory = Lockstep ∧ joins o) [(a, Merge p (Seq b q)); (b, Merge (Seq a p) q)]
     else m ← mixes (elements (events a)) (events b);
          when (m.1 = true ∧ talks o ∨ m.1 = false ∧ joins o) [(settle m.2 (shadows a ⊎ shadows b), Merge p q)]).

Definition onto (f : term → term) (l : list move) : list move := (λ m : move, (m.1, f m.2)) <$> l.

Notation sight := (bool * list move)%type.
Local Notation "P ⇐ r ; k" := (mbind (M := option) (λ P : sight, k) r) (at level 20, r at level 100, k at level 200, only parsing).
Local Notation "m ⇚ l ; k" := (mbind (M := list) (B := move) (λ m : move, k) l) (at level 20, l at level 100, k at level 200, only parsing).

(** Whether t can terminate, and its steps. *)
Fixpoint look (fuel : nat) (d : data) (t : term) : option sight :=
  match fuel with 0 => None | S fuel =>
  match t with
  | Delta => Some (false, [])
  | Eps => Some (true, [])
  | Step a => Some (false, [(a, Eps)])
  | Guard phi => Some (phi d, [])
  | Choice p q => P ⇐ look fuel d p; Q ⇐ look fuel d q; Some (P.1 || Q.1, P.2 ++ Q.2)
  | Seq p q =>
      P ⇐ look fuel d p;
      if P.1 : bool then Q ⇐ look fuel d q; Some (Q.1, onto (λ p, Seq p q) P.2 ++ Q.2) else Some (false, onto (λ p, Seq p q) P.2)
  | Parallel o p q =>
      P ⇐ look fuel d p; Q ⇐ look fuel d q;
      Some (bool_decide (may_end o) && P.1 && Q.1,
            when (left_alone o) (onto (λ p, Merge p q) P.2) ++ when (right_alone o) (onto (Merge p) Q.2) ++
            when (outlives o) (when (Q.1 = true) P.2 ++ when (P.1 = true) Q.2) ++ (m ⇚ P.2; n ⇚ Q.2; both_sides o m n))
  | Under w p => P ⇐ look fuel d p; Some (P.1, m ⇚ P.2; b ← option_list (through w m.1); [(b, Under w m.2)])
  | Run s p => P ⇐ look fuel (values s) p; Some (P.1, m ⇚ P.2; s' ← after s m.1; [(m.1, Run s' m.2)])
  | Unless p q =>
      P ⇐ look fuel d p; l ← read fuel q; Some (P.1, (λ m : move, (without m.1 (losers l), Unless m.2 q)) <$> P.2)
  | First F p => P ⇐ look fuel (seen F d) p; Some (P.1, m ⇚ P.2; when (meets m.1 (stopped F) = false) [m])
  | Moves p => P ⇐ look fuel d p; Some (false, P.2)
  | Ends p => P ⇐ look fuel d p; Some (P.1, [])
  | Sum D f => l ← listing D; look fuel d (choices (f <$> (l : list value)))
  | Name n => look fuel d (body n)
  | Range o bounds f => look fuel d (written_out o bounds f)
  | New p => look fuel d p
  | Scope p => look fuel d (scope p Eps)
  | Theta p => l ← read fuel p; u ← (if clash l then eliminated p else Some p); look fuel d u
  end end.

End Evaluator.
