package read

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/aptc-prover/aptc/grammar/internal/parser"
)

// This file settles the words whose type depends on where they stand. Any word may label a claim, a
// law or a table, and some names are keywords in places where no name could stand.

// retyped is a token that its context has given another type.
type retyped struct {
	antlr.Token
	kind int
}

func (t *retyped) GetTokenType() int { return t.kind }

// position is what the tokens so far say about the next one.
type position struct {
	opener       int // the keyword of the declaration
	depth        int // of brackets
	quantifiers  int // outside all brackets, that wait for their dot
	inCites      bool
	inTogether   bool
	afterOperand bool
}

func (r *reader) settleWords() {
	var at position
	for i, t := range r.tokens {
		kind, before := t.GetTokenType(), r.kind(i-1)
		switch {
		case kind == parser.AptcParserLBRACE && r.startsSortBody(i):
			kind = parser.AptcParserVALUES
		case !isWord(kind):
		case (at.inCites && at.depth == 1 || at.inTogether) && !at.afterOperand,
			before == parser.AptcParserLAW, before == parser.AptcParserTABLE,
			before >= parser.AptcParserPROVE && before <= parser.AptcParserDERIVE && r.kind(i+1) == parser.AptcParserCOLON:
			kind = parser.AptcParserNAME
		case r.dialect == lawFile:
			kind = r.lawWord(i)
		default:
			kind = r.modelWord(i, at.afterOperand)
		}
		if kind != t.GetTokenType() {
			r.tokens[i] = &retyped{t, kind}
		}
		at.advance(kind, before, r.dialect)
	}
}

func (at *position) advance(kind, before int, d dialect) {
	at.afterOperand = false
	switch kind {
	case parser.AptcParserLBRACKET:
		startsLink := at.opener == parser.AptcParserDERIVE && at.depth == 0 && at.quantifiers == 0 &&
			(before == parser.AptcParserIS || before == parser.AptcParserEQ)
		at.inCites = at.inCites || startsLink || d == lawFile
		at.depth++
	case parser.AptcParserLPAREN, parser.AptcParserLBRACE, parser.AptcParserVALUES:
		at.depth++
	case parser.AptcParserRPAREN, parser.AptcParserRBRACE, parser.AptcParserRBRACKET:
		at.depth = max(at.depth-1, 0)
		at.afterOperand = !at.inCites || at.depth > 0
		at.inCites = at.inCites && at.depth > 0
	case parser.AptcParserFORALL, parser.AptcParserEXISTS:
		if at.depth == 0 {
			at.quantifiers++
		}
	case parser.AptcParserDOT:
		if at.depth == 0 {
			at.quantifiers = max(at.quantifiers-1, 0)
		}
	case parser.AptcParserTOGETHER, parser.AptcParserBY:
		at.inTogether = kind == parser.AptcParserTOGETHER
	case parser.AptcParserSEMICOLON:
		at.inTogether, at.inCites = false, at.inCites && at.depth > 1
	case parser.AptcParserNAME, parser.AptcParserINT, parser.AptcParserTRUE, parser.AptcParserFALSE,
		parser.AptcParserDELTA, parser.AptcParserEPS, parser.AptcParserTAU, parser.AptcParserSHADOW:
		at.afterOperand = true
	default:
		if opensDeclaration(kind) {
			*at = position{opener: kind}
		}
	}
}

func (r *reader) startsDeclaration(i int) bool {
	return r.dialect == modelFile && (i == 0 || r.kind(i-1) == parser.AptcParserSEMICOLON || r.kind(i-1) == parser.AptcParserBRACED)
}

// startsSortBody reports whether the token follows "sort Name =".
func (r *reader) startsSortBody(i int) bool {
	return r.kind(i-1) == parser.AptcParserIS && r.kind(i-3) == parser.AptcParserSORT
}

// infixWords are keywords after an operand.
var infixWords = map[string]int{
	"where": parser.AptcParserWHERE, "for": parser.AptcParserFOR, "in": parser.AptcParserIN, "is": parser.AptcParserIS_A,
	"by": parser.AptcParserBY, "ordered": parser.AptcParserORDERED, "bound": parser.AptcParserBOUND,
	"refines": parser.AptcParserREFINES, "never": parser.AptcParserNEVER,
}

