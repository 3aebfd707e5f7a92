(* Generated from axioms/tables by "go generate ./soundness". Do not edit. *)
From Aptc Require Export Functions.

Definition met_D1 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (H : event_set) (e : step),
  theory = chosen ∧ (fn.passes e H).

Definition met_D2 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (H : event_set) (e : step),
  theory = chosen ∧ (fn.not_passes e H).

Definition met_D6 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (H : event_set) (e1 : step) (e2 : step),
  theory = chosen ∧ (fn.real e1) ∧ (fn.real e2) ∧ (fn.not_race e1 e2).

Definition met_B3 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term),
  theory = chosen ∧ (fn.not_ends x).

Definition met_TI1 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (I : event_set) (e : step),
  theory = chosen ∧ (fn.not_meets e I).

Definition met_TI2 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (I : event_set) (e : step),
  theory = chosen ∧ (fn.meets e I).

Definition met_TI6 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (I : event_set) (e1 : step) (e2 : step),
  theory = chosen ∧ (fn.real e1) ∧ (fn.real e2) ∧ (fn.not_race e1 e2).

Definition met_AL1 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (H : event_set) (x : term) (y : term) (K : event_set),
  theory = chosen ∧ (fn.subset K H) ∧ (fn.private K x y).

Definition met_AL2 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (I : event_set) (x : term) (y : term) (K : event_set),
  theory = chosen ∧ (fn.subset K I) ∧ (fn.private K x y).

Definition met_AL3 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (I : event_set) (H : event_set) (x : term) (y : term) (K : event_set),
  theory = chosen ∧ (fn.subset K I) ∧ (fn.disjoint K H) ∧ (fn.private K x y).

Definition met_AL4 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (H : event_set) (I : event_set) (x : term),
  theory = chosen ∧ (fn.disjoint H I).

Definition met_PC4 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term),
  theory = chosen ∧ (fn.not_creates x).

Definition met_PC6 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term),
  theory = chosen ∧ (fn.not_creates x).

Definition met_PC9 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term) (created1 : _),
  theory = chosen ∧ (fn.created_is x created1).

Definition met_PC10 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (created1 : _),
  theory = chosen ∧ (fn.created_is x created1).

Definition met_B4 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term),
  theory = chosen ∧ (fn.solid x).

Definition met_B5 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term) (z : term),
  theory = chosen ∧ (fn.solid x).

Definition met_HS := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term),
  theory = chosen ∧ (fn.mute x).

Definition met_LM6 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term) (z : term),
  theory = chosen ∧ (fn.associative x y z).

Definition met_LM7 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term) (z : term),
  theory = chosen ∧ (fn.associative x y z).

Definition met_LM8_async_interleaving := ∀ chosen, chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term),
  theory = chosen ∧ (theory = Async ∨ theory = Interleaving).

Definition met_EV1 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term),
  theory = chosen ∧ (fn.event x).

Definition met_EV2 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term) (z : term),
  theory = chosen ∧ (fn.event x).

Definition met_EV3 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term) (z : term),
  theory = chosen ∧ (fn.event x) ∧ (fn.event z).

Definition met_EV4 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term) (z : term) (y1 : term),
  theory = chosen ∧ (fn.event x) ∧ (fn.event z).

Definition met_CO7 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (C : grouping) (x : term),
  theory = chosen ∧ (fn.unchained C).

Definition met_F28 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (F : sieve) (C : grouping) (x : term) (uncommunicated1 : _),
  theory = chosen ∧ (fn.uncommunicated_is F C uncommunicated1).

Definition met_CE19 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (e : step),
  theory = chosen ∧ (fn.single e) ∧ (fn.legible e).

Definition met_CE20 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) ,
  theory = chosen ∧ (fn.legible Delta).

Definition met_CE21 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term),
  theory = chosen ∧ (fn.conflicted (Choice x y)) ∧ (fn.legible (Choice x y)) ∧ (fn.legible y) ∧ (fn.legible x).

Definition met_CE22 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term),
  theory = chosen ∧ (fn.legible (Seq x y)) ∧ (fn.legible x) ∧ (fn.legible y).

Definition met_CE23 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term),
  theory = chosen ∧ (fn.conflicted (Par x y)) ∧ (fn.legible (Par x y)) ∧ (fn.legible y) ∧ (fn.legible x).

Definition met_CE24 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term),
  theory = chosen ∧ (fn.conflicted (Parallel comm x y)) ∧ (fn.legible (Parallel comm x y)) ∧ (fn.legible y) ∧ (fn.legible x).

