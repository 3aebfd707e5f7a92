package instances

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

// This file gives sizes to the open sorts of a claim, and values to its constants and data variables.

// Bounds on the search among those instances. Work is in ticks of the meter.
const (
	largestInstance     = 14 // in the units of data.go
	glanceWork          = 600_000
	glancedStates       = 40
	generalWork         = 12_000_000
	generalInstanceWork = 1_500_000
	traceWork           = 200_000
	probedStates        = 400
	confirmedInstances  = 6
)

// ground is a general goal with values for all its data.
type ground struct {
	goal.Goal
	Judge  // for the model with those sizes and constants
	values []goal.Value
}

// RefuteGeneral gives a witness for the smallest instance that it finds false. If one is an error,
// it gives that as a reason.
func (j Judge) RefuteGeneral(g goal.Goal) (o goal.Outcome) {
	j.Meter.Stage("trying instances")
	j.Meter.Attempt(generalWork, func() {
		for in, err := range j.grounds(g) {
			if err == nil {
				err = j.Meter.TryOptional(generalInstanceWork, func() { o = in.refute() })
			}
			if err != nil && !limit.IsReached(err) {
				o.Reason = in.failure(err)
			}
			if o.Decided() || o.Reason != "" {
				o.Values = in.values
				return
			}
		}
	})
	j.Meter.Poll()
	return o
}

func (in ground) failure(err error) string {
	message, _, _ := strings.Cut(err.Error(), "\n")
	return fmt.Sprintf("the instance for %s is an error: %s", goal.Describe(in.values), message)
}

// Glance looks at the first few states of many instances, and gives a witness if one of them differs.
// Those before it then get a closer look, so that it is the smallest.
func (j Judge) Glance(g goal.Goal) (o goal.Outcome) {
	var seen []ground
	differs := func(in ground, states int) bool {
		opinion, _ := sos.New(in.Model, in.Meter).Probe(in.Equation, states)
		return opinion == sos.Differ
	}
	found := false
	j.Meter.Attempt(glanceWork, func() {
		for in, err := range j.grounds(g) {
			if err != nil || len(in.Variables(in.Model.Store())) > 0 {
				return
			}
			if seen, found = append(seen, in), differs(in, glancedStates); found {
				return
			}
		}
		found = slices.ContainsFunc(seen, func(in ground) bool { return differs(in, probedStates) })
	})
	if found {
		j.Meter.Attempt(generalWork, func() {
			if i := slices.IndexFunc(seen, func(in ground) bool { return differs(in, probedStates) }); i >= 0 {
				o = seen[i].refute()
				o.Values = seen[i].values
			}
		})
	}
	return o
}

func (in ground) refute() (o goal.Outcome) {
	engine := sos.New(in.Model, in.Meter)
	if variables := in.Variables(in.Model.Store()); len(variables) > 0 {
		open := &instances{in.Goal, in.Spec, in.Model, in.Model.Store(), in.Meter, engine, variables}
		o = open.refute(open.ownEvents())
	} else if in.Claim.IsQuestion() {
		o.Witness = ask(in.Goal, in.Equation, in.Model, in.Meter, askWork)
	} else if limit.OrAbort(engine.Probe(in.Equation, probedStates)) != sos.Same {
		o.Witness = in.witness(engine)
	}
	if o.Decided() {
		o.Instance = strings.Join(slices.DeleteFunc([]string{goal.Describe(in.values), o.Instance}, func(text string) bool { return text == "" }), ", ")
	}
	return o
}

// witness looks further at an instance that differs, or that is too large for a first look.
func (in ground) witness(engine *sos.Engine) (w *sos.Witness) {
	work := uint64(instanceWork)
	if limit.OrAbort(engine.Probe(in.Equation, probedStates)) == sos.Differ {
		work = generalInstanceWork / 3
	}
	if !in.Meter.Attempt(work, func() { w = limit.OrAbort(engine.Compare(in.Equation)) }) {
		in.Meter.Attempt(max(work, traceWork), func() { w = limit.OrAbort(engine.Refute(in.Equation)) })
	}
	return w
}

