package render

import (
	"bytes"
	_ "embed" // for the preamble and the macros
	"io"
	"strconv"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/lazy"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
)

//go:embed preamble.tex
var preamble string

//go:embed macros.tex
var operatorMacros string

// The room for an equation, beside its margin and its number: on the page of the preamble, and on
// that of the class article.
const (
	documentRoom = 425 * texPoint
	fragmentRoom = 295 * texPoint
)

// mostHeld is the number of bytes that wait, so that their macros can stand before them all.
const mostHeld = 1 << 20

// LaTeX writes a document for pdflatex, or a fragment of one, as an author would type it.
type LaTeX struct {
	output // into held
	texNames
	out      output
	held     bytes.Buffer
	fragment bool
	begun    bool
	runIn    bool // a heading waits for the text that follows it on its line
	room     int
	label    string          // of the claim
	labels   map[string]bool // of all so far
	group    []doc.Equation  // that wait for one align
}

// NewLaTeX returns a renderer. A fragment has no preamble.
func NewLaTeX(out io.Writer, fragment bool) *LaTeX {
	l := &LaTeX{texNames: newTexNames(), out: output{out}, fragment: fragment, room: documentRoom, labels: map[string]bool{}}
	if l.output = (output{&l.held}); fragment {
		l.room = fragmentRoom
	}
	return l
}

var controlWord = lazy.Regexp(`\\[A-Za-z]+`)

// release writes what is held, after the macros that it is the first to use.
func (l *LaTeX) release() {
	switch {
	case l.begun:
	case l.fragment:
		l.out.print("% This needs the packages amsmath and amssymb.\n")
	default:
		l.out.print(preamble, "\n")
	}
	if !l.begun {
		l.out.print("% To change the look of an operator or an action, define its macro before these lines.\n")
	}
	used := map[string]bool{}
	for _, word := range controlWord().FindAll(l.held.Bytes(), -1) {
		used[string(word)] = true
	}
	waiting := l.undefined[:0]
	for _, m := range l.undefined {
		if used[m.name] {
			l.out.print(m.definition)
		} else {
			waiting = append(waiting, m)
		}
	}
	if l.undefined = waiting; !l.begun && !l.fragment {
		l.out.print("\n\\begin{document}\n")
	} else if !l.begun {
		l.out.print("\n\\begingroup\\allowdisplaybreaks\\sloppy\n")
	}
	l.begun = true
	_, _ = l.held.WriteTo(l.out)
}

// endGroup comes before every block but an equation.
func (l *LaTeX) endGroup() {
	if l.group != nil {
		l.align(l.group)
	}
	if l.group = nil; l.held.Len() > mostHeld {
		l.release()
	}
}

var unfitForLabel = lazy.Regexp(`[^A-Za-z0-9]+`)

// Claim opens a claim.
func (l *LaTeX) Claim(h doc.Heading) {
	const longestLabel = 30
	l.endGroup()
	stem := unfitForLabel().ReplaceAllString(h.Name, "-")
	if stem = strings.Trim(stem[:min(len(stem), longestLabel)], "-"); stem == "" {
		stem = "claim"
	}
	l.label = stem
	for i := 2; l.labels[l.label]; i++ {
		l.label = stem + "." + strconv.Itoa(i)
	}
	l.labels[l.label] = true
	title := h.Title
	if h.Verdict != "proved" {
		title += " (" + h.Verdict + ")"
	}
	l.print("\n\\subsection*{", texProse(title), "}\n")
}

func (l *LaTeX) labelOf(number int) string { return l.label + ":" + strconv.Itoa(number) }

// Section opens a part of a proof.
func (l *LaTeX) Section(_ int, title string) {
	l.endGroup()
	l.print("\n\\paragraph{", texProse(title), ".}")
	l.runIn = true
}

// Paragraph writes prose.
func (l *LaTeX) Paragraph(text doc.Text) {
	l.endGroup()
	l.print("\n", fold(l.paragraph(text), "\n"), "\n")
	l.runIn = false
}

