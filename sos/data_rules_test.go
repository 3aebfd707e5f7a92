package sos

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/logic"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// The actions of dataSignature. Those before actBare take one digit.
const (
	actA = iota
	actS
	actR
	actM
	actK
	actPost // to an ordered mailbox
	actFetch
	actDrop // to a mailbox with a bound
	actPick
	actSet
	actBare // talks with s
	actWide // takes two digits, and talks with r
	numDataActions
)

var digits = term.Sort{Name: "0..2", High: 2}

func dataSignature(theory term.Theory, races bool) *term.Signature {
	sig := &term.Signature{
		Theory: theory, HasRaces: races, Variables: []term.Variable{{Name: "x", Sort: digits}},
		Procs: []term.Proc{{Name: "P", Params: []term.Sort{digits}, ParamNames: []string{"i"}}},
	}
	for _, name := range []string{"a", "s", "r", "m", "k", "post", "fetch", "drop", "pick", "set", "bare", "wide"} {
		sig.Actions = append(sig.Actions, term.Action{Name: name, Params: []term.Sort{digits}, Sends: term.NoMailbox, Receives: term.NoMailbox})
	}
	a := sig.Actions
	a[actBare].Params, a[actWide].Params, a[actSet].HasEffect = nil, []term.Sort{digits, digits}, true
	a[actPost].Sends, a[actPost].Ordered, a[actFetch].Receives = actPost, true, actPost
	a[actDrop].Sends, a[actDrop].Capacity, a[actPick].Receives = actDrop, 2, actDrop
	for _, c := range [][3]int{{actS, actR, actM}, {actM, actK, actA}, {actS, actBare, actK}, {actR, actWide, actWide}} {
		a[c[0]].Partners = append(a[c[0]].Partners, term.Partner{With: c[1], Result: c[2]})
		a[c[1]].Partners = append(a[c[1]].Partners, term.Partner{With: c[0], Result: c[2]})
	}
	return sig
}

// dataModel has a race between a(1) and r(0), a(0) before s(1), x := d as the effect of set(d), and
// P(i) = r(i) . a(i) + {i > 0} . P(i - 1).
type dataModel struct {
	term.Model
	store *term.Store
}

func (m dataModel) Store() *term.Store              { return m.store }
func (dataModel) Conflicts(term.Event) []term.Event { return nil }

func (m dataModel) Body(name term.ID) term.ID {
	s, i := m.store, m.store.Parameter("i", m.store.SortID(digits))
	step := func(action int) term.ID { return s.Step(s.EventOf(action, []term.Expr{i})) }
	lower := s.NameOf(0, []term.Expr{s.Expr(term.Node(term.ExprSubtract, i, s.Int(1)))})
	body := s.Make(term.Choice, s.Make(term.Seq, step(actR), step(actA)), s.Guarded(s.Expr(term.Node(term.ExprGreater, i, s.Int(0))), lower))
	return s.Instantiate(body, map[term.Expr]term.Expr{i: s.NameArguments(name)[0]})
}

func (m dataModel) Later(e term.Event) []term.Event {
	if e == m.store.Event(actA, 0) {
		return []term.Event{m.store.Event(actS, 1)}
	}
	return nil
}

func (m dataModel) Race(e, f term.Event) bool {
	a, r := m.store.Event(actA, 1), m.store.Event(actR, 0)
	return m.store.Signature().HasRaces && (e == a && f == r || e == r && f == a)
}

func (m dataModel) Effect(e term.Event, _ []int64) []int64 {
	_, args := m.store.EventParts(e)
	return []int64{args[0]}
}

type dataSource struct {
	random *rand.Rand
	*term.Store
	actions []int
	bound   []term.Expr
}

func pick[T any](s *dataSource, options ...T) T { return options[s.random.IntN(len(options))] }

func (s *dataSource) digit() term.Expr {
	if len(s.bound) == 0 || s.random.IntN(4) == 0 {
		return s.Int(s.random.Int64N(3))
	}
	x := pick(s, s.bound...)
	return pick(s, x, x, x, s.Expr(term.Node(term.ExprSubtract, s.Int(2), x)))
}

func (s *dataSource) condition(x term.Expr) term.Expr {
	return s.Fold(term.Node(pick(s, term.ExprEqual, term.ExprUnequal, term.ExprLess, term.ExprGreaterEqual), x, s.digit()))
}

func (s *dataSource) event(action int) term.Event {
	var args []term.Expr
	for range s.Signature().Actions[action].Params {
		args = append(args, s.digit())
	}
	return s.EventOf(action, args)
}

func (s *dataSource) anEvent() term.Event { return s.event(pick(s, s.actions...)) }

func (s *dataSource) set() term.ID {
	var (
		whole    []int64
		families []term.Event
	)
	for _, action := range s.actions {
		if choice := s.random.IntN(5); choice < 2 {
			whole = append(whole, int64(action))
		} else if choice == 2 && action != actBare {
			families = append(families, s.Family(action, s.condition(s.Items(s.Placeholder(action))[0])))
		}
	}
	return s.Set(whole, families)
}

func (s *dataSource) state() term.ID {
	mail := []term.Event{s.event(actPost), s.event(actDrop), s.event(actPost)}
	return s.StateOf([]term.Expr{s.digit()}, mail[s.random.IntN(4):])
}

