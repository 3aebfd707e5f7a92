package render

import (
	_ "embed" // for the preamble
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
)

//go:embed preamble.tex
var preamble string

// The laws stand over the equals sign in rows of so many characters, unless they need more rows.
const (
	labelWidth = 14
	labelRows  = 3
)

// LaTeX writes a document for pdflatex. Each line of a chain is a ragged paragraph, so that TeX
// breaks it, across pages too, and prefers the loosest operators.
type LaTeX struct{ output }

// NewLaTeX returns a renderer that has written the preamble.
func NewLaTeX(out io.Writer) *LaTeX {
	l := &LaTeX{output{out}}
	l.print(preamble)
	return l
}

// Claim opens a claim.
func (l *LaTeX) Claim(h doc.Heading) {
	l.print("\n\\section*{", texProse(h.Title), "}\n\\aptcverdict{", h.Verdict, "}{", texProse(h.Place), "}\n")
}

// Section opens a part of a proof.
func (l *LaTeX) Section(title string) { l.print("\n\\subsection*{", texProse(title), "}\n") }

// Paragraph writes prose.
func (l *LaTeX) Paragraph(text doc.Text) { l.print("\n\\aptcsay{", texMixed(text), "}\n") }

// Verbatim writes lines with their indentation.
func (l *LaTeX) Verbatim(lines []string) {
	const deepest = 12
	for _, line := range lines {
		text := strings.TrimLeft(line, " ")
		l.printf("\\aptcverbatim{%d}{%s}\n", min(len(line)-len(text), deepest), texProse(text))
	}
}

// Equation writes an equation on one line, or a chain with the laws over each sign.
func (l *LaTeX) Equation(e doc.Equation) {
	label := ""
	if e.Number != 0 {
		label = doc.Label(e.Number)
	}
	if len(e.Lines) == 0 {
		l.print("\\aptcequation{", label, "}{", texMixed(e.Left), "}\n")
		return
	}
	if len(e.Lines) == 1 {
		line, sign := e.Lines[0], doc.Related(e.Lines[0].Relation)
		if over, fits := texOver(line.Reasons); fits && e.Given == nil && over != "" && !strings.Contains(over, `\\`) && !slices.ContainsFunc(e.Left, isWords) {
			l.print("\\aptcequation{", label, "}{$", texMath(e.Left), "\\aptcbreak{4}\\aptcover{", over, "}{", texRelation(line.Relation), "}", texMath(line.Term), "$")
		} else if l.print("\\aptcequation{", label, "}{", texMixed(slices.Concat(e.Left, sign, line.Term, e.Proviso()))); len(line.Reasons) > 0 {
			l.print("\n\\aptcby{", texReasons(line.Reasons), "}")
		}
		l.print("}\n")
		l.note(line.Note)
		return
	}
	if e.Given != nil {
		l.print("\\aptcchain{", label, "}{", texMixed(e.Supposition()), "}\n")
		label = ""
	}
	l.print("\\aptcchain{", label, "}{$", texMath(e.Left), "$}\n")
	for _, line := range e.Lines {
		over, fits := texOver(line.Reasons)
		if !fits {
			l.print("\\aptcnote{by ", texReasons(line.Reasons), ":}\n")
		}
		l.print("\\aptclink{", over, "}{", texRelation(line.Relation), "}{$", texMath(line.Term), "$}\n")
		l.note(line.Note)
	}
	l.print("\\medskip\n")
}

func (l *LaTeX) note(text doc.Text) {
	if text != nil {
		l.print("\\aptcnote{", texMixed(text), "}\n")
	}
}

// Close lists the laws.
func (l *LaTeX) Close(laws []doc.Law) {
	if len(laws) > 0 {
		l.print("\n\\section*{", lawsTitle, "}\n")
	}
	for _, law := range laws {
		text := texProse(law.Statement)
		if law.Origin != "" {
			text = texStatement(law.Statement) + "\\aptcby{" + texProse(law.Origin) + "}"
		}
		l.print("\\aptclaw{", texProse(law.Name), "}{", text, "}\n")
	}
	l.print("\n\\end{document}\n")
}

var statementToken = regexp.MustCompile(`[@A-Za-z][A-Za-z0-9]*|_\|\||[|<=:][|=_]*|\S`)

