(* Generated from axioms/tables by "go generate ./soundness". Do not edit. *)
From Aptc Require Export Functions.

Section Statements.
Context {M : Model} {B : Bodies}.

(* x & y == x || y + x | y *)
Definition law_P1_lockstep := ∀ (x : term) (y : term),
  theory = Lockstep →
  Merge x y == Choice (Par x y) (Parallel comm x y).

(* x || y == y || x *)
Definition law_P2 := ∀ (x : term) (y : term),
  Par x y == Par y x.

(* (x || y) || z == x || (y || z) if associative(x, y, z) *)
Definition law_P3 := ∀ (x : term) (y : term) (z : term),
  fn.associative x y z →
  Par (Par x y) z == Par x (Par y z).

(* e1 || e2 . y == (e1 || e2) . y if not race(e1, e2) *)
Definition law_P4 := ∀ (e1 : step) (e2 : step) (y : term),
  fn.not_race e1 e2 →
  Par e1 (Seq e2 y) == Seq (Par e1 e2) y.

(* e1 . x || e2 == (e1 || e2) . x if not race(e1, e2) *)
Definition law_P5 := ∀ (e1 : step) (x : term) (e2 : step),
  fn.not_race e1 e2 →
  Par (Seq e1 x) e2 == Seq (Par e1 e2) x.

(* e1 . x || e2 . y == (e1 || e2) . (x & y) if not race(e1, e2) *)
Definition law_P6 := ∀ (e1 : step) (x : term) (e2 : step) (y : term),
  fn.not_race e1 e2 →
  Par (Seq e1 x) (Seq e2 y) == Seq (Par e1 e2) (Merge x y).

(* (x + y) || z == x || z + y || z *)
Definition law_P7 := ∀ (x : term) (y : term) (z : term),
  Par (Choice x y) z == Choice (Par x z) (Par y z).

(* x || (y + z) == x || y + x || z *)
Definition law_P8 := ∀ (x : term) (y : term) (z : term),
  Par x (Choice y z) == Choice (Par x y) (Par x z).

(* delta || x == delta *)
Definition law_P9 := ∀ (x : term),
  Par Delta x == Delta.

(* x || delta == delta *)
Definition law_P10 := ∀ (x : term),
  Par x Delta == Delta.

(* e1 | e2 == gamma(e1, e2) *)
Definition law_C11 := ∀ (e1 : step) (e2 : step) (gamma1 : _),
  fn.gamma_is e1 e2 gamma1 →
  Parallel comm e1 e2 == gamma1.

(* e1 | e2 . y == gamma(e1, e2) . y *)
Definition law_C12 := ∀ (e1 : step) (e2 : step) (y : term) (gamma1 : _),
  fn.gamma_is e1 e2 gamma1 →
  Parallel comm e1 (Seq e2 y) == Seq gamma1 y.

(* e1 . x | e2 == gamma(e1, e2) . x *)
Definition law_C13 := ∀ (e1 : step) (x : term) (e2 : step) (gamma1 : _),
  fn.gamma_is e1 e2 gamma1 →
  Parallel comm (Seq e1 x) e2 == Seq gamma1 x.

(* e1 . x | e2 . y == gamma(e1, e2) . (x & y) *)
Definition law_C14 := ∀ (e1 : step) (x : term) (e2 : step) (y : term) (gamma1 : _),
  fn.gamma_is e1 e2 gamma1 →
  Parallel comm (Seq e1 x) (Seq e2 y) == Seq gamma1 (Merge x y).

(* (x + y) | z == x | z + y | z *)
Definition law_C15 := ∀ (x : term) (y : term) (z : term),
  Parallel comm (Choice x y) z == Choice (Parallel comm x z) (Parallel comm y z).

(* x | (y + z) == x | y + x | z *)
Definition law_C16 := ∀ (x : term) (y : term) (z : term),
  Parallel comm x (Choice y z) == Choice (Parallel comm x y) (Parallel comm x z).

(* delta | x == delta *)
Definition law_C17 := ∀ (x : term),
  Parallel comm Delta x == Delta.

(* x | delta == delta *)
Definition law_C18 := ∀ (x : term),
  Parallel comm x Delta == Delta.

(* x || y == x <|| y + y <|| x *)
Definition law_P4_10 := ∀ (x : term) (y : term),
  Par x y == Choice (Parallel left_par x y) (Parallel left_par y x).

(* e1 <|| e2 . y == (e1 <|| e2) . y if not race(e1, e2) *)
Definition law_P5_10 := ∀ (e1 : step) (e2 : step) (y : term),
  fn.not_race e1 e2 →
  Parallel left_par e1 (Seq e2 y) == Seq (Parallel left_par e1 e2) y.

(* e1 . x <|| e2 == (e1 <|| e2) . x if not race(e1, e2) *)
Definition law_P6_10 := ∀ (e1 : step) (x : term) (e2 : step),
  fn.not_race e1 e2 →
  Parallel left_par (Seq e1 x) e2 == Seq (Parallel left_par e1 e2) x.