// paragraph gives prose with formulas, which TeX breaks.
func (l *LaTeX) paragraph(text doc.Text) string {
	var out strings.Builder
	for run := range spans(text, doc.Token.IsProse) {
		if !run[0].IsProse() {
			out.WriteString("$" + l.source(l.typeset(run), `\allowbreak `) + "$")
			continue
		}
		for _, token := range run {
			out.WriteString(l.word(token))
		}
	}
	return out.String()
}

func (l *LaTeX) word(token doc.Token) string {
	switch {
	case token.Kind == doc.Reference:
		return `\eqref{` + l.labelOf(int(token.Key)) + "}"
	case token.Text == doc.Through:
		return "--"
	default:
		return texProse(token.Text)
	}
}

// fold breaks a long line of the source at its spaces.
func fold(line, newline string) string {
	const sourceWidth = 100
	var out strings.Builder
	column := 0
	for i, word := range strings.Split(line, " ") {
		switch {
		case i == 0:
		case column+len(word) >= sourceWidth && word != "":
			out.WriteString(newline)
			column = len(newline) - 1
		default:
			out.WriteString(" ")
			column++
		}
		out.WriteString(word)
		column += len(word)
	}
	return out.String()
}

// Verbatim writes lines with their indentation.
func (l *LaTeX) Verbatim(lines []string) {
	const deepest = 12
	l.endGroup()
	l.print("\\begin{quote}\\small\\raggedright\\setlength{\\parskip}{0pt}\n")
	for _, line := range lines {
		text := strings.TrimLeft(line, " ")
		if indent := min(len(line)-len(text), deepest); indent > 0 {
			l.printf("\\hspace*{%dex}", indent)
		}
		l.print(fold(texProse(text), "\n"), "\\par\n")
	}
	l.print("\\end{quote}\n")
}

// Equation adds an equation to those before it. A chain stands on its own.
func (l *LaTeX) Equation(e doc.Equation) {
	const mostAligned = 40
	if len(e.Lines) > 1 || len(l.group) == mostAligned {
		l.endGroup()
	}
	if l.group = append(l.group, e); len(e.Lines) > 1 {
		l.endGroup()
	}
}

// Close lists the laws.
func (l *LaTeX) Close(laws []doc.Law) {
	if l.endGroup(); len(laws) > 0 {
		l.print("\n\\subsection*{", lawsTitle, "}\n\\begin{description}\\setlength{\\itemsep}{0pt}\\setlength{\\parskip}{0pt}\\raggedright\n")
		for _, law := range laws {
			text := texProse(law.Statement)
			if law.Origin != "" {
				text = l.paragraph(lawFormula(law.Statement)) + ` \quad\byrules{(` + texProse(law.Origin) + ")}"
			}
			l.print(fold(`\item[`+texProse(law.Name)+"] "+text, "\n  "), "\n")
		}
		l.print("\\end{description}\n")
	}
	if l.fragment {
		l.print("\\par\\endgroup\n")
	} else {
		l.print("\n\\end{document}\n")
	}
	l.release()
}

var statementToken = lazy.Regexp(` (if|and|or|not|and not|if not) |[@A-Za-z][A-Za-z0-9]*|_\|\||[|<=:][|=_]*|.`)

// lawFormula reads the text of a law.
func lawFormula(statement string) (text doc.Text) {
	for _, word := range statementToken().FindAllString(statement, -1) {
		token := doc.Token{Kind: doc.Operator, Text: word}
		switch first := word[0]; {
		case word == " ":
			token.Kind = doc.Space
		case first == ' ':
			token.Kind = doc.Words
		case word == "==" || word == "=":
			token.Kind = doc.Relation
		case strings.Contains("([{,}])", word):
			token.Kind = doc.Punctuation
		case first == '@' || texKeywords[word] != "" || strings.Contains("τ∂", word):
			token.Kind = doc.Keyword
		case 'A' <= first && first <= 'Z' || 'a' <= first && first <= 'z':
			token.Kind = doc.Name
		}
		text = append(text, token)
	}
	return text
}
