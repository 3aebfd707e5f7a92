package read

import (
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/parser"
)

// File parses a whole specification.
func File(file *source.File) *Spec {
	r, spec := &reader{file: file}, new(Spec)
	whole := r.parse()
	for _, section := range whole.AllSection() {
		r.section(spec, section)
	}
	if spec.Init == nil {
		r.fail(whole.EOF().GetSymbol(), "the file has no init, which gives its process")
	}
	return spec
}

func (r *reader) section(spec *Spec, s parser.ISectionContext) {
	switch s.GetStart().GetTokenType() {
	case parser.Mcrl2ParserSORT:
		for _, d := range s.AllSortDecl() {
			names := r.names(d.Names())
			if d.SortExpr() != nil && len(names) > 1 {
				r.fail(d.IS().GetSymbol(), "only one sort can be defined at a time")
			}
			spec.Sorts = append(spec.Sorts, typed(names, r.sort(d.SortExpr()))...)
		}
	case parser.Mcrl2ParserCONS:
		spec.Constructors = append(spec.Constructors, r.typedNames(s.AllTypedNames())...)
	case parser.Mcrl2ParserMAP:
		spec.Maps = append(spec.Maps, r.typedNames(s.AllTypedNames())...)
	case parser.Mcrl2ParserGLOB:
		spec.Globals = append(spec.Globals, r.variables(s.AllVariables()...)...)
	case parser.Mcrl2ParserACT:
		for _, d := range s.AllActDecl() {
			for _, name := range r.names(d.Names()) {
				spec.Actions = append(spec.Actions, Action{name, r.product(d.Product())})
			}
		}
	case parser.Mcrl2ParserPROC:
		for _, d := range s.AllProcDecl() {
			spec.Procs = append(spec.Procs, Proc{r.name(d.GetStart()), r.variables(d.Variables()), r.process(d.Chain())})
		}
	case parser.Mcrl2ParserINIT:
		if spec.Init != nil {
			r.fail(s.GetStart(), "the file has an init already, at line %d", spec.Init.Place.Line)
		}
		spec.Init = r.process(s.Chain())
	default:
		variables := r.variables(s.AllVariables()...)
		for _, d := range s.AllEquation() {
			condition, left := r.arrow(d.Chain(0))
			spec.Equations = append(spec.Equations, Equation{variables, condition, left, r.data(d.Chain(1))})
		}
	}
}

func (r *reader) names(list parser.INamesContext) (names []Name) {
	for _, name := range list.AllNAME() {
		names = append(names, r.name(name.GetSymbol()))
	}
	return names
}

func typed(names []Name, sort *Sort) (list []Typed) {
	for _, name := range names {
		list = append(list, Typed{name, sort})
	}
	return list
}

func (r *reader) typedNames(groups []parser.ITypedNamesContext) (list []Typed) {
	for _, group := range groups {
		list = append(list, typed(r.names(group.Names()), r.sort(group.SortExpr()))...)
	}
	return list
}

func (r *reader) variables(lists ...parser.IVariablesContext) (all []Typed) {
	for _, list := range lists {
		if list != nil {
			all = append(all, r.typedNames(list.AllTypedNames())...)
		}
	}
	return all
}

func (r *reader) sort(s parser.ISortExprContext) *Sort {
	if s == nil {
		return nil
	}
	r.deepen(s.GetStart())
	defer func() { r.depth-- }()
	parts := r.product(s.Product())
	if s.ARROW() != nil {
		return &Sort{Name: r.name(s.ARROW().GetSymbol()), Parts: parts, Result: r.sort(s.SortExpr())}
	}
	if len(parts) > 1 {
		r.fail(s.GetStart(), "a product of sorts may stand only before -> or in the declaration of an action")
	}
	return parts[0]
}

func (r *reader) product(p parser.IProductContext) (parts []*Sort) {
	if p == nil {
		return nil
	}
	for _, atom := range p.AllSortAtom() {
		inner, sort := atom.SortExpr(), &Sort{Name: r.name(atom.GetStart())}
		switch {
		case inner != nil && atom.NAME() == nil && inner.ARROW() == nil:
			parts = append(parts, r.product(inner.Product())...)
			continue
		case inner != nil && atom.NAME() == nil:
			sort = r.sort(inner)
		case inner != nil:
			sort.Parts = []*Sort{r.sort(inner)}
		}
		for _, c := range atom.AllConstructor() {
			sort.Constructors = append(sort.Constructors, r.constructor(c))
		}
		parts = append(parts, sort)
	}
	return parts
}

func (r *reader) constructor(c parser.IConstructorContext) Constructor {
	made := Constructor{Name: r.name(c.GetLabel())}
	if c.GetRecogniser() != nil {
		made.Recogniser = r.name(c.GetRecogniser())
	}
	for _, f := range c.AllField() {
		field := Typed{Sort: r.sort(f.SortExpr())}
		if f.NAME() != nil {
			field.Name = r.name(f.NAME().GetSymbol())
		}
		made.Fields = append(made.Fields, field)
	}
	return made
}
