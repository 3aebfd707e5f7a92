// Code generated from Webpi.g4 by antlr-ng. DO NOT EDIT.

package parser // Webpi
import (
	"fmt"
	"strconv"
	"sync"

	"github.com/antlr4-go/antlr/v4"
)

// Suppress unused import errors
var _ = fmt.Printf
var _ = strconv.Itoa
var _ = sync.Once{}

type WebpiParser struct {
	*antlr.BaseParser
}

var WebpiParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func webpiParserInit() {
	staticData := &WebpiParserStaticData
	staticData.LiteralNames = []string{
		"", "'names'", "'inputs'", "'copies'", "'proc'", "'prove'", "'refute'",
		"'refines'", "'timer'", "'new'", "", "", "", "", "", "", "'+'", "'!'",
		"'^'", "'=='", "'='", "','", "':'", "';'", "'('", "')'",
	}
	staticData.SymbolicNames = []string{
		"", "NAMES", "INPUTS", "COPIES", "PROC", "PROVE", "REFUTE", "REFINES",
		"TIMER", "NEW", "OPEN", "CLOSE", "LESS", "GREATER", "BAR", "DOT", "PLUS",
		"BANG", "CARET", "SAME", "IS", "COMMA", "COLON", "SEMICOLON", "LPAREN",
		"RPAREN", "TITLE", "NAME", "INT", "COMMENT", "SPACE", "STRAY",
	}
	staticData.RuleNames = []string{
		"contents", "statement", "parameter", "number", "process", "choice",
		"chain", "restriction", "link", "argument", "names", "name",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 31, 194, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 1, 0, 3, 0, 26, 8, 0, 1, 0, 1, 0, 3, 0, 30, 8, 0, 5,
		0, 32, 8, 0, 10, 0, 12, 0, 35, 9, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1,
		1, 1, 1, 1, 1, 1, 1, 1, 5, 1, 47, 8, 1, 10, 1, 12, 1, 50, 9, 1, 3, 1, 52,
		8, 1, 1, 1, 3, 1, 55, 8, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
		1, 1, 1, 3, 1, 66, 8, 1, 1, 2, 1, 2, 3, 2, 70, 8, 2, 1, 3, 1, 3, 1, 4,
		1, 4, 1, 4, 5, 4, 77, 8, 4, 10, 4, 12, 4, 80, 9, 4, 1, 5, 1, 5, 1, 5, 5,
		5, 85, 8, 5, 10, 5, 12, 5, 88, 9, 5, 1, 6, 5, 6, 91, 8, 6, 10, 6, 12, 6,
		94, 9, 6, 1, 6, 1, 6, 1, 6, 5, 6, 99, 8, 6, 10, 6, 12, 6, 102, 9, 6, 1,
		6, 5, 6, 105, 8, 6, 10, 6, 12, 6, 108, 9, 6, 1, 7, 1, 7, 1, 7, 1, 7, 1,
		7, 5, 7, 115, 8, 7, 10, 7, 12, 7, 118, 9, 7, 1, 7, 1, 7, 1, 8, 3, 8, 123,
		8, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8,
		1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 3, 8, 141, 8, 8, 1, 8, 1, 8, 3, 8, 145, 8,
		8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1,
		8, 1, 8, 1, 8, 5, 8, 161, 8, 8, 10, 8, 12, 8, 164, 9, 8, 3, 8, 166, 8,
		8, 1, 8, 3, 8, 169, 8, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 3, 8, 176, 8, 8,
		1, 9, 1, 9, 3, 9, 180, 8, 9, 1, 10, 1, 10, 1, 10, 5, 10, 185, 8, 10, 10,
		10, 12, 10, 188, 9, 10, 3, 10, 190, 8, 10, 1, 11, 1, 11, 1, 11, 0, 0, 12,
		0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 0, 5, 1, 0, 1, 3, 1, 0, 5, 6,
		2, 0, 7, 7, 19, 20, 1, 0, 26, 28, 3, 0, 1, 6, 8, 8, 27, 27, 211, 0, 25,
		1, 0, 0, 0, 2, 65, 1, 0, 0, 0, 4, 69, 1, 0, 0, 0, 6, 71, 1, 0, 0, 0, 8,
		73, 1, 0, 0, 0, 10, 81, 1, 0, 0, 0, 12, 92, 1, 0, 0, 0, 14, 109, 1, 0,
		0, 0, 16, 175, 1, 0, 0, 0, 18, 179, 1, 0, 0, 0, 20, 189, 1, 0, 0, 0, 22,
		191, 1, 0, 0, 0, 24, 26, 3, 2, 1, 0, 25, 24, 1, 0, 0, 0, 25, 26, 1, 0,
		0, 0, 26, 33, 1, 0, 0, 0, 27, 29, 5, 23, 0, 0, 28, 30, 3, 2, 1, 0, 29,
		28, 1, 0, 0, 0, 29, 30, 1, 0, 0, 0, 30, 32, 1, 0, 0, 0, 31, 27, 1, 0, 0,
		0, 32, 35, 1, 0, 0, 0, 33, 31, 1, 0, 0, 0, 33, 34, 1, 0, 0, 0, 34, 36,
		1, 0, 0, 0, 35, 33, 1, 0, 0, 0, 36, 37, 5, 0, 0, 1, 37, 1, 1, 0, 0, 0,
		38, 39, 7, 0, 0, 0, 39, 66, 3, 6, 3, 0, 40, 41, 5, 4, 0, 0, 41, 54, 5,
		26, 0, 0, 42, 51, 5, 24, 0, 0, 43, 48, 3, 4, 2, 0, 44, 45, 5, 21, 0, 0,
		45, 47, 3, 4, 2, 0, 46, 44, 1, 0, 0, 0, 47, 50, 1, 0, 0, 0, 48, 46, 1,
		0, 0, 0, 48, 49, 1, 0, 0, 0, 49, 52, 1, 0, 0, 0, 50, 48, 1, 0, 0, 0, 51,
		43, 1, 0, 0, 0, 51, 52, 1, 0, 0, 0, 52, 53, 1, 0, 0, 0, 53, 55, 5, 25,
		0, 0, 54, 42, 1, 0, 0, 0, 54, 55, 1, 0, 0, 0, 55, 56, 1, 0, 0, 0, 56, 57,
		5, 20, 0, 0, 57, 66, 3, 8, 4, 0, 58, 59, 7, 1, 0, 0, 59, 60, 3, 4, 2, 0,
		60, 61, 5, 22, 0, 0, 61, 62, 3, 8, 4, 0, 62, 63, 7, 2, 0, 0, 63, 64, 3,
		8, 4, 0, 64, 66, 1, 0, 0, 0, 65, 38, 1, 0, 0, 0, 65, 40, 1, 0, 0, 0, 65,
		58, 1, 0, 0, 0, 66, 3, 1, 0, 0, 0, 67, 70, 5, 26, 0, 0, 68, 70, 3, 22,
		11, 0, 69, 67, 1, 0, 0, 0, 69, 68, 1, 0, 0, 0, 70, 5, 1, 0, 0, 0, 71, 72,
		7, 3, 0, 0, 72, 7, 1, 0, 0, 0, 73, 78, 3, 10, 5, 0, 74, 75, 5, 14, 0, 0,
		75, 77, 3, 10, 5, 0, 76, 74, 1, 0, 0, 0, 77, 80, 1, 0, 0, 0, 78, 76, 1,
		0, 0, 0, 78, 79, 1, 0, 0, 0, 79, 9, 1, 0, 0, 0, 80, 78, 1, 0, 0, 0, 81,
		86, 3, 12, 6, 0, 82, 83, 5, 16, 0, 0, 83, 85, 3, 12, 6, 0, 84, 82, 1, 0,
		0, 0, 85, 88, 1, 0, 0, 0, 86, 84, 1, 0, 0, 0, 86, 87, 1, 0, 0, 0, 87, 11,
		1, 0, 0, 0, 88, 86, 1, 0, 0, 0, 89, 91, 3, 14, 7, 0, 90, 89, 1, 0, 0, 0,
		91, 94, 1, 0, 0, 0, 92, 90, 1, 0, 0, 0, 92, 93, 1, 0, 0, 0, 93, 95, 1,
		0, 0, 0, 94, 92, 1, 0, 0, 0, 95, 106, 3, 16, 8, 0, 96, 100, 5, 15, 0, 0,
		97, 99, 3, 14, 7, 0, 98, 97, 1, 0, 0, 0, 99, 102, 1, 0, 0, 0, 100, 98,
		1, 0, 0, 0, 100, 101, 1, 0, 0, 0, 101, 103, 1, 0, 0, 0, 102, 100, 1, 0,
		0, 0, 103, 105, 3, 16, 8, 0, 104, 96, 1, 0, 0, 0, 105, 108, 1, 0, 0, 0,
		106, 104, 1, 0, 0, 0, 106, 107, 1, 0, 0, 0, 107, 13, 1, 0, 0, 0, 108, 106,
		1, 0, 0, 0, 109, 110, 5, 24, 0, 0, 110, 111, 5, 9, 0, 0, 111, 116, 3, 22,
		11, 0, 112, 113, 5, 21, 0, 0, 113, 115, 3, 22, 11, 0, 114, 112, 1, 0, 0,
		0, 115, 118, 1, 0, 0, 0, 116, 114, 1, 0, 0, 0, 116, 117, 1, 0, 0, 0, 117,
		119, 1, 0, 0, 0, 118, 116, 1, 0, 0, 0, 119, 120, 5, 25, 0, 0, 120, 15,
		1, 0, 0, 0, 121, 123, 5, 17, 0, 0, 122, 121, 1, 0, 0, 0, 122, 123, 1, 0,
		0, 0, 123, 124, 1, 0, 0, 0, 124, 125, 3, 22, 11, 0, 125, 126, 5, 24, 0,
		0, 126, 127, 3, 20, 10, 0, 127, 128, 5, 25, 0, 0, 128, 176, 1, 0, 0, 0,
		129, 130, 3, 22, 11, 0, 130, 131, 5, 12, 0, 0, 131, 132, 3, 20, 10, 0,
		132, 133, 5, 13, 0, 0, 133, 176, 1, 0, 0, 0, 134, 135, 5, 10, 0, 0, 135,
		136, 3, 8, 4, 0, 136, 137, 5, 23, 0, 0, 137, 138, 3, 8, 4, 0, 138, 140,
		5, 11, 0, 0, 139, 141, 3, 22, 11, 0, 140, 139, 1, 0, 0, 0, 140, 141, 1,
		0, 0, 0, 141, 144, 1, 0, 0, 0, 142, 143, 5, 18, 0, 0, 143, 145, 3, 6, 3,
		0, 144, 142, 1, 0, 0, 0, 144, 145, 1, 0, 0, 0, 145, 176, 1, 0, 0, 0, 146,
		147, 5, 8, 0, 0, 147, 148, 5, 18, 0, 0, 148, 149, 3, 6, 3, 0, 149, 150,
		5, 24, 0, 0, 150, 151, 3, 8, 4, 0, 151, 152, 5, 21, 0, 0, 152, 153, 3,
		8, 4, 0, 153, 154, 5, 25, 0, 0, 154, 176, 1, 0, 0, 0, 155, 168, 5, 26,
		0, 0, 156, 165, 5, 24, 0, 0, 157, 162, 3, 18, 9, 0, 158, 159, 5, 21, 0,
		0, 159, 161, 3, 18, 9, 0, 160, 158, 1, 0, 0, 0, 161, 164, 1, 0, 0, 0, 162,
		160, 1, 0, 0, 0, 162, 163, 1, 0, 0, 0, 163, 166, 1, 0, 0, 0, 164, 162,
		1, 0, 0, 0, 165, 157, 1, 0, 0, 0, 165, 166, 1, 0, 0, 0, 166, 167, 1, 0,
		0, 0, 167, 169, 5, 25, 0, 0, 168, 156, 1, 0, 0, 0, 168, 169, 1, 0, 0, 0,
		169, 176, 1, 0, 0, 0, 170, 176, 5, 28, 0, 0, 171, 172, 5, 24, 0, 0, 172,
		173, 3, 8, 4, 0, 173, 174, 5, 25, 0, 0, 174, 176, 1, 0, 0, 0, 175, 122,
		1, 0, 0, 0, 175, 129, 1, 0, 0, 0, 175, 134, 1, 0, 0, 0, 175, 146, 1, 0,
		0, 0, 175, 155, 1, 0, 0, 0, 175, 170, 1, 0, 0, 0, 175, 171, 1, 0, 0, 0,
		176, 17, 1, 0, 0, 0, 177, 180, 3, 22, 11, 0, 178, 180, 3, 8, 4, 0, 179,
		177, 1, 0, 0, 0, 179, 178, 1, 0, 0, 0, 180, 19, 1, 0, 0, 0, 181, 186, 3,
		22, 11, 0, 182, 183, 5, 21, 0, 0, 183, 185, 3, 22, 11, 0, 184, 182, 1,
		0, 0, 0, 185, 188, 1, 0, 0, 0, 186, 184, 1, 0, 0, 0, 186, 187, 1, 0, 0,
		0, 187, 190, 1, 0, 0, 0, 188, 186, 1, 0, 0, 0, 189, 181, 1, 0, 0, 0, 189,
		190, 1, 0, 0, 0, 190, 21, 1, 0, 0, 0, 191, 192, 7, 4, 0, 0, 192, 23, 1,
		0, 0, 0, 24, 25, 29, 33, 48, 51, 54, 65, 69, 78, 86, 92, 100, 106, 116,
		122, 140, 144, 162, 165, 168, 175, 179, 186, 189,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// WebpiParserInit initializes any static state used to implement WebpiParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewWebpiParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func WebpiParserInit() {
	staticData := &WebpiParserStaticData
	staticData.once.Do(webpiParserInit)
}

// NewWebpiParser produces a new parser instance for the optional input antlr.TokenStream.
func NewWebpiParser(input antlr.TokenStream) *WebpiParser {
	WebpiParserInit()
	this := new(WebpiParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &WebpiParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "Webpi.g4"

	return this
}

// WebpiParser tokens.
const (
	WebpiParserEOF       = antlr.TokenEOF
	WebpiParserNAMES     = 1
	WebpiParserINPUTS    = 2
	WebpiParserCOPIES    = 3
	WebpiParserPROC      = 4
	WebpiParserPROVE     = 5
	WebpiParserREFUTE    = 6
	WebpiParserREFINES   = 7
	WebpiParserTIMER     = 8
	WebpiParserNEW       = 9
	WebpiParserOPEN      = 10
	WebpiParserCLOSE     = 11
	WebpiParserLESS      = 12
	WebpiParserGREATER   = 13
	WebpiParserBAR       = 14
	WebpiParserDOT       = 15
	WebpiParserPLUS      = 16
	WebpiParserBANG      = 17
	WebpiParserCARET     = 18
	WebpiParserSAME      = 19
	WebpiParserIS        = 20
	WebpiParserCOMMA     = 21
	WebpiParserCOLON     = 22
	WebpiParserSEMICOLON = 23
	WebpiParserLPAREN    = 24
	WebpiParserRPAREN    = 25
	WebpiParserTITLE     = 26
	WebpiParserNAME      = 27
	WebpiParserINT       = 28
	WebpiParserCOMMENT   = 29
	WebpiParserSPACE     = 30
	WebpiParserSTRAY     = 31
)

// WebpiParser rules.
const (
	WebpiParserRULE_contents    = 0
	WebpiParserRULE_statement   = 1
	WebpiParserRULE_parameter   = 2
	WebpiParserRULE_number      = 3
	WebpiParserRULE_process     = 4
	WebpiParserRULE_choice      = 5
	WebpiParserRULE_chain       = 6
	WebpiParserRULE_restriction = 7
	WebpiParserRULE_link        = 8
	WebpiParserRULE_argument    = 9
	WebpiParserRULE_names       = 10
	WebpiParserRULE_name        = 11
)

// IContentsContext is an interface to support dynamic dispatch.
type IContentsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	AllStatement() []IStatementContext
	Statement(i int) IStatementContext
	AllSEMICOLON() []antlr.TerminalNode
	SEMICOLON(i int) antlr.TerminalNode

	// IsContentsContext differentiates from other interfaces.
	IsContentsContext()
}

type ContentsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyContentsContext() *ContentsContext {
	var p = new(ContentsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WebpiParserRULE_contents
	return p
}

func InitEmptyContentsContext(p *ContentsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WebpiParserRULE_contents
}

func (*ContentsContext) IsContentsContext() {}

func NewContentsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ContentsContext {
	var p = new(ContentsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WebpiParserRULE_contents

	return p
}

func (s *ContentsContext) GetParser() antlr.Parser { return s.parser }

func (s *ContentsContext) EOF() antlr.TerminalNode {
	return s.GetToken(WebpiParserEOF, 0)
}

func (s *ContentsContext) AllStatement() []IStatementContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IStatementContext); ok {
			len++
		}
	}

	tst := make([]IStatementContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IStatementContext); ok {
			tst[i] = t.(IStatementContext)
			i++
		}
	}

	return tst
}

