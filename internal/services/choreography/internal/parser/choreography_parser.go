// Code generated from Choreography.g4 by antlr-ng. DO NOT EDIT.

package parser // Choreography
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

type ChoreographyParser struct {
	*antlr.BaseParser
}

var ChoreographyParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func choreographyParserInit() {
	staticData := &ChoreographyParserStaticData
	staticData.LiteralNames = []string{
		"", "'role'", "'part'", "'of'", "'refute'", "'with'", "'as'", "'silent'",
		"'skip'", "'if'", "'else'", "'while'", "'loop'", "", "", "", "", "",
		"", "'+'", "'='", "','", "':'", "';'", "'('", "')'", "'{'", "'}'",
	}
	staticData.SymbolicNames = []string{
		"", "ROLE", "PART", "OF", "REFUTE", "WITH", "AS", "SILENT", "NOTHING",
		"IF", "ELSE", "WHILE", "LOOP", "REQUEST", "RESPONSE", "ROUND_TRIP",
		"DOT", "PARALLEL", "ASSIGN", "PLUS", "IS", "COMMA", "COLON", "SEMICOLON",
		"LPAREN", "RPAREN", "LBRACE", "RBRACE", "NAME", "INT", "STRING", "COMMENT",
		"SPACE", "STRAY",
	}
	staticData.RuleNames = []string{
		"contents", "statement", "casting", "renaming", "behaviour", "branch",
		"thread", "step", "interaction", "assignment", "guarded", "body", "word",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 33, 186, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 1, 0, 3, 0, 28, 8, 0, 1, 0, 1, 0, 3, 0,
		32, 8, 0, 5, 0, 34, 8, 0, 10, 0, 12, 0, 37, 9, 0, 1, 0, 1, 0, 1, 1, 1,
		1, 1, 1, 1, 1, 5, 1, 45, 8, 1, 10, 1, 12, 1, 48, 9, 1, 1, 1, 1, 1, 1, 1,
		1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 5, 1, 60, 8, 1, 10, 1, 12, 1,
		63, 9, 1, 1, 1, 3, 1, 66, 8, 1, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1,
		2, 1, 2, 5, 2, 76, 8, 2, 10, 2, 12, 2, 79, 9, 2, 1, 2, 1, 2, 3, 2, 83,
		8, 2, 3, 2, 85, 8, 2, 1, 3, 1, 3, 1, 3, 1, 3, 1, 4, 1, 4, 1, 4, 5, 4, 94,
		8, 4, 10, 4, 12, 4, 97, 9, 4, 1, 5, 1, 5, 1, 5, 5, 5, 102, 8, 5, 10, 5,
		12, 5, 105, 9, 5, 1, 6, 1, 6, 1, 6, 5, 6, 110, 8, 6, 10, 6, 12, 6, 113,
		9, 6, 1, 7, 1, 7, 1, 7, 3, 7, 118, 8, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7,
		1, 7, 1, 7, 1, 7, 5, 7, 128, 8, 7, 10, 7, 12, 7, 131, 9, 7, 1, 7, 1, 7,
		3, 7, 135, 8, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 3, 7,
		145, 8, 7, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8,
		1, 8, 3, 8, 158, 8, 8, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 3, 9, 166, 8,
		9, 1, 10, 1, 10, 1, 10, 1, 10, 3, 10, 172, 8, 10, 3, 10, 174, 8, 10, 1,
		10, 1, 10, 1, 11, 1, 11, 3, 11, 180, 8, 11, 1, 11, 1, 11, 1, 12, 1, 12,
		1, 12, 0, 0, 13, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 0, 2, 1,
		0, 13, 14, 2, 0, 1, 12, 28, 28, 203, 0, 27, 1, 0, 0, 0, 2, 65, 1, 0, 0,
		0, 4, 67, 1, 0, 0, 0, 6, 86, 1, 0, 0, 0, 8, 90, 1, 0, 0, 0, 10, 98, 1,
		0, 0, 0, 12, 106, 1, 0, 0, 0, 14, 144, 1, 0, 0, 0, 16, 157, 1, 0, 0, 0,
		18, 159, 1, 0, 0, 0, 20, 167, 1, 0, 0, 0, 22, 177, 1, 0, 0, 0, 24, 183,
		1, 0, 0, 0, 26, 28, 3, 2, 1, 0, 27, 26, 1, 0, 0, 0, 27, 28, 1, 0, 0, 0,
		28, 35, 1, 0, 0, 0, 29, 31, 5, 23, 0, 0, 30, 32, 3, 2, 1, 0, 31, 30, 1,
		0, 0, 0, 31, 32, 1, 0, 0, 0, 32, 34, 1, 0, 0, 0, 33, 29, 1, 0, 0, 0, 34,
		37, 1, 0, 0, 0, 35, 33, 1, 0, 0, 0, 35, 36, 1, 0, 0, 0, 36, 38, 1, 0, 0,
		0, 37, 35, 1, 0, 0, 0, 38, 39, 5, 0, 0, 1, 39, 1, 1, 0, 0, 0, 40, 41, 5,
		1, 0, 0, 41, 46, 3, 4, 2, 0, 42, 43, 5, 21, 0, 0, 43, 45, 3, 4, 2, 0, 44,
		42, 1, 0, 0, 0, 45, 48, 1, 0, 0, 0, 46, 44, 1, 0, 0, 0, 46, 47, 1, 0, 0,
		0, 47, 66, 1, 0, 0, 0, 48, 46, 1, 0, 0, 0, 49, 50, 5, 2, 0, 0, 50, 51,
		5, 28, 0, 0, 51, 52, 5, 20, 0, 0, 52, 66, 3, 8, 4, 0, 53, 54, 5, 3, 0,
		0, 54, 66, 5, 28, 0, 0, 55, 56, 5, 4, 0, 0, 56, 61, 5, 28, 0, 0, 57, 58,
		5, 21, 0, 0, 58, 60, 5, 28, 0, 0, 59, 57, 1, 0, 0, 0, 60, 63, 1, 0, 0,
		0, 61, 59, 1, 0, 0, 0, 61, 62, 1, 0, 0, 0, 62, 66, 1, 0, 0, 0, 63, 61,
		1, 0, 0, 0, 64, 66, 3, 8, 4, 0, 65, 40, 1, 0, 0, 0, 65, 49, 1, 0, 0, 0,
		65, 53, 1, 0, 0, 0, 65, 55, 1, 0, 0, 0, 65, 64, 1, 0, 0, 0, 66, 3, 1, 0,
		0, 0, 67, 84, 5, 28, 0, 0, 68, 69, 5, 20, 0, 0, 69, 82, 5, 28, 0, 0, 70,
		71, 5, 5, 0, 0, 71, 72, 5, 24, 0, 0, 72, 77, 3, 6, 3, 0, 73, 74, 5, 21,
		0, 0, 74, 76, 3, 6, 3, 0, 75, 73, 1, 0, 0, 0, 76, 79, 1, 0, 0, 0, 77, 75,
		1, 0, 0, 0, 77, 78, 1, 0, 0, 0, 78, 80, 1, 0, 0, 0, 79, 77, 1, 0, 0, 0,
		80, 81, 5, 25, 0, 0, 81, 83, 1, 0, 0, 0, 82, 70, 1, 0, 0, 0, 82, 83, 1,
		0, 0, 0, 83, 85, 1, 0, 0, 0, 84, 68, 1, 0, 0, 0, 84, 85, 1, 0, 0, 0, 85,
		5, 1, 0, 0, 0, 86, 87, 3, 24, 12, 0, 87, 88, 5, 6, 0, 0, 88, 89, 5, 28,
		0, 0, 89, 7, 1, 0, 0, 0, 90, 95, 3, 10, 5, 0, 91, 92, 5, 19, 0, 0, 92,
		94, 3, 10, 5, 0, 93, 91, 1, 0, 0, 0, 94, 97, 1, 0, 0, 0, 95, 93, 1, 0,
		0, 0, 95, 96, 1, 0, 0, 0, 96, 9, 1, 0, 0, 0, 97, 95, 1, 0, 0, 0, 98, 103,
		3, 12, 6, 0, 99, 100, 5, 17, 0, 0, 100, 102, 3, 12, 6, 0, 101, 99, 1, 0,
		0, 0, 102, 105, 1, 0, 0, 0, 103, 101, 1, 0, 0, 0, 103, 104, 1, 0, 0, 0,
		104, 11, 1, 0, 0, 0, 105, 103, 1, 0, 0, 0, 106, 111, 3, 14, 7, 0, 107,
		108, 5, 16, 0, 0, 108, 110, 3, 14, 7, 0, 109, 107, 1, 0, 0, 0, 110, 113,
		1, 0, 0, 0, 111, 109, 1, 0, 0, 0, 111, 112, 1, 0, 0, 0, 112, 13, 1, 0,
		0, 0, 113, 111, 1, 0, 0, 0, 114, 117, 5, 28, 0, 0, 115, 118, 3, 16, 8,
		0, 116, 118, 3, 18, 9, 0, 117, 115, 1, 0, 0, 0, 117, 116, 1, 0, 0, 0, 117,
		118, 1, 0, 0, 0, 118, 145, 1, 0, 0, 0, 119, 120, 5, 7, 0, 0, 120, 145,
		5, 28, 0, 0, 121, 145, 5, 8, 0, 0, 122, 123, 5, 9, 0, 0, 123, 129, 3, 20,
		10, 0, 124, 125, 5, 10, 0, 0, 125, 126, 5, 9, 0, 0, 126, 128, 3, 20, 10,
		0, 127, 124, 1, 0, 0, 0, 128, 131, 1, 0, 0, 0, 129, 127, 1, 0, 0, 0, 129,
		130, 1, 0, 0, 0, 130, 134, 1, 0, 0, 0, 131, 129, 1, 0, 0, 0, 132, 133,
		5, 10, 0, 0, 133, 135, 3, 22, 11, 0, 134, 132, 1, 0, 0, 0, 134, 135, 1,
		0, 0, 0, 135, 145, 1, 0, 0, 0, 136, 137, 5, 11, 0, 0, 137, 145, 3, 20,
		10, 0, 138, 139, 5, 12, 0, 0, 139, 145, 3, 22, 11, 0, 140, 141, 5, 24,
		0, 0, 141, 142, 3, 8, 4, 0, 142, 143, 5, 25, 0, 0, 143, 145, 1, 0, 0, 0,
		144, 114, 1, 0, 0, 0, 144, 119, 1, 0, 0, 0, 144, 121, 1, 0, 0, 0, 144,
		122, 1, 0, 0, 0, 144, 136, 1, 0, 0, 0, 144, 138, 1, 0, 0, 0, 144, 140,
		1, 0, 0, 0, 145, 15, 1, 0, 0, 0, 146, 147, 7, 0, 0, 0, 147, 148, 5, 28,
		0, 0, 148, 149, 5, 22, 0, 0, 149, 158, 3, 24, 12, 0, 150, 151, 5, 15, 0,
		0, 151, 152, 5, 28, 0, 0, 152, 153, 5, 22, 0, 0, 153, 154, 3, 24, 12, 0,
		154, 155, 5, 21, 0, 0, 155, 156, 3, 24, 12, 0, 156, 158, 1, 0, 0, 0, 157,
		146, 1, 0, 0, 0, 157, 150, 1, 0, 0, 0, 158, 17, 1, 0, 0, 0, 159, 160, 5,
		22, 0, 0, 160, 161, 3, 24, 12, 0, 161, 165, 5, 18, 0, 0, 162, 166, 3, 24,
		12, 0, 163, 166, 5, 29, 0, 0, 164, 166, 5, 30, 0, 0, 165, 162, 1, 0, 0,
		0, 165, 163, 1, 0, 0, 0, 165, 164, 1, 0, 0, 0, 166, 19, 1, 0, 0, 0, 167,
		173, 5, 28, 0, 0, 168, 171, 5, 22, 0, 0, 169, 172, 3, 24, 12, 0, 170, 172,
		5, 30, 0, 0, 171, 169, 1, 0, 0, 0, 171, 170, 1, 0, 0, 0, 172, 174, 1, 0,
		0, 0, 173, 168, 1, 0, 0, 0, 173, 174, 1, 0, 0, 0, 174, 175, 1, 0, 0, 0,
		175, 176, 3, 22, 11, 0, 176, 21, 1, 0, 0, 0, 177, 179, 5, 26, 0, 0, 178,
		180, 3, 8, 4, 0, 179, 178, 1, 0, 0, 0, 179, 180, 1, 0, 0, 0, 180, 181,
		1, 0, 0, 0, 181, 182, 5, 27, 0, 0, 182, 23, 1, 0, 0, 0, 183, 184, 7, 1,
		0, 0, 184, 25, 1, 0, 0, 0, 21, 27, 31, 35, 46, 61, 65, 77, 82, 84, 95,
		103, 111, 117, 129, 134, 144, 157, 165, 171, 173, 179,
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

// ChoreographyParserInit initializes any static state used to implement ChoreographyParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewChoreographyParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func ChoreographyParserInit() {
	staticData := &ChoreographyParserStaticData
	staticData.once.Do(choreographyParserInit)
}

// NewChoreographyParser produces a new parser instance for the optional input antlr.TokenStream.
func NewChoreographyParser(input antlr.TokenStream) *ChoreographyParser {
	ChoreographyParserInit()
	this := new(ChoreographyParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &ChoreographyParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "Choreography.g4"

	return this
}

// ChoreographyParser tokens.
const (
	ChoreographyParserEOF        = antlr.TokenEOF
	ChoreographyParserROLE       = 1
	ChoreographyParserPART       = 2
	ChoreographyParserOF         = 3
	ChoreographyParserREFUTE     = 4
	ChoreographyParserWITH       = 5
	ChoreographyParserAS         = 6
	ChoreographyParserSILENT     = 7
	ChoreographyParserNOTHING    = 8
	ChoreographyParserIF         = 9
	ChoreographyParserELSE       = 10
	ChoreographyParserWHILE      = 11
	ChoreographyParserLOOP       = 12
	ChoreographyParserREQUEST    = 13
	ChoreographyParserRESPONSE   = 14
	ChoreographyParserROUND_TRIP = 15
	ChoreographyParserDOT        = 16
	ChoreographyParserPARALLEL   = 17
	ChoreographyParserASSIGN     = 18
	ChoreographyParserPLUS       = 19
	ChoreographyParserIS         = 20
	ChoreographyParserCOMMA      = 21
	ChoreographyParserCOLON      = 22
	ChoreographyParserSEMICOLON  = 23
	ChoreographyParserLPAREN     = 24
	ChoreographyParserRPAREN     = 25
	ChoreographyParserLBRACE     = 26
	ChoreographyParserRBRACE     = 27
	ChoreographyParserNAME       = 28
	ChoreographyParserINT        = 29
	ChoreographyParserSTRING     = 30
	ChoreographyParserCOMMENT    = 31
	ChoreographyParserSPACE      = 32
	ChoreographyParserSTRAY      = 33
)

// ChoreographyParser rules.
const (
	ChoreographyParserRULE_contents    = 0
	ChoreographyParserRULE_statement   = 1
	ChoreographyParserRULE_casting     = 2
	ChoreographyParserRULE_renaming    = 3
	ChoreographyParserRULE_behaviour   = 4
	ChoreographyParserRULE_branch      = 5
	ChoreographyParserRULE_thread      = 6
	ChoreographyParserRULE_step        = 7
	ChoreographyParserRULE_interaction = 8
	ChoreographyParserRULE_assignment  = 9
	ChoreographyParserRULE_guarded     = 10
	ChoreographyParserRULE_body        = 11
	ChoreographyParserRULE_word        = 12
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
	p.RuleIndex = ChoreographyParserRULE_contents
	return p
}

func InitEmptyContentsContext(p *ContentsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ChoreographyParserRULE_contents
}

func (*ContentsContext) IsContentsContext() {}

func NewContentsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ContentsContext {
	var p = new(ContentsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ChoreographyParserRULE_contents

	return p
}

func (s *ContentsContext) GetParser() antlr.Parser { return s.parser }

func (s *ContentsContext) EOF() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserEOF, 0)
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
	return s.GetTokens(ChoreographyParserSEMICOLON)
}

func (s *ContentsContext) SEMICOLON(i int) antlr.TerminalNode {
	return s.GetToken(ChoreographyParserSEMICOLON, i)
}

func (s *ContentsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ContentsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ChoreographyParser) Contents() (localctx IContentsContext) {
	localctx = NewContentsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, ChoreographyParserRULE_contents)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(27)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&285219742) != 0 {
		{
			p.SetState(26)
			p.Statement()
		}

	}
	p.SetState(35)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == ChoreographyParserSEMICOLON {
		{
			p.SetState(29)
			p.Match(ChoreographyParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(31)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&285219742) != 0 {
			{
				p.SetState(30)
				p.Statement()
			}

		}

		p.SetState(37)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(38)
		p.Match(ChoreographyParserEOF)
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
	p.RuleIndex = ChoreographyParserRULE_statement
	return p
}

func InitEmptyStatementContext(p *StatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ChoreographyParserRULE_statement
}

func (*StatementContext) IsStatementContext() {}

func NewStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementContext {
	var p = new(StatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ChoreographyParserRULE_statement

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

type RolesContext struct {
	StatementContext
}

func NewRolesContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *RolesContext {
	var p = new(RolesContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *RolesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RolesContext) ROLE() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserROLE, 0)
}

func (s *RolesContext) AllCasting() []ICastingContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ICastingContext); ok {
			len++
		}
	}

	tst := make([]ICastingContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ICastingContext); ok {
			tst[i] = t.(ICastingContext)
			i++
		}
	}

	return tst
}

