(* Generated from axioms/tables by "go generate ./soundness". Do not edit. *)
From Aptc Require Export Functions.

Section Statements.
Context {M : Model} {B : Bodies}.

(* {phi} . {not phi} == delta *)
Definition law_G1 := ∀ (phi : test),
  Seq phi (fn.not phi) == Delta.

(* {phi} + {not phi} == eps *)
Definition law_G2 := ∀ (phi : test),
  Choice phi (fn.not phi) == Eps.

(* {phi} . delta == delta *)
Definition law_G3 := ∀ (phi : test),
  Seq phi Delta == Delta.

(* {phi} . (x + y) == {phi} . x + {phi} . y *)
Definition law_G4 := ∀ (phi : test) (x : term) (y : term),
  Seq phi (Choice x y) == Choice (Seq phi x) (Seq phi y).

(* {phi} . (x . y) == ({phi} . x) . y *)
Definition law_G5 := ∀ (phi : test) (x : term) (y : term),
  Seq phi (Seq x y) == Seq (Seq phi x) y.

(* ({phi} + {psi}) . x == {phi} . x + {psi} . x *)
Definition law_G6 := ∀ (phi : test) (psi : test) (x : term),
  Seq (Choice phi psi) x == Choice (Seq phi x) (Seq psi x).

(* ({phi} . {psi}) . x == {phi} . ({psi} . x) *)
Definition law_G7 := ∀ (phi : test) (psi : test) (x : term),
  Seq (Seq phi psi) x == Seq phi (Seq psi x).

(* {phi} == eps if always({phi}) *)
Definition law_G8 := ∀ (phi : test),
  fn.always phi →
  phi == Eps.

(* {phi} . {psi} == delta if never({phi and psi}) *)
Definition law_G9 := ∀ (phi : test) (psi : test),
  fn.never (fn.and phi psi) →
  Seq phi psi == Delta.

(* {phi} . (x || y) == {phi} . x || {phi} . y *)
Definition law_G12 := ∀ (phi : test) (x : term) (y : term),
  Seq phi (Par x y) == Par (Seq phi x) (Seq phi y).

(* {phi} . (x | y) == {phi} . x | {phi} . y *)
Definition law_G13 := ∀ (phi : test) (x : term) (y : term),
  Seq phi (Parallel comm x y) == Parallel comm (Seq phi x) (Seq phi y).

(* {phi} || delta == delta *)
Definition law_G14 := ∀ (phi : test),
  Par phi Delta == Delta.

(* delta || {phi} == delta *)
Definition law_G15 := ∀ (phi : test),
  Par Delta phi == Delta.

(* {phi} | delta == delta *)
Definition law_G16 := ∀ (phi : test),
  Parallel comm phi Delta == Delta.

(* delta | {phi} == delta *)
Definition law_G17 := ∀ (phi : test),
  Parallel comm Delta phi == Delta.

(* {phi} || eps == {phi} *)
Definition law_G18 := ∀ (phi : test),
  Par phi Eps == phi.

(* eps || {phi} == {phi} *)
Definition law_G19 := ∀ (phi : test),
  Par Eps phi == phi.

(* {phi} | eps == delta *)
Definition law_G20 := ∀ (phi : test),
  Parallel comm phi Eps == Delta.

(* eps | {phi} == delta *)
Definition law_G21 := ∀ (phi : test),
  Parallel comm Eps phi == Delta.

(* {phi} || {not phi} == delta *)
Definition law_G22 := ∀ (phi : test),
  Par phi (fn.not phi) == Delta.

(* theta({phi}) == {phi} *)
Definition law_G23 := ∀ (phi : test),
  fn.legible phi →
  Theta phi == phi.

(* block(H, {phi}) == {phi} *)
Definition law_G24 := ∀ (H : event_set) (phi : test),
  Under (block H) phi == phi.

(* {phi} || {psi} == delta if never({phi and psi}) *)
Definition law_G25 := ∀ (phi : test) (psi : test),
  fn.never (fn.and phi psi) →
  Par phi psi == Delta.

(* hide(I, {phi}) == {phi} *)
Definition law_G28 := ∀ (I : event_set) (phi : test),
  Under (hide I) phi == phi.

(* {phi} == delta if never({phi}) *)
Definition law_GB1 := ∀ (phi : test),
  fn.never phi →
  phi == Delta.

(* {phi} == plain({phi}) *)
Definition law_GB2 := ∀ (phi : test) (plain1 : _),
  fn.plain_is phi plain1 →
  phi == plain1.

