package compose

import (
	"slices"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// survey finds the declarations that some terms rest on, each kind in the order in which it meets them.
type survey struct {
	model *grammar.Model
	meter *limit.Meter
	store *term.Store

	processes []process
	calls     []term.ID // the names that have values for their parameters
	functions []int
	sorts     []term.Sort // those that have a name
	sets      []term.ID
	actions   map[int]bool
	runs      bool // the data state or the mail matters
	resolves  bool // conflicts or the order matter

	terms       map[term.ID]bool
	expressions map[term.Expr]bool
	called      map[int]bool
}

// process is a declared process. It has no body if that cannot be written for all its arguments at once.
type process struct {
	index int
	body  term.ID
}

// declarationWork bounds the ticks that one body may take.
const declarationWork = 2_000_000

func newSurvey(model *grammar.Model, meter *limit.Meter, roots []term.ID) *survey {
	s := &survey{
		model: model, meter: meter, store: model.Store(), actions: map[int]bool{},
		terms: map[term.ID]bool{term.Nil: true}, expressions: map[term.Expr]bool{}, called: map[int]bool{},
	}
	for _, t := range roots {
		s.walk(t)
	}
	for i := 0; i < len(s.processes) && i <= mostDeclared; i++ {
		index := s.processes[i].index
		if declared := s.store.Signature().Procs[index]; len(declared.ParamNames) == len(declared.Params) {
			s.processes[i].body = s.body(s.store.Generic(index))
			s.walk(s.processes[i].body)
		}
	}
	for known := 0; known < len(s.actions); {
		known = len(s.actions)
		for _, c := range s.communications() {
			s.action(c.Result)
		}
	}
	if s.runs {
		s.dataState()
	}
	return s
}

// body gives that of a name, or none if it is an error or takes too long.
func (s *survey) body(name term.ID) (body term.ID) {
	_ = limit.Try(func() { s.meter.Within(declarationWork, func() { body = s.model.Body(name) }) })
	return body
}

func (s *survey) walk(root term.ID) {
	for stack := []term.ID{root}; len(stack) > 0; {
		t := stack[len(stack)-1]
		if stack = stack[:len(stack)-1]; s.terms[t] {
			continue
		}
		s.terms[t] = true
		if op, left, right := s.store.Split(t); op.IsLeaf() {
			s.leaf(t)
		} else {
			stack, s.resolves = append(stack, right, left), s.resolves || op == term.Theta || op == term.Unless
		}
	}
}

func (s *survey) leaf(t term.ID) {
	switch s.store.Op(t) {
	case term.Name:
		if len(s.store.Free(t)) == 0 && len(s.store.NameArguments(t)) > 0 {
			s.calls = append(s.calls, t)
		}
		if index, _ := s.store.NameParts(t); !s.called[index] {
			s.called[index], s.processes = true, append(s.processes, process{index: index})
			s.sort(s.store.Signature().Procs[index].Params...)
		}
	case term.Step:
		for _, e := range s.store.Events(t) {
			s.action(actionOf(s.store, e))
		}
	case term.Renaming:
		for _, to := range s.store.RenamingParts(t) {
			s.action(to)
		}
	case term.Communications:
		for _, rule := range s.store.CommunicationsParts(t) {
			s.action(int(rule.Result))
		}
	case term.Binder:
		_, sort := s.store.ParameterParts(s.store.Bound(t))
		s.sort(s.store.SortOf(sort))
	case term.Set:
		s.sets = append(s.sets, t)
	case term.State:
		s.runs = true
	default:
	}
	s.data(dataOf(s.store, t)...)
}

func (s *survey) action(index int) {
	if !s.actions[index] {
		s.actions[index] = true
		s.sort(slices.DeleteFunc(slices.Clone(s.store.Signature().Actions[index].Params), func(sort term.Sort) bool { return sort.Kind == term.Symbol })...)
	}
}

func (s *survey) data(list ...term.Expr) {
	for queue := slices.Clone(list); len(queue) > 0; queue = queue[1:] {
		if s.expressions[queue[0]] {
			continue
		}
		s.expressions[queue[0]] = true
		n := s.store.ExprNode(queue[0])
		queue, s.runs = append(queue, n.Operands[:n.Op.Arity()]...), s.runs || n.Op == term.ExprVariable
		if index := int(n.Number); n.Op == term.ExprCall && !slices.Contains(s.functions, index) && s.store.Function(index) != nil {
			f := s.store.Signature().Functions[index]
			s.functions, queue = append(s.functions, index), append(queue, s.store.Function(index).Body)
			s.sort(append(slices.Clip(f.Params), f.Result)...)
		}
	}
}

func (s *survey) sort(list ...term.Sort) {
	for _, sort := range list {
		if sort.Name != "" && slices.ContainsFunc(s.sorts, func(known term.Sort) bool { return known.Name == sort.Name }) {
			continue
		}
		if sort.Name != "" {
			s.sorts = append(s.sorts, sort)
		}
		if s.sort(sort.Parts...); sort.Kind == term.StructKind && sort.Name != "" {
			for _, c := range s.store.Signature().ConstructorsOf(sort) {
				s.sort(s.store.Signature().Constructors[c].Params...)
			}
		}
	}
}

// communication is an action with one of its partners.
type communication struct {
	action int
	term.Partner
}

// communications lists those between the actions that occur.
func (s *survey) communications() (list []communication) {
	for index, action := range s.store.Signature().Actions {
		for _, partner := range action.Partners {
			if index <= partner.With && s.actions[index] && s.actions[partner.With] {
				list = append(list, communication{index, partner})
			}
		}
	}
	return list
}

func (s *survey) dataState() {
	for _, v := range s.store.Signature().Variables {
		s.sort(v.Sort)
	}
	for index, action := range s.store.Signature().Actions {
		if s.actions[index] && action.HasEffect {
			_, values := s.effect(index)
			s.data(values...)
		}
	}
}

// effect gives parameters for the arguments of an action, and the values of the variables after it.
func (s *survey) effect(index int) (parameters, values []term.Expr) {
	for i, sort := range s.store.Signature().Actions[index].Params {
		name := "v" + string(rune('1'+i%9))
		for slices.ContainsFunc(s.store.Signature().Variables, func(v term.Variable) bool { return v.Name == name }) {
			name += "'"
		}
		parameters = append(parameters, s.store.Primed(s.store.Parameter(name, s.store.SortID(sort)), parameters))
	}
	return parameters, s.model.Assignments(index, parameters)
}
