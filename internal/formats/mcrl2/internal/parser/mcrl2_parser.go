// Code generated from Mcrl2.g4 by antlr-ng. DO NOT EDIT.

package parser // Mcrl2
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

type Mcrl2Parser struct {
	*antlr.BaseParser
}

var Mcrl2ParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func mcrl2ParserInit() {
	staticData := &Mcrl2ParserStaticData
	staticData.LiteralNames = []string{
		"", "'sort'", "'cons'", "'map'", "'glob'", "'var'", "'eqn'", "'act'",
		"'proc'", "'init'", "'struct'", "'forall'", "'exists'", "'lambda'",
		"'sum'", "'dist'", "'whr'", "'end'", "'in'", "'div'", "'mod'", "'true'",
		"'false'", "'delta'", "'tau'", "'block'", "'allow'", "'hide'", "'rename'",
		"'comm'", "'=>'", "'||'", "'&&'", "'=='", "'!='", "'<'", "'<='", "'>='",
		"'>'", "'|>'", "'<|'", "'++'", "'+'", "'-'", "'/'", "'*'", "'.'", "'||_'",
		"'->'", "'<>'", "'<<'", "'@'", "'|'", "'!'", "'#'", "'?'", "'='", "','",
		"':'", "';'", "'('", "')'", "'['", "']'", "'{'", "'}'",
	}
	staticData.SymbolicNames = []string{
		"", "SORT", "CONS", "MAP", "GLOB", "VAR", "EQN", "ACT", "PROC", "INIT",
		"STRUCT", "FORALL", "EXISTS", "LAMBDA", "SUM", "DIST", "WHR", "END",
		"IN", "DIV", "MOD", "TRUE", "FALSE", "DELTA", "TAU", "BLOCK", "ALLOW",
		"HIDE", "RENAME", "COMM", "IMPLIES", "OR", "AND", "EQ", "NE", "LT",
		"LE", "GE", "GT", "CONS_TO", "SNOC", "APPEND", "PLUS", "MINUS", "SLASH",
		"STAR", "DOT", "LEFT_MERGE", "ARROW", "ELSE", "UNTIL", "AT", "BAR",
		"NOT", "HASH", "QUERY", "IS", "COMMA", "COLON", "SEMICOLON", "LPAREN",
		"RPAREN", "LBRACKET", "RBRACKET", "LBRACE", "RBRACE", "NAME", "NUMBER",
		"COMMENT", "SPACE", "STRAY", "COMPREHENSION",
	}
	staticData.RuleNames = []string{
		"specification", "section", "sortDecl", "actDecl", "procDecl", "equation",
		"names", "typedNames", "variables", "sortExpr", "product", "sortAtom",
		"constructor", "field", "chain", "where", "infix", "operand", "prefix",
		"atom", "suffix", "argument", "entry", "actionRule",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 71, 377, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 1, 0, 5, 0, 50, 8, 0, 10, 0, 12,
		0, 53, 9, 0, 1, 0, 1, 0, 1, 1, 1, 1, 4, 1, 59, 8, 1, 11, 1, 12, 1, 60,
		1, 1, 1, 1, 1, 1, 1, 1, 4, 1, 67, 8, 1, 11, 1, 12, 1, 68, 1, 1, 1, 1, 1,
		1, 1, 1, 4, 1, 75, 8, 1, 11, 1, 12, 1, 76, 1, 1, 1, 1, 1, 1, 1, 1, 4, 1,
		83, 8, 1, 11, 1, 12, 1, 84, 3, 1, 87, 8, 1, 1, 1, 1, 1, 4, 1, 91, 8, 1,
		11, 1, 12, 1, 92, 1, 1, 1, 1, 4, 1, 97, 8, 1, 11, 1, 12, 1, 98, 1, 1, 1,
		1, 4, 1, 103, 8, 1, 11, 1, 12, 1, 104, 1, 1, 1, 1, 1, 1, 1, 1, 3, 1, 111,
		8, 1, 1, 2, 1, 2, 1, 2, 3, 2, 116, 8, 2, 1, 2, 1, 2, 1, 3, 1, 3, 1, 3,
		3, 3, 123, 8, 3, 1, 3, 1, 3, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 3, 4, 132, 8,
		4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 6, 1, 6, 1,
		6, 5, 6, 146, 8, 6, 10, 6, 12, 6, 149, 9, 6, 1, 7, 1, 7, 1, 7, 1, 7, 1,
		8, 1, 8, 1, 8, 5, 8, 158, 8, 8, 10, 8, 12, 8, 161, 9, 8, 1, 9, 1, 9, 1,
		9, 3, 9, 166, 8, 9, 1, 10, 1, 10, 1, 10, 5, 10, 171, 8, 10, 10, 10, 12,
		10, 174, 9, 10, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 3, 11, 181, 8, 11, 1,
		11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 1, 11, 5, 11, 191, 8, 11,
		10, 11, 12, 11, 194, 9, 11, 3, 11, 196, 8, 11, 1, 12, 1, 12, 1, 12, 1,
		12, 1, 12, 5, 12, 203, 8, 12, 10, 12, 12, 12, 206, 9, 12, 1, 12, 1, 12,
		3, 12, 210, 8, 12, 1, 12, 1, 12, 3, 12, 214, 8, 12, 1, 13, 1, 13, 3, 13,
		218, 8, 13, 1, 13, 1, 13, 1, 14, 1, 14, 1, 14, 1, 14, 1, 14, 5, 14, 227,
		8, 14, 10, 14, 12, 14, 230, 9, 14, 1, 15, 1, 15, 1, 15, 1, 15, 5, 15, 236,
		8, 15, 10, 15, 12, 15, 239, 9, 15, 1, 15, 1, 15, 1, 16, 1, 16, 1, 17, 5,
		17, 246, 8, 17, 10, 17, 12, 17, 249, 9, 17, 1, 17, 1, 17, 5, 17, 253, 8,
		17, 10, 17, 12, 17, 256, 9, 17, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18,
		1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 3, 18, 272, 8,
		18, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19,
		1, 19, 1, 19, 1, 19, 1, 19, 5, 19, 288, 8, 19, 10, 19, 12, 19, 291, 9,
		19, 3, 19, 293, 8, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19,
		1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 5, 19, 309, 8, 19, 10,
		19, 12, 19, 312, 9, 19, 3, 19, 314, 8, 19, 1, 19, 1, 19, 1, 19, 1, 19,
		1, 19, 1, 19, 1, 19, 5, 19, 323, 8, 19, 10, 19, 12, 19, 326, 9, 19, 3,
		19, 328, 8, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 3, 19, 335, 8, 19, 1,
		20, 1, 20, 1, 20, 1, 20, 5, 20, 341, 8, 20, 10, 20, 12, 20, 344, 9, 20,
		3, 20, 346, 8, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 3, 20, 353, 8, 20,
		1, 21, 1, 21, 1, 21, 3, 21, 358, 8, 21, 1, 22, 1, 22, 1, 22, 3, 22, 363,
		8, 22, 1, 23, 1, 23, 1, 23, 5, 23, 368, 8, 23, 10, 23, 12, 23, 371, 9,
		23, 1, 23, 1, 23, 3, 23, 375, 8, 23, 1, 23, 0, 0, 24, 0, 2, 4, 6, 8, 10,
		12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46,
		0, 4, 1, 0, 2, 3, 2, 0, 18, 20, 30, 52, 1, 0, 11, 14, 1, 0, 25, 29, 415,
		0, 51, 1, 0, 0, 0, 2, 110, 1, 0, 0, 0, 4, 112, 1, 0, 0, 0, 6, 119, 1, 0,
		0, 0, 8, 126, 1, 0, 0, 0, 10, 137, 1, 0, 0, 0, 12, 142, 1, 0, 0, 0, 14,
		150, 1, 0, 0, 0, 16, 154, 1, 0, 0, 0, 18, 162, 1, 0, 0, 0, 20, 167, 1,
		0, 0, 0, 22, 195, 1, 0, 0, 0, 24, 197, 1, 0, 0, 0, 26, 217, 1, 0, 0, 0,
		28, 221, 1, 0, 0, 0, 30, 231, 1, 0, 0, 0, 32, 242, 1, 0, 0, 0, 34, 247,
		1, 0, 0, 0, 36, 271, 1, 0, 0, 0, 38, 334, 1, 0, 0, 0, 40, 352, 1, 0, 0,
		0, 42, 354, 1, 0, 0, 0, 44, 359, 1, 0, 0, 0, 46, 364, 1, 0, 0, 0, 48, 50,
		3, 2, 1, 0, 49, 48, 1, 0, 0, 0, 50, 53, 1, 0, 0, 0, 51, 49, 1, 0, 0, 0,
		51, 52, 1, 0, 0, 0, 52, 54, 1, 0, 0, 0, 53, 51, 1, 0, 0, 0, 54, 55, 5,
		0, 0, 1, 55, 1, 1, 0, 0, 0, 56, 58, 5, 1, 0, 0, 57, 59, 3, 4, 2, 0, 58,
		57, 1, 0, 0, 0, 59, 60, 1, 0, 0, 0, 60, 58, 1, 0, 0, 0, 60, 61, 1, 0, 0,
		0, 61, 111, 1, 0, 0, 0, 62, 66, 7, 0, 0, 0, 63, 64, 3, 14, 7, 0, 64, 65,
		5, 59, 0, 0, 65, 67, 1, 0, 0, 0, 66, 63, 1, 0, 0, 0, 67, 68, 1, 0, 0, 0,
		68, 66, 1, 0, 0, 0, 68, 69, 1, 0, 0, 0, 69, 111, 1, 0, 0, 0, 70, 74, 5,
		4, 0, 0, 71, 72, 3, 16, 8, 0, 72, 73, 5, 59, 0, 0, 73, 75, 1, 0, 0, 0,
		74, 71, 1, 0, 0, 0, 75, 76, 1, 0, 0, 0, 76, 74, 1, 0, 0, 0, 76, 77, 1,
		0, 0, 0, 77, 111, 1, 0, 0, 0, 78, 82, 5, 5, 0, 0, 79, 80, 3, 16, 8, 0,
		80, 81, 5, 59, 0, 0, 81, 83, 1, 0, 0, 0, 82, 79, 1, 0, 0, 0, 83, 84, 1,
		0, 0, 0, 84, 82, 1, 0, 0, 0, 84, 85, 1, 0, 0, 0, 85, 87, 1, 0, 0, 0, 86,
		78, 1, 0, 0, 0, 86, 87, 1, 0, 0, 0, 87, 88, 1, 0, 0, 0, 88, 90, 5, 6, 0,
		0, 89, 91, 3, 10, 5, 0, 90, 89, 1, 0, 0, 0, 91, 92, 1, 0, 0, 0, 92, 90,
		1, 0, 0, 0, 92, 93, 1, 0, 0, 0, 93, 111, 1, 0, 0, 0, 94, 96, 5, 7, 0, 0,
		95, 97, 3, 6, 3, 0, 96, 95, 1, 0, 0, 0, 97, 98, 1, 0, 0, 0, 98, 96, 1,
		0, 0, 0, 98, 99, 1, 0, 0, 0, 99, 111, 1, 0, 0, 0, 100, 102, 5, 8, 0, 0,
		101, 103, 3, 8, 4, 0, 102, 101, 1, 0, 0, 0, 103, 104, 1, 0, 0, 0, 104,
		102, 1, 0, 0, 0, 104, 105, 1, 0, 0, 0, 105, 111, 1, 0, 0, 0, 106, 107,
		5, 9, 0, 0, 107, 108, 3, 28, 14, 0, 108, 109, 5, 59, 0, 0, 109, 111, 1,
		0, 0, 0, 110, 56, 1, 0, 0, 0, 110, 62, 1, 0, 0, 0, 110, 70, 1, 0, 0, 0,
		110, 86, 1, 0, 0, 0, 110, 94, 1, 0, 0, 0, 110, 100, 1, 0, 0, 0, 110, 106,
		1, 0, 0, 0, 111, 3, 1, 0, 0, 0, 112, 115, 3, 12, 6, 0, 113, 114, 5, 56,
		0, 0, 114, 116, 3, 18, 9, 0, 115, 113, 1, 0, 0, 0, 115, 116, 1, 0, 0, 0,
		116, 117, 1, 0, 0, 0, 117, 118, 5, 59, 0, 0, 118, 5, 1, 0, 0, 0, 119, 122,
		3, 12, 6, 0, 120, 121, 5, 58, 0, 0, 121, 123, 3, 20, 10, 0, 122, 120, 1,
		0, 0, 0, 122, 123, 1, 0, 0, 0, 123, 124, 1, 0, 0, 0, 124, 125, 5, 59, 0,
		0, 125, 7, 1, 0, 0, 0, 126, 131, 5, 66, 0, 0, 127, 128, 5, 60, 0, 0, 128,
		129, 3, 16, 8, 0, 129, 130, 5, 61, 0, 0, 130, 132, 1, 0, 0, 0, 131, 127,
		1, 0, 0, 0, 131, 132, 1, 0, 0, 0, 132, 133, 1, 0, 0, 0, 133, 134, 5, 56,
		0, 0, 134, 135, 3, 28, 14, 0, 135, 136, 5, 59, 0, 0, 136, 9, 1, 0, 0, 0,
		137, 138, 3, 28, 14, 0, 138, 139, 5, 56, 0, 0, 139, 140, 3, 28, 14, 0,
		140, 141, 5, 59, 0, 0, 141, 11, 1, 0, 0, 0, 142, 147, 5, 66, 0, 0, 143,
		144, 5, 57, 0, 0, 144, 146, 5, 66, 0, 0, 145, 143, 1, 0, 0, 0, 146, 149,
		1, 0, 0, 0, 147, 145, 1, 0, 0, 0, 147, 148, 1, 0, 0, 0, 148, 13, 1, 0,
		0, 0, 149, 147, 1, 0, 0, 0, 150, 151, 3, 12, 6, 0, 151, 152, 5, 58, 0,
		0, 152, 153, 3, 18, 9, 0, 153, 15, 1, 0, 0, 0, 154, 159, 3, 14, 7, 0, 155,
		156, 5, 57, 0, 0, 156, 158, 3, 14, 7, 0, 157, 155, 1, 0, 0, 0, 158, 161,
		1, 0, 0, 0, 159, 157, 1, 0, 0, 0, 159, 160, 1, 0, 0, 0, 160, 17, 1, 0,
		0, 0, 161, 159, 1, 0, 0, 0, 162, 165, 3, 20, 10, 0, 163, 164, 5, 48, 0,
		0, 164, 166, 3, 18, 9, 0, 165, 163, 1, 0, 0, 0, 165, 166, 1, 0, 0, 0, 166,
		19, 1, 0, 0, 0, 167, 172, 3, 22, 11, 0, 168, 169, 5, 54, 0, 0, 169, 171,
		3, 22, 11, 0, 170, 168, 1, 0, 0, 0, 171, 174, 1, 0, 0, 0, 172, 170, 1,
		0, 0, 0, 172, 173, 1, 0, 0, 0, 173, 21, 1, 0, 0, 0, 174, 172, 1, 0, 0,
		0, 175, 180, 5, 66, 0, 0, 176, 177, 5, 60, 0, 0, 177, 178, 3, 18, 9, 0,
		178, 179, 5, 61, 0, 0, 179, 181, 1, 0, 0, 0, 180, 176, 1, 0, 0, 0, 180,
		181, 1, 0, 0, 0, 181, 196, 1, 0, 0, 0, 182, 183, 5, 60, 0, 0, 183, 184,
		3, 18, 9, 0, 184, 185, 5, 61, 0, 0, 185, 196, 1, 0, 0, 0, 186, 187, 5,
		10, 0, 0, 187, 192, 3, 24, 12, 0, 188, 189, 5, 52, 0, 0, 189, 191, 3, 24,
		12, 0, 190, 188, 1, 0, 0, 0, 191, 194, 1, 0, 0, 0, 192, 190, 1, 0, 0, 0,
		192, 193, 1, 0, 0, 0, 193, 196, 1, 0, 0, 0, 194, 192, 1, 0, 0, 0, 195,
		175, 1, 0, 0, 0, 195, 182, 1, 0, 0, 0, 195, 186, 1, 0, 0, 0, 196, 23, 1,
		0, 0, 0, 197, 209, 5, 66, 0, 0, 198, 199, 5, 60, 0, 0, 199, 204, 3, 26,
		13, 0, 200, 201, 5, 57, 0, 0, 201, 203, 3, 26, 13, 0, 202, 200, 1, 0, 0,
		0, 203, 206, 1, 0, 0, 0, 204, 202, 1, 0, 0, 0, 204, 205, 1, 0, 0, 0, 205,
		207, 1, 0, 0, 0, 206, 204, 1, 0, 0, 0, 207, 208, 5, 61, 0, 0, 208, 210,
		1, 0, 0, 0, 209, 198, 1, 0, 0, 0, 209, 210, 1, 0, 0, 0, 210, 213, 1, 0,
		0, 0, 211, 212, 5, 55, 0, 0, 212, 214, 5, 66, 0, 0, 213, 211, 1, 0, 0,
		0, 213, 214, 1, 0, 0, 0, 214, 25, 1, 0, 0, 0, 215, 216, 5, 66, 0, 0, 216,
		218, 5, 58, 0, 0, 217, 215, 1, 0, 0, 0, 217, 218, 1, 0, 0, 0, 218, 219,
		1, 0, 0, 0, 219, 220, 3, 18, 9, 0, 220, 27, 1, 0, 0, 0, 221, 228, 3, 34,
		17, 0, 222, 223, 3, 32, 16, 0, 223, 224, 3, 34, 17, 0, 224, 227, 1, 0,
		0, 0, 225, 227, 3, 30, 15, 0, 226, 222, 1, 0, 0, 0, 226, 225, 1, 0, 0,
		0, 227, 230, 1, 0, 0, 0, 228, 226, 1, 0, 0, 0, 228, 229, 1, 0, 0, 0, 229,
		29, 1, 0, 0, 0, 230, 228, 1, 0, 0, 0, 231, 232, 5, 16, 0, 0, 232, 237,
		3, 42, 21, 0, 233, 234, 5, 57, 0, 0, 234, 236, 3, 42, 21, 0, 235, 233,
		1, 0, 0, 0, 236, 239, 1, 0, 0, 0, 237, 235, 1, 0, 0, 0, 237, 238, 1, 0,
		0, 0, 238, 240, 1, 0, 0, 0, 239, 237, 1, 0, 0, 0, 240, 241, 5, 17, 0, 0,
		241, 31, 1, 0, 0, 0, 242, 243, 7, 1, 0, 0, 243, 33, 1, 0, 0, 0, 244, 246,
		3, 36, 18, 0, 245, 244, 1, 0, 0, 0, 246, 249, 1, 0, 0, 0, 247, 245, 1,
		0, 0, 0, 247, 248, 1, 0, 0, 0, 248, 250, 1, 0, 0, 0, 249, 247, 1, 0, 0,
		0, 250, 254, 3, 38, 19, 0, 251, 253, 3, 40, 20, 0, 252, 251, 1, 0, 0, 0,
		253, 256, 1, 0, 0, 0, 254, 252, 1, 0, 0, 0, 254, 255, 1, 0, 0, 0, 255,
		35, 1, 0, 0, 0, 256, 254, 1, 0, 0, 0, 257, 272, 5, 53, 0, 0, 258, 272,
		5, 43, 0, 0, 259, 272, 5, 54, 0, 0, 260, 261, 7, 2, 0, 0, 261, 262, 3,
		16, 8, 0, 262, 263, 5, 46, 0, 0, 263, 272, 1, 0, 0, 0, 264, 265, 5, 15,
		0, 0, 265, 266, 3, 16, 8, 0, 266, 267, 5, 62, 0, 0, 267, 268, 3, 28, 14,
		0, 268, 269, 5, 63, 0, 0, 269, 270, 5, 46, 0, 0, 270, 272, 1, 0, 0, 0,
		271, 257, 1, 0, 0, 0, 271, 258, 1, 0, 0, 0, 271, 259, 1, 0, 0, 0, 271,
		260, 1, 0, 0, 0, 271, 264, 1, 0, 0, 0, 272, 37, 1, 0, 0, 0, 273, 335, 5,
		66, 0, 0, 274, 335, 5, 67, 0, 0, 275, 335, 5, 21, 0, 0, 276, 335, 5, 22,
		0, 0, 277, 335, 5, 23, 0, 0, 278, 335, 5, 24, 0, 0, 279, 280, 5, 60, 0,
		0, 280, 281, 3, 28, 14, 0, 281, 282, 5, 61, 0, 0, 282, 335, 1, 0, 0, 0,
		283, 292, 5, 62, 0, 0, 284, 289, 3, 28, 14, 0, 285, 286, 5, 57, 0, 0, 286,
		288, 3, 28, 14, 0, 287, 285, 1, 0, 0, 0, 288, 291, 1, 0, 0, 0, 289, 287,
		1, 0, 0, 0, 289, 290, 1, 0, 0, 0, 290, 293, 1, 0, 0, 0, 291, 289, 1, 0,
		0, 0, 292, 284, 1, 0, 0, 0, 292, 293, 1, 0, 0, 0, 293, 294, 1, 0, 0, 0,
		294, 335, 5, 63, 0, 0, 295, 296, 5, 71, 0, 0, 296, 297, 5, 66, 0, 0, 297,
		298, 5, 58, 0, 0, 298, 299, 3, 18, 9, 0, 299, 300, 5, 52, 0, 0, 300, 301,
		3, 28, 14, 0, 301, 302, 5, 65, 0, 0, 302, 335, 1, 0, 0, 0, 303, 313, 5,
		64, 0, 0, 304, 314, 5, 58, 0, 0, 305, 310, 3, 44, 22, 0, 306, 307, 5, 57,
		0, 0, 307, 309, 3, 44, 22, 0, 308, 306, 1, 0, 0, 0, 309, 312, 1, 0, 0,
		0, 310, 308, 1, 0, 0, 0, 310, 311, 1, 0, 0, 0, 311, 314, 1, 0, 0, 0, 312,
		310, 1, 0, 0, 0, 313, 304, 1, 0, 0, 0, 313, 305, 1, 0, 0, 0, 313, 314,
		1, 0, 0, 0, 314, 315, 1, 0, 0, 0, 315, 335, 5, 65, 0, 0, 316, 317, 7, 3,
		0, 0, 317, 318, 5, 60, 0, 0, 318, 327, 5, 64, 0, 0, 319, 324, 3, 46, 23,
		0, 320, 321, 5, 57, 0, 0, 321, 323, 3, 46, 23, 0, 322, 320, 1, 0, 0, 0,
		323, 326, 1, 0, 0, 0, 324, 322, 1, 0, 0, 0, 324, 325, 1, 0, 0, 0, 325,
		328, 1, 0, 0, 0, 326, 324, 1, 0, 0, 0, 327, 319, 1, 0, 0, 0, 327, 328,
		1, 0, 0, 0, 328, 329, 1, 0, 0, 0, 329, 330, 5, 65, 0, 0, 330, 331, 5, 57,
		0, 0, 331, 332, 3, 28, 14, 0, 332, 333, 5, 61, 0, 0, 333, 335, 1, 0, 0,
		0, 334, 273, 1, 0, 0, 0, 334, 274, 1, 0, 0, 0, 334, 275, 1, 0, 0, 0, 334,
		276, 1, 0, 0, 0, 334, 277, 1, 0, 0, 0, 334, 278, 1, 0, 0, 0, 334, 279,
		1, 0, 0, 0, 334, 283, 1, 0, 0, 0, 334, 295, 1, 0, 0, 0, 334, 303, 1, 0,
		0, 0, 334, 316, 1, 0, 0, 0, 335, 39, 1, 0, 0, 0, 336, 345, 5, 60, 0, 0,
		337, 342, 3, 42, 21, 0, 338, 339, 5, 57, 0, 0, 339, 341, 3, 42, 21, 0,
		340, 338, 1, 0, 0, 0, 341, 344, 1, 0, 0, 0, 342, 340, 1, 0, 0, 0, 342,
		343, 1, 0, 0, 0, 343, 346, 1, 0, 0, 0, 344, 342, 1, 0, 0, 0, 345, 337,
		1, 0, 0, 0, 345, 346, 1, 0, 0, 0, 346, 347, 1, 0, 0, 0, 347, 353, 5, 61,
		0, 0, 348, 349, 5, 62, 0, 0, 349, 350, 3, 28, 14, 0, 350, 351, 5, 63, 0,
		0, 351, 353, 1, 0, 0, 0, 352, 336, 1, 0, 0, 0, 352, 348, 1, 0, 0, 0, 353,
		41, 1, 0, 0, 0, 354, 357, 3, 28, 14, 0, 355, 356, 5, 56, 0, 0, 356, 358,
		3, 28, 14, 0, 357, 355, 1, 0, 0, 0, 357, 358, 1, 0, 0, 0, 358, 43, 1, 0,
		0, 0, 359, 362, 3, 28, 14, 0, 360, 361, 5, 58, 0, 0, 361, 363, 3, 28, 14,
		0, 362, 360, 1, 0, 0, 0, 362, 363, 1, 0, 0, 0, 363, 45, 1, 0, 0, 0, 364,
		369, 5, 66, 0, 0, 365, 366, 5, 52, 0, 0, 366, 368, 5, 66, 0, 0, 367, 365,
		1, 0, 0, 0, 368, 371, 1, 0, 0, 0, 369, 367, 1, 0, 0, 0, 369, 370, 1, 0,
		0, 0, 370, 374, 1, 0, 0, 0, 371, 369, 1, 0, 0, 0, 372, 373, 5, 48, 0, 0,
		373, 375, 5, 66, 0, 0, 374, 372, 1, 0, 0, 0, 374, 375, 1, 0, 0, 0, 375,
		47, 1, 0, 0, 0, 44, 51, 60, 68, 76, 84, 86, 92, 98, 104, 110, 115, 122,
		131, 147, 159, 165, 172, 180, 192, 195, 204, 209, 213, 217, 226, 228, 237,
		247, 254, 271, 289, 292, 310, 313, 324, 327, 334, 342, 345, 352, 357, 362,
		369, 374,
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

// Mcrl2ParserInit initializes any static state used to implement Mcrl2Parser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewMcrl2Parser(). You can call this function if you wish to initialize the static state ahead
// of time.
func Mcrl2ParserInit() {
	staticData := &Mcrl2ParserStaticData
	staticData.once.Do(mcrl2ParserInit)
}

// NewMcrl2Parser produces a new parser instance for the optional input antlr.TokenStream.
func NewMcrl2Parser(input antlr.TokenStream) *Mcrl2Parser {
	Mcrl2ParserInit()
	this := new(Mcrl2Parser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &Mcrl2ParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "Mcrl2.g4"

	return this
}

// Mcrl2Parser tokens.
const (
	Mcrl2ParserEOF           = antlr.TokenEOF
	Mcrl2ParserSORT          = 1
	Mcrl2ParserCONS          = 2
	Mcrl2ParserMAP           = 3
	Mcrl2ParserGLOB          = 4
	Mcrl2ParserVAR           = 5
	Mcrl2ParserEQN           = 6
	Mcrl2ParserACT           = 7
	Mcrl2ParserPROC          = 8
	Mcrl2ParserINIT          = 9
	Mcrl2ParserSTRUCT        = 10
	Mcrl2ParserFORALL        = 11
	Mcrl2ParserEXISTS        = 12
	Mcrl2ParserLAMBDA        = 13
	Mcrl2ParserSUM           = 14
	Mcrl2ParserDIST          = 15
	Mcrl2ParserWHR           = 16
	Mcrl2ParserEND           = 17
	Mcrl2ParserIN            = 18
	Mcrl2ParserDIV           = 19
	Mcrl2ParserMOD           = 20
	Mcrl2ParserTRUE          = 21
	Mcrl2ParserFALSE         = 22
	Mcrl2ParserDELTA         = 23
	Mcrl2ParserTAU           = 24
	Mcrl2ParserBLOCK         = 25
	Mcrl2ParserALLOW         = 26
	Mcrl2ParserHIDE          = 27
	Mcrl2ParserRENAME        = 28
	Mcrl2ParserCOMM          = 29
	Mcrl2ParserIMPLIES       = 30
	Mcrl2ParserOR            = 31
	Mcrl2ParserAND           = 32
	Mcrl2ParserEQ            = 33
	Mcrl2ParserNE            = 34
	Mcrl2ParserLT            = 35
	Mcrl2ParserLE            = 36
	Mcrl2ParserGE            = 37
	Mcrl2ParserGT            = 38
	Mcrl2ParserCONS_TO       = 39
	Mcrl2ParserSNOC          = 40
	Mcrl2ParserAPPEND        = 41
	Mcrl2ParserPLUS          = 42
	Mcrl2ParserMINUS         = 43
	Mcrl2ParserSLASH         = 44
	Mcrl2ParserSTAR          = 45
	Mcrl2ParserDOT           = 46
	Mcrl2ParserLEFT_MERGE    = 47
	Mcrl2ParserARROW         = 48
	Mcrl2ParserELSE          = 49
	Mcrl2ParserUNTIL         = 50
	Mcrl2ParserAT            = 51
	Mcrl2ParserBAR           = 52
	Mcrl2ParserNOT           = 53
	Mcrl2ParserHASH          = 54
	Mcrl2ParserQUERY         = 55
	Mcrl2ParserIS            = 56
	Mcrl2ParserCOMMA         = 57
	Mcrl2ParserCOLON         = 58
	Mcrl2ParserSEMICOLON     = 59
	Mcrl2ParserLPAREN        = 60
	Mcrl2ParserRPAREN        = 61
	Mcrl2ParserLBRACKET      = 62
	Mcrl2ParserRBRACKET      = 63
	Mcrl2ParserLBRACE        = 64
	Mcrl2ParserRBRACE        = 65
	Mcrl2ParserNAME          = 66
	Mcrl2ParserNUMBER        = 67
	Mcrl2ParserCOMMENT       = 68
	Mcrl2ParserSPACE         = 69
	Mcrl2ParserSTRAY         = 70
	Mcrl2ParserCOMPREHENSION = 71
)

// Mcrl2Parser rules.
const (
	Mcrl2ParserRULE_specification = 0
	Mcrl2ParserRULE_section       = 1
	Mcrl2ParserRULE_sortDecl      = 2
	Mcrl2ParserRULE_actDecl       = 3
	Mcrl2ParserRULE_procDecl      = 4
	Mcrl2ParserRULE_equation      = 5
	Mcrl2ParserRULE_names         = 6
	Mcrl2ParserRULE_typedNames    = 7
	Mcrl2ParserRULE_variables     = 8
	Mcrl2ParserRULE_sortExpr      = 9
	Mcrl2ParserRULE_product       = 10
	Mcrl2ParserRULE_sortAtom      = 11
	Mcrl2ParserRULE_constructor   = 12
	Mcrl2ParserRULE_field         = 13
	Mcrl2ParserRULE_chain         = 14
	Mcrl2ParserRULE_where         = 15
	Mcrl2ParserRULE_infix         = 16
	Mcrl2ParserRULE_operand       = 17
	Mcrl2ParserRULE_prefix        = 18
	Mcrl2ParserRULE_atom          = 19
	Mcrl2ParserRULE_suffix        = 20
	Mcrl2ParserRULE_argument      = 21
	Mcrl2ParserRULE_entry         = 22
	Mcrl2ParserRULE_actionRule    = 23
)

// ISpecificationContext is an interface to support dynamic dispatch.
type ISpecificationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	AllSection() []ISectionContext
	Section(i int) ISectionContext

	// IsSpecificationContext differentiates from other interfaces.
	IsSpecificationContext()
}

type SpecificationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySpecificationContext() *SpecificationContext {
	var p = new(SpecificationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_specification
	return p
}

func InitEmptySpecificationContext(p *SpecificationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_specification
}

func (*SpecificationContext) IsSpecificationContext() {}

func NewSpecificationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SpecificationContext {
	var p = new(SpecificationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = Mcrl2ParserRULE_specification

	return p
}

func (s *SpecificationContext) GetParser() antlr.Parser { return s.parser }

func (s *SpecificationContext) EOF() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserEOF, 0)
}

func (s *SpecificationContext) AllSection() []ISectionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISectionContext); ok {
			len++
		}
	}

	tst := make([]ISectionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISectionContext); ok {
			tst[i] = t.(ISectionContext)
			i++
		}
	}

	return tst
}