Definition met_U25 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (e1 : step) (e2 : step),
  theory = chosen ∧ (fn.conflict e1 e2) ∧ (fn.legible e2).

Definition met_U26 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (e1 : step) (e3 : step) (opposed1 : _),
  theory = chosen ∧ (fn.opposed_is e3 opposed1) ∧ (fn.not_meets e1 opposed1) ∧ (fn.legible e3).

Definition met_U27 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (e3 : step) (e1 : step) (opposed1 : _),
  theory = chosen ∧ (fn.opposed_is e1 opposed1) ∧ (fn.meets e3 opposed1) ∧ (fn.legible e1).

Definition met_U28 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (e : step),
  theory = chosen ∧ (fn.legible Delta).

Definition met_U29 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (e : step),
  theory = chosen ∧ (fn.legible e).

Definition met_U30 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term) (z : term),
  theory = chosen ∧ (fn.legible z).

Definition met_U31 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term) (z : term),
  theory = chosen ∧ (fn.legible z).

Definition met_U32 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (e1 : step) (e2 : step) (z : term),
  theory = chosen ∧ (fn.real e1) ∧ (fn.real e2) ∧ (fn.not_race e1 e2) ∧ (fn.legible z).

Definition met_U34 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term) (z : term),
  theory = chosen ∧ (fn.legible (Choice y z)) ∧ (fn.legible z) ∧ (fn.legible y).

Definition met_U35 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term) (z : term),
  theory = chosen ∧ (fn.legible (Seq y z)) ∧ (fn.legible z) ∧ (fn.legible y).

Definition met_U36 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term) (z : term),
  theory = chosen ∧ (fn.legible (Par y z)) ∧ (fn.legible z) ∧ (fn.legible y).

Definition met_U37 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term) (z : term),
  theory = chosen ∧ (fn.legible (Parallel comm y z)) ∧ (fn.legible z) ∧ (fn.legible y).

Definition met_CE22_10 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term),
  theory = chosen ∧ (fn.conflicted (Parallel left_par x y)) ∧ (fn.legible (Parallel left_par x y)) ∧ (fn.legible y) ∧ (fn.legible x).

Definition met_U35_10 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term) (z : term),
  theory = chosen ∧ (fn.legible (Parallel left_par y z)) ∧ (fn.legible z) ∧ (fn.legible y).

Definition met_CE3 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) ,
  theory = chosen ∧ (fn.legible Eps).

Definition met_U6 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (e : step),
  theory = chosen ∧ (fn.legible Eps).

Definition met_U7 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (e : step),
  theory = chosen ∧ (fn.legible e).

Definition met_CE0 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term),
  theory = chosen ∧ (fn.not_conflicted x) ∧ (fn.legible x).

Definition met_CEM := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term),
  theory = chosen ∧ (fn.conflicted (Merge x y)) ∧ (fn.legible (Merge x y)) ∧ (fn.legible y) ∧ (fn.legible x).

Definition met_CEN := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (body1 : _),
  theory = chosen ∧ (fn.legible x) ∧ (fn.body_is x body1) ∧ (fn.legible body1).

Definition met_U0 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term) (opposed1 : _),
  theory = chosen ∧ (fn.legible y) ∧ (fn.opposed_is y opposed1).

Definition met_CF1_async_interleaving := ∀ chosen, chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (t : value) (hastened1 : _),
  theory = chosen ∧ (theory = Async ∨ theory = Interleaving) ∧ (fn.hastened_is x t hastened1).

Definition met_RN8 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (S : state) (x : term) (settled1 : _),
  theory = chosen ∧ (fn.settled_is S x settled1).

Definition met_MA6 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (N : Z * Z) (iN : Z) (x : Z → term) (t : Z → Z) (divided1 : Z → _),
  theory = chosen ∧ ((∀ iN, fn.divided_is N iN (λ iN, t iN) (λ iN, x iN) (divided1 iN))).

Definition met_MA9_interleaving := ∀ chosen, chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (N : Z * Z) (iN : Z) (x : Z → term) (singly1 : Z → _),
  theory = chosen ∧ (theory = Interleaving) ∧ ((∀ iN, fn.singly_is N iN (λ iN, x iN) (singly1 iN))).

Definition met_F26 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (N : Z * Z) (iN : Z) (F : Z → sieve) (x : Z → term),
  theory = chosen ∧ (fn.halts_throughout (λ iN, F iN) (λ iN, x iN)).