func (s *ContentsContext) Statement(i int) IStatementContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *ContentsContext) AllSEMICOLON() []antlr.TerminalNode {
	return s.GetTokens(WebpiParserSEMICOLON)
}

func (s *ContentsContext) SEMICOLON(i int) antlr.TerminalNode {
	return s.GetToken(WebpiParserSEMICOLON, i)
}

func (s *ContentsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ContentsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WebpiParser) Contents() (localctx IContentsContext) {
	localctx = NewContentsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, WebpiParserRULE_contents)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(25)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&126) != 0 {
		{
			p.SetState(24)
			p.Statement()
		}

	}
	p.SetState(33)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == WebpiParserSEMICOLON {
		{
			p.SetState(27)
			p.Match(WebpiParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(29)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&126) != 0 {
			{
				p.SetState(28)
				p.Statement()
			}

		}

		p.SetState(35)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(36)
		p.Match(WebpiParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IStatementContext is an interface to support dynamic dispatch.
type IStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsStatementContext differentiates from other interfaces.
	IsStatementContext()
}

type StatementContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyStatementContext() *StatementContext {
	var p = new(StatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WebpiParserRULE_statement
	return p
}

func InitEmptyStatementContext(p *StatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WebpiParserRULE_statement
}

func (*StatementContext) IsStatementContext() {}

func NewStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementContext {
	var p = new(StatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WebpiParserRULE_statement

	return p
}

func (s *StatementContext) GetParser() antlr.Parser { return s.parser }

func (s *StatementContext) CopyAll(ctx *StatementContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *StatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type BoundContext struct {
	StatementContext
}

func NewBoundContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *BoundContext {
	var p = new(BoundContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *BoundContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BoundContext) Number() INumberContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INumberContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INumberContext)
}

func (s *BoundContext) NAMES() antlr.TerminalNode {
	return s.GetToken(WebpiParserNAMES, 0)
}

func (s *BoundContext) INPUTS() antlr.TerminalNode {
	return s.GetToken(WebpiParserINPUTS, 0)
}

func (s *BoundContext) COPIES() antlr.TerminalNode {
	return s.GetToken(WebpiParserCOPIES, 0)
}

type DefinitionContext struct {
	StatementContext
}

func NewDefinitionContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *DefinitionContext {
	var p = new(DefinitionContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *DefinitionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DefinitionContext) PROC() antlr.TerminalNode {
	return s.GetToken(WebpiParserPROC, 0)
}

func (s *DefinitionContext) TITLE() antlr.TerminalNode {
	return s.GetToken(WebpiParserTITLE, 0)
}

func (s *DefinitionContext) IS() antlr.TerminalNode {
	return s.GetToken(WebpiParserIS, 0)
}

func (s *DefinitionContext) Process() IProcessContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IProcessContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IProcessContext)
}

func (s *DefinitionContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(WebpiParserLPAREN, 0)
}

func (s *DefinitionContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(WebpiParserRPAREN, 0)
}

func (s *DefinitionContext) AllParameter() []IParameterContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IParameterContext); ok {
			len++
		}
	}

	tst := make([]IParameterContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IParameterContext); ok {
			tst[i] = t.(IParameterContext)
			i++
		}
	}

	return tst
}