func (s *SpecificationContext) Section(i int) ISectionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISectionContext); ok {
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

	return t.(ISectionContext)
}

func (s *SpecificationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SpecificationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Mcrl2Parser) Specification() (localctx ISpecificationContext) {
	localctx = NewSpecificationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, Mcrl2ParserRULE_specification)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(51)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1022) != 0 {
		{
			p.SetState(48)
			p.Section()
		}

		p.SetState(53)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(54)
		p.Match(Mcrl2ParserEOF)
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

// ISectionContext is an interface to support dynamic dispatch.
type ISectionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetKind returns the kind token.
	GetKind() antlr.Token

	// SetKind sets the kind token.
	SetKind(antlr.Token)

	// Getter signatures
	SORT() antlr.TerminalNode
	AllSortDecl() []ISortDeclContext
	SortDecl(i int) ISortDeclContext
	CONS() antlr.TerminalNode
	MAP() antlr.TerminalNode
	AllTypedNames() []ITypedNamesContext
	TypedNames(i int) ITypedNamesContext
	AllSEMICOLON() []antlr.TerminalNode
	SEMICOLON(i int) antlr.TerminalNode
	GLOB() antlr.TerminalNode
	AllVariables() []IVariablesContext
	Variables(i int) IVariablesContext
	EQN() antlr.TerminalNode
	VAR() antlr.TerminalNode
	AllEquation() []IEquationContext
	Equation(i int) IEquationContext
	ACT() antlr.TerminalNode
	AllActDecl() []IActDeclContext
	ActDecl(i int) IActDeclContext
	PROC() antlr.TerminalNode
	AllProcDecl() []IProcDeclContext
	ProcDecl(i int) IProcDeclContext
	INIT() antlr.TerminalNode
	Chain() IChainContext

	// IsSectionContext differentiates from other interfaces.
	IsSectionContext()
}

type SectionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	kind   antlr.Token
}

func NewEmptySectionContext() *SectionContext {
	var p = new(SectionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_section
	return p
}

func InitEmptySectionContext(p *SectionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_section
}

func (*SectionContext) IsSectionContext() {}

func NewSectionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SectionContext {
	var p = new(SectionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = Mcrl2ParserRULE_section

	return p
}

func (s *SectionContext) GetParser() antlr.Parser { return s.parser }

func (s *SectionContext) GetKind() antlr.Token { return s.kind }

func (s *SectionContext) SetKind(v antlr.Token) { s.kind = v }

func (s *SectionContext) SORT() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserSORT, 0)
}

func (s *SectionContext) AllSortDecl() []ISortDeclContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISortDeclContext); ok {
			len++
		}
	}

	tst := make([]ISortDeclContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISortDeclContext); ok {
			tst[i] = t.(ISortDeclContext)
			i++
		}
	}

	return tst
}

func (s *SectionContext) SortDecl(i int) ISortDeclContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortDeclContext); ok {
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

	return t.(ISortDeclContext)
}

func (s *SectionContext) CONS() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserCONS, 0)
}

func (s *SectionContext) MAP() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserMAP, 0)
}

func (s *SectionContext) AllTypedNames() []ITypedNamesContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITypedNamesContext); ok {
			len++
		}
	}

	tst := make([]ITypedNamesContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITypedNamesContext); ok {
			tst[i] = t.(ITypedNamesContext)
			i++
		}
	}

	return tst
}

