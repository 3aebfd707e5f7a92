(** The laws of axioms/tables/confluence.laws. *)
From Aptc Require Export statements.Confluence proofs.Lasting proofs.Networks proofs.Ranges.

Section Laws.
Context {M : Model} {B : Bodies}.

Theorem CF1_async_interleaving : law_CF1_async_interleaving.
Proof.
  intros x t y Ht [->|(? & [I H s] & s' & P & contested & A & kind & u & v & -> & -> & ? & ? & ? & ?)]; [done|].
  apply rooted_prefix. eapply hastening; try done. destruct Ht; congruence.
Qed.

Theorem RN8 : law_RN8.
Proof. intros s x y (P & ? & ? & [(x' & y' & -> & -> & ?) _]%resolved_alike). by eapply twins_run. Qed.

Theorem MA6 : law_MA6.
Proof.
  intros N i x t y H. destruct (H i) as [Hreg ->]. destruct (Hreg i) as (? & ? & _). unfold fn.not, fn.constant.
  destruct (_ && _) eqn:E; cbn [negb]; [|rewrite guard_false, guard_true by done; compare].
  apply andb_true_iff in E as [?%Z.leb_le ?%Z.leb_le].
  rewrite !range_merges, <- merges_app, <- fmap_app, <- listed_app by auto using regular_instances. compare.
Qed.
Theorem MA7 : law_MA7. Proof. by law. Qed.
Theorem MA8 : law_MA8. Proof. by law. Qed.
Theorem MA9_interleaving : law_MA9_interleaving.
Proof.
  intros N i x y Ht H. destruct (H i) as [Haloof ->]. rewrite (range_cases _ _ i) by (by apply range_singly).
  f_equiv. unfold fn.some, fn.constant. destruct (Z.leb_spec N.1 N.2); [by apply guard_true|].
  rewrite guard_false, seqZ_nil by (done || lia). done.
Qed.
Theorem F26 : law_F26. Proof. law. by apply range_halts. Qed.
Theorem F27 : law_F27. Proof. law. by apply range_halts. Qed.

End Laws.
