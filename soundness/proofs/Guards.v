(** The laws of axioms/tables/guards.laws. *)
From Aptc Require Export statements.Guards proofs.Laws.

Section Laws.
Context {M : Model} {B : Bodies}.

Theorem G1 : law_G1. Proof. truths. Qed.
Theorem G2 : law_G2. Proof. truths. Qed.
Theorem G3 : law_G3. Proof. routine. Qed.
Theorem G4 : law_G4. Proof. routine. Qed.
Theorem G5 : law_G5. Proof. routine. Qed.
Theorem G6 : law_G6. Proof. routine. Qed.
Theorem G7 : law_G7. Proof. routine. Qed.
Theorem G8 : law_G8. Proof. routine. Qed.
Theorem G9 : law_G9. Proof. truths. Qed.
Theorem G12 : law_G12. Proof. routine. Qed.
Theorem G13 : law_G13. Proof. routine. Qed.
Theorem G14 : law_G14. Proof. routine. Qed.
Theorem G15 : law_G15. Proof. routine. Qed.
Theorem G16 : law_G16. Proof. routine. Qed.
Theorem G17 : law_G17. Proof. routine. Qed.
Theorem G18 : law_G18. Proof. routine. Qed.
Theorem G19 : law_G19. Proof. routine. Qed.
Theorem G20 : law_G20. Proof. routine. Qed.
Theorem G21 : law_G21. Proof. routine. Qed.
Theorem G22 : law_G22. Proof. truths. Qed.
Theorem G23 : law_G23. Proof. law. apply theta_plain. by intros (e & _ & (? & [] & _)%written_inv & _). Qed.
Theorem G24 : law_G24. Proof. routine. Qed.
Theorem G25 : law_G25. Proof. truths. Qed.
Theorem G28 : law_G28. Proof. routine. Qed.
Theorem GB1 : law_GB1. Proof. routine. Qed.
Theorem GB2 : law_GB2. Proof. routine. Qed.
Theorem GB3 : law_GB3. Proof. truths. Qed.
Theorem GB4 : law_GB4. Proof. truths. Qed.
Theorem GB5 : law_GB5. Proof. truths. Qed.
Theorem GB6 : law_GB6. Proof. truths. Qed.
Theorem GB7 : law_GB7. Proof. routine. Qed.
Theorem GB8 : law_GB8. Proof. routine. Qed.
Theorem GP1 : law_GP1. Proof. routine. Qed.
Theorem GP2 : law_GP2. Proof. routine. Qed.
Theorem GP3 : law_GP3. Proof. routine. Qed.
Theorem GP4 : law_GP4. Proof. routine. Qed.
Theorem GC1 : law_GC1. Proof. routine. Qed.
Theorem GC2 : law_GC2. Proof. routine. Qed.
Theorem GC3 : law_GC3. Proof. routine. Qed.
Theorem GC4 : law_GC4. Proof. routine. Qed.
Theorem GM1 : law_GM1. Proof. routine. Qed.
Theorem GM2 : law_GM2. Proof. routine. Qed.
Theorem GM3 : law_GM3. Proof. routine. Qed.
Theorem GM4 : law_GM4. Proof. routine. Qed.
Theorem GL1 : law_GL1. Proof. routine. Qed.
Theorem GL2 : law_GL2. Proof. routine. Qed.
Theorem GL3 : law_GL3. Proof. routine. Qed.
Theorem GL4 : law_GL4. Proof. routine. Qed.

End Laws.