func (s *SectionContext) TypedNames(i int) ITypedNamesContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypedNamesContext); ok {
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

	return t.(ITypedNamesContext)
}

func (s *SectionContext) AllSEMICOLON() []antlr.TerminalNode {
	return s.GetTokens(Mcrl2ParserSEMICOLON)
}

func (s *SectionContext) SEMICOLON(i int) antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserSEMICOLON, i)
}

func (s *SectionContext) GLOB() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserGLOB, 0)
}

func (s *SectionContext) AllVariables() []IVariablesContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IVariablesContext); ok {
			len++
		}
	}

	tst := make([]IVariablesContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IVariablesContext); ok {
			tst[i] = t.(IVariablesContext)
			i++
		}
	}

	return tst
}

func (s *SectionContext) Variables(i int) IVariablesContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVariablesContext); ok {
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

	return t.(IVariablesContext)
}

func (s *SectionContext) EQN() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserEQN, 0)
}

func (s *SectionContext) VAR() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserVAR, 0)
}

func (s *SectionContext) AllEquation() []IEquationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IEquationContext); ok {
			len++
		}
	}

	tst := make([]IEquationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IEquationContext); ok {
			tst[i] = t.(IEquationContext)
			i++
		}
	}

	return tst
}

func (s *SectionContext) Equation(i int) IEquationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IEquationContext); ok {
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

	return t.(IEquationContext)
}

func (s *SectionContext) ACT() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserACT, 0)
}

func (s *SectionContext) AllActDecl() []IActDeclContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IActDeclContext); ok {
			len++
		}
	}

	tst := make([]IActDeclContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IActDeclContext); ok {
			tst[i] = t.(IActDeclContext)
			i++
		}
	}

	return tst
}

func (s *SectionContext) ActDecl(i int) IActDeclContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IActDeclContext); ok {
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

	return t.(IActDeclContext)
}

func (s *SectionContext) PROC() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserPROC, 0)
}

func (s *SectionContext) AllProcDecl() []IProcDeclContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IProcDeclContext); ok {
			len++
		}
	}

	tst := make([]IProcDeclContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IProcDeclContext); ok {
			tst[i] = t.(IProcDeclContext)
			i++
		}
	}

	return tst
}

func (s *SectionContext) ProcDecl(i int) IProcDeclContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IProcDeclContext); ok {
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

	return t.(IProcDeclContext)
}

func (s *SectionContext) INIT() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserINIT, 0)
}

func (s *SectionContext) Chain() IChainContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChainContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChainContext)
}

func (s *SectionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SectionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Mcrl2Parser) Section() (localctx ISectionContext) {
	localctx = NewSectionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, Mcrl2ParserRULE_section)
	var _la int

	p.SetState(110)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case Mcrl2ParserSORT:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(56)
			p.Match(Mcrl2ParserSORT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(58)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == Mcrl2ParserNAME {
			{
				p.SetState(57)
				p.SortDecl()
			}

			p.SetState(60)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case Mcrl2ParserCONS, Mcrl2ParserMAP:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(62)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*SectionContext).kind = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == Mcrl2ParserCONS || _la == Mcrl2ParserMAP) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*SectionContext).kind = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(66)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == Mcrl2ParserNAME {
			{
				p.SetState(63)
				p.TypedNames()
			}
			{
				p.SetState(64)
				p.Match(Mcrl2ParserSEMICOLON)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(68)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case Mcrl2ParserGLOB:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(70)
			p.Match(Mcrl2ParserGLOB)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(74)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == Mcrl2ParserNAME {
			{
				p.SetState(71)
				p.Variables()
			}
			{
				p.SetState(72)
				p.Match(Mcrl2ParserSEMICOLON)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(76)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case Mcrl2ParserVAR, Mcrl2ParserEQN:
		p.EnterOuterAlt(localctx, 4)
		p.SetState(86)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == Mcrl2ParserVAR {
			{
				p.SetState(78)
				p.Match(Mcrl2ParserVAR)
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

			for ok := true; ok; ok = _la == Mcrl2ParserNAME {
				{
					p.SetState(79)
					p.Variables()
				}
				{
					p.SetState(80)
					p.Match(Mcrl2ParserSEMICOLON)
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
			}

		}
		{
			p.SetState(88)
			p.Match(Mcrl2ParserEQN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(90)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = ((int64((_la-11)) & ^0x3f) == 0 && ((int64(1)<<(_la-11))&1272843043120610335) != 0) {
			{
				p.SetState(89)
				p.Equation()
			}

			p.SetState(92)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case Mcrl2ParserACT:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(94)
			p.Match(Mcrl2ParserACT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(96)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == Mcrl2ParserNAME {
			{
				p.SetState(95)
				p.ActDecl()
			}

			p.SetState(98)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case Mcrl2ParserPROC:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(100)
			p.Match(Mcrl2ParserPROC)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(102)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == Mcrl2ParserNAME {
			{
				p.SetState(101)
				p.ProcDecl()
			}

			p.SetState(104)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case Mcrl2ParserINIT:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(106)
			p.Match(Mcrl2ParserINIT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(107)
			p.Chain()
		}
		{
			p.SetState(108)
			p.Match(Mcrl2ParserSEMICOLON)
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

// ISortDeclContext is an interface to support dynamic dispatch.
type ISortDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Names() INamesContext
	SEMICOLON() antlr.TerminalNode
	IS() antlr.TerminalNode
	SortExpr() ISortExprContext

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
	p.RuleIndex = Mcrl2ParserRULE_sortDecl
	return p
}

func InitEmptySortDeclContext(p *SortDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_sortDecl
}

func (*SortDeclContext) IsSortDeclContext() {}

func NewSortDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SortDeclContext {
	var p = new(SortDeclContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = Mcrl2ParserRULE_sortDecl

	return p
}

func (s *SortDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *SortDeclContext) Names() INamesContext {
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

func (s *SortDeclContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserSEMICOLON, 0)
}

func (s *SortDeclContext) IS() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserIS, 0)
}

func (s *SortDeclContext) SortExpr() ISortExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortExprContext)
}

func (s *SortDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SortDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Mcrl2Parser) SortDecl() (localctx ISortDeclContext) {
	localctx = NewSortDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, Mcrl2ParserRULE_sortDecl)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(112)
		p.Names()
	}
	p.SetState(115)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == Mcrl2ParserIS {
		{
			p.SetState(113)
			p.Match(Mcrl2ParserIS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(114)
			p.SortExpr()
		}

	}
	{
		p.SetState(117)
		p.Match(Mcrl2ParserSEMICOLON)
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

// IActDeclContext is an interface to support dynamic dispatch.
type IActDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Names() INamesContext
	SEMICOLON() antlr.TerminalNode
	COLON() antlr.TerminalNode
	Product() IProductContext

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
	p.RuleIndex = Mcrl2ParserRULE_actDecl
	return p
}

func InitEmptyActDeclContext(p *ActDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_actDecl
}

func (*ActDeclContext) IsActDeclContext() {}

func NewActDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ActDeclContext {
	var p = new(ActDeclContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = Mcrl2ParserRULE_actDecl

	return p
}

func (s *ActDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *ActDeclContext) Names() INamesContext {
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

func (s *ActDeclContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserSEMICOLON, 0)
}

func (s *ActDeclContext) COLON() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserCOLON, 0)
}

func (s *ActDeclContext) Product() IProductContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IProductContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IProductContext)
}

func (s *ActDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ActDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Mcrl2Parser) ActDecl() (localctx IActDeclContext) {
	localctx = NewActDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, Mcrl2ParserRULE_actDecl)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(119)
		p.Names()
	}
	p.SetState(122)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == Mcrl2ParserCOLON {
		{
			p.SetState(120)
			p.Match(Mcrl2ParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(121)
			p.Product()
		}

	}
	{
		p.SetState(124)
		p.Match(Mcrl2ParserSEMICOLON)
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

// IProcDeclContext is an interface to support dynamic dispatch.
type IProcDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	IS() antlr.TerminalNode
	Chain() IChainContext
	SEMICOLON() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	Variables() IVariablesContext
	RPAREN() antlr.TerminalNode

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
	p.RuleIndex = Mcrl2ParserRULE_procDecl
	return p
}

func InitEmptyProcDeclContext(p *ProcDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_procDecl
}

func (*ProcDeclContext) IsProcDeclContext() {}

func NewProcDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProcDeclContext {
	var p = new(ProcDeclContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = Mcrl2ParserRULE_procDecl

	return p
}

func (s *ProcDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *ProcDeclContext) NAME() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserNAME, 0)
}

func (s *ProcDeclContext) IS() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserIS, 0)
}

func (s *ProcDeclContext) Chain() IChainContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChainContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChainContext)
}

func (s *ProcDeclContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserSEMICOLON, 0)
}

func (s *ProcDeclContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserLPAREN, 0)
}

func (s *ProcDeclContext) Variables() IVariablesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVariablesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IVariablesContext)
}

func (s *ProcDeclContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserRPAREN, 0)
}

