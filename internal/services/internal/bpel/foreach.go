package bpel

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/lazy"
	"github.com/aptc-prover/aptc/internal/services/internal/xmltree"
)

// count is a number of branches, which only a literal makes known.
type count struct {
	value int64
	known bool
}

var numeral = lazy.Regexp(`^(-?[0-9]+\.?[0-9]*|'-?[0-9]+'|"-?[0-9]+")$`)

// countOf gives a negative value for a literal that is no unsignedInt.
func countOf(e *xmltree.Element) count {
	if !numeral().MatchString(e.Text) {
		return count{}
	}
	value, err := strconv.ParseFloat(strings.Trim(e.Text, `'"`), 64)
	if err != nil || value < 0 || value > math.MaxUint32 || value != math.Trunc(value) {
		value = -1
	}
	return count{int64(value), true}
}

// forEach has a child for each branch that needs a state of its own, or one for all.
type forEach struct {
	parallel       bool
	branches       count
	completes      bool // it has a completion condition
	needed         count
	successfulOnly bool
}

func (r *reader) forEach(e *xmltree.Element, s site) *activity {
	first, last := countOf(e.Child("startCounterValue")), countOf(e.Child("finalCounterValue"))
	f := &forEach{parallel: e.Attr("parallel") == "yes"}
	if first.known && last.known {
		f.branches = count{max(last.value-first.value+1, 0), true}
	}
	for _, b := range grandchildren(e, "completionCondition", "branches") {
		f.completes, f.needed, f.successfulOnly = true, countOf(b), b.Attr("successfulBranchesOnly") == "yes"
	}
	instead := node(e, silent{})
	switch {
	case min(first.value, last.value, f.needed.value) < 0:
		instead = throwing(e, invalidExpressionValue)
	case f.branches.known && f.needed.value > f.branches.value:
		instead = throwing(e, invalidBranchCondition)
	case f.branches.known && f.branches.value == 0:
		if f.completes && !f.needed.known {
			instead = throwing(e, invalidBranchCondition)
			instead.form = throw{optional: true}
		}
	default:
		return r.branches(e, f, s)
	}
	return node(e, sequence{}, instead, node(e, unreachable{}, r.activity(e.Child("scope"), s, nil)))
}

func (r *reader) branches(e *xmltree.Element, f *forEach, s site) *activity {
	copies := f.branches.value
	var role *instanceRole
	if f.parallel {
		if role = new(instanceRole); !f.branches.known {
			copies = max(int64(r.options.Instances), f.needed.value)
			r.notef(e, "this parallel <forEach> has at most %d branches; --instances sets the bound", copies)
		}
	} else if !f.branches.known || !holdsCompensation(e) {
		copies, s.loop = 1, e
	}
	a := node(e, f)
	for i := int64(0); i < copies && !r.full(); i++ {
		a.adopt(r.activity(e.Child("scope"), s, role))
	}
	if f.mayAskTooMany() {
		a.raises(invalidBranchCondition)
	}
	return a
}

func holdsCompensation(e *xmltree.Element) bool {
	return e.Name.Local == "compensationHandler" || slices.ContainsFunc(e.Children, holdsCompensation)
}

// mayAskTooMany reports whether the completion condition can exceed the number of branches.
func (f *forEach) mayAskTooMany() bool {
	return f.completes && (!f.needed.known || !f.branches.known && f.needed.value > 0)
}

// scopeOf gives the scope of a branch, which its data faults may precede.
func scopeOf(branch *activity) *scope {
	for !is[*scope](branch) {
		branch = branch.children[len(branch.children)-1]
	}
	return branch.form.(*scope)
}

func (f *forEach) analyse(m *model, a *activity) {
	for _, branch := range a.children {
		branch.analyse(m)
		a.include(branch.reach)
	}
	if f.successfulOnly = f.successfulOnly && len(scopeOf(a.children[0]).inside.faults) > 0; f.successfulOnly {
		a.raises(completionConditionFailure)
	}
}

// start is one way for a forEach to begin: a step that settles its numbers, and what follows.
type start struct{ step, rest term }

func (f *forEach) translate(t *translator, a *activity, c context) term {
	var starts []start
	if f.parallel {
		starts = f.parallelStarts(t, a, c)
	} else {
		starts = []start{{tau, f.serial(t, a, c)}}
	}
	if !f.branches.known && f.needed.value == 0 {
		starts = append(starts, start{tau, eps})
	}
	if f.mayAskTooMany() {
		starts = append(starts, start{t.raise(c, invalidBranchCondition), eps})
	}
	if len(starts) == 1 && starts[0].step.text == tau.text {
		return starts[0].rest
	}
	return t.step(c, alt(each(starts, func(s start) term { return seq(s.step, s.rest) })...))
}

