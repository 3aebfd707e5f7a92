package check

import (
	"maps"
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

func (c *checker) checkClaims() {
	c.distinct(lists.Map(c.in.Claims, func(d syntax.Claim) syntax.Name { return d.Name }), "claim")
	c.Claims = lists.Map(c.in.Claims, c.claim)
	c.checkTogether(c.in.Claims)
	if c.in.Equation != nil {
		c.Claims = []*tree.Claim{c.claim(*c.in.Equation)}
		c.checkTogether([]syntax.Claim{*c.in.Equation})
	}
	if c.in.Term != nil {
		c.Term = c.side(c.in.Term)
	}
	if c.in.Fileless {
		c.completeImplicitSorts()
	}
}

func (c *checker) claim(d syntax.Claim) *tree.Claim {
	what := "process variable"
	if slices.ContainsFunc(d.Variables, func(v syntax.Binding) bool { return v.Domain != nil }) {
		what = "variable"
	}
	c.distinct(boundNames(d.Variables), what)
	claim := &tree.Claim{Name: d.Name, Kind: d.Kind, Property: d.Property, Together: lists.Map(d.Together, func(n syntax.Name) string { return n.Text })}
	c.forall, c.scope.ended = map[string]string{}, nil
	for _, v := range d.Variables {
		if class := c.classOf(v); v.Domain != nil && class == term.AnyProcess {
			claim.Parameters = append(claim.Parameters, c.bindParameter(v))
		} else {
			c.noteProcessVariable(v.Name)
			claim.Variables, c.forall[v.Name.Text] = append(claim.Variables, v.Name.Text), class.Label(v.Name.Text)
		}
	}
	if d.Where != nil {
		claim.Conditions = conjuncts(nil, c.typed(d.Where, boolSort))
	}
	claim.Measure = lists.Map(d.Measure, func(x *syntax.Expr) *tree.Expr { return c.typed(x, intSort) })
	claim.First = c.side(d.First)
	for _, l := range d.Links {
		if d.Never != nil {
			claim.Links = []tree.Link{{Relation: l.Relation, Term: c.never(claim.First, d.Never, l.Place), Place: l.Place}}
			break
		}
		claim.Links = append(claim.Links, tree.Link{
			Relation: l.Relation, Cites: l.Cites, Solution: lists.Map(l.Solution, c.solution), Term: c.side(l.Term), Place: l.Place,
		})
	}
	c.scope.popTo(0)
	c.forall = nil
	return claim
}

// classOf gives the class of processes after the colon of a variable, unless the model has a sort of that name.
func (c *checker) classOf(v syntax.Binding) term.Class {
	if v.Domain == nil || v.Domain.Op != term.ExprVariable {
		return term.AnyProcess
	}
	if g := c.globals[v.Domain.Name]; g != nil && g.role == aSort {
		return term.AnyProcess
	}
	return term.ClassNamed(v.Domain.Name)
}

// never gives block(set, p).
func (c *checker) never(p *tree.Node, set *syntax.Set, at syntax.Place) *tree.Node {
	return &tree.Node{Op: term.Block, Set: c.eventSet(set), Operands: []*tree.Node{p}, Place: at}
}

func conjuncts(list []*tree.Expr, x *tree.Expr) []*tree.Expr {
	if x.Op == term.ExprAnd {
		return conjuncts(conjuncts(list, x.Operands[0]), x.Operands[1])
	}
	return append(list, x)
}

func (c *checker) side(t *syntax.Term) *tree.Node {
	c.scope.ended = nil
	n := c.process(t)
	c.sides = append(c.sides, n)
	return n
}

// solution binds each argument of the process that is a name, unless that is declared as data.
func (c *checker) solution(written syntax.Solution) (s tree.Solution) {
	defer c.scope.popTo(len(c.scope.stack))
	g, place := c.lookup(written.Call.Name, string(aProcess), aProcess), written.Call.Name.Place
	if g == nil {
		return s
	}
	sorts, bound := c.Sig.Procs[g.index].Params, map[string]bool{}
	for i, arg := range written.Call.Args[:min(len(sorts), len(written.Call.Args))] {
		if arg.Op == term.ExprVariable && c.data[arg.Name] == nil && !bound[arg.Name] {
			bound[arg.Name] = true
			label := c.push(syntax.Name{Text: arg.Name, Place: arg.Place}, &sorts[i], false).label
			s.Parameters = append(s.Parameters, tree.Parameter{Name: arg.Name, Label: label, Domain: &tree.Domain{Sort: sorts[i]}})
		}
	}
	s.Name = &tree.Node{Op: term.Name, Call: &tree.Call{Index: g.index, Args: c.arguments(written.Call, sorts), Place: place}, Place: place}
	s.Term = c.side(written.Term)
	return s
}

func (c *checker) checkTogether(claims []syntax.Claim) {
	later := map[string]syntax.Claim{}
	for _, d := range slices.Backward(claims) {
		c.distinct(d.Together, "claim")
		for _, name := range d.Together {
			switch other, found := later[name.Text]; {
			case !found:
				c.errorf(name.Place, "%s is not a later claim%s", name.Text, source.Suggest(name.Text, maps.Keys(later)))
			case other.Property != term.NoProperty || d.Property != term.NoProperty:
				c.errorf(name.Place, "only equations can be proved together")
			case other.Kind != syntax.Prove || d.Kind != syntax.Prove:
				c.errorf(name.Place, "only claims that start with prove can be proved together")
			}
		}
		later[d.Name.Text] = d
	}
}
