package render

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
)

// longestWord is the width, in letters, after which a word may break anywhere.
const longestWord = 16

// texSymbols holds what math mode has for the signs of the language and for Greek.
var texSymbols = func() map[string]string {
	symbols := map[string]string{
		"{": `\{`, "}": `\}`, ":=": `\aptcis`, "==": "=", "*": `\times`, "div": `\mathbin{\mathrm{div}}`, "mod": `\bmod`,
		"·": `\cdot`, "≬": `\between`, "∥": `\parallel`, "∣": `\mid`, "◁": `\triangleleft`, "∂": `\partial`, "Ⓢ": `\circledS`,
		"||_": `\mathbin{\rlap{$\lfloor$}\mkern4mu\lfloor}`, "_||": `\mathbin{\rlap{$\rfloor$}\mkern4mu\rfloor}`,
		"<||": `\mathbin{{<}\mkern-3mu{\parallel}}`, "∨": `\lor`, "∧": `\land`, "¬": `\lnot`, "≠": `\neq`, "≤": `\leq`, "≥": `\geq`,
		"∈": `\in`, "→": `\to`, "∇": `\nabla`, "∀": `\forall`, "++": `\mathbin{+\mkern-8mu+}`, "^": `\mathbin{\uparrow}`,
	}
	for entry := range strings.FieldsSeq(`αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ιiota κkappa λlambda
		μmu νnu ξxi πpi ρrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega
		ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega`) {
		symbols[entry[:2]] = `\` + entry[2:]
	}
	for entry := range strings.FieldsSeq("ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX οo") {
		symbols[entry[:2]] = `\mathrm{` + entry[2:] + "}"
	}
	return symbols
}()

// cyrillic holds the letters of the font wncyr at their positions.
var cyrillic = []rune("ЊЉЏЭІЄЂЋњљџэієђћЮЖЙЁ.." + ".Яюжйё...я" + strings.Repeat(".", 33) +
	"АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ...ЬЪ.абцдефгхијклмнопчрстувщшыз...ьъ")

var texAccents = map[rune]string{
	0x300: "`", 0x301: "'", 0x302: "^", 0x303: "~", 0x304: "=", 0x306: "u", 0x307: ".", 0x308: `"`,
	0x30A: "r", 0x30B: "H", 0x30C: "v", 0x327: "c",
}

var texLetters = map[rune]string{'ß': `\ss`, 'æ': `\ae`, 'Æ': `\AE`, 'ø': `\o`, 'Ø': `\O`, 'œ': `\oe`, 'Œ': `\OE`}

// texCharacter gives a character for text mode, and its width in letters. One that the standard
// fonts lack is shown by its code point.
func texCharacter(r rune) (string, int) {
	parts := []rune(norm.NFD.String(string(r)))
	switch {
	case r == '-' || r == '\'' || r == '!' || r == '?': // which would form ligatures
		return string(r) + "{}", 1
	case r < unicode.MaxASCII && strings.ContainsRune("\\{}$&#^_%~<>|\"`", r):
		return fmt.Sprintf(`{\normalfont\ttfamily\char%d}`, r), 1
	case r < unicode.MaxASCII && unicode.IsPrint(r):
		return string(r), 1
	case texSymbols[string(r)] != "":
		return "$" + texSymbols[string(r)] + "$", 1
	case texLetters[r] != "":
		return texLetters[r] + "{}", 1
	case len(parts) == 2 && parts[0] < unicode.MaxASCII && unicode.IsLetter(parts[0]) && texAccents[parts[1]] != "":
		return `\` + texAccents[parts[1]] + "{" + string(parts[0]) + "}", 1
	}
	for position, letter := range cyrillic {
		if letter == r {
			return fmt.Sprintf(`\mbox{\aptccyrillic\char%d}`, position), 1
		}
	}
	return fmt.Sprintf(`\aptccode{%04X}`, r), 4
}

// texPieces gives text for text mode, cut wherever a word has grown too long.
func texPieces(text string) (pieces []string) {
	var piece strings.Builder
	word := 0
	for _, r := range text {
		if r == ' ' {
			word = 0
		} else if word >= longestWord {
			pieces, word = append(pieces, piece.String()), 0
			piece.Reset()
		}
		written, width := texCharacter(r)
		piece.WriteString(written)
		word += width
	}
	return append(pieces, piece.String())
}

const texLastResort = `\aptcbreak{9000}%` + "\n"

func texProse(text string) string {
	return strings.ReplaceAll(strings.Join(texPieces(text), texLastResort), "), (", "),\n(")
}

// texName gives a name or a value for math mode.
func texName(name string) string {
	stem := strings.TrimRight(name, "'")
	primes := name[len(stem):]
	if len(primes) > 3 {
		stem, primes = name, ""
	}
	if strings.Trim(stem, "-0123456789") == "" || len(stem) == 1 {
		return stem + primes
	}
	pieces := texPieces(stem)
	for i, piece := range pieces {
		if strings.ContainsAny(piece, `\{$`) {
			pieces[i] = `\textit{` + piece + "}"
		} else {
			pieces[i] = `\mathit{` + piece + "}"
		}
	}
	return strings.Join(pieces, texLastResort) + primes
}

// texSign gives an operator, a keyword or a bracket.
func texSign(token doc.Token) string {
	switch symbol := texSymbols[token.Text]; {
	case symbol != "":
		return symbol + " "
	case token.Kind == doc.Keyword:
		return `\mathsf{` + token.Text + "}"
	default:
		return token.Text
	}
}