func (s *ProcDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProcDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Mcrl2Parser) ProcDecl() (localctx IProcDeclContext) {
	localctx = NewProcDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, Mcrl2ParserRULE_procDecl)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(126)
		p.Match(Mcrl2ParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(131)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == Mcrl2ParserLPAREN {
		{
			p.SetState(127)
			p.Match(Mcrl2ParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(128)
			p.Variables()
		}
		{
			p.SetState(129)
			p.Match(Mcrl2ParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(133)
		p.Match(Mcrl2ParserIS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(134)
		p.Chain()
	}
	{
		p.SetState(135)
		p.Match(Mcrl2ParserSEMICOLON)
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

// IEquationContext is an interface to support dynamic dispatch.
type IEquationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllChain() []IChainContext
	Chain(i int) IChainContext
	IS() antlr.TerminalNode
	SEMICOLON() antlr.TerminalNode

	// IsEquationContext differentiates from other interfaces.
	IsEquationContext()
}

type EquationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyEquationContext() *EquationContext {
	var p = new(EquationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_equation
	return p
}

func InitEmptyEquationContext(p *EquationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_equation
}

func (*EquationContext) IsEquationContext() {}

func NewEquationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *EquationContext {
	var p = new(EquationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = Mcrl2ParserRULE_equation

	return p
}

func (s *EquationContext) GetParser() antlr.Parser { return s.parser }

func (s *EquationContext) AllChain() []IChainContext {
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

func (s *EquationContext) Chain(i int) IChainContext {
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

func (s *EquationContext) IS() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserIS, 0)
}

func (s *EquationContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserSEMICOLON, 0)
}

func (s *EquationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *EquationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Mcrl2Parser) Equation() (localctx IEquationContext) {
	localctx = NewEquationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, Mcrl2ParserRULE_equation)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(137)
		p.Chain()
	}
	{
		p.SetState(138)
		p.Match(Mcrl2ParserIS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(139)
		p.Chain()
	}
	{
		p.SetState(140)
		p.Match(Mcrl2ParserSEMICOLON)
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

// INamesContext is an interface to support dynamic dispatch.
type INamesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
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
	p.RuleIndex = Mcrl2ParserRULE_names
	return p
}

func InitEmptyNamesContext(p *NamesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_names
}

func (*NamesContext) IsNamesContext() {}

func NewNamesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NamesContext {
	var p = new(NamesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = Mcrl2ParserRULE_names

	return p
}

func (s *NamesContext) GetParser() antlr.Parser { return s.parser }

func (s *NamesContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(Mcrl2ParserNAME)
}

func (s *NamesContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserNAME, i)
}

func (s *NamesContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(Mcrl2ParserCOMMA)
}

func (s *NamesContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserCOMMA, i)
}

func (s *NamesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NamesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Mcrl2Parser) Names() (localctx INamesContext) {
	localctx = NewNamesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, Mcrl2ParserRULE_names)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(142)
		p.Match(Mcrl2ParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(147)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == Mcrl2ParserCOMMA {
		{
			p.SetState(143)
			p.Match(Mcrl2ParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(144)
			p.Match(Mcrl2ParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(149)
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

// ITypedNamesContext is an interface to support dynamic dispatch.
type ITypedNamesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Names() INamesContext
	COLON() antlr.TerminalNode
	SortExpr() ISortExprContext

	// IsTypedNamesContext differentiates from other interfaces.
	IsTypedNamesContext()
}

type TypedNamesContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTypedNamesContext() *TypedNamesContext {
	var p = new(TypedNamesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_typedNames
	return p
}

func InitEmptyTypedNamesContext(p *TypedNamesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_typedNames
}

func (*TypedNamesContext) IsTypedNamesContext() {}

func NewTypedNamesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TypedNamesContext {
	var p = new(TypedNamesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = Mcrl2ParserRULE_typedNames

	return p
}

func (s *TypedNamesContext) GetParser() antlr.Parser { return s.parser }

func (s *TypedNamesContext) Names() INamesContext {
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

func (s *TypedNamesContext) COLON() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserCOLON, 0)
}

func (s *TypedNamesContext) SortExpr() ISortExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortExprContext)
}

func (s *TypedNamesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TypedNamesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Mcrl2Parser) TypedNames() (localctx ITypedNamesContext) {
	localctx = NewTypedNamesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, Mcrl2ParserRULE_typedNames)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(150)
		p.Names()
	}
	{
		p.SetState(151)
		p.Match(Mcrl2ParserCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(152)
		p.SortExpr()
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

// IVariablesContext is an interface to support dynamic dispatch.
type IVariablesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllTypedNames() []ITypedNamesContext
	TypedNames(i int) ITypedNamesContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsVariablesContext differentiates from other interfaces.
	IsVariablesContext()
}

type VariablesContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyVariablesContext() *VariablesContext {
	var p = new(VariablesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_variables
	return p
}

func InitEmptyVariablesContext(p *VariablesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_variables
}

func (*VariablesContext) IsVariablesContext() {}

func NewVariablesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *VariablesContext {
	var p = new(VariablesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = Mcrl2ParserRULE_variables

	return p
}

func (s *VariablesContext) GetParser() antlr.Parser { return s.parser }

func (s *VariablesContext) AllTypedNames() []ITypedNamesContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITypedNamesContext); ok {
			len++
		}
	}

	tst := make([]ITypedNamesContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITypedNamesContext); ok {
			tst[i] = t.(ITypedNamesContext)
			i++
		}
	}

	return tst
}

func (s *VariablesContext) TypedNames(i int) ITypedNamesContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypedNamesContext); ok {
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

	return t.(ITypedNamesContext)
}

func (s *VariablesContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(Mcrl2ParserCOMMA)
}

func (s *VariablesContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserCOMMA, i)
}

func (s *VariablesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *VariablesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Mcrl2Parser) Variables() (localctx IVariablesContext) {
	localctx = NewVariablesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, Mcrl2ParserRULE_variables)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(154)
		p.TypedNames()
	}
	p.SetState(159)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == Mcrl2ParserCOMMA {
		{
			p.SetState(155)
			p.Match(Mcrl2ParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(156)
			p.TypedNames()
		}

		p.SetState(161)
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

// ISortExprContext is an interface to support dynamic dispatch.
type ISortExprContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Product() IProductContext
	ARROW() antlr.TerminalNode
	SortExpr() ISortExprContext

	// IsSortExprContext differentiates from other interfaces.
	IsSortExprContext()
}

type SortExprContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySortExprContext() *SortExprContext {
	var p = new(SortExprContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_sortExpr
	return p
}

func InitEmptySortExprContext(p *SortExprContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_sortExpr
}

func (*SortExprContext) IsSortExprContext() {}

func NewSortExprContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SortExprContext {
	var p = new(SortExprContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = Mcrl2ParserRULE_sortExpr

	return p
}

func (s *SortExprContext) GetParser() antlr.Parser { return s.parser }

func (s *SortExprContext) Product() IProductContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IProductContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IProductContext)
}

func (s *SortExprContext) ARROW() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserARROW, 0)
}

func (s *SortExprContext) SortExpr() ISortExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortExprContext)
}

func (s *SortExprContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SortExprContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Mcrl2Parser) SortExpr() (localctx ISortExprContext) {
	localctx = NewSortExprContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, Mcrl2ParserRULE_sortExpr)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(162)
		p.Product()
	}
	p.SetState(165)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == Mcrl2ParserARROW {
		{
			p.SetState(163)
			p.Match(Mcrl2ParserARROW)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(164)
			p.SortExpr()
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

// IProductContext is an interface to support dynamic dispatch.
type IProductContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllSortAtom() []ISortAtomContext
	SortAtom(i int) ISortAtomContext
	AllHASH() []antlr.TerminalNode
	HASH(i int) antlr.TerminalNode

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
	p.RuleIndex = Mcrl2ParserRULE_product
	return p
}

func InitEmptyProductContext(p *ProductContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_product
}

func (*ProductContext) IsProductContext() {}

func NewProductContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProductContext {
	var p = new(ProductContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = Mcrl2ParserRULE_product

	return p
}

func (s *ProductContext) GetParser() antlr.Parser { return s.parser }

func (s *ProductContext) AllSortAtom() []ISortAtomContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISortAtomContext); ok {
			len++
		}
	}

	tst := make([]ISortAtomContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISortAtomContext); ok {
			tst[i] = t.(ISortAtomContext)
			i++
		}
	}

	return tst
}

func (s *ProductContext) SortAtom(i int) ISortAtomContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortAtomContext); ok {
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

	return t.(ISortAtomContext)
}

func (s *ProductContext) AllHASH() []antlr.TerminalNode {
	return s.GetTokens(Mcrl2ParserHASH)
}

func (s *ProductContext) HASH(i int) antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserHASH, i)
}

func (s *ProductContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProductContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Mcrl2Parser) Product() (localctx IProductContext) {
	localctx = NewProductContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, Mcrl2ParserRULE_product)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(167)
		p.SortAtom()
	}
	p.SetState(172)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == Mcrl2ParserHASH {
		{
			p.SetState(168)
			p.Match(Mcrl2ParserHASH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(169)
			p.SortAtom()
		}

		p.SetState(174)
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

// ISortAtomContext is an interface to support dynamic dispatch.
type ISortAtomContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	SortExpr() ISortExprContext
	RPAREN() antlr.TerminalNode
	STRUCT() antlr.TerminalNode
	AllConstructor() []IConstructorContext
	Constructor(i int) IConstructorContext
	AllBAR() []antlr.TerminalNode
	BAR(i int) antlr.TerminalNode

	// IsSortAtomContext differentiates from other interfaces.
	IsSortAtomContext()
}

type SortAtomContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySortAtomContext() *SortAtomContext {
	var p = new(SortAtomContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_sortAtom
	return p
}

func InitEmptySortAtomContext(p *SortAtomContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_sortAtom
}

func (*SortAtomContext) IsSortAtomContext() {}

func NewSortAtomContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SortAtomContext {
	var p = new(SortAtomContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = Mcrl2ParserRULE_sortAtom

	return p
}

func (s *SortAtomContext) GetParser() antlr.Parser { return s.parser }

func (s *SortAtomContext) NAME() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserNAME, 0)
}

func (s *SortAtomContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserLPAREN, 0)
}

func (s *SortAtomContext) SortExpr() ISortExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortExprContext)
}

func (s *SortAtomContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserRPAREN, 0)
}

func (s *SortAtomContext) STRUCT() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserSTRUCT, 0)
}

func (s *SortAtomContext) AllConstructor() []IConstructorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IConstructorContext); ok {
			len++
		}
	}

	tst := make([]IConstructorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IConstructorContext); ok {
			tst[i] = t.(IConstructorContext)
			i++
		}
	}

	return tst
}

func (s *SortAtomContext) Constructor(i int) IConstructorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConstructorContext); ok {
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

	return t.(IConstructorContext)
}

func (s *SortAtomContext) AllBAR() []antlr.TerminalNode {
	return s.GetTokens(Mcrl2ParserBAR)
}

func (s *SortAtomContext) BAR(i int) antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserBAR, i)
}

func (s *SortAtomContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SortAtomContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Mcrl2Parser) SortAtom() (localctx ISortAtomContext) {
	localctx = NewSortAtomContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, Mcrl2ParserRULE_sortAtom)
	var _la int

	var _alt int

	p.SetState(195)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case Mcrl2ParserNAME:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(175)
			p.Match(Mcrl2ParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(180)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == Mcrl2ParserLPAREN {
			{
				p.SetState(176)
				p.Match(Mcrl2ParserLPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(177)
				p.SortExpr()
			}
			{
				p.SetState(178)
				p.Match(Mcrl2ParserRPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case Mcrl2ParserLPAREN:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(182)
			p.Match(Mcrl2ParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(183)
			p.SortExpr()
		}
		{
			p.SetState(184)
			p.Match(Mcrl2ParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case Mcrl2ParserSTRUCT:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(186)
			p.Match(Mcrl2ParserSTRUCT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(187)
			p.Constructor()
		}
		p.SetState(192)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 18, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
		for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
			if _alt == 1 {
				{
					p.SetState(188)
					p.Match(Mcrl2ParserBAR)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(189)
					p.Constructor()
				}

			}
			p.SetState(194)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 18, p.GetParserRuleContext())
			if p.HasError() {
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

// IConstructorContext is an interface to support dynamic dispatch.
type IConstructorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetLabel returns the label token.
	GetLabel() antlr.Token

	// GetRecogniser returns the recogniser token.
	GetRecogniser() antlr.Token

	// SetLabel sets the label token.
	SetLabel(antlr.Token)

	// SetRecogniser sets the recogniser token.
	SetRecogniser(antlr.Token)

	// Getter signatures
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	AllField() []IFieldContext
	Field(i int) IFieldContext
	RPAREN() antlr.TerminalNode
	QUERY() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsConstructorContext differentiates from other interfaces.
	IsConstructorContext()
}

type ConstructorContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	label      antlr.Token
	recogniser antlr.Token
}

func NewEmptyConstructorContext() *ConstructorContext {
	var p = new(ConstructorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_constructor
	return p
}

func InitEmptyConstructorContext(p *ConstructorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_constructor
}

func (*ConstructorContext) IsConstructorContext() {}

func NewConstructorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConstructorContext {
	var p = new(ConstructorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = Mcrl2ParserRULE_constructor

	return p
}

func (s *ConstructorContext) GetParser() antlr.Parser { return s.parser }

func (s *ConstructorContext) GetLabel() antlr.Token { return s.label }

func (s *ConstructorContext) GetRecogniser() antlr.Token { return s.recogniser }

func (s *ConstructorContext) SetLabel(v antlr.Token) { s.label = v }

func (s *ConstructorContext) SetRecogniser(v antlr.Token) { s.recogniser = v }

func (s *ConstructorContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(Mcrl2ParserNAME)
}

func (s *ConstructorContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserNAME, i)
}

func (s *ConstructorContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserLPAREN, 0)
}

func (s *ConstructorContext) AllField() []IFieldContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IFieldContext); ok {
			len++
		}
	}

	tst := make([]IFieldContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IFieldContext); ok {
			tst[i] = t.(IFieldContext)
			i++
		}
	}

	return tst
}

func (s *ConstructorContext) Field(i int) IFieldContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFieldContext); ok {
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

	return t.(IFieldContext)
}

