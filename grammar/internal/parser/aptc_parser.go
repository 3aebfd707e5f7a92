// Code generated from Aptc.g4 by antlr-ng. DO NOT EDIT.

package parser // Aptc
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

type AptcParser struct {
	*antlr.BaseParser
}

var AptcParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func aptcParserInit() {
	staticData := &AptcParserStaticData
	staticData.LiteralNames = []string{
		"", "'theory'", "'const'", "'sort'", "'act'", "'comm'", "'set'", "'proc'",
		"'var'", "'effect'", "'mailbox'", "'conflict'", "'race'", "'order'",
		"'prove'", "'refute'", "'derive'", "", "", "'merge'", "'par'", "", "",
		"", "", "'hide'", "", "", "'new'", "'run'", "", "", "", "'div'", "'mod'",
		"'if'", "'true'", "'false'", "'@moves'", "'@ends'", "'@scope'", "'@first'",
		"'@run'", "'@'", "", "", "", "", "'||_'", "'_||'", "'<||'", "", "'+'",
		"'-'", "", "'='", "'=='", "", "'<'", "", "'>'", "", "", "", "'..'",
		"", "','", "':'", "';'", "'('", "')'", "'{'", "'}'", "'['", "']'",
	}
	staticData.SymbolicNames = []string{
		"", "THEORY", "CONST", "SORT", "ACT", "COMM", "SET", "PROC", "VAR",
		"EFFECT", "MAILBOX", "CONFLICT", "RACE", "ORDER", "PROVE", "REFUTE",
		"DERIVE", "FORALL", "SUM", "MERGE", "PAR", "DELTA", "TAU", "EPS", "BLOCK",
		"HIDE", "THETA", "SHADOW", "NEW", "RUN", "OR", "AND", "NOT", "DIV",
		"MOD", "IF", "TRUE", "FALSE", "AT_MOVES", "AT_ENDS", "AT_SCOPE", "AT_FIRST",
		"AT_RUN", "AT", "DOT", "AMPERSAND", "PARALLEL", "BAR", "LEFT_MERGE",
		"RIGHT_MERGE", "LEFT_PARALLEL", "UNLESS", "PLUS", "MINUS", "STAR", "IS",
		"EQ", "NE", "LT", "LE", "GT", "GE", "ARROW", "ASSIGN", "RANGE", "HASH",
		"COMMA", "COLON", "SEMICOLON", "LPAREN", "RPAREN", "LBRACE", "RBRACE",
		"LBRACKET", "RBRACKET", "NAME", "INT", "STRING", "COMMENT", "SPACE",
		"STRAY", "LAW", "TABLE", "BECAUSE",
	}
	staticData.RuleNames = []string{
		"declaration", "theoryDecl", "constDecl", "sortDecl", "actDecl", "commDecl",
		"setDecl", "procDecl", "varDecl", "effectDecl", "mailboxDecl", "conflictDecl",
		"orderDecl", "claimDecl", "deriveDecl", "signature", "handshake", "channel",
		"opposition", "precedence", "assignment", "binding", "domain", "equation",
		"quantifier", "link", "lawName", "loneProcess", "loneEquation", "process",
		"summand", "connective", "factor", "binder", "atom", "call", "eventSet",
		"setPart", "dataState", "expression", "conjunction", "comparison", "addition",
		"product", "signed", "value", "lawEntry", "law", "condition", "pattern",
		"patternSummand", "patternFactor", "patternBinder", "patternCall", "patternAtom",
		"test", "testConjunction", "testLiteral",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 83, 759, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 2, 30, 7, 30, 2, 31, 7,
		31, 2, 32, 7, 32, 2, 33, 7, 33, 2, 34, 7, 34, 2, 35, 7, 35, 2, 36, 7, 36,
		2, 37, 7, 37, 2, 38, 7, 38, 2, 39, 7, 39, 2, 40, 7, 40, 2, 41, 7, 41, 2,
		42, 7, 42, 2, 43, 7, 43, 2, 44, 7, 44, 2, 45, 7, 45, 2, 46, 7, 46, 2, 47,
		7, 47, 2, 48, 7, 48, 2, 49, 7, 49, 2, 50, 7, 50, 2, 51, 7, 51, 2, 52, 7,
		52, 2, 53, 7, 53, 2, 54, 7, 54, 2, 55, 7, 55, 2, 56, 7, 56, 2, 57, 7, 57,
		1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0,
		1, 0, 1, 0, 3, 0, 131, 8, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 2, 1, 2,
		1, 2, 1, 2, 1, 2, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 5, 3, 150,
		8, 3, 10, 3, 12, 3, 153, 9, 3, 3, 3, 155, 8, 3, 1, 3, 1, 3, 3, 3, 159,
		8, 3, 1, 4, 1, 4, 1, 4, 1, 4, 5, 4, 165, 8, 4, 10, 4, 12, 4, 168, 9, 4,
		1, 5, 1, 5, 1, 5, 1, 5, 5, 5, 174, 8, 5, 10, 5, 12, 5, 177, 9, 5, 1, 6,
		1, 6, 1, 6, 1, 6, 1, 6, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 5, 7, 190,
		8, 7, 10, 7, 12, 7, 193, 9, 7, 1, 7, 1, 7, 3, 7, 197, 8, 7, 1, 7, 1, 7,
		1, 7, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9,
		5, 9, 213, 8, 9, 10, 9, 12, 9, 216, 9, 9, 1, 9, 3, 9, 219, 8, 9, 1, 9,
		1, 9, 1, 9, 1, 9, 5, 9, 225, 8, 9, 10, 9, 12, 9, 228, 9, 9, 1, 10, 1, 10,
		1, 10, 1, 10, 5, 10, 234, 8, 10, 10, 10, 12, 10, 237, 9, 10, 1, 11, 1,
		11, 1, 11, 1, 11, 5, 11, 243, 8, 11, 10, 11, 12, 11, 246, 9, 11, 1, 12,
		1, 12, 1, 12, 1, 12, 5, 12, 252, 8, 12, 10, 12, 12, 12, 255, 9, 12, 1,
		13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 14, 1, 14, 1, 14, 1, 14, 3, 14, 266,
		8, 14, 1, 14, 1, 14, 4, 14, 270, 8, 14, 11, 14, 12, 14, 271, 1, 15, 1,
		15, 1, 15, 1, 15, 1, 15, 5, 15, 279, 8, 15, 10, 15, 12, 15, 282, 9, 15,
		1, 15, 1, 15, 3, 15, 286, 8, 15, 1, 16, 1, 16, 1, 16, 1, 16, 1, 16, 1,
		16, 1, 17, 1, 17, 1, 17, 1, 17, 1, 18, 1, 18, 1, 18, 1, 18, 1, 19, 1, 19,
		1, 19, 4, 19, 305, 8, 19, 11, 19, 12, 19, 306, 1, 20, 1, 20, 1, 20, 1,
		20, 1, 21, 1, 21, 1, 21, 1, 21, 1, 22, 1, 22, 1, 22, 3, 22, 320, 8, 22,
		1, 23, 3, 23, 323, 8, 23, 1, 23, 1, 23, 1, 23, 1, 23, 1, 24, 1, 24, 1,
		24, 1, 24, 5, 24, 333, 8, 24, 10, 24, 12, 24, 336, 9, 24, 1, 24, 1, 24,
		1, 25, 1, 25, 1, 25, 1, 25, 1, 25, 5, 25, 345, 8, 25, 10, 25, 12, 25, 348,
		9, 25, 1, 25, 1, 25, 1, 25, 1, 26, 1, 26, 1, 26, 3, 26, 356, 8, 26, 1,
		27, 1, 27, 3, 27, 360, 8, 27, 1, 27, 1, 27, 1, 28, 1, 28, 3, 28, 366, 8,
		28, 1, 28, 1, 28, 1, 29, 1, 29, 1, 29, 5, 29, 373, 8, 29, 10, 29, 12, 29,
		376, 9, 29, 1, 30, 1, 30, 1, 30, 1, 30, 5, 30, 382, 8, 30, 10, 30, 12,
		30, 385, 9, 30, 1, 31, 1, 31, 1, 32, 5, 32, 390, 8, 32, 10, 32, 12, 32,
		393, 9, 32, 1, 32, 1, 32, 1, 33, 1, 33, 1, 33, 1, 33, 5, 33, 401, 8, 33,
		10, 33, 12, 33, 404, 9, 33, 1, 33, 1, 33, 1, 34, 1, 34, 1, 34, 1, 34, 1,
		34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 3, 34, 418, 8, 34, 1, 34, 1, 34,
		1, 34, 1, 34, 1, 34, 3, 34, 425, 8, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1,
		34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34,
		1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1,
		34, 1, 34, 3, 34, 454, 8, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34,
		1, 34, 1, 34, 1, 34, 1, 34, 3, 34, 466, 8, 34, 1, 35, 1, 35, 1, 35, 1,
		35, 1, 35, 5, 35, 473, 8, 35, 10, 35, 12, 35, 476, 9, 35, 1, 35, 1, 35,
		3, 35, 480, 8, 35, 1, 36, 1, 36, 1, 36, 5, 36, 485, 8, 36, 10, 36, 12,
		36, 488, 9, 36, 1, 37, 1, 37, 1, 37, 1, 37, 1, 37, 5, 37, 495, 8, 37, 10,
		37, 12, 37, 498, 9, 37, 3, 37, 500, 8, 37, 1, 37, 3, 37, 503, 8, 37, 1,
		38, 1, 38, 1, 38, 1, 38, 5, 38, 509, 8, 38, 10, 38, 12, 38, 512, 9, 38,
		3, 38, 514, 8, 38, 1, 38, 1, 38, 1, 38, 1, 38, 5, 38, 520, 8, 38, 10, 38,
		12, 38, 523, 9, 38, 3, 38, 525, 8, 38, 1, 38, 1, 38, 1, 39, 1, 39, 1, 39,
		5, 39, 532, 8, 39, 10, 39, 12, 39, 535, 9, 39, 1, 40, 1, 40, 1, 40, 5,
		40, 540, 8, 40, 10, 40, 12, 40, 543, 9, 40, 1, 41, 5, 41, 546, 8, 41, 10,
		41, 12, 41, 549, 9, 41, 1, 41, 1, 41, 1, 41, 3, 41, 554, 8, 41, 1, 42,
		1, 42, 1, 42, 5, 42, 559, 8, 42, 10, 42, 12, 42, 562, 9, 42, 1, 43, 1,
		43, 1, 43, 5, 43, 567, 8, 43, 10, 43, 12, 43, 570, 9, 43, 1, 44, 5, 44,
		573, 8, 44, 10, 44, 12, 44, 576, 9, 44, 1, 44, 1, 44, 1, 45, 1, 45, 1,
		45, 1, 45, 1, 45, 1, 45, 1, 45, 1, 45, 1, 45, 1, 45, 1, 45, 1, 45, 1, 45,
		1, 45, 1, 45, 1, 45, 1, 45, 3, 45, 597, 8, 45, 1, 46, 1, 46, 1, 46, 3,
		46, 602, 8, 46, 1, 46, 1, 46, 1, 47, 1, 47, 1, 47, 1, 47, 1, 47, 1, 47,
		5, 47, 612, 8, 47, 10, 47, 12, 47, 615, 9, 47, 1, 47, 3, 47, 618, 8, 47,
		1, 47, 1, 47, 1, 47, 1, 47, 1, 47, 1, 47, 1, 47, 1, 47, 5, 47, 628, 8,
		47, 10, 47, 12, 47, 631, 9, 47, 3, 47, 633, 8, 47, 1, 47, 1, 47, 3, 47,
		637, 8, 47, 1, 48, 3, 48, 640, 8, 48, 1, 48, 1, 48, 1, 49, 1, 49, 1, 49,
		5, 49, 647, 8, 49, 10, 49, 12, 49, 650, 9, 49, 1, 50, 1, 50, 1, 50, 1,
		50, 5, 50, 656, 8, 50, 10, 50, 12, 50, 659, 9, 50, 1, 51, 5, 51, 662, 8,
		51, 10, 51, 12, 51, 665, 9, 51, 1, 51, 1, 51, 1, 52, 1, 52, 1, 52, 1, 52,
		1, 52, 1, 52, 1, 53, 1, 53, 1, 53, 1, 53, 1, 53, 5, 53, 680, 8, 53, 10,
		53, 12, 53, 683, 9, 53, 1, 53, 1, 53, 3, 53, 687, 8, 53, 1, 54, 1, 54,
		1, 54, 1, 54, 1, 54, 1, 54, 1, 54, 1, 54, 1, 54, 1, 54, 3, 54, 699, 8,
		54, 1, 54, 1, 54, 1, 54, 1, 54, 1, 54, 3, 54, 706, 8, 54, 1, 54, 1, 54,
		1, 54, 1, 54, 1, 54, 1, 54, 1, 54, 1, 54, 1, 54, 1, 54, 1, 54, 1, 54, 1,
		54, 1, 54, 1, 54, 1, 54, 1, 54, 1, 54, 1, 54, 1, 54, 3, 54, 728, 8, 54,
		1, 55, 1, 55, 1, 55, 5, 55, 733, 8, 55, 10, 55, 12, 55, 736, 9, 55, 1,
		56, 1, 56, 1, 56, 5, 56, 741, 8, 56, 10, 56, 12, 56, 744, 9, 56, 1, 57,
		5, 57, 747, 8, 57, 10, 57, 12, 57, 750, 9, 57, 1, 57, 1, 57, 1, 57, 1,
		57, 1, 57, 3, 57, 757, 8, 57, 1, 57, 0, 0, 58, 0, 2, 4, 6, 8, 10, 12, 14,
		16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50,
		52, 54, 56, 58, 60, 62, 64, 66, 68, 70, 72, 74, 76, 78, 80, 82, 84, 86,
		88, 90, 92, 94, 96, 98, 100, 102, 104, 106, 108, 110, 112, 114, 0, 13,
		1, 0, 11, 12, 1, 0, 14, 15, 1, 0, 55, 56, 1, 0, 44, 51, 1, 0, 18, 20, 1,
		0, 24, 25, 3, 0, 26, 26, 28, 29, 38, 40, 1, 0, 56, 61, 1, 0, 52, 53, 2,
		0, 33, 34, 54, 54, 1, 0, 75, 76, 3, 0, 24, 25, 29, 29, 41, 42, 3, 0, 26,
		26, 28, 28, 38, 40, 803, 0, 130, 1, 0, 0, 0, 2, 134, 1, 0, 0, 0, 4, 137,
		1, 0, 0, 0, 6, 142, 1, 0, 0, 0, 8, 160, 1, 0, 0, 0, 10, 169, 1, 0, 0, 0,
		12, 178, 1, 0, 0, 0, 14, 183, 1, 0, 0, 0, 16, 201, 1, 0, 0, 0, 18, 206,
		1, 0, 0, 0, 20, 229, 1, 0, 0, 0, 22, 238, 1, 0, 0, 0, 24, 247, 1, 0, 0,
		0, 26, 256, 1, 0, 0, 0, 28, 261, 1, 0, 0, 0, 30, 273, 1, 0, 0, 0, 32, 287,
		1, 0, 0, 0, 34, 293, 1, 0, 0, 0, 36, 297, 1, 0, 0, 0, 38, 301, 1, 0, 0,
		0, 40, 308, 1, 0, 0, 0, 42, 312, 1, 0, 0, 0, 44, 316, 1, 0, 0, 0, 46, 322,
		1, 0, 0, 0, 48, 328, 1, 0, 0, 0, 50, 339, 1, 0, 0, 0, 52, 352, 1, 0, 0,
		0, 54, 357, 1, 0, 0, 0, 56, 363, 1, 0, 0, 0, 58, 369, 1, 0, 0, 0, 60, 377,
		1, 0, 0, 0, 62, 386, 1, 0, 0, 0, 64, 391, 1, 0, 0, 0, 66, 396, 1, 0, 0,
		0, 68, 465, 1, 0, 0, 0, 70, 467, 1, 0, 0, 0, 72, 481, 1, 0, 0, 0, 74, 502,
		1, 0, 0, 0, 76, 504, 1, 0, 0, 0, 78, 528, 1, 0, 0, 0, 80, 536, 1, 0, 0,
		0, 82, 547, 1, 0, 0, 0, 84, 555, 1, 0, 0, 0, 86, 563, 1, 0, 0, 0, 88, 574,
		1, 0, 0, 0, 90, 596, 1, 0, 0, 0, 92, 601, 1, 0, 0, 0, 94, 605, 1, 0, 0,
		0, 96, 639, 1, 0, 0, 0, 98, 643, 1, 0, 0, 0, 100, 651, 1, 0, 0, 0, 102,
		663, 1, 0, 0, 0, 104, 668, 1, 0, 0, 0, 106, 674, 1, 0, 0, 0, 108, 727,
		1, 0, 0, 0, 110, 729, 1, 0, 0, 0, 112, 737, 1, 0, 0, 0, 114, 748, 1, 0,
		0, 0, 116, 131, 3, 2, 1, 0, 117, 131, 3, 4, 2, 0, 118, 131, 3, 6, 3, 0,
		119, 131, 3, 8, 4, 0, 120, 131, 3, 10, 5, 0, 121, 131, 3, 12, 6, 0, 122,
		131, 3, 14, 7, 0, 123, 131, 3, 16, 8, 0, 124, 131, 3, 18, 9, 0, 125, 131,
		3, 20, 10, 0, 126, 131, 3, 22, 11, 0, 127, 131, 3, 24, 12, 0, 128, 131,
		3, 26, 13, 0, 129, 131, 3, 28, 14, 0, 130, 116, 1, 0, 0, 0, 130, 117, 1,
		0, 0, 0, 130, 118, 1, 0, 0, 0, 130, 119, 1, 0, 0, 0, 130, 120, 1, 0, 0,
		0, 130, 121, 1, 0, 0, 0, 130, 122, 1, 0, 0, 0, 130, 123, 1, 0, 0, 0, 130,
		124, 1, 0, 0, 0, 130, 125, 1, 0, 0, 0, 130, 126, 1, 0, 0, 0, 130, 127,
		1, 0, 0, 0, 130, 128, 1, 0, 0, 0, 130, 129, 1, 0, 0, 0, 131, 132, 1, 0,
		0, 0, 132, 133, 5, 68, 0, 0, 133, 1, 1, 0, 0, 0, 134, 135, 5, 1, 0, 0,
		135, 136, 5, 75, 0, 0, 136, 3, 1, 0, 0, 0, 137, 138, 5, 2, 0, 0, 138, 139,
		5, 75, 0, 0, 139, 140, 5, 55, 0, 0, 140, 141, 3, 78, 39, 0, 141, 5, 1,
		0, 0, 0, 142, 143, 5, 3, 0, 0, 143, 144, 5, 75, 0, 0, 144, 158, 5, 55,
		0, 0, 145, 154, 5, 71, 0, 0, 146, 151, 5, 75, 0, 0, 147, 148, 5, 66, 0,
		0, 148, 150, 5, 75, 0, 0, 149, 147, 1, 0, 0, 0, 150, 153, 1, 0, 0, 0, 151,
		149, 1, 0, 0, 0, 151, 152, 1, 0, 0, 0, 152, 155, 1, 0, 0, 0, 153, 151,
		1, 0, 0, 0, 154, 146, 1, 0, 0, 0, 154, 155, 1, 0, 0, 0, 155, 156, 1, 0,
		0, 0, 156, 159, 5, 72, 0, 0, 157, 159, 3, 44, 22, 0, 158, 145, 1, 0, 0,
		0, 158, 157, 1, 0, 0, 0, 159, 7, 1, 0, 0, 0, 160, 161, 5, 4, 0, 0, 161,
		166, 3, 30, 15, 0, 162, 163, 5, 66, 0, 0, 163, 165, 3, 30, 15, 0, 164,
		162, 1, 0, 0, 0, 165, 168, 1, 0, 0, 0, 166, 164, 1, 0, 0, 0, 166, 167,
		1, 0, 0, 0, 167, 9, 1, 0, 0, 0, 168, 166, 1, 0, 0, 0, 169, 170, 5, 5, 0,
		0, 170, 175, 3, 32, 16, 0, 171, 172, 5, 66, 0, 0, 172, 174, 3, 32, 16,
		0, 173, 171, 1, 0, 0, 0, 174, 177, 1, 0, 0, 0, 175, 173, 1, 0, 0, 0, 175,
		176, 1, 0, 0, 0, 176, 11, 1, 0, 0, 0, 177, 175, 1, 0, 0, 0, 178, 179, 5,
		6, 0, 0, 179, 180, 5, 75, 0, 0, 180, 181, 5, 55, 0, 0, 181, 182, 3, 72,
		36, 0, 182, 13, 1, 0, 0, 0, 183, 184, 5, 7, 0, 0, 184, 196, 5, 75, 0, 0,
		185, 186, 5, 69, 0, 0, 186, 191, 3, 42, 21, 0, 187, 188, 5, 66, 0, 0, 188,
		190, 3, 42, 21, 0, 189, 187, 1, 0, 0, 0, 190, 193, 1, 0, 0, 0, 191, 189,
		1, 0, 0, 0, 191, 192, 1, 0, 0, 0, 192, 194, 1, 0, 0, 0, 193, 191, 1, 0,
		0, 0, 194, 195, 5, 70, 0, 0, 195, 197, 1, 0, 0, 0, 196, 185, 1, 0, 0, 0,
		196, 197, 1, 0, 0, 0, 197, 198, 1, 0, 0, 0, 198, 199, 5, 55, 0, 0, 199,
		200, 3, 58, 29, 0, 200, 15, 1, 0, 0, 0, 201, 202, 5, 8, 0, 0, 202, 203,
		3, 42, 21, 0, 203, 204, 5, 55, 0, 0, 204, 205, 3, 78, 39, 0, 205, 17, 1,
		0, 0, 0, 206, 207, 5, 9, 0, 0, 207, 218, 5, 75, 0, 0, 208, 209, 5, 69,
		0, 0, 209, 214, 5, 75, 0, 0, 210, 211, 5, 66, 0, 0, 211, 213, 5, 75, 0,
		0, 212, 210, 1, 0, 0, 0, 213, 216, 1, 0, 0, 0, 214, 212, 1, 0, 0, 0, 214,
		215, 1, 0, 0, 0, 215, 217, 1, 0, 0, 0, 216, 214, 1, 0, 0, 0, 217, 219,
		5, 70, 0, 0, 218, 208, 1, 0, 0, 0, 218, 219, 1, 0, 0, 0, 219, 220, 1, 0,
		0, 0, 220, 221, 5, 67, 0, 0, 221, 226, 3, 40, 20, 0, 222, 223, 5, 66, 0,
		0, 223, 225, 3, 40, 20, 0, 224, 222, 1, 0, 0, 0, 225, 228, 1, 0, 0, 0,
		226, 224, 1, 0, 0, 0, 226, 227, 1, 0, 0, 0, 227, 19, 1, 0, 0, 0, 228, 226,
		1, 0, 0, 0, 229, 230, 5, 10, 0, 0, 230, 235, 3, 34, 17, 0, 231, 232, 5,
		66, 0, 0, 232, 234, 3, 34, 17, 0, 233, 231, 1, 0, 0, 0, 234, 237, 1, 0,
		0, 0, 235, 233, 1, 0, 0, 0, 235, 236, 1, 0, 0, 0, 236, 21, 1, 0, 0, 0,
		237, 235, 1, 0, 0, 0, 238, 239, 7, 0, 0, 0, 239, 244, 3, 36, 18, 0, 240,
		241, 5, 66, 0, 0, 241, 243, 3, 36, 18, 0, 242, 240, 1, 0, 0, 0, 243, 246,
		1, 0, 0, 0, 244, 242, 1, 0, 0, 0, 244, 245, 1, 0, 0, 0, 245, 23, 1, 0,
		0, 0, 246, 244, 1, 0, 0, 0, 247, 248, 5, 13, 0, 0, 248, 253, 3, 38, 19,
		0, 249, 250, 5, 66, 0, 0, 250, 252, 3, 38, 19, 0, 251, 249, 1, 0, 0, 0,
		252, 255, 1, 0, 0, 0, 253, 251, 1, 0, 0, 0, 253, 254, 1, 0, 0, 0, 254,
		25, 1, 0, 0, 0, 255, 253, 1, 0, 0, 0, 256, 257, 7, 1, 0, 0, 257, 258, 5,
		75, 0, 0, 258, 259, 5, 67, 0, 0, 259, 260, 3, 46, 23, 0, 260, 27, 1, 0,
		0, 0, 261, 262, 5, 16, 0, 0, 262, 263, 5, 75, 0, 0, 263, 265, 5, 67, 0,
		0, 264, 266, 3, 48, 24, 0, 265, 264, 1, 0, 0, 0, 265, 266, 1, 0, 0, 0,
		266, 267, 1, 0, 0, 0, 267, 269, 3, 58, 29, 0, 268, 270, 3, 50, 25, 0, 269,
		268, 1, 0, 0, 0, 270, 271, 1, 0, 0, 0, 271, 269, 1, 0, 0, 0, 271, 272,
		1, 0, 0, 0, 272, 29, 1, 0, 0, 0, 273, 285, 5, 75, 0, 0, 274, 275, 5, 69,
		0, 0, 275, 280, 3, 44, 22, 0, 276, 277, 5, 66, 0, 0, 277, 279, 3, 44, 22,
		0, 278, 276, 1, 0, 0, 0, 279, 282, 1, 0, 0, 0, 280, 278, 1, 0, 0, 0, 280,
		281, 1, 0, 0, 0, 281, 283, 1, 0, 0, 0, 282, 280, 1, 0, 0, 0, 283, 284,
		5, 70, 0, 0, 284, 286, 1, 0, 0, 0, 285, 274, 1, 0, 0, 0, 285, 286, 1, 0,
		0, 0, 286, 31, 1, 0, 0, 0, 287, 288, 5, 75, 0, 0, 288, 289, 5, 47, 0, 0,
		289, 290, 5, 75, 0, 0, 290, 291, 5, 62, 0, 0, 291, 292, 5, 75, 0, 0, 292,
		33, 1, 0, 0, 0, 293, 294, 5, 75, 0, 0, 294, 295, 5, 59, 0, 0, 295, 296,
		5, 75, 0, 0, 296, 35, 1, 0, 0, 0, 297, 298, 3, 70, 35, 0, 298, 299, 5,
		65, 0, 0, 299, 300, 3, 70, 35, 0, 300, 37, 1, 0, 0, 0, 301, 304, 3, 70,
		35, 0, 302, 303, 5, 58, 0, 0, 303, 305, 3, 70, 35, 0, 304, 302, 1, 0, 0,
		0, 305, 306, 1, 0, 0, 0, 306, 304, 1, 0, 0, 0, 306, 307, 1, 0, 0, 0, 307,
		39, 1, 0, 0, 0, 308, 309, 5, 75, 0, 0, 309, 310, 5, 63, 0, 0, 310, 311,
		3, 78, 39, 0, 311, 41, 1, 0, 0, 0, 312, 313, 5, 75, 0, 0, 313, 314, 5,
		67, 0, 0, 314, 315, 3, 44, 22, 0, 315, 43, 1, 0, 0, 0, 316, 319, 3, 78,
		39, 0, 317, 318, 5, 64, 0, 0, 318, 320, 3, 78, 39, 0, 319, 317, 1, 0, 0,
		0, 319, 320, 1, 0, 0, 0, 320, 45, 1, 0, 0, 0, 321, 323, 3, 48, 24, 0, 322,
		321, 1, 0, 0, 0, 322, 323, 1, 0, 0, 0, 323, 324, 1, 0, 0, 0, 324, 325,
		3, 58, 29, 0, 325, 326, 7, 2, 0, 0, 326, 327, 3, 58, 29, 0, 327, 47, 1,
		0, 0, 0, 328, 329, 5, 17, 0, 0, 329, 334, 5, 75, 0, 0, 330, 331, 5, 66,
		0, 0, 331, 333, 5, 75, 0, 0, 332, 330, 1, 0, 0, 0, 333, 336, 1, 0, 0, 0,
		334, 332, 1, 0, 0, 0, 334, 335, 1, 0, 0, 0, 335, 337, 1, 0, 0, 0, 336,
		334, 1, 0, 0, 0, 337, 338, 5, 44, 0, 0, 338, 49, 1, 0, 0, 0, 339, 340,
		7, 2, 0, 0, 340, 341, 5, 73, 0, 0, 341, 346, 3, 52, 26, 0, 342, 343, 5,
		66, 0, 0, 343, 345, 3, 52, 26, 0, 344, 342, 1, 0, 0, 0, 345, 348, 1, 0,
		0, 0, 346, 344, 1, 0, 0, 0, 346, 347, 1, 0, 0, 0, 347, 349, 1, 0, 0, 0,
		348, 346, 1, 0, 0, 0, 349, 350, 5, 74, 0, 0, 350, 351, 3, 58, 29, 0, 351,
		51, 1, 0, 0, 0, 352, 355, 5, 75, 0, 0, 353, 354, 5, 43, 0, 0, 354, 356,
		5, 76, 0, 0, 355, 353, 1, 0, 0, 0, 355, 356, 1, 0, 0, 0, 356, 53, 1, 0,
		0, 0, 357, 359, 3, 58, 29, 0, 358, 360, 5, 68, 0, 0, 359, 358, 1, 0, 0,
		0, 359, 360, 1, 0, 0, 0, 360, 361, 1, 0, 0, 0, 361, 362, 5, 0, 0, 1, 362,
		55, 1, 0, 0, 0, 363, 365, 3, 46, 23, 0, 364, 366, 5, 68, 0, 0, 365, 364,
		1, 0, 0, 0, 365, 366, 1, 0, 0, 0, 366, 367, 1, 0, 0, 0, 367, 368, 5, 0,
		0, 1, 368, 57, 1, 0, 0, 0, 369, 374, 3, 60, 30, 0, 370, 371, 5, 52, 0,
		0, 371, 373, 3, 60, 30, 0, 372, 370, 1, 0, 0, 0, 373, 376, 1, 0, 0, 0,
		374, 372, 1, 0, 0, 0, 374, 375, 1, 0, 0, 0, 375, 59, 1, 0, 0, 0, 376, 374,
		1, 0, 0, 0, 377, 383, 3, 64, 32, 0, 378, 379, 3, 62, 31, 0, 379, 380, 3,
		64, 32, 0, 380, 382, 1, 0, 0, 0, 381, 378, 1, 0, 0, 0, 382, 385, 1, 0,
		0, 0, 383, 381, 1, 0, 0, 0, 383, 384, 1, 0, 0, 0, 384, 61, 1, 0, 0, 0,
		385, 383, 1, 0, 0, 0, 386, 387, 7, 3, 0, 0, 387, 63, 1, 0, 0, 0, 388, 390,
		3, 66, 33, 0, 389, 388, 1, 0, 0, 0, 390, 393, 1, 0, 0, 0, 391, 389, 1,
		0, 0, 0, 391, 392, 1, 0, 0, 0, 392, 394, 1, 0, 0, 0, 393, 391, 1, 0, 0,
		0, 394, 395, 3, 68, 34, 0, 395, 65, 1, 0, 0, 0, 396, 397, 7, 4, 0, 0, 397,
		402, 3, 42, 21, 0, 398, 399, 5, 66, 0, 0, 399, 401, 3, 42, 21, 0, 400,
		398, 1, 0, 0, 0, 401, 404, 1, 0, 0, 0, 402, 400, 1, 0, 0, 0, 402, 403,
		1, 0, 0, 0, 403, 405, 1, 0, 0, 0, 404, 402, 1, 0, 0, 0, 405, 406, 5, 44,
		0, 0, 406, 67, 1, 0, 0, 0, 407, 466, 3, 70, 35, 0, 408, 466, 5, 21, 0,
		0, 409, 466, 5, 23, 0, 0, 410, 417, 5, 22, 0, 0, 411, 412, 5, 69, 0, 0,
		412, 413, 3, 72, 36, 0, 413, 414, 5, 66, 0, 0, 414, 415, 3, 58, 29, 0,
		415, 416, 5, 70, 0, 0, 416, 418, 1, 0, 0, 0, 417, 411, 1, 0, 0, 0, 417,
		418, 1, 0, 0, 0, 418, 466, 1, 0, 0, 0, 419, 424, 5, 27, 0, 0, 420, 421,
		5, 69, 0, 0, 421, 422, 3, 70, 35, 0, 422, 423, 5, 70, 0, 0, 423, 425, 1,
		0, 0, 0, 424, 420, 1, 0, 0, 0, 424, 425, 1, 0, 0, 0, 425, 466, 1, 0, 0,
		0, 426, 427, 5, 69, 0, 0, 427, 428, 3, 58, 29, 0, 428, 429, 5, 70, 0, 0,
		429, 466, 1, 0, 0, 0, 430, 431, 5, 71, 0, 0, 431, 432, 3, 78, 39, 0, 432,
		433, 5, 72, 0, 0, 433, 466, 1, 0, 0, 0, 434, 435, 7, 5, 0, 0, 435, 436,
		5, 69, 0, 0, 436, 437, 3, 72, 36, 0, 437, 438, 5, 66, 0, 0, 438, 439, 3,
		58, 29, 0, 439, 440, 5, 70, 0, 0, 440, 466, 1, 0, 0, 0, 441, 442, 7, 6,
		0, 0, 442, 443, 5, 69, 0, 0, 443, 444, 3, 58, 29, 0, 444, 445, 5, 70, 0,
		0, 445, 466, 1, 0, 0, 0, 446, 447, 5, 41, 0, 0, 447, 448, 5, 69, 0, 0,
		448, 449, 3, 72, 36, 0, 449, 453, 5, 66, 0, 0, 450, 451, 3, 76, 38, 0,
		451, 452, 5, 66, 0, 0, 452, 454, 1, 0, 0, 0, 453, 450, 1, 0, 0, 0, 453,
		454, 1, 0, 0, 0, 454, 455, 1, 0, 0, 0, 455, 456, 3, 58, 29, 0, 456, 457,
		5, 70, 0, 0, 457, 466, 1, 0, 0, 0, 458, 459, 5, 42, 0, 0, 459, 460, 5,
		69, 0, 0, 460, 461, 3, 76, 38, 0, 461, 462, 5, 66, 0, 0, 462, 463, 3, 58,
		29, 0, 463, 464, 5, 70, 0, 0, 464, 466, 1, 0, 0, 0, 465, 407, 1, 0, 0,
		0, 465, 408, 1, 0, 0, 0, 465, 409, 1, 0, 0, 0, 465, 410, 1, 0, 0, 0, 465,
		419, 1, 0, 0, 0, 465, 426, 1, 0, 0, 0, 465, 430, 1, 0, 0, 0, 465, 434,
		1, 0, 0, 0, 465, 441, 1, 0, 0, 0, 465, 446, 1, 0, 0, 0, 465, 458, 1, 0,
		0, 0, 466, 69, 1, 0, 0, 0, 467, 479, 5, 75, 0, 0, 468, 469, 5, 69, 0, 0,
		469, 474, 3, 78, 39, 0, 470, 471, 5, 66, 0, 0, 471, 473, 3, 78, 39, 0,
		472, 470, 1, 0, 0, 0, 473, 476, 1, 0, 0, 0, 474, 472, 1, 0, 0, 0, 474,
		475, 1, 0, 0, 0, 475, 477, 1, 0, 0, 0, 476, 474, 1, 0, 0, 0, 477, 478,
		5, 70, 0, 0, 478, 480, 1, 0, 0, 0, 479, 468, 1, 0, 0, 0, 479, 480, 1, 0,
		0, 0, 480, 71, 1, 0, 0, 0, 481, 486, 3, 74, 37, 0, 482, 483, 5, 52, 0,
		0, 483, 485, 3, 74, 37, 0, 484, 482, 1, 0, 0, 0, 485, 488, 1, 0, 0, 0,
		486, 484, 1, 0, 0, 0, 486, 487, 1, 0, 0, 0, 487, 73, 1, 0, 0, 0, 488, 486,
		1, 0, 0, 0, 489, 503, 5, 75, 0, 0, 490, 499, 5, 71, 0, 0, 491, 496, 3,
		70, 35, 0, 492, 493, 5, 66, 0, 0, 493, 495, 3, 70, 35, 0, 494, 492, 1,
		0, 0, 0, 495, 498, 1, 0, 0, 0, 496, 494, 1, 0, 0, 0, 496, 497, 1, 0, 0,
		0, 497, 500, 1, 0, 0, 0, 498, 496, 1, 0, 0, 0, 499, 491, 1, 0, 0, 0, 499,
		500, 1, 0, 0, 0, 500, 501, 1, 0, 0, 0, 501, 503, 5, 72, 0, 0, 502, 489,
		1, 0, 0, 0, 502, 490, 1, 0, 0, 0, 503, 75, 1, 0, 0, 0, 504, 513, 5, 73,
		0, 0, 505, 510, 3, 40, 20, 0, 506, 507, 5, 66, 0, 0, 507, 509, 3, 40, 20,
		0, 508, 506, 1, 0, 0, 0, 509, 512, 1, 0, 0, 0, 510, 508, 1, 0, 0, 0, 510,
		511, 1, 0, 0, 0, 511, 514, 1, 0, 0, 0, 512, 510, 1, 0, 0, 0, 513, 505,
		1, 0, 0, 0, 513, 514, 1, 0, 0, 0, 514, 524, 1, 0, 0, 0, 515, 516, 5, 68,
		0, 0, 516, 521, 3, 70, 35, 0, 517, 518, 5, 66, 0, 0, 518, 520, 3, 70, 35,
		0, 519, 517, 1, 0, 0, 0, 520, 523, 1, 0, 0, 0, 521, 519, 1, 0, 0, 0, 521,
		522, 1, 0, 0, 0, 522, 525, 1, 0, 0, 0, 523, 521, 1, 0, 0, 0, 524, 515,
		1, 0, 0, 0, 524, 525, 1, 0, 0, 0, 525, 526, 1, 0, 0, 0, 526, 527, 5, 74,
		0, 0, 527, 77, 1, 0, 0, 0, 528, 533, 3, 80, 40, 0, 529, 530, 5, 30, 0,
		0, 530, 532, 3, 80, 40, 0, 531, 529, 1, 0, 0, 0, 532, 535, 1, 0, 0, 0,
		533, 531, 1, 0, 0, 0, 533, 534, 1, 0, 0, 0, 534, 79, 1, 0, 0, 0, 535, 533,
		1, 0, 0, 0, 536, 541, 3, 82, 41, 0, 537, 538, 5, 31, 0, 0, 538, 540, 3,
		82, 41, 0, 539, 537, 1, 0, 0, 0, 540, 543, 1, 0, 0, 0, 541, 539, 1, 0,
		0, 0, 541, 542, 1, 0, 0, 0, 542, 81, 1, 0, 0, 0, 543, 541, 1, 0, 0, 0,
		544, 546, 5, 32, 0, 0, 545, 544, 1, 0, 0, 0, 546, 549, 1, 0, 0, 0, 547,
		545, 1, 0, 0, 0, 547, 548, 1, 0, 0, 0, 548, 550, 1, 0, 0, 0, 549, 547,
		1, 0, 0, 0, 550, 553, 3, 84, 42, 0, 551, 552, 7, 7, 0, 0, 552, 554, 3,
		84, 42, 0, 553, 551, 1, 0, 0, 0, 553, 554, 1, 0, 0, 0, 554, 83, 1, 0, 0,
		0, 555, 560, 3, 86, 43, 0, 556, 557, 7, 8, 0, 0, 557, 559, 3, 86, 43, 0,
		558, 556, 1, 0, 0, 0, 559, 562, 1, 0, 0, 0, 560, 558, 1, 0, 0, 0, 560,
		561, 1, 0, 0, 0, 561, 85, 1, 0, 0, 0, 562, 560, 1, 0, 0, 0, 563, 568, 3,
		88, 44, 0, 564, 565, 7, 9, 0, 0, 565, 567, 3, 88, 44, 0, 566, 564, 1, 0,
		0, 0, 567, 570, 1, 0, 0, 0, 568, 566, 1, 0, 0, 0, 568, 569, 1, 0, 0, 0,
		569, 87, 1, 0, 0, 0, 570, 568, 1, 0, 0, 0, 571, 573, 5, 53, 0, 0, 572,
		571, 1, 0, 0, 0, 573, 576, 1, 0, 0, 0, 574, 572, 1, 0, 0, 0, 574, 575,
		1, 0, 0, 0, 575, 577, 1, 0, 0, 0, 576, 574, 1, 0, 0, 0, 577, 578, 3, 90,
		45, 0, 578, 89, 1, 0, 0, 0, 579, 597, 5, 76, 0, 0, 580, 597, 5, 75, 0,
		0, 581, 597, 5, 36, 0, 0, 582, 597, 5, 37, 0, 0, 583, 584, 5, 69, 0, 0,
		584, 585, 3, 78, 39, 0, 585, 586, 5, 70, 0, 0, 586, 597, 1, 0, 0, 0, 587,
		588, 5, 35, 0, 0, 588, 589, 5, 69, 0, 0, 589, 590, 3, 78, 39, 0, 590, 591,
		5, 66, 0, 0, 591, 592, 3, 78, 39, 0, 592, 593, 5, 66, 0, 0, 593, 594, 3,
		78, 39, 0, 594, 595, 5, 70, 0, 0, 595, 597, 1, 0, 0, 0, 596, 579, 1, 0,
		0, 0, 596, 580, 1, 0, 0, 0, 596, 581, 1, 0, 0, 0, 596, 582, 1, 0, 0, 0,
		596, 583, 1, 0, 0, 0, 596, 587, 1, 0, 0, 0, 597, 91, 1, 0, 0, 0, 598, 599,
		5, 82, 0, 0, 599, 602, 7, 10, 0, 0, 600, 602, 3, 94, 47, 0, 601, 598, 1,
		0, 0, 0, 601, 600, 1, 0, 0, 0, 602, 603, 1, 0, 0, 0, 603, 604, 5, 68, 0,
		0, 604, 93, 1, 0, 0, 0, 605, 606, 5, 81, 0, 0, 606, 617, 3, 52, 26, 0,
		607, 608, 5, 73, 0, 0, 608, 613, 5, 75, 0, 0, 609, 610, 5, 66, 0, 0, 610,
		612, 5, 75, 0, 0, 611, 609, 1, 0, 0, 0, 612, 615, 1, 0, 0, 0, 613, 611,
		1, 0, 0, 0, 613, 614, 1, 0, 0, 0, 614, 616, 1, 0, 0, 0, 615, 613, 1, 0,
		0, 0, 616, 618, 5, 74, 0, 0, 617, 607, 1, 0, 0, 0, 617, 618, 1, 0, 0, 0,
		618, 619, 1, 0, 0, 0, 619, 620, 5, 67, 0, 0, 620, 621, 3, 98, 49, 0, 621,
		622, 7, 2, 0, 0, 622, 632, 3, 98, 49, 0, 623, 624, 5, 35, 0, 0, 624, 629,
		3, 96, 48, 0, 625, 626, 5, 31, 0, 0, 626, 628, 3, 96, 48, 0, 627, 625,
		1, 0, 0, 0, 628, 631, 1, 0, 0, 0, 629, 627, 1, 0, 0, 0, 629, 630, 1, 0,
		0, 0, 630, 633, 1, 0, 0, 0, 631, 629, 1, 0, 0, 0, 632, 623, 1, 0, 0, 0,
		632, 633, 1, 0, 0, 0, 633, 636, 1, 0, 0, 0, 634, 635, 5, 83, 0, 0, 635,
		637, 5, 77, 0, 0, 636, 634, 1, 0, 0, 0, 636, 637, 1, 0, 0, 0, 637, 95,
		1, 0, 0, 0, 638, 640, 5, 32, 0, 0, 639, 638, 1, 0, 0, 0, 639, 640, 1, 0,
		0, 0, 640, 641, 1, 0, 0, 0, 641, 642, 3, 106, 53, 0, 642, 97, 1, 0, 0,
		0, 643, 648, 3, 100, 50, 0, 644, 645, 5, 52, 0, 0, 645, 647, 3, 100, 50,
		0, 646, 644, 1, 0, 0, 0, 647, 650, 1, 0, 0, 0, 648, 646, 1, 0, 0, 0, 648,
		649, 1, 0, 0, 0, 649, 99, 1, 0, 0, 0, 650, 648, 1, 0, 0, 0, 651, 657, 3,
		102, 51, 0, 652, 653, 3, 62, 31, 0, 653, 654, 3, 102, 51, 0, 654, 656,
		1, 0, 0, 0, 655, 652, 1, 0, 0, 0, 656, 659, 1, 0, 0, 0, 657, 655, 1, 0,
		0, 0, 657, 658, 1, 0, 0, 0, 658, 101, 1, 0, 0, 0, 659, 657, 1, 0, 0, 0,
		660, 662, 3, 104, 52, 0, 661, 660, 1, 0, 0, 0, 662, 665, 1, 0, 0, 0, 663,
		661, 1, 0, 0, 0, 663, 664, 1, 0, 0, 0, 664, 666, 1, 0, 0, 0, 665, 663,
		1, 0, 0, 0, 666, 667, 3, 108, 54, 0, 667, 103, 1, 0, 0, 0, 668, 669, 5,
		18, 0, 0, 669, 670, 5, 75, 0, 0, 670, 671, 5, 67, 0, 0, 671, 672, 3, 106,
		53, 0, 672, 673, 5, 44, 0, 0, 673, 105, 1, 0, 0, 0, 674, 686, 5, 75, 0,
		0, 675, 676, 5, 69, 0, 0, 676, 681, 3, 98, 49, 0, 677, 678, 5, 66, 0, 0,
		678, 680, 3, 98, 49, 0, 679, 677, 1, 0, 0, 0, 680, 683, 1, 0, 0, 0, 681,
		679, 1, 0, 0, 0, 681, 682, 1, 0, 0, 0, 682, 684, 1, 0, 0, 0, 683, 681,
		1, 0, 0, 0, 684, 685, 5, 70, 0, 0, 685, 687, 1, 0, 0, 0, 686, 675, 1, 0,
		0, 0, 686, 687, 1, 0, 0, 0, 687, 107, 1, 0, 0, 0, 688, 728, 3, 106, 53,
		0, 689, 728, 5, 21, 0, 0, 690, 728, 5, 23, 0, 0, 691, 698, 5, 22, 0, 0,
		692, 693, 5, 69, 0, 0, 693, 694, 3, 98, 49, 0, 694, 695, 5, 66, 0, 0, 695,
		696, 3, 98, 49, 0, 696, 697, 5, 70, 0, 0, 697, 699, 1, 0, 0, 0, 698, 692,
		1, 0, 0, 0, 698, 699, 1, 0, 0, 0, 699, 728, 1, 0, 0, 0, 700, 705, 5, 27,
		0, 0, 701, 702, 5, 69, 0, 0, 702, 703, 3, 98, 49, 0, 703, 704, 5, 70, 0,
		0, 704, 706, 1, 0, 0, 0, 705, 701, 1, 0, 0, 0, 705, 706, 1, 0, 0, 0, 706,
		728, 1, 0, 0, 0, 707, 708, 5, 69, 0, 0, 708, 709, 3, 98, 49, 0, 709, 710,
		5, 70, 0, 0, 710, 728, 1, 0, 0, 0, 711, 712, 5, 71, 0, 0, 712, 713, 3,
		110, 55, 0, 713, 714, 5, 72, 0, 0, 714, 728, 1, 0, 0, 0, 715, 716, 7, 11,
		0, 0, 716, 717, 5, 69, 0, 0, 717, 718, 3, 98, 49, 0, 718, 719, 5, 66, 0,
		0, 719, 720, 3, 98, 49, 0, 720, 721, 5, 70, 0, 0, 721, 728, 1, 0, 0, 0,
		722, 723, 7, 12, 0, 0, 723, 724, 5, 69, 0, 0, 724, 725, 3, 98, 49, 0, 725,
		726, 5, 70, 0, 0, 726, 728, 1, 0, 0, 0, 727, 688, 1, 0, 0, 0, 727, 689,
		1, 0, 0, 0, 727, 690, 1, 0, 0, 0, 727, 691, 1, 0, 0, 0, 727, 700, 1, 0,
		0, 0, 727, 707, 1, 0, 0, 0, 727, 711, 1, 0, 0, 0, 727, 715, 1, 0, 0, 0,
		727, 722, 1, 0, 0, 0, 728, 109, 1, 0, 0, 0, 729, 734, 3, 112, 56, 0, 730,
		731, 5, 30, 0, 0, 731, 733, 3, 112, 56, 0, 732, 730, 1, 0, 0, 0, 733, 736,
		1, 0, 0, 0, 734, 732, 1, 0, 0, 0, 734, 735, 1, 0, 0, 0, 735, 111, 1, 0,
		0, 0, 736, 734, 1, 0, 0, 0, 737, 742, 3, 114, 57, 0, 738, 739, 5, 31, 0,
		0, 739, 741, 3, 114, 57, 0, 740, 738, 1, 0, 0, 0, 741, 744, 1, 0, 0, 0,
		742, 740, 1, 0, 0, 0, 742, 743, 1, 0, 0, 0, 743, 113, 1, 0, 0, 0, 744,
		742, 1, 0, 0, 0, 745, 747, 5, 32, 0, 0, 746, 745, 1, 0, 0, 0, 747, 750,
		1, 0, 0, 0, 748, 746, 1, 0, 0, 0, 748, 749, 1, 0, 0, 0, 749, 756, 1, 0,
		0, 0, 750, 748, 1, 0, 0, 0, 751, 757, 3, 106, 53, 0, 752, 753, 5, 69, 0,
		0, 753, 754, 3, 110, 55, 0, 754, 755, 5, 70, 0, 0, 755, 757, 1, 0, 0, 0,
		756, 751, 1, 0, 0, 0, 756, 752, 1, 0, 0, 0, 757, 115, 1, 0, 0, 0, 71, 130,
		151, 154, 158, 166, 175, 191, 196, 214, 218, 226, 235, 244, 253, 265, 271,
		280, 285, 306, 319, 322, 334, 346, 355, 359, 365, 374, 383, 391, 402, 417,
		424, 453, 465, 474, 479, 486, 496, 499, 502, 510, 513, 521, 524, 533, 541,
		547, 553, 560, 568, 574, 596, 601, 613, 617, 629, 632, 636, 639, 648, 657,
		663, 681, 686, 698, 705, 727, 734, 742, 748, 756,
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

// AptcParserInit initializes any static state used to implement AptcParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewAptcParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func AptcParserInit() {
	staticData := &AptcParserStaticData
	staticData.once.Do(aptcParserInit)
}

// NewAptcParser produces a new parser instance for the optional input antlr.TokenStream.
func NewAptcParser(input antlr.TokenStream) *AptcParser {
	AptcParserInit()
	this := new(AptcParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &AptcParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "Aptc.g4"

	return this
}

// AptcParser tokens.
const (
	AptcParserEOF           = antlr.TokenEOF
	AptcParserTHEORY        = 1
	AptcParserCONST         = 2
	AptcParserSORT          = 3
	AptcParserACT           = 4
	AptcParserCOMM          = 5
	AptcParserSET           = 6
	AptcParserPROC          = 7
	AptcParserVAR           = 8
	AptcParserEFFECT        = 9
	AptcParserMAILBOX       = 10
	AptcParserCONFLICT      = 11
	AptcParserRACE          = 12
	AptcParserORDER         = 13
	AptcParserPROVE         = 14
	AptcParserREFUTE        = 15
	AptcParserDERIVE        = 16
	AptcParserFORALL        = 17
	AptcParserSUM           = 18
	AptcParserMERGE         = 19
	AptcParserPAR           = 20
	AptcParserDELTA         = 21
	AptcParserTAU           = 22
	AptcParserEPS           = 23
	AptcParserBLOCK         = 24
	AptcParserHIDE          = 25
	AptcParserTHETA         = 26
	AptcParserSHADOW        = 27
	AptcParserNEW           = 28
	AptcParserRUN           = 29
	AptcParserOR            = 30
	AptcParserAND           = 31
	AptcParserNOT           = 32
	AptcParserDIV           = 33
	AptcParserMOD           = 34
	AptcParserIF            = 35
	AptcParserTRUE          = 36
	AptcParserFALSE         = 37
	AptcParserAT_MOVES      = 38
	AptcParserAT_ENDS       = 39
	AptcParserAT_SCOPE      = 40
	AptcParserAT_FIRST      = 41
	AptcParserAT_RUN        = 42
	AptcParserAT            = 43
	AptcParserDOT           = 44
	AptcParserAMPERSAND     = 45
	AptcParserPARALLEL      = 46
	AptcParserBAR           = 47
	AptcParserLEFT_MERGE    = 48
	AptcParserRIGHT_MERGE   = 49
	AptcParserLEFT_PARALLEL = 50
	AptcParserUNLESS        = 51
	AptcParserPLUS          = 52
	AptcParserMINUS         = 53
	AptcParserSTAR          = 54
	AptcParserIS            = 55
	AptcParserEQ            = 56
	AptcParserNE            = 57
	AptcParserLT            = 58
	AptcParserLE            = 59
	AptcParserGT            = 60
	AptcParserGE            = 61
	AptcParserARROW         = 62
	AptcParserASSIGN        = 63
	AptcParserRANGE         = 64
	AptcParserHASH          = 65
	AptcParserCOMMA         = 66
	AptcParserCOLON         = 67
	AptcParserSEMICOLON     = 68
	AptcParserLPAREN        = 69
	AptcParserRPAREN        = 70
	AptcParserLBRACE        = 71
	AptcParserRBRACE        = 72
	AptcParserLBRACKET      = 73
	AptcParserRBRACKET      = 74
	AptcParserNAME          = 75
	AptcParserINT           = 76
	AptcParserSTRING        = 77
	AptcParserCOMMENT       = 78
	AptcParserSPACE         = 79
	AptcParserSTRAY         = 80
	AptcParserLAW           = 81
	AptcParserTABLE         = 82
	AptcParserBECAUSE       = 83
)

// AptcParser rules.
const (
	AptcParserRULE_declaration     = 0
	AptcParserRULE_theoryDecl      = 1
	AptcParserRULE_constDecl       = 2
	AptcParserRULE_sortDecl        = 3
	AptcParserRULE_actDecl         = 4
	AptcParserRULE_commDecl        = 5
	AptcParserRULE_setDecl         = 6
	AptcParserRULE_procDecl        = 7
	AptcParserRULE_varDecl         = 8
	AptcParserRULE_effectDecl      = 9
	AptcParserRULE_mailboxDecl     = 10
	AptcParserRULE_conflictDecl    = 11
	AptcParserRULE_orderDecl       = 12
	AptcParserRULE_claimDecl       = 13
	AptcParserRULE_deriveDecl      = 14
	AptcParserRULE_signature       = 15
	AptcParserRULE_handshake       = 16
	AptcParserRULE_channel         = 17
	AptcParserRULE_opposition      = 18
	AptcParserRULE_precedence      = 19
	AptcParserRULE_assignment      = 20
	AptcParserRULE_binding         = 21
	AptcParserRULE_domain          = 22
	AptcParserRULE_equation        = 23
	AptcParserRULE_quantifier      = 24
	AptcParserRULE_link            = 25
	AptcParserRULE_lawName         = 26
	AptcParserRULE_loneProcess     = 27
	AptcParserRULE_loneEquation    = 28
	AptcParserRULE_process         = 29
	AptcParserRULE_summand         = 30
	AptcParserRULE_connective      = 31
	AptcParserRULE_factor          = 32
	AptcParserRULE_binder          = 33
	AptcParserRULE_atom            = 34
	AptcParserRULE_call            = 35
	AptcParserRULE_eventSet        = 36
	AptcParserRULE_setPart         = 37
	AptcParserRULE_dataState       = 38
	AptcParserRULE_expression      = 39
	AptcParserRULE_conjunction     = 40
	AptcParserRULE_comparison      = 41
	AptcParserRULE_addition        = 42
	AptcParserRULE_product         = 43
	AptcParserRULE_signed          = 44
	AptcParserRULE_value           = 45
	AptcParserRULE_lawEntry        = 46
	AptcParserRULE_law             = 47
	AptcParserRULE_condition       = 48
	AptcParserRULE_pattern         = 49
	AptcParserRULE_patternSummand  = 50
	AptcParserRULE_patternFactor   = 51
	AptcParserRULE_patternBinder   = 52
	AptcParserRULE_patternCall     = 53
	AptcParserRULE_patternAtom     = 54
	AptcParserRULE_test            = 55
	AptcParserRULE_testConjunction = 56
	AptcParserRULE_testLiteral     = 57
)

// IDeclarationContext is an interface to support dynamic dispatch.
type IDeclarationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	SEMICOLON() antlr.TerminalNode
	TheoryDecl() ITheoryDeclContext
	ConstDecl() IConstDeclContext
	SortDecl() ISortDeclContext
	ActDecl() IActDeclContext
	CommDecl() ICommDeclContext
	SetDecl() ISetDeclContext
	ProcDecl() IProcDeclContext
	VarDecl() IVarDeclContext
	EffectDecl() IEffectDeclContext
	MailboxDecl() IMailboxDeclContext
	ConflictDecl() IConflictDeclContext
	OrderDecl() IOrderDeclContext
	ClaimDecl() IClaimDeclContext
	DeriveDecl() IDeriveDeclContext

	// IsDeclarationContext differentiates from other interfaces.
	IsDeclarationContext()
}

type DeclarationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDeclarationContext() *DeclarationContext {
	var p = new(DeclarationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_declaration
	return p
}

func InitEmptyDeclarationContext(p *DeclarationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_declaration
}

func (*DeclarationContext) IsDeclarationContext() {}

func NewDeclarationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DeclarationContext {
	var p = new(DeclarationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_declaration

	return p
}

func (s *DeclarationContext) GetParser() antlr.Parser { return s.parser }

func (s *DeclarationContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(AptcParserSEMICOLON, 0)
}

func (s *DeclarationContext) TheoryDecl() ITheoryDeclContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITheoryDeclContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITheoryDeclContext)
}

func (s *DeclarationContext) ConstDecl() IConstDeclContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConstDeclContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConstDeclContext)
}

