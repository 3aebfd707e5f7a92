package proofs_test

import (
	"context"
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/testing/randterm"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

var generalPolls = flag.Int("general-work", 300, "the work that the search for one random general claim gets, in thousands of ticks")

func TestGeneralProofsHoldOfTheirInstances(t *testing.T) {
	count, judged := newCensus(randterm.GeneralTopics()), trials{}
	for theory := range term.NumTheories {
		for n := range (*randomModels + 1) / 2 {
			seed := *firstModel + n
			features := randterm.Features{Renaming: seed%3 == 1, Groups: seed%5 == 2, Queues: seed%3 == 2, Shadows: seed%4 == 3, Guards: seed%5 == 4, Creation: seed%7 == 5, Parties: seed%6 == 3, Silent: seed%8 == 6}
			model := randterm.General(seed, theory, features, 20)
			var proved []randterm.GeneralClaim
			for _, claim := range model.Claims {
				result := settleGeneral(t, model.Declarations+"prove claim: "+claim.String()+";\n")
				if count.add(claim.String(), result); result.Verdict == proofs.Proved {
					proved = append(proved, claim)
				}
			}
			t.Run(fmt.Sprint(theory, seed), func(t *testing.T) { judged.try(t, model, proved) })
		}
	}
	t.Log(count, "\ninstances:", judged)
	assert.Greater(t, count.share(proofs.Proved), 0.35)
	assert.Greater(t, count.share(proofs.Refuted), 0.2)
	count.requireEach(t, 2, "RSP CF1 SUM5 SD11 SG8")
	for _, kind := range []string{"all", "one value", "N = 0", "n = 0", "q = []"} {
		assert.Greater(t, judged[kind], count.verdicts[anyTopic][proofs.Proved], kind)
	}
}

// settleGeneral gives Unknown where an instance is an error, or the search is long.
func settleGeneral(t *testing.T, text string) *proofs.Result {
	spec := load(t, text)
	defer func() {
		if r := recover(); r != nil {
			t.Log(text)
			panic(r)
		}
	}()
	result, err := proofs.Prove(withPolls(t.Context(), *generalPolls), spec, spec.Claims()[0], proofs.Options{Keep: true, MaxStates: 2000})
	if err != nil {
		requireFailingData(t, err, text)
		return &proofs.Result{Verdict: proofs.Unknown}
	}
	if result.Verdict == proofs.Proved {
		requireReplay(t, spec, result, text)
	}
	return result
}

// rationed is a context that ends when it has been asked so often. A Meter asks after a fixed amount
// of work, so this bounds a search in the same way on every machine.
type rationed struct {
	context.Context
	polls *int
}

func withPolls(ctx context.Context, polls int) context.Context {
	return rationed{context.WithoutCancel(ctx), &polls}
}

func (r rationed) Err() error {
	if *r.polls--; *r.polls < 0 {
		return context.Canceled
	}
	return nil
}

func requireFailingData(t *testing.T, err error, text string) {
	assert.False(t, limit.IsInternal(err), "%v in\n%s", err, text)
	assert.Regexp(t, "outside the sort|the list is empty", err.Error(), text)
}

// trials counts the instances that the transition rules have found to hold, or not found to differ.
type trials map[string]int

// try makes a process of each side and of the condition, so that an instance is built from its
// text with values in place. No term with parameters has a part in that.
func (count trials) try(t *testing.T, model randterm.GeneralModel, claims []randterm.GeneralClaim) {
	text := model.Declarations
	for i, c := range claims {
		text += fmt.Sprintf("proc Where%d(%s) = {%s};\nproc Left%[1]d(%[2]s) = %[4]s;\nproc Right%[1]d(%[2]s) = %[5]s;\n", i, randterm.GeneralVariables, c.Where, c.Left, c.Right)
	}
	for _, size := range [][2]int64{{1, 0}, {1, 2}, {2, 0}, {2, 1}, {3, 2}} {
		defines := map[string]int64{"D": size[0], "N": model.Least + size[1], "some": 0}
		spec, err := grammar.Load("instance.aptc", []byte(text), grammar.Options{Defines: defines})
		require.NoError(t, err, text)
		for i, claim := range claims {
			in := newInstances(t.Context(), spec, i)
			for tries, met := 0, 0; tries < 40 && met < 6; tries++ {
				args := in.values(tries == 0)
				compared, fault := in.judge(args, claim.Relation)
				require.NoError(t, fault, "%sprove claim: %s;\nwith %v", model.Declarations, claim, defines)
				if !compared {
					continue
				}
				met++
				for kind, is := range map[string]bool{
					"all": true, "one value": size[0] == 1, "N = 0": defines["N"] == 0, "n = 0": args[0] == in.Store().Int(0), "q = []": len(in.Store().Elements(args[4])) == 0,
				} {
					if is {
						count[kind]++
					}
				}
			}
		}
	}
}

// instances judges those of one claim, for one D and one N.
type instances struct {
	*grammar.Model
	random *rand.Rand
	meter  *limit.Meter
	engine *sos.Engine
	where  int // the process for the condition, which those for the sides follow
}

func newInstances(ctx context.Context, spec *grammar.Spec, claim int) instances {
	meter := limit.NewMeter(ctx, 0, nil)
	model := spec.NewModel(meter)
	where := slices.IndexFunc(spec.Signature().Procs, func(p term.Proc) bool { return p.Name == fmt.Sprint("Where", claim) })
	return instances{model, rand.New(rand.NewPCG(uint64(claim), 0)), meter, sos.New(model, meter), where}
}

// values draws those of randterm.GeneralVariables, or gives the least.
func (in instances) values(least bool) []term.Expr {
	s := in.Store()
	sorts := s.Signature().Procs[in.where].Params
	below := func(n int) int {
		if least {
			return 0
		}
		return in.random.IntN(n)
	}
	data := s.Values(sorts[2])
	datum := func() term.Expr { return data[below(len(data))] }
	list := []term.Expr{datum(), datum(), datum()}[:below(4)]
	return []term.Expr{s.Int(int64(below(4))), s.Int(int64(below(3))), datum(), datum(), s.List(s.Type(sorts[4]), list...)}
}

// judge reports whether the values meet the condition, and the sides have been compared for them.
// It is a fault if they differ, or are an error.
func (in instances) judge(args []term.Expr, relation string) (compared bool, fault error) {
	const states, work = 60, 30_000
	s := in.Store()
	equation := term.Equation{Left: s.NameOf(in.where+1, args), Right: s.NameOf(in.where+2, args), Relation: term.Branching}
	if relation == "==" {
		equation.Relation = term.Strong
	}
	var met bool
	var opinion sos.Opinion
	err := limit.Try(func() {
		compared = in.meter.Within(work, func() {
			// A claim says nothing of values for which its condition fails to compute.
			if met, _ = in.engine.Holds(term.Equation{Left: s.NameOf(in.where, args), Right: term.EpsID}); met {
				opinion = limit.OrAbort(in.engine.Probe(equation, states))
			}
		})
	})
	switch {
	case err != nil && !limit.IsReached(err):
		return false, fmt.Errorf("an instance of a proved claim is an error: %w", err)
	case opinion == sos.Differ:
		return false, fmt.Errorf("an instance of a proved claim is false: %s", in.Printer().Equation(equation))
	default:
		return err == nil && compared && met, nil
	}
}