(* {phi} . {psi} == plain({phi and psi}) *)
Definition law_GB3 := ∀ (phi : test) (psi : test) (plain1 : _),
  fn.plain_is (fn.and phi psi) plain1 →
  Seq phi psi == plain1.

(* {phi} . ({psi} . x) == plain({phi and psi}) . x *)
Definition law_GB4 := ∀ (phi : test) (psi : test) (x : term) (plain1 : _),
  fn.plain_is (fn.and phi psi) plain1 →
  Seq phi (Seq psi x) == Seq plain1 x.

(* {phi} + {psi} == plain({phi or psi}) *)
Definition law_GB5 := ∀ (phi : test) (psi : test) (plain1 : _),
  fn.plain_is (fn.or phi psi) plain1 →
  Choice phi psi == plain1.

(* {phi} . x + {psi} . x == plain({phi or psi}) . x *)
Definition law_GB6 := ∀ (phi : test) (x : term) (psi : test) (plain1 : _),
  fn.plain_is (fn.or phi psi) plain1 →
  Choice (Seq phi x) (Seq psi x) == Seq plain1 x.

(* eps + {phi} == eps *)
Definition law_GB7 := ∀ (phi : test),
  Choice Eps phi == Eps.

(* x + {phi} . x == x *)
Definition law_GB8 := ∀ (x : term) (phi : test),
  Choice x (Seq phi x) == x.

(* {phi} . x || y == {phi} . (x || y) *)
Definition law_GP1 := ∀ (phi : test) (x : term) (y : term),
  Par (Seq phi x) y == Seq phi (Par x y).

(* x || {phi} . y == {phi} . (x || y) *)
Definition law_GP2 := ∀ (x : term) (phi : test) (y : term),
  Par x (Seq phi y) == Seq phi (Par x y).

(* {phi} || x == {phi} . x *)
Definition law_GP3 := ∀ (phi : test) (x : term),
  Par phi x == Seq phi x.

(* x || {phi} == {phi} . x *)
Definition law_GP4 := ∀ (x : term) (phi : test),
  Par x phi == Seq phi x.

(* {phi} . x | y == {phi} . (x | y) *)
Definition law_GC1 := ∀ (phi : test) (x : term) (y : term),
  Parallel comm (Seq phi x) y == Seq phi (Parallel comm x y).

(* x | {phi} . y == {phi} . (x | y) *)
Definition law_GC2 := ∀ (x : term) (phi : test) (y : term),
  Parallel comm x (Seq phi y) == Seq phi (Parallel comm x y).

(* {phi} | x == delta *)
Definition law_GC3 := ∀ (phi : test) (x : term),
  Parallel comm phi x == Delta.

(* x | {phi} == delta *)
Definition law_GC4 := ∀ (x : term) (phi : test),
  Parallel comm x phi == Delta.

(* {phi} . x ||_ y == {phi} . (x ||_ y) *)
Definition law_GM1 := ∀ (phi : test) (x : term) (y : term),
  Parallel left_merge (Seq phi x) y == Seq phi (Parallel left_merge x y).

(* x _|| {phi} . y == {phi} . (x _|| y) *)
Definition law_GM2 := ∀ (x : term) (phi : test) (y : term),
  Parallel right_merge x (Seq phi y) == Seq phi (Parallel right_merge x y).

(* {phi} ||_ x == delta *)
Definition law_GM3 := ∀ (phi : test) (x : term),
  Parallel left_merge phi x == Delta.

(* x _|| {phi} == delta *)
Definition law_GM4 := ∀ (x : term) (phi : test),
  Parallel right_merge x phi == Delta.

(* {phi} . x <|| y == {phi} . (x <|| y) *)
Definition law_GL1 := ∀ (phi : test) (x : term) (y : term),
  Parallel left_par (Seq phi x) y == Seq phi (Parallel left_par x y).

(* x <|| {phi} . y == {phi} . (x <|| y) *)
Definition law_GL2 := ∀ (x : term) (phi : test) (y : term),
  Parallel left_par x (Seq phi y) == Seq phi (Parallel left_par x y).

(* {phi} <|| x == {phi} . x *)
Definition law_GL3 := ∀ (phi : test) (x : term),
  Parallel left_par phi x == Seq phi x.

(* x <|| {phi} == {phi} . x *)
Definition law_GL4 := ∀ (x : term) (phi : test),
  Parallel left_par x phi == Seq phi x.

End Statements.