func (s *DefinitionContext) Parameter(i int) IParameterContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParameterContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParameterContext)
}

func (s *DefinitionContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(WebpiParserCOMMA)
}

func (s *DefinitionContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(WebpiParserCOMMA, i)
}

type ClaimContext struct {
	StatementContext
	verb     antlr.Token
	relation antlr.Token
}

func NewClaimContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ClaimContext {
	var p = new(ClaimContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *ClaimContext) GetVerb() antlr.Token { return s.verb }

func (s *ClaimContext) GetRelation() antlr.Token { return s.relation }

func (s *ClaimContext) SetVerb(v antlr.Token) { s.verb = v }

func (s *ClaimContext) SetRelation(v antlr.Token) { s.relation = v }

func (s *ClaimContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ClaimContext) Parameter() IParameterContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParameterContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParameterContext)
}

func (s *ClaimContext) COLON() antlr.TerminalNode {
	return s.GetToken(WebpiParserCOLON, 0)
}

func (s *ClaimContext) AllProcess() []IProcessContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IProcessContext); ok {
			len++
		}
	}

	tst := make([]IProcessContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IProcessContext); ok {
			tst[i] = t.(IProcessContext)
			i++
		}
	}

	return tst
}

func (s *ClaimContext) Process(i int) IProcessContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IProcessContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IProcessContext)
}

