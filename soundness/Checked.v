(* Generated from axioms/tables by "go generate ./soundness". Do not edit. *)
From Aptc Require Import Semantics.
From Aptc Require
  proofs.Abstraction
  proofs.Actors
  proofs.Basic
  proofs.Classical
  proofs.Communication
  proofs.Conflict
  proofs.Confluence
  proofs.Evaluation
  proofs.Expansion
  proofs.Guards
  proofs.Instances
  proofs.Parallel
  proofs.Pruning
  proofs.Recursion
  proofs.Refutations
  proofs.Renaming
  proofs.Sums
  proofs.Uses.

(* Each theorem has the statement that was made for it. *)
Check @proofs.Abstraction.D1 : ∀ M B, @statements.Abstraction.law_D1 M B.
Check @proofs.Abstraction.D2 : ∀ M B, @statements.Abstraction.law_D2 M B.
Check @proofs.Abstraction.D3 : ∀ M B, @statements.Abstraction.law_D3 M B.
Check @proofs.Abstraction.D4 : ∀ M B, @statements.Abstraction.law_D4 M B.
Check @proofs.Abstraction.D5 : ∀ M B, @statements.Abstraction.law_D5 M B.
Check @proofs.Abstraction.D6 : ∀ M B, @statements.Abstraction.law_D6 M B.
Check @proofs.Abstraction.B1 : ∀ M B, @statements.Abstraction.law_B1 M B.
Check @proofs.Abstraction.B2 : ∀ M B, @statements.Abstraction.law_B2 M B.
Check @proofs.Abstraction.B3 : ∀ M B, @statements.Abstraction.law_B3 M B.
Check @proofs.Abstraction.TI1 : ∀ M B, @statements.Abstraction.law_TI1 M B.
Check @proofs.Abstraction.TI2 : ∀ M B, @statements.Abstraction.law_TI2 M B.
Check @proofs.Abstraction.TI3 : ∀ M B, @statements.Abstraction.law_TI3 M B.
Check @proofs.Abstraction.TI4 : ∀ M B, @statements.Abstraction.law_TI4 M B.
Check @proofs.Abstraction.TI5 : ∀ M B, @statements.Abstraction.law_TI5 M B.
Check @proofs.Abstraction.TI6 : ∀ M B, @statements.Abstraction.law_TI6 M B.
Check @proofs.Abstraction.D7 : ∀ M B, @statements.Abstraction.law_D7 M B.
Check @proofs.Abstraction.TI7 : ∀ M B, @statements.Abstraction.law_TI7 M B.
Check @proofs.Abstraction.D8 : ∀ M B, @statements.Abstraction.law_D8 M B.
Check @proofs.Abstraction.TI8 : ∀ M B, @statements.Abstraction.law_TI8 M B.
Check @proofs.Abstraction.D9 : ∀ M B, @statements.Abstraction.law_D9 M B.
Check @proofs.Abstraction.AL1 : ∀ M B, @statements.Abstraction.law_AL1 M B.
Check @proofs.Abstraction.AL2 : ∀ M B, @statements.Abstraction.law_AL2 M B.
Check @proofs.Abstraction.AL3 : ∀ M B, @statements.Abstraction.law_AL3 M B.
Check @proofs.Abstraction.AL4 : ∀ M B, @statements.Abstraction.law_AL4 M B.
Check @proofs.Actors.PC1 : ∀ M B, @statements.Actors.law_PC1 M B.
Check @proofs.Actors.PC2 : ∀ M B, @statements.Actors.law_PC2 M B.
Check @proofs.Actors.PC3 : ∀ M B, @statements.Actors.law_PC3 M B.
Check @proofs.Actors.PC4 : ∀ M B, @statements.Actors.law_PC4 M B.
Check @proofs.Actors.PC5 : ∀ M B, @statements.Actors.law_PC5 M B.
Check @proofs.Actors.PC6 : ∀ M B, @statements.Actors.law_PC6 M B.
Check @proofs.Actors.PC7 : ∀ M B, @statements.Actors.law_PC7 M B.
Check @proofs.Actors.PC8 : ∀ M B, @statements.Actors.law_PC8 M B.
Check @proofs.Actors.PC9 : ∀ M B, @statements.Actors.law_PC9 M B.
Check @proofs.Actors.PC10 : ∀ M B, @statements.Actors.law_PC10 M B.
Check @proofs.Actors.PC11 : ∀ M B, @statements.Actors.law_PC11 M B.
Check @proofs.Actors.RN1 : ∀ M B, @statements.Actors.law_RN1 M B.
Check @proofs.Actors.RN2 : ∀ M B, @statements.Actors.law_RN2 M B.
Check @proofs.Actors.RN3 : ∀ M B, @statements.Actors.law_RN3 M B.
Check @proofs.Actors.RN4 : ∀ M B, @statements.Actors.law_RN4 M B.
Check @proofs.Actors.RN5 : ∀ M B, @statements.Actors.law_RN5 M B.
Check @proofs.Actors.RN6 : ∀ M B, @statements.Actors.law_RN6 M B.
Check @proofs.Actors.RN7 : ∀ M B, @statements.Actors.law_RN7 M B.
Check @proofs.Basic.A1 : ∀ M B, @statements.Basic.law_A1 M B.
Check @proofs.Basic.A2 : ∀ M B, @statements.Basic.law_A2 M B.
Check @proofs.Basic.A3 : ∀ M B, @statements.Basic.law_A3 M B.
Check @proofs.Basic.A4 : ∀ M B, @statements.Basic.law_A4 M B.
Check @proofs.Basic.A5 : ∀ M B, @statements.Basic.law_A5 M B.
Check @proofs.Basic.A6 : ∀ M B, @statements.Basic.law_A6 M B.
Check @proofs.Basic.A7 : ∀ M B, @statements.Basic.law_A7 M B.
Check @proofs.Basic.A8 : ∀ M B, @statements.Basic.law_A8 M B.
Check @proofs.Basic.A9 : ∀ M B, @statements.Basic.law_A9 M B.
Check @proofs.Classical.B4 : ∀ M B, @statements.Classical.law_B4 M B.
Check @proofs.Classical.B5 : ∀ M B, @statements.Classical.law_B5 M B.
Check @proofs.Classical.HS : ∀ M B, @statements.Classical.law_HS M B.
Check @proofs.Classical.LM6 : ∀ M B, @statements.Classical.law_LM6 M B.
Check @proofs.Classical.LM7 : ∀ M B, @statements.Classical.law_LM7 M B.
Check @proofs.Classical.LM8_async_interleaving : ∀ M B, @statements.Classical.law_LM8_async_interleaving M B.
Check @proofs.Classical.EV1 : ∀ M B, @statements.Classical.law_EV1 M B.
Check @proofs.Classical.EV2 : ∀ M B, @statements.Classical.law_EV2 M B.
Check @proofs.Classical.EV3 : ∀ M B, @statements.Classical.law_EV3 M B.
Check @proofs.Classical.EV4 : ∀ M B, @statements.Classical.law_EV4 M B.
Check @proofs.Communication.CO1 : ∀ M B, @statements.Communication.law_CO1 M B.
Check @proofs.Communication.CO2 : ∀ M B, @statements.Communication.law_CO2 M B.
Check @proofs.Communication.CO3 : ∀ M B, @statements.Communication.law_CO3 M B.
Check @proofs.Communication.CO4 : ∀ M B, @statements.Communication.law_CO4 M B.
Check @proofs.Communication.CO5 : ∀ M B, @statements.Communication.law_CO5 M B.
Check @proofs.Communication.CO6 : ∀ M B, @statements.Communication.law_CO6 M B.
Check @proofs.Communication.CO7 : ∀ M B, @statements.Communication.law_CO7 M B.
Check @proofs.Communication.F28 : ∀ M B, @statements.Communication.law_F28 M B.
Check @proofs.Conflict.CE19 : ∀ M B, @statements.Conflict.law_CE19 M B.
Check @proofs.Conflict.CE20 : ∀ M B, @statements.Conflict.law_CE20 M B.
Check @proofs.Conflict.CE21 : ∀ M B, @statements.Conflict.law_CE21 M B.
Check @proofs.Conflict.CE22 : ∀ M B, @statements.Conflict.law_CE22 M B.
Check @proofs.Conflict.CE23 : ∀ M B, @statements.Conflict.law_CE23 M B.
Check @proofs.Conflict.CE24 : ∀ M B, @statements.Conflict.law_CE24 M B.
Check @proofs.Conflict.U25 : ∀ M B, @statements.Conflict.law_U25 M B.
Check @proofs.Conflict.U26 : ∀ M B, @statements.Conflict.law_U26 M B.
Check @proofs.Conflict.U27 : ∀ M B, @statements.Conflict.law_U27 M B.
Check @proofs.Conflict.U28 : ∀ M B, @statements.Conflict.law_U28 M B.
Check @proofs.Conflict.U29 : ∀ M B, @statements.Conflict.law_U29 M B.
Check @proofs.Conflict.U30 : ∀ M B, @statements.Conflict.law_U30 M B.
Check @proofs.Conflict.U31 : ∀ M B, @statements.Conflict.law_U31 M B.
Check @proofs.Conflict.U32 : ∀ M B, @statements.Conflict.law_U32 M B.
Check @proofs.Conflict.U34 : ∀ M B, @statements.Conflict.law_U34 M B.
Check @proofs.Conflict.U35 : ∀ M B, @statements.Conflict.law_U35 M B.
Check @proofs.Conflict.U36 : ∀ M B, @statements.Conflict.law_U36 M B.
Check @proofs.Conflict.U37 : ∀ M B, @statements.Conflict.law_U37 M B.
Check @proofs.Conflict.CE22_10 : ∀ M B, @statements.Conflict.law_CE22_10 M B.
Check @proofs.Conflict.U35_10 : ∀ M B, @statements.Conflict.law_U35_10 M B.
Check @proofs.Conflict.CE3 : ∀ M B, @statements.Conflict.law_CE3 M B.
Check @proofs.Conflict.U6 : ∀ M B, @statements.Conflict.law_U6 M B.
Check @proofs.Conflict.U7 : ∀ M B, @statements.Conflict.law_U7 M B.
Check @proofs.Conflict.CE0 : ∀ M B, @statements.Conflict.law_CE0 M B.
Check @proofs.Conflict.CEM : ∀ M B, @statements.Conflict.law_CEM M B.
Check @proofs.Conflict.CEN : ∀ M B, @statements.Conflict.law_CEN M B.
Check @proofs.Conflict.U0 : ∀ M B, @statements.Conflict.law_U0 M B.
Check @proofs.Confluence.CF1_async_interleaving : ∀ M B, @statements.Confluence.law_CF1_async_interleaving M B.
Check @proofs.Confluence.RN8 : ∀ M B, @statements.Confluence.law_RN8 M B.
Check @proofs.Confluence.MA6 : ∀ M B, @statements.Confluence.law_MA6 M B.
Check @proofs.Confluence.MA7 : ∀ M B, @statements.Confluence.law_MA7 M B.
Check @proofs.Confluence.MA8 : ∀ M B, @statements.Confluence.law_MA8 M B.
Check @proofs.Confluence.MA9_interleaving : ∀ M B, @statements.Confluence.law_MA9_interleaving M B.
Check @proofs.Confluence.F26 : ∀ M B, @statements.Confluence.law_F26 M B.
Check @proofs.Confluence.F27 : ∀ M B, @statements.Confluence.law_F27 M B.
Check @proofs.Guards.G1 : ∀ M B, @statements.Guards.law_G1 M B.
Check @proofs.Guards.G2 : ∀ M B, @statements.Guards.law_G2 M B.
Check @proofs.Guards.G3 : ∀ M B, @statements.Guards.law_G3 M B.
Check @proofs.Guards.G4 : ∀ M B, @statements.Guards.law_G4 M B.
Check @proofs.Guards.G5 : ∀ M B, @statements.Guards.law_G5 M B.
Check @proofs.Guards.G6 : ∀ M B, @statements.Guards.law_G6 M B.
Check @proofs.Guards.G7 : ∀ M B, @statements.Guards.law_G7 M B.
Check @proofs.Guards.G8 : ∀ M B, @statements.Guards.law_G8 M B.
Check @proofs.Guards.G9 : ∀ M B, @statements.Guards.law_G9 M B.
Check @proofs.Guards.G12 : ∀ M B, @statements.Guards.law_G12 M B.
Check @proofs.Guards.G13 : ∀ M B, @statements.Guards.law_G13 M B.
Check @proofs.Guards.G14 : ∀ M B, @statements.Guards.law_G14 M B.
Check @proofs.Guards.G15 : ∀ M B, @statements.Guards.law_G15 M B.
Check @proofs.Guards.G16 : ∀ M B, @statements.Guards.law_G16 M B.
Check @proofs.Guards.G17 : ∀ M B, @statements.Guards.law_G17 M B.
Check @proofs.Guards.G18 : ∀ M B, @statements.Guards.law_G18 M B.
Check @proofs.Guards.G19 : ∀ M B, @statements.Guards.law_G19 M B.
Check @proofs.Guards.G20 : ∀ M B, @statements.Guards.law_G20 M B.
Check @proofs.Guards.G21 : ∀ M B, @statements.Guards.law_G21 M B.
Check @proofs.Guards.G22 : ∀ M B, @statements.Guards.law_G22 M B.
Check @proofs.Guards.G23 : ∀ M B, @statements.Guards.law_G23 M B.
Check @proofs.Guards.G24 : ∀ M B, @statements.Guards.law_G24 M B.
Check @proofs.Guards.G25 : ∀ M B, @statements.Guards.law_G25 M B.
Check @proofs.Guards.G28 : ∀ M B, @statements.Guards.law_G28 M B.
Check @proofs.Guards.GB1 : ∀ M B, @statements.Guards.law_GB1 M B.
Check @proofs.Guards.GB2 : ∀ M B, @statements.Guards.law_GB2 M B.
Check @proofs.Guards.GB3 : ∀ M B, @statements.Guards.law_GB3 M B.
Check @proofs.Guards.GB4 : ∀ M B, @statements.Guards.law_GB4 M B.
Check @proofs.Guards.GB5 : ∀ M B, @statements.Guards.law_GB5 M B.
Check @proofs.Guards.GB6 : ∀ M B, @statements.Guards.law_GB6 M B.
Check @proofs.Guards.GB7 : ∀ M B, @statements.Guards.law_GB7 M B.
Check @proofs.Guards.GB8 : ∀ M B, @statements.Guards.law_GB8 M B.
Check @proofs.Guards.GP1 : ∀ M B, @statements.Guards.law_GP1 M B.
Check @proofs.Guards.GP2 : ∀ M B, @statements.Guards.law_GP2 M B.
Check @proofs.Guards.GP3 : ∀ M B, @statements.Guards.law_GP3 M B.
Check @proofs.Guards.GP4 : ∀ M B, @statements.Guards.law_GP4 M B.
Check @proofs.Guards.GC1 : ∀ M B, @statements.Guards.law_GC1 M B.
Check @proofs.Guards.GC2 : ∀ M B, @statements.Guards.law_GC2 M B.
Check @proofs.Guards.GC3 : ∀ M B, @statements.Guards.law_GC3 M B.
Check @proofs.Guards.GC4 : ∀ M B, @statements.Guards.law_GC4 M B.
Check @proofs.Guards.GM1 : ∀ M B, @statements.Guards.law_GM1 M B.
Check @proofs.Guards.GM2 : ∀ M B, @statements.Guards.law_GM2 M B.
Check @proofs.Guards.GM3 : ∀ M B, @statements.Guards.law_GM3 M B.
Check @proofs.Guards.GM4 : ∀ M B, @statements.Guards.law_GM4 M B.
Check @proofs.Guards.GL1 : ∀ M B, @statements.Guards.law_GL1 M B.
Check @proofs.Guards.GL2 : ∀ M B, @statements.Guards.law_GL2 M B.
Check @proofs.Guards.GL3 : ∀ M B, @statements.Guards.law_GL3 M B.
Check @proofs.Guards.GL4 : ∀ M B, @statements.Guards.law_GL4 M B.
Check @proofs.Parallel.P1_lockstep : ∀ M B, @statements.Parallel.law_P1_lockstep M B.
Check @proofs.Parallel.P2 : ∀ M B, @statements.Parallel.law_P2 M B.
Check @proofs.Parallel.P3 : ∀ M B, @statements.Parallel.law_P3 M B.
Check @proofs.Parallel.P4 : ∀ M B, @statements.Parallel.law_P4 M B.
Check @proofs.Parallel.P5 : ∀ M B, @statements.Parallel.law_P5 M B.
Check @proofs.Parallel.P6 : ∀ M B, @statements.Parallel.law_P6 M B.
Check @proofs.Parallel.P7 : ∀ M B, @statements.Parallel.law_P7 M B.
Check @proofs.Parallel.P8 : ∀ M B, @statements.Parallel.law_P8 M B.
Check @proofs.Parallel.P9 : ∀ M B, @statements.Parallel.law_P9 M B.
Check @proofs.Parallel.P10 : ∀ M B, @statements.Parallel.law_P10 M B.
Check @proofs.Parallel.C11 : ∀ M B, @statements.Parallel.law_C11 M B.
Check @proofs.Parallel.C12 : ∀ M B, @statements.Parallel.law_C12 M B.
Check @proofs.Parallel.C13 : ∀ M B, @statements.Parallel.law_C13 M B.
Check @proofs.Parallel.C14 : ∀ M B, @statements.Parallel.law_C14 M B.
Check @proofs.Parallel.C15 : ∀ M B, @statements.Parallel.law_C15 M B.
Check @proofs.Parallel.C16 : ∀ M B, @statements.Parallel.law_C16 M B.
Check @proofs.Parallel.C17 : ∀ M B, @statements.Parallel.law_C17 M B.
Check @proofs.Parallel.C18 : ∀ M B, @statements.Parallel.law_C18 M B.
Check @proofs.Parallel.P4_10 : ∀ M B, @statements.Parallel.law_P4_10 M B.
Check @proofs.Parallel.P5_10 : ∀ M B, @statements.Parallel.law_P5_10 M B.
Check @proofs.Parallel.P6_10 : ∀ M B, @statements.Parallel.law_P6_10 M B.
Check @proofs.Parallel.P7_10 : ∀ M B, @statements.Parallel.law_P7_10 M B.
Check @proofs.Parallel.P8_10 : ∀ M B, @statements.Parallel.law_P8_10 M B.
Check @proofs.Parallel.P9_10 : ∀ M B, @statements.Parallel.law_P9_10 M B.
Check @proofs.Parallel.P9_22 : ∀ M B, @statements.Parallel.law_P9_22 M B.
Check @proofs.Parallel.P10_22 : ∀ M B, @statements.Parallel.law_P10_22 M B.
Check @proofs.Parallel.C9_22 : ∀ M B, @statements.Parallel.law_C9_22 M B.
Check @proofs.Parallel.C10_22 : ∀ M B, @statements.Parallel.law_C10_22 M B.
Check @proofs.Parallel.SC1 : ∀ M B, @statements.Parallel.law_SC1 M B.
Check @proofs.Parallel.SC2 : ∀ M B, @statements.Parallel.law_SC2 M B.
Check @proofs.Parallel.SC3 : ∀ M B, @statements.Parallel.law_SC3 M B.
Check @proofs.Parallel.SC4 : ∀ M B, @statements.Parallel.law_SC4 M B.
Check @proofs.Parallel.SC5 : ∀ M B, @statements.Parallel.law_SC5 M B.
Check @proofs.Parallel.SC6 : ∀ M B, @statements.Parallel.law_SC6 M B.
Check @proofs.Parallel.SC7 : ∀ M B, @statements.Parallel.law_SC7 M B.
Check @proofs.Parallel.SC8 : ∀ M B, @statements.Parallel.law_SC8 M B.
Check @proofs.Parallel.SC9 : ∀ M B, @statements.Parallel.law_SC9 M B.
Check @proofs.Parallel.PS : ∀ M B, @statements.Parallel.law_PS M B.
Check @proofs.Parallel.P1_async : ∀ M B, @statements.Parallel.law_P1_async M B.
Check @proofs.Parallel.P1_interleaving : ∀ M B, @statements.Parallel.law_P1_interleaving M B.
Check @proofs.Parallel.PE_async : ∀ M B, @statements.Parallel.law_PE_async M B.
Check @proofs.Parallel.PE_interleaving : ∀ M B, @statements.Parallel.law_PE_interleaving M B.
Check @proofs.Parallel.CM : ∀ M B, @statements.Parallel.law_CM M B.
Check @proofs.Parallel.M1 : ∀ M B, @statements.Parallel.law_M1 M B.
Check @proofs.Parallel.M2 : ∀ M B, @statements.Parallel.law_M2 M B.
Check @proofs.Parallel.M3 : ∀ M B, @statements.Parallel.law_M3 M B.
Check @proofs.Parallel.M4 : ∀ M B, @statements.Parallel.law_M4 M B.
Check @proofs.Parallel.RC1_lockstep : ∀ M B, @statements.Parallel.law_RC1_lockstep M B.
Check @proofs.Parallel.RC1_async_interleaving : ∀ M B, @statements.Parallel.law_RC1_async_interleaving M B.
Check @proofs.Parallel.LM1 : ∀ M B, @statements.Parallel.law_LM1 M B.
Check @proofs.Parallel.LM2 : ∀ M B, @statements.Parallel.law_LM2 M B.
Check @proofs.Parallel.LM3 : ∀ M B, @statements.Parallel.law_LM3 M B.
Check @proofs.Parallel.LM4 : ∀ M B, @statements.Parallel.law_LM4 M B.
Check @proofs.Parallel.LM5 : ∀ M B, @statements.Parallel.law_LM5 M B.
Check @proofs.Parallel.RM1 : ∀ M B, @statements.Parallel.law_RM1 M B.
Check @proofs.Parallel.RM2 : ∀ M B, @statements.Parallel.law_RM2 M B.
Check @proofs.Parallel.RM3 : ∀ M B, @statements.Parallel.law_RM3 M B.
Check @proofs.Parallel.RM4 : ∀ M B, @statements.Parallel.law_RM4 M B.
Check @proofs.Parallel.RM5 : ∀ M B, @statements.Parallel.law_RM5 M B.
Check @proofs.Parallel.RM6 : ∀ M B, @statements.Parallel.law_RM6 M B.
Check @proofs.Parallel.LP1 : ∀ M B, @statements.Parallel.law_LP1 M B.
Check @proofs.Parallel.LP2 : ∀ M B, @statements.Parallel.law_LP2 M B.
Check @proofs.Parallel.LP3 : ∀ M B, @statements.Parallel.law_LP3 M B.
Check @proofs.Parallel.LP4 : ∀ M B, @statements.Parallel.law_LP4 M B.
Check @proofs.Parallel.LP5 : ∀ M B, @statements.Parallel.law_LP5 M B.
Check @proofs.Parallel.LP6 : ∀ M B, @statements.Parallel.law_LP6 M B.
Check @proofs.Parallel.MV1 : ∀ M B, @statements.Parallel.law_MV1 M B.
Check @proofs.Parallel.MV2 : ∀ M B, @statements.Parallel.law_MV2 M B.
Check @proofs.Parallel.MV3 : ∀ M B, @statements.Parallel.law_MV3 M B.
Check @proofs.Parallel.MV4 : ∀ M B, @statements.Parallel.law_MV4 M B.
Check @proofs.Parallel.EN1 : ∀ M B, @statements.Parallel.law_EN1 M B.
Check @proofs.Parallel.EN2 : ∀ M B, @statements.Parallel.law_EN2 M B.
Check @proofs.Parallel.EN3 : ∀ M B, @statements.Parallel.law_EN3 M B.
Check @proofs.Parallel.EN4 : ∀ M B, @statements.Parallel.law_EN4 M B.
Check @proofs.Pruning.F1 : ∀ M B, @statements.Pruning.law_F1 M B.
Check @proofs.Pruning.F2 : ∀ M B, @statements.Pruning.law_F2 M B.
Check @proofs.Pruning.F3 : ∀ M B, @statements.Pruning.law_F3 M B.
Check @proofs.Pruning.F4 : ∀ M B, @statements.Pruning.law_F4 M B.
Check @proofs.Pruning.F5 : ∀ M B, @statements.Pruning.law_F5 M B.
Check @proofs.Pruning.F6 : ∀ M B, @statements.Pruning.law_F6 M B.
Check @proofs.Pruning.F7 : ∀ M B, @statements.Pruning.law_F7 M B.
Check @proofs.Pruning.F8 : ∀ M B, @statements.Pruning.law_F8 M B.
Check @proofs.Pruning.F9 : ∀ M B, @statements.Pruning.law_F9 M B.
Check @proofs.Pruning.F10 : ∀ M B, @statements.Pruning.law_F10 M B.
Check @proofs.Pruning.F11 : ∀ M B, @statements.Pruning.law_F11 M B.
Check @proofs.Pruning.F12 : ∀ M B, @statements.Pruning.law_F12 M B.
Check @proofs.Pruning.F13 : ∀ M B, @statements.Pruning.law_F13 M B.
Check @proofs.Pruning.F14 : ∀ M B, @statements.Pruning.law_F14 M B.
Check @proofs.Pruning.F15 : ∀ M B, @statements.Pruning.law_F15 M B.
Check @proofs.Pruning.F16 : ∀ M B, @statements.Pruning.law_F16 M B.
Check @proofs.Pruning.F17 : ∀ M B, @statements.Pruning.law_F17 M B.
Check @proofs.Pruning.F18 : ∀ M B, @statements.Pruning.law_F18 M B.
Check @proofs.Pruning.F19 : ∀ M B, @statements.Pruning.law_F19 M B.
Check @proofs.Pruning.F20 : ∀ M B, @statements.Pruning.law_F20 M B.
Check @proofs.Pruning.F21 : ∀ M B, @statements.Pruning.law_F21 M B.
Check @proofs.Pruning.F22_lockstep : ∀ M B, @statements.Pruning.law_F22_lockstep M B.
Check @proofs.Pruning.F22_async : ∀ M B, @statements.Pruning.law_F22_async M B.
Check @proofs.Pruning.F22_interleaving : ∀ M B, @statements.Pruning.law_F22_interleaving M B.
Check @proofs.Renaming.RE1 : ∀ M B, @statements.Renaming.law_RE1 M B.
Check @proofs.Renaming.RE2 : ∀ M B, @statements.Renaming.law_RE2 M B.
Check @proofs.Renaming.RE3 : ∀ M B, @statements.Renaming.law_RE3 M B.
Check @proofs.Renaming.RE4 : ∀ M B, @statements.Renaming.law_RE4 M B.
Check @proofs.Renaming.RE5 : ∀ M B, @statements.Renaming.law_RE5 M B.
Check @proofs.Renaming.RE6 : ∀ M B, @statements.Renaming.law_RE6 M B.
Check @proofs.Renaming.RE7 : ∀ M B, @statements.Renaming.law_RE7 M B.
Check @proofs.Renaming.AW1 : ∀ M B, @statements.Renaming.law_AW1 M B.
Check @proofs.Renaming.AW2 : ∀ M B, @statements.Renaming.law_AW2 M B.
Check @proofs.Renaming.AW3 : ∀ M B, @statements.Renaming.law_AW3 M B.
Check @proofs.Renaming.AW4 : ∀ M B, @statements.Renaming.law_AW4 M B.
Check @proofs.Renaming.AW5 : ∀ M B, @statements.Renaming.law_AW5 M B.
Check @proofs.Renaming.AW6 : ∀ M B, @statements.Renaming.law_AW6 M B.
Check @proofs.Renaming.AW7 : ∀ M B, @statements.Renaming.law_AW7 M B.
Check @proofs.Renaming.AW8 : ∀ M B, @statements.Renaming.law_AW8 M B.
Check @proofs.Renaming.AW9_interleaving : ∀ M B, @statements.Renaming.law_AW9_interleaving M B.
Check @proofs.Renaming.F23 : ∀ M B, @statements.Renaming.law_F23 M B.
Check @proofs.Renaming.F24 : ∀ M B, @statements.Renaming.law_F24 M B.
Check @proofs.Renaming.F25 : ∀ M B, @statements.Renaming.law_F25 M B.
Check @proofs.Sums.SUM1 : ∀ M B, @statements.Sums.law_SUM1 M B.
Check @proofs.Sums.SUM2 : ∀ M B, @statements.Sums.law_SUM2 M B.
Check @proofs.Sums.SUM3 : ∀ M B, @statements.Sums.law_SUM3 M B.
Check @proofs.Sums.SUM4 : ∀ M B, @statements.Sums.law_SUM4 M B.
Check @proofs.Sums.SUM5 : ∀ M B, @statements.Sums.law_SUM5 M B.
Check @proofs.Sums.SUM6 : ∀ M B, @statements.Sums.law_SUM6 M B.
Check @proofs.Sums.SUM7 : ∀ M B, @statements.Sums.law_SUM7 M B.
Check @proofs.Sums.SUM8 : ∀ M B, @statements.Sums.law_SUM8 M B.
Check @proofs.Sums.SD1 : ∀ M B, @statements.Sums.law_SD1 M B.
Check @proofs.Sums.SD2 : ∀ M B, @statements.Sums.law_SD2 M B.
Check @proofs.Sums.SD3 : ∀ M B, @statements.Sums.law_SD3 M B.
Check @proofs.Sums.SD4 : ∀ M B, @statements.Sums.law_SD4 M B.
Check @proofs.Sums.SD5 : ∀ M B, @statements.Sums.law_SD5 M B.
Check @proofs.Sums.SD6 : ∀ M B, @statements.Sums.law_SD6 M B.
Check @proofs.Sums.SD7 : ∀ M B, @statements.Sums.law_SD7 M B.
Check @proofs.Sums.SD8 : ∀ M B, @statements.Sums.law_SD8 M B.
Check @proofs.Sums.SD9 : ∀ M B, @statements.Sums.law_SD9 M B.
Check @proofs.Sums.SD10 : ∀ M B, @statements.Sums.law_SD10 M B.
Check @proofs.Sums.SD11 : ∀ M B, @statements.Sums.law_SD11 M B.
Check @proofs.Sums.SD12 : ∀ M B, @statements.Sums.law_SD12 M B.
Check @proofs.Sums.SD13 : ∀ M B, @statements.Sums.law_SD13 M B.
Check @proofs.Sums.SD14 : ∀ M B, @statements.Sums.law_SD14 M B.
Check @proofs.Sums.SD15 : ∀ M B, @statements.Sums.law_SD15 M B.
Check @proofs.Sums.SD16 : ∀ M B, @statements.Sums.law_SD16 M B.
Check @proofs.Sums.SD17 : ∀ M B, @statements.Sums.law_SD17 M B.
Check @proofs.Sums.SD18 : ∀ M B, @statements.Sums.law_SD18 M B.
Check @proofs.Sums.SD19 : ∀ M B, @statements.Sums.law_SD19 M B.
Check @proofs.Sums.SG1 : ∀ M B, @statements.Sums.law_SG1 M B.
Check @proofs.Sums.SG2 : ∀ M B, @statements.Sums.law_SG2 M B.
Check @proofs.Sums.SG3 : ∀ M B, @statements.Sums.law_SG3 M B.
Check @proofs.Sums.SG4 : ∀ M B, @statements.Sums.law_SG4 M B.
Check @proofs.Sums.SG5 : ∀ M B, @statements.Sums.law_SG5 M B.
Check @proofs.Sums.SG6 : ∀ M B, @statements.Sums.law_SG6 M B.
Check @proofs.Sums.SG7 : ∀ M B, @statements.Sums.law_SG7 M B.
Check @proofs.Sums.SG8 : ∀ M B, @statements.Sums.law_SG8 M B.
Check @proofs.Sums.SG9 : ∀ M B, @statements.Sums.law_SG9 M B.
Check @proofs.Sums.MA1 : ∀ M B, @statements.Sums.law_MA1 M B.
Check @proofs.Sums.MA2 : ∀ M B, @statements.Sums.law_MA2 M B.
Check @proofs.Sums.MA3 : ∀ M B, @statements.Sums.law_MA3 M B.
Check @proofs.Sums.MA4_interleaving : ∀ M B, @statements.Sums.law_MA4_interleaving M B.
Check @proofs.Sums.MA5_async_interleaving : ∀ M B, @statements.Sums.law_MA5_async_interleaving M B.
Check @proofs.Instances.laws_applicable : statements.Applicable.applicable.
Check @proofs.Recursion.Equivalence_holds : ∀ M B, @Rules.rule_Equivalence M B.
Check @proofs.Recursion.Congruence_holds : ∀ M B, @Rules.rule_Congruence M B.
Check @proofs.Recursion.Rearrangement_holds : ∀ M B, @Rules.rule_Rearrangement M B.
Check @proofs.Recursion.RDP_holds : ∀ M B, @Rules.rule_RDP M B.
Check @proofs.Recursion.RSP_holds : ∀ M B, @Rules.rule_RSP M B.
Check @proofs.Recursion.CFAR_holds : ∀ M B, @Rules.rule_CFAR M B.
Check @proofs.Recursion.RSP_with_data_holds : ∀ M B, @Rules.rule_RSP_with_data M B.
Check @proofs.Expansion.Expansion_holds : ∀ M B, @Rules.rule_Expansion M B.
Check @proofs.Refutations.P4_refuted : ¬ @statements.Printed.printed_P4 proofs.Refutations.book _.
Check @proofs.Refutations.U32_refuted : ¬ @statements.Printed.printed_U32 proofs.Refutations.book _.
Check @proofs.Refutations.U33_refuted : ¬ @statements.Printed.printed_U33 proofs.Refutations.book _.
Check @proofs.Refutations.D6_refuted : ¬ @statements.Printed.printed_D6 proofs.Refutations.book _.
Check @proofs.Refutations.B3_refuted : ¬ @statements.Printed.printed_B3 proofs.Refutations.book _.
Check @proofs.Refutations.TI6_refuted : ¬ @statements.Printed.printed_TI6 proofs.Refutations.book _.
Check @proofs.Refutations.SC1_refuted : ¬ @statements.Printed.printed_SC1 proofs.Refutations.book _.
Check @proofs.Refutations.U7_refuted : ¬ @statements.Printed.printed_U7 proofs.Refutations.book _.
Check @proofs.Refutations.G26_refuted : ¬ @statements.Printed.printed_G26 proofs.Refutations.book _.
Check @proofs.Refutations.G29_refuted : ¬ @statements.Printed.printed_G29 proofs.Refutations.book _.