func (r *reader) modelWord(i int, afterOperand bool) int {
	kind, before, next := r.kind(i), r.kind(i-1), r.kind(i+1)
	if r.kind(i+2) == parser.AptcParserBRACED {
		return parser.AptcParserNOTATION
	}
	if kind == parser.AptcParserCOMM && next == parser.AptcParserLPAREN && !r.startsDeclaration(i) {
		return parser.AptcParserCOMMUNICATE
	}
	// Most names are seen to be just that without the cost of their text.
	if kind != parser.AptcParserNAME || !afterOperand && !isWord(next) && next != parser.AptcParserSTRING &&
		before != parser.AptcParserBY && before != parser.AptcParserORDERED && before != parser.AptcParserSTRING && r.kind(i+2) != parser.AptcParserLBRACE {
		return kind
	}
	keywordIf := func(holds bool, keyword int) int {
		if holds {
			return keyword
		}
		return kind
	}
	switch text := r.text(i); text {
	case "import":
		return keywordIf(next == parser.AptcParserSTRING, parser.AptcParserIMPORT)
	case "as":
		return keywordIf(r.kind(i-2) == parser.AptcParserIMPORT, parser.AptcParserAS)
	case "fun":
		return keywordIf(r.startsDeclaration(i) && isWord(next), parser.AptcParserFUN)
	case "defer":
		return keywordIf(r.startsDeclaration(i) && r.text(i+1) == "errors", parser.AptcParserDEFER)
	case "struct":
		isOperator := next >= parser.AptcParserOR && next <= parser.AptcParserMOD
		return keywordIf(r.startsSortBody(i) && isWord(next) && !isOperator, parser.AptcParserSTRUCT)
	case "exists":
		binds := next == parser.AptcParserNAME && (r.kind(i+2) == parser.AptcParserCOLON || r.text(i+2) == "in")
		return keywordIf(binds, parser.AptcParserEXISTS)
	case "rename":
		return keywordIf(r.takesActions(i), parser.AptcParserRENAME)
	case "allow":
		return keywordIf(r.takesActions(i), parser.AptcParserALLOW)
	case "only":
		return keywordIf(r.kind(i-2) == parser.AptcParserTHEORY && before == parser.AptcParserNAME, parser.AptcParserONLY)
	case "measure":
		return keywordIf(before == parser.AptcParserBY, parser.AptcParserMEASURE)
	case "together":
		return keywordIf(before == parser.AptcParserBY, parser.AptcParserTOGETHER)
	default:
		follows := afterOperand || before == parser.AptcParserORDERED
		return keywordIf(follows && infixWords[text] != 0, infixWords[text])
	}
}

// takesActions reports whether the word is followed by "({...},", with no braces between those.
func (r *reader) takesActions(i int) bool {
	if r.kind(i+1) != parser.AptcParserLPAREN || r.kind(i+2) != parser.AptcParserLBRACE {
		return false
	}
	for i += 3; r.kind(i) != parser.AptcParserRBRACE; i++ {
		if r.kind(i) == parser.AptcParserLBRACE || r.kind(i) == antlr.TokenEOF {
			return false
		}
	}
	return r.kind(i+1) == parser.AptcParserCOMMA
}

// lawWord gives the type of a word of a law file, where the keywords that only models need are
// free to name calls.
func (r *reader) lawWord(i int) int {
	kind, labelled := r.kind(i), isWord(r.kind(i+1)) || r.kind(i+1) == parser.AptcParserINT
	switch text := r.text(i); {
	case text == "law" && labelled:
		return parser.AptcParserLAW
	case text == "table" && labelled:
		return parser.AptcParserTABLE
	case text == "because":
		return parser.AptcParserBECAUSE
	case isDeclarationKeyword(kind), kind == parser.AptcParserMERGE, kind == parser.AptcParserPAR,
		kind == parser.AptcParserTRUE, kind == parser.AptcParserFALSE:
		return parser.AptcParserNAME
	default:
		return kind
	}
}