func (s *ClaimContext) PROVE() antlr.TerminalNode {
	return s.GetToken(WebpiParserPROVE, 0)
}

func (s *ClaimContext) REFUTE() antlr.TerminalNode {
	return s.GetToken(WebpiParserREFUTE, 0)
}

func (s *ClaimContext) IS() antlr.TerminalNode {
	return s.GetToken(WebpiParserIS, 0)
}

func (s *ClaimContext) SAME() antlr.TerminalNode {
	return s.GetToken(WebpiParserSAME, 0)
}

func (s *ClaimContext) REFINES() antlr.TerminalNode {
	return s.GetToken(WebpiParserREFINES, 0)
}

func (p *WebpiParser) Statement() (localctx IStatementContext) {
	localctx = NewStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, WebpiParserRULE_statement)
	var _la int

	p.SetState(65)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case WebpiParserNAMES, WebpiParserINPUTS, WebpiParserCOPIES:
		localctx = NewBoundContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(38)
			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&14) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(39)
			p.Number()
		}

	case WebpiParserPROC:
		localctx = NewDefinitionContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(40)
			p.Match(WebpiParserPROC)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(41)
			p.Match(WebpiParserTITLE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(54)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == WebpiParserLPAREN {
			{
				p.SetState(42)
				p.Match(WebpiParserLPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(51)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&201326974) != 0 {
				{
					p.SetState(43)
					p.Parameter()
				}
				p.SetState(48)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				for _la == WebpiParserCOMMA {
					{
						p.SetState(44)
						p.Match(WebpiParserCOMMA)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(45)
						p.Parameter()
					}

					p.SetState(50)
					p.GetErrorHandler().Sync(p)
					if p.HasError() {
						goto errorExit
					}
					_la = p.GetTokenStream().LA(1)
				}

			}
			{
				p.SetState(53)
				p.Match(WebpiParserRPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(56)
			p.Match(WebpiParserIS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(57)
			p.Process()
		}

	case WebpiParserPROVE, WebpiParserREFUTE:
		localctx = NewClaimContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(58)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ClaimContext).verb = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == WebpiParserPROVE || _la == WebpiParserREFUTE) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ClaimContext).verb = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(59)
			p.Parameter()
		}
		{
			p.SetState(60)
			p.Match(WebpiParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(61)
			p.Process()
		}
		{
			p.SetState(62)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ClaimContext).relation = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1572992) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ClaimContext).relation = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(63)
			p.Process()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IParameterContext is an interface to support dynamic dispatch.
type IParameterContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	TITLE() antlr.TerminalNode
	Name() INameContext

	// IsParameterContext differentiates from other interfaces.
	IsParameterContext()
}

type ParameterContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyParameterContext() *ParameterContext {
	var p = new(ParameterContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WebpiParserRULE_parameter
	return p
}

func InitEmptyParameterContext(p *ParameterContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WebpiParserRULE_parameter
}

func (*ParameterContext) IsParameterContext() {}

func NewParameterContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ParameterContext {
	var p = new(ParameterContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WebpiParserRULE_parameter

	return p
}

func (s *ParameterContext) GetParser() antlr.Parser { return s.parser }

func (s *ParameterContext) TITLE() antlr.TerminalNode {
	return s.GetToken(WebpiParserTITLE, 0)
}

func (s *ParameterContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *ParameterContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ParameterContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WebpiParser) Parameter() (localctx IParameterContext) {
	localctx = NewParameterContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, WebpiParserRULE_parameter)
	p.SetState(69)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case WebpiParserTITLE:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(67)
			p.Match(WebpiParserTITLE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case WebpiParserNAMES, WebpiParserINPUTS, WebpiParserCOPIES, WebpiParserPROC, WebpiParserPROVE, WebpiParserREFUTE, WebpiParserTIMER, WebpiParserNAME:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(68)
			p.Name()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// INumberContext is an interface to support dynamic dispatch.
type INumberContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	INT() antlr.TerminalNode
	TITLE() antlr.TerminalNode
	NAME() antlr.TerminalNode

	// IsNumberContext differentiates from other interfaces.
	IsNumberContext()
}

type NumberContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNumberContext() *NumberContext {
	var p = new(NumberContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WebpiParserRULE_number
	return p
}

func InitEmptyNumberContext(p *NumberContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WebpiParserRULE_number
}

func (*NumberContext) IsNumberContext() {}

func NewNumberContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NumberContext {
	var p = new(NumberContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WebpiParserRULE_number

	return p
}

func (s *NumberContext) GetParser() antlr.Parser { return s.parser }

func (s *NumberContext) INT() antlr.TerminalNode {
	return s.GetToken(WebpiParserINT, 0)
}

func (s *NumberContext) TITLE() antlr.TerminalNode {
	return s.GetToken(WebpiParserTITLE, 0)
}

func (s *NumberContext) NAME() antlr.TerminalNode {
	return s.GetToken(WebpiParserNAME, 0)
}

func (s *NumberContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NumberContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WebpiParser) Number() (localctx INumberContext) {
	localctx = NewNumberContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, WebpiParserRULE_number)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(71)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&469762048) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IProcessContext is an interface to support dynamic dispatch.
type IProcessContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllChoice() []IChoiceContext
	Choice(i int) IChoiceContext
	AllBAR() []antlr.TerminalNode
	BAR(i int) antlr.TerminalNode

	// IsProcessContext differentiates from other interfaces.
	IsProcessContext()
}

type ProcessContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyProcessContext() *ProcessContext {
	var p = new(ProcessContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WebpiParserRULE_process
	return p
}

func InitEmptyProcessContext(p *ProcessContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WebpiParserRULE_process
}

func (*ProcessContext) IsProcessContext() {}

func NewProcessContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProcessContext {
	var p = new(ProcessContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WebpiParserRULE_process

	return p
}

func (s *ProcessContext) GetParser() antlr.Parser { return s.parser }

func (s *ProcessContext) AllChoice() []IChoiceContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IChoiceContext); ok {
			len++
		}
	}

	tst := make([]IChoiceContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IChoiceContext); ok {
			tst[i] = t.(IChoiceContext)
			i++
		}
	}

	return tst
}

func (s *ProcessContext) Choice(i int) IChoiceContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChoiceContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChoiceContext)
}

func (s *ProcessContext) AllBAR() []antlr.TerminalNode {
	return s.GetTokens(WebpiParserBAR)
}

func (s *ProcessContext) BAR(i int) antlr.TerminalNode {
	return s.GetToken(WebpiParserBAR, i)
}

func (s *ProcessContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProcessContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WebpiParser) Process() (localctx IProcessContext) {
	localctx = NewProcessContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, WebpiParserRULE_process)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(73)
		p.Choice()
	}
	p.SetState(78)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == WebpiParserBAR {
		{
			p.SetState(74)
			p.Match(WebpiParserBAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(75)
			p.Choice()
		}

		p.SetState(80)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IChoiceContext is an interface to support dynamic dispatch.
type IChoiceContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllChain() []IChainContext
	Chain(i int) IChainContext
	AllPLUS() []antlr.TerminalNode
	PLUS(i int) antlr.TerminalNode

	// IsChoiceContext differentiates from other interfaces.
	IsChoiceContext()
}

type ChoiceContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyChoiceContext() *ChoiceContext {
	var p = new(ChoiceContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WebpiParserRULE_choice
	return p
}

func InitEmptyChoiceContext(p *ChoiceContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WebpiParserRULE_choice
}

func (*ChoiceContext) IsChoiceContext() {}

func NewChoiceContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ChoiceContext {
	var p = new(ChoiceContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WebpiParserRULE_choice

	return p
}

func (s *ChoiceContext) GetParser() antlr.Parser { return s.parser }

func (s *ChoiceContext) AllChain() []IChainContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IChainContext); ok {
			len++
		}
	}

	tst := make([]IChainContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IChainContext); ok {
			tst[i] = t.(IChainContext)
			i++
		}
	}

	return tst
}

func (s *ChoiceContext) Chain(i int) IChainContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChainContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChainContext)
}

func (s *ChoiceContext) AllPLUS() []antlr.TerminalNode {
	return s.GetTokens(WebpiParserPLUS)
}

func (s *ChoiceContext) PLUS(i int) antlr.TerminalNode {
	return s.GetToken(WebpiParserPLUS, i)
}