func (s *ConstructorContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserRPAREN, 0)
}

func (s *ConstructorContext) QUERY() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserQUERY, 0)
}

func (s *ConstructorContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(Mcrl2ParserCOMMA)
}

func (s *ConstructorContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserCOMMA, i)
}

func (s *ConstructorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConstructorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Mcrl2Parser) Constructor() (localctx IConstructorContext) {
	localctx = NewConstructorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, Mcrl2ParserRULE_constructor)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(197)

		var _m = p.Match(Mcrl2ParserNAME)

		localctx.(*ConstructorContext).label = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(209)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == Mcrl2ParserLPAREN {
		{
			p.SetState(198)
			p.Match(Mcrl2ParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(199)
			p.Field()
		}
		p.SetState(204)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == Mcrl2ParserCOMMA {
			{
				p.SetState(200)
				p.Match(Mcrl2ParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(201)
				p.Field()
			}

			p.SetState(206)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(207)
			p.Match(Mcrl2ParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(213)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == Mcrl2ParserQUERY {
		{
			p.SetState(211)
			p.Match(Mcrl2ParserQUERY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(212)

			var _m = p.Match(Mcrl2ParserNAME)

			localctx.(*ConstructorContext).recogniser = _m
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

// IFieldContext is an interface to support dynamic dispatch.
type IFieldContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	SortExpr() ISortExprContext
	NAME() antlr.TerminalNode
	COLON() antlr.TerminalNode

	// IsFieldContext differentiates from other interfaces.
	IsFieldContext()
}

type FieldContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyFieldContext() *FieldContext {
	var p = new(FieldContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_field
	return p
}

func InitEmptyFieldContext(p *FieldContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_field
}

func (*FieldContext) IsFieldContext() {}

func NewFieldContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FieldContext {
	var p = new(FieldContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = Mcrl2ParserRULE_field

	return p
}

func (s *FieldContext) GetParser() antlr.Parser { return s.parser }

func (s *FieldContext) SortExpr() ISortExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortExprContext)
}

func (s *FieldContext) NAME() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserNAME, 0)
}

func (s *FieldContext) COLON() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserCOLON, 0)
}

func (s *FieldContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FieldContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Mcrl2Parser) Field() (localctx IFieldContext) {
	localctx = NewFieldContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, Mcrl2ParserRULE_field)
	p.EnterOuterAlt(localctx, 1)
	p.SetState(217)
	p.GetErrorHandler().Sync(p)

	if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 23, p.GetParserRuleContext()) == 1 {
		{
			p.SetState(215)
			p.Match(Mcrl2ParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(216)
			p.Match(Mcrl2ParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	} else if p.HasError() { // JIM
		goto errorExit
	}
	{
		p.SetState(219)
		p.SortExpr()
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
	AllOperand() []IOperandContext
	Operand(i int) IOperandContext
	AllInfix() []IInfixContext
	Infix(i int) IInfixContext
	AllWhere() []IWhereContext
	Where(i int) IWhereContext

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
	p.RuleIndex = Mcrl2ParserRULE_chain
	return p
}

func InitEmptyChainContext(p *ChainContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_chain
}

func (*ChainContext) IsChainContext() {}

func NewChainContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ChainContext {
	var p = new(ChainContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = Mcrl2ParserRULE_chain

	return p
}

func (s *ChainContext) GetParser() antlr.Parser { return s.parser }

func (s *ChainContext) AllOperand() []IOperandContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IOperandContext); ok {
			len++
		}
	}

	tst := make([]IOperandContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IOperandContext); ok {
			tst[i] = t.(IOperandContext)
			i++
		}
	}

	return tst
}

func (s *ChainContext) Operand(i int) IOperandContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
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

	return t.(IOperandContext)
}

func (s *ChainContext) AllInfix() []IInfixContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IInfixContext); ok {
			len++
		}
	}

	tst := make([]IInfixContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IInfixContext); ok {
			tst[i] = t.(IInfixContext)
			i++
		}
	}

	return tst
}

func (s *ChainContext) Infix(i int) IInfixContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IInfixContext); ok {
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

	return t.(IInfixContext)
}

func (s *ChainContext) AllWhere() []IWhereContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IWhereContext); ok {
			len++
		}
	}

	tst := make([]IWhereContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IWhereContext); ok {
			tst[i] = t.(IWhereContext)
			i++
		}
	}

	return tst
}

func (s *ChainContext) Where(i int) IWhereContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWhereContext); ok {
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

	return t.(IWhereContext)
}

func (s *ChainContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ChainContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Mcrl2Parser) Chain() (localctx IChainContext) {
	localctx = NewChainContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, Mcrl2ParserRULE_chain)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(221)
		p.Operand()
	}
	p.SetState(228)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&9007198182899712) != 0 {
		p.SetState(226)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case Mcrl2ParserIN, Mcrl2ParserDIV, Mcrl2ParserMOD, Mcrl2ParserIMPLIES, Mcrl2ParserOR, Mcrl2ParserAND, Mcrl2ParserEQ, Mcrl2ParserNE, Mcrl2ParserLT, Mcrl2ParserLE, Mcrl2ParserGE, Mcrl2ParserGT, Mcrl2ParserCONS_TO, Mcrl2ParserSNOC, Mcrl2ParserAPPEND, Mcrl2ParserPLUS, Mcrl2ParserMINUS, Mcrl2ParserSLASH, Mcrl2ParserSTAR, Mcrl2ParserDOT, Mcrl2ParserLEFT_MERGE, Mcrl2ParserARROW, Mcrl2ParserELSE, Mcrl2ParserUNTIL, Mcrl2ParserAT, Mcrl2ParserBAR:
			{
				p.SetState(222)
				p.Infix()
			}
			{
				p.SetState(223)
				p.Operand()
			}

		case Mcrl2ParserWHR:
			{
				p.SetState(225)
				p.Where()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(230)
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

// IWhereContext is an interface to support dynamic dispatch.
type IWhereContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	WHR() antlr.TerminalNode
	AllArgument() []IArgumentContext
	Argument(i int) IArgumentContext
	END() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsWhereContext differentiates from other interfaces.
	IsWhereContext()
}

type WhereContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyWhereContext() *WhereContext {
	var p = new(WhereContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_where
	return p
}

func InitEmptyWhereContext(p *WhereContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_where
}

func (*WhereContext) IsWhereContext() {}

func NewWhereContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *WhereContext {
	var p = new(WhereContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = Mcrl2ParserRULE_where

	return p
}

func (s *WhereContext) GetParser() antlr.Parser { return s.parser }

func (s *WhereContext) WHR() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserWHR, 0)
}

func (s *WhereContext) AllArgument() []IArgumentContext {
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

func (s *WhereContext) Argument(i int) IArgumentContext {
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

func (s *WhereContext) END() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserEND, 0)
}

func (s *WhereContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(Mcrl2ParserCOMMA)
}

func (s *WhereContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserCOMMA, i)
}

func (s *WhereContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *WhereContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Mcrl2Parser) Where() (localctx IWhereContext) {
	localctx = NewWhereContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, Mcrl2ParserRULE_where)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(231)
		p.Match(Mcrl2ParserWHR)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(232)
		p.Argument()
	}
	p.SetState(237)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == Mcrl2ParserCOMMA {
		{
			p.SetState(233)
			p.Match(Mcrl2ParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(234)
			p.Argument()
		}

		p.SetState(239)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(240)
		p.Match(Mcrl2ParserEND)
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

// IInfixContext is an interface to support dynamic dispatch.
type IInfixContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	IMPLIES() antlr.TerminalNode
	OR() antlr.TerminalNode
	AND() antlr.TerminalNode
	EQ() antlr.TerminalNode
	NE() antlr.TerminalNode
	LT() antlr.TerminalNode
	LE() antlr.TerminalNode
	GE() antlr.TerminalNode
	GT() antlr.TerminalNode
	IN() antlr.TerminalNode
	CONS_TO() antlr.TerminalNode
	SNOC() antlr.TerminalNode
	APPEND() antlr.TerminalNode
	PLUS() antlr.TerminalNode
	MINUS() antlr.TerminalNode
	SLASH() antlr.TerminalNode
	DIV() antlr.TerminalNode
	MOD() antlr.TerminalNode
	STAR() antlr.TerminalNode
	DOT() antlr.TerminalNode
	LEFT_MERGE() antlr.TerminalNode
	ARROW() antlr.TerminalNode
	ELSE() antlr.TerminalNode
	UNTIL() antlr.TerminalNode
	AT() antlr.TerminalNode
	BAR() antlr.TerminalNode

	// IsInfixContext differentiates from other interfaces.
	IsInfixContext()
}

type InfixContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyInfixContext() *InfixContext {
	var p = new(InfixContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_infix
	return p
}

func InitEmptyInfixContext(p *InfixContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_infix
}

func (*InfixContext) IsInfixContext() {}

func NewInfixContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *InfixContext {
	var p = new(InfixContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = Mcrl2ParserRULE_infix

	return p
}

func (s *InfixContext) GetParser() antlr.Parser { return s.parser }

func (s *InfixContext) IMPLIES() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserIMPLIES, 0)
}

func (s *InfixContext) OR() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserOR, 0)
}

func (s *InfixContext) AND() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserAND, 0)
}

func (s *InfixContext) EQ() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserEQ, 0)
}

func (s *InfixContext) NE() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserNE, 0)
}

func (s *InfixContext) LT() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserLT, 0)
}

func (s *InfixContext) LE() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserLE, 0)
}

func (s *InfixContext) GE() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserGE, 0)
}

func (s *InfixContext) GT() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserGT, 0)
}

func (s *InfixContext) IN() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserIN, 0)
}

func (s *InfixContext) CONS_TO() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserCONS_TO, 0)
}

func (s *InfixContext) SNOC() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserSNOC, 0)
}

func (s *InfixContext) APPEND() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserAPPEND, 0)
}

func (s *InfixContext) PLUS() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserPLUS, 0)
}

func (s *InfixContext) MINUS() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserMINUS, 0)
}

func (s *InfixContext) SLASH() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserSLASH, 0)
}

