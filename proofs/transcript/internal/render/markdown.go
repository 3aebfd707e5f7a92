package render

import (
	"io"
	"strings"

	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
)

// Markdown writes CommonMark, with the equations laid out as text in code blocks.
type Markdown struct {
	output
	code   *Text
	fenced bool
	begun  bool
}

// NewMarkdown returns a renderer whose code blocks have this many columns.
func NewMarkdown(out io.Writer, width int) *Markdown {
	return &Markdown{output: output{out}, code: NewText(out, width, false)}
}

// escapeMarkdown keeps text from becoming markup, a link or a formula.
var escapeMarkdown = strings.NewReplacer(
	`\`, `\\`, "`", "\\`", "*", `\*`, "_", `\_`, "[", `\[`, "]", `\]`, "<", `\<`, ">", `\>`,
	"#", `\#`, "&", `\&`, "|", `\|`, "~", `\~`, "$", `\$`, "!", `\!`, "@", `\@`, "://", `\://`, "www.", `www\.`,
).Replace

// block ends what came before.
func (m *Markdown) block() {
	if m.fenced {
		m.print("```\n")
	}
	if m.begun {
		m.print("\n")
	}
	m.fenced, m.begun = false, true
}

// fence opens a code block. No line can close it early: each is indented, or starts with a number.
func (m *Markdown) fence() {
	if !m.fenced {
		m.block()
		m.print("```text\n")
		m.fenced, m.code.last = true, nothing
	}
}

// Claim opens a claim.
func (m *Markdown) Claim(h doc.Heading) {
	m.block()
	m.print("## ", escapeMarkdown(h.Title), "\n\n**", h.Verdict, "**")
	if h.Place != "" {
		m.print(" (", escapeMarkdown(h.Place), ")")
	}
	m.print("\n")
}

// Section opens a part of a proof.
func (m *Markdown) Section(number int, title string) {
	m.block()
	m.print("### ", escapeMarkdown(numbered(number, title)), "\n")
}

// Paragraph writes prose.
func (m *Markdown) Paragraph(text doc.Text) {
	m.block()
	m.print(escapeMarkdown(text.String()), "\n")
}

// Equation writes an equation or a chain.
func (m *Markdown) Equation(e doc.Equation) {
	m.fence()
	m.code.Equation(e)
}

// Verbatim writes lines as they are.
func (m *Markdown) Verbatim(lines []string) {
	m.fence()
	m.code.Verbatim(lines)
}

// Close lists the laws.
func (m *Markdown) Close(laws []doc.Law) {
	if len(laws) > 0 {
		m.block()
		m.print("## ", lawsTitle, "\n")
		m.fence()
		m.code.laws(laws)
	}
	if m.fenced {
		m.print("```\n")
	}
}