// ConfirmGeneral judges the smallest instances of a proved goal, and aborts with an internal error if one is false.
// If one is an error, it gives that as a reason not to say "proved".
func (j Judge) ConfirmGeneral(g goal.Goal) (reason string) {
	left, wrong := confirmedInstances, false
	j.Meter.Attempt(goal.SecondOpinionWork, func() {
		for in, err := range j.grounds(g) {
			switch {
			case err != nil || len(in.Variables(in.Model.Store())) > 0:
			case in.Claim.IsQuestion():
				err = in.Meter.TryOptional(goal.SecondOpinionWork/confirmedInstances, func() {
					wrong = wrong || ask(in.Goal, in.Equation, in.Model, in.Meter, askWork) != nil
				})
			default:
				var opinion sos.Opinion
				opinion, err = sos.New(in.Model, in.Meter).Probe(in.Equation, probedStates/4)
				wrong = wrong || opinion == sos.Differ
			}
			if _, isPlaced := errors.AsType[*source.Error](err); isPlaced && in.values != nil {
				reason = in.failure(err)
			}
			if left--; left == 0 || reason != "" {
				return
			}
		}
	})
	if wrong {
		limit.Fail("the kernel proved a claim with an instance that is false by the transition rules")
	}
	return reason
}

// grounds yields the instances that meet the claim's conditions, the smallest first, each with the
// error that building it gave.
func (j Judge) grounds(g goal.Goal) iter.Seq2[ground, error] {
	return func(yield func(ground, error) bool) {
		if !g.IsStated() {
			return
		}
		generals, numbers := j.Spec.GeneralsOf(&g.Claim), j.numbers(g)
		var models [][]ground // by size
		for size := range largestInstance + 1 {
			models = append(models, nil)
			for sizes := range shares(size, len(generals)) {
				if in, ok := j.with(generals, sizes, numbers); ok {
					models[size] = append(models[size], in)
				}
			}
			for used, list := range models {
				for _, in := range list {
					if !in.eachValue(g, size-used, numbers, yield) {
						return
					}
				}
			}
		}
	}
}

// with gives the model in which each open sort has one value more than its size, and each constant
// has the number at that place.
func (j Judge) with(generals []grammar.General, sizes []int, numbers []int64) (in ground, ok bool) {
	in.Judge = j
	if len(generals) == 0 {
		return in, true
	}
	defines := map[string]int64{}
	for i, g := range generals {
		if defines[g.Name] = numbers[sizes[i]]; g.IsSort {
			defines[g.Name] = int64(sizes[i] + 1)
		}
		in.values = append(in.values, goal.Value{Name: g.Name, Text: fmt.Sprint(defines[g.Name]), IsDefine: true})
	}
	j.Meter.Spend(2_000)
	spec, err := j.Spec.With(defines)
	if err != nil {
		return in, false
	}
	in.Judge = Judge{spec, spec.NewModel(j.Meter), j.Meter}
	return in, true
}

func (in ground) eachValue(g goal.Goal, size int, numbers []int64, yield func(ground, error) bool) bool {
	claim := in.Spec.ClaimsNamed(g.Claim.Name)[0]
	source := data{in.Model.Store(), in.Meter, numbers}
	var sorts []term.Sort
	var parameters []term.Expr
	if len(claim.Parameters) > 0 && !in.Meter.Attempt(generalInstanceWork, func() { parameters = in.Model.Statement(&claim).Parameters }) {
		return true
	}
	for _, x := range parameters {
		_, sort := source.ParameterParts(x)
		sorts = append(sorts, source.SortOf(sort))
	}
	for values := range source.tuples(sorts, size) {
		one, meets := in, true
		for i, x := range values {
			one.values = append(slices.Clip(one.values), goal.Value{Name: claim.Parameters[i], Text: in.Model.Printer().Expr(x)})
		}
		err := in.Meter.TryOptional(generalInstanceWork, func() {
			var links []grammar.Link
			if links, meets = in.Model.Ground(&claim, values); meets {
				one.Goal = g.Among(claim, links)
			}
		})
		if meets && (err != nil || one.Left != term.Nil) && !yield(one, err) {
			return false
		}
	}
	return true
}
