// Package question settles the claims that are no equations: freedom from deadlock and from
// divergence, refinement, and the absence of events.
//
// A method leads by equations to terms whose linear equations are few, and the kernel reads the answer
// off those. The methods take turns with the SOS engine, which looks for a run that refutes the claim.
package question

import (
	"cmp"
	"slices"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/proofs/internal/canonical"
	"github.com/aptc-prover/aptc/proofs/internal/closed"
	"github.com/aptc-prover/aptc/proofs/internal/general"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

// Work, in ticks of the meter.
const (
	firstWork   uint64 = 2 * canonical.SmallWork
	witnessWork uint64 = 16_000_000
	endlessWork uint64 = 1 << 60
)

// method gives the zero Answer if it finds none.
type method func(*search) kernel.Answer

// shortcuts are tried in this order, before the states of a large claim are listed.
var shortcuts = []method{
	(*search).byComponents,
	(*search).byWatchingOneEvent,
	(*search).byFamilies,
}

// lastResorts are tried after that, and also among the shortcuts where the list may end only at a limit.
var lastResorts = []method{
	(*search).byLemmas,
	(*search).byEquation,
}

// Prover settles the questions of one model.
type Prover struct {
	*canonical.Reducer
	Model    *grammar.Model
	General  general.Prover
	Infinite bool // the model has an infinite sort
	Flat     bool // linearise each side whole, without reducing its components first
}

// search is the work on one question.
type search struct {
	Prover
	term.Question
	goal    goal.Goal
	judge   *sos.Engine
	listed  *term.Question // about terms equal to its own, once their states are listed and do not prove it
	guarded bool           // one of those has a guard
	flaw    string         // why an instance may be an error
}

func (p Prover) newSearch(g goal.Goal) *search {
	return &search{Prover: p, Question: g.Claim.Question(g.Equation, p.Store), goal: g, judge: sos.New(p.Model, p.Meter)}
}

// Closed settles a question without variables. For finitely many states it gives a proof or a witness,
// unless a guard stands outside run.
func (p Prover) Closed(g goal.Goal) goal.Outcome {
	s := p.newSearch(g)
	o := goal.OrUnknown(p.Meter, s.byTurns)
	if !o.Decided() {
		o.Answer = s.firstOf(lastResorts...)
	}
	if o.Proved() {
		s.askSecondOpinion()
		o.Reason = ""
	}
	return o
}

// Open settles a question about all data, or with process variables.
func (p Prover) Open(g goal.Goal, isGeneral bool) goal.Outcome {
	s, instances := p.newSearch(g), p.General.Instances
	a := s.firstOf((*search).byFamilies, (*search).byLemmas)
	if a == (kernel.Answer{}) {
		refute := instances.Refute
		if isGeneral {
			refute = instances.RefuteGeneral
		}
		if o := refute(g); o.Decided() || o.Reason != "" {
			return o
		}
		a = s.firstOf((*search).byEquation)
	}
	if a == (kernel.Answer{}) {
		return goal.Outcome{Reason: s.whyOpen()}
	}
	if reason := instances.ConfirmGeneral(g); reason != "" {
		return goal.Outcome{Reason: reason}
	}
	return goal.Outcome{Answer: a}
}

func (s *search) whyOpen() string {
	const start = "no instance that was tried refutes it, and "
	switch {
	case s.flaw != "":
		return s.flaw
	case s.Property == term.DivergenceFree:
		return start + "its equations with parameters do not rule out a silent loop; pick an instance with -D"
	default:
		return start + "its equations with parameters do not show it; first prove the process equal to a simpler one, or pick an instance with -D"
	}
}

// firstOf gives the first answer of some methods that bound their own work.
func (s *search) firstOf(methods ...method) (a kernel.Answer) {
	for _, m := range methods {
		if _ = s.Meter.UntilLimit(func() { a = m(s) }); a != (kernel.Answer{}) {
			break
		}
	}
	return a
}

// byTurns gives four times the work in each round. Whatever has ended, in any way, drops out.
func (s *search) byTurns() (o goal.Outcome) {
	if sys, _ := s.LineariseWithin(canonical.SmallWork, s.Process, s.other()); sys != nil {
		s.note(sys)
		if o.Answer = s.answer(s.Same(s.Process), s.Same(s.other()), sys.Equations); !o.Proved() {
			o.Witness = s.witness(s.Question)
		}
		return o
	}
	pending, asking, listing := slices.Clone(shortcuts), true, true
	if s.Infinite {
		pending = append(pending, lastResorts...)
	}
	var unasked, unlisted error
	for work := firstWork; asking || listing || len(pending) > 0; work = min(4*work, endlessWork) {
		if asking {
			if asking, unasked = s.turn(work, func() { o.Witness = limit.OrAbort(s.judge.Ask(s.Question)) }); o.Decided() {
				return o
			}
		}
		pending = slices.DeleteFunc(pending, func(m method) bool {
			ended := o.Proved()
			return ended || s.Meter.TryOptional(work, func() { o.Answer, ended = m(s), true }) != nil || ended
		})
		if listing && !o.Proved() {
			listing, unlisted = s.turn(work, func() { o.Answer = s.byListing() })
		}
		switch {
		case o.Proved():
			return o
		case s.listed != nil:
			return goal.Outcome{Witness: s.witness(*s.listed)}
		case !listing && work >= witnessWork: // neither can the others go much further
			asking, pending = false, nil
		}
	}
	limit.Abort(cmp.Or(unlisted, unasked))
	return o
}

// turn reports whether a job needs more work, and gives the limit that stopped it, if one did.
func (s *search) turn(work uint64, job func()) (unfinished bool, stopped error) {
	stopped = s.Meter.UntilLimit(func() { unfinished = !s.Meter.Within(work, job) })
	return unfinished, stopped
}

// other gives the second process of the question, or else the first again.
func (s *search) other() term.ID {
	if s.Property == term.Refines {
		return s.Other
	}
	return s.Process
}

// answer gives the zero Answer if the kernel refuses, or the answer has conditions that the claim lacks.
func (s *search) answer(first, second kernel.Theorem, chart []kernel.Theorem) kernel.Answer {
	s.Meter.Stage("inspecting the equations")
	a, err := s.Kernel.Answer(s.Question, slices.Concat([]kernel.Theorem{first, second}, chart))
	if err != nil || !s.Kernel.Answers(a, s.Question, s.goal.Given) {
		return kernel.Answer{}
	}
	return a
}

// witness is for a claim whose states have been listed, as those of an equivalent question, without a
// proof. It prefers a run of the claim as it is written.
func (s *search) witness(listed term.Question) (w *sos.Witness) {
	if listed == s.Question {
		w = limit.OrAbort(s.judge.Ask(s.Question))
	} else if !s.Meter.Attempt(witnessWork, func() { w = limit.OrAbort(s.judge.Ask(s.Question)) }) {
		if w = limit.OrAbort(closed.ReducedJudge(s.Reducer).Ask(listed)); w != nil {
			w.Reduced = !s.Flat
		}
	}
	if w == nil && !s.guarded {
		limit.Fail("the prover finds no proof of a property that holds by the transition rules")
	}
	if w == nil {
		limit.Abort(limit.Reachedf("the transition rules find nothing against it, but the proof would need a step that depends on a guard outside run"))
	}
	return w
}

// askSecondOpinion has the engine decide a proved question, where that takes little work.
func (s *search) askSecondOpinion() {
	var w *sos.Witness
	if s.Meter.Attempt(goal.SecondOpinionWork, func() { w = limit.OrAbort(s.judge.Ask(s.Question)) }); w != nil {
		limit.Fail("the kernel proved a property that is false by the transition rules")
	}
}
