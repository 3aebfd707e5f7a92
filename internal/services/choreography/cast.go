package choreography

import (
	"maps"
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/services/choreography/internal/parser"
)

// The claims that are not about one role.
const (
	together   = "together"
	realisable = "realisable"
)

// role is a party to a choreography.
type role struct {
	name       string
	token      antlr.Token
	projection string // the name of that process
	player     string // the user's process, if there is one
	renamings  []renaming
}

// renaming lets an action of a player stand for one end of a message.
type renaming struct{ own, end antlr.Token }

// cast says who plays the roles of a choreography, and which claims are expected to fail.
type cast struct {
	*parsed
	subject string // the choreography
	roles   []*role
	byName  map[string]*role
	doubted map[string]bool
}

func readCast(b *parsed, subject string) *cast {
	c := &cast{parsed: b, subject: subject, byName: map[string]*role{}, doubted: map[string]bool{}}
	for _, s := range statementsOf[*parser.RolesContext](b) {
		for _, casting := range s.AllCasting() {
			c.addRole(casting)
		}
	}
	if c.roles == nil {
		c.failWhole("this block has no roles; declare them as in: role Buyer, Seller;")
	}
	for _, s := range statementsOf[*parser.DoubtsContext](b) {
		for _, name := range s.AllNAME() {
			c.doubt(name.GetSymbol())
		}
	}
	return c
}

func statementsOf[T parser.IStatementContext](b *parsed) (found []T) {
	for _, s := range b.statements {
		if wanted, ok := s.(T); ok {
			found = append(found, wanted)
		}
	}
	return found
}

func (c *cast) addRole(ctx parser.ICastingContext) {
	r := &role{name: ctx.GetRole().GetText(), token: ctx.GetRole()}
	switch {
	case IsReserved(r.name):
		c.fail(r.token, "%s cannot name a role, since %s_%s has another use", r.name, c.Name, r.name)
	case c.byName[r.name] != nil:
		c.fail(r.token, "the role %s is already declared at %s", r.name, c.place(c.byName[r.name].token))
	case len(c.roles) == MaxRoles:
		c.fail(r.token, "there are more roles than the limit of %d", MaxRoles)
	}
	r.projection = c.subject + "_" + r.name
	if ctx.GetPlayer() != nil {
		r.player = ctx.GetPlayer().GetText()
	}
	owns := map[string]bool{}
	for _, pair := range ctx.AllRenaming() {
		own := pair.GetOwn().GetStart()
		if owns[own.GetText()] {
			c.fail(own, "%s is renamed twice", own.GetText())
		}
		owns[own.GetText()], r.renamings = true, append(r.renamings, renaming{own, pair.GetEnd()})
	}
	for _, pair := range r.renamings {
		if owns[pair.end.GetText()] {
			c.fail(pair.end, "%s is itself renamed, so it cannot be a new name", pair.end.GetText())
		}
	}
	c.roles, c.byName[r.name] = append(c.roles, r), r
}

func (c *cast) doubt(t antlr.Token) {
	name := t.GetText()
	switch r := c.byName[name]; {
	case name == together && !c.isPlayed():
		c.fail(t, "no role has a process, so there is no such claim; did you mean realisable?")
	case name == together, name == realisable:
	case r == nil:
		c.fail(t, "%s is not a role, nor together or realisable%s", name,
			source.Suggest(name, slices.Values(append(slices.Collect(maps.Keys(c.byName)), together, realisable))))
	case r.player == "":
		c.fail(t, "%s has no process, so there is no such claim; give it one as in: role %[1]s = P;", name)
	}
	c.doubted[name] = true
}

func (c *cast) isPlayed() bool {
	return slices.ContainsFunc(c.roles, func(r *role) bool { return r.player != "" })
}

func (c *cast) role(t antlr.Token) *role {
	r := c.byName[t.GetText()]
	if r == nil {
		c.fail(t, "%s is not a role%s", t.GetText(), source.Suggest(t.GetText(), maps.Keys(c.byName)))
	}
	return r
}

func readConformance(b *parsed) *cast {
	for _, s := range b.statements {
		switch s.(type) {
		case *parser.MainContext, *parser.PartContext:
			b.fail(s.GetStart(), "a conformance block holds only of, role and refute; the steps belong to the choreography")
		}
	}
	subjects := statementsOf[*parser.SubjectContext](b)
	if len(subjects) == 0 {
		b.failWhole("this block does not name its choreography; add a line such as: of Order;")
	} else if len(subjects) > 1 {
		b.fail(subjects[1].GetStart(), "the choreography is already named")
	}
	c := readCast(b, subjects[0].NAME().GetText())
	if !c.isPlayed() {
		c.failWhole("no role has a process; give one as in: role %s = P;", c.roles[0].name)
	}
	return c
}