func (s *DeclarationContext) SortDecl() ISortDeclContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortDeclContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortDeclContext)
}

func (s *DeclarationContext) ActDecl() IActDeclContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IActDeclContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IActDeclContext)
}

func (s *DeclarationContext) CommDecl() ICommDeclContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICommDeclContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICommDeclContext)
}

func (s *DeclarationContext) SetDecl() ISetDeclContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISetDeclContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISetDeclContext)
}

func (s *DeclarationContext) ProcDecl() IProcDeclContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IProcDeclContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IProcDeclContext)
}

func (s *DeclarationContext) VarDecl() IVarDeclContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVarDeclContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IVarDeclContext)
}

func (s *DeclarationContext) EffectDecl() IEffectDeclContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IEffectDeclContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IEffectDeclContext)
}

func (s *DeclarationContext) MailboxDecl() IMailboxDeclContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMailboxDeclContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IMailboxDeclContext)
}

func (s *DeclarationContext) ConflictDecl() IConflictDeclContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConflictDeclContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConflictDeclContext)
}

func (s *DeclarationContext) OrderDecl() IOrderDeclContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOrderDeclContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOrderDeclContext)
}

func (s *DeclarationContext) ClaimDecl() IClaimDeclContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IClaimDeclContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IClaimDeclContext)
}

