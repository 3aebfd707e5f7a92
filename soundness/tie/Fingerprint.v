(** A number for all that a term of the example can do in its first few steps. tie_test.go computes
    the same number from the transition system that sos/ gives. *)
From Coq Require Export Uint63.
From Aptc Require Export tie.Evaluator tie.Example.

Definition stir (x : int) : int :=
  let x := ((x + 1) * 2685821657736338717)%uint63 in ((x lxor (x >> 29)) * 2685821657736338717)%uint63.

Definition total (l : list int) : int := foldr (λ x sum, stir x + sum)%uint63 0%uint63 l.

Definition distinct (l : list int) : list int := foldr (λ x l, if existsb (Uint63.eqb x) l then l else x :: l) [] l.

Section Fingerprint.
Context (t : Theory) (wild : bool).
Local Instance M : Model := ex.model t wild.

Definition label (a : step) : int :=
  let numbers from A := (λ e, of_Z (Z.of_nat (from + ex.number e))) <$> elements A in
  total (numbers 0 (events a) ++ numbers 100 (shadows a)).

(** The variable has these values before the first step, the second, and so on. *)
Fixpoint fingerprint (values : list bool) (p : term) : option int :=
  match values with
  | [] => Some 0%uint63
  | d :: later =>
      P ← @look M ex.bodies 30 d p;
      l ← mapM (λ m : step * term, next ← fingerprint later m.2; Some (stir (label m.1) + next)%uint63) P.2;
      Some (stir (total (distinct l) + if P.1 : bool then 1 else 0)%uint63)
  end.
End Fingerprint.