(* e1 . x <|| e2 . y == (e1 <|| e2) . (x & y) if not race(e1, e2) *)
Definition law_P7_10 := ∀ (e1 : step) (x : term) (e2 : step) (y : term),
  fn.not_race e1 e2 →
  Parallel left_par (Seq e1 x) (Seq e2 y) == Seq (Parallel left_par e1 e2) (Merge x y).

(* (x + y) <|| z == x <|| z + y <|| z *)
Definition law_P8_10 := ∀ (x : term) (y : term) (z : term),
  Parallel left_par (Choice x y) z == Choice (Parallel left_par x z) (Parallel left_par y z).

(* delta <|| x == delta *)
Definition law_P9_10 := ∀ (x : term),
  Parallel left_par Delta x == Delta.

(* eps || x == x *)
Definition law_P9_22 := ∀ (x : term),
  Par Eps x == x.

(* x || eps == x *)
Definition law_P10_22 := ∀ (x : term),
  Par x Eps == x.

(* eps | x == delta *)
Definition law_C9_22 := ∀ (x : term),
  Parallel comm Eps x == Delta.

(* x | eps == delta *)
Definition law_C10_22 := ∀ (x : term),
  Parallel comm x Eps == Delta.

(* eps . x == x *)
Definition law_SC1 := ∀ (x : term),
  Seq Eps x == x.

(* x . eps == x *)
Definition law_SC2 := ∀ (x : term),
  Seq x Eps == x.

(* shadow(e) || e == e *)
Definition law_SC3 := ∀ (e : step) (shadow1 : _),
  fn.shadow_is e shadow1 →
  Par shadow1 e == e.

(* e || shadow(e) . y == e . y *)
Definition law_SC4 := ∀ (e : step) (y : term) (shadow1 : _),
  fn.shadow_is e shadow1 →
  Par e (Seq shadow1 y) == Seq e y.

(* shadow(e) || e . y == e . y *)
Definition law_SC5 := ∀ (e : step) (y : term) (shadow1 : _),
  fn.shadow_is e shadow1 →
  Par shadow1 (Seq e y) == Seq e y.

(* e . x || shadow(e) == e . x *)
Definition law_SC6 := ∀ (e : step) (x : term) (shadow1 : _),
  fn.shadow_is e shadow1 →
  Par (Seq e x) shadow1 == Seq e x.

(* shadow(e) . x || e == e . x *)
Definition law_SC7 := ∀ (e : step) (x : term) (shadow1 : _),
  fn.shadow_is e shadow1 →
  Par (Seq shadow1 x) e == Seq e x.

(* e . x || shadow(e) . y == e . (x & y) *)
Definition law_SC8 := ∀ (e : step) (x : term) (y : term) (shadow1 : _),
  fn.shadow_is e shadow1 →
  Par (Seq e x) (Seq shadow1 y) == Seq e (Merge x y).

(* shadow(e) . x || e . y == e . (x & y) *)
Definition law_SC9 := ∀ (e : step) (x : term) (y : term) (shadow1 : _),
  fn.shadow_is e shadow1 →
  Par (Seq shadow1 x) (Seq e y) == Seq e (Merge x y).

(* e1 || e2 == join(e1, e2) if not race(e1, e2) *)
Definition law_PS := ∀ (e1 : step) (e2 : step),
  fn.not_race e1 e2 →
  Par e1 e2 == fn.join e1 e2.

(* x & y == x ||_ y + x _|| y + x || y + x | y if not ends(x) and not ends(y) *)
Definition law_P1_async := ∀ (x : term) (y : term),
  theory = Async →
  fn.not_ends x →
  fn.not_ends y →
  Merge x y == Choice (Choice (Choice (Parallel left_merge x y) (Parallel right_merge x y)) (Par x y)) (Parallel comm x y).

(* x & y == x ||_ y + x _|| y + x | y if not ends(x & y) *)
Definition law_P1_interleaving := ∀ (x : term) (y : term),
  theory = Interleaving →
  fn.not_ends (Merge x y) →
  Merge x y == Choice (Choice (Parallel left_merge x y) (Parallel right_merge x y)) (Parallel comm x y).

(* x & y == x ||_ y + x _|| y + @moves(x) || @moves(y) + x | y + @ends(x) . @ends(y) *)
Definition law_PE_async := ∀ (x : term) (y : term),
  theory = Async →
  Merge x y == Choice (Choice (Choice (Choice (Parallel left_merge x y) (Parallel right_merge x y)) (Par (Moves x) (Moves y))) (Parallel comm x y)) (Seq (Ends x) (Ends y)).

(* x & y == x ||_ y + x _|| y + x | y + @ends(x) . @ends(y) *)
Definition law_PE_interleaving := ∀ (x : term) (y : term),
  theory = Interleaving →
  Merge x y == Choice (Choice (Choice (Parallel left_merge x y) (Parallel right_merge x y)) (Parallel comm x y)) (Seq (Ends x) (Ends y)).

(* x | y == y | x *)
Definition law_CM := ∀ (x : term) (y : term),
  Parallel comm x y == Parallel comm y x.

(* eps & x == x *)
Definition law_M1 := ∀ (x : term),
  Merge Eps x == x.

