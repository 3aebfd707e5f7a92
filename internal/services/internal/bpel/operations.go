package bpel

import (
	"fmt"
	"slices"

	"github.com/aptc-prover/aptc/internal/services/internal/xmltree"
)

// operation is an operation of one declared partner link.
type operation struct {
	link string // as the model names it; "" if it is not declared
	name string
}

// namePartnerLinks tells apart the declarations that share a name. The outermost keeps it.
func (r *reader) namePartnerLinks() {
	var all []*xmltree.Element
	taken, used := map[string]bool{}, map[string]int{}
	for e := range elements(r.root) {
		for _, d := range grandchildren(e, "partnerLinks", "partnerLink") {
			if all, taken[d.Attr("name")] = append(all, d), true; declaration(e, "partnerLink", d.Attr("name")) != d {
				r.refusef(d, "the partnerLink %q is declared twice", d.Attr("name"))
			}
		}
	}
	r.linkNames = map[*xmltree.Element]string{}
	for _, d := range all {
		own := d.Attr("name")
		name := own
		if used[own]++; used[own] > 1 {
			for ; taken[name]; used[own]++ {
				name = fmt.Sprintf("%s_%d", own, used[own])
			}
			used[own]--
			r.notef(d, "another scope has a partnerLink %q too, so the events of this one are named after %s", own, name)
		}
		r.linkNames[d], taken[name] = name, true
	}
}

// operationOf gives the operation that an element names. An onEvent looks in its own scope first.
func (r *reader) operationOf(e *xmltree.Element) operation {
	from := e
	if own := r.scopeOfEvent(e); own != nil {
		from = own
	}
	for at := range from.Ancestry() {
		if d := declaration(at, "partnerLink", e.Attr("partnerLink")); d != nil {
			return operation{r.linkNames[d], e.Attr("operation")}
		}
	}
	return operation{name: e.Attr("operation")}
}

// showsResponse reports whether an invoke has something that only a two-way operation allows: a place
// for the response, a pattern of correlation, or a catch for a fault of the port type's namespace.
func (r *reader) showsResponse(invoke *xmltree.Element) bool {
	portType, _ := invoke.Resolve(invoke.Attr("portType"))
	return takesResponse(invoke) || hasPattern(invoke, "request") || correlatesResponse(invoke) ||
		slices.ContainsFunc(invoke.All("catch"), func(catch *xmltree.Element) bool {
			f := r.pattern(catch)
			return portType.Space != "" && f.name.Space == portType.Space && !r.isEngines(f)
		})
}

func takesResponse(invoke *xmltree.Element) bool {
	return invoke.Attr("outputVariable") != "" || invoke.Child("fromParts") != nil
}

func correlatesResponse(invoke *xmltree.Element) bool {
	return hasPattern(invoke, "response", "request-response", "in", "out-in", "in-out")
}

func hasPattern(invoke *xmltree.Element, patterns ...string) bool {
	return slices.ContainsFunc(grandchildren(invoke, "correlations", "correlation"), func(c *xmltree.Element) bool {
		return slices.Contains(patterns, c.Attr("pattern"))
	})
}