func (s *RolesContext) Casting(i int) ICastingContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICastingContext); ok {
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

	return t.(ICastingContext)
}

func (s *RolesContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(ChoreographyParserCOMMA)
}

func (s *RolesContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(ChoreographyParserCOMMA, i)
}

type PartContext struct {
	StatementContext
}

func NewPartContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *PartContext {
	var p = new(PartContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *PartContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PartContext) PART() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserPART, 0)
}

func (s *PartContext) NAME() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserNAME, 0)
}

func (s *PartContext) IS() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserIS, 0)
}

func (s *PartContext) Behaviour() IBehaviourContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBehaviourContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBehaviourContext)
}

type SubjectContext struct {
	StatementContext
}

func NewSubjectContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *SubjectContext {
	var p = new(SubjectContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *SubjectContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SubjectContext) OF() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserOF, 0)
}

func (s *SubjectContext) NAME() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserNAME, 0)
}

type DoubtsContext struct {
	StatementContext
}

func NewDoubtsContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *DoubtsContext {
	var p = new(DoubtsContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *DoubtsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DoubtsContext) REFUTE() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserREFUTE, 0)
}

func (s *DoubtsContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(ChoreographyParserNAME)
}

func (s *DoubtsContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(ChoreographyParserNAME, i)
}

