package sos

import (
	"slices"
	"strconv"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// opening is a way in which a term with free parameters may begin: by a step, or by terminating.
// Whatever an instance of the term can do, one of its openings allows. Openings only choose the
// instances of a sum; what those do is left to the rules.
type opening struct {
	condition term.Expr
	events    []term.Event // of the step
	ends      bool
	blind     bool        // nothing is known of the step
	uses      []term.Expr // the parameters that count other than through the condition and the events
}

// Beyond these bounds, a part of the term gets a blind opening.
const (
	maxSurveyWork  = 200_000
	maxSurveyDepth = 1_000
	maxUnfoldings  = 4 // of one process within itself, on arguments that are not known
)

// survey finds openings.
type survey struct {
	*rules
	state     []term.Expr // what guards read
	unfolding []int       // the processes that are being unfolded
	fresh     int
	work      int
	level     int
}

// openingsOf gives those of the body of a sum. Outside run, parameters stand for the data state.
func (r *rules) openingsOf(sum site) []opening {
	s := survey{rules: r}
	if sum.values != term.Nil {
		s.state = r.store.StateValues(sum.values)
	} else {
		for _, v := range r.sig.Variables {
			s.state = append(s.state, r.store.Parameter("$"+v.Name, r.store.SortID(v.Sort)))
		}
	}
	openings := s.openings(r.store.Right(sum.term))
	if sum.values == term.Nil {
		return using(openings, s.state)
	}
	return openings
}

func (o opening) using(parameters []term.Expr) opening {
	for _, x := range parameters {
		if !slices.Contains(o.uses, x) {
			o.uses = append(slices.Clip(o.uses), x)
		}
	}
	return o
}

// using changes the openings in place.
func using(openings []opening, parameters []term.Expr) []opening {
	for i, o := range openings {
		openings[i] = o.using(parameters)
	}
	return openings
}

// given appends o with one more condition, unless that is false.
func (r *rules) given(dst []opening, o opening, condition term.Expr) []opening {
	if o.condition = r.both(o.condition, condition); o.condition == term.False {
		return dst
	}
	return append(dst, o)
}

// after appends o for where an ending is possible too.
func (r *rules) after(dst []opening, ending, o opening) []opening {
	own := o.condition
	o.condition = ending.condition
	return r.given(dst, o.using(ending.uses), own)
}

// byKind parts the steps from the endings.
func byKind(openings []opening) (steps, endings []opening) {
	for _, o := range openings {
		if o.ends {
			endings = append(endings, o)
		} else {
			steps = append(steps, o)
		}
	}
	return steps, endings
}

func (s *survey) spend() bool {
	s.meter.Tick()
	s.work++
	return s.work <= maxSurveyWork
}

func (s *survey) unknown(t term.ID) []opening {
	s.readData = true
	return using([]opening{{condition: term.True, blind: true}, {condition: term.True, ends: true}}, s.usedBy(t))
}

// usedBy gives the parameters on which the first step of t may depend.
func (s *survey) usedBy(t term.ID) []term.Expr {
	parameters := slices.Clip(s.store.Free(t))
	for _, value := range s.state {
		parameters = append(parameters, s.store.FreeIn(value)...)
	}
	return parameters
}

func (s *survey) openings(t term.ID) []opening {
	if !s.spend() || s.level > maxSurveyDepth {
		return s.unknown(t)
	}
	s.level++
	openings := s.ofRoot(t)
	s.level--
	return openings
}

func (s *survey) ofRoot(t term.ID) (openings []opening) {
	switch op, left, right := s.store.Split(t); op {
	case term.Delta:
		return nil
	case term.Eps:
		return []opening{{condition: term.True, ends: true}}
	case term.Guard:
		return s.guard(t)
	case term.Step:
		return s.absorbed(opening{condition: term.True, events: s.store.Events(t)})
	case term.Choice:
		for _, summand := range s.store.Summands(nil, t) {
			openings = append(openings, s.openings(summand)...)
		}
		return openings
	case term.Seq:
		return s.sequence(s.headAndTail(t))
	case term.Sum:
		s.fresh++
		_, sort := s.store.ParameterParts(s.store.Bound(left))
		return s.openings(s.instance(t, s.store.Parameter("#"+strconv.Itoa(s.fresh), sort)))
	case term.Moves, term.Ends:
		return slices.DeleteFunc(s.openings(right), func(o opening) bool { return o.ends != (op == term.Ends) })
	case term.Block, term.Hide, term.Run, term.First, term.Rename, term.Allow, term.Communicate:
		return s.wrapper(t)
	case term.Merge, term.Par, term.Comm, term.LeftPar, term.LeftMerge, term.RightMerge:
		return s.parallel(t)
	case term.MergeAll, term.ParAll:
		if len(s.store.Free(left)) > 0 {
			return s.unknown(t)
		}
		return s.defined(t)
	default:
		return s.defined(t)
	}
}

func (s *survey) guard(t term.ID) []opening {
	x := s.store.GuardExpr(t)
	if s.store.TypeOf(x) != term.BoolType {
		return s.unknown(t)[1:]
	}
	if s.store.ReadsState(x) {
		s.readData, x = true, s.store.ValueIn(x, s.state)
	}
	return s.given(nil, opening{condition: term.True, ends: true}, x)
}

func (s *survey) sequence(head, tail term.ID) []opening {
	openings, endings := byKind(s.openings(head))
	if using(openings, s.store.Free(tail)); len(endings) == 0 {
		return openings
	}
	for _, next := range s.openings(tail) {
		for _, ending := range endings {
			if !s.spend() {
				return using(s.unknown(head), s.store.Free(tail))
			}
			openings = s.after(openings, ending, next)
		}
	}
	return openings
}

// defined surveys a term whose operator is defined by others. Bad input that it meets is no error,
// since no instance need come this way.
func (s *survey) defined(t term.ID) []opening {
	meaning := func() term.ID { return s.meaning(t) }
	if s.store.Op(t) == term.Name && len(s.store.Free(t)) > 0 {
		proc, _ := s.store.NameParts(t)
		if len(slices.DeleteFunc(slices.Clone(s.unfolding), func(other int) bool { return other != proc })) == maxUnfoldings {
			return s.unknown(t)
		}
		s.unfolding, meaning = append(s.unfolding, proc), func() term.ID { return s.model.Body(t) }
		defer func() { s.unfolding = s.unfolding[:len(s.unfolding)-1] }()
	}
	var body term.ID
	if err := limit.Try(func() { body = meaning() }); limit.IsSpent(err) || limit.IsInternal(err) {
		limit.Abort(err)
	} else if err != nil {
		s.meter.Poll()
		return s.unknown(t)
	}
	return s.openings(body)
}