func (s *InfixContext) DIV() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserDIV, 0)
}

func (s *InfixContext) MOD() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserMOD, 0)
}

func (s *InfixContext) STAR() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserSTAR, 0)
}

func (s *InfixContext) DOT() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserDOT, 0)
}

func (s *InfixContext) LEFT_MERGE() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserLEFT_MERGE, 0)
}

func (s *InfixContext) ARROW() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserARROW, 0)
}

func (s *InfixContext) ELSE() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserELSE, 0)
}

func (s *InfixContext) UNTIL() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserUNTIL, 0)
}

func (s *InfixContext) AT() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserAT, 0)
}

func (s *InfixContext) BAR() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserBAR, 0)
}

func (s *InfixContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *InfixContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Mcrl2Parser) Infix() (localctx IInfixContext) {
	localctx = NewInfixContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 32, Mcrl2ParserRULE_infix)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(242)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&9007198182834176) != 0) {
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

// IOperandContext is an interface to support dynamic dispatch.
type IOperandContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Atom() IAtomContext
	AllPrefix() []IPrefixContext
	Prefix(i int) IPrefixContext
	AllSuffix() []ISuffixContext
	Suffix(i int) ISuffixContext

	// IsOperandContext differentiates from other interfaces.
	IsOperandContext()
}

type OperandContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyOperandContext() *OperandContext {
	var p = new(OperandContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_operand
	return p
}

func InitEmptyOperandContext(p *OperandContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_operand
}

func (*OperandContext) IsOperandContext() {}

func NewOperandContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OperandContext {
	var p = new(OperandContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = Mcrl2ParserRULE_operand

	return p
}

func (s *OperandContext) GetParser() antlr.Parser { return s.parser }

func (s *OperandContext) Atom() IAtomContext {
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

func (s *OperandContext) AllPrefix() []IPrefixContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPrefixContext); ok {
			len++
		}
	}

	tst := make([]IPrefixContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPrefixContext); ok {
			tst[i] = t.(IPrefixContext)
			i++
		}
	}

	return tst
}

func (s *OperandContext) Prefix(i int) IPrefixContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPrefixContext); ok {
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

	return t.(IPrefixContext)
}

func (s *OperandContext) AllSuffix() []ISuffixContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISuffixContext); ok {
			len++
		}
	}

	tst := make([]ISuffixContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISuffixContext); ok {
			tst[i] = t.(ISuffixContext)
			i++
		}
	}

	return tst
}

func (s *OperandContext) Suffix(i int) ISuffixContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISuffixContext); ok {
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

	return t.(ISuffixContext)
}

func (s *OperandContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OperandContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Mcrl2Parser) Operand() (localctx IOperandContext) {
	localctx = NewOperandContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 34, Mcrl2ParserRULE_operand)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(247)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&27030393857308672) != 0 {
		{
			p.SetState(244)
			p.Prefix()
		}

		p.SetState(249)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(250)
		p.Atom()
	}
	p.SetState(254)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == Mcrl2ParserLPAREN || _la == Mcrl2ParserLBRACKET {
		{
			p.SetState(251)
			p.Suffix()
		}

		p.SetState(256)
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

// IPrefixContext is an interface to support dynamic dispatch.
type IPrefixContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NOT() antlr.TerminalNode
	MINUS() antlr.TerminalNode
	HASH() antlr.TerminalNode
	Variables() IVariablesContext
	DOT() antlr.TerminalNode
	FORALL() antlr.TerminalNode
	EXISTS() antlr.TerminalNode
	LAMBDA() antlr.TerminalNode
	SUM() antlr.TerminalNode
	DIST() antlr.TerminalNode
	LBRACKET() antlr.TerminalNode
	Chain() IChainContext
	RBRACKET() antlr.TerminalNode

	// IsPrefixContext differentiates from other interfaces.
	IsPrefixContext()
}

type PrefixContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPrefixContext() *PrefixContext {
	var p = new(PrefixContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_prefix
	return p
}

func InitEmptyPrefixContext(p *PrefixContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_prefix
}

func (*PrefixContext) IsPrefixContext() {}

func NewPrefixContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PrefixContext {
	var p = new(PrefixContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = Mcrl2ParserRULE_prefix

	return p
}

func (s *PrefixContext) GetParser() antlr.Parser { return s.parser }

func (s *PrefixContext) NOT() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserNOT, 0)
}

func (s *PrefixContext) MINUS() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserMINUS, 0)
}

func (s *PrefixContext) HASH() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserHASH, 0)
}

func (s *PrefixContext) Variables() IVariablesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVariablesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IVariablesContext)
}

func (s *PrefixContext) DOT() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserDOT, 0)
}

func (s *PrefixContext) FORALL() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserFORALL, 0)
}

func (s *PrefixContext) EXISTS() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserEXISTS, 0)
}

func (s *PrefixContext) LAMBDA() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserLAMBDA, 0)
}

func (s *PrefixContext) SUM() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserSUM, 0)
}

func (s *PrefixContext) DIST() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserDIST, 0)
}

func (s *PrefixContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserLBRACKET, 0)
}

func (s *PrefixContext) Chain() IChainContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChainContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChainContext)
}

func (s *PrefixContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserRBRACKET, 0)
}

func (s *PrefixContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PrefixContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Mcrl2Parser) Prefix() (localctx IPrefixContext) {
	localctx = NewPrefixContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 36, Mcrl2ParserRULE_prefix)
	var _la int

	p.SetState(271)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case Mcrl2ParserNOT:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(257)
			p.Match(Mcrl2ParserNOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case Mcrl2ParserMINUS:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(258)
			p.Match(Mcrl2ParserMINUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case Mcrl2ParserHASH:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(259)
			p.Match(Mcrl2ParserHASH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case Mcrl2ParserFORALL, Mcrl2ParserEXISTS, Mcrl2ParserLAMBDA, Mcrl2ParserSUM:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(260)
			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&30720) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(261)
			p.Variables()
		}
		{
			p.SetState(262)
			p.Match(Mcrl2ParserDOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case Mcrl2ParserDIST:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(264)
			p.Match(Mcrl2ParserDIST)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(265)
			p.Variables()
		}
		{
			p.SetState(266)
			p.Match(Mcrl2ParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(267)
			p.Chain()
		}
		{
			p.SetState(268)
			p.Match(Mcrl2ParserRBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(269)
			p.Match(Mcrl2ParserDOT)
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

// IAtomContext is an interface to support dynamic dispatch.
type IAtomContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	NUMBER() antlr.TerminalNode
	TRUE() antlr.TerminalNode
	FALSE() antlr.TerminalNode
	DELTA() antlr.TerminalNode
	TAU() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	AllChain() []IChainContext
	Chain(i int) IChainContext
	RPAREN() antlr.TerminalNode
	LBRACKET() antlr.TerminalNode
	RBRACKET() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	COMPREHENSION() antlr.TerminalNode
	COLON() antlr.TerminalNode
	SortExpr() ISortExprContext
	BAR() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	LBRACE() antlr.TerminalNode
	AllEntry() []IEntryContext
	Entry(i int) IEntryContext
	BLOCK() antlr.TerminalNode
	ALLOW() antlr.TerminalNode
	HIDE() antlr.TerminalNode
	RENAME() antlr.TerminalNode
	COMM() antlr.TerminalNode
	AllActionRule() []IActionRuleContext
	ActionRule(i int) IActionRuleContext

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
	p.RuleIndex = Mcrl2ParserRULE_atom
	return p
}

func InitEmptyAtomContext(p *AtomContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_atom
}

func (*AtomContext) IsAtomContext() {}

func NewAtomContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AtomContext {
	var p = new(AtomContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = Mcrl2ParserRULE_atom

	return p
}

func (s *AtomContext) GetParser() antlr.Parser { return s.parser }

func (s *AtomContext) NAME() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserNAME, 0)
}

func (s *AtomContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserNUMBER, 0)
}

func (s *AtomContext) TRUE() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserTRUE, 0)
}

func (s *AtomContext) FALSE() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserFALSE, 0)
}

func (s *AtomContext) DELTA() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserDELTA, 0)
}

func (s *AtomContext) TAU() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserTAU, 0)
}

func (s *AtomContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserLPAREN, 0)
}

func (s *AtomContext) AllChain() []IChainContext {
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

func (s *AtomContext) Chain(i int) IChainContext {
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

func (s *AtomContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserRPAREN, 0)
}

func (s *AtomContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserLBRACKET, 0)
}

func (s *AtomContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserRBRACKET, 0)
}

func (s *AtomContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(Mcrl2ParserCOMMA)
}

func (s *AtomContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserCOMMA, i)
}

func (s *AtomContext) COMPREHENSION() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserCOMPREHENSION, 0)
}

func (s *AtomContext) COLON() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserCOLON, 0)
}

func (s *AtomContext) SortExpr() ISortExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortExprContext)
}

func (s *AtomContext) BAR() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserBAR, 0)
}

func (s *AtomContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserRBRACE, 0)
}

func (s *AtomContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserLBRACE, 0)
}

func (s *AtomContext) AllEntry() []IEntryContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IEntryContext); ok {
			len++
		}
	}

	tst := make([]IEntryContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IEntryContext); ok {
			tst[i] = t.(IEntryContext)
			i++
		}
	}

	return tst
}

func (s *AtomContext) Entry(i int) IEntryContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IEntryContext); ok {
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

	return t.(IEntryContext)
}

func (s *AtomContext) BLOCK() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserBLOCK, 0)
}

func (s *AtomContext) ALLOW() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserALLOW, 0)
}

func (s *AtomContext) HIDE() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserHIDE, 0)
}

func (s *AtomContext) RENAME() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserRENAME, 0)
}

func (s *AtomContext) COMM() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserCOMM, 0)
}

func (s *AtomContext) AllActionRule() []IActionRuleContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IActionRuleContext); ok {
			len++
		}
	}

	tst := make([]IActionRuleContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IActionRuleContext); ok {
			tst[i] = t.(IActionRuleContext)
			i++
		}
	}

	return tst
}

func (s *AtomContext) ActionRule(i int) IActionRuleContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IActionRuleContext); ok {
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

	return t.(IActionRuleContext)
}