func (s *DoubtsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(ChoreographyParserCOMMA)
}

func (s *DoubtsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(ChoreographyParserCOMMA, i)
}

type MainContext struct {
	StatementContext
}

func NewMainContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *MainContext {
	var p = new(MainContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *MainContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MainContext) Behaviour() IBehaviourContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBehaviourContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBehaviourContext)
}

func (p *ChoreographyParser) Statement() (localctx IStatementContext) {
	localctx = NewStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, ChoreographyParserRULE_statement)
	var _la int

	p.SetState(65)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case ChoreographyParserROLE:
		localctx = NewRolesContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(40)
			p.Match(ChoreographyParserROLE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(41)
			p.Casting()
		}
		p.SetState(46)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == ChoreographyParserCOMMA {
			{
				p.SetState(42)
				p.Match(ChoreographyParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(43)
				p.Casting()
			}

			p.SetState(48)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case ChoreographyParserPART:
		localctx = NewPartContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(49)
			p.Match(ChoreographyParserPART)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(50)
			p.Match(ChoreographyParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(51)
			p.Match(ChoreographyParserIS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(52)
			p.Behaviour()
		}

	case ChoreographyParserOF:
		localctx = NewSubjectContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(53)
			p.Match(ChoreographyParserOF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(54)
			p.Match(ChoreographyParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case ChoreographyParserREFUTE:
		localctx = NewDoubtsContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(55)
			p.Match(ChoreographyParserREFUTE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(56)
			p.Match(ChoreographyParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(61)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == ChoreographyParserCOMMA {
			{
				p.SetState(57)
				p.Match(ChoreographyParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(58)
				p.Match(ChoreographyParserNAME)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(63)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case ChoreographyParserSILENT, ChoreographyParserNOTHING, ChoreographyParserIF, ChoreographyParserWHILE, ChoreographyParserLOOP, ChoreographyParserLPAREN, ChoreographyParserNAME:
		localctx = NewMainContext(p, localctx)
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(64)
			p.Behaviour()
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

// ICastingContext is an interface to support dynamic dispatch.
type ICastingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetRole returns the role token.
	GetRole() antlr.Token

	// GetPlayer returns the player token.
	GetPlayer() antlr.Token

	// SetRole sets the role token.
	SetRole(antlr.Token)

	// SetPlayer sets the player token.
	SetPlayer(antlr.Token)

	// Getter signatures
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	IS() antlr.TerminalNode
	WITH() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	AllRenaming() []IRenamingContext
	Renaming(i int) IRenamingContext
	RPAREN() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsCastingContext differentiates from other interfaces.
	IsCastingContext()
}

type CastingContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	role   antlr.Token
	player antlr.Token
}

func NewEmptyCastingContext() *CastingContext {
	var p = new(CastingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ChoreographyParserRULE_casting
	return p
}

func InitEmptyCastingContext(p *CastingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ChoreographyParserRULE_casting
}

func (*CastingContext) IsCastingContext() {}

func NewCastingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *CastingContext {
	var p = new(CastingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ChoreographyParserRULE_casting

	return p
}

func (s *CastingContext) GetParser() antlr.Parser { return s.parser }

func (s *CastingContext) GetRole() antlr.Token { return s.role }

func (s *CastingContext) GetPlayer() antlr.Token { return s.player }

func (s *CastingContext) SetRole(v antlr.Token) { s.role = v }

func (s *CastingContext) SetPlayer(v antlr.Token) { s.player = v }

func (s *CastingContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(ChoreographyParserNAME)
}

func (s *CastingContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(ChoreographyParserNAME, i)
}

func (s *CastingContext) IS() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserIS, 0)
}

func (s *CastingContext) WITH() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserWITH, 0)
}

func (s *CastingContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserLPAREN, 0)
}

func (s *CastingContext) AllRenaming() []IRenamingContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IRenamingContext); ok {
			len++
		}
	}

	tst := make([]IRenamingContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IRenamingContext); ok {
			tst[i] = t.(IRenamingContext)
			i++
		}
	}

	return tst
}

func (s *CastingContext) Renaming(i int) IRenamingContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRenamingContext); ok {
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

	return t.(IRenamingContext)
}