func (s *DeclarationContext) DeriveDecl() IDeriveDeclContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeriveDeclContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeriveDeclContext)
}

func (s *DeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeclarationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Declaration() (localctx IDeclarationContext) {
	localctx = NewDeclarationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, AptcParserRULE_declaration)
	p.EnterOuterAlt(localctx, 1)
	p.SetState(130)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case AptcParserTHEORY:
		{
			p.SetState(116)
			p.TheoryDecl()
		}

	case AptcParserCONST:
		{
			p.SetState(117)
			p.ConstDecl()
		}

	case AptcParserSORT:
		{
			p.SetState(118)
			p.SortDecl()
		}

	case AptcParserACT:
		{
			p.SetState(119)
			p.ActDecl()
		}

	case AptcParserCOMM:
		{
			p.SetState(120)
			p.CommDecl()
		}

	case AptcParserSET:
		{
			p.SetState(121)
			p.SetDecl()
		}

	case AptcParserPROC:
		{
			p.SetState(122)
			p.ProcDecl()
		}

	case AptcParserVAR:
		{
			p.SetState(123)
			p.VarDecl()
		}

	case AptcParserEFFECT:
		{
			p.SetState(124)
			p.EffectDecl()
		}

	case AptcParserMAILBOX:
		{
			p.SetState(125)
			p.MailboxDecl()
		}

	case AptcParserCONFLICT, AptcParserRACE:
		{
			p.SetState(126)
			p.ConflictDecl()
		}

	case AptcParserORDER:
		{
			p.SetState(127)
			p.OrderDecl()
		}

	case AptcParserPROVE, AptcParserREFUTE:
		{
			p.SetState(128)
			p.ClaimDecl()
		}

	case AptcParserDERIVE:
		{
			p.SetState(129)
			p.DeriveDecl()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(132)
		p.Match(AptcParserSEMICOLON)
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

// ITheoryDeclContext is an interface to support dynamic dispatch.
type ITheoryDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	THEORY() antlr.TerminalNode
	NAME() antlr.TerminalNode

	// IsTheoryDeclContext differentiates from other interfaces.
	IsTheoryDeclContext()
}

type TheoryDeclContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTheoryDeclContext() *TheoryDeclContext {
	var p = new(TheoryDeclContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_theoryDecl
	return p
}

func InitEmptyTheoryDeclContext(p *TheoryDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_theoryDecl
}

func (*TheoryDeclContext) IsTheoryDeclContext() {}

func NewTheoryDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TheoryDeclContext {
	var p = new(TheoryDeclContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_theoryDecl

	return p
}

func (s *TheoryDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *TheoryDeclContext) THEORY() antlr.TerminalNode {
	return s.GetToken(AptcParserTHEORY, 0)
}

func (s *TheoryDeclContext) NAME() antlr.TerminalNode {
	return s.GetToken(AptcParserNAME, 0)
}

func (s *TheoryDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TheoryDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) TheoryDecl() (localctx ITheoryDeclContext) {
	localctx = NewTheoryDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, AptcParserRULE_theoryDecl)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(134)
		p.Match(AptcParserTHEORY)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(135)
		p.Match(AptcParserNAME)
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

// IConstDeclContext is an interface to support dynamic dispatch.
type IConstDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	CONST() antlr.TerminalNode
	NAME() antlr.TerminalNode
	IS() antlr.TerminalNode
	Expression() IExpressionContext

	// IsConstDeclContext differentiates from other interfaces.
	IsConstDeclContext()
}

type ConstDeclContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyConstDeclContext() *ConstDeclContext {
	var p = new(ConstDeclContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_constDecl
	return p
}

func InitEmptyConstDeclContext(p *ConstDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_constDecl
}

func (*ConstDeclContext) IsConstDeclContext() {}

func NewConstDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConstDeclContext {
	var p = new(ConstDeclContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_constDecl

	return p
}

func (s *ConstDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *ConstDeclContext) CONST() antlr.TerminalNode {
	return s.GetToken(AptcParserCONST, 0)
}

func (s *ConstDeclContext) NAME() antlr.TerminalNode {
	return s.GetToken(AptcParserNAME, 0)
}

func (s *ConstDeclContext) IS() antlr.TerminalNode {
	return s.GetToken(AptcParserIS, 0)
}

func (s *ConstDeclContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ConstDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConstDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) ConstDecl() (localctx IConstDeclContext) {
	localctx = NewConstDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, AptcParserRULE_constDecl)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(137)
		p.Match(AptcParserCONST)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(138)
		p.Match(AptcParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(139)
		p.Match(AptcParserIS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(140)
		p.Expression()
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

// ISortDeclContext is an interface to support dynamic dispatch.
type ISortDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	SORT() antlr.TerminalNode
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	IS() antlr.TerminalNode
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	Domain() IDomainContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsSortDeclContext differentiates from other interfaces.
	IsSortDeclContext()
}

type SortDeclContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySortDeclContext() *SortDeclContext {
	var p = new(SortDeclContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_sortDecl
	return p
}

func InitEmptySortDeclContext(p *SortDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_sortDecl
}

func (*SortDeclContext) IsSortDeclContext() {}

func NewSortDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SortDeclContext {
	var p = new(SortDeclContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_sortDecl

	return p
}

func (s *SortDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *SortDeclContext) SORT() antlr.TerminalNode {
	return s.GetToken(AptcParserSORT, 0)
}

func (s *SortDeclContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(AptcParserNAME)
}

func (s *SortDeclContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserNAME, i)
}

func (s *SortDeclContext) IS() antlr.TerminalNode {
	return s.GetToken(AptcParserIS, 0)
}

func (s *SortDeclContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(AptcParserLBRACE, 0)
}

func (s *SortDeclContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(AptcParserRBRACE, 0)
}

func (s *SortDeclContext) Domain() IDomainContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDomainContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDomainContext)
}

func (s *SortDeclContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(AptcParserCOMMA)
}

func (s *SortDeclContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserCOMMA, i)
}

func (s *SortDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SortDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) SortDecl() (localctx ISortDeclContext) {
	localctx = NewSortDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, AptcParserRULE_sortDecl)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(142)
		p.Match(AptcParserSORT)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(143)
		p.Match(AptcParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(144)
		p.Match(AptcParserIS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(158)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case AptcParserLBRACE:
		{
			p.SetState(145)
			p.Match(AptcParserLBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(154)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == AptcParserNAME {
			{
				p.SetState(146)
				p.Match(AptcParserNAME)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(151)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == AptcParserCOMMA {
				{
					p.SetState(147)
					p.Match(AptcParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(148)
					p.Match(AptcParserNAME)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

				p.SetState(153)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}
		{
			p.SetState(156)
			p.Match(AptcParserRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case AptcParserNOT, AptcParserIF, AptcParserTRUE, AptcParserFALSE, AptcParserMINUS, AptcParserLPAREN, AptcParserNAME, AptcParserINT:
		{
			p.SetState(157)
			p.Domain()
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

// IActDeclContext is an interface to support dynamic dispatch.
type IActDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	ACT() antlr.TerminalNode
	AllSignature() []ISignatureContext
	Signature(i int) ISignatureContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsActDeclContext differentiates from other interfaces.
	IsActDeclContext()
}

type ActDeclContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyActDeclContext() *ActDeclContext {
	var p = new(ActDeclContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_actDecl
	return p
}

func InitEmptyActDeclContext(p *ActDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_actDecl
}

func (*ActDeclContext) IsActDeclContext() {}

func NewActDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ActDeclContext {
	var p = new(ActDeclContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_actDecl

	return p
}

func (s *ActDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *ActDeclContext) ACT() antlr.TerminalNode {
	return s.GetToken(AptcParserACT, 0)
}

func (s *ActDeclContext) AllSignature() []ISignatureContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISignatureContext); ok {
			len++
		}
	}

	tst := make([]ISignatureContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISignatureContext); ok {
			tst[i] = t.(ISignatureContext)
			i++
		}
	}

	return tst
}

func (s *ActDeclContext) Signature(i int) ISignatureContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISignatureContext); ok {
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

	return t.(ISignatureContext)
}

func (s *ActDeclContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(AptcParserCOMMA)
}

func (s *ActDeclContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserCOMMA, i)
}

func (s *ActDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ActDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) ActDecl() (localctx IActDeclContext) {
	localctx = NewActDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, AptcParserRULE_actDecl)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(160)
		p.Match(AptcParserACT)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(161)
		p.Signature()
	}
	p.SetState(166)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == AptcParserCOMMA {
		{
			p.SetState(162)
			p.Match(AptcParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(163)
			p.Signature()
		}

		p.SetState(168)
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

// ICommDeclContext is an interface to support dynamic dispatch.
type ICommDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	COMM() antlr.TerminalNode
	AllHandshake() []IHandshakeContext
	Handshake(i int) IHandshakeContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsCommDeclContext differentiates from other interfaces.
	IsCommDeclContext()
}

type CommDeclContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyCommDeclContext() *CommDeclContext {
	var p = new(CommDeclContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_commDecl
	return p
}

func InitEmptyCommDeclContext(p *CommDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_commDecl
}

func (*CommDeclContext) IsCommDeclContext() {}

func NewCommDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *CommDeclContext {
	var p = new(CommDeclContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_commDecl

	return p
}

func (s *CommDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *CommDeclContext) COMM() antlr.TerminalNode {
	return s.GetToken(AptcParserCOMM, 0)
}

func (s *CommDeclContext) AllHandshake() []IHandshakeContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IHandshakeContext); ok {
			len++
		}
	}

	tst := make([]IHandshakeContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IHandshakeContext); ok {
			tst[i] = t.(IHandshakeContext)
			i++
		}
	}

	return tst
}

func (s *CommDeclContext) Handshake(i int) IHandshakeContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IHandshakeContext); ok {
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

	return t.(IHandshakeContext)
}

func (s *CommDeclContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(AptcParserCOMMA)
}

func (s *CommDeclContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserCOMMA, i)
}

func (s *CommDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CommDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) CommDecl() (localctx ICommDeclContext) {
	localctx = NewCommDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, AptcParserRULE_commDecl)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(169)
		p.Match(AptcParserCOMM)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(170)
		p.Handshake()
	}
	p.SetState(175)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == AptcParserCOMMA {
		{
			p.SetState(171)
			p.Match(AptcParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(172)
			p.Handshake()
		}

		p.SetState(177)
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

// ISetDeclContext is an interface to support dynamic dispatch.
type ISetDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	SET() antlr.TerminalNode
	NAME() antlr.TerminalNode
	IS() antlr.TerminalNode
	EventSet() IEventSetContext

	// IsSetDeclContext differentiates from other interfaces.
	IsSetDeclContext()
}

type SetDeclContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySetDeclContext() *SetDeclContext {
	var p = new(SetDeclContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_setDecl
	return p
}

func InitEmptySetDeclContext(p *SetDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_setDecl
}

func (*SetDeclContext) IsSetDeclContext() {}

func NewSetDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SetDeclContext {
	var p = new(SetDeclContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_setDecl

	return p
}

func (s *SetDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *SetDeclContext) SET() antlr.TerminalNode {
	return s.GetToken(AptcParserSET, 0)
}

func (s *SetDeclContext) NAME() antlr.TerminalNode {
	return s.GetToken(AptcParserNAME, 0)
}

func (s *SetDeclContext) IS() antlr.TerminalNode {
	return s.GetToken(AptcParserIS, 0)
}

func (s *SetDeclContext) EventSet() IEventSetContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IEventSetContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IEventSetContext)
}

func (s *SetDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SetDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) SetDecl() (localctx ISetDeclContext) {
	localctx = NewSetDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, AptcParserRULE_setDecl)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(178)
		p.Match(AptcParserSET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(179)
		p.Match(AptcParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(180)
		p.Match(AptcParserIS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(181)
		p.EventSet()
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

// IProcDeclContext is an interface to support dynamic dispatch.
type IProcDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	PROC() antlr.TerminalNode
	NAME() antlr.TerminalNode
	IS() antlr.TerminalNode
	Process() IProcessContext
	LPAREN() antlr.TerminalNode
	AllBinding() []IBindingContext
	Binding(i int) IBindingContext
	RPAREN() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsProcDeclContext differentiates from other interfaces.
	IsProcDeclContext()
}

type ProcDeclContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyProcDeclContext() *ProcDeclContext {
	var p = new(ProcDeclContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_procDecl
	return p
}

func InitEmptyProcDeclContext(p *ProcDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_procDecl
}

func (*ProcDeclContext) IsProcDeclContext() {}

func NewProcDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProcDeclContext {
	var p = new(ProcDeclContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_procDecl

	return p
}

func (s *ProcDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *ProcDeclContext) PROC() antlr.TerminalNode {
	return s.GetToken(AptcParserPROC, 0)
}

func (s *ProcDeclContext) NAME() antlr.TerminalNode {
	return s.GetToken(AptcParserNAME, 0)
}

func (s *ProcDeclContext) IS() antlr.TerminalNode {
	return s.GetToken(AptcParserIS, 0)
}

func (s *ProcDeclContext) Process() IProcessContext {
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

func (s *ProcDeclContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(AptcParserLPAREN, 0)
}

func (s *ProcDeclContext) AllBinding() []IBindingContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBindingContext); ok {
			len++
		}
	}

	tst := make([]IBindingContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBindingContext); ok {
			tst[i] = t.(IBindingContext)
			i++
		}
	}

	return tst
}

func (s *ProcDeclContext) Binding(i int) IBindingContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBindingContext); ok {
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

	return t.(IBindingContext)
}

func (s *ProcDeclContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(AptcParserRPAREN, 0)
}

func (s *ProcDeclContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(AptcParserCOMMA)
}

func (s *ProcDeclContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserCOMMA, i)
}

func (s *ProcDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProcDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) ProcDecl() (localctx IProcDeclContext) {
	localctx = NewProcDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, AptcParserRULE_procDecl)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(183)
		p.Match(AptcParserPROC)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(184)
		p.Match(AptcParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(196)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == AptcParserLPAREN {
		{
			p.SetState(185)
			p.Match(AptcParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(186)
			p.Binding()
		}
		p.SetState(191)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == AptcParserCOMMA {
			{
				p.SetState(187)
				p.Match(AptcParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(188)
				p.Binding()
			}

			p.SetState(193)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(194)
			p.Match(AptcParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(198)
		p.Match(AptcParserIS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(199)
		p.Process()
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

// IVarDeclContext is an interface to support dynamic dispatch.
type IVarDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	VAR() antlr.TerminalNode
	Binding() IBindingContext
	IS() antlr.TerminalNode
	Expression() IExpressionContext

	// IsVarDeclContext differentiates from other interfaces.
	IsVarDeclContext()
}

type VarDeclContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyVarDeclContext() *VarDeclContext {
	var p = new(VarDeclContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_varDecl
	return p
}

func InitEmptyVarDeclContext(p *VarDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_varDecl
}

func (*VarDeclContext) IsVarDeclContext() {}

func NewVarDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *VarDeclContext {
	var p = new(VarDeclContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_varDecl

	return p
}

func (s *VarDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *VarDeclContext) VAR() antlr.TerminalNode {
	return s.GetToken(AptcParserVAR, 0)
}

func (s *VarDeclContext) Binding() IBindingContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBindingContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBindingContext)
}

func (s *VarDeclContext) IS() antlr.TerminalNode {
	return s.GetToken(AptcParserIS, 0)
}

func (s *VarDeclContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *VarDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *VarDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) VarDecl() (localctx IVarDeclContext) {
	localctx = NewVarDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, AptcParserRULE_varDecl)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(201)
		p.Match(AptcParserVAR)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(202)
		p.Binding()
	}
	{
		p.SetState(203)
		p.Match(AptcParserIS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(204)
		p.Expression()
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

// IEffectDeclContext is an interface to support dynamic dispatch.
type IEffectDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EFFECT() antlr.TerminalNode
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	COLON() antlr.TerminalNode
	AllAssignment() []IAssignmentContext
	Assignment(i int) IAssignmentContext
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsEffectDeclContext differentiates from other interfaces.
	IsEffectDeclContext()
}

type EffectDeclContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyEffectDeclContext() *EffectDeclContext {
	var p = new(EffectDeclContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_effectDecl
	return p
}

func InitEmptyEffectDeclContext(p *EffectDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_effectDecl
}

func (*EffectDeclContext) IsEffectDeclContext() {}

func NewEffectDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *EffectDeclContext {
	var p = new(EffectDeclContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_effectDecl

	return p
}

func (s *EffectDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *EffectDeclContext) EFFECT() antlr.TerminalNode {
	return s.GetToken(AptcParserEFFECT, 0)
}

func (s *EffectDeclContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(AptcParserNAME)
}

func (s *EffectDeclContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserNAME, i)
}

func (s *EffectDeclContext) COLON() antlr.TerminalNode {
	return s.GetToken(AptcParserCOLON, 0)
}

func (s *EffectDeclContext) AllAssignment() []IAssignmentContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAssignmentContext); ok {
			len++
		}
	}

	tst := make([]IAssignmentContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAssignmentContext); ok {
			tst[i] = t.(IAssignmentContext)
			i++
		}
	}

	return tst
}

func (s *EffectDeclContext) Assignment(i int) IAssignmentContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAssignmentContext); ok {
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

	return t.(IAssignmentContext)
}

func (s *EffectDeclContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(AptcParserLPAREN, 0)
}

func (s *EffectDeclContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(AptcParserRPAREN, 0)
}

func (s *EffectDeclContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(AptcParserCOMMA)
}

func (s *EffectDeclContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserCOMMA, i)
}

func (s *EffectDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *EffectDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) EffectDecl() (localctx IEffectDeclContext) {
	localctx = NewEffectDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, AptcParserRULE_effectDecl)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(206)
		p.Match(AptcParserEFFECT)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(207)
		p.Match(AptcParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(218)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == AptcParserLPAREN {
		{
			p.SetState(208)
			p.Match(AptcParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(209)
			p.Match(AptcParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(214)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == AptcParserCOMMA {
			{
				p.SetState(210)
				p.Match(AptcParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(211)
				p.Match(AptcParserNAME)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(216)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(217)
			p.Match(AptcParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(220)
		p.Match(AptcParserCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(221)
		p.Assignment()
	}
	p.SetState(226)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == AptcParserCOMMA {
		{
			p.SetState(222)
			p.Match(AptcParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(223)
			p.Assignment()
		}

		p.SetState(228)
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

// IMailboxDeclContext is an interface to support dynamic dispatch.
type IMailboxDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	MAILBOX() antlr.TerminalNode
	AllChannel() []IChannelContext
	Channel(i int) IChannelContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsMailboxDeclContext differentiates from other interfaces.
	IsMailboxDeclContext()
}

type MailboxDeclContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyMailboxDeclContext() *MailboxDeclContext {
	var p = new(MailboxDeclContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_mailboxDecl
	return p
}

func InitEmptyMailboxDeclContext(p *MailboxDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_mailboxDecl
}

func (*MailboxDeclContext) IsMailboxDeclContext() {}

func NewMailboxDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *MailboxDeclContext {
	var p = new(MailboxDeclContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_mailboxDecl

	return p
}

func (s *MailboxDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *MailboxDeclContext) MAILBOX() antlr.TerminalNode {
	return s.GetToken(AptcParserMAILBOX, 0)
}

func (s *MailboxDeclContext) AllChannel() []IChannelContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IChannelContext); ok {
			len++
		}
	}

	tst := make([]IChannelContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IChannelContext); ok {
			tst[i] = t.(IChannelContext)
			i++
		}
	}

	return tst
}

func (s *MailboxDeclContext) Channel(i int) IChannelContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChannelContext); ok {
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

	return t.(IChannelContext)
}

func (s *MailboxDeclContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(AptcParserCOMMA)
}

func (s *MailboxDeclContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserCOMMA, i)
}

func (s *MailboxDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MailboxDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) MailboxDecl() (localctx IMailboxDeclContext) {
	localctx = NewMailboxDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, AptcParserRULE_mailboxDecl)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(229)
		p.Match(AptcParserMAILBOX)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(230)
		p.Channel()
	}
	p.SetState(235)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == AptcParserCOMMA {
		{
			p.SetState(231)
			p.Match(AptcParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(232)
			p.Channel()
		}

		p.SetState(237)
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

// IConflictDeclContext is an interface to support dynamic dispatch.
type IConflictDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetKind returns the kind token.
	GetKind() antlr.Token

	// SetKind sets the kind token.
	SetKind(antlr.Token)

	// Getter signatures
	AllOpposition() []IOppositionContext
	Opposition(i int) IOppositionContext
	CONFLICT() antlr.TerminalNode
	RACE() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsConflictDeclContext differentiates from other interfaces.
	IsConflictDeclContext()
}

type ConflictDeclContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	kind   antlr.Token
}

func NewEmptyConflictDeclContext() *ConflictDeclContext {
	var p = new(ConflictDeclContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_conflictDecl
	return p
}

func InitEmptyConflictDeclContext(p *ConflictDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_conflictDecl
}

func (*ConflictDeclContext) IsConflictDeclContext() {}

func NewConflictDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConflictDeclContext {
	var p = new(ConflictDeclContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_conflictDecl

	return p
}

func (s *ConflictDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *ConflictDeclContext) GetKind() antlr.Token { return s.kind }

func (s *ConflictDeclContext) SetKind(v antlr.Token) { s.kind = v }

func (s *ConflictDeclContext) AllOpposition() []IOppositionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IOppositionContext); ok {
			len++
		}
	}

	tst := make([]IOppositionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IOppositionContext); ok {
			tst[i] = t.(IOppositionContext)
			i++
		}
	}

	return tst
}

func (s *ConflictDeclContext) Opposition(i int) IOppositionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOppositionContext); ok {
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

	return t.(IOppositionContext)
}

func (s *ConflictDeclContext) CONFLICT() antlr.TerminalNode {
	return s.GetToken(AptcParserCONFLICT, 0)
}

func (s *ConflictDeclContext) RACE() antlr.TerminalNode {
	return s.GetToken(AptcParserRACE, 0)
}

func (s *ConflictDeclContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(AptcParserCOMMA)
}

func (s *ConflictDeclContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserCOMMA, i)
}

func (s *ConflictDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConflictDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) ConflictDecl() (localctx IConflictDeclContext) {
	localctx = NewConflictDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, AptcParserRULE_conflictDecl)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(238)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*ConflictDeclContext).kind = _lt

		_la = p.GetTokenStream().LA(1)

		if !(_la == AptcParserCONFLICT || _la == AptcParserRACE) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*ConflictDeclContext).kind = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(239)
		p.Opposition()
	}
	p.SetState(244)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == AptcParserCOMMA {
		{
			p.SetState(240)
			p.Match(AptcParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(241)
			p.Opposition()
		}

		p.SetState(246)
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

// IOrderDeclContext is an interface to support dynamic dispatch.
type IOrderDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	ORDER() antlr.TerminalNode
	AllPrecedence() []IPrecedenceContext
	Precedence(i int) IPrecedenceContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsOrderDeclContext differentiates from other interfaces.
	IsOrderDeclContext()
}

type OrderDeclContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyOrderDeclContext() *OrderDeclContext {
	var p = new(OrderDeclContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_orderDecl
	return p
}

func InitEmptyOrderDeclContext(p *OrderDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_orderDecl
}

func (*OrderDeclContext) IsOrderDeclContext() {}

func NewOrderDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OrderDeclContext {
	var p = new(OrderDeclContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_orderDecl

	return p
}

func (s *OrderDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *OrderDeclContext) ORDER() antlr.TerminalNode {
	return s.GetToken(AptcParserORDER, 0)
}

func (s *OrderDeclContext) AllPrecedence() []IPrecedenceContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPrecedenceContext); ok {
			len++
		}
	}

	tst := make([]IPrecedenceContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPrecedenceContext); ok {
			tst[i] = t.(IPrecedenceContext)
			i++
		}
	}

	return tst
}

func (s *OrderDeclContext) Precedence(i int) IPrecedenceContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPrecedenceContext); ok {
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

	return t.(IPrecedenceContext)
}

func (s *OrderDeclContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(AptcParserCOMMA)
}

func (s *OrderDeclContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserCOMMA, i)
}