// branch writes a branch, and then hit, or miss if it does not count for the completion condition.
func (f *forEach) branch(t *translator, a *activity, c context, hit, miss term) term {
	if !f.successfulOnly {
		return seq(t.activity(a, c), t.stepAfter(c, a.reach, hit))
	}
	s := scopeOf(a)
	s.missed = t.latch("missed", "miss", s.title)
	forget := t.action([]string{s.missed.reset()}, s.title, "tally")
	return seq(t.activity(a, c), alt(
		seq(guard("not %s", s.missed.name), t.stepAfter(c, a.reach, hit)),
		seq(guard("%s", s.missed.name), forget, t.stepAfter(c, a.reach, miss))))
}

// serial writes a proc for one round. Its parameters count down whichever numbers are known.
func (f *forEach) serial(t *translator, a *activity, c context) term {
	name, needed := t.name(a.title, "round"), max(f.needed.value, 1)
	call := func(left, wanted string) term {
		var arguments []string
		if f.branches.known {
			arguments = append(arguments, left)
		}
		if f.needed.known {
			arguments = append(arguments, wanted)
		}
		if arguments == nil {
			return term{text: name}
		}
		return atom("%s(%s)", name, strings.Join(arguments, ", "))
	}
	more, again := eps, call("left' - 1", "needed'")
	if f.branches.known {
		more = guard("left' > 1")
	}
	hit := alt(tau, seq(more, tau, again))
	if f.needed.known {
		hit = alt(guard("needed' == 1"), seq(guard("needed' > 1"), call("left' - 1", "needed' - 1")))
	} else if f.branches.known && !f.completes {
		hit = alt(guard("left' == 1"), seq(more, again))
	}
	var miss term
	if f.successfulOnly {
		failure := t.raise(c, completionConditionFailure)
		if miss = alt(failure, seq(more, tau, again)); f.branches.known && f.needed.known {
			miss = alt(seq(guard("left' == needed'"), failure), seq(guard("left' > needed'"), again))
		}
	}
	var rounds []term
	for i, child := range a.children {
		round := f.branch(t, child, c, hit, miss)
		if len(a.children) > 1 {
			round = seq(guard("left' == %d", len(a.children)-i), round)
		}
		rounds = append(rounds, round)
	}
	head := call(fmt.Sprintf("left': 1..%d", f.branches.value), fmt.Sprintf("needed': 1..%d", needed))
	t.define(a.element, "one round of "+describe(a.element), head.text, t.step(c, seq(tau, alt(rounds...))))
	return call(fmt.Sprint(f.branches.value), fmt.Sprint(needed))
}

// parallelStarts writes the branches. With a completion condition they are a workunit, which stops
// when no more are needed, and fails when none is spare.
func (f *forEach) parallelStarts(t *translator, a *activity, c context) (starts []start) {
	most := int64(len(a.children))
	var hit, miss, reset term
	var plan string
	if f.completes {
		sort := fmt.Sprintf("0..%d", most)
		needed, spare := t.variable(sort, "0", a.title, "needed"), t.variable(sort, "0", a.title, "spare")
		plan = t.declareAction(t.name(a.title, "plan"), "("+sort+", "+sort+")", "(n', s')", []string{needed.name + " := n'", spare.name + " := s'"})
		countDown := func(v variable, word string) term {
			return t.action([]string{v.name + " := " + v.name + " - 1"}, a.title, word)
		}
		if hit, reset = countDown(needed, "hit"), atom("%s(0, 0)", plan); f.successfulOnly {
			miss = alt(seq(guard("%s > 0", spare.name), countDown(spare, "miss")), seq(guard("%s == 0", spare.name), t.raise(c, completionConditionFailure)))
		}
		c = c.within(a, a.title, signal{needed.name + " == 0", needed.name + " > 0"})
		c.racy = true
	}
	var branches []term
	for i, own := range beside(c, a.children) {
		branch := f.branch(t, a.children[i], own, hit, miss)
		if !f.branches.known && i > 0 {
			branch = alt(seq(guard("n' > %d", i), branch), guard("n' <= %d", i))
		}
		branches = append(branches, branch)
	}
	name := t.name(a.title, "branches")
	fewest := max(f.branches.value, f.needed.value, 1)
	t.define(a.element, "n' branches of "+describe(a.element), fmt.Sprintf("%s(n': %d..%d)", name, fewest, most), seq(par(branches...), reset))
	for n := fewest; n <= most; n++ {
		all := atom("%s(%d)", name, n)
		switch needed := max(f.needed.value, 1); {
		case !f.completes:
			starts = append(starts, start{tau, all})
		case f.needed.known:
			starts = append(starts, start{atom("%s(%d, %d)", plan, needed, n-needed), all})
		default:
			starts = append(starts, start{atom("(sum b': 1..%d . %s(b', %[1]d - b'))", n, plan), all})
		}
	}
	return starts
}