func (s *CastingContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserRPAREN, 0)
}

func (s *CastingContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(ChoreographyParserCOMMA)
}

func (s *CastingContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(ChoreographyParserCOMMA, i)
}

func (s *CastingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CastingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ChoreographyParser) Casting() (localctx ICastingContext) {
	localctx = NewCastingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, ChoreographyParserRULE_casting)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(67)

		var _m = p.Match(ChoreographyParserNAME)

		localctx.(*CastingContext).role = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(84)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == ChoreographyParserIS {
		{
			p.SetState(68)
			p.Match(ChoreographyParserIS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(69)

			var _m = p.Match(ChoreographyParserNAME)

			localctx.(*CastingContext).player = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(82)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == ChoreographyParserWITH {
			{
				p.SetState(70)
				p.Match(ChoreographyParserWITH)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(71)
				p.Match(ChoreographyParserLPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(72)
				p.Renaming()
			}
			p.SetState(77)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == ChoreographyParserCOMMA {
				{
					p.SetState(73)
					p.Match(ChoreographyParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(74)
					p.Renaming()
				}

				p.SetState(79)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			{
				p.SetState(80)
				p.Match(ChoreographyParserRPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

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

// IRenamingContext is an interface to support dynamic dispatch.
type IRenamingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetEnd returns the end token.
	GetEnd() antlr.Token

	// SetEnd sets the end token.
	SetEnd(antlr.Token)

	// GetOwn returns the own rule contexts.
	GetOwn() IWordContext

	// SetOwn sets the own rule contexts.
	SetOwn(IWordContext)

	// Getter signatures
	AS() antlr.TerminalNode
	Word() IWordContext
	NAME() antlr.TerminalNode

	// IsRenamingContext differentiates from other interfaces.
	IsRenamingContext()
}

type RenamingContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	own    IWordContext
	end    antlr.Token
}

func NewEmptyRenamingContext() *RenamingContext {
	var p = new(RenamingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ChoreographyParserRULE_renaming
	return p
}

func InitEmptyRenamingContext(p *RenamingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ChoreographyParserRULE_renaming
}

func (*RenamingContext) IsRenamingContext() {}

func NewRenamingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RenamingContext {
	var p = new(RenamingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ChoreographyParserRULE_renaming

	return p
}

func (s *RenamingContext) GetParser() antlr.Parser { return s.parser }

func (s *RenamingContext) GetEnd() antlr.Token { return s.end }

func (s *RenamingContext) SetEnd(v antlr.Token) { s.end = v }

func (s *RenamingContext) GetOwn() IWordContext { return s.own }

func (s *RenamingContext) SetOwn(v IWordContext) { s.own = v }

func (s *RenamingContext) AS() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserAS, 0)
}

func (s *RenamingContext) Word() IWordContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWordContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWordContext)
}

func (s *RenamingContext) NAME() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserNAME, 0)
}

func (s *RenamingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RenamingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ChoreographyParser) Renaming() (localctx IRenamingContext) {
	localctx = NewRenamingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, ChoreographyParserRULE_renaming)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(86)

		var _x = p.Word()

		localctx.(*RenamingContext).own = _x
	}
	{
		p.SetState(87)
		p.Match(ChoreographyParserAS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(88)

		var _m = p.Match(ChoreographyParserNAME)

		localctx.(*RenamingContext).end = _m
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

// IBehaviourContext is an interface to support dynamic dispatch.
type IBehaviourContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllBranch() []IBranchContext
	Branch(i int) IBranchContext
	AllPLUS() []antlr.TerminalNode
	PLUS(i int) antlr.TerminalNode

	// IsBehaviourContext differentiates from other interfaces.
	IsBehaviourContext()
}

type BehaviourContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBehaviourContext() *BehaviourContext {
	var p = new(BehaviourContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ChoreographyParserRULE_behaviour
	return p
}

func InitEmptyBehaviourContext(p *BehaviourContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ChoreographyParserRULE_behaviour
}

func (*BehaviourContext) IsBehaviourContext() {}

func NewBehaviourContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BehaviourContext {
	var p = new(BehaviourContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ChoreographyParserRULE_behaviour

	return p
}

func (s *BehaviourContext) GetParser() antlr.Parser { return s.parser }

func (s *BehaviourContext) AllBranch() []IBranchContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBranchContext); ok {
			len++
		}
	}

	tst := make([]IBranchContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBranchContext); ok {
			tst[i] = t.(IBranchContext)
			i++
		}
	}

	return tst
}

func (s *BehaviourContext) Branch(i int) IBranchContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBranchContext); ok {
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

	return t.(IBranchContext)
}