func (s *OrderDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OrderDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) OrderDecl() (localctx IOrderDeclContext) {
	localctx = NewOrderDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, AptcParserRULE_orderDecl)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(247)
		p.Match(AptcParserORDER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(248)
		p.Precedence()
	}
	p.SetState(253)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == AptcParserCOMMA {
		{
			p.SetState(249)
			p.Match(AptcParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(250)
			p.Precedence()
		}

		p.SetState(255)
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

// IClaimDeclContext is an interface to support dynamic dispatch.
type IClaimDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetKind returns the kind token.
	GetKind() antlr.Token

	// SetKind sets the kind token.
	SetKind(antlr.Token)

	// Getter signatures
	NAME() antlr.TerminalNode
	COLON() antlr.TerminalNode
	Equation() IEquationContext
	PROVE() antlr.TerminalNode
	REFUTE() antlr.TerminalNode

	// IsClaimDeclContext differentiates from other interfaces.
	IsClaimDeclContext()
}

type ClaimDeclContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	kind   antlr.Token
}

func NewEmptyClaimDeclContext() *ClaimDeclContext {
	var p = new(ClaimDeclContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_claimDecl
	return p
}

func InitEmptyClaimDeclContext(p *ClaimDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_claimDecl
}

func (*ClaimDeclContext) IsClaimDeclContext() {}

func NewClaimDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ClaimDeclContext {
	var p = new(ClaimDeclContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_claimDecl

	return p
}

func (s *ClaimDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *ClaimDeclContext) GetKind() antlr.Token { return s.kind }

func (s *ClaimDeclContext) SetKind(v antlr.Token) { s.kind = v }

func (s *ClaimDeclContext) NAME() antlr.TerminalNode {
	return s.GetToken(AptcParserNAME, 0)
}

func (s *ClaimDeclContext) COLON() antlr.TerminalNode {
	return s.GetToken(AptcParserCOLON, 0)
}

func (s *ClaimDeclContext) Equation() IEquationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IEquationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IEquationContext)
}

func (s *ClaimDeclContext) PROVE() antlr.TerminalNode {
	return s.GetToken(AptcParserPROVE, 0)
}

func (s *ClaimDeclContext) REFUTE() antlr.TerminalNode {
	return s.GetToken(AptcParserREFUTE, 0)
}

