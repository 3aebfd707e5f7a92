package book_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/testing/modeltest"
	"github.com/aptc-prover/aptc/sos"
)

// A cause is what a refutation's witness must show for the model's comment on it to be true.
type cause struct {
	kind  sos.Kind
	shows []string
}

func deadlock(shows ...string) cause { return cause{sos.DeadlockWitness, shows} }
func step(shows ...string) cause     { return cause{sos.StepWitness, shows} }
func formula(shows ...string) cause  { return cause{sos.FormulaWitness, shows} }

var causes = map[string]map[string]cause{
	"abp_concurrent.aptc": {
		"deadlock_as_printed": deadlock("cBerr", "R(0)", "T("),
		"whole_as_printed":    deadlock("cBerr", "R(0)", "T("),
		"slip_restart":        deadlock("cBerr", "R(0)", "Send(repaired"),
		"slip_repeat":         deadlock("cDerr", "Answer(0, false)", "Await(repeats"),
		"slip_datum":          step("the left side can do sC1("),
		"slip_inputs":         step("At the start", "rA1(d1) || rA2(d2)"),
		"slip_sum":            formula("sC1(d1) || sC2(d1)", "sC1(d2) || sC2(d2)"),
		"slip_sum_repaired":   step("the right side can do sC1("),
	},
	"abp_shadow.aptc": {
		"whole_as_printed":  deadlock("cBerr", "R(0)", "T("),
		"slip_restart":      deadlock("cBerr", "R(0)", "Send(repaired"),
		"slip_repeat":       deadlock("cDerr", "Answer(0, false)", "shadow(sC("),
		"slip_datum":        step("the left side can do sC("),
		"slip_sum":          formula("sC(d1)", "sC(d2)"),
		"slip_sum_repaired": step("the right side can do sC("),
	},
	"mapreduce.aptc":       {"master_as_printed": step("left:  sO_DO_Mas", "right: sMas_DO_Mas")},
	"cloud.aptc":           {"whole_as_printed": step("left:  sO_DO_CA", "right: sO_CR_CA")},
	"unbounded/cloud.aptc": {"whole_as_printed": step("left:  sO_DO_CA", "right: sO_CR_CA")},
	"buying_books.aptc": {
		"aa21_as_printed":  step("left:  r(AA21, ReceiveRB_WA2)", "right: r(AA21, RequestLB_WA2)"),
		"aa23_as_printed":  step("left:  r(AA23, ReceiveSB_WA2)", "right: r(AA23, ReceiveSB_WA1)"),
		"aa25_as_printed":  step("left:  r(AA25, GetPShipB_WA2)", "right: r(AA25, GetPShipB_WA1)"),
		"ws2_as_printed":   step("left:  s(WSC, GetPShipB_WC2)", "right: s(WSC, GetPShipB_WC)"),
		"whole_as_printed": deadlock("r(WS2, PayB_WW21) .", "mail s(WS2, PayB_WW12)"),
		"slip_payment":     deadlock("r(WS2, PayB_WW21) .", "mail s(WS2, PayB_WW12)"),
		"slip_forward":     deadlock("r(WSO2, SendPB_WW2) .", "mail s(WSO2, GetPShipB_WW2)"),
		"slip_hidden":      step("left:  s(WSC, GetPShipB_WC2)", "right: sO(DO_WSC)"),
	},
	"qos.aptc": {
		"aa1_as_printed":      step("left:  r(AA1, ReceiveRB_WA)", "right: r(AA1, RequestLB_WA)"),
		"wso_as_printed":      step("the right side can do s(WS", "where Pays = "),
		"wso_silent_guards":   formula("<<tau>> not <<s(WS"),
		"whole_as_printed":    deadlock("WSOIM(printed)", "mail s(WSOIM, ReceiveRB_WM)"),
		"slip_manager_input":  deadlock("WSOIM(managerInput)", "mail s(WSOIM, ReceiveRB_WM)"),
		"slip_manager_output": deadlock("WSO(managerOutput)", "mail s(WSO, DO_WSOIM)"),
		"slip_spelling":       deadlock("r(WSO, CalculateP_AW) .", "mail s(AA4, CalculteP_WA)"),
		"slip_activity":       deadlock("AA6(activity)", "mail s(AA6, GetPays_WA)"),
	},
}

func TestEachWitnessShowsItsCause(t *testing.T) {
	for _, file := range append(modeltest.Files(t, "*.aptc"), modeltest.Files(t, "unbounded/*.aptc")...) {
		spec := modeltest.Load(t, file, nil)
		refutations := 0
		for _, claim := range spec.Claims() {
			if claim.Kind != grammar.Refute {
				continue
			}
			refutations++
			t.Run(file+"/"+claim.Name, func(t *testing.T) {
				want, listed := causes[file][claim.Name]
				require.True(t, listed, "every refutation needs a cause")
				witness := modeltest.Settle(t, spec, claim, false).Witness
				require.NotNil(t, witness)
				assert.Equal(t, want.kind, witness.Kind)
				for _, text := range want.shows {
					assert.Contains(t, witness.String(), text)
				}
			})
		}
		assert.Len(t, causes[file], refutations, file)
	}
}