func (s *BehaviourContext) AllPLUS() []antlr.TerminalNode {
	return s.GetTokens(ChoreographyParserPLUS)
}

func (s *BehaviourContext) PLUS(i int) antlr.TerminalNode {
	return s.GetToken(ChoreographyParserPLUS, i)
}

func (s *BehaviourContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BehaviourContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ChoreographyParser) Behaviour() (localctx IBehaviourContext) {
	localctx = NewBehaviourContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, ChoreographyParserRULE_behaviour)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(90)
		p.Branch()
	}
	p.SetState(95)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == ChoreographyParserPLUS {
		{
			p.SetState(91)
			p.Match(ChoreographyParserPLUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(92)
			p.Branch()
		}

		p.SetState(97)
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

// IBranchContext is an interface to support dynamic dispatch.
type IBranchContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllThread() []IThreadContext
	Thread(i int) IThreadContext
	AllPARALLEL() []antlr.TerminalNode
	PARALLEL(i int) antlr.TerminalNode

	// IsBranchContext differentiates from other interfaces.
	IsBranchContext()
}

type BranchContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBranchContext() *BranchContext {
	var p = new(BranchContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ChoreographyParserRULE_branch
	return p
}

func InitEmptyBranchContext(p *BranchContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ChoreographyParserRULE_branch
}

func (*BranchContext) IsBranchContext() {}

func NewBranchContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BranchContext {
	var p = new(BranchContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ChoreographyParserRULE_branch

	return p
}

func (s *BranchContext) GetParser() antlr.Parser { return s.parser }

func (s *BranchContext) AllThread() []IThreadContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IThreadContext); ok {
			len++
		}
	}

	tst := make([]IThreadContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IThreadContext); ok {
			tst[i] = t.(IThreadContext)
			i++
		}
	}

	return tst
}

func (s *BranchContext) Thread(i int) IThreadContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IThreadContext); ok {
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

	return t.(IThreadContext)
}

func (s *BranchContext) AllPARALLEL() []antlr.TerminalNode {
	return s.GetTokens(ChoreographyParserPARALLEL)
}

func (s *BranchContext) PARALLEL(i int) antlr.TerminalNode {
	return s.GetToken(ChoreographyParserPARALLEL, i)
}

func (s *BranchContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BranchContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ChoreographyParser) Branch() (localctx IBranchContext) {
	localctx = NewBranchContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, ChoreographyParserRULE_branch)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(98)
		p.Thread()
	}
	p.SetState(103)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == ChoreographyParserPARALLEL {
		{
			p.SetState(99)
			p.Match(ChoreographyParserPARALLEL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(100)
			p.Thread()
		}

		p.SetState(105)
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

// IThreadContext is an interface to support dynamic dispatch.
type IThreadContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllStep() []IStepContext
	Step(i int) IStepContext
	AllDOT() []antlr.TerminalNode
	DOT(i int) antlr.TerminalNode

	// IsThreadContext differentiates from other interfaces.
	IsThreadContext()
}

type ThreadContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyThreadContext() *ThreadContext {
	var p = new(ThreadContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ChoreographyParserRULE_thread
	return p
}

func InitEmptyThreadContext(p *ThreadContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ChoreographyParserRULE_thread
}

func (*ThreadContext) IsThreadContext() {}

func NewThreadContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ThreadContext {
	var p = new(ThreadContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ChoreographyParserRULE_thread

	return p
}

func (s *ThreadContext) GetParser() antlr.Parser { return s.parser }

func (s *ThreadContext) AllStep() []IStepContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IStepContext); ok {
			len++
		}
	}

	tst := make([]IStepContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IStepContext); ok {
			tst[i] = t.(IStepContext)
			i++
		}
	}

	return tst
}

func (s *ThreadContext) Step(i int) IStepContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStepContext); ok {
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

	return t.(IStepContext)
}

func (s *ThreadContext) AllDOT() []antlr.TerminalNode {
	return s.GetTokens(ChoreographyParserDOT)
}

func (s *ThreadContext) DOT(i int) antlr.TerminalNode {
	return s.GetToken(ChoreographyParserDOT, i)
}

