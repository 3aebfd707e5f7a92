package render

import (
	_ "embed" // for the style sheet
	"html"
	"io"
	"strconv"

	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
)

//go:embed page.css
var styleSheet string

// HTML writes one page that loads nothing and runs no script: steps unfold as details elements,
// laws are popovers, and the style sheet does the highlighting.
type HTML struct {
	output
	claims int
}

// NewHTML returns a renderer for a page.
func NewHTML(out io.Writer) *HTML { return &HTML{output: output{out}} }

func (h *HTML) open(title string) {
	h.print(`<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>`, html.EscapeString(title), "</title>\n<style>\n", styleSheet, `</style>
</head>
<body>
<main>
<p class="help">Open a triangle for the sub-steps of a line. Point at a line, or tab to it, to see what it rewrites. Press a law for its statement.</p>
`)
}

// Claim opens a claim.
func (h *HTML) Claim(heading doc.Heading) {
	if h.claims++; h.claims == 1 {
		h.open(heading.Title)
	} else {
		h.print("</article>\n")
	}
	h.printf("<article id=\"c%d\">\n<header><h1>%s</h1> <span class=\"verdict %s\">%[3]s</span> <span class=\"place\">%s</span></header>\n",
		h.claims, html.EscapeString(heading.Title), heading.Verdict, html.EscapeString(heading.Place))
}

// Section opens a part of a proof.
func (h *HTML) Section(title string) { h.print("<h2>", html.EscapeString(title), "</h2>\n") }

// Paragraph writes prose.
func (h *HTML) Paragraph(text doc.Text) {
	h.print("<p>")
	h.mixed(text)
	h.print("</p>\n")
}

// Verbatim writes lines as they are.
func (h *HTML) Verbatim(lines []string) {
	h.print("<pre>")
	for _, line := range lines {
		h.print(html.EscapeString(line), "\n")
	}
	h.print("</pre>\n")
}

func (h *HTML) anchor(number int) string {
	return "c" + strconv.Itoa(h.claims) + "-" + strconv.Itoa(number)
}

// Equation writes an equation on one line, or a chain with the laws over each sign.
func (h *HTML) Equation(e doc.Equation) {
	if e.Number == 0 {
		h.print(`<div class="equation">`)
	} else {
		h.print(`<div class="equation" id="`, h.anchor(e.Number), `"><span class="number">`, doc.Label(e.Number), "</span>")
	}
	if len(e.Lines) == 1 {
		l := e.Lines[0]
		h.print(`<div class="line single"><div class="term">`)
		h.mixed(e.Left)
		h.print(" ", l.Relation, "&nbsp;")
		h.mixed(l.Term)
		h.mixed(e.Proviso())
		h.print("</div>")
		h.reasons(l.Reasons)
		h.endLine(l)
	} else {
		if e.Given != nil {
			h.print(`<div class="line"><div class="term">`)
			h.mixed(e.Supposition())
			h.print("</div></div>\n")
		}
		h.print(`<div class="line first"><div class="term">`)
		h.mixed(e.Left)
		h.print("</div></div>\n")
		for _, l := range e.Lines {
			h.print(`<div class="line link"><div><div class="sign">`)
			h.reasons(l.Reasons)
			h.print("<div>", l.Relation, `</div></div></div><div class="term">`)
			h.mixed(l.Term)
			h.print("</div>")
			h.endLine(l)
		}
	}
	h.print("</div>\n")
}

func (h *HTML) endLine(l doc.Line) {
	if l.Note != nil {
		h.print(`<div class="note">`)
		h.mixed(l.Note)
		h.print("</div>")
	}
	if l.Parts != nil {
		h.print(`<details><summary aria-label="Sub-steps" title="Sub-steps"></summary><div class="parts">`, "\n")
		for _, part := range l.Parts {
			h.Equation(part)
		}
		h.print("</div></details>")
	}
	h.print("</div>\n")
}

func (h *HTML) reasons(reasons []doc.Reason) {
	if len(reasons) == 0 {
		return
	}
	h.print(`<div class="reasons">`)
	for i, r := range reasons {
		if i > 0 {
			h.print(" ")
		}
		switch text := html.EscapeString(r.String()); {
		case r.Law != 0:
			h.printf(`<button popovertarget="law%d">%s</button>`, r.Law, text)
		case r.Name == "":
			h.print(`<a href="#`, h.anchor(r.First), `">`, text, "</a>")
		default:
			h.print("<span>", text, "</span>")
		}
	}
	h.print("</div>")
}

// mixed writes text, with its rewritten parts marked.
func (h *HTML) mixed(text doc.Text) {
	type marks struct{ made, next bool }
	classes := map[marks]string{{true, false}: "made", {false, true}: "next", {true, true}: "made next"}
	text = lowerSets(text)
	for run := range spans(text, isWords) {
		glue(run, widestUnbroken)
	}
	for run := range spans(text, func(t doc.Token) marks { return marks{t.Made, t.Next} }) {
		class := classes[marks{run[0].Made, run[0].Next}]
		if class != "" {
			h.print(`<mark class="`, class, `">`)
		}
		for _, token := range run {
			h.token(token)
		}
		if class != "" {
			h.print("</mark>")
		}
	}
}

// widestUnbroken is the number of characters up to which a part of a formula stays on one line.
const widestUnbroken = 60

func (h *HTML) token(token doc.Token) {
	switch {
	case token.Kind == doc.Short:
		letters, number := splitShort(token.Text)
		h.print("<var>", letters, "<sub>", number, "</sub></var>")
	case token.Kind == doc.Index:
		h.print("<sub>", html.EscapeString(token.Text), "</sub>")
	case token.Kind == doc.Space && token.Rank == 0:
		h.print("\u00a0")
	default:
		h.print(html.EscapeString(token.Text))
	}
}

// Close lists the laws, each also as the popover that its name opens.
func (h *HTML) Close(laws []doc.Law) {
	if h.claims == 0 {
		h.open("Transcript")
	} else {
		h.print("</article>\n")
	}
	if len(laws) > 0 {
		h.print("<article>\n<header><h1>", lawsTitle, "</h1></header>\n")
		for _, law := range laws {
			entry := "<b>" + html.EscapeString(law.Name) + `</b> <span class="term">` + html.EscapeString(law.Statement) +
				`</span> <span class="place">` + html.EscapeString(law.Origin) + "</span>"
			h.printf("<div class=\"law\">%s</div><div popover id=\"law%d\">%[1]s</div>\n", entry, law.Key)
		}
		h.print("</article>\n")
	}
	h.print("</main>\n</body>\n</html>\n")
}
