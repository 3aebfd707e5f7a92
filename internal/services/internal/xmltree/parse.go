package xmltree

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/source"
)

// The limits of a document.
const (
	MaxSize     = 16 << 20 // bytes, and again for the text that its entities stand for
	MaxDepth    = 256
	MaxElements = 200_000
)

type parser struct {
	file     *source.File
	decoder  *xml.Decoder
	external map[string]bool // the entities that would have to be loaded
	root     *Element
	open     []*openElement
	elements int
}

type openElement struct {
	*Element
	tag  string // as written
	text []byte
}

// Parse gives the root of a document. The name is for messages, and every error has a place.
func Parse(name string, data []byte) (*Element, error) {
	file, err := decode(name, data)
	if err != nil {
		return nil, err
	}
	start := len(declaration().FindString(file.Text)) // it has been obeyed
	p := &parser{file: file, decoder: xml.NewDecoder(strings.NewReader(withoutInstructions(file.Text[start:]))), external: map[string]bool{}}
	places := newCursor(file)
	for {
		place := places.at(start + int(p.decoder.InputOffset()))
		token, err := p.decoder.RawToken()
		if errors.Is(err, io.EOF) {
			return p.finish(place)
		} else if err != nil {
			return nil, p.explain(err, places.at(max(start+int(p.decoder.InputOffset())-1, places.offset)))
		}
		if err := p.take(token, place); err != nil {
			return nil, err
		}
	}
}

func (p *parser) finish(end source.Place) (*Element, error) {
	if len(p.open) > 0 {
		last := p.open[len(p.open)-1]
		return nil, last.Errorf("<%s> is never closed", last.tag)
	}
	if p.root == nil {
		return nil, end.Errorf("the file holds no XML element")
	}
	return p.root, nil
}

func (p *parser) explain(err error, place source.Place) error {
	message := err.Error()
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		message = syntax.Msg
	}
	if name, ok := strings.CutPrefix(message, "invalid character entity &"); ok && p.external[strings.TrimSuffix(name, ";")] {
		return place.Errorf("&%s is an external entity, which is never loaded; put its text in its place", name)
	}
	return place.Errorf("this is not well-formed XML: %s", message)
}

func (p *parser) take(token xml.Token, place source.Place) error {
	switch token := token.(type) {
	case xml.StartElement:
		return p.enter(token, place)
	case xml.EndElement:
		return p.leave(written(token.Name), place)
	case xml.Directive:
		return p.doctype(string(token), place)
	case xml.CharData:
		if len(p.open) > 0 {
			top := p.open[len(p.open)-1]
			top.text = append(top.text, token...)
		} else if len(bytes.TrimSpace(token)) > 0 {
			return place.Errorf("this is not well-formed XML: there is text outside the root element")
		}
	}
	return nil
}

func written(name xml.Name) string {
	if name.Space == "" {
		return name.Local
	}
	return name.Space + ":" + name.Local
}

func (p *parser) enter(tag xml.StartElement, place source.Place) (err error) {
	e := &Element{Place: place}
	switch p.elements++; {
	case p.elements > MaxElements:
		return e.Errorf("the document has more elements than the limit of %d", MaxElements)
	case len(p.open) == MaxDepth:
		return e.Errorf("the elements are nested deeper than the limit of %d", MaxDepth)
	case len(p.open) > 0:
		e.Parent = p.open[len(p.open)-1].Element
		e.Parent.Children = append(e.Parent.Children, e)
	case p.root != nil:
		return e.Errorf("this is not well-formed XML: there is a second root element")
	default:
		p.root = e
	}
	p.open = append(p.open, &openElement{Element: e, tag: written(tag.Name)})
	if err := e.setAttributes(tag.Attr); err != nil {
		return err
	}
	e.Name, err = e.Resolve(written(tag.Name))
	return err
}

func (e *Element) setAttributes(all []xml.Attr) (err error) {
	for _, a := range all {
		if prefix, ok := declaredPrefix(a.Name); ok {
			if e.prefixes == nil {
				e.prefixes = map[string]string{}
			}
			e.prefixes[prefix] = strings.TrimSpace(a.Value)
		}
	}
	seen := map[Name]bool{}
	for _, a := range all {
		name := Name(a.Name)
		if _, declares := declaredPrefix(a.Name); !declares {
			if name.Space != "" {
				if name, err = e.Resolve(written(a.Name)); err != nil {
					return err
				}
			}
			e.Attributes = append(e.Attributes, Attribute{name, a.Value})
		}
		if seen[name] {
			return e.Errorf("this is not well-formed XML: the attribute %s is given twice", written(a.Name))
		}
		seen[name] = true
	}
	return nil
}

func declaredPrefix(attribute xml.Name) (string, bool) {
	if attribute.Space == "xmlns" {
		return attribute.Local, true
	}
	return "", attribute == xml.Name{Local: "xmlns"}
}

func (p *parser) leave(tag string, place source.Place) error {
	if len(p.open) == 0 {
		return place.Errorf("this is not well-formed XML: </%s> closes nothing", tag)
	}
	top := p.open[len(p.open)-1]
	if top.tag != tag {
		return place.Errorf("this is not well-formed XML: <%s> of line %d is closed by </%s>", top.tag, top.Place.Line, tag)
	}
	top.Text, p.open = string(bytes.TrimSpace(top.text)), p.open[:len(p.open)-1]
	return nil
}