Definition met_F27 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (N : Z * Z) (iN : Z) (F : Z → sieve) (x : Z → term),
  theory = chosen ∧ (fn.halts_throughout (λ iN, F iN) (λ iN, x iN)).

Definition met_G8 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (phi : test),
  theory = chosen ∧ (fn.always phi).

Definition met_G9 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (phi : test) (psi : test),
  theory = chosen ∧ (fn.never (fn.and phi psi)).

Definition met_G23 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (phi : test),
  theory = chosen ∧ (fn.legible phi).

Definition met_G25 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (phi : test) (psi : test),
  theory = chosen ∧ (fn.never (fn.and phi psi)).

Definition met_GB1 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (phi : test),
  theory = chosen ∧ (fn.never phi).

Definition met_GB2 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (phi : test) (plain1 : _),
  theory = chosen ∧ (fn.plain_is phi plain1).

Definition met_GB3 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (phi : test) (psi : test) (plain1 : _),
  theory = chosen ∧ (fn.plain_is (fn.and phi psi) plain1).

Definition met_GB4 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (phi : test) (psi : test) (x : term) (plain1 : _),
  theory = chosen ∧ (fn.plain_is (fn.and phi psi) plain1).

Definition met_GB5 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (phi : test) (psi : test) (plain1 : _),
  theory = chosen ∧ (fn.plain_is (fn.or phi psi) plain1).

Definition met_GB6 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (phi : test) (x : term) (psi : test) (plain1 : _),
  theory = chosen ∧ (fn.plain_is (fn.or phi psi) plain1).

Definition met_P1_lockstep := ∀ chosen, chosen = Lockstep →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term),
  theory = chosen ∧ (theory = Lockstep).

Definition met_P3 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term) (z : term),
  theory = chosen ∧ (fn.associative x y z).

Definition met_P4 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (e1 : step) (e2 : step) (y : term),
  theory = chosen ∧ (fn.not_race e1 e2).

Definition met_P5 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (e1 : step) (x : term) (e2 : step),
  theory = chosen ∧ (fn.not_race e1 e2).

Definition met_P6 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (e1 : step) (x : term) (e2 : step) (y : term),
  theory = chosen ∧ (fn.not_race e1 e2).

Definition met_C11 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (e1 : step) (e2 : step) (gamma1 : _),
  theory = chosen ∧ (fn.gamma_is e1 e2 gamma1).

Definition met_C12 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (e1 : step) (e2 : step) (y : term) (gamma1 : _),
  theory = chosen ∧ (fn.gamma_is e1 e2 gamma1).

Definition met_C13 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (e1 : step) (x : term) (e2 : step) (gamma1 : _),
  theory = chosen ∧ (fn.gamma_is e1 e2 gamma1).

Definition met_C14 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (e1 : step) (x : term) (e2 : step) (y : term) (gamma1 : _),
  theory = chosen ∧ (fn.gamma_is e1 e2 gamma1).

Definition met_P5_10 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (e1 : step) (e2 : step) (y : term),
  theory = chosen ∧ (fn.not_race e1 e2).

Definition met_P6_10 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (e1 : step) (x : term) (e2 : step),
  theory = chosen ∧ (fn.not_race e1 e2).

Definition met_P7_10 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (e1 : step) (x : term) (e2 : step) (y : term),
  theory = chosen ∧ (fn.not_race e1 e2).

Definition met_SC3 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (e : step) (shadow1 : _),
  theory = chosen ∧ (fn.shadow_is e shadow1).

Definition met_SC4 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (e : step) (y : term) (shadow1 : _),
  theory = chosen ∧ (fn.shadow_is e shadow1).

Definition met_SC5 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (e : step) (y : term) (shadow1 : _),
  theory = chosen ∧ (fn.shadow_is e shadow1).

Definition met_SC6 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (e : step) (x : term) (shadow1 : _),
  theory = chosen ∧ (fn.shadow_is e shadow1).

Definition met_SC7 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (e : step) (x : term) (shadow1 : _),
  theory = chosen ∧ (fn.shadow_is e shadow1).

Definition met_SC8 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (e : step) (x : term) (y : term) (shadow1 : _),
  theory = chosen ∧ (fn.shadow_is e shadow1).

Definition met_SC9 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (e : step) (x : term) (y : term) (shadow1 : _),
  theory = chosen ∧ (fn.shadow_is e shadow1).