(* x & eps == x *)
Definition law_M2 := ∀ (x : term),
  Merge x Eps == x.

(* x & y == y & x *)
Definition law_M3 := ∀ (x : term) (y : term),
  Merge x y == Merge y x.

(* (x & y) & z == x & (y & z) if associative(x, y, z) *)
Definition law_M4 := ∀ (x : term) (y : term) (z : term),
  fn.associative x y z →
  Merge (Merge x y) z == Merge x (Merge y z).

(* x || y == x ||_ y + x _|| y if race(x, y) *)
Definition law_RC1_lockstep := ∀ (x : term) (y : term),
  theory = Lockstep →
  fn.race x y →
  Par x y == Choice (Parallel left_merge x y) (Parallel right_merge x y).

(* x || y == delta if race(x, y) *)
Definition law_RC1_async_interleaving := ∀ (x : term) (y : term),
  theory = Async ∨ theory = Interleaving →
  fn.race x y →
  Par x y == Delta.

(* e ||_ y == e . y *)
Definition law_LM1 := ∀ (e : step) (y : term),
  Parallel left_merge e y == Seq e y.

(* e . x ||_ y == e . (x & y) *)
Definition law_LM2 := ∀ (e : step) (x : term) (y : term),
  Parallel left_merge (Seq e x) y == Seq e (Merge x y).

(* (x + y) ||_ z == x ||_ z + y ||_ z *)
Definition law_LM3 := ∀ (x : term) (y : term) (z : term),
  Parallel left_merge (Choice x y) z == Choice (Parallel left_merge x z) (Parallel left_merge y z).

(* delta ||_ x == delta *)
Definition law_LM4 := ∀ (x : term),
  Parallel left_merge Delta x == Delta.

(* eps ||_ x == delta *)
Definition law_LM5 := ∀ (x : term),
  Parallel left_merge Eps x == Delta.

(* x _|| e == e . x *)
Definition law_RM1 := ∀ (x : term) (e : step),
  Parallel right_merge x e == Seq e x.

(* x _|| e . y == e . (x & y) *)
Definition law_RM2 := ∀ (x : term) (e : step) (y : term),
  Parallel right_merge x (Seq e y) == Seq e (Merge x y).

(* x _|| (y + z) == x _|| y + x _|| z *)
Definition law_RM3 := ∀ (x : term) (y : term) (z : term),
  Parallel right_merge x (Choice y z) == Choice (Parallel right_merge x y) (Parallel right_merge x z).

(* x _|| delta == delta *)
Definition law_RM4 := ∀ (x : term),
  Parallel right_merge x Delta == Delta.

(* x _|| eps == delta *)
Definition law_RM5 := ∀ (x : term),
  Parallel right_merge x Eps == Delta.

(* x _|| y == y ||_ x *)
Definition law_RM6 := ∀ (x : term) (y : term),
  Parallel right_merge x y == Parallel left_merge y x.

(* x <|| y == x || y if leads(x, y) *)
Definition law_LP1 := ∀ (x : term) (y : term),
  fn.leads x y →
  Parallel left_par x y == Par x y.

(* x <|| y == delta if not leads(x, y) *)
Definition law_LP2 := ∀ (x : term) (y : term),
  fn.not_leads x y →
  Parallel left_par x y == Delta.

(* x <|| (y + z) == x <|| y + x <|| z *)
Definition law_LP3 := ∀ (x : term) (y : term) (z : term),
  Parallel left_par x (Choice y z) == Choice (Parallel left_par x y) (Parallel left_par x z).

(* x <|| delta == delta *)
Definition law_LP4 := ∀ (x : term),
  Parallel left_par x Delta == Delta.

(* eps <|| x == x *)
Definition law_LP5 := ∀ (x : term),
  Parallel left_par Eps x == x.

(* x <|| eps == x *)
Definition law_LP6 := ∀ (x : term),
  Parallel left_par x Eps == x.

(* @moves(x) == x if not ends(x) *)
Definition law_MV1 := ∀ (x : term),
  fn.not_ends x →
  Moves x == x.

(* @moves(x + y) == @moves(x) + @moves(y) *)
Definition law_MV2 := ∀ (x : term) (y : term),
  Moves (Choice x y) == Choice (Moves x) (Moves y).

(* @moves(eps) == delta *)
Definition law_MV3 :=
  Moves Eps == Delta.

(* @moves({phi}) == delta *)
Definition law_MV4 := ∀ (phi : test),
  Moves phi == Delta.

(* @ends(x) == delta if not ends(x) *)
Definition law_EN1 := ∀ (x : term),
  fn.not_ends x →
  Ends x == Delta.

(* @ends(x + y) == @ends(x) + @ends(y) *)
Definition law_EN2 := ∀ (x : term) (y : term),
  Ends (Choice x y) == Choice (Ends x) (Ends y).

(* @ends(eps) == eps *)
Definition law_EN3 :=
  Ends Eps == Eps.

(* @ends({phi}) == {phi} *)
Definition law_EN4 := ∀ (phi : test),
  Ends phi == phi.

End Statements.
