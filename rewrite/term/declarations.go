package term

import "slices"

// This file holds what a Signature declares about data. An Expr belongs to one Store, so a
// declaration holds a Formula instead.

// Constructor makes values of Signature.Structs[Struct].
type Constructor struct {
	Name   string
	Struct int
	Fields []string // one for each of Params; "" where it has no name
	Params []Sort
}

// Function is defined by a Body over its parameters, which may call any function.
type Function struct {
	Name       string
	Params     []Sort
	ParamNames []string
	Result     Sort
	Body       *Formula
}

// Constant stands for any value of its Sort for which Where holds. Where may be nil.
type Constant struct {
	Name  string
	Sort  Sort
	Where *Formula
}

// Range is the integers from Low to High, which depend on Constants.
type Range struct {
	Name      string
	Low, High *Formula
}

// Formula is an expression outside any Store. An ExprParameter has a Name and a Sort for its Number.
// ExprEmpty, ExprCollect and ExprWithin have a Sort for theirs.
type Formula struct {
	Op       ExprOp
	Number   int64
	Name     string
	Sort     *Sort
	Operands []*Formula
}

// loaded remembers the expressions of the Signature's formulas.
type loaded struct {
	formulas  map[*Formula]Expr
	functions []*Definition // nil until it is asked for, and without sorts if it is not well formed
	general   map[int]bool  // by function
}

// Load gives the expression of a Formula, exactly as it is written.
func (s *Store) Load(f *Formula) Expr {
	if x, known := s.loaded.formulas[f]; known {
		return x
	}
	n := Numbered(f.Op, f.Number)
	switch f.Op {
	case ExprParameter:
		return s.Parameter(f.Name, s.SortID(*f.Sort))
	case ExprEmpty, ExprCollect:
		n.Number = int64(s.Type(*f.Sort))
	case ExprWithin:
		n.Number = int64(s.SortID(*f.Sort))
	default:
	}
	for i, operand := range f.Operands {
		n.Operands[i] = s.Load(operand)
	}
	if s.loaded.formulas == nil {
		s.loaded.formulas = map[*Formula]Expr{}
	}
	s.loaded.formulas[f] = s.Expr(n)
	return s.loaded.formulas[f]
}

// Definition is a Function in one Store.
type Definition struct {
	Params []Expr
	Body   Expr

	index      int64
	sorts      []SortID // of the parameters, and then of the result
	remembered bool     // whether some call of it is
}

// Function gives a function of the Signature. It gives nil unless the body is of the result's type,
// does not read the data state, and has no free parameter but the function's own, which are distinct.
func (s *Store) Function(index int) *Definition {
	if index >= len(s.loaded.functions) || s.loaded.functions[index] == nil {
		s.loadFunction(index)
	}
	if d := s.loaded.functions[index]; d != nil && d.sorts != nil {
		return d
	}
	return nil
}

func (s *Store) loadFunction(index int) {
	f := &s.sig.Functions[index]
	for len(s.loaded.functions) <= index {
		s.loaded.functions = append(s.loaded.functions, nil)
	}
	if f.Body == nil {
		return
	}
	d := &Definition{Params: s.parameters(f.ParamNames, f.Params), Body: s.Load(f.Body), index: int64(index)}
	if len(d.Params) == len(f.Params) && s.isDatum(int64(d.Body), s.Type(f.Result)) && isSubset(s.FreeIn(d.Body), d.Params) {
		for _, sort := range append(slices.Clip(f.Params), f.Result) {
			d.sorts = append(d.sorts, s.SortID(sort))
		}
	}
	s.loaded.functions[index] = d
}

// isGeneral reports whether the result of a function, or whether it has one, may depend on one of
// Signature.Constants.
func (s *Store) isGeneral(function int) bool {
	if general, known := s.loaded.general[function]; known || len(s.sig.Constants) == 0 {
		return general
	}
	general, seen := false, map[*Formula]bool{nil: true}
	for queue := []*Formula{{Op: ExprCall, Number: int64(function)}}; len(queue) > 0; queue = queue[1:] {
		if f := queue[0]; !seen[f] {
			seen[f], queue = true, append(queue, f.Operands...)
			general = general || f.Op == ExprConstant || f.Op == ExprWithin && s.dependsOnConstants(*f.Sort)
			if f.Op == ExprCall && isIndex(f.Number, s.sig.Functions) {
				called := &s.sig.Functions[f.Number]
				general = general || s.dependsOnConstants(called.Result) || slices.ContainsFunc(called.Params, s.dependsOnConstants)
				queue = append(queue, called.Body)
			}
		}
	}
	if s.loaded.general == nil {
		s.loaded.general = map[int]bool{}
	}
	s.loaded.general[function] = general
	return general
}

// Bounds gives the least and the greatest integer of a sort that has them.
func (s *Store) Bounds(sort Sort) (low, high Expr) {
	if sort.General {
		return s.Load(s.sig.Ranges[sort.Index].Low), s.Load(s.sig.Ranges[sort.Index].High)
	}
	return s.Int(sort.Low), s.Int(sort.High)
}

// InitialValues gives the values with which the variables of the data state start.
func (s *Store) InitialValues() []Expr {
	values := make([]Expr, len(s.sig.Variables))
	for i, v := range s.sig.Variables {
		if v.Start != nil {
			values[i] = s.SubstituteIn(s.Load(v.Start), nil)
		} else {
			values[i] = s.Literal(v.Sort.Kind, v.Initial)
		}
	}
	return values
}