Definition met_PS := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (e1 : step) (e2 : step),
  theory = chosen ∧ (fn.not_race e1 e2).

Definition met_P1_async := ∀ chosen, chosen = Async →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term),
  theory = chosen ∧ (theory = Async) ∧ (fn.not_ends x) ∧ (fn.not_ends y).

Definition met_P1_interleaving := ∀ chosen, chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term),
  theory = chosen ∧ (theory = Interleaving) ∧ (fn.not_ends (Merge x y)).

Definition met_PE_async := ∀ chosen, chosen = Async →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term),
  theory = chosen ∧ (theory = Async).

Definition met_PE_interleaving := ∀ chosen, chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term),
  theory = chosen ∧ (theory = Interleaving).

Definition met_M4 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term) (z : term),
  theory = chosen ∧ (fn.associative x y z).

Definition met_RC1_lockstep := ∀ chosen, chosen = Lockstep →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term),
  theory = chosen ∧ (theory = Lockstep) ∧ (fn.race x y).

Definition met_RC1_async_interleaving := ∀ chosen, chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term),
  theory = chosen ∧ (theory = Async ∨ theory = Interleaving) ∧ (fn.race x y).

Definition met_LP1 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term),
  theory = chosen ∧ (fn.leads x y).

Definition met_LP2 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term) (y : term),
  theory = chosen ∧ (fn.not_leads x y).

Definition met_MV1 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term),
  theory = chosen ∧ (fn.not_ends x).

Definition met_EN1 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (x : term),
  theory = chosen ∧ (fn.not_ends x).

Definition met_F2 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (S : state) (x : term) (waiting1 : _),
  theory = chosen ∧ (fn.waiting_is S x waiting1).

Definition met_F6 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (F : sieve) (e : step),
  theory = chosen ∧ (fn.not_stops F e).

Definition met_F7 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (F : sieve) (e : step),
  theory = chosen ∧ (fn.stops F e).

Definition met_F8 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (F : sieve) (e : step) (x : term),
  theory = chosen ∧ (fn.not_stops F e).

Definition met_F9 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (F : sieve) (e : step) (x : term),
  theory = chosen ∧ (fn.stops F e).

Definition met_F12 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (F : sieve) (x : term),
  theory = chosen ∧ (fn.idle F x).

Definition met_F13 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (F : sieve) (x : term) (narrow1 : _),
  theory = chosen ∧ (fn.narrow_is F x narrow1).

Definition met_F14 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (F : sieve) (x : term) (y : term),
  theory = chosen ∧ (fn.not_ends x).

Definition met_F16 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (F : sieve) (x : term) (y : term),
  theory = chosen ∧ (fn.timely F).

Definition met_F21 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (F : sieve) (S : state) (x : term) (waiting1 : _),
  theory = chosen ∧ (fn.waiting_is S x waiting1).

Definition met_F22_lockstep := ∀ chosen, chosen = Lockstep →
  ∃ (M : Model) (B : Bodies) (F : sieve) (x : term) (y : term) (unpaired1 : _) (unpaired2 : _),
  theory = chosen ∧ (theory = Lockstep) ∧ (fn.unpaired_is F y unpaired1) ∧ (fn.unpaired_is F x unpaired2).

Definition met_F22_async := ∀ chosen, chosen = Async →
  ∃ (M : Model) (B : Bodies) (F : sieve) (x : term) (y : term) (unpaired1 : _) (unpaired2 : _),
  theory = chosen ∧ (theory = Async) ∧ (fn.unpaired_is F y unpaired1) ∧ (fn.unpaired_is F x unpaired2).

Definition met_F22_interleaving := ∀ chosen, chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (F : sieve) (x : term) (y : term) (unpaired1 : _) (unpaired2 : _),
  theory = chosen ∧ (theory = Interleaving) ∧ (fn.unpaired_is F y unpaired1) ∧ (fn.unpaired_is F x unpaired2).

Definition met_AW8 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (A : bag → bool) (x : term) (barred1 : _),
  theory = chosen ∧ (fn.barred_is A barred1).

Definition met_AW9_interleaving := ∀ chosen, chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (A : bag → bool) (x : term) (barred1 : _),
  theory = chosen ∧ (theory = Interleaving) ∧ (fn.singular A x) ∧ (fn.barred_is A barred1).

Definition met_F23 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (A : bag → bool) (x : term) (barred1 : _),
  theory = chosen ∧ (fn.barred_is A barred1).

