// Package xmltree reads an XML document into a small tree whose elements know their namespace and
// their place. It reads nothing but the bytes that it is given: no DTD and no external entity.
package xmltree

import (
	"iter"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/source"
)

// Name is an expanded name. Space is the namespace itself, never a prefix.
type Name struct{ Space, Local string }

// String gives "{space}local", or the local name if there is no namespace.
func (n Name) String() string {
	if n.Space == "" {
		return n.Local
	}
	return "{" + n.Space + "}" + n.Local
}

// Attribute is an attribute other than a namespace declaration.
type Attribute struct {
	Name  Name
	Value string
}

// Element is an element of a document.
type Element struct {
	Name       Name
	Place      source.Place // of its "<"
	Attributes []Attribute
	Children   []*Element
	Parent     *Element // nil at the root
	Text       string   // its own character data, joined, without white space at either end

	prefixes map[string]string // those that it declares itself; "" is the default namespace
}

// Attr gives the value of an attribute of no namespace, without white space at either end. It is ""
// for one that is absent.
func (e *Element) Attr(local string) string {
	for _, a := range e.Attributes {
		if a.Name == (Name{Local: local}) {
			return strings.TrimSpace(a.Value)
		}
	}
	return ""
}

// Require is Attr for an attribute that must have a value.
func (e *Element) Require(local string) (string, error) {
	if value := e.Attr(local); value != "" {
		return value, nil
	}
	return "", e.Errorf("<%s> needs the attribute %s", e.Name.Local, local)
}

// All gives the children with this local name in the element's own namespace.
func (e *Element) All(local string) (found []*Element) {
	for _, child := range e.Children {
		if child.Name == (Name{e.Name.Space, local}) {
			found = append(found, child)
		}
	}
	return found
}

// Child gives the first of All, or nil.
func (e *Element) Child(local string) *Element {
	if all := e.All(local); all != nil {
		return all[0]
	}
	return nil
}

// Ancestry yields the element, its parent, and so on up to the root.
func (e *Element) Ancestry() iter.Seq[*Element] {
	return func(yield func(*Element) bool) {
		for at := e; at != nil && yield(at); at = at.Parent {
		}
	}
}

// Resolve expands a qualified name such as "tns:order" with the prefixes that hold at the element.
// A name without a prefix is in the default namespace.
func (e *Element) Resolve(qualified string) (Name, error) {
	prefix, local, found := strings.Cut(qualified, ":")
	if !found {
		prefix, local = "", qualified
	}
	if local == "" || found && prefix == "" || strings.Contains(local, ":") {
		return Name{}, e.Errorf("%q is not a qualified name", qualified)
	}
	if prefix == "xml" {
		return Name{"http://www.w3.org/XML/1998/namespace", local}, nil
	}
	for at := range e.Ancestry() {
		if space, ok := at.prefixes[prefix]; ok {
			return Name{space, local}, nil
		}
	}
	if found {
		return Name{}, e.Errorf("the prefix of %q is not declared", qualified)
	}
	return Name{Local: local}, nil
}

// Errorf returns an error at the element's place.
func (e *Element) Errorf(format string, args ...any) error { return e.Place.Errorf(format, args...) }
