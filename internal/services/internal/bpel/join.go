package bpel

import (
	"strings"

	"github.com/aptc-prover/aptc/internal/base/lazy"
	"github.com/aptc-prover/aptc/internal/services/internal/xmltree"
)

// condition writes a Boolean expression over links, once they have their variables.
type condition func() string

func status(l *link) condition { return func() string { return l.status.name + " == yes" } }

func connect(operator string, operands []condition) condition {
	return func() string { return strings.Join(each(operands, func(c condition) string { return c() }), operator) }
}

func wrap(before string, c condition, after string) condition {
	return func() string { return before + c() + after }
}

const maxJoinTokens = 2000

var (
	joinToken  = lazy.Regexp(`\$?[\pL_][\pL\pN\pM_.·-]*|!=|\S`)
	linkStatus = lazy.Regexp(`(?:[\w.-]+:)?getLinkStatus\s*\(\s*(?:'([^'\s]*)'|"([^"\s]*)")\s*\)`) // of the older dialects
)

// joinParser reads the Boolean part of XPath.
type joinParser struct {
	element  *xmltree.Element
	incoming []*link
	tokens   []string
	err      error
}

// joinCondition reads a join condition. Without one, any true link is enough.
func joinCondition(e *xmltree.Element, incoming []*link) (condition, error) {
	if e == nil {
		return connect(" or ", each(incoming, status)), nil
	}
	p := &joinParser{element: e, incoming: incoming, tokens: joinToken().FindAllString(linkStatus().ReplaceAllString(e.Text, " $$$1$2 "), maxJoinTokens+1)}
	if len(p.tokens) > maxJoinTokens {
		return nil, e.Errorf("the <joinCondition> has more words than the limit of %d", maxJoinTokens)
	}
	c := p.disjunction()
	if len(p.tokens) > 0 {
		p.fail()
	}
	return c, p.err
}

func (p *joinParser) fail() {
	at := "its end"
	if len(p.tokens) > 0 {
		at = "'" + strings.ToValidUTF8(p.tokens[0], "") + "'"
	}
	if p.tokens = nil; p.err == nil {
		p.err = p.element.Errorf("this <joinCondition> is not supported at %s; it may hold the activity's own $links, and, or, not(), true(), false(), = and !=", at)
	}
}

func (p *joinParser) accept(token string) bool {
	found := len(p.tokens) > 0 && p.tokens[0] == token
	if found {
		p.tokens = p.tokens[1:]
	}
	return found
}

func (p *joinParser) expect(token string) {
	if !p.accept(token) {
		p.fail()
	}
}

func (p *joinParser) chain(operator string, operand func() condition) condition {
	operands := []condition{operand()}
	for p.accept(operator) {
		operands = append(operands, operand())
	}
	return connect(" "+operator+" ", operands)
}

func (p *joinParser) disjunction() condition {
	return p.chain("or", func() condition { return p.chain("and", p.comparison) })
}

func (p *joinParser) comparison() condition {
	c := p.primary()
	for {
		operator := " == "
		if p.accept("!=") {
			operator = " != "
		} else if !p.accept("=") {
			return c
		}
		c = connect(operator, []condition{wrap("(", c, ")"), wrap("(", p.primary(), ")")})
	}
}

func (p *joinParser) primary() condition {
	for _, l := range p.incoming {
		if p.accept("$" + l.element.Attr("name")) {
			return status(l)
		}
	}
	for _, constant := range []string{"true", "false"} {
		if p.accept(constant) {
			p.expect("(")
			p.expect(")")
			return func() string { return constant }
		}
	}
	open := "("
	if p.accept("not") {
		open = "not ("
	}
	if !p.accept("(") {
		p.fail()
		return nil
	}
	inner := p.disjunction()
	p.expect(")")
	return wrap(open, inner, ")")
}
