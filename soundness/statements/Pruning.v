(* Generated from axioms/tables by "go generate ./soundness". Do not edit. *)
From Aptc Require Export Functions.

Section Statements.
Context {M : Model} {B : Bodies}.

(* block(H, x) == block(H, @first(stopping(H), x)) *)
Definition law_F1 := ∀ (H : event_set) (x : term),
  Under (block H) x == Under (block H) (First (fn.stopping H) x).

(* run(S, x) == run(S, @first(waiting(S, x), x)) *)
Definition law_F2 := ∀ (S : state) (x : term) (waiting1 : _),
  fn.waiting_is S x waiting1 →
  Run S x == Run S (First waiting1 x).

(* @first(F, delta) == delta *)
Definition law_F3 := ∀ (F : sieve),
  First F Delta == Delta.

(* @first(F, eps) == eps *)
Definition law_F4 := ∀ (F : sieve),
  First F Eps == Eps.

(* @first(F, x + y) == @first(F, x) + @first(F, y) *)
Definition law_F5 := ∀ (F : sieve) (x : term) (y : term),
  First F (Choice x y) == Choice (First F x) (First F y).

(* @first(F, e) == e if not stops(F, e) *)
Definition law_F6 := ∀ (F : sieve) (e : step),
  fn.not_stops F e →
  First F e == e.

(* @first(F, e) == delta if stops(F, e) *)
Definition law_F7 := ∀ (F : sieve) (e : step),
  fn.stops F e →
  First F e == Delta.

(* @first(F, e . x) == e . x if not stops(F, e) *)
Definition law_F8 := ∀ (F : sieve) (e : step) (x : term),
  fn.not_stops F e →
  First F (Seq e x) == Seq e x.

(* @first(F, e . x) == delta if stops(F, e) *)
Definition law_F9 := ∀ (F : sieve) (e : step) (x : term),
  fn.stops F e →
  First F (Seq e x) == Delta.

(* @first(F, {phi}) == tested(F, {phi}) *)
Definition law_F10 := ∀ (F : sieve) (phi : test),
  First F phi == fn.tested F phi.

(* @first(F, {phi} . x) == tested(F, {phi}) . @first(F, x) *)
Definition law_F11 := ∀ (F : sieve) (phi : test) (x : term),
  First F (Seq phi x) == Seq (fn.tested F phi) (First F x).

(* @first(F, x) == x if idle(F, x) *)
Definition law_F12 := ∀ (F : sieve) (x : term),
  fn.idle F x →
  First F x == x.

(* @first(F, x) == @first(narrow(F, x), x) *)
Definition law_F13 := ∀ (F : sieve) (x : term) (narrow1 : _),
  fn.narrow_is F x narrow1 →
  First F x == First narrow1 x.

(* @first(F, x . y) == @first(F, x) . y if not ends(x) *)
Definition law_F14 := ∀ (F : sieve) (x : term) (y : term),
  fn.not_ends x →
  First F (Seq x y) == Seq (First F x) y.

(* @first(F, x . y) == @moves(@first(F, x)) . y + @ends(@first(F, x)) . @first(F, y) *)
Definition law_F15 := ∀ (F : sieve) (x : term) (y : term),
  First F (Seq x y) == Choice (Seq (Moves (First F x)) y) (Seq (Ends (First F x)) (First F y)).

(* @first(F, x || y) == @first(F, x) || @first(F, y) if timely(F) *)
Definition law_F16 := ∀ (F : sieve) (x : term) (y : term),
  fn.timely F →
  First F (Par x y) == Par (First F x) (First F y).

(* @first(F, x ||_ y) == @first(F, x) ||_ y *)
Definition law_F17 := ∀ (F : sieve) (x : term) (y : term),
  First F (Parallel left_merge x y) == Parallel left_merge (First F x) y.

(* @first(F, x _|| y) == x _|| @first(F, y) *)
Definition law_F18 := ∀ (F : sieve) (x : term) (y : term),
  First F (Parallel right_merge x y) == Parallel right_merge x (First F y).

(* @first(F, block(H, x)) == block(H, @first(also(F, stopping(H)), x)) *)
Definition law_F19 := ∀ (F : sieve) (H : event_set) (x : term),
  First F (Under (block H) x) == Under (block H) (First (fn.also F (fn.stopping H)) x).

(* @first(F, hide(I, x)) == hide(I, @first(except(F, I), x)) *)
Definition law_F20 := ∀ (F : sieve) (I : event_set) (x : term),
  First F (Under (hide I) x) == Under (hide I) (First (fn.except F I) x).

(* @first(F, run(S, x)) == run(S, @first(also(waiting(S, x), F), x)) *)
Definition law_F21 := ∀ (F : sieve) (S : state) (x : term) (waiting1 : _),
  fn.waiting_is S x waiting1 →
  First F (Run S x) == Run S (First (fn.also waiting1 F) x).

(* @first(F, x & y) == @first(F, @first(unpaired(F, y), x) || @first(unpaired(F, x), y) + @first(unpaired(F, y), x) | @first(unpaired(F, x), y)) *)
Definition law_F22_lockstep := ∀ (F : sieve) (x : term) (y : term) (unpaired1 : _) (unpaired2 : _),
  theory = Lockstep →
  fn.unpaired_is F y unpaired1 →
  fn.unpaired_is F x unpaired2 →
  First F (Merge x y) == First F (Choice (Par (First unpaired1 x) (First unpaired2 y)) (Parallel comm (First unpaired1 x) (First unpaired2 y))).

(* @first(F, x & y) == @first(F, @first(unpaired(F, y), x) ||_ y + x _|| @first(unpaired(F, x), y) + @moves(@first(unpaired(F, y), x)) || @moves(@first(unpaired(F, x), y)) + @first(unpaired(F, y), x) | @first(unpaired(F, x), y) + @ends(@first(unpaired(F, y), x)) . @ends(@first(unpaired(F, x), y))) *)
Definition law_F22_async := ∀ (F : sieve) (x : term) (y : term) (unpaired1 : _) (unpaired2 : _),
  theory = Async →
  fn.unpaired_is F y unpaired1 →
  fn.unpaired_is F x unpaired2 →
  First F (Merge x y) == First F (Choice (Choice (Choice (Choice (Parallel left_merge (First unpaired1 x) y) (Parallel right_merge x (First unpaired2 y))) (Par (Moves (First unpaired1 x)) (Moves (First unpaired2 y)))) (Parallel comm (First unpaired1 x) (First unpaired2 y))) (Seq (Ends (First unpaired1 x)) (Ends (First unpaired2 y)))).

(* @first(F, x & y) == @first(F, @first(unpaired(F, y), x) ||_ y + x _|| @first(unpaired(F, x), y) + @first(unpaired(F, y), x) | @first(unpaired(F, x), y) + @ends(@first(unpaired(F, y), x)) . @ends(@first(unpaired(F, x), y))) *)
Definition law_F22_interleaving := ∀ (F : sieve) (x : term) (y : term) (unpaired1 : _) (unpaired2 : _),
  theory = Interleaving →
  fn.unpaired_is F y unpaired1 →
  fn.unpaired_is F x unpaired2 →
  First F (Merge x y) == First F (Choice (Choice (Choice (Parallel left_merge (First unpaired1 x) y) (Parallel right_merge x (First unpaired2 y))) (Parallel comm (First unpaired1 x) (First unpaired2 y))) (Seq (Ends (First unpaired1 x)) (Ends (First unpaired2 y)))).

End Statements.