(* The Makefile requires that these rest on no assumption. *)
Definition theorems :=
  let used := @proofs.Basic.A1 in
  let used := @proofs.Basic.A2 in
  let used := @proofs.Basic.A3 in
  let used := @proofs.Basic.A4 in
  let used := @proofs.Basic.A5 in
  let used := @proofs.Basic.A6 in
  let used := @proofs.Basic.A7 in
  let used := @proofs.Basic.A8 in
  let used := @proofs.Basic.A9 in
  let used := @proofs.Abstraction.AL1 in
  let used := @proofs.Abstraction.AL2 in
  let used := @proofs.Abstraction.AL3 in
  let used := @proofs.Abstraction.AL4 in
  let used := @proofs.Renaming.AW1 in
  let used := @proofs.Renaming.AW2 in
  let used := @proofs.Renaming.AW3 in
  let used := @proofs.Renaming.AW4 in
  let used := @proofs.Renaming.AW5 in
  let used := @proofs.Renaming.AW6 in
  let used := @proofs.Renaming.AW7 in
  let used := @proofs.Renaming.AW8 in
  let used := @proofs.Renaming.AW9_interleaving in
  let used := @proofs.Abstraction.B1 in
  let used := @proofs.Refutations.B1_beneath_par_refuted in
  let used := @proofs.Abstraction.B2 in
  let used := @proofs.Refutations.B2_beneath_par_refuted in
  let used := @proofs.Abstraction.B3 in
  let used := @proofs.Refutations.B3_refuted in
  let used := @proofs.Classical.B4 in
  let used := @proofs.Classical.B5 in
  let used := @proofs.Parallel.C10_22 in
  let used := @proofs.Parallel.C11 in
  let used := @proofs.Parallel.C12 in
  let used := @proofs.Parallel.C13 in
  let used := @proofs.Parallel.C14 in
  let used := @proofs.Parallel.C15 in
  let used := @proofs.Parallel.C16 in
  let used := @proofs.Parallel.C17 in
  let used := @proofs.Parallel.C18 in
  let used := @proofs.Parallel.C9_22 in
  let used := @proofs.Conflict.CE0 in
  let used := @proofs.Conflict.CE19 in
  let used := @proofs.Conflict.CE20 in
  let used := @proofs.Conflict.CE21 in
  let used := @proofs.Conflict.CE22 in
  let used := @proofs.Conflict.CE22_10 in
  let used := @proofs.Conflict.CE23 in
  let used := @proofs.Conflict.CE24 in
  let used := @proofs.Conflict.CE3 in
  let used := @proofs.Conflict.CEM in
  let used := @proofs.Conflict.CEN in
  let used := @proofs.Confluence.CF1_async_interleaving in
  let used := @proofs.Recursion.CFAR_holds in
  let used := @proofs.Uses.CFAR_used in
  let used := @proofs.Parallel.CM in
  let used := @proofs.Communication.CO1 in
  let used := @proofs.Communication.CO2 in
  let used := @proofs.Communication.CO3 in
  let used := @proofs.Communication.CO4 in
  let used := @proofs.Communication.CO5 in
  let used := @proofs.Communication.CO6 in
  let used := @proofs.Communication.CO7 in
  let used := @proofs.Recursion.Congruence_holds in
  let used := @proofs.Abstraction.D1 in
  let used := @proofs.Abstraction.D2 in
  let used := @proofs.Abstraction.D3 in
  let used := @proofs.Abstraction.D4 in
  let used := @proofs.Abstraction.D5 in
  let used := @proofs.Abstraction.D6 in
  let used := @proofs.Refutations.D6_refuted in
  let used := @proofs.Abstraction.D7 in
  let used := @proofs.Abstraction.D8 in
  let used := @proofs.Abstraction.D9 in
  let used := @proofs.Parallel.EN1 in
  let used := @proofs.Parallel.EN2 in
  let used := @proofs.Parallel.EN3 in
  let used := @proofs.Parallel.EN4 in
  let used := @proofs.Classical.EV1 in
  let used := @proofs.Classical.EV2 in
  let used := @proofs.Classical.EV3 in
  let used := @proofs.Classical.EV4 in
  let used := @proofs.Recursion.Equivalence_holds in
  let used := @proofs.Expansion.Expansion_holds in
  let used := @proofs.Uses.Expansion_used in
  let used := @proofs.Pruning.F1 in
  let used := @proofs.Pruning.F10 in
  let used := @proofs.Pruning.F11 in
  let used := @proofs.Pruning.F12 in
  let used := @proofs.Pruning.F13 in
  let used := @proofs.Pruning.F14 in
  let used := @proofs.Pruning.F15 in
  let used := @proofs.Pruning.F16 in
  let used := @proofs.Pruning.F17 in
  let used := @proofs.Pruning.F18 in
  let used := @proofs.Pruning.F19 in
  let used := @proofs.Pruning.F2 in
  let used := @proofs.Pruning.F20 in
  let used := @proofs.Pruning.F21 in
  let used := @proofs.Pruning.F22_async in
  let used := @proofs.Pruning.F22_interleaving in
  let used := @proofs.Pruning.F22_lockstep in
  let used := @proofs.Renaming.F23 in
  let used := @proofs.Renaming.F24 in
  let used := @proofs.Renaming.F25 in
  let used := @proofs.Confluence.F26 in
  let used := @proofs.Confluence.F27 in
  let used := @proofs.Communication.F28 in
  let used := @proofs.Pruning.F3 in
  let used := @proofs.Pruning.F4 in
  let used := @proofs.Pruning.F5 in
  let used := @proofs.Pruning.F6 in
  let used := @proofs.Pruning.F7 in
  let used := @proofs.Pruning.F8 in
  let used := @proofs.Pruning.F9 in
  let used := @proofs.Guards.G1 in
  let used := @proofs.Guards.G12 in
  let used := @proofs.Guards.G13 in
  let used := @proofs.Guards.G14 in
  let used := @proofs.Guards.G15 in
  let used := @proofs.Guards.G16 in
  let used := @proofs.Guards.G17 in
  let used := @proofs.Guards.G18 in
  let used := @proofs.Guards.G19 in
  let used := @proofs.Guards.G2 in
  let used := @proofs.Guards.G20 in
  let used := @proofs.Guards.G21 in
  let used := @proofs.Guards.G22 in
  let used := @proofs.Guards.G23 in
  let used := @proofs.Guards.G24 in
  let used := @proofs.Guards.G25 in
  let used := @proofs.Refutations.G26_refuted in
  let used := @proofs.Guards.G28 in
  let used := @proofs.Refutations.G29_refuted in
  let used := @proofs.Guards.G3 in
  let used := @proofs.Guards.G4 in
  let used := @proofs.Guards.G5 in
  let used := @proofs.Guards.G6 in
  let used := @proofs.Guards.G7 in
  let used := @proofs.Guards.G8 in
  let used := @proofs.Guards.G9 in
  let used := @proofs.Guards.GB1 in
  let used := @proofs.Guards.GB2 in
  let used := @proofs.Guards.GB3 in
  let used := @proofs.Guards.GB4 in
  let used := @proofs.Guards.GB5 in
  let used := @proofs.Guards.GB6 in
  let used := @proofs.Guards.GB7 in
  let used := @proofs.Guards.GB8 in
  let used := @proofs.Guards.GC1 in
  let used := @proofs.Guards.GC2 in
  let used := @proofs.Guards.GC3 in
  let used := @proofs.Guards.GC4 in
  let used := @proofs.Guards.GL1 in
  let used := @proofs.Guards.GL2 in
  let used := @proofs.Guards.GL3 in
  let used := @proofs.Guards.GL4 in
  let used := @proofs.Guards.GM1 in
  let used := @proofs.Guards.GM2 in
  let used := @proofs.Guards.GM3 in
  let used := @proofs.Guards.GM4 in
  let used := @proofs.Guards.GP1 in
  let used := @proofs.Guards.GP2 in
  let used := @proofs.Guards.GP3 in
  let used := @proofs.Guards.GP4 in
  let used := @proofs.Classical.HS in
  let used := @proofs.Parallel.LM1 in
  let used := @proofs.Parallel.LM2 in
  let used := @proofs.Parallel.LM3 in
  let used := @proofs.Parallel.LM4 in
  let used := @proofs.Parallel.LM5 in
  let used := @proofs.Classical.LM6 in
  let used := @proofs.Classical.LM7 in
  let used := @proofs.Classical.LM8_async_interleaving in
  let used := @proofs.Parallel.LP1 in
  let used := @proofs.Parallel.LP2 in
  let used := @proofs.Parallel.LP3 in
  let used := @proofs.Parallel.LP4 in
  let used := @proofs.Parallel.LP5 in
  let used := @proofs.Parallel.LP6 in
  let used := @proofs.Parallel.M1 in
  let used := @proofs.Parallel.M2 in
  let used := @proofs.Parallel.M3 in
  let used := @proofs.Parallel.M4 in
  let used := @proofs.Sums.MA1 in
  let used := @proofs.Sums.MA2 in
  let used := @proofs.Sums.MA3 in
  let used := @proofs.Sums.MA4_interleaving in
  let used := @proofs.Sums.MA5_async_interleaving in
  let used := @proofs.Confluence.MA6 in
  let used := @proofs.Confluence.MA7 in
  let used := @proofs.Confluence.MA8 in
  let used := @proofs.Confluence.MA9_interleaving in
  let used := @proofs.Parallel.MV1 in
  let used := @proofs.Parallel.MV2 in
  let used := @proofs.Parallel.MV3 in
  let used := @proofs.Parallel.MV4 in
  let used := @proofs.Parallel.P10 in
  let used := @proofs.Parallel.P10_22 in
  let used := @proofs.Parallel.P1_async in
  let used := @proofs.Parallel.P1_interleaving in
  let used := @proofs.Parallel.P1_lockstep in
  let used := @proofs.Parallel.P2 in
  let used := @proofs.Parallel.P3 in
  let used := @proofs.Parallel.P4 in
  let used := @proofs.Parallel.P4_10 in
  let used := @proofs.Refutations.P4_refuted in
  let used := @proofs.Parallel.P5 in
  let used := @proofs.Parallel.P5_10 in
  let used := @proofs.Parallel.P6 in
  let used := @proofs.Parallel.P6_10 in
  let used := @proofs.Parallel.P7 in
  let used := @proofs.Parallel.P7_10 in
  let used := @proofs.Parallel.P8 in
  let used := @proofs.Parallel.P8_10 in
  let used := @proofs.Parallel.P9 in
  let used := @proofs.Parallel.P9_10 in
  let used := @proofs.Parallel.P9_22 in
  let used := @proofs.Actors.PC1 in
  let used := @proofs.Actors.PC10 in
  let used := @proofs.Actors.PC11 in
  let used := @proofs.Actors.PC2 in
  let used := @proofs.Actors.PC3 in
  let used := @proofs.Actors.PC4 in
  let used := @proofs.Actors.PC5 in
  let used := @proofs.Actors.PC6 in
  let used := @proofs.Actors.PC7 in
  let used := @proofs.Actors.PC8 in
  let used := @proofs.Actors.PC9 in
  let used := @proofs.Parallel.PE_async in
  let used := @proofs.Parallel.PE_interleaving in
  let used := @proofs.Parallel.PS in
  let used := @proofs.Parallel.RC1_async_interleaving in
  let used := @proofs.Parallel.RC1_lockstep in
  let used := @proofs.Recursion.RDP_holds in
  let used := @proofs.Renaming.RE1 in
  let used := @proofs.Renaming.RE2 in
  let used := @proofs.Renaming.RE3 in
  let used := @proofs.Renaming.RE4 in
  let used := @proofs.Renaming.RE5 in
  let used := @proofs.Renaming.RE6 in
  let used := @proofs.Renaming.RE7 in
  let used := @proofs.Parallel.RM1 in
  let used := @proofs.Parallel.RM2 in
  let used := @proofs.Parallel.RM3 in
  let used := @proofs.Parallel.RM4 in
  let used := @proofs.Parallel.RM5 in
  let used := @proofs.Parallel.RM6 in
  let used := @proofs.Actors.RN1 in
  let used := @proofs.Actors.RN2 in
  let used := @proofs.Actors.RN3 in
  let used := @proofs.Actors.RN4 in
  let used := @proofs.Actors.RN5 in
  let used := @proofs.Actors.RN6 in
  let used := @proofs.Actors.RN7 in
  let used := @proofs.Confluence.RN8 in
  let used := @proofs.Recursion.RSP_holds in
  let used := @proofs.Uses.RSP_used in
  let used := @proofs.Recursion.RSP_with_data_holds in
  let used := @proofs.Uses.RSP_with_data_used in
  let used := @proofs.Recursion.Rearrangement_holds in
  let used := @proofs.Parallel.SC1 in
  let used := @proofs.Refutations.SC1_refuted in
  let used := @proofs.Parallel.SC2 in
  let used := @proofs.Parallel.SC3 in
  let used := @proofs.Parallel.SC4 in
  let used := @proofs.Parallel.SC5 in
  let used := @proofs.Parallel.SC6 in
  let used := @proofs.Parallel.SC7 in
  let used := @proofs.Parallel.SC8 in
  let used := @proofs.Parallel.SC9 in
  let used := @proofs.Sums.SD1 in
  let used := @proofs.Sums.SD10 in
  let used := @proofs.Sums.SD11 in
  let used := @proofs.Sums.SD12 in
  let used := @proofs.Sums.SD13 in
  let used := @proofs.Sums.SD14 in
  let used := @proofs.Sums.SD15 in
  let used := @proofs.Sums.SD16 in
  let used := @proofs.Sums.SD17 in
  let used := @proofs.Sums.SD18 in
  let used := @proofs.Sums.SD19 in
  let used := @proofs.Sums.SD2 in
  let used := @proofs.Sums.SD3 in
  let used := @proofs.Sums.SD4 in
  let used := @proofs.Sums.SD5 in
  let used := @proofs.Sums.SD6 in
  let used := @proofs.Sums.SD7 in
  let used := @proofs.Sums.SD8 in
  let used := @proofs.Sums.SD9 in
  let used := @proofs.Sums.SG1 in
  let used := @proofs.Sums.SG2 in
  let used := @proofs.Sums.SG3 in
  let used := @proofs.Sums.SG4 in
  let used := @proofs.Sums.SG5 in
  let used := @proofs.Sums.SG6 in
  let used := @proofs.Sums.SG7 in
  let used := @proofs.Sums.SG8 in
  let used := @proofs.Sums.SG9 in
  let used := @proofs.Sums.SUM1 in
  let used := @proofs.Sums.SUM2 in
  let used := @proofs.Sums.SUM3 in
  let used := @proofs.Sums.SUM4 in
  let used := @proofs.Sums.SUM5 in
  let used := @proofs.Sums.SUM6 in
  let used := @proofs.Sums.SUM7 in
  let used := @proofs.Sums.SUM8 in
  let used := @proofs.Abstraction.TI1 in
  let used := @proofs.Abstraction.TI2 in
  let used := @proofs.Abstraction.TI3 in
  let used := @proofs.Abstraction.TI4 in
  let used := @proofs.Abstraction.TI5 in
  let used := @proofs.Abstraction.TI6 in
  let used := @proofs.Refutations.TI6_refuted in
  let used := @proofs.Abstraction.TI7 in
  let used := @proofs.Abstraction.TI8 in
  let used := @proofs.Conflict.U0 in
  let used := @proofs.Conflict.U25 in
  let used := @proofs.Conflict.U26 in
  let used := @proofs.Conflict.U27 in
  let used := @proofs.Conflict.U28 in
  let used := @proofs.Conflict.U29 in
  let used := @proofs.Conflict.U30 in
  let used := @proofs.Conflict.U31 in
  let used := @proofs.Conflict.U32 in
  let used := @proofs.Refutations.U32_refuted in
  let used := @proofs.Refutations.U33_refuted in
  let used := @proofs.Conflict.U34 in
  let used := @proofs.Conflict.U35 in
  let used := @proofs.Conflict.U35_10 in
  let used := @proofs.Conflict.U36 in
  let used := @proofs.Conflict.U37 in
  let used := @proofs.Conflict.U6 in
  let used := @proofs.Conflict.U7 in
  let used := @proofs.Refutations.U7_refuted in
  let used := @proofs.Instances.laws_applicable in
  let used := @proofs.Evaluation.look_exact in
  tt.
Redirect "assumptions" Print Assumptions theorems.