func (s *ThreadContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ThreadContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ChoreographyParser) Thread() (localctx IThreadContext) {
	localctx = NewThreadContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, ChoreographyParserRULE_thread)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(106)
		p.Step()
	}
	p.SetState(111)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == ChoreographyParserDOT {
		{
			p.SetState(107)
			p.Match(ChoreographyParserDOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(108)
			p.Step()
		}

		p.SetState(113)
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

// IStepContext is an interface to support dynamic dispatch.
type IStepContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsStepContext differentiates from other interfaces.
	IsStepContext()
}

type StepContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyStepContext() *StepContext {
	var p = new(StepContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ChoreographyParserRULE_step
	return p
}

func InitEmptyStepContext(p *StepContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ChoreographyParserRULE_step
}

func (*StepContext) IsStepContext() {}

func NewStepContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StepContext {
	var p = new(StepContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ChoreographyParserRULE_step

	return p
}

func (s *StepContext) GetParser() antlr.Parser { return s.parser }

func (s *StepContext) CopyAll(ctx *StepContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *StepContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StepContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type NamedContext struct {
	StepContext
}

func NewNamedContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *NamedContext {
	var p = new(NamedContext)

	InitEmptyStepContext(&p.StepContext)
	p.parser = parser
	p.CopyAll(ctx.(*StepContext))

	return p
}

func (s *NamedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NamedContext) NAME() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserNAME, 0)
}

func (s *NamedContext) Interaction() IInteractionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IInteractionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IInteractionContext)
}

func (s *NamedContext) Assignment() IAssignmentContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAssignmentContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAssignmentContext)
}

type SilenceContext struct {
	StepContext
}

func NewSilenceContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *SilenceContext {
	var p = new(SilenceContext)

	InitEmptyStepContext(&p.StepContext)
	p.parser = parser
	p.CopyAll(ctx.(*StepContext))

	return p
}

func (s *SilenceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SilenceContext) SILENT() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserSILENT, 0)
}

func (s *SilenceContext) NAME() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserNAME, 0)
}

type NothingContext struct {
	StepContext
}

func NewNothingContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *NothingContext {
	var p = new(NothingContext)

	InitEmptyStepContext(&p.StepContext)
	p.parser = parser
	p.CopyAll(ctx.(*StepContext))

	return p
}

func (s *NothingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NothingContext) NOTHING() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserNOTHING, 0)
}

type ConditionalContext struct {
	StepContext
}

func NewConditionalContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ConditionalContext {
	var p = new(ConditionalContext)

	InitEmptyStepContext(&p.StepContext)
	p.parser = parser
	p.CopyAll(ctx.(*StepContext))

	return p
}

func (s *ConditionalContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConditionalContext) AllIF() []antlr.TerminalNode {
	return s.GetTokens(ChoreographyParserIF)
}

func (s *ConditionalContext) IF(i int) antlr.TerminalNode {
	return s.GetToken(ChoreographyParserIF, i)
}

func (s *ConditionalContext) AllGuarded() []IGuardedContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IGuardedContext); ok {
			len++
		}
	}

	tst := make([]IGuardedContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IGuardedContext); ok {
			tst[i] = t.(IGuardedContext)
			i++
		}
	}

	return tst
}

func (s *ConditionalContext) Guarded(i int) IGuardedContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGuardedContext); ok {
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

	return t.(IGuardedContext)
}

func (s *ConditionalContext) AllELSE() []antlr.TerminalNode {
	return s.GetTokens(ChoreographyParserELSE)
}

func (s *ConditionalContext) ELSE(i int) antlr.TerminalNode {
	return s.GetToken(ChoreographyParserELSE, i)
}

func (s *ConditionalContext) Body() IBodyContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBodyContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBodyContext)
}

type RepetitionContext struct {
	StepContext
}

func NewRepetitionContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *RepetitionContext {
	var p = new(RepetitionContext)

	InitEmptyStepContext(&p.StepContext)
	p.parser = parser
	p.CopyAll(ctx.(*StepContext))

	return p
}

func (s *RepetitionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RepetitionContext) WHILE() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserWHILE, 0)
}

func (s *RepetitionContext) Guarded() IGuardedContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGuardedContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGuardedContext)
}

type ForeverContext struct {
	StepContext
}

func NewForeverContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ForeverContext {
	var p = new(ForeverContext)

	InitEmptyStepContext(&p.StepContext)
	p.parser = parser
	p.CopyAll(ctx.(*StepContext))

	return p
}

func (s *ForeverContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ForeverContext) LOOP() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserLOOP, 0)
}

func (s *ForeverContext) Body() IBodyContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBodyContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBodyContext)
}

type GroupContext struct {
	StepContext
}

func NewGroupContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *GroupContext {
	var p = new(GroupContext)

	InitEmptyStepContext(&p.StepContext)
	p.parser = parser
	p.CopyAll(ctx.(*StepContext))

	return p
}

func (s *GroupContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GroupContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserLPAREN, 0)
}

func (s *GroupContext) Behaviour() IBehaviourContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBehaviourContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBehaviourContext)
}

func (s *GroupContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserRPAREN, 0)
}