// texStatement sets the text of a law as a formula.
func texStatement(statement string) string {
	var out strings.Builder
	for _, word := range statementToken.FindAllString(statement, -1) {
		switch first := word[0]; {
		case word == "if" || word == "and" || word == "or" || word == "not":
			out.WriteString(`\aptcbreak{0}\mathrel{\text{` + word + "}}")
		case word == "==" || word == "=":
			out.WriteString(`\aptcbreak{0}` + texRelation(word) + " ")
		case first == '@' || 'A' <= first && first <= 'Z' || 'a' <= first && first <= 'z':
			out.WriteString(texName(word))
		default:
			out.WriteString(texSign(doc.Token{Text: word}) + `\aptcbreak{500}`)
		}
	}
	return "$" + out.String() + "$"
}

func texReason(r doc.Reason) string {
	if r.Name == "" {
		return strings.ReplaceAll(r.String(), "-", "--")
	}
	return texProse(r.Name)
}

func texReasons(reasons []doc.Reason) string {
	texts := make([]string, len(reasons))
	for i, r := range reasons {
		texts[i] = texReason(r)
	}
	return strings.Join(texts, ",\n")
}

// texOver gives the rows to stand over a sign, and reports whether there is room for them.
func texOver(reasons []doc.Reason) (string, bool) {
	var out strings.Builder
	rows, width := 1, 0
	for i, r := range reasons {
		text := r.String()
		if i > 0 && width+len(text)+2 > labelWidth {
			out.WriteString(`,\\`)
			rows, width = rows+1, 0
		} else if i > 0 {
			out.WriteString(", ")
			width += 2
		}
		if width += len(text); rows > labelRows || width > labelWidth || len([]rune(text)) != len(text) {
			return "", false
		}
		out.WriteString("{" + texReason(r) + "}")
	}
	return out.String(), true
}

func texRelation(sign string) string {
	return map[string]string{"=": "=", "==": `\aptcstrong`, ":=": `\aptcis`}[sign]
}

func texMixed(text doc.Text) string {
	var out strings.Builder
	for run := range spans(text, isWords) {
		if isWords(run[0]) {
			out.WriteString(texProse(run.String()))
		} else {
			out.WriteString("$" + texMath(run) + "$")
		}
	}
	return out.String()
}

// texMath writes a formula. A source line ends wherever a printed one might, once it is long.
func texMath(text doc.Text) string {
	const sourceWidth = 100
	var out strings.Builder
	lineStart := 0
	text = lowerSets(text)
	for i, token := range text {
		switch {
		case token.Kind == doc.Space && token.Rank != 0:
			if out.Len()-lineStart > sourceWidth {
				out.WriteString("\n  ")
				lineStart = out.Len()
			}
			out.WriteString(`\aptcbreak{` + strconv.Itoa(penalty(token.Rank)) + "}")
		case token.Kind == doc.Space:
			if !strings.HasSuffix(out.String(), " ") {
				out.WriteString(" ")
			}
		case token.Kind == doc.Relation:
			out.WriteString(texRelation(token.Text))
		case token.Kind == doc.Short:
			letters, number := splitShort(token.Text)
			out.WriteString(letters + "_{" + number + "}")
		case token.Kind == doc.Index:
			out.WriteString("_{" + texName(token.Text) + "}")
		case token.Kind == doc.Name || token.Kind == doc.Action:
			out.WriteString(texName(token.Text))
		default:
			out.WriteString(texSign(token))
			if i+1 < len(text) && token.Kind == doc.Punctuation && text[i+1].Kind != doc.Space && crowded(text[:i+1]) {
				out.WriteString(`\aptcbreak{5000}%` + "\n")
			}
		}
	}
	return out.String()
}

// crowded reports whether the text ends in a long stretch without a space, as a nest of brackets does.
func crowded(text doc.Text) bool {
	const longest = 20
	width := 0
	for i := len(text) - 1; i >= 0 && text[i].Rank == 0 && width <= longest; i-- {
		width += len(text[i].Text)
	}
	return width > longest
}

func penalty(rank int) int {
	if rank >= doc.CommaRank {
		return 3000
	}
	return min(rank*rank*4, 2000)
}