func (s *ChoiceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ChoiceContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WebpiParser) Choice() (localctx IChoiceContext) {
	localctx = NewChoiceContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, WebpiParserRULE_choice)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(81)
		p.Chain()
	}
	p.SetState(86)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == WebpiParserPLUS {
		{
			p.SetState(82)
			p.Match(WebpiParserPLUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(83)
			p.Chain()
		}

		p.SetState(88)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IChainContext is an interface to support dynamic dispatch.
type IChainContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllLink() []ILinkContext
	Link(i int) ILinkContext
	AllRestriction() []IRestrictionContext
	Restriction(i int) IRestrictionContext
	AllDOT() []antlr.TerminalNode
	DOT(i int) antlr.TerminalNode

	// IsChainContext differentiates from other interfaces.
	IsChainContext()
}

type ChainContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyChainContext() *ChainContext {
	var p = new(ChainContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WebpiParserRULE_chain
	return p
}

func InitEmptyChainContext(p *ChainContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WebpiParserRULE_chain
}

func (*ChainContext) IsChainContext() {}

func NewChainContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ChainContext {
	var p = new(ChainContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WebpiParserRULE_chain

	return p
}

func (s *ChainContext) GetParser() antlr.Parser { return s.parser }

func (s *ChainContext) AllLink() []ILinkContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ILinkContext); ok {
			len++
		}
	}

	tst := make([]ILinkContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ILinkContext); ok {
			tst[i] = t.(ILinkContext)
			i++
		}
	}

	return tst
}

func (s *ChainContext) Link(i int) ILinkContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILinkContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILinkContext)
}

func (s *ChainContext) AllRestriction() []IRestrictionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IRestrictionContext); ok {
			len++
		}
	}

	tst := make([]IRestrictionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IRestrictionContext); ok {
			tst[i] = t.(IRestrictionContext)
			i++
		}
	}

	return tst
}

func (s *ChainContext) Restriction(i int) IRestrictionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRestrictionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRestrictionContext)
}

func (s *ChainContext) AllDOT() []antlr.TerminalNode {
	return s.GetTokens(WebpiParserDOT)
}

func (s *ChainContext) DOT(i int) antlr.TerminalNode {
	return s.GetToken(WebpiParserDOT, i)
}

func (s *ChainContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ChainContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WebpiParser) Chain() (localctx IChainContext) {
	localctx = NewChainContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, WebpiParserRULE_chain)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(92)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 10, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(89)
				p.Restriction()
			}

		}
		p.SetState(94)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 10, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}
	{
		p.SetState(95)
		p.Link()
	}
	p.SetState(106)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == WebpiParserDOT {
		{
			p.SetState(96)
			p.Match(WebpiParserDOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(100)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 11, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
		for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
			if _alt == 1 {
				{
					p.SetState(97)
					p.Restriction()
				}

			}
			p.SetState(102)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 11, p.GetParserRuleContext())
			if p.HasError() {
				goto errorExit
			}
		}
		{
			p.SetState(103)
			p.Link()
		}

		p.SetState(108)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IRestrictionContext is an interface to support dynamic dispatch.
type IRestrictionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LPAREN() antlr.TerminalNode
	NEW() antlr.TerminalNode
	AllName() []INameContext
	Name(i int) INameContext
	RPAREN() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsRestrictionContext differentiates from other interfaces.
	IsRestrictionContext()
}

type RestrictionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyRestrictionContext() *RestrictionContext {
	var p = new(RestrictionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WebpiParserRULE_restriction
	return p
}

func InitEmptyRestrictionContext(p *RestrictionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WebpiParserRULE_restriction
}

func (*RestrictionContext) IsRestrictionContext() {}

func NewRestrictionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RestrictionContext {
	var p = new(RestrictionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WebpiParserRULE_restriction

	return p
}

func (s *RestrictionContext) GetParser() antlr.Parser { return s.parser }

func (s *RestrictionContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(WebpiParserLPAREN, 0)
}

func (s *RestrictionContext) NEW() antlr.TerminalNode {
	return s.GetToken(WebpiParserNEW, 0)
}

func (s *RestrictionContext) AllName() []INameContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INameContext); ok {
			len++
		}
	}

	tst := make([]INameContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INameContext); ok {
			tst[i] = t.(INameContext)
			i++
		}
	}

	return tst
}

func (s *RestrictionContext) Name(i int) INameContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *RestrictionContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(WebpiParserRPAREN, 0)
}

func (s *RestrictionContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(WebpiParserCOMMA)
}

func (s *RestrictionContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(WebpiParserCOMMA, i)
}

func (s *RestrictionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RestrictionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WebpiParser) Restriction() (localctx IRestrictionContext) {
	localctx = NewRestrictionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, WebpiParserRULE_restriction)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(109)
		p.Match(WebpiParserLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(110)
		p.Match(WebpiParserNEW)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(111)
		p.Name()
	}
	p.SetState(116)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == WebpiParserCOMMA {
		{
			p.SetState(112)
			p.Match(WebpiParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(113)
			p.Name()
		}

		p.SetState(118)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(119)
		p.Match(WebpiParserRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// ILinkContext is an interface to support dynamic dispatch.
type ILinkContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsLinkContext differentiates from other interfaces.
	IsLinkContext()
}

type LinkContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLinkContext() *LinkContext {
	var p = new(LinkContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WebpiParserRULE_link
	return p
}

func InitEmptyLinkContext(p *LinkContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WebpiParserRULE_link
}

func (*LinkContext) IsLinkContext() {}

func NewLinkContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LinkContext {
	var p = new(LinkContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WebpiParserRULE_link

	return p
}

func (s *LinkContext) GetParser() antlr.Parser { return s.parser }

func (s *LinkContext) CopyAll(ctx *LinkContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *LinkContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LinkContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type InputContext struct {
	LinkContext
}

func NewInputContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *InputContext {
	var p = new(InputContext)

	InitEmptyLinkContext(&p.LinkContext)
	p.parser = parser
	p.CopyAll(ctx.(*LinkContext))

	return p
}

func (s *InputContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *InputContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *InputContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(WebpiParserLPAREN, 0)
}

func (s *InputContext) Names() INamesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INamesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INamesContext)
}

func (s *InputContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(WebpiParserRPAREN, 0)
}

func (s *InputContext) BANG() antlr.TerminalNode {
	return s.GetToken(WebpiParserBANG, 0)
}

type OutputContext struct {
	LinkContext
}

func NewOutputContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *OutputContext {
	var p = new(OutputContext)

	InitEmptyLinkContext(&p.LinkContext)
	p.parser = parser
	p.CopyAll(ctx.(*LinkContext))

	return p
}

func (s *OutputContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OutputContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *OutputContext) LESS() antlr.TerminalNode {
	return s.GetToken(WebpiParserLESS, 0)
}

func (s *OutputContext) Names() INamesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INamesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INamesContext)
}

func (s *OutputContext) GREATER() antlr.TerminalNode {
	return s.GetToken(WebpiParserGREATER, 0)
}

type WorkunitContext struct {
	LinkContext
}

func NewWorkunitContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *WorkunitContext {
	var p = new(WorkunitContext)

	InitEmptyLinkContext(&p.LinkContext)
	p.parser = parser
	p.CopyAll(ctx.(*LinkContext))

	return p
}

func (s *WorkunitContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *WorkunitContext) OPEN() antlr.TerminalNode {
	return s.GetToken(WebpiParserOPEN, 0)
}

func (s *WorkunitContext) AllProcess() []IProcessContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IProcessContext); ok {
			len++
		}
	}

	tst := make([]IProcessContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IProcessContext); ok {
			tst[i] = t.(IProcessContext)
			i++
		}
	}

	return tst
}