func (s *dataSource) leaf() term.ID {
	switch s.random.IntN(16) {
	case 0:
		return pick(s, term.DeltaID, term.EpsID, term.TauID)
	case 1, 2:
		return s.Test(s.condition(pick(s, s.digit(), s.Expr(term.Numbered(term.ExprVariable, 0)))))
	case 3:
		return s.Step(s.anEvent().Shadow())
	case 4:
		return s.StepOf([]term.Event{s.anEvent(), s.anEvent() | pick[term.Event](s, 0, 0, 1)})
	case 5:
		return s.NameOf(0, []term.Expr{s.digit()})
	default:
		return s.Step(s.anEvent())
	}
}

// communicating puts t beneath a comm, often beside more parties, and often that beneath another operator.
func (s *dataSource) communicating(t term.ID) term.ID {
	action := func() int64 { return int64(min(pick(s, s.actions...), actSet)) }
	rules := []term.Communication{{Parties: []int64{action(), action(), action()}[:pick(s, 2, 2, 2, 3)], Result: pick(s, action(), actM, actA)}}
	if other := action(); !slices.Contains(rules[0].Parties, other) {
		rules = append(rules, term.Communication{Parties: []int64{other, other}, Result: action()})
	}
	for range s.random.IntN(3) {
		t = s.Make(pick(s, term.Merge, term.Par), t, s.Step(s.event(int(pick(s, rules[0].Parties...)))))
	}
	if t = s.Make(term.Communicate, s.Communications(rules), t); s.random.IntN(2) == 0 {
		return s.wrap(t)
	}
	return t
}

func (s *dataSource) wrap(t term.ID) term.ID {
	action := func() int64 { return int64(pick(s, pick(s, s.actions...), pick(s, s.actions...), actM)) }
	switch s.random.IntN(15) {
	case 12, 13, 14:
		return s.communicating(t)
	case 0, 1:
		return s.Make(term.Hide, s.set(), t)
	case 2, 3:
		return s.Make(term.Run, s.state(), t)
	case 4:
		return s.Make(term.First, s.Filter(s.set(), pick(s, term.Nil, s.state())), t)
	case 5, 6:
		return s.Make(term.Rename, s.Renaming(map[int]int{min(int(action()), actSet): min(int(action()), actSet), actK: s.random.IntN(actBare)}), t)
	case 7, 8:
		return s.Make(term.Allow, s.Bags([][]int64{{action()}, {action()}, {action(), action()}}), t)
	default:
		return s.Make(term.Block, s.set(), t)
	}
}

func (s *dataSource) term(leaves int) (t term.ID) {
	switch choice := s.random.IntN(24); {
	case choice < 7 && len(s.bound) < 2, choice == 7 && leaves == 1 && len(s.bound) < 2:
		x := s.Parameter(pick(s, "i", "j", "l"), s.SortID(digits))
		op, binder := term.Sum, s.Binder(x)
		if choice == 7 {
			op, binder = pick(s, term.MergeAll, term.ParAll), s.Span(x, s.Int(1), s.digit())
		}
		s.bound = append(s.bound, x)
		t = s.Make(op, binder, s.term(leaves))
		s.bound = s.bound[:len(s.bound)-1]
	case leaves == 1:
		if t = s.leaf(); choice%3 == 0 {
			t = s.Make(term.Seq, t, s.Step(s.event(actA)))
		}
	default:
		op := pick(s, term.Merge, term.Merge, term.Choice, term.Seq, term.Comm, term.Choice+term.Op(s.random.IntN(int(term.Unless-term.Choice))))
		left := 1 + s.random.IntN(leaves-1)
		t = s.Make(op, s.term(left), s.term(leaves-left))
	}
	if s.random.IntN(7) == 0 {
		t = s.wrap(t)
	}
	return t
}

// With no instances counted as few, every sum is solved in its context, as one over an infinite sort is.
func TestRulesForDataAgreeWithNaiveOnes(t *testing.T) {
	for seed := range uint64(term.NumTheories) * 4 {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			store := term.NewStore(dataSignature(term.Theory(seed/4), seed%4 == 3))
			require.NoError(t, store.Signature().Flaw())
			model := dataModel{store: store}
			engine := New(model, limit.NewMeter(context.Background(), 200, nil))
			engine.rules.maxWeight, engine.rules.fewInstances = seed%2*defaultMaxWeight, int(seed%4/2*(1-seed%2))*defaultFewInstances
			source := &dataSource{random: rand.New(rand.NewPCG(seed, 13)), Store: store}
			var points []logic.Pred
			for x := range int64(3) {
				points = append(points, engine.rules.logic.Of(store.Guard(store.Equal(store.Expr(term.Numbered(term.ExprVariable, 0)), store.Int(x)))))
			}
			lively := 0
			for i := range 1000 {
				source.actions = pick(source, []int{actS, actR}, []int{actS, actR, actA}, []int{actS, actR, actK}, []int{actS, actBare, actR, actWide},
					[]int{actPost, actFetch}, []int{actDrop, actPick, actSet})
				p := source.wrap(source.term(1 + source.random.IntN(4)))
				require.NoError(t, store.Flaw(p))
				s := engine.newSpace()
				if err := limit.Try(func() { s.state(p, noParent); s.complete() }); err != nil {
					require.ErrorContains(t, err, "more than 200 states", "term %d: %s", i, engine.rules.brief(p))
					continue
				}
				lively += min(s.size()/3, 1)
				root := addNaive(s, naive{model, store, engine.rules}, p, points)
				if c := (comparison{g: &s.graph, roots: [2]uint32{0, root}}); !c.equivalent() {
					require.Fail(t, "the engine differs", "term %d: %s", i, engine.rules.brief(p))
				}
			}
			require.Greater(t, lively, 100)
		})
	}
}