func (s *AtomContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AtomContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Mcrl2Parser) Atom() (localctx IAtomContext) {
	localctx = NewAtomContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 38, Mcrl2ParserRULE_atom)
	var _la int

	p.SetState(334)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case Mcrl2ParserNAME:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(273)
			p.Match(Mcrl2ParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case Mcrl2ParserNUMBER:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(274)
			p.Match(Mcrl2ParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case Mcrl2ParserTRUE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(275)
			p.Match(Mcrl2ParserTRUE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case Mcrl2ParserFALSE:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(276)
			p.Match(Mcrl2ParserFALSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case Mcrl2ParserDELTA:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(277)
			p.Match(Mcrl2ParserDELTA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case Mcrl2ParserTAU:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(278)
			p.Match(Mcrl2ParserTAU)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case Mcrl2ParserLPAREN:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(279)
			p.Match(Mcrl2ParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(280)
			p.Chain()
		}
		{
			p.SetState(281)
			p.Match(Mcrl2ParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case Mcrl2ParserLBRACKET:
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(283)
			p.Match(Mcrl2ParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(292)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64((_la-11)) & ^0x3f) == 0 && ((int64(1)<<(_la-11))&1272843043120610335) != 0 {
			{
				p.SetState(284)
				p.Chain()
			}
			p.SetState(289)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == Mcrl2ParserCOMMA {
				{
					p.SetState(285)
					p.Match(Mcrl2ParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(286)
					p.Chain()
				}

				p.SetState(291)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}
		{
			p.SetState(294)
			p.Match(Mcrl2ParserRBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case Mcrl2ParserCOMPREHENSION:
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(295)
			p.Match(Mcrl2ParserCOMPREHENSION)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(296)
			p.Match(Mcrl2ParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(297)
			p.Match(Mcrl2ParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(298)
			p.SortExpr()
		}
		{
			p.SetState(299)
			p.Match(Mcrl2ParserBAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(300)
			p.Chain()
		}
		{
			p.SetState(301)
			p.Match(Mcrl2ParserRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case Mcrl2ParserLBRACE:
		p.EnterOuterAlt(localctx, 10)
		{
			p.SetState(303)
			p.Match(Mcrl2ParserLBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(313)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		switch p.GetTokenStream().LA(1) {
		case Mcrl2ParserCOLON:
			{
				p.SetState(304)
				p.Match(Mcrl2ParserCOLON)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case Mcrl2ParserFORALL, Mcrl2ParserEXISTS, Mcrl2ParserLAMBDA, Mcrl2ParserSUM, Mcrl2ParserDIST, Mcrl2ParserTRUE, Mcrl2ParserFALSE, Mcrl2ParserDELTA, Mcrl2ParserTAU, Mcrl2ParserBLOCK, Mcrl2ParserALLOW, Mcrl2ParserHIDE, Mcrl2ParserRENAME, Mcrl2ParserCOMM, Mcrl2ParserMINUS, Mcrl2ParserNOT, Mcrl2ParserHASH, Mcrl2ParserLPAREN, Mcrl2ParserLBRACKET, Mcrl2ParserLBRACE, Mcrl2ParserNAME, Mcrl2ParserNUMBER, Mcrl2ParserCOMPREHENSION:
			{
				p.SetState(305)
				p.Entry()
			}
			p.SetState(310)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == Mcrl2ParserCOMMA {
				{
					p.SetState(306)
					p.Match(Mcrl2ParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(307)
					p.Entry()
				}

				p.SetState(312)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		case Mcrl2ParserRBRACE:

		default:
		}
		{
			p.SetState(315)
			p.Match(Mcrl2ParserRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case Mcrl2ParserBLOCK, Mcrl2ParserALLOW, Mcrl2ParserHIDE, Mcrl2ParserRENAME, Mcrl2ParserCOMM:
		p.EnterOuterAlt(localctx, 11)
		{
			p.SetState(316)
			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1040187392) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(317)
			p.Match(Mcrl2ParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(318)
			p.Match(Mcrl2ParserLBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(327)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == Mcrl2ParserNAME {
			{
				p.SetState(319)
				p.ActionRule()
			}
			p.SetState(324)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == Mcrl2ParserCOMMA {
				{
					p.SetState(320)
					p.Match(Mcrl2ParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(321)
					p.ActionRule()
				}

				p.SetState(326)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}
		{
			p.SetState(329)
			p.Match(Mcrl2ParserRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(330)
			p.Match(Mcrl2ParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(331)
			p.Chain()
		}
		{
			p.SetState(332)
			p.Match(Mcrl2ParserRPAREN)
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

// ISuffixContext is an interface to support dynamic dispatch.
type ISuffixContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	AllArgument() []IArgumentContext
	Argument(i int) IArgumentContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	LBRACKET() antlr.TerminalNode
	Chain() IChainContext
	RBRACKET() antlr.TerminalNode

	// IsSuffixContext differentiates from other interfaces.
	IsSuffixContext()
}

type SuffixContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySuffixContext() *SuffixContext {
	var p = new(SuffixContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_suffix
	return p
}

func InitEmptySuffixContext(p *SuffixContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_suffix
}

func (*SuffixContext) IsSuffixContext() {}

func NewSuffixContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SuffixContext {
	var p = new(SuffixContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = Mcrl2ParserRULE_suffix

	return p
}

func (s *SuffixContext) GetParser() antlr.Parser { return s.parser }

func (s *SuffixContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserLPAREN, 0)
}

func (s *SuffixContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserRPAREN, 0)
}

func (s *SuffixContext) AllArgument() []IArgumentContext {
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

func (s *SuffixContext) Argument(i int) IArgumentContext {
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

func (s *SuffixContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(Mcrl2ParserCOMMA)
}

func (s *SuffixContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserCOMMA, i)
}

func (s *SuffixContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserLBRACKET, 0)
}

func (s *SuffixContext) Chain() IChainContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChainContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChainContext)
}

func (s *SuffixContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserRBRACKET, 0)
}

func (s *SuffixContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SuffixContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Mcrl2Parser) Suffix() (localctx ISuffixContext) {
	localctx = NewSuffixContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, Mcrl2ParserRULE_suffix)
	var _la int

	p.SetState(352)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case Mcrl2ParserLPAREN:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(336)
			p.Match(Mcrl2ParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(345)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64((_la-11)) & ^0x3f) == 0 && ((int64(1)<<(_la-11))&1272843043120610335) != 0 {
			{
				p.SetState(337)
				p.Argument()
			}
			p.SetState(342)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == Mcrl2ParserCOMMA {
				{
					p.SetState(338)
					p.Match(Mcrl2ParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(339)
					p.Argument()
				}

				p.SetState(344)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}
		{
			p.SetState(347)
			p.Match(Mcrl2ParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case Mcrl2ParserLBRACKET:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(348)
			p.Match(Mcrl2ParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(349)
			p.Chain()
		}
		{
			p.SetState(350)
			p.Match(Mcrl2ParserRBRACKET)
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

// IArgumentContext is an interface to support dynamic dispatch.
type IArgumentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllChain() []IChainContext
	Chain(i int) IChainContext
	IS() antlr.TerminalNode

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
	p.RuleIndex = Mcrl2ParserRULE_argument
	return p
}

func InitEmptyArgumentContext(p *ArgumentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_argument
}

func (*ArgumentContext) IsArgumentContext() {}

func NewArgumentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArgumentContext {
	var p = new(ArgumentContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = Mcrl2ParserRULE_argument

	return p
}

func (s *ArgumentContext) GetParser() antlr.Parser { return s.parser }

func (s *ArgumentContext) AllChain() []IChainContext {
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

func (s *ArgumentContext) Chain(i int) IChainContext {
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

func (s *ArgumentContext) IS() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserIS, 0)
}

func (s *ArgumentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArgumentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Mcrl2Parser) Argument() (localctx IArgumentContext) {
	localctx = NewArgumentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 42, Mcrl2ParserRULE_argument)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(354)
		p.Chain()
	}
	p.SetState(357)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == Mcrl2ParserIS {
		{
			p.SetState(355)
			p.Match(Mcrl2ParserIS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(356)
			p.Chain()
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

// IEntryContext is an interface to support dynamic dispatch.
type IEntryContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllChain() []IChainContext
	Chain(i int) IChainContext
	COLON() antlr.TerminalNode

	// IsEntryContext differentiates from other interfaces.
	IsEntryContext()
}

type EntryContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyEntryContext() *EntryContext {
	var p = new(EntryContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_entry
	return p
}

func InitEmptyEntryContext(p *EntryContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_entry
}

func (*EntryContext) IsEntryContext() {}

func NewEntryContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *EntryContext {
	var p = new(EntryContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = Mcrl2ParserRULE_entry

	return p
}

func (s *EntryContext) GetParser() antlr.Parser { return s.parser }

func (s *EntryContext) AllChain() []IChainContext {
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

func (s *EntryContext) Chain(i int) IChainContext {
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

func (s *EntryContext) COLON() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserCOLON, 0)
}

func (s *EntryContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *EntryContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Mcrl2Parser) Entry() (localctx IEntryContext) {
	localctx = NewEntryContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 44, Mcrl2ParserRULE_entry)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(359)
		p.Chain()
	}
	p.SetState(362)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == Mcrl2ParserCOLON {
		{
			p.SetState(360)
			p.Match(Mcrl2ParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(361)
			p.Chain()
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

// IActionRuleContext is an interface to support dynamic dispatch.
type IActionRuleContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_NAME returns the _NAME token.
	Get_NAME() antlr.Token

	// GetResult returns the result token.
	GetResult() antlr.Token

	// Set_NAME sets the _NAME token.
	Set_NAME(antlr.Token)

	// SetResult sets the result token.
	SetResult(antlr.Token)

	// GetParties returns the parties token list.
	GetParties() []antlr.Token

	// SetParties sets the parties token list.
	SetParties([]antlr.Token)

	// Getter signatures
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	AllBAR() []antlr.TerminalNode
	BAR(i int) antlr.TerminalNode
	ARROW() antlr.TerminalNode

	// IsActionRuleContext differentiates from other interfaces.
	IsActionRuleContext()
}

type ActionRuleContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	_NAME   antlr.Token
	parties []antlr.Token
	result  antlr.Token
}

func NewEmptyActionRuleContext() *ActionRuleContext {
	var p = new(ActionRuleContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_actionRule
	return p
}

func InitEmptyActionRuleContext(p *ActionRuleContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = Mcrl2ParserRULE_actionRule
}

func (*ActionRuleContext) IsActionRuleContext() {}

func NewActionRuleContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ActionRuleContext {
	var p = new(ActionRuleContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = Mcrl2ParserRULE_actionRule

	return p
}

func (s *ActionRuleContext) GetParser() antlr.Parser { return s.parser }

func (s *ActionRuleContext) Get_NAME() antlr.Token { return s._NAME }

func (s *ActionRuleContext) GetResult() antlr.Token { return s.result }

func (s *ActionRuleContext) Set_NAME(v antlr.Token) { s._NAME = v }

func (s *ActionRuleContext) SetResult(v antlr.Token) { s.result = v }

func (s *ActionRuleContext) GetParties() []antlr.Token { return s.parties }

func (s *ActionRuleContext) SetParties(v []antlr.Token) { s.parties = v }

func (s *ActionRuleContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(Mcrl2ParserNAME)
}

func (s *ActionRuleContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserNAME, i)
}

func (s *ActionRuleContext) AllBAR() []antlr.TerminalNode {
	return s.GetTokens(Mcrl2ParserBAR)
}

func (s *ActionRuleContext) BAR(i int) antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserBAR, i)
}

func (s *ActionRuleContext) ARROW() antlr.TerminalNode {
	return s.GetToken(Mcrl2ParserARROW, 0)
}

func (s *ActionRuleContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ActionRuleContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Mcrl2Parser) ActionRule() (localctx IActionRuleContext) {
	localctx = NewActionRuleContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 46, Mcrl2ParserRULE_actionRule)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(364)

		var _m = p.Match(Mcrl2ParserNAME)

		localctx.(*ActionRuleContext)._NAME = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	localctx.(*ActionRuleContext).parties = append(localctx.(*ActionRuleContext).parties, localctx.(*ActionRuleContext)._NAME)
	p.SetState(369)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == Mcrl2ParserBAR {
		{
			p.SetState(365)
			p.Match(Mcrl2ParserBAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(366)

			var _m = p.Match(Mcrl2ParserNAME)

			localctx.(*ActionRuleContext)._NAME = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*ActionRuleContext).parties = append(localctx.(*ActionRuleContext).parties, localctx.(*ActionRuleContext)._NAME)

		p.SetState(371)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(374)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == Mcrl2ParserARROW {
		{
			p.SetState(372)
			p.Match(Mcrl2ParserARROW)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(373)

			var _m = p.Match(Mcrl2ParserNAME)

			localctx.(*ActionRuleContext).result = _m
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
