package xmltree

import (
	"encoding/xml"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/lazy"
	"github.com/aptc-prover/aptc/internal/base/source"
)

var (
	entityDeclaration = lazy.Regexp(`<!ENTITY\s+(%\s+)?([^\s"'%>]+)\s+(?:"([^"]*)"|'([^']*)'|(SYSTEM|PUBLIC))`)
	defaultValue      = lazy.Regexp(`<!ATTLIST[^>"']*["']`)
	prologToken       = lazy.Regexp(`(?s)<!--.*?-->|<\?.*?\?>|"[^"]*"|'[^']*'|<!|[<>]`)
	entityReference   = lazy.Regexp(`&([^\s&;#]+);`)
)

// withoutInstructions blanks the processing instructions within the <!DOCTYPE>, where the decoder
// would take their quotes and brackets for markup.
func withoutInstructions(text string) string {
	var out strings.Builder
	for depth := 0; ; {
		at := prologToken().FindStringIndex(text)
		if at == nil || text[at[0]:at[1]] == "<" {
			return out.String() + text
		}
		token := text[at[0]:at[1]]
		switch {
		case token == "<!":
			depth++
		case token == ">":
			depth--
		case depth > 0 && strings.HasPrefix(token, "<?"):
			token = strings.Repeat(" ", len(token))
		}
		out.WriteString(text[:at[0]] + token)
		text = text[at[1]:]
	}
}

// doctype learns the entities that stand for plain text. It refuses what would change the document
// in another way.
func (p *parser) doctype(text string, place source.Place) error {
	if !strings.HasPrefix(text, "DOCTYPE") || p.root != nil || p.decoder.Entity != nil {
		return place.Errorf("this is not well-formed XML: only one <!DOCTYPE> may stand here, before the root element")
	}
	if defaultValue().MatchString(text) {
		return place.Errorf("default values in <!ATTLIST> are not supported; write them on the elements")
	}
	entities, room := map[string]string{}, MaxSize
	p.decoder.Entity = entities
	fits := func(text string) bool {
		for _, reference := range entityReference().FindAllStringSubmatch(text, -1) {
			room -= len(entities[reference[1]])
		}
		return room >= 0
	}
	for _, match := range entityDeclaration().FindAllStringSubmatch(text, -1) {
		name, value := match[2], match[3]+match[4]
		switch _, known := entities[name]; {
		case match[1] != "":
			return place.Errorf("the parameter entity %q is not supported", name)
		case known || p.external[name]: // the first declaration binds
		case match[5] != "":
			p.external[name] = true
		case fits(value):
			plain, ok := expand(value, entities)
			if !ok {
				return place.Errorf("the entity %q is not supported: it may hold only text and earlier internal entities", name)
			}
			entities[name] = plain
		}
	}
	if !fits(p.file.Text) {
		return place.Errorf("the entities stand for more text than the limit of %d MiB", MaxSize>>20)
	}
	return nil
}

func expand(value string, entities map[string]string) (plain string, ok bool) {
	decoder := xml.NewDecoder(strings.NewReader("<e>" + value + "</e>"))
	decoder.Entity = entities
	ok = !strings.Contains(value, "<") && decoder.Decode(&plain) == nil
	return plain, ok
}