func (p *ChoreographyParser) Step() (localctx IStepContext) {
	localctx = NewStepContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, ChoreographyParserRULE_step)
	var _la int

	var _alt int

	p.SetState(144)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case ChoreographyParserNAME:
		localctx = NewNamedContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(114)
			p.Match(ChoreographyParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(117)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		switch p.GetTokenStream().LA(1) {
		case ChoreographyParserREQUEST, ChoreographyParserRESPONSE, ChoreographyParserROUND_TRIP:
			{
				p.SetState(115)
				p.Interaction()
			}

		case ChoreographyParserCOLON:
			{
				p.SetState(116)
				p.Assignment()
			}

		case ChoreographyParserEOF, ChoreographyParserDOT, ChoreographyParserPARALLEL, ChoreographyParserPLUS, ChoreographyParserSEMICOLON, ChoreographyParserRPAREN, ChoreographyParserRBRACE:

		default:
		}

	case ChoreographyParserSILENT:
		localctx = NewSilenceContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(119)
			p.Match(ChoreographyParserSILENT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(120)
			p.Match(ChoreographyParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case ChoreographyParserNOTHING:
		localctx = NewNothingContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(121)
			p.Match(ChoreographyParserNOTHING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case ChoreographyParserIF:
		localctx = NewConditionalContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(122)
			p.Match(ChoreographyParserIF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(123)
			p.Guarded()
		}
		p.SetState(129)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 13, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
		for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
			if _alt == 1 {
				{
					p.SetState(124)
					p.Match(ChoreographyParserELSE)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(125)
					p.Match(ChoreographyParserIF)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(126)
					p.Guarded()
				}

			}
			p.SetState(131)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 13, p.GetParserRuleContext())
			if p.HasError() {
				goto errorExit
			}
		}
		p.SetState(134)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == ChoreographyParserELSE {
			{
				p.SetState(132)
				p.Match(ChoreographyParserELSE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(133)
				p.Body()
			}

		}

	case ChoreographyParserWHILE:
		localctx = NewRepetitionContext(p, localctx)
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(136)
			p.Match(ChoreographyParserWHILE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(137)
			p.Guarded()
		}

	case ChoreographyParserLOOP:
		localctx = NewForeverContext(p, localctx)
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(138)
			p.Match(ChoreographyParserLOOP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(139)
			p.Body()
		}

	case ChoreographyParserLPAREN:
		localctx = NewGroupContext(p, localctx)
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(140)
			p.Match(ChoreographyParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(141)
			p.Behaviour()
		}
		{
			p.SetState(142)
			p.Match(ChoreographyParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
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

// IInteractionContext is an interface to support dynamic dispatch.
type IInteractionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetArrow returns the arrow token.
	GetArrow() antlr.Token

	// SetArrow sets the arrow token.
	SetArrow(antlr.Token)

	// Getter signatures
	NAME() antlr.TerminalNode
	COLON() antlr.TerminalNode
	AllWord() []IWordContext
	Word(i int) IWordContext
	REQUEST() antlr.TerminalNode
	RESPONSE() antlr.TerminalNode
	COMMA() antlr.TerminalNode
	ROUND_TRIP() antlr.TerminalNode

	// IsInteractionContext differentiates from other interfaces.
	IsInteractionContext()
}

type InteractionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	arrow  antlr.Token
}

func NewEmptyInteractionContext() *InteractionContext {
	var p = new(InteractionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ChoreographyParserRULE_interaction
	return p
}

func InitEmptyInteractionContext(p *InteractionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ChoreographyParserRULE_interaction
}

func (*InteractionContext) IsInteractionContext() {}

func NewInteractionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *InteractionContext {
	var p = new(InteractionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ChoreographyParserRULE_interaction

	return p
}

func (s *InteractionContext) GetParser() antlr.Parser { return s.parser }

func (s *InteractionContext) GetArrow() antlr.Token { return s.arrow }

func (s *InteractionContext) SetArrow(v antlr.Token) { s.arrow = v }

func (s *InteractionContext) NAME() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserNAME, 0)
}

func (s *InteractionContext) COLON() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserCOLON, 0)
}

func (s *InteractionContext) AllWord() []IWordContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IWordContext); ok {
			len++
		}
	}

	tst := make([]IWordContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IWordContext); ok {
			tst[i] = t.(IWordContext)
			i++
		}
	}

	return tst
}

func (s *InteractionContext) Word(i int) IWordContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWordContext); ok {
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

	return t.(IWordContext)
}

func (s *InteractionContext) REQUEST() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserREQUEST, 0)
}

func (s *InteractionContext) RESPONSE() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserRESPONSE, 0)
}

func (s *InteractionContext) COMMA() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserCOMMA, 0)
}

func (s *InteractionContext) ROUND_TRIP() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserROUND_TRIP, 0)
}

func (s *InteractionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *InteractionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ChoreographyParser) Interaction() (localctx IInteractionContext) {
	localctx = NewInteractionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, ChoreographyParserRULE_interaction)
	var _la int

	p.SetState(157)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case ChoreographyParserREQUEST, ChoreographyParserRESPONSE:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(146)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*InteractionContext).arrow = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == ChoreographyParserREQUEST || _la == ChoreographyParserRESPONSE) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*InteractionContext).arrow = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(147)
			p.Match(ChoreographyParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(148)
			p.Match(ChoreographyParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(149)
			p.Word()
		}

	case ChoreographyParserROUND_TRIP:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(150)

			var _m = p.Match(ChoreographyParserROUND_TRIP)

			localctx.(*InteractionContext).arrow = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(151)
			p.Match(ChoreographyParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(152)
			p.Match(ChoreographyParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(153)
			p.Word()
		}
		{
			p.SetState(154)
			p.Match(ChoreographyParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(155)
			p.Word()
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

// IAssignmentContext is an interface to support dynamic dispatch.
type IAssignmentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	COLON() antlr.TerminalNode
	AllWord() []IWordContext
	Word(i int) IWordContext
	ASSIGN() antlr.TerminalNode
	INT() antlr.TerminalNode
	STRING() antlr.TerminalNode

	// IsAssignmentContext differentiates from other interfaces.
	IsAssignmentContext()
}

type AssignmentContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyAssignmentContext() *AssignmentContext {
	var p = new(AssignmentContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ChoreographyParserRULE_assignment
	return p
}

func InitEmptyAssignmentContext(p *AssignmentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ChoreographyParserRULE_assignment
}

func (*AssignmentContext) IsAssignmentContext() {}

func NewAssignmentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AssignmentContext {
	var p = new(AssignmentContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ChoreographyParserRULE_assignment

	return p
}

func (s *AssignmentContext) GetParser() antlr.Parser { return s.parser }

func (s *AssignmentContext) COLON() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserCOLON, 0)
}

func (s *AssignmentContext) AllWord() []IWordContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IWordContext); ok {
			len++
		}
	}

	tst := make([]IWordContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IWordContext); ok {
			tst[i] = t.(IWordContext)
			i++
		}
	}

	return tst
}

func (s *AssignmentContext) Word(i int) IWordContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWordContext); ok {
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

	return t.(IWordContext)
}

func (s *AssignmentContext) ASSIGN() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserASSIGN, 0)
}

func (s *AssignmentContext) INT() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserINT, 0)
}

func (s *AssignmentContext) STRING() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserSTRING, 0)
}

