package render

import (
	"bytes"
	"compress/flate"
	"crypto/sha256"
	_ "embed" // for the style sheet and the script
	"encoding/base64"
	"html"
	"io"
	"slices"
	"strconv"

	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
)

//go:embed page.css
var styleSheet string

//go:embed unfold.ts
var unfoldScript string

// HTML writes one page that loads nothing: steps unfold as details elements, laws are popovers, and
// the style sheet does the highlighting. Long sub-steps are packed, and a script builds them when
// they are opened.
type HTML struct {
	output
	claims int
	nested bool          // within sub-steps
	packer *flate.Writer // nil until some have been packed
}

// NewHTML returns a renderer for a page.
func NewHTML(out io.Writer) *HTML { return &HTML{output: output{out}} }

func (h *HTML) open(title string) {
	hash := sha256.Sum256([]byte(unfoldScript))
	h.print(`<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-`, base64.StdEncoding.EncodeToString(hash[:]), `'">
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
func (h *HTML) Section(number int, title string) {
	h.print("<h2>", html.EscapeString(numbered(number, title)), "</h2>\n")
}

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

// Equation writes an equation on one line, or a chain with the laws beside each line.
func (h *HTML) Equation(e doc.Equation) {
	if e.Number == 0 {
		h.print(`<div class="equation">`)
	} else {
		h.print(`<div class="equation" id="`, h.anchor(e.Number), `"><span class="number">`, doc.Label(e.Number), "</span>")
	}
	if len(e.Lines) == 1 {
		l := e.Lines[0]
		h.print(`<div class="line single"><div class="term">`)
		h.mixed(slices.Concat(e.Left, doc.Related(l.Relation), l.Term, e.Proviso()))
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
			h.print(`<div class="line link"><div class="sign">`, l.Relation, `</div><div class="term">`)
			h.mixed(l.Term)
			h.print("</div>")
			h.reasons(l.Reasons)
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
		h.print(`<details><summary aria-label="Sub-steps" title="Sub-steps"></summary>`)
		h.parts(l.Parts)
		h.print("</details>")
	}
	h.print("</div>\n")
}

// longestUnpacked is the number of bytes up to which sub-steps stand in the page as they are.
const longestUnpacked = 2000

func (h *HTML) parts(parts []doc.Equation) {
	var markup bytes.Buffer
	inner := HTML{output: output{&markup}, claims: h.claims, nested: true}
	for _, part := range parts {
		inner.Equation(part)
	}
	if h.nested || markup.Len() <= longestUnpacked {
		h.print(`<div class="parts">`, "\n", markup.String(), "</div>")
		return
	}
	if h.packer == nil {
		h.packer, _ = flate.NewWriter(nil, flate.DefaultCompression) // the level is valid
	}
	h.print(`<div class="parts" data-packed="`)
	encoder := base64.NewEncoder(base64.StdEncoding, h)
	h.packer.Reset(encoder)
	_, _ = h.packer.Write(markup.Bytes())
	_, _ = h.packer.Close(), encoder.Close()
	h.print(`"><noscript>These steps need JavaScript.</noscript></div>`)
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
		h.tokens(r.Text())
	}
	h.print("</div>")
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
	if h.print("</main>\n"); h.packer != nil {
		h.print("<script>", unfoldScript, "</script>\n")
	}
	h.print("</body>\n</html>\n")
}