Definition met_F24 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (F : sieve) (A : bag → bool) (x : term) (barred1 : _),
  theory = chosen ∧ (fn.barred_is A barred1).

Definition met_SUM1 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (Di : sort) (i : value) (x : value → term) (inhabited1 : value → _),
  theory = chosen ∧ ((∀ i, fn.not_free Di i (λ i, x i))) ∧ ((∀ i, fn.inhabited_is Di i (inhabited1 i))).

Definition met_SUM4 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (Di : sort) (i : value) (Dj : sort) (j : value) (x : value → value → term) (rebound1 : value → value → _),
  theory = chosen ∧ ((∀ i j, fn.rebound_is Di i Dj j (λ i j, x i j) (rebound1 i j))).

Definition met_SUM5 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (Di : sort) (i : value) (phi : value → test) (x : value → term) (t : value → value),
  theory = chosen ∧ ((∀ i, fn.fixes Di i (λ i, t i) (λ i, phi i))).

Definition met_SUM6 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (Di : sort) (i : value) (x : value → term) (instances1 : value → _),
  theory = chosen ∧ ((∀ i, fn.instances_is Di i (λ i, x i) (instances1 i))).

Definition met_SUM8 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (Di : sort) (i : value) (x : value → term),
  theory = chosen ∧ ((∀ i, fn.not_free Di i (λ i, x i))).

Definition met_SD1 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (Di : sort) (i : value) (x : value → term) (y : value → term),
  theory = chosen ∧ ((∀ i, fn.not_free Di i (λ i, y i))).

Definition met_SD2 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (Di : sort) (i : value) (phi : value → test) (x : value → term),
  theory = chosen ∧ ((∀ i, fn.not_free Di i (λ i, phi i))).

Definition met_SD3 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (Di : sort) (i : value) (x : value → term) (y : value → term),
  theory = chosen ∧ ((∀ i, fn.not_free Di i (λ i, y i))).

Definition met_SD4 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (Di : sort) (i : value) (x : value → term) (y : value → term),
  theory = chosen ∧ ((∀ i, fn.not_free Di i (λ i, x i))).

Definition met_SD5 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (Di : sort) (i : value) (x : value → term) (y : value → term),
  theory = chosen ∧ ((∀ i, fn.not_free Di i (λ i, y i))).

Definition met_SD6 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (Di : sort) (i : value) (x : value → term) (y : value → term),
  theory = chosen ∧ ((∀ i, fn.not_free Di i (λ i, x i))).

Definition met_SD7 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (Di : sort) (i : value) (x : value → term) (y : value → term),
  theory = chosen ∧ ((∀ i, fn.not_free Di i (λ i, y i))).

Definition met_SD8 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (Di : sort) (i : value) (x : value → term) (y : value → term),
  theory = chosen ∧ ((∀ i, fn.not_free Di i (λ i, x i))).

Definition met_SD9 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (Di : sort) (i : value) (x : value → term) (y : value → term),
  theory = chosen ∧ ((∀ i, fn.not_free Di i (λ i, y i))).

Definition met_SD10 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (Di : sort) (i : value) (x : value → term) (y : value → term),
  theory = chosen ∧ ((∀ i, fn.not_free Di i (λ i, x i))).

Definition met_SD11 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (Di : sort) (i : value) (H : value → event_set) (x : value → term),
  theory = chosen ∧ ((∀ i, fn.not_free Di i (λ i, Under (block (H i)) Eps))).

Definition met_SD12 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (Di : sort) (i : value) (I : value → event_set) (x : value → term),
  theory = chosen ∧ ((∀ i, fn.not_free Di i (λ i, Under (hide (I i)) Eps))).

Definition met_SD13 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (Di : sort) (i : value) (S : value → state) (x : value → term),
  theory = chosen ∧ ((∀ i, fn.not_free Di i (λ i, Run (S i) Eps))).

Definition met_SD14 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (Di : sort) (i : value) (F : value → sieve) (x : value → term),
  theory = chosen ∧ ((∀ i, fn.not_free Di i (λ i, First (F i) Eps))).

Definition met_MA3 := ∀ chosen, chosen = Lockstep ∨ chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (N : Z * Z) (iN : Z) (x : Z → term) (counted1 : Z → _),
  theory = chosen ∧ ((∀ iN, fn.counted_is N iN (λ iN, x iN) (counted1 iN))).