func (s *AssignmentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AssignmentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ChoreographyParser) Assignment() (localctx IAssignmentContext) {
	localctx = NewAssignmentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, ChoreographyParserRULE_assignment)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(159)
		p.Match(ChoreographyParserCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(160)
		p.Word()
	}
	{
		p.SetState(161)
		p.Match(ChoreographyParserASSIGN)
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

	switch p.GetTokenStream().LA(1) {
	case ChoreographyParserROLE, ChoreographyParserPART, ChoreographyParserOF, ChoreographyParserREFUTE, ChoreographyParserWITH, ChoreographyParserAS, ChoreographyParserSILENT, ChoreographyParserNOTHING, ChoreographyParserIF, ChoreographyParserELSE, ChoreographyParserWHILE, ChoreographyParserLOOP, ChoreographyParserNAME:
		{
			p.SetState(162)
			p.Word()
		}

	case ChoreographyParserINT:
		{
			p.SetState(163)
			p.Match(ChoreographyParserINT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case ChoreographyParserSTRING:
		{
			p.SetState(164)
			p.Match(ChoreographyParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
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

// IGuardedContext is an interface to support dynamic dispatch.
type IGuardedContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	Body() IBodyContext
	COLON() antlr.TerminalNode
	Word() IWordContext
	STRING() antlr.TerminalNode

	// IsGuardedContext differentiates from other interfaces.
	IsGuardedContext()
}

type GuardedContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyGuardedContext() *GuardedContext {
	var p = new(GuardedContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ChoreographyParserRULE_guarded
	return p
}

func InitEmptyGuardedContext(p *GuardedContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ChoreographyParserRULE_guarded
}

func (*GuardedContext) IsGuardedContext() {}

func NewGuardedContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *GuardedContext {
	var p = new(GuardedContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ChoreographyParserRULE_guarded

	return p
}

func (s *GuardedContext) GetParser() antlr.Parser { return s.parser }

func (s *GuardedContext) NAME() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserNAME, 0)
}

func (s *GuardedContext) Body() IBodyContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBodyContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBodyContext)
}

func (s *GuardedContext) COLON() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserCOLON, 0)
}

func (s *GuardedContext) Word() IWordContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWordContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWordContext)
}

func (s *GuardedContext) STRING() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserSTRING, 0)
}

func (s *GuardedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GuardedContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ChoreographyParser) Guarded() (localctx IGuardedContext) {
	localctx = NewGuardedContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, ChoreographyParserRULE_guarded)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(167)
		p.Match(ChoreographyParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(173)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == ChoreographyParserCOLON {
		{
			p.SetState(168)
			p.Match(ChoreographyParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(171)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case ChoreographyParserROLE, ChoreographyParserPART, ChoreographyParserOF, ChoreographyParserREFUTE, ChoreographyParserWITH, ChoreographyParserAS, ChoreographyParserSILENT, ChoreographyParserNOTHING, ChoreographyParserIF, ChoreographyParserELSE, ChoreographyParserWHILE, ChoreographyParserLOOP, ChoreographyParserNAME:
			{
				p.SetState(169)
				p.Word()
			}

		case ChoreographyParserSTRING:
			{
				p.SetState(170)
				p.Match(ChoreographyParserSTRING)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	}
	{
		p.SetState(175)
		p.Body()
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

// IBodyContext is an interface to support dynamic dispatch.
type IBodyContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	Behaviour() IBehaviourContext

	// IsBodyContext differentiates from other interfaces.
	IsBodyContext()
}

type BodyContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBodyContext() *BodyContext {
	var p = new(BodyContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ChoreographyParserRULE_body
	return p
}

func InitEmptyBodyContext(p *BodyContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ChoreographyParserRULE_body
}

func (*BodyContext) IsBodyContext() {}

func NewBodyContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BodyContext {
	var p = new(BodyContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ChoreographyParserRULE_body

	return p
}

func (s *BodyContext) GetParser() antlr.Parser { return s.parser }

func (s *BodyContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserLBRACE, 0)
}

func (s *BodyContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserRBRACE, 0)
}

func (s *BodyContext) Behaviour() IBehaviourContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBehaviourContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBehaviourContext)
}

func (s *BodyContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BodyContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ChoreographyParser) Body() (localctx IBodyContext) {
	localctx = NewBodyContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, ChoreographyParserRULE_body)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(177)
		p.Match(ChoreographyParserLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(179)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&285219712) != 0 {
		{
			p.SetState(178)
			p.Behaviour()
		}

	}
	{
		p.SetState(181)
		p.Match(ChoreographyParserRBRACE)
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

// IWordContext is an interface to support dynamic dispatch.
type IWordContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	ROLE() antlr.TerminalNode
	PART() antlr.TerminalNode
	OF() antlr.TerminalNode
	REFUTE() antlr.TerminalNode
	WITH() antlr.TerminalNode
	AS() antlr.TerminalNode
	SILENT() antlr.TerminalNode
	NOTHING() antlr.TerminalNode
	IF() antlr.TerminalNode
	ELSE() antlr.TerminalNode
	WHILE() antlr.TerminalNode
	LOOP() antlr.TerminalNode

	// IsWordContext differentiates from other interfaces.
	IsWordContext()
}

type WordContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyWordContext() *WordContext {
	var p = new(WordContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ChoreographyParserRULE_word
	return p
}

func InitEmptyWordContext(p *WordContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ChoreographyParserRULE_word
}

func (*WordContext) IsWordContext() {}

func NewWordContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *WordContext {
	var p = new(WordContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ChoreographyParserRULE_word

	return p
}

func (s *WordContext) GetParser() antlr.Parser { return s.parser }

func (s *WordContext) NAME() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserNAME, 0)
}

func (s *WordContext) ROLE() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserROLE, 0)
}

func (s *WordContext) PART() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserPART, 0)
}

func (s *WordContext) OF() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserOF, 0)
}

func (s *WordContext) REFUTE() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserREFUTE, 0)
}

func (s *WordContext) WITH() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserWITH, 0)
}

func (s *WordContext) AS() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserAS, 0)
}

func (s *WordContext) SILENT() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserSILENT, 0)
}

func (s *WordContext) NOTHING() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserNOTHING, 0)
}

func (s *WordContext) IF() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserIF, 0)
}

func (s *WordContext) ELSE() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserELSE, 0)
}

func (s *WordContext) WHILE() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserWHILE, 0)
}

func (s *WordContext) LOOP() antlr.TerminalNode {
	return s.GetToken(ChoreographyParserLOOP, 0)
}

func (s *WordContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *WordContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *ChoreographyParser) Word() (localctx IWordContext) {
	localctx = NewWordContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, ChoreographyParserRULE_word)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(183)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&268443646) != 0) {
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