func (s *WorkunitContext) Process(i int) IProcessContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IProcessContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IProcessContext)
}

func (s *WorkunitContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(WebpiParserSEMICOLON, 0)
}

func (s *WorkunitContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(WebpiParserCLOSE, 0)
}

func (s *WorkunitContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *WorkunitContext) CARET() antlr.TerminalNode {
	return s.GetToken(WebpiParserCARET, 0)
}

func (s *WorkunitContext) Number() INumberContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INumberContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INumberContext)
}

type TimerContext struct {
	LinkContext
}

func NewTimerContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *TimerContext {
	var p = new(TimerContext)

	InitEmptyLinkContext(&p.LinkContext)
	p.parser = parser
	p.CopyAll(ctx.(*LinkContext))

	return p
}

func (s *TimerContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TimerContext) TIMER() antlr.TerminalNode {
	return s.GetToken(WebpiParserTIMER, 0)
}

func (s *TimerContext) CARET() antlr.TerminalNode {
	return s.GetToken(WebpiParserCARET, 0)
}

func (s *TimerContext) Number() INumberContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INumberContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INumberContext)
}

func (s *TimerContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(WebpiParserLPAREN, 0)
}

func (s *TimerContext) AllProcess() []IProcessContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IProcessContext); ok {
			len++
		}
	}

	tst := make([]IProcessContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IProcessContext); ok {
			tst[i] = t.(IProcessContext)
			i++
		}
	}

	return tst
}

func (s *TimerContext) Process(i int) IProcessContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IProcessContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IProcessContext)
}

func (s *TimerContext) COMMA() antlr.TerminalNode {
	return s.GetToken(WebpiParserCOMMA, 0)
}

func (s *TimerContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(WebpiParserRPAREN, 0)
}

type UseContext struct {
	LinkContext
}

func NewUseContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *UseContext {
	var p = new(UseContext)

	InitEmptyLinkContext(&p.LinkContext)
	p.parser = parser
	p.CopyAll(ctx.(*LinkContext))

	return p
}

func (s *UseContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *UseContext) TITLE() antlr.TerminalNode {
	return s.GetToken(WebpiParserTITLE, 0)
}

func (s *UseContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(WebpiParserLPAREN, 0)
}

func (s *UseContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(WebpiParserRPAREN, 0)
}

func (s *UseContext) AllArgument() []IArgumentContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IArgumentContext); ok {
			len++
		}
	}

	tst := make([]IArgumentContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IArgumentContext); ok {
			tst[i] = t.(IArgumentContext)
			i++
		}
	}

	return tst
}

func (s *UseContext) Argument(i int) IArgumentContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentContext)
}

func (s *UseContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(WebpiParserCOMMA)
}

func (s *UseContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(WebpiParserCOMMA, i)
}

type NothingContext struct {
	LinkContext
}

func NewNothingContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *NothingContext {
	var p = new(NothingContext)

	InitEmptyLinkContext(&p.LinkContext)
	p.parser = parser
	p.CopyAll(ctx.(*LinkContext))

	return p
}

func (s *NothingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NothingContext) INT() antlr.TerminalNode {
	return s.GetToken(WebpiParserINT, 0)
}

type GroupContext struct {
	LinkContext
}

func NewGroupContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *GroupContext {
	var p = new(GroupContext)

	InitEmptyLinkContext(&p.LinkContext)
	p.parser = parser
	p.CopyAll(ctx.(*LinkContext))

	return p
}

func (s *GroupContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GroupContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(WebpiParserLPAREN, 0)
}

func (s *GroupContext) Process() IProcessContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IProcessContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IProcessContext)
}

func (s *GroupContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(WebpiParserRPAREN, 0)
}