Definition met_MA4_interleaving := ∀ chosen, chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (N : Z * Z) (iN : Z) (x : Z → term),
  theory = chosen ∧ (theory = Interleaving) ∧ ((∀ iN, fn.solitary N iN (λ iN, x iN))).

Definition met_MA5_async_interleaving := ∀ chosen, chosen = Async ∨ chosen = Interleaving →
  ∃ (M : Model) (B : Bodies) (S : state) (x : term) (y : term),
  theory = chosen ∧ (theory = Async ∨ theory = Interleaving) ∧ (fn.spare S x y).

Definition applicable :=
  met_D1 ∧
  met_D2 ∧
  met_D6 ∧
  met_B3 ∧
  met_TI1 ∧
  met_TI2 ∧
  met_TI6 ∧
  met_AL1 ∧
  met_AL2 ∧
  met_AL3 ∧
  met_AL4 ∧
  met_PC4 ∧
  met_PC6 ∧
  met_PC9 ∧
  met_PC10 ∧
  met_B4 ∧
  met_B5 ∧
  met_HS ∧
  met_LM6 ∧
  met_LM7 ∧
  met_LM8_async_interleaving ∧
  met_EV1 ∧
  met_EV2 ∧
  met_EV3 ∧
  met_EV4 ∧
  met_CO7 ∧
  met_F28 ∧
  met_CE19 ∧
  met_CE20 ∧
  met_CE21 ∧
  met_CE22 ∧
  met_CE23 ∧
  met_CE24 ∧
  met_U25 ∧
  met_U26 ∧
  met_U27 ∧
  met_U28 ∧
  met_U29 ∧
  met_U30 ∧
  met_U31 ∧
  met_U32 ∧
  met_U34 ∧
  met_U35 ∧
  met_U36 ∧
  met_U37 ∧
  met_CE22_10 ∧
  met_U35_10 ∧
  met_CE3 ∧
  met_U6 ∧
  met_U7 ∧
  met_CE0 ∧
  met_CEM ∧
  met_CEN ∧
  met_U0 ∧
  met_CF1_async_interleaving ∧
  met_RN8 ∧
  met_MA6 ∧
  met_MA9_interleaving ∧
  met_F26 ∧
  met_F27 ∧
  met_G8 ∧
  met_G9 ∧
  met_G23 ∧
  met_G25 ∧
  met_GB1 ∧
  met_GB2 ∧
  met_GB3 ∧
  met_GB4 ∧
  met_GB5 ∧
  met_GB6 ∧
  met_P1_lockstep ∧
  met_P3 ∧
  met_P4 ∧
  met_P5 ∧
  met_P6 ∧
  met_C11 ∧
  met_C12 ∧
  met_C13 ∧
  met_C14 ∧
  met_P5_10 ∧
  met_P6_10 ∧
  met_P7_10 ∧
  met_SC3 ∧
  met_SC4 ∧
  met_SC5 ∧
  met_SC6 ∧
  met_SC7 ∧
  met_SC8 ∧
  met_SC9 ∧
  met_PS ∧
  met_P1_async ∧
  met_P1_interleaving ∧
  met_PE_async ∧
  met_PE_interleaving ∧
  met_M4 ∧
  met_RC1_lockstep ∧
  met_RC1_async_interleaving ∧
  met_LP1 ∧
  met_LP2 ∧
  met_MV1 ∧
  met_EN1 ∧
  met_F2 ∧
  met_F6 ∧
  met_F7 ∧
  met_F8 ∧
  met_F9 ∧
  met_F12 ∧
  met_F13 ∧
  met_F14 ∧
  met_F16 ∧
  met_F21 ∧
  met_F22_lockstep ∧
  met_F22_async ∧
  met_F22_interleaving ∧
  met_AW8 ∧
  met_AW9_interleaving ∧
  met_F23 ∧
  met_F24 ∧
  met_SUM1 ∧
  met_SUM4 ∧
  met_SUM5 ∧
  met_SUM6 ∧
  met_SUM8 ∧
  met_SD1 ∧
  met_SD2 ∧
  met_SD3 ∧
  met_SD4 ∧
  met_SD5 ∧
  met_SD6 ∧
  met_SD7 ∧
  met_SD8 ∧
  met_SD9 ∧
  met_SD10 ∧
  met_SD11 ∧
  met_SD12 ∧
  met_SD13 ∧
  met_SD14 ∧
  met_MA3 ∧
  met_MA4_interleaving ∧
  met_MA5_async_interleaving.
