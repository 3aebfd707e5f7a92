package main

import (
	"bytes"
	"regexp"
	"slices"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/text"
	"mvdan.cc/sh/v3/syntax"
)

type pageStepKind int

const (
	commandStep pageStepKind = iota
	fileStep
	modelStep
	strayStep // text before the first prompt of a console block
)

// pageStep is one thing that a page of the docs asks its reader to do.
type pageStep struct {
	kind      pageStepKind
	line      int
	text      string
	exemption string

	showsOutput bool
	output      []string
	outputLine  int
	margin      string // what stands before each line of the block
}

var (
	fileHeader       = regexp.MustCompile(`^(?://|%) ([\w/-]+\.\w+)(?:, (continued|replaced))?\n`)
	exemptionComment = regexp.MustCompile(`^<!-- not run: (.+) -->\s*$`)
	commandStart     = regexp.MustCompile(`^(aptc|\./aptc|go) `)
	inlineCommand    = regexp.MustCompile(`^(aptc|\./aptc|go run \./cmd/aptc) .*\bexamples/\S+\.\w+`)
)

// pageSteps finds the steps of a Markdown page, in order.
func pageSteps(page []byte) []pageStep {
	parser := goldmark.New(goldmark.WithExtensions(extension.Table)).Parser()
	return stepsBeneath(parser.Parse(text.NewReader(page)), page, "")
}

func stepsBeneath(parent ast.Node, page []byte, exemption string) (steps []pageStep) {
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		reason := exemption
		if before, ok := node.PreviousSibling().(*ast.HTMLBlock); ok {
			if match := exemptionComment.FindSubmatch(before.Lines().Value(page)); match != nil {
				reason = string(match[1])
			}
		}
		var found []pageStep
		switch node := node.(type) {
		case *ast.FencedCodeBlock:
			found = blockSteps(string(node.Language(page)), node.Lines(), page)
		case *ast.CodeBlock:
			found = blockSteps("", node.Lines(), page)
		case *ast.CodeSpan:
			found = spanSteps(node, page)
		default:
			steps = append(steps, stepsBeneath(node, page, reason)...)
		}
		for _, step := range found {
			step.exemption = reason
			steps = append(steps, step)
		}
	}
	return steps
}

func lineAt(page []byte, offset int) int { return 1 + bytes.Count(page[:offset], []byte("\n")) }

func spanSteps(span *ast.CodeSpan, page []byte) []pageStep {
	var code string
	for part := span.FirstChild(); part != nil; part = part.NextSibling() {
		code += strings.ReplaceAll(string(part.(*ast.Text).Value(page)), "\n", " ")
	}
	if !inlineCommand.MatchString(code) || strings.Contains(code, "...") {
		return nil
	}
	return []pageStep{{line: lineAt(page, span.FirstChild().(*ast.Text).Segment.Start), text: code}}
}

func blockSteps(language string, segments *text.Segments, page []byte) []pageStep {
	if segments.Len() == 0 {
		return nil
	}
	code, start := strings.ReplaceAll(string(segments.Value(page)), "\r\n", "\n"), segments.At(0).Start
	first, lines := lineAt(page, start), trimLines(strings.Split(code, "\n"))
	switch {
	case fileHeader.MatchString(code):
		return []pageStep{{kind: fileStep, line: first, text: code}}
	case language == "aptc":
		return []pageStep{{kind: modelStep, line: first, text: code}}
	case strings.HasPrefix(code, "$ "):
		return consoleSteps(lines, first, string(page[bytes.LastIndexByte(page[:start], '\n')+1:start]))
	case language == "console":
		return []pageStep{{kind: strayStep, line: first, text: code}}
	case slices.Contains([]string{"sh", "bash", "shell"}, language), language == "" && commandStart.MatchString(code):
		return scriptSteps(lines, first)
	}
	return nil
}

func scriptSteps(lines []string, first int) (steps []pageStep) {
	for at := 0; at < len(lines); {
		end := at + commandLength(lines[at:])
		steps = append(steps, pageStep{line: first + at, text: strings.Join(lines[at:end], "\n")})
		at = end
	}
	return steps
}

func consoleSteps(lines []string, first int, margin string) (steps []pageStep) {
	for at := 0; at < len(lines); {
		lines[at] = strings.TrimPrefix(lines[at], "$ ")
		output := at + commandLength(lines[at:])
		end := output
		for end < len(lines) && !strings.HasPrefix(lines[end], "$ ") {
			end++
		}
		steps = append(steps, pageStep{
			line: first + at, text: strings.Join(lines[at:output], "\n"),
			showsOutput: true, output: trimLines(lines[output:end]), outputLine: first + output, margin: margin,
		})
		at = end
	}
	return steps
}

// commandLength counts the lines of the first command, which a backslash, a quotation or a
// here-document may prolong.
func commandLength(lines []string) int {
	for n := 1; n < len(lines); n++ {
		_, err := syntax.NewParser().Parse(strings.NewReader(strings.Join(lines[:n], "\n")+"\n"), "")
		if err == nil && !strings.HasSuffix(lines[n-1], `\`) {
			return n
		}
	}
	return len(lines)
}

// trimLines drops the spaces at the end of each line, and the empty lines at the end of all.
func trimLines(lines []string) (trimmed []string) {
	for _, line := range lines {
		trimmed = append(trimmed, strings.TrimRight(line, " "))
	}
	for len(trimmed) > 0 && trimmed[len(trimmed)-1] == "" {
		trimmed = trimmed[:len(trimmed)-1]
	}
	return trimmed
}