func (p *WebpiParser) Link() (localctx ILinkContext) {
	localctx = NewLinkContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, WebpiParserRULE_link)
	var _la int

	p.SetState(175)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 20, p.GetParserRuleContext()) {
	case 1:
		localctx = NewInputContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		p.SetState(122)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == WebpiParserBANG {
			{
				p.SetState(121)
				p.Match(WebpiParserBANG)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(124)
			p.Name()
		}
		{
			p.SetState(125)
			p.Match(WebpiParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(126)
			p.Names()
		}
		{
			p.SetState(127)
			p.Match(WebpiParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 2:
		localctx = NewOutputContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(129)
			p.Name()
		}
		{
			p.SetState(130)
			p.Match(WebpiParserLESS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(131)
			p.Names()
		}
		{
			p.SetState(132)
			p.Match(WebpiParserGREATER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 3:
		localctx = NewWorkunitContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(134)
			p.Match(WebpiParserOPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(135)
			p.Process()
		}
		{
			p.SetState(136)
			p.Match(WebpiParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(137)
			p.Process()
		}
		{
			p.SetState(138)
			p.Match(WebpiParserCLOSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(140)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&134218110) != 0 {
			{
				p.SetState(139)
				p.Name()
			}

		}
		p.SetState(144)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == WebpiParserCARET {
			{
				p.SetState(142)
				p.Match(WebpiParserCARET)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(143)
				p.Number()
			}

		}

	case 4:
		localctx = NewTimerContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(146)
			p.Match(WebpiParserTIMER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(147)
			p.Match(WebpiParserCARET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(148)
			p.Number()
		}
		{
			p.SetState(149)
			p.Match(WebpiParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(150)
			p.Process()
		}
		{
			p.SetState(151)
			p.Match(WebpiParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(152)
			p.Process()
		}
		{
			p.SetState(153)
			p.Match(WebpiParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 5:
		localctx = NewUseContext(p, localctx)
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(155)
			p.Match(WebpiParserTITLE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(168)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == WebpiParserLPAREN {
			{
				p.SetState(156)
				p.Match(WebpiParserLPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(165)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&486671742) != 0 {
				{
					p.SetState(157)
					p.Argument()
				}
				p.SetState(162)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				for _la == WebpiParserCOMMA {
					{
						p.SetState(158)
						p.Match(WebpiParserCOMMA)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(159)
						p.Argument()
					}

					p.SetState(164)
					p.GetErrorHandler().Sync(p)
					if p.HasError() {
						goto errorExit
					}
					_la = p.GetTokenStream().LA(1)
				}

			}
			{
				p.SetState(167)
				p.Match(WebpiParserRPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case 6:
		localctx = NewNothingContext(p, localctx)
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(170)
			p.Match(WebpiParserINT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 7:
		localctx = NewGroupContext(p, localctx)
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(171)
			p.Match(WebpiParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(172)
			p.Process()
		}
		{
			p.SetState(173)
			p.Match(WebpiParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case antlr.ATNInvalidAltNumber:
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IArgumentContext is an interface to support dynamic dispatch.
type IArgumentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Name() INameContext
	Process() IProcessContext

	// IsArgumentContext differentiates from other interfaces.
	IsArgumentContext()
}

type ArgumentContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyArgumentContext() *ArgumentContext {
	var p = new(ArgumentContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WebpiParserRULE_argument
	return p
}

func InitEmptyArgumentContext(p *ArgumentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WebpiParserRULE_argument
}

func (*ArgumentContext) IsArgumentContext() {}

func NewArgumentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArgumentContext {
	var p = new(ArgumentContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WebpiParserRULE_argument

	return p
}

func (s *ArgumentContext) GetParser() antlr.Parser { return s.parser }

func (s *ArgumentContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *ArgumentContext) Process() IProcessContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IProcessContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IProcessContext)
}

func (s *ArgumentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArgumentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WebpiParser) Argument() (localctx IArgumentContext) {
	localctx = NewArgumentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, WebpiParserRULE_argument)
	p.SetState(179)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 21, p.GetParserRuleContext()) {
	case 1:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(177)
			p.Name()
		}

	case 2:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(178)
			p.Process()
		}

	case antlr.ATNInvalidAltNumber:
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// INamesContext is an interface to support dynamic dispatch.
type INamesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllName() []INameContext
	Name(i int) INameContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsNamesContext differentiates from other interfaces.
	IsNamesContext()
}

type NamesContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNamesContext() *NamesContext {
	var p = new(NamesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WebpiParserRULE_names
	return p
}

func InitEmptyNamesContext(p *NamesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WebpiParserRULE_names
}

func (*NamesContext) IsNamesContext() {}

func NewNamesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NamesContext {
	var p = new(NamesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WebpiParserRULE_names

	return p
}

func (s *NamesContext) GetParser() antlr.Parser { return s.parser }

func (s *NamesContext) AllName() []INameContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INameContext); ok {
			len++
		}
	}

	tst := make([]INameContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INameContext); ok {
			tst[i] = t.(INameContext)
			i++
		}
	}

	return tst
}

func (s *NamesContext) Name(i int) INameContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *NamesContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(WebpiParserCOMMA)
}

func (s *NamesContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(WebpiParserCOMMA, i)
}

func (s *NamesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NamesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WebpiParser) Names() (localctx INamesContext) {
	localctx = NewNamesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, WebpiParserRULE_names)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(189)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&134218110) != 0 {
		{
			p.SetState(181)
			p.Name()
		}
		p.SetState(186)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == WebpiParserCOMMA {
			{
				p.SetState(182)
				p.Match(WebpiParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(183)
				p.Name()
			}

			p.SetState(188)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// INameContext is an interface to support dynamic dispatch.
type INameContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	NAMES() antlr.TerminalNode
	INPUTS() antlr.TerminalNode
	COPIES() antlr.TerminalNode
	PROC() antlr.TerminalNode
	PROVE() antlr.TerminalNode
	REFUTE() antlr.TerminalNode
	TIMER() antlr.TerminalNode

	// IsNameContext differentiates from other interfaces.
	IsNameContext()
}

type NameContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNameContext() *NameContext {
	var p = new(NameContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WebpiParserRULE_name
	return p
}

func InitEmptyNameContext(p *NameContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WebpiParserRULE_name
}

func (*NameContext) IsNameContext() {}

func NewNameContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NameContext {
	var p = new(NameContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WebpiParserRULE_name

	return p
}

func (s *NameContext) GetParser() antlr.Parser { return s.parser }

func (s *NameContext) NAME() antlr.TerminalNode {
	return s.GetToken(WebpiParserNAME, 0)
}

func (s *NameContext) NAMES() antlr.TerminalNode {
	return s.GetToken(WebpiParserNAMES, 0)
}

func (s *NameContext) INPUTS() antlr.TerminalNode {
	return s.GetToken(WebpiParserINPUTS, 0)
}

func (s *NameContext) COPIES() antlr.TerminalNode {
	return s.GetToken(WebpiParserCOPIES, 0)
}

func (s *NameContext) PROC() antlr.TerminalNode {
	return s.GetToken(WebpiParserPROC, 0)
}

func (s *NameContext) PROVE() antlr.TerminalNode {
	return s.GetToken(WebpiParserPROVE, 0)
}

func (s *NameContext) REFUTE() antlr.TerminalNode {
	return s.GetToken(WebpiParserREFUTE, 0)
}

func (s *NameContext) TIMER() antlr.TerminalNode {
	return s.GetToken(WebpiParserTIMER, 0)
}

func (s *NameContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NameContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WebpiParser) Name() (localctx INameContext) {
	localctx = NewNameContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, WebpiParserRULE_name)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(191)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&134218110) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}