func (s *ClaimDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ClaimDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) ClaimDecl() (localctx IClaimDeclContext) {
	localctx = NewClaimDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, AptcParserRULE_claimDecl)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(256)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*ClaimDeclContext).kind = _lt

		_la = p.GetTokenStream().LA(1)

		if !(_la == AptcParserPROVE || _la == AptcParserREFUTE) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*ClaimDeclContext).kind = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(257)
		p.Match(AptcParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(258)
		p.Match(AptcParserCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(259)
		p.Equation()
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

// IDeriveDeclContext is an interface to support dynamic dispatch.
type IDeriveDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	DERIVE() antlr.TerminalNode
	NAME() antlr.TerminalNode
	COLON() antlr.TerminalNode
	Process() IProcessContext
	Quantifier() IQuantifierContext
	AllLink() []ILinkContext
	Link(i int) ILinkContext

	// IsDeriveDeclContext differentiates from other interfaces.
	IsDeriveDeclContext()
}

type DeriveDeclContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDeriveDeclContext() *DeriveDeclContext {
	var p = new(DeriveDeclContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_deriveDecl
	return p
}

func InitEmptyDeriveDeclContext(p *DeriveDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_deriveDecl
}

func (*DeriveDeclContext) IsDeriveDeclContext() {}

func NewDeriveDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DeriveDeclContext {
	var p = new(DeriveDeclContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_deriveDecl

	return p
}

func (s *DeriveDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *DeriveDeclContext) DERIVE() antlr.TerminalNode {
	return s.GetToken(AptcParserDERIVE, 0)
}

func (s *DeriveDeclContext) NAME() antlr.TerminalNode {
	return s.GetToken(AptcParserNAME, 0)
}

func (s *DeriveDeclContext) COLON() antlr.TerminalNode {
	return s.GetToken(AptcParserCOLON, 0)
}

func (s *DeriveDeclContext) Process() IProcessContext {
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

func (s *DeriveDeclContext) Quantifier() IQuantifierContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IQuantifierContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IQuantifierContext)
}

func (s *DeriveDeclContext) AllLink() []ILinkContext {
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

func (s *DeriveDeclContext) Link(i int) ILinkContext {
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

func (s *DeriveDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeriveDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) DeriveDecl() (localctx IDeriveDeclContext) {
	localctx = NewDeriveDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, AptcParserRULE_deriveDecl)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(261)
		p.Match(AptcParserDERIVE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(262)
		p.Match(AptcParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(263)
		p.Match(AptcParserCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(265)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == AptcParserFORALL {
		{
			p.SetState(264)
			p.Quantifier()
		}

	}
	{
		p.SetState(267)
		p.Process()
	}
	p.SetState(269)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = _la == AptcParserIS || _la == AptcParserEQ {
		{
			p.SetState(268)
			p.Link()
		}

		p.SetState(271)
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

// ISignatureContext is an interface to support dynamic dispatch.
type ISignatureContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	AllDomain() []IDomainContext
	Domain(i int) IDomainContext
	RPAREN() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsSignatureContext differentiates from other interfaces.
	IsSignatureContext()
}

type SignatureContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySignatureContext() *SignatureContext {
	var p = new(SignatureContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_signature
	return p
}

func InitEmptySignatureContext(p *SignatureContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_signature
}

func (*SignatureContext) IsSignatureContext() {}

func NewSignatureContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SignatureContext {
	var p = new(SignatureContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_signature

	return p
}

func (s *SignatureContext) GetParser() antlr.Parser { return s.parser }

func (s *SignatureContext) NAME() antlr.TerminalNode {
	return s.GetToken(AptcParserNAME, 0)
}

func (s *SignatureContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(AptcParserLPAREN, 0)
}

func (s *SignatureContext) AllDomain() []IDomainContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDomainContext); ok {
			len++
		}
	}

	tst := make([]IDomainContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDomainContext); ok {
			tst[i] = t.(IDomainContext)
			i++
		}
	}

	return tst
}

func (s *SignatureContext) Domain(i int) IDomainContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDomainContext); ok {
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

	return t.(IDomainContext)
}

func (s *SignatureContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(AptcParserRPAREN, 0)
}

func (s *SignatureContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(AptcParserCOMMA)
}

func (s *SignatureContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserCOMMA, i)
}

func (s *SignatureContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SignatureContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Signature() (localctx ISignatureContext) {
	localctx = NewSignatureContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, AptcParserRULE_signature)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(273)
		p.Match(AptcParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(285)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == AptcParserLPAREN {
		{
			p.SetState(274)
			p.Match(AptcParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(275)
			p.Domain()
		}
		p.SetState(280)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == AptcParserCOMMA {
			{
				p.SetState(276)
				p.Match(AptcParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(277)
				p.Domain()
			}

			p.SetState(282)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(283)
			p.Match(AptcParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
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

// IHandshakeContext is an interface to support dynamic dispatch.
type IHandshakeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	BAR() antlr.TerminalNode
	ARROW() antlr.TerminalNode

	// IsHandshakeContext differentiates from other interfaces.
	IsHandshakeContext()
}

type HandshakeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyHandshakeContext() *HandshakeContext {
	var p = new(HandshakeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_handshake
	return p
}

func InitEmptyHandshakeContext(p *HandshakeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_handshake
}

func (*HandshakeContext) IsHandshakeContext() {}

func NewHandshakeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *HandshakeContext {
	var p = new(HandshakeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_handshake

	return p
}

func (s *HandshakeContext) GetParser() antlr.Parser { return s.parser }

func (s *HandshakeContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(AptcParserNAME)
}

func (s *HandshakeContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserNAME, i)
}

func (s *HandshakeContext) BAR() antlr.TerminalNode {
	return s.GetToken(AptcParserBAR, 0)
}

func (s *HandshakeContext) ARROW() antlr.TerminalNode {
	return s.GetToken(AptcParserARROW, 0)
}

func (s *HandshakeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *HandshakeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Handshake() (localctx IHandshakeContext) {
	localctx = NewHandshakeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 32, AptcParserRULE_handshake)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(287)
		p.Match(AptcParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(288)
		p.Match(AptcParserBAR)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(289)
		p.Match(AptcParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(290)
		p.Match(AptcParserARROW)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(291)
		p.Match(AptcParserNAME)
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

// IChannelContext is an interface to support dynamic dispatch.
type IChannelContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	LE() antlr.TerminalNode

	// IsChannelContext differentiates from other interfaces.
	IsChannelContext()
}

type ChannelContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyChannelContext() *ChannelContext {
	var p = new(ChannelContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_channel
	return p
}

func InitEmptyChannelContext(p *ChannelContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_channel
}

func (*ChannelContext) IsChannelContext() {}

func NewChannelContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ChannelContext {
	var p = new(ChannelContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_channel

	return p
}

func (s *ChannelContext) GetParser() antlr.Parser { return s.parser }

func (s *ChannelContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(AptcParserNAME)
}

func (s *ChannelContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserNAME, i)
}

func (s *ChannelContext) LE() antlr.TerminalNode {
	return s.GetToken(AptcParserLE, 0)
}

func (s *ChannelContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ChannelContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Channel() (localctx IChannelContext) {
	localctx = NewChannelContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 34, AptcParserRULE_channel)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(293)
		p.Match(AptcParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(294)
		p.Match(AptcParserLE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(295)
		p.Match(AptcParserNAME)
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

// IOppositionContext is an interface to support dynamic dispatch.
type IOppositionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllCall() []ICallContext
	Call(i int) ICallContext
	HASH() antlr.TerminalNode

	// IsOppositionContext differentiates from other interfaces.
	IsOppositionContext()
}

type OppositionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyOppositionContext() *OppositionContext {
	var p = new(OppositionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_opposition
	return p
}

func InitEmptyOppositionContext(p *OppositionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_opposition
}

func (*OppositionContext) IsOppositionContext() {}

func NewOppositionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OppositionContext {
	var p = new(OppositionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_opposition

	return p
}

func (s *OppositionContext) GetParser() antlr.Parser { return s.parser }

func (s *OppositionContext) AllCall() []ICallContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ICallContext); ok {
			len++
		}
	}

	tst := make([]ICallContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ICallContext); ok {
			tst[i] = t.(ICallContext)
			i++
		}
	}

	return tst
}

func (s *OppositionContext) Call(i int) ICallContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICallContext); ok {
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

	return t.(ICallContext)
}

func (s *OppositionContext) HASH() antlr.TerminalNode {
	return s.GetToken(AptcParserHASH, 0)
}

func (s *OppositionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OppositionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Opposition() (localctx IOppositionContext) {
	localctx = NewOppositionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 36, AptcParserRULE_opposition)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(297)
		p.Call()
	}
	{
		p.SetState(298)
		p.Match(AptcParserHASH)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(299)
		p.Call()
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

// IPrecedenceContext is an interface to support dynamic dispatch.
type IPrecedenceContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllCall() []ICallContext
	Call(i int) ICallContext
	AllLT() []antlr.TerminalNode
	LT(i int) antlr.TerminalNode

	// IsPrecedenceContext differentiates from other interfaces.
	IsPrecedenceContext()
}

type PrecedenceContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPrecedenceContext() *PrecedenceContext {
	var p = new(PrecedenceContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_precedence
	return p
}

func InitEmptyPrecedenceContext(p *PrecedenceContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_precedence
}

func (*PrecedenceContext) IsPrecedenceContext() {}

func NewPrecedenceContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PrecedenceContext {
	var p = new(PrecedenceContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_precedence

	return p
}

func (s *PrecedenceContext) GetParser() antlr.Parser { return s.parser }

func (s *PrecedenceContext) AllCall() []ICallContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ICallContext); ok {
			len++
		}
	}

	tst := make([]ICallContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ICallContext); ok {
			tst[i] = t.(ICallContext)
			i++
		}
	}

	return tst
}

func (s *PrecedenceContext) Call(i int) ICallContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICallContext); ok {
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

	return t.(ICallContext)
}

func (s *PrecedenceContext) AllLT() []antlr.TerminalNode {
	return s.GetTokens(AptcParserLT)
}

func (s *PrecedenceContext) LT(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserLT, i)
}

func (s *PrecedenceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PrecedenceContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Precedence() (localctx IPrecedenceContext) {
	localctx = NewPrecedenceContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 38, AptcParserRULE_precedence)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(301)
		p.Call()
	}
	p.SetState(304)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = _la == AptcParserLT {
		{
			p.SetState(302)
			p.Match(AptcParserLT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(303)
			p.Call()
		}

		p.SetState(306)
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

// IAssignmentContext is an interface to support dynamic dispatch.
type IAssignmentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	ASSIGN() antlr.TerminalNode
	Expression() IExpressionContext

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
	p.RuleIndex = AptcParserRULE_assignment
	return p
}

func InitEmptyAssignmentContext(p *AssignmentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_assignment
}

func (*AssignmentContext) IsAssignmentContext() {}

func NewAssignmentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AssignmentContext {
	var p = new(AssignmentContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_assignment

	return p
}

func (s *AssignmentContext) GetParser() antlr.Parser { return s.parser }

func (s *AssignmentContext) NAME() antlr.TerminalNode {
	return s.GetToken(AptcParserNAME, 0)
}

func (s *AssignmentContext) ASSIGN() antlr.TerminalNode {
	return s.GetToken(AptcParserASSIGN, 0)
}

func (s *AssignmentContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *AssignmentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AssignmentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Assignment() (localctx IAssignmentContext) {
	localctx = NewAssignmentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, AptcParserRULE_assignment)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(308)
		p.Match(AptcParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(309)
		p.Match(AptcParserASSIGN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(310)
		p.Expression()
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

// IBindingContext is an interface to support dynamic dispatch.
type IBindingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	COLON() antlr.TerminalNode
	Domain() IDomainContext

	// IsBindingContext differentiates from other interfaces.
	IsBindingContext()
}

type BindingContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBindingContext() *BindingContext {
	var p = new(BindingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_binding
	return p
}

func InitEmptyBindingContext(p *BindingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_binding
}

func (*BindingContext) IsBindingContext() {}

func NewBindingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BindingContext {
	var p = new(BindingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_binding

	return p
}

func (s *BindingContext) GetParser() antlr.Parser { return s.parser }

func (s *BindingContext) NAME() antlr.TerminalNode {
	return s.GetToken(AptcParserNAME, 0)
}

func (s *BindingContext) COLON() antlr.TerminalNode {
	return s.GetToken(AptcParserCOLON, 0)
}

func (s *BindingContext) Domain() IDomainContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDomainContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDomainContext)
}

func (s *BindingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BindingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Binding() (localctx IBindingContext) {
	localctx = NewBindingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 42, AptcParserRULE_binding)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(312)
		p.Match(AptcParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(313)
		p.Match(AptcParserCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(314)
		p.Domain()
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

// IDomainContext is an interface to support dynamic dispatch.
type IDomainContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	RANGE() antlr.TerminalNode

	// IsDomainContext differentiates from other interfaces.
	IsDomainContext()
}

type DomainContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDomainContext() *DomainContext {
	var p = new(DomainContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_domain
	return p
}

func InitEmptyDomainContext(p *DomainContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_domain
}

func (*DomainContext) IsDomainContext() {}

func NewDomainContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DomainContext {
	var p = new(DomainContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_domain

	return p
}

func (s *DomainContext) GetParser() antlr.Parser { return s.parser }

func (s *DomainContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *DomainContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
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

	return t.(IExpressionContext)
}

func (s *DomainContext) RANGE() antlr.TerminalNode {
	return s.GetToken(AptcParserRANGE, 0)
}

func (s *DomainContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DomainContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Domain() (localctx IDomainContext) {
	localctx = NewDomainContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 44, AptcParserRULE_domain)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(316)
		p.Expression()
	}
	p.SetState(319)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == AptcParserRANGE {
		{
			p.SetState(317)
			p.Match(AptcParserRANGE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(318)
			p.Expression()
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

// IEquationContext is an interface to support dynamic dispatch.
type IEquationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetRelation returns the relation token.
	GetRelation() antlr.Token

	// SetRelation sets the relation token.
	SetRelation(antlr.Token)

	// Getter signatures
	AllProcess() []IProcessContext
	Process(i int) IProcessContext
	IS() antlr.TerminalNode
	EQ() antlr.TerminalNode
	Quantifier() IQuantifierContext

	// IsEquationContext differentiates from other interfaces.
	IsEquationContext()
}

type EquationContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	relation antlr.Token
}

func NewEmptyEquationContext() *EquationContext {
	var p = new(EquationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_equation
	return p
}

func InitEmptyEquationContext(p *EquationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_equation
}

func (*EquationContext) IsEquationContext() {}

func NewEquationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *EquationContext {
	var p = new(EquationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_equation

	return p
}

func (s *EquationContext) GetParser() antlr.Parser { return s.parser }

func (s *EquationContext) GetRelation() antlr.Token { return s.relation }

func (s *EquationContext) SetRelation(v antlr.Token) { s.relation = v }

func (s *EquationContext) AllProcess() []IProcessContext {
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

func (s *EquationContext) Process(i int) IProcessContext {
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

func (s *EquationContext) IS() antlr.TerminalNode {
	return s.GetToken(AptcParserIS, 0)
}

func (s *EquationContext) EQ() antlr.TerminalNode {
	return s.GetToken(AptcParserEQ, 0)
}

func (s *EquationContext) Quantifier() IQuantifierContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IQuantifierContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IQuantifierContext)
}

func (s *EquationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *EquationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Equation() (localctx IEquationContext) {
	localctx = NewEquationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 46, AptcParserRULE_equation)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(322)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == AptcParserFORALL {
		{
			p.SetState(321)
			p.Quantifier()
		}

	}
	{
		p.SetState(324)
		p.Process()
	}
	{
		p.SetState(325)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*EquationContext).relation = _lt

		_la = p.GetTokenStream().LA(1)

		if !(_la == AptcParserIS || _la == AptcParserEQ) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*EquationContext).relation = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(326)
		p.Process()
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

// IQuantifierContext is an interface to support dynamic dispatch.
type IQuantifierContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	FORALL() antlr.TerminalNode
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	DOT() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsQuantifierContext differentiates from other interfaces.
	IsQuantifierContext()
}

type QuantifierContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyQuantifierContext() *QuantifierContext {
	var p = new(QuantifierContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_quantifier
	return p
}

func InitEmptyQuantifierContext(p *QuantifierContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_quantifier
}

func (*QuantifierContext) IsQuantifierContext() {}

func NewQuantifierContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *QuantifierContext {
	var p = new(QuantifierContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_quantifier

	return p
}

func (s *QuantifierContext) GetParser() antlr.Parser { return s.parser }

func (s *QuantifierContext) FORALL() antlr.TerminalNode {
	return s.GetToken(AptcParserFORALL, 0)
}

func (s *QuantifierContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(AptcParserNAME)
}

func (s *QuantifierContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserNAME, i)
}

func (s *QuantifierContext) DOT() antlr.TerminalNode {
	return s.GetToken(AptcParserDOT, 0)
}

func (s *QuantifierContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(AptcParserCOMMA)
}

func (s *QuantifierContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserCOMMA, i)
}

func (s *QuantifierContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *QuantifierContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Quantifier() (localctx IQuantifierContext) {
	localctx = NewQuantifierContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 48, AptcParserRULE_quantifier)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(328)
		p.Match(AptcParserFORALL)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(329)
		p.Match(AptcParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(334)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == AptcParserCOMMA {
		{
			p.SetState(330)
			p.Match(AptcParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(331)
			p.Match(AptcParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(336)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(337)
		p.Match(AptcParserDOT)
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

	// GetRelation returns the relation token.
	GetRelation() antlr.Token

	// SetRelation sets the relation token.
	SetRelation(antlr.Token)

	// Getter signatures
	LBRACKET() antlr.TerminalNode
	AllLawName() []ILawNameContext
	LawName(i int) ILawNameContext
	RBRACKET() antlr.TerminalNode
	Process() IProcessContext
	IS() antlr.TerminalNode
	EQ() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsLinkContext differentiates from other interfaces.
	IsLinkContext()
}

type LinkContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	relation antlr.Token
}

func NewEmptyLinkContext() *LinkContext {
	var p = new(LinkContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_link
	return p
}

func InitEmptyLinkContext(p *LinkContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_link
}

func (*LinkContext) IsLinkContext() {}

func NewLinkContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LinkContext {
	var p = new(LinkContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_link

	return p
}

func (s *LinkContext) GetParser() antlr.Parser { return s.parser }

func (s *LinkContext) GetRelation() antlr.Token { return s.relation }

func (s *LinkContext) SetRelation(v antlr.Token) { s.relation = v }

func (s *LinkContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(AptcParserLBRACKET, 0)
}

func (s *LinkContext) AllLawName() []ILawNameContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ILawNameContext); ok {
			len++
		}
	}

	tst := make([]ILawNameContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ILawNameContext); ok {
			tst[i] = t.(ILawNameContext)
			i++
		}
	}

	return tst
}

func (s *LinkContext) LawName(i int) ILawNameContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILawNameContext); ok {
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

	return t.(ILawNameContext)
}

func (s *LinkContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(AptcParserRBRACKET, 0)
}

func (s *LinkContext) Process() IProcessContext {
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

func (s *LinkContext) IS() antlr.TerminalNode {
	return s.GetToken(AptcParserIS, 0)
}

func (s *LinkContext) EQ() antlr.TerminalNode {
	return s.GetToken(AptcParserEQ, 0)
}

func (s *LinkContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(AptcParserCOMMA)
}

func (s *LinkContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserCOMMA, i)
}

func (s *LinkContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LinkContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Link() (localctx ILinkContext) {
	localctx = NewLinkContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 50, AptcParserRULE_link)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(339)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*LinkContext).relation = _lt

		_la = p.GetTokenStream().LA(1)

		if !(_la == AptcParserIS || _la == AptcParserEQ) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*LinkContext).relation = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(340)
		p.Match(AptcParserLBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(341)
		p.LawName()
	}
	p.SetState(346)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == AptcParserCOMMA {
		{
			p.SetState(342)
			p.Match(AptcParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(343)
			p.LawName()
		}

		p.SetState(348)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(349)
		p.Match(AptcParserRBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(350)
		p.Process()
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

// ILawNameContext is an interface to support dynamic dispatch.
type ILawNameContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	AT() antlr.TerminalNode
	INT() antlr.TerminalNode

	// IsLawNameContext differentiates from other interfaces.
	IsLawNameContext()
}

type LawNameContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLawNameContext() *LawNameContext {
	var p = new(LawNameContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_lawName
	return p
}

func InitEmptyLawNameContext(p *LawNameContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_lawName
}

func (*LawNameContext) IsLawNameContext() {}

func NewLawNameContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LawNameContext {
	var p = new(LawNameContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_lawName

	return p
}

func (s *LawNameContext) GetParser() antlr.Parser { return s.parser }

func (s *LawNameContext) NAME() antlr.TerminalNode {
	return s.GetToken(AptcParserNAME, 0)
}

func (s *LawNameContext) AT() antlr.TerminalNode {
	return s.GetToken(AptcParserAT, 0)
}

func (s *LawNameContext) INT() antlr.TerminalNode {
	return s.GetToken(AptcParserINT, 0)
}

func (s *LawNameContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LawNameContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) LawName() (localctx ILawNameContext) {
	localctx = NewLawNameContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 52, AptcParserRULE_lawName)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(352)
		p.Match(AptcParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(355)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == AptcParserAT {
		{
			p.SetState(353)
			p.Match(AptcParserAT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(354)
			p.Match(AptcParserINT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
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

// ILoneProcessContext is an interface to support dynamic dispatch.
type ILoneProcessContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Process() IProcessContext
	EOF() antlr.TerminalNode
	SEMICOLON() antlr.TerminalNode

	// IsLoneProcessContext differentiates from other interfaces.
	IsLoneProcessContext()
}

type LoneProcessContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLoneProcessContext() *LoneProcessContext {
	var p = new(LoneProcessContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_loneProcess
	return p
}

func InitEmptyLoneProcessContext(p *LoneProcessContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_loneProcess
}

func (*LoneProcessContext) IsLoneProcessContext() {}

func NewLoneProcessContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LoneProcessContext {
	var p = new(LoneProcessContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_loneProcess

	return p
}

func (s *LoneProcessContext) GetParser() antlr.Parser { return s.parser }

func (s *LoneProcessContext) Process() IProcessContext {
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

func (s *LoneProcessContext) EOF() antlr.TerminalNode {
	return s.GetToken(AptcParserEOF, 0)
}

func (s *LoneProcessContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(AptcParserSEMICOLON, 0)
}

func (s *LoneProcessContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LoneProcessContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) LoneProcess() (localctx ILoneProcessContext) {
	localctx = NewLoneProcessContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 54, AptcParserRULE_loneProcess)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(357)
		p.Process()
	}
	p.SetState(359)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == AptcParserSEMICOLON {
		{
			p.SetState(358)
			p.Match(AptcParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(361)
		p.Match(AptcParserEOF)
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

// ILoneEquationContext is an interface to support dynamic dispatch.
type ILoneEquationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Equation() IEquationContext
	EOF() antlr.TerminalNode
	SEMICOLON() antlr.TerminalNode

	// IsLoneEquationContext differentiates from other interfaces.
	IsLoneEquationContext()
}

type LoneEquationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLoneEquationContext() *LoneEquationContext {
	var p = new(LoneEquationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_loneEquation
	return p
}

func InitEmptyLoneEquationContext(p *LoneEquationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_loneEquation
}

func (*LoneEquationContext) IsLoneEquationContext() {}

func NewLoneEquationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LoneEquationContext {
	var p = new(LoneEquationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_loneEquation

	return p
}

func (s *LoneEquationContext) GetParser() antlr.Parser { return s.parser }

func (s *LoneEquationContext) Equation() IEquationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IEquationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IEquationContext)
}

func (s *LoneEquationContext) EOF() antlr.TerminalNode {
	return s.GetToken(AptcParserEOF, 0)
}

func (s *LoneEquationContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(AptcParserSEMICOLON, 0)
}

func (s *LoneEquationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LoneEquationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) LoneEquation() (localctx ILoneEquationContext) {
	localctx = NewLoneEquationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 56, AptcParserRULE_loneEquation)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(363)
		p.Equation()
	}
	p.SetState(365)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == AptcParserSEMICOLON {
		{
			p.SetState(364)
			p.Match(AptcParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(367)
		p.Match(AptcParserEOF)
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

// IProcessContext is an interface to support dynamic dispatch.
type IProcessContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllSummand() []ISummandContext
	Summand(i int) ISummandContext
	AllPLUS() []antlr.TerminalNode
	PLUS(i int) antlr.TerminalNode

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
	p.RuleIndex = AptcParserRULE_process
	return p
}

func InitEmptyProcessContext(p *ProcessContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_process
}

func (*ProcessContext) IsProcessContext() {}

func NewProcessContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProcessContext {
	var p = new(ProcessContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_process

	return p
}

func (s *ProcessContext) GetParser() antlr.Parser { return s.parser }

func (s *ProcessContext) AllSummand() []ISummandContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISummandContext); ok {
			len++
		}
	}

	tst := make([]ISummandContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISummandContext); ok {
			tst[i] = t.(ISummandContext)
			i++
		}
	}

	return tst
}

func (s *ProcessContext) Summand(i int) ISummandContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISummandContext); ok {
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

	return t.(ISummandContext)
}

func (s *ProcessContext) AllPLUS() []antlr.TerminalNode {
	return s.GetTokens(AptcParserPLUS)
}

func (s *ProcessContext) PLUS(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserPLUS, i)
}

func (s *ProcessContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProcessContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Process() (localctx IProcessContext) {
	localctx = NewProcessContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 58, AptcParserRULE_process)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(369)
		p.Summand()
	}
	p.SetState(374)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == AptcParserPLUS {
		{
			p.SetState(370)
			p.Match(AptcParserPLUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(371)
			p.Summand()
		}

		p.SetState(376)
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

// ISummandContext is an interface to support dynamic dispatch.
type ISummandContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllFactor() []IFactorContext
	Factor(i int) IFactorContext
	AllConnective() []IConnectiveContext
	Connective(i int) IConnectiveContext

	// IsSummandContext differentiates from other interfaces.
	IsSummandContext()
}

type SummandContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySummandContext() *SummandContext {
	var p = new(SummandContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_summand
	return p
}

func InitEmptySummandContext(p *SummandContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_summand
}

func (*SummandContext) IsSummandContext() {}

func NewSummandContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SummandContext {
	var p = new(SummandContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_summand

	return p
}

func (s *SummandContext) GetParser() antlr.Parser { return s.parser }

func (s *SummandContext) AllFactor() []IFactorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IFactorContext); ok {
			len++
		}
	}

	tst := make([]IFactorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IFactorContext); ok {
			tst[i] = t.(IFactorContext)
			i++
		}
	}

	return tst
}

func (s *SummandContext) Factor(i int) IFactorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFactorContext); ok {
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

	return t.(IFactorContext)
}

func (s *SummandContext) AllConnective() []IConnectiveContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IConnectiveContext); ok {
			len++
		}
	}

	tst := make([]IConnectiveContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IConnectiveContext); ok {
			tst[i] = t.(IConnectiveContext)
			i++
		}
	}

	return tst
}

func (s *SummandContext) Connective(i int) IConnectiveContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConnectiveContext); ok {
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

	return t.(IConnectiveContext)
}

func (s *SummandContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SummandContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Summand() (localctx ISummandContext) {
	localctx = NewSummandContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 60, AptcParserRULE_summand)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(377)
		p.Factor()
	}
	p.SetState(383)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4486007441326080) != 0 {
		{
			p.SetState(378)
			p.Connective()
		}
		{
			p.SetState(379)
			p.Factor()
		}

		p.SetState(385)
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

// IConnectiveContext is an interface to support dynamic dispatch.
type IConnectiveContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	DOT() antlr.TerminalNode
	AMPERSAND() antlr.TerminalNode
	PARALLEL() antlr.TerminalNode
	BAR() antlr.TerminalNode
	LEFT_MERGE() antlr.TerminalNode
	RIGHT_MERGE() antlr.TerminalNode
	LEFT_PARALLEL() antlr.TerminalNode
	UNLESS() antlr.TerminalNode

	// IsConnectiveContext differentiates from other interfaces.
	IsConnectiveContext()
}

type ConnectiveContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyConnectiveContext() *ConnectiveContext {
	var p = new(ConnectiveContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_connective
	return p
}

func InitEmptyConnectiveContext(p *ConnectiveContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_connective
}

func (*ConnectiveContext) IsConnectiveContext() {}

func NewConnectiveContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConnectiveContext {
	var p = new(ConnectiveContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_connective

	return p
}

func (s *ConnectiveContext) GetParser() antlr.Parser { return s.parser }

func (s *ConnectiveContext) DOT() antlr.TerminalNode {
	return s.GetToken(AptcParserDOT, 0)
}

func (s *ConnectiveContext) AMPERSAND() antlr.TerminalNode {
	return s.GetToken(AptcParserAMPERSAND, 0)
}

func (s *ConnectiveContext) PARALLEL() antlr.TerminalNode {
	return s.GetToken(AptcParserPARALLEL, 0)
}

func (s *ConnectiveContext) BAR() antlr.TerminalNode {
	return s.GetToken(AptcParserBAR, 0)
}

func (s *ConnectiveContext) LEFT_MERGE() antlr.TerminalNode {
	return s.GetToken(AptcParserLEFT_MERGE, 0)
}

func (s *ConnectiveContext) RIGHT_MERGE() antlr.TerminalNode {
	return s.GetToken(AptcParserRIGHT_MERGE, 0)
}

func (s *ConnectiveContext) LEFT_PARALLEL() antlr.TerminalNode {
	return s.GetToken(AptcParserLEFT_PARALLEL, 0)
}

func (s *ConnectiveContext) UNLESS() antlr.TerminalNode {
	return s.GetToken(AptcParserUNLESS, 0)
}

func (s *ConnectiveContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConnectiveContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Connective() (localctx IConnectiveContext) {
	localctx = NewConnectiveContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 62, AptcParserRULE_connective)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(386)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4486007441326080) != 0) {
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

// IFactorContext is an interface to support dynamic dispatch.
type IFactorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Atom() IAtomContext
	AllBinder() []IBinderContext
	Binder(i int) IBinderContext

	// IsFactorContext differentiates from other interfaces.
	IsFactorContext()
}

type FactorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyFactorContext() *FactorContext {
	var p = new(FactorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_factor
	return p
}

func InitEmptyFactorContext(p *FactorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_factor
}

func (*FactorContext) IsFactorContext() {}

func NewFactorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FactorContext {
	var p = new(FactorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_factor

	return p
}

func (s *FactorContext) GetParser() antlr.Parser { return s.parser }

func (s *FactorContext) Atom() IAtomContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAtomContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAtomContext)
}

func (s *FactorContext) AllBinder() []IBinderContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBinderContext); ok {
			len++
		}
	}

	tst := make([]IBinderContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBinderContext); ok {
			tst[i] = t.(IBinderContext)
			i++
		}
	}

	return tst
}

func (s *FactorContext) Binder(i int) IBinderContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBinderContext); ok {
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

	return t.(IBinderContext)
}

func (s *FactorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FactorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Factor() (localctx IFactorContext) {
	localctx = NewFactorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 64, AptcParserRULE_factor)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(391)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1835008) != 0 {
		{
			p.SetState(388)
			p.Binder()
		}

		p.SetState(393)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(394)
		p.Atom()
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

// IBinderContext is an interface to support dynamic dispatch.
type IBinderContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllBinding() []IBindingContext
	Binding(i int) IBindingContext
	DOT() antlr.TerminalNode
	SUM() antlr.TerminalNode
	MERGE() antlr.TerminalNode
	PAR() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsBinderContext differentiates from other interfaces.
	IsBinderContext()
}

type BinderContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBinderContext() *BinderContext {
	var p = new(BinderContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_binder
	return p
}

func InitEmptyBinderContext(p *BinderContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_binder
}

func (*BinderContext) IsBinderContext() {}

func NewBinderContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BinderContext {
	var p = new(BinderContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_binder

	return p
}

func (s *BinderContext) GetParser() antlr.Parser { return s.parser }

func (s *BinderContext) AllBinding() []IBindingContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBindingContext); ok {
			len++
		}
	}

	tst := make([]IBindingContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBindingContext); ok {
			tst[i] = t.(IBindingContext)
			i++
		}
	}

	return tst
}

func (s *BinderContext) Binding(i int) IBindingContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBindingContext); ok {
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

	return t.(IBindingContext)
}

func (s *BinderContext) DOT() antlr.TerminalNode {
	return s.GetToken(AptcParserDOT, 0)
}

func (s *BinderContext) SUM() antlr.TerminalNode {
	return s.GetToken(AptcParserSUM, 0)
}

func (s *BinderContext) MERGE() antlr.TerminalNode {
	return s.GetToken(AptcParserMERGE, 0)
}

func (s *BinderContext) PAR() antlr.TerminalNode {
	return s.GetToken(AptcParserPAR, 0)
}

func (s *BinderContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(AptcParserCOMMA)
}

func (s *BinderContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserCOMMA, i)
}

func (s *BinderContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BinderContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Binder() (localctx IBinderContext) {
	localctx = NewBinderContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 66, AptcParserRULE_binder)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(396)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1835008) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(397)
		p.Binding()
	}
	p.SetState(402)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == AptcParserCOMMA {
		{
			p.SetState(398)
			p.Match(AptcParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(399)
			p.Binding()
		}

		p.SetState(404)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(405)
		p.Match(AptcParserDOT)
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

// IAtomContext is an interface to support dynamic dispatch.
type IAtomContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Call() ICallContext
	DELTA() antlr.TerminalNode
	EPS() antlr.TerminalNode
	TAU() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	EventSet() IEventSetContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	Process() IProcessContext
	RPAREN() antlr.TerminalNode
	SHADOW() antlr.TerminalNode
	LBRACE() antlr.TerminalNode
	Expression() IExpressionContext
	RBRACE() antlr.TerminalNode
	BLOCK() antlr.TerminalNode
	HIDE() antlr.TerminalNode
	THETA() antlr.TerminalNode
	NEW() antlr.TerminalNode
	RUN() antlr.TerminalNode
	AT_MOVES() antlr.TerminalNode
	AT_ENDS() antlr.TerminalNode
	AT_SCOPE() antlr.TerminalNode
	AT_FIRST() antlr.TerminalNode
	DataState() IDataStateContext
	AT_RUN() antlr.TerminalNode

	// IsAtomContext differentiates from other interfaces.
	IsAtomContext()
}

type AtomContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyAtomContext() *AtomContext {
	var p = new(AtomContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_atom
	return p
}

func InitEmptyAtomContext(p *AtomContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_atom
}

func (*AtomContext) IsAtomContext() {}

func NewAtomContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AtomContext {
	var p = new(AtomContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_atom

	return p
}

func (s *AtomContext) GetParser() antlr.Parser { return s.parser }

func (s *AtomContext) Call() ICallContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICallContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICallContext)
}

func (s *AtomContext) DELTA() antlr.TerminalNode {
	return s.GetToken(AptcParserDELTA, 0)
}

func (s *AtomContext) EPS() antlr.TerminalNode {
	return s.GetToken(AptcParserEPS, 0)
}

func (s *AtomContext) TAU() antlr.TerminalNode {
	return s.GetToken(AptcParserTAU, 0)
}

func (s *AtomContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(AptcParserLPAREN, 0)
}

func (s *AtomContext) EventSet() IEventSetContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IEventSetContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IEventSetContext)
}

func (s *AtomContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(AptcParserCOMMA)
}

func (s *AtomContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserCOMMA, i)
}

func (s *AtomContext) Process() IProcessContext {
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

func (s *AtomContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(AptcParserRPAREN, 0)
}

func (s *AtomContext) SHADOW() antlr.TerminalNode {
	return s.GetToken(AptcParserSHADOW, 0)
}

func (s *AtomContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(AptcParserLBRACE, 0)
}

func (s *AtomContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *AtomContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(AptcParserRBRACE, 0)
}

func (s *AtomContext) BLOCK() antlr.TerminalNode {
	return s.GetToken(AptcParserBLOCK, 0)
}

func (s *AtomContext) HIDE() antlr.TerminalNode {
	return s.GetToken(AptcParserHIDE, 0)
}

func (s *AtomContext) THETA() antlr.TerminalNode {
	return s.GetToken(AptcParserTHETA, 0)
}

func (s *AtomContext) NEW() antlr.TerminalNode {
	return s.GetToken(AptcParserNEW, 0)
}

func (s *AtomContext) RUN() antlr.TerminalNode {
	return s.GetToken(AptcParserRUN, 0)
}

func (s *AtomContext) AT_MOVES() antlr.TerminalNode {
	return s.GetToken(AptcParserAT_MOVES, 0)
}

func (s *AtomContext) AT_ENDS() antlr.TerminalNode {
	return s.GetToken(AptcParserAT_ENDS, 0)
}

func (s *AtomContext) AT_SCOPE() antlr.TerminalNode {
	return s.GetToken(AptcParserAT_SCOPE, 0)
}

func (s *AtomContext) AT_FIRST() antlr.TerminalNode {
	return s.GetToken(AptcParserAT_FIRST, 0)
}

func (s *AtomContext) DataState() IDataStateContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDataStateContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDataStateContext)
}

func (s *AtomContext) AT_RUN() antlr.TerminalNode {
	return s.GetToken(AptcParserAT_RUN, 0)
}

func (s *AtomContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AtomContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Atom() (localctx IAtomContext) {
	localctx = NewAtomContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 68, AptcParserRULE_atom)
	var _la int

	p.SetState(465)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case AptcParserNAME:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(407)
			p.Call()
		}

	case AptcParserDELTA:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(408)
			p.Match(AptcParserDELTA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case AptcParserEPS:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(409)
			p.Match(AptcParserEPS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case AptcParserTAU:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(410)
			p.Match(AptcParserTAU)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(417)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == AptcParserLPAREN {
			{
				p.SetState(411)
				p.Match(AptcParserLPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(412)
				p.EventSet()
			}
			{
				p.SetState(413)
				p.Match(AptcParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(414)
				p.Process()
			}
			{
				p.SetState(415)
				p.Match(AptcParserRPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case AptcParserSHADOW:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(419)
			p.Match(AptcParserSHADOW)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(424)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == AptcParserLPAREN {
			{
				p.SetState(420)
				p.Match(AptcParserLPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(421)
				p.Call()
			}
			{
				p.SetState(422)
				p.Match(AptcParserRPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case AptcParserLPAREN:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(426)
			p.Match(AptcParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(427)
			p.Process()
		}
		{
			p.SetState(428)
			p.Match(AptcParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case AptcParserLBRACE:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(430)
			p.Match(AptcParserLBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(431)
			p.Expression()
		}
		{
			p.SetState(432)
			p.Match(AptcParserRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case AptcParserBLOCK, AptcParserHIDE:
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(434)
			_la = p.GetTokenStream().LA(1)

			if !(_la == AptcParserBLOCK || _la == AptcParserHIDE) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(435)
			p.Match(AptcParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(436)
			p.EventSet()
		}
		{
			p.SetState(437)
			p.Match(AptcParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(438)
			p.Process()
		}
		{
			p.SetState(439)
			p.Match(AptcParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case AptcParserTHETA, AptcParserNEW, AptcParserRUN, AptcParserAT_MOVES, AptcParserAT_ENDS, AptcParserAT_SCOPE:
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(441)
			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1925017763840) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(442)
			p.Match(AptcParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(443)
			p.Process()
		}
		{
			p.SetState(444)
			p.Match(AptcParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case AptcParserAT_FIRST:
		p.EnterOuterAlt(localctx, 10)
		{
			p.SetState(446)
			p.Match(AptcParserAT_FIRST)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(447)
			p.Match(AptcParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(448)
			p.EventSet()
		}
		{
			p.SetState(449)
			p.Match(AptcParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(453)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == AptcParserLBRACKET {
			{
				p.SetState(450)
				p.DataState()
			}
			{
				p.SetState(451)
				p.Match(AptcParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(455)
			p.Process()
		}
		{
			p.SetState(456)
			p.Match(AptcParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case AptcParserAT_RUN:
		p.EnterOuterAlt(localctx, 11)
		{
			p.SetState(458)
			p.Match(AptcParserAT_RUN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(459)
			p.Match(AptcParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(460)
			p.DataState()
		}
		{
			p.SetState(461)
			p.Match(AptcParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(462)
			p.Process()
		}
		{
			p.SetState(463)
			p.Match(AptcParserRPAREN)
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

// ICallContext is an interface to support dynamic dispatch.
type ICallContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	RPAREN() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsCallContext differentiates from other interfaces.
	IsCallContext()
}

type CallContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyCallContext() *CallContext {
	var p = new(CallContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_call
	return p
}

func InitEmptyCallContext(p *CallContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_call
}

func (*CallContext) IsCallContext() {}

func NewCallContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *CallContext {
	var p = new(CallContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_call

	return p
}

func (s *CallContext) GetParser() antlr.Parser { return s.parser }

func (s *CallContext) NAME() antlr.TerminalNode {
	return s.GetToken(AptcParserNAME, 0)
}

func (s *CallContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(AptcParserLPAREN, 0)
}

func (s *CallContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *CallContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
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

	return t.(IExpressionContext)
}

func (s *CallContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(AptcParserRPAREN, 0)
}

func (s *CallContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(AptcParserCOMMA)
}

func (s *CallContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserCOMMA, i)
}

func (s *CallContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CallContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Call() (localctx ICallContext) {
	localctx = NewCallContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 70, AptcParserRULE_call)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(467)
		p.Match(AptcParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(479)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == AptcParserLPAREN {
		{
			p.SetState(468)
			p.Match(AptcParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(469)
			p.Expression()
		}
		p.SetState(474)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == AptcParserCOMMA {
			{
				p.SetState(470)
				p.Match(AptcParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(471)
				p.Expression()
			}

			p.SetState(476)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(477)
			p.Match(AptcParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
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

// IEventSetContext is an interface to support dynamic dispatch.
type IEventSetContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllSetPart() []ISetPartContext
	SetPart(i int) ISetPartContext
	AllPLUS() []antlr.TerminalNode
	PLUS(i int) antlr.TerminalNode

	// IsEventSetContext differentiates from other interfaces.
	IsEventSetContext()
}

type EventSetContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyEventSetContext() *EventSetContext {
	var p = new(EventSetContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_eventSet
	return p
}

func InitEmptyEventSetContext(p *EventSetContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_eventSet
}

func (*EventSetContext) IsEventSetContext() {}

func NewEventSetContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *EventSetContext {
	var p = new(EventSetContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_eventSet

	return p
}

func (s *EventSetContext) GetParser() antlr.Parser { return s.parser }

func (s *EventSetContext) AllSetPart() []ISetPartContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISetPartContext); ok {
			len++
		}
	}

	tst := make([]ISetPartContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISetPartContext); ok {
			tst[i] = t.(ISetPartContext)
			i++
		}
	}

	return tst
}

func (s *EventSetContext) SetPart(i int) ISetPartContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISetPartContext); ok {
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

	return t.(ISetPartContext)
}

func (s *EventSetContext) AllPLUS() []antlr.TerminalNode {
	return s.GetTokens(AptcParserPLUS)
}

func (s *EventSetContext) PLUS(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserPLUS, i)
}

func (s *EventSetContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *EventSetContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) EventSet() (localctx IEventSetContext) {
	localctx = NewEventSetContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 72, AptcParserRULE_eventSet)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(481)
		p.SetPart()
	}
	p.SetState(486)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == AptcParserPLUS {
		{
			p.SetState(482)
			p.Match(AptcParserPLUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(483)
			p.SetPart()
		}

		p.SetState(488)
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

// ISetPartContext is an interface to support dynamic dispatch.
type ISetPartContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	AllCall() []ICallContext
	Call(i int) ICallContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsSetPartContext differentiates from other interfaces.
	IsSetPartContext()
}

type SetPartContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySetPartContext() *SetPartContext {
	var p = new(SetPartContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_setPart
	return p
}

func InitEmptySetPartContext(p *SetPartContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_setPart
}

func (*SetPartContext) IsSetPartContext() {}

func NewSetPartContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SetPartContext {
	var p = new(SetPartContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_setPart

	return p
}

func (s *SetPartContext) GetParser() antlr.Parser { return s.parser }

func (s *SetPartContext) NAME() antlr.TerminalNode {
	return s.GetToken(AptcParserNAME, 0)
}

func (s *SetPartContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(AptcParserLBRACE, 0)
}

func (s *SetPartContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(AptcParserRBRACE, 0)
}

func (s *SetPartContext) AllCall() []ICallContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ICallContext); ok {
			len++
		}
	}

	tst := make([]ICallContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ICallContext); ok {
			tst[i] = t.(ICallContext)
			i++
		}
	}

	return tst
}

func (s *SetPartContext) Call(i int) ICallContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICallContext); ok {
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

	return t.(ICallContext)
}

func (s *SetPartContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(AptcParserCOMMA)
}

func (s *SetPartContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserCOMMA, i)
}

func (s *SetPartContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SetPartContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) SetPart() (localctx ISetPartContext) {
	localctx = NewSetPartContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 74, AptcParserRULE_setPart)
	var _la int

	p.SetState(502)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case AptcParserNAME:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(489)
			p.Match(AptcParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case AptcParserLBRACE:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(490)
			p.Match(AptcParserLBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(499)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == AptcParserNAME {
			{
				p.SetState(491)
				p.Call()
			}
			p.SetState(496)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == AptcParserCOMMA {
				{
					p.SetState(492)
					p.Match(AptcParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(493)
					p.Call()
				}

				p.SetState(498)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}
		{
			p.SetState(501)
			p.Match(AptcParserRBRACE)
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

// IDataStateContext is an interface to support dynamic dispatch.
type IDataStateContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LBRACKET() antlr.TerminalNode
	RBRACKET() antlr.TerminalNode
	AllAssignment() []IAssignmentContext
	Assignment(i int) IAssignmentContext
	SEMICOLON() antlr.TerminalNode
	AllCall() []ICallContext
	Call(i int) ICallContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsDataStateContext differentiates from other interfaces.
	IsDataStateContext()
}

type DataStateContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDataStateContext() *DataStateContext {
	var p = new(DataStateContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_dataState
	return p
}

func InitEmptyDataStateContext(p *DataStateContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_dataState
}

func (*DataStateContext) IsDataStateContext() {}

func NewDataStateContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DataStateContext {
	var p = new(DataStateContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_dataState

	return p
}

func (s *DataStateContext) GetParser() antlr.Parser { return s.parser }

func (s *DataStateContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(AptcParserLBRACKET, 0)
}

func (s *DataStateContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(AptcParserRBRACKET, 0)
}

func (s *DataStateContext) AllAssignment() []IAssignmentContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAssignmentContext); ok {
			len++
		}
	}

	tst := make([]IAssignmentContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAssignmentContext); ok {
			tst[i] = t.(IAssignmentContext)
			i++
		}
	}

	return tst
}

func (s *DataStateContext) Assignment(i int) IAssignmentContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAssignmentContext); ok {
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

	return t.(IAssignmentContext)
}

func (s *DataStateContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(AptcParserSEMICOLON, 0)
}

func (s *DataStateContext) AllCall() []ICallContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ICallContext); ok {
			len++
		}
	}

	tst := make([]ICallContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ICallContext); ok {
			tst[i] = t.(ICallContext)
			i++
		}
	}

	return tst
}

func (s *DataStateContext) Call(i int) ICallContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICallContext); ok {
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

	return t.(ICallContext)
}

func (s *DataStateContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(AptcParserCOMMA)
}

func (s *DataStateContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserCOMMA, i)
}

func (s *DataStateContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DataStateContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) DataState() (localctx IDataStateContext) {
	localctx = NewDataStateContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 76, AptcParserRULE_dataState)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(504)
		p.Match(AptcParserLBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(513)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == AptcParserNAME {
		{
			p.SetState(505)
			p.Assignment()
		}
		p.SetState(510)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == AptcParserCOMMA {
			{
				p.SetState(506)
				p.Match(AptcParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(507)
				p.Assignment()
			}

			p.SetState(512)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	p.SetState(524)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == AptcParserSEMICOLON {
		{
			p.SetState(515)
			p.Match(AptcParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(516)
			p.Call()
		}
		p.SetState(521)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == AptcParserCOMMA {
			{
				p.SetState(517)
				p.Match(AptcParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(518)
				p.Call()
			}

			p.SetState(523)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(526)
		p.Match(AptcParserRBRACKET)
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

// IExpressionContext is an interface to support dynamic dispatch.
type IExpressionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllConjunction() []IConjunctionContext
	Conjunction(i int) IConjunctionContext
	AllOR() []antlr.TerminalNode
	OR(i int) antlr.TerminalNode

	// IsExpressionContext differentiates from other interfaces.
	IsExpressionContext()
}

type ExpressionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyExpressionContext() *ExpressionContext {
	var p = new(ExpressionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_expression
	return p
}

func InitEmptyExpressionContext(p *ExpressionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_expression
}

func (*ExpressionContext) IsExpressionContext() {}

func NewExpressionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExpressionContext {
	var p = new(ExpressionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_expression

	return p
}

func (s *ExpressionContext) GetParser() antlr.Parser { return s.parser }

func (s *ExpressionContext) AllConjunction() []IConjunctionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IConjunctionContext); ok {
			len++
		}
	}

	tst := make([]IConjunctionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IConjunctionContext); ok {
			tst[i] = t.(IConjunctionContext)
			i++
		}
	}

	return tst
}

func (s *ExpressionContext) Conjunction(i int) IConjunctionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConjunctionContext); ok {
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

	return t.(IConjunctionContext)
}

func (s *ExpressionContext) AllOR() []antlr.TerminalNode {
	return s.GetTokens(AptcParserOR)
}

func (s *ExpressionContext) OR(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserOR, i)
}

func (s *ExpressionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExpressionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Expression() (localctx IExpressionContext) {
	localctx = NewExpressionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 78, AptcParserRULE_expression)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(528)
		p.Conjunction()
	}
	p.SetState(533)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == AptcParserOR {
		{
			p.SetState(529)
			p.Match(AptcParserOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(530)
			p.Conjunction()
		}

		p.SetState(535)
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

// IConjunctionContext is an interface to support dynamic dispatch.
type IConjunctionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllComparison() []IComparisonContext
	Comparison(i int) IComparisonContext
	AllAND() []antlr.TerminalNode
	AND(i int) antlr.TerminalNode

	// IsConjunctionContext differentiates from other interfaces.
	IsConjunctionContext()
}

type ConjunctionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyConjunctionContext() *ConjunctionContext {
	var p = new(ConjunctionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_conjunction
	return p
}

func InitEmptyConjunctionContext(p *ConjunctionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_conjunction
}

func (*ConjunctionContext) IsConjunctionContext() {}

func NewConjunctionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConjunctionContext {
	var p = new(ConjunctionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_conjunction

	return p
}

func (s *ConjunctionContext) GetParser() antlr.Parser { return s.parser }

func (s *ConjunctionContext) AllComparison() []IComparisonContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IComparisonContext); ok {
			len++
		}
	}

	tst := make([]IComparisonContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IComparisonContext); ok {
			tst[i] = t.(IComparisonContext)
			i++
		}
	}

	return tst
}

func (s *ConjunctionContext) Comparison(i int) IComparisonContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IComparisonContext); ok {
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

	return t.(IComparisonContext)
}

func (s *ConjunctionContext) AllAND() []antlr.TerminalNode {
	return s.GetTokens(AptcParserAND)
}

func (s *ConjunctionContext) AND(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserAND, i)
}

func (s *ConjunctionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConjunctionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Conjunction() (localctx IConjunctionContext) {
	localctx = NewConjunctionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 80, AptcParserRULE_conjunction)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(536)
		p.Comparison()
	}
	p.SetState(541)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == AptcParserAND {
		{
			p.SetState(537)
			p.Match(AptcParserAND)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(538)
			p.Comparison()
		}

		p.SetState(543)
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

// IComparisonContext is an interface to support dynamic dispatch.
type IComparisonContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllAddition() []IAdditionContext
	Addition(i int) IAdditionContext
	AllNOT() []antlr.TerminalNode
	NOT(i int) antlr.TerminalNode
	EQ() antlr.TerminalNode
	NE() antlr.TerminalNode
	LT() antlr.TerminalNode
	LE() antlr.TerminalNode
	GT() antlr.TerminalNode
	GE() antlr.TerminalNode

	// IsComparisonContext differentiates from other interfaces.
	IsComparisonContext()
}

type ComparisonContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyComparisonContext() *ComparisonContext {
	var p = new(ComparisonContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_comparison
	return p
}

func InitEmptyComparisonContext(p *ComparisonContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_comparison
}

func (*ComparisonContext) IsComparisonContext() {}

func NewComparisonContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ComparisonContext {
	var p = new(ComparisonContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_comparison

	return p
}

func (s *ComparisonContext) GetParser() antlr.Parser { return s.parser }

func (s *ComparisonContext) AllAddition() []IAdditionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAdditionContext); ok {
			len++
		}
	}

	tst := make([]IAdditionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAdditionContext); ok {
			tst[i] = t.(IAdditionContext)
			i++
		}
	}

	return tst
}

func (s *ComparisonContext) Addition(i int) IAdditionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAdditionContext); ok {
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

	return t.(IAdditionContext)
}

func (s *ComparisonContext) AllNOT() []antlr.TerminalNode {
	return s.GetTokens(AptcParserNOT)
}

func (s *ComparisonContext) NOT(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserNOT, i)
}

func (s *ComparisonContext) EQ() antlr.TerminalNode {
	return s.GetToken(AptcParserEQ, 0)
}

func (s *ComparisonContext) NE() antlr.TerminalNode {
	return s.GetToken(AptcParserNE, 0)
}

func (s *ComparisonContext) LT() antlr.TerminalNode {
	return s.GetToken(AptcParserLT, 0)
}

func (s *ComparisonContext) LE() antlr.TerminalNode {
	return s.GetToken(AptcParserLE, 0)
}

func (s *ComparisonContext) GT() antlr.TerminalNode {
	return s.GetToken(AptcParserGT, 0)
}

func (s *ComparisonContext) GE() antlr.TerminalNode {
	return s.GetToken(AptcParserGE, 0)
}

func (s *ComparisonContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ComparisonContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Comparison() (localctx IComparisonContext) {
	localctx = NewComparisonContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 82, AptcParserRULE_comparison)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(547)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == AptcParserNOT {
		{
			p.SetState(544)
			p.Match(AptcParserNOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(549)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(550)
		p.Addition()
	}
	p.SetState(553)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4539628424389459968) != 0 {
		{
			p.SetState(551)
			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4539628424389459968) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(552)
			p.Addition()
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

// IAdditionContext is an interface to support dynamic dispatch.
type IAdditionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllProduct() []IProductContext
	Product(i int) IProductContext
	AllPLUS() []antlr.TerminalNode
	PLUS(i int) antlr.TerminalNode
	AllMINUS() []antlr.TerminalNode
	MINUS(i int) antlr.TerminalNode

	// IsAdditionContext differentiates from other interfaces.
	IsAdditionContext()
}

type AdditionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyAdditionContext() *AdditionContext {
	var p = new(AdditionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_addition
	return p
}

func InitEmptyAdditionContext(p *AdditionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_addition
}

func (*AdditionContext) IsAdditionContext() {}

func NewAdditionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AdditionContext {
	var p = new(AdditionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_addition

	return p
}

func (s *AdditionContext) GetParser() antlr.Parser { return s.parser }

func (s *AdditionContext) AllProduct() []IProductContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IProductContext); ok {
			len++
		}
	}

	tst := make([]IProductContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IProductContext); ok {
			tst[i] = t.(IProductContext)
			i++
		}
	}

	return tst
}

func (s *AdditionContext) Product(i int) IProductContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IProductContext); ok {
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

	return t.(IProductContext)
}

func (s *AdditionContext) AllPLUS() []antlr.TerminalNode {
	return s.GetTokens(AptcParserPLUS)
}

func (s *AdditionContext) PLUS(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserPLUS, i)
}

func (s *AdditionContext) AllMINUS() []antlr.TerminalNode {
	return s.GetTokens(AptcParserMINUS)
}

func (s *AdditionContext) MINUS(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserMINUS, i)
}

func (s *AdditionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AdditionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Addition() (localctx IAdditionContext) {
	localctx = NewAdditionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 84, AptcParserRULE_addition)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(555)
		p.Product()
	}
	p.SetState(560)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == AptcParserPLUS || _la == AptcParserMINUS {
		{
			p.SetState(556)
			_la = p.GetTokenStream().LA(1)

			if !(_la == AptcParserPLUS || _la == AptcParserMINUS) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(557)
			p.Product()
		}

		p.SetState(562)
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

// IProductContext is an interface to support dynamic dispatch.
type IProductContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllSigned() []ISignedContext
	Signed(i int) ISignedContext
	AllSTAR() []antlr.TerminalNode
	STAR(i int) antlr.TerminalNode
	AllDIV() []antlr.TerminalNode
	DIV(i int) antlr.TerminalNode
	AllMOD() []antlr.TerminalNode
	MOD(i int) antlr.TerminalNode

	// IsProductContext differentiates from other interfaces.
	IsProductContext()
}

type ProductContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyProductContext() *ProductContext {
	var p = new(ProductContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_product
	return p
}

func InitEmptyProductContext(p *ProductContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_product
}

func (*ProductContext) IsProductContext() {}

func NewProductContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProductContext {
	var p = new(ProductContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_product

	return p
}

func (s *ProductContext) GetParser() antlr.Parser { return s.parser }

func (s *ProductContext) AllSigned() []ISignedContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISignedContext); ok {
			len++
		}
	}

	tst := make([]ISignedContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISignedContext); ok {
			tst[i] = t.(ISignedContext)
			i++
		}
	}

	return tst
}

func (s *ProductContext) Signed(i int) ISignedContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISignedContext); ok {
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

	return t.(ISignedContext)
}

func (s *ProductContext) AllSTAR() []antlr.TerminalNode {
	return s.GetTokens(AptcParserSTAR)
}

func (s *ProductContext) STAR(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserSTAR, i)
}

func (s *ProductContext) AllDIV() []antlr.TerminalNode {
	return s.GetTokens(AptcParserDIV)
}

func (s *ProductContext) DIV(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserDIV, i)
}

func (s *ProductContext) AllMOD() []antlr.TerminalNode {
	return s.GetTokens(AptcParserMOD)
}

func (s *ProductContext) MOD(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserMOD, i)
}

func (s *ProductContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProductContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Product() (localctx IProductContext) {
	localctx = NewProductContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 86, AptcParserRULE_product)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(563)
		p.Signed()
	}
	p.SetState(568)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&18014424279285760) != 0 {
		{
			p.SetState(564)
			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&18014424279285760) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(565)
			p.Signed()
		}

		p.SetState(570)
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

// ISignedContext is an interface to support dynamic dispatch.
type ISignedContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Value() IValueContext
	AllMINUS() []antlr.TerminalNode
	MINUS(i int) antlr.TerminalNode

	// IsSignedContext differentiates from other interfaces.
	IsSignedContext()
}

type SignedContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySignedContext() *SignedContext {
	var p = new(SignedContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_signed
	return p
}

func InitEmptySignedContext(p *SignedContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_signed
}

func (*SignedContext) IsSignedContext() {}

func NewSignedContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SignedContext {
	var p = new(SignedContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_signed

	return p
}

func (s *SignedContext) GetParser() antlr.Parser { return s.parser }

func (s *SignedContext) Value() IValueContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IValueContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IValueContext)
}

func (s *SignedContext) AllMINUS() []antlr.TerminalNode {
	return s.GetTokens(AptcParserMINUS)
}

func (s *SignedContext) MINUS(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserMINUS, i)
}

func (s *SignedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SignedContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Signed() (localctx ISignedContext) {
	localctx = NewSignedContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 88, AptcParserRULE_signed)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(574)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == AptcParserMINUS {
		{
			p.SetState(571)
			p.Match(AptcParserMINUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(576)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(577)
		p.Value()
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

// IValueContext is an interface to support dynamic dispatch.
type IValueContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	INT() antlr.TerminalNode
	NAME() antlr.TerminalNode
	TRUE() antlr.TerminalNode
	FALSE() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	RPAREN() antlr.TerminalNode
	IF() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsValueContext differentiates from other interfaces.
	IsValueContext()
}

type ValueContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyValueContext() *ValueContext {
	var p = new(ValueContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_value
	return p
}

func InitEmptyValueContext(p *ValueContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_value
}

func (*ValueContext) IsValueContext() {}

func NewValueContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ValueContext {
	var p = new(ValueContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_value

	return p
}

func (s *ValueContext) GetParser() antlr.Parser { return s.parser }

func (s *ValueContext) INT() antlr.TerminalNode {
	return s.GetToken(AptcParserINT, 0)
}

func (s *ValueContext) NAME() antlr.TerminalNode {
	return s.GetToken(AptcParserNAME, 0)
}

func (s *ValueContext) TRUE() antlr.TerminalNode {
	return s.GetToken(AptcParserTRUE, 0)
}

func (s *ValueContext) FALSE() antlr.TerminalNode {
	return s.GetToken(AptcParserFALSE, 0)
}

func (s *ValueContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(AptcParserLPAREN, 0)
}

func (s *ValueContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *ValueContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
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

	return t.(IExpressionContext)
}

func (s *ValueContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(AptcParserRPAREN, 0)
}

func (s *ValueContext) IF() antlr.TerminalNode {
	return s.GetToken(AptcParserIF, 0)
}

func (s *ValueContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(AptcParserCOMMA)
}

func (s *ValueContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserCOMMA, i)
}

func (s *ValueContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ValueContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Value() (localctx IValueContext) {
	localctx = NewValueContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 90, AptcParserRULE_value)
	p.SetState(596)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case AptcParserINT:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(579)
			p.Match(AptcParserINT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case AptcParserNAME:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(580)
			p.Match(AptcParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case AptcParserTRUE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(581)
			p.Match(AptcParserTRUE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case AptcParserFALSE:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(582)
			p.Match(AptcParserFALSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case AptcParserLPAREN:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(583)
			p.Match(AptcParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(584)
			p.Expression()
		}
		{
			p.SetState(585)
			p.Match(AptcParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case AptcParserIF:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(587)
			p.Match(AptcParserIF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(588)
			p.Match(AptcParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(589)
			p.Expression()
		}
		{
			p.SetState(590)
			p.Match(AptcParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(591)
			p.Expression()
		}
		{
			p.SetState(592)
			p.Match(AptcParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(593)
			p.Expression()
		}
		{
			p.SetState(594)
			p.Match(AptcParserRPAREN)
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

// ILawEntryContext is an interface to support dynamic dispatch.
type ILawEntryContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetTitle returns the title token.
	GetTitle() antlr.Token

	// SetTitle sets the title token.
	SetTitle(antlr.Token)

	// Getter signatures
	SEMICOLON() antlr.TerminalNode
	TABLE() antlr.TerminalNode
	Law() ILawContext
	INT() antlr.TerminalNode
	NAME() antlr.TerminalNode

	// IsLawEntryContext differentiates from other interfaces.
	IsLawEntryContext()
}

type LawEntryContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	title  antlr.Token
}

func NewEmptyLawEntryContext() *LawEntryContext {
	var p = new(LawEntryContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_lawEntry
	return p
}

func InitEmptyLawEntryContext(p *LawEntryContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_lawEntry
}

func (*LawEntryContext) IsLawEntryContext() {}

func NewLawEntryContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LawEntryContext {
	var p = new(LawEntryContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_lawEntry

	return p
}

func (s *LawEntryContext) GetParser() antlr.Parser { return s.parser }

func (s *LawEntryContext) GetTitle() antlr.Token { return s.title }

func (s *LawEntryContext) SetTitle(v antlr.Token) { s.title = v }

func (s *LawEntryContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(AptcParserSEMICOLON, 0)
}

func (s *LawEntryContext) TABLE() antlr.TerminalNode {
	return s.GetToken(AptcParserTABLE, 0)
}

func (s *LawEntryContext) Law() ILawContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILawContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILawContext)
}

func (s *LawEntryContext) INT() antlr.TerminalNode {
	return s.GetToken(AptcParserINT, 0)
}

func (s *LawEntryContext) NAME() antlr.TerminalNode {
	return s.GetToken(AptcParserNAME, 0)
}

func (s *LawEntryContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LawEntryContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) LawEntry() (localctx ILawEntryContext) {
	localctx = NewLawEntryContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 92, AptcParserRULE_lawEntry)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(601)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case AptcParserTABLE:
		{
			p.SetState(598)
			p.Match(AptcParserTABLE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(599)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*LawEntryContext).title = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == AptcParserNAME || _la == AptcParserINT) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*LawEntryContext).title = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case AptcParserLAW:
		{
			p.SetState(600)
			p.Law()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(603)
		p.Match(AptcParserSEMICOLON)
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

// ILawContext is an interface to support dynamic dispatch.
type ILawContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetRelation returns the relation token.
	GetRelation() antlr.Token

	// SetRelation sets the relation token.
	SetRelation(antlr.Token)

	// Getter signatures
	LAW() antlr.TerminalNode
	LawName() ILawNameContext
	COLON() antlr.TerminalNode
	AllPattern() []IPatternContext
	Pattern(i int) IPatternContext
	IS() antlr.TerminalNode
	EQ() antlr.TerminalNode
	LBRACKET() antlr.TerminalNode
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	RBRACKET() antlr.TerminalNode
	IF() antlr.TerminalNode
	AllCondition() []IConditionContext
	Condition(i int) IConditionContext
	BECAUSE() antlr.TerminalNode
	STRING() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	AllAND() []antlr.TerminalNode
	AND(i int) antlr.TerminalNode

	// IsLawContext differentiates from other interfaces.
	IsLawContext()
}

type LawContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	relation antlr.Token
}

func NewEmptyLawContext() *LawContext {
	var p = new(LawContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_law
	return p
}

func InitEmptyLawContext(p *LawContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_law
}

func (*LawContext) IsLawContext() {}

func NewLawContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LawContext {
	var p = new(LawContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_law

	return p
}

func (s *LawContext) GetParser() antlr.Parser { return s.parser }

func (s *LawContext) GetRelation() antlr.Token { return s.relation }

func (s *LawContext) SetRelation(v antlr.Token) { s.relation = v }

func (s *LawContext) LAW() antlr.TerminalNode {
	return s.GetToken(AptcParserLAW, 0)
}

func (s *LawContext) LawName() ILawNameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILawNameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILawNameContext)
}

func (s *LawContext) COLON() antlr.TerminalNode {
	return s.GetToken(AptcParserCOLON, 0)
}

func (s *LawContext) AllPattern() []IPatternContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPatternContext); ok {
			len++
		}
	}

	tst := make([]IPatternContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPatternContext); ok {
			tst[i] = t.(IPatternContext)
			i++
		}
	}

	return tst
}

func (s *LawContext) Pattern(i int) IPatternContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternContext); ok {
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

	return t.(IPatternContext)
}

func (s *LawContext) IS() antlr.TerminalNode {
	return s.GetToken(AptcParserIS, 0)
}

func (s *LawContext) EQ() antlr.TerminalNode {
	return s.GetToken(AptcParserEQ, 0)
}

func (s *LawContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(AptcParserLBRACKET, 0)
}

func (s *LawContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(AptcParserNAME)
}

func (s *LawContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserNAME, i)
}

func (s *LawContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(AptcParserRBRACKET, 0)
}

func (s *LawContext) IF() antlr.TerminalNode {
	return s.GetToken(AptcParserIF, 0)
}

func (s *LawContext) AllCondition() []IConditionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IConditionContext); ok {
			len++
		}
	}

	tst := make([]IConditionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IConditionContext); ok {
			tst[i] = t.(IConditionContext)
			i++
		}
	}

	return tst
}

func (s *LawContext) Condition(i int) IConditionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConditionContext); ok {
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

	return t.(IConditionContext)
}

func (s *LawContext) BECAUSE() antlr.TerminalNode {
	return s.GetToken(AptcParserBECAUSE, 0)
}

func (s *LawContext) STRING() antlr.TerminalNode {
	return s.GetToken(AptcParserSTRING, 0)
}

func (s *LawContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(AptcParserCOMMA)
}

func (s *LawContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserCOMMA, i)
}

func (s *LawContext) AllAND() []antlr.TerminalNode {
	return s.GetTokens(AptcParserAND)
}

func (s *LawContext) AND(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserAND, i)
}

func (s *LawContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LawContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Law() (localctx ILawContext) {
	localctx = NewLawContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 94, AptcParserRULE_law)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(605)
		p.Match(AptcParserLAW)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(606)
		p.LawName()
	}
	p.SetState(617)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == AptcParserLBRACKET {
		{
			p.SetState(607)
			p.Match(AptcParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(608)
			p.Match(AptcParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(613)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == AptcParserCOMMA {
			{
				p.SetState(609)
				p.Match(AptcParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(610)
				p.Match(AptcParserNAME)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(615)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(616)
			p.Match(AptcParserRBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(619)
		p.Match(AptcParserCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(620)
		p.Pattern()
	}
	{
		p.SetState(621)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*LawContext).relation = _lt

		_la = p.GetTokenStream().LA(1)

		if !(_la == AptcParserIS || _la == AptcParserEQ) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*LawContext).relation = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(622)
		p.Pattern()
	}
	p.SetState(632)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == AptcParserIF {
		{
			p.SetState(623)
			p.Match(AptcParserIF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(624)
			p.Condition()
		}
		p.SetState(629)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == AptcParserAND {
			{
				p.SetState(625)
				p.Match(AptcParserAND)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(626)
				p.Condition()
			}

			p.SetState(631)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	p.SetState(636)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == AptcParserBECAUSE {
		{
			p.SetState(634)
			p.Match(AptcParserBECAUSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(635)
			p.Match(AptcParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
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

// IConditionContext is an interface to support dynamic dispatch.
type IConditionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	PatternCall() IPatternCallContext
	NOT() antlr.TerminalNode

	// IsConditionContext differentiates from other interfaces.
	IsConditionContext()
}

type ConditionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyConditionContext() *ConditionContext {
	var p = new(ConditionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_condition
	return p
}

func InitEmptyConditionContext(p *ConditionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_condition
}

func (*ConditionContext) IsConditionContext() {}

func NewConditionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConditionContext {
	var p = new(ConditionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_condition

	return p
}

func (s *ConditionContext) GetParser() antlr.Parser { return s.parser }

func (s *ConditionContext) PatternCall() IPatternCallContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternCallContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPatternCallContext)
}

func (s *ConditionContext) NOT() antlr.TerminalNode {
	return s.GetToken(AptcParserNOT, 0)
}

func (s *ConditionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConditionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Condition() (localctx IConditionContext) {
	localctx = NewConditionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 96, AptcParserRULE_condition)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(639)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == AptcParserNOT {
		{
			p.SetState(638)
			p.Match(AptcParserNOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(641)
		p.PatternCall()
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

// IPatternContext is an interface to support dynamic dispatch.
type IPatternContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllPatternSummand() []IPatternSummandContext
	PatternSummand(i int) IPatternSummandContext
	AllPLUS() []antlr.TerminalNode
	PLUS(i int) antlr.TerminalNode

	// IsPatternContext differentiates from other interfaces.
	IsPatternContext()
}

type PatternContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPatternContext() *PatternContext {
	var p = new(PatternContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_pattern
	return p
}

func InitEmptyPatternContext(p *PatternContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_pattern
}

func (*PatternContext) IsPatternContext() {}

func NewPatternContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PatternContext {
	var p = new(PatternContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_pattern

	return p
}

func (s *PatternContext) GetParser() antlr.Parser { return s.parser }

func (s *PatternContext) AllPatternSummand() []IPatternSummandContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPatternSummandContext); ok {
			len++
		}
	}

	tst := make([]IPatternSummandContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPatternSummandContext); ok {
			tst[i] = t.(IPatternSummandContext)
			i++
		}
	}

	return tst
}

func (s *PatternContext) PatternSummand(i int) IPatternSummandContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternSummandContext); ok {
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

	return t.(IPatternSummandContext)
}

func (s *PatternContext) AllPLUS() []antlr.TerminalNode {
	return s.GetTokens(AptcParserPLUS)
}

func (s *PatternContext) PLUS(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserPLUS, i)
}

func (s *PatternContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PatternContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Pattern() (localctx IPatternContext) {
	localctx = NewPatternContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 98, AptcParserRULE_pattern)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(643)
		p.PatternSummand()
	}
	p.SetState(648)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == AptcParserPLUS {
		{
			p.SetState(644)
			p.Match(AptcParserPLUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(645)
			p.PatternSummand()
		}

		p.SetState(650)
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

// IPatternSummandContext is an interface to support dynamic dispatch.
type IPatternSummandContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllPatternFactor() []IPatternFactorContext
	PatternFactor(i int) IPatternFactorContext
	AllConnective() []IConnectiveContext
	Connective(i int) IConnectiveContext

	// IsPatternSummandContext differentiates from other interfaces.
	IsPatternSummandContext()
}

type PatternSummandContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPatternSummandContext() *PatternSummandContext {
	var p = new(PatternSummandContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_patternSummand
	return p
}

func InitEmptyPatternSummandContext(p *PatternSummandContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_patternSummand
}

func (*PatternSummandContext) IsPatternSummandContext() {}

func NewPatternSummandContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PatternSummandContext {
	var p = new(PatternSummandContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_patternSummand

	return p
}

func (s *PatternSummandContext) GetParser() antlr.Parser { return s.parser }

func (s *PatternSummandContext) AllPatternFactor() []IPatternFactorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPatternFactorContext); ok {
			len++
		}
	}

	tst := make([]IPatternFactorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPatternFactorContext); ok {
			tst[i] = t.(IPatternFactorContext)
			i++
		}
	}

	return tst
}

func (s *PatternSummandContext) PatternFactor(i int) IPatternFactorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternFactorContext); ok {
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

	return t.(IPatternFactorContext)
}

func (s *PatternSummandContext) AllConnective() []IConnectiveContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IConnectiveContext); ok {
			len++
		}
	}

	tst := make([]IConnectiveContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IConnectiveContext); ok {
			tst[i] = t.(IConnectiveContext)
			i++
		}
	}

	return tst
}

func (s *PatternSummandContext) Connective(i int) IConnectiveContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConnectiveContext); ok {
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

	return t.(IConnectiveContext)
}

func (s *PatternSummandContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PatternSummandContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) PatternSummand() (localctx IPatternSummandContext) {
	localctx = NewPatternSummandContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 100, AptcParserRULE_patternSummand)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(651)
		p.PatternFactor()
	}
	p.SetState(657)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4486007441326080) != 0 {
		{
			p.SetState(652)
			p.Connective()
		}
		{
			p.SetState(653)
			p.PatternFactor()
		}

		p.SetState(659)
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

// IPatternFactorContext is an interface to support dynamic dispatch.
type IPatternFactorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	PatternAtom() IPatternAtomContext
	AllPatternBinder() []IPatternBinderContext
	PatternBinder(i int) IPatternBinderContext

	// IsPatternFactorContext differentiates from other interfaces.
	IsPatternFactorContext()
}

type PatternFactorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPatternFactorContext() *PatternFactorContext {
	var p = new(PatternFactorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_patternFactor
	return p
}

func InitEmptyPatternFactorContext(p *PatternFactorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_patternFactor
}

func (*PatternFactorContext) IsPatternFactorContext() {}

func NewPatternFactorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PatternFactorContext {
	var p = new(PatternFactorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_patternFactor

	return p
}

func (s *PatternFactorContext) GetParser() antlr.Parser { return s.parser }

func (s *PatternFactorContext) PatternAtom() IPatternAtomContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternAtomContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPatternAtomContext)
}

func (s *PatternFactorContext) AllPatternBinder() []IPatternBinderContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPatternBinderContext); ok {
			len++
		}
	}

	tst := make([]IPatternBinderContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPatternBinderContext); ok {
			tst[i] = t.(IPatternBinderContext)
			i++
		}
	}

	return tst
}

func (s *PatternFactorContext) PatternBinder(i int) IPatternBinderContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternBinderContext); ok {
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

	return t.(IPatternBinderContext)
}

func (s *PatternFactorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PatternFactorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) PatternFactor() (localctx IPatternFactorContext) {
	localctx = NewPatternFactorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 102, AptcParserRULE_patternFactor)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(663)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == AptcParserSUM {
		{
			p.SetState(660)
			p.PatternBinder()
		}

		p.SetState(665)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(666)
		p.PatternAtom()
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

// IPatternBinderContext is an interface to support dynamic dispatch.
type IPatternBinderContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	SUM() antlr.TerminalNode
	NAME() antlr.TerminalNode
	COLON() antlr.TerminalNode
	PatternCall() IPatternCallContext
	DOT() antlr.TerminalNode

	// IsPatternBinderContext differentiates from other interfaces.
	IsPatternBinderContext()
}

type PatternBinderContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPatternBinderContext() *PatternBinderContext {
	var p = new(PatternBinderContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_patternBinder
	return p
}

func InitEmptyPatternBinderContext(p *PatternBinderContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_patternBinder
}

func (*PatternBinderContext) IsPatternBinderContext() {}

func NewPatternBinderContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PatternBinderContext {
	var p = new(PatternBinderContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_patternBinder

	return p
}

func (s *PatternBinderContext) GetParser() antlr.Parser { return s.parser }

func (s *PatternBinderContext) SUM() antlr.TerminalNode {
	return s.GetToken(AptcParserSUM, 0)
}

func (s *PatternBinderContext) NAME() antlr.TerminalNode {
	return s.GetToken(AptcParserNAME, 0)
}

func (s *PatternBinderContext) COLON() antlr.TerminalNode {
	return s.GetToken(AptcParserCOLON, 0)
}

func (s *PatternBinderContext) PatternCall() IPatternCallContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternCallContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPatternCallContext)
}

func (s *PatternBinderContext) DOT() antlr.TerminalNode {
	return s.GetToken(AptcParserDOT, 0)
}

func (s *PatternBinderContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PatternBinderContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) PatternBinder() (localctx IPatternBinderContext) {
	localctx = NewPatternBinderContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 104, AptcParserRULE_patternBinder)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(668)
		p.Match(AptcParserSUM)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(669)
		p.Match(AptcParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(670)
		p.Match(AptcParserCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(671)
		p.PatternCall()
	}
	{
		p.SetState(672)
		p.Match(AptcParserDOT)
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

// IPatternCallContext is an interface to support dynamic dispatch.
type IPatternCallContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	AllPattern() []IPatternContext
	Pattern(i int) IPatternContext
	RPAREN() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsPatternCallContext differentiates from other interfaces.
	IsPatternCallContext()
}

type PatternCallContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPatternCallContext() *PatternCallContext {
	var p = new(PatternCallContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_patternCall
	return p
}

func InitEmptyPatternCallContext(p *PatternCallContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_patternCall
}

func (*PatternCallContext) IsPatternCallContext() {}

func NewPatternCallContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PatternCallContext {
	var p = new(PatternCallContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_patternCall

	return p
}

func (s *PatternCallContext) GetParser() antlr.Parser { return s.parser }

func (s *PatternCallContext) NAME() antlr.TerminalNode {
	return s.GetToken(AptcParserNAME, 0)
}

func (s *PatternCallContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(AptcParserLPAREN, 0)
}

func (s *PatternCallContext) AllPattern() []IPatternContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPatternContext); ok {
			len++
		}
	}

	tst := make([]IPatternContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPatternContext); ok {
			tst[i] = t.(IPatternContext)
			i++
		}
	}

	return tst
}

func (s *PatternCallContext) Pattern(i int) IPatternContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternContext); ok {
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

	return t.(IPatternContext)
}

func (s *PatternCallContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(AptcParserRPAREN, 0)
}

func (s *PatternCallContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(AptcParserCOMMA)
}

func (s *PatternCallContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserCOMMA, i)
}

func (s *PatternCallContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PatternCallContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) PatternCall() (localctx IPatternCallContext) {
	localctx = NewPatternCallContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 106, AptcParserRULE_patternCall)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(674)
		p.Match(AptcParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(686)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == AptcParserLPAREN {
		{
			p.SetState(675)
			p.Match(AptcParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(676)
			p.Pattern()
		}
		p.SetState(681)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == AptcParserCOMMA {
			{
				p.SetState(677)
				p.Match(AptcParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(678)
				p.Pattern()
			}

			p.SetState(683)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(684)
			p.Match(AptcParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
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

// IPatternAtomContext is an interface to support dynamic dispatch.
type IPatternAtomContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	PatternCall() IPatternCallContext
	DELTA() antlr.TerminalNode
	EPS() antlr.TerminalNode
	TAU() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	AllPattern() []IPatternContext
	Pattern(i int) IPatternContext
	COMMA() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	SHADOW() antlr.TerminalNode
	LBRACE() antlr.TerminalNode
	Test() ITestContext
	RBRACE() antlr.TerminalNode
	BLOCK() antlr.TerminalNode
	HIDE() antlr.TerminalNode
	RUN() antlr.TerminalNode
	AT_RUN() antlr.TerminalNode
	AT_FIRST() antlr.TerminalNode
	THETA() antlr.TerminalNode
	NEW() antlr.TerminalNode
	AT_MOVES() antlr.TerminalNode
	AT_ENDS() antlr.TerminalNode
	AT_SCOPE() antlr.TerminalNode

	// IsPatternAtomContext differentiates from other interfaces.
	IsPatternAtomContext()
}

type PatternAtomContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPatternAtomContext() *PatternAtomContext {
	var p = new(PatternAtomContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_patternAtom
	return p
}

func InitEmptyPatternAtomContext(p *PatternAtomContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_patternAtom
}

func (*PatternAtomContext) IsPatternAtomContext() {}

func NewPatternAtomContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PatternAtomContext {
	var p = new(PatternAtomContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_patternAtom

	return p
}

func (s *PatternAtomContext) GetParser() antlr.Parser { return s.parser }

func (s *PatternAtomContext) PatternCall() IPatternCallContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternCallContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPatternCallContext)
}

func (s *PatternAtomContext) DELTA() antlr.TerminalNode {
	return s.GetToken(AptcParserDELTA, 0)
}

func (s *PatternAtomContext) EPS() antlr.TerminalNode {
	return s.GetToken(AptcParserEPS, 0)
}

func (s *PatternAtomContext) TAU() antlr.TerminalNode {
	return s.GetToken(AptcParserTAU, 0)
}

func (s *PatternAtomContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(AptcParserLPAREN, 0)
}

func (s *PatternAtomContext) AllPattern() []IPatternContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPatternContext); ok {
			len++
		}
	}

	tst := make([]IPatternContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPatternContext); ok {
			tst[i] = t.(IPatternContext)
			i++
		}
	}

	return tst
}

func (s *PatternAtomContext) Pattern(i int) IPatternContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternContext); ok {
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

	return t.(IPatternContext)
}

func (s *PatternAtomContext) COMMA() antlr.TerminalNode {
	return s.GetToken(AptcParserCOMMA, 0)
}

func (s *PatternAtomContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(AptcParserRPAREN, 0)
}

func (s *PatternAtomContext) SHADOW() antlr.TerminalNode {
	return s.GetToken(AptcParserSHADOW, 0)
}

func (s *PatternAtomContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(AptcParserLBRACE, 0)
}

func (s *PatternAtomContext) Test() ITestContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITestContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITestContext)
}

func (s *PatternAtomContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(AptcParserRBRACE, 0)
}

func (s *PatternAtomContext) BLOCK() antlr.TerminalNode {
	return s.GetToken(AptcParserBLOCK, 0)
}

func (s *PatternAtomContext) HIDE() antlr.TerminalNode {
	return s.GetToken(AptcParserHIDE, 0)
}

func (s *PatternAtomContext) RUN() antlr.TerminalNode {
	return s.GetToken(AptcParserRUN, 0)
}

func (s *PatternAtomContext) AT_RUN() antlr.TerminalNode {
	return s.GetToken(AptcParserAT_RUN, 0)
}

func (s *PatternAtomContext) AT_FIRST() antlr.TerminalNode {
	return s.GetToken(AptcParserAT_FIRST, 0)
}

func (s *PatternAtomContext) THETA() antlr.TerminalNode {
	return s.GetToken(AptcParserTHETA, 0)
}

func (s *PatternAtomContext) NEW() antlr.TerminalNode {
	return s.GetToken(AptcParserNEW, 0)
}

func (s *PatternAtomContext) AT_MOVES() antlr.TerminalNode {
	return s.GetToken(AptcParserAT_MOVES, 0)
}

func (s *PatternAtomContext) AT_ENDS() antlr.TerminalNode {
	return s.GetToken(AptcParserAT_ENDS, 0)
}

func (s *PatternAtomContext) AT_SCOPE() antlr.TerminalNode {
	return s.GetToken(AptcParserAT_SCOPE, 0)
}

func (s *PatternAtomContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PatternAtomContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) PatternAtom() (localctx IPatternAtomContext) {
	localctx = NewPatternAtomContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 108, AptcParserRULE_patternAtom)
	var _la int

	p.SetState(727)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case AptcParserNAME:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(688)
			p.PatternCall()
		}

	case AptcParserDELTA:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(689)
			p.Match(AptcParserDELTA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case AptcParserEPS:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(690)
			p.Match(AptcParserEPS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case AptcParserTAU:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(691)
			p.Match(AptcParserTAU)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(698)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == AptcParserLPAREN {
			{
				p.SetState(692)
				p.Match(AptcParserLPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(693)
				p.Pattern()
			}
			{
				p.SetState(694)
				p.Match(AptcParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(695)
				p.Pattern()
			}
			{
				p.SetState(696)
				p.Match(AptcParserRPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case AptcParserSHADOW:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(700)
			p.Match(AptcParserSHADOW)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(705)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == AptcParserLPAREN {
			{
				p.SetState(701)
				p.Match(AptcParserLPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(702)
				p.Pattern()
			}
			{
				p.SetState(703)
				p.Match(AptcParserRPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case AptcParserLPAREN:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(707)
			p.Match(AptcParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(708)
			p.Pattern()
		}
		{
			p.SetState(709)
			p.Match(AptcParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case AptcParserLBRACE:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(711)
			p.Match(AptcParserLBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(712)
			p.Test()
		}
		{
			p.SetState(713)
			p.Match(AptcParserRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case AptcParserBLOCK, AptcParserHIDE, AptcParserRUN, AptcParserAT_FIRST, AptcParserAT_RUN:
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(715)
			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&6597656969216) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(716)
			p.Match(AptcParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(717)
			p.Pattern()
		}
		{
			p.SetState(718)
			p.Match(AptcParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(719)
			p.Pattern()
		}
		{
			p.SetState(720)
			p.Match(AptcParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case AptcParserTHETA, AptcParserNEW, AptcParserAT_MOVES, AptcParserAT_ENDS, AptcParserAT_SCOPE:
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(722)
			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1924480892928) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(723)
			p.Match(AptcParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(724)
			p.Pattern()
		}
		{
			p.SetState(725)
			p.Match(AptcParserRPAREN)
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

// ITestContext is an interface to support dynamic dispatch.
type ITestContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllTestConjunction() []ITestConjunctionContext
	TestConjunction(i int) ITestConjunctionContext
	AllOR() []antlr.TerminalNode
	OR(i int) antlr.TerminalNode

	// IsTestContext differentiates from other interfaces.
	IsTestContext()
}

type TestContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTestContext() *TestContext {
	var p = new(TestContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_test
	return p
}

func InitEmptyTestContext(p *TestContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_test
}

func (*TestContext) IsTestContext() {}

func NewTestContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TestContext {
	var p = new(TestContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_test

	return p
}

func (s *TestContext) GetParser() antlr.Parser { return s.parser }

func (s *TestContext) AllTestConjunction() []ITestConjunctionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITestConjunctionContext); ok {
			len++
		}
	}

	tst := make([]ITestConjunctionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITestConjunctionContext); ok {
			tst[i] = t.(ITestConjunctionContext)
			i++
		}
	}

	return tst
}

func (s *TestContext) TestConjunction(i int) ITestConjunctionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITestConjunctionContext); ok {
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

	return t.(ITestConjunctionContext)
}

func (s *TestContext) AllOR() []antlr.TerminalNode {
	return s.GetTokens(AptcParserOR)
}

func (s *TestContext) OR(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserOR, i)
}

func (s *TestContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TestContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) Test() (localctx ITestContext) {
	localctx = NewTestContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 110, AptcParserRULE_test)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(729)
		p.TestConjunction()
	}
	p.SetState(734)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == AptcParserOR {
		{
			p.SetState(730)
			p.Match(AptcParserOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(731)
			p.TestConjunction()
		}

		p.SetState(736)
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

// ITestConjunctionContext is an interface to support dynamic dispatch.
type ITestConjunctionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllTestLiteral() []ITestLiteralContext
	TestLiteral(i int) ITestLiteralContext
	AllAND() []antlr.TerminalNode
	AND(i int) antlr.TerminalNode

	// IsTestConjunctionContext differentiates from other interfaces.
	IsTestConjunctionContext()
}

type TestConjunctionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTestConjunctionContext() *TestConjunctionContext {
	var p = new(TestConjunctionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_testConjunction
	return p
}

func InitEmptyTestConjunctionContext(p *TestConjunctionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_testConjunction
}

func (*TestConjunctionContext) IsTestConjunctionContext() {}

func NewTestConjunctionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TestConjunctionContext {
	var p = new(TestConjunctionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_testConjunction

	return p
}

func (s *TestConjunctionContext) GetParser() antlr.Parser { return s.parser }

func (s *TestConjunctionContext) AllTestLiteral() []ITestLiteralContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITestLiteralContext); ok {
			len++
		}
	}

	tst := make([]ITestLiteralContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITestLiteralContext); ok {
			tst[i] = t.(ITestLiteralContext)
			i++
		}
	}

	return tst
}

func (s *TestConjunctionContext) TestLiteral(i int) ITestLiteralContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITestLiteralContext); ok {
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

	return t.(ITestLiteralContext)
}

func (s *TestConjunctionContext) AllAND() []antlr.TerminalNode {
	return s.GetTokens(AptcParserAND)
}

func (s *TestConjunctionContext) AND(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserAND, i)
}

func (s *TestConjunctionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TestConjunctionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) TestConjunction() (localctx ITestConjunctionContext) {
	localctx = NewTestConjunctionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 112, AptcParserRULE_testConjunction)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(737)
		p.TestLiteral()
	}
	p.SetState(742)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == AptcParserAND {
		{
			p.SetState(738)
			p.Match(AptcParserAND)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(739)
			p.TestLiteral()
		}

		p.SetState(744)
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

// ITestLiteralContext is an interface to support dynamic dispatch.
type ITestLiteralContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	PatternCall() IPatternCallContext
	LPAREN() antlr.TerminalNode
	Test() ITestContext
	RPAREN() antlr.TerminalNode
	AllNOT() []antlr.TerminalNode
	NOT(i int) antlr.TerminalNode

	// IsTestLiteralContext differentiates from other interfaces.
	IsTestLiteralContext()
}

type TestLiteralContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTestLiteralContext() *TestLiteralContext {
	var p = new(TestLiteralContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_testLiteral
	return p
}

func InitEmptyTestLiteralContext(p *TestLiteralContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = AptcParserRULE_testLiteral
}

func (*TestLiteralContext) IsTestLiteralContext() {}

func NewTestLiteralContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TestLiteralContext {
	var p = new(TestLiteralContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = AptcParserRULE_testLiteral

	return p
}

func (s *TestLiteralContext) GetParser() antlr.Parser { return s.parser }

func (s *TestLiteralContext) PatternCall() IPatternCallContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPatternCallContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPatternCallContext)
}

func (s *TestLiteralContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(AptcParserLPAREN, 0)
}

func (s *TestLiteralContext) Test() ITestContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITestContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITestContext)
}

func (s *TestLiteralContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(AptcParserRPAREN, 0)
}

func (s *TestLiteralContext) AllNOT() []antlr.TerminalNode {
	return s.GetTokens(AptcParserNOT)
}

func (s *TestLiteralContext) NOT(i int) antlr.TerminalNode {
	return s.GetToken(AptcParserNOT, i)
}

func (s *TestLiteralContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TestLiteralContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *AptcParser) TestLiteral() (localctx ITestLiteralContext) {
	localctx = NewTestLiteralContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 114, AptcParserRULE_testLiteral)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(748)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == AptcParserNOT {
		{
			p.SetState(745)
			p.Match(AptcParserNOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(750)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(756)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case AptcParserNAME:
		{
			p.SetState(751)
			p.PatternCall()
		}

	case AptcParserLPAREN:
		{
			p.SetState(752)
			p.Match(AptcParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(753)
			p.Test()
		}
		{
			p.SetState(754)
			p.Match(AptcParserRPAREN)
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
