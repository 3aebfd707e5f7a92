package render

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/aptc-prover/aptc/internal/base/lazy"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
)

// longestWord is the width, in letters, after which a word may break anywhere.
const longestWord = 20

// texSymbols holds what math mode has for the signs of the language and for Greek.
var texSymbols = func() map[string]string {
	symbols := map[string]string{
		"{": `\{`, "}": `\}`, ":=": `\eqdef`, "↦": `\mapsto`, "..": `\mathbin{..}`, "==": "=", "*": `\times`, "div": `\mathbin{\mathrm{div}}`, "mod": `\bmod`,
		"·": `\opseq`, "≬": `\opmerge`, "∥": `\oppar`, "∣": `\opcomm`, "◁": `\opunless`, "∂": `\partial`, "Ⓢ": `\opshadow`,
		"||_": `\opleftmerge`, "_||": `\oprightmerge`, "<||": `\opleftpar`,
		"∨": `\lor`, "∧": `\land`, "¬": `\lnot`, "≠": `\neq`, "≤": `\leq`, "≥": `\geq`,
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
	case strings.ContainsRune("_&#%", r):
		return `\` + string(r), 1
	case r < unicode.MaxASCII && strings.ContainsRune("\\{}$^~<>|\"`", r):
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
	return fmt.Sprintf(`\aptccode{%04X}`, r), 8
}

// texPieces gives text for text mode, cut wherever a word has grown too long, and the widths of the pieces.
func texPieces(text string) (pieces []string, widths []int32) {
	var piece strings.Builder
	word, start := 0, 0
	for i, r := range text {
		if r == ' ' {
			word = 0
		} else if word >= longestWord {
			pieces, widths, word, start = append(pieces, piece.String()), append(widths, lettersWidth(text[start:i])), 0, i
			piece.Reset()
		}
		written, letters := texCharacter(r)
		piece.WriteString(written)
		word += letters
	}
	return append(pieces, piece.String()), append(widths, lettersWidth(text[start:]))
}

// texProse gives text for a paragraph.
func texProse(text string) string {
	pieces, _ := texPieces(text)
	return strings.Join(pieces, `\allowbreak{}`)
}

// texNames gives each name a look of its own, and each action a macro.
type texNames struct {
	known     map[doc.Token]doc.Text
	taken     map[string]bool // looks and macros
	undefined []texMacro
}

type texMacro struct{ name, definition string }

func newTexNames() texNames {
	n := texNames{known: map[doc.Token]doc.Text{}, taken: map[string]bool{}}
	for line := range strings.Lines(operatorMacros) {
		n.undefined = append(n.undefined, texMacro{controlWord().FindAllString(line, 2)[1], line})
	}
	return n
}

// The names that have a subscript: d1, Send_Ack and, for an action, sB.
var (
	subscripted = lazy.Regexp(`^([A-Za-z]+)(\d+)('{0,3})$|^([A-Za-z][A-Za-z0-9]*)_([A-Za-z0-9]+)('{0,3})$`)
	onChannel   = lazy.Regexp(`^([a-z])([A-Z][A-Za-z0-9]*)('{0,3})$`)
	primed      = lazy.Regexp(`^([^']+)()('{0,3})$`)
)

func (n *texNames) name(token doc.Token) doc.Text {
	key := doc.Token{Kind: doc.Name, Text: token.Text}
	font := "it"
	if token.Kind == doc.Action {
		key.Kind, font = doc.Action, "sf"
	}
	if n.known[key] != nil {
		return n.known[key]
	}
	set := inPieces(key, func(piece string) string { return texLetteredIn(font, piece) })
	if len(set) == 1 {
		if look, width := texLook(key, font); look != "" && !n.taken[look] {
			set[0].Text, set[0].Key, n.taken[look] = look, width, true
		}
		if key.Kind == doc.Action {
			set[0].Text = n.macro(key.Text, set[0].Text)
		}
	}
	n.known[key] = set
	return set
}

// texLook gives a name with its subscript and primes, or "" if it has an unusual form.
func texLook(name doc.Token, font string) (look string, width int32) {
	parts := subscripted().FindStringSubmatch(name.Text)
	if channel := onChannel().FindStringSubmatch(name.Text); channel != nil && name.Kind == doc.Action {
		parts = channel
	} else if parts == nil {
		parts = primed().FindStringSubmatch(name.Text)
	} else if parts[1] == "" {
		parts = parts[3:]
	}
	if parts == nil {
		return "", 0
	}
	stem, _ := texPieces(parts[1])
	if look = texLetteredIn(font, stem[0]) + parts[3]; parts[2] != "" {
		look += "_{" + texLetteredIn(font, parts[2]) + "}"
	}
	return look, 5 + lettersWidth(parts[1]+parts[3]) + lettersWidth(parts[2])*8/10
}

// texLetteredIn gives a piece of a name for math mode, in the font "it" or "sf".
func texLetteredIn(font, piece string) string {
	switch number := strings.Replace(piece, "-{}", "-", 1); {
	case strings.Trim(number, "-.0123456789") == "":
		return number
	case len(piece) == 1 && font == "it":
		return piece
	case strings.ContainsAny(piece, `\{$`):
		return `\text` + font + "{" + piece + "}"
	default:
		return `\math` + font + "{" + piece + "}"
	}
}

var spelt = strings.NewReplacer("0", "Zero", "1", "One", "2", "Two", "3", "Three", "4", "Four", "5", "Five",
	"6", "Six", "7", "Seven", "8", "Eight", "9", "Nine", "'", "Prime")

// macro defines one for an action. The name of a macro has only letters.
func (n *texNames) macro(action, look string) string {
	letters := unfitForLabel().ReplaceAllString(spelt.Replace(action), "")
	stem := `\act` + strings.ToUpper(letters[:min(len(letters), 1)]) + letters[min(len(letters), 1):]
	name := stem
	for i := 2; n.taken[name]; i++ {
		name = stem + "No" + spelt.Replace(strconv.Itoa(i))
	}
	n.taken[name] = true
	n.undefined = append(n.undefined, texMacro{name, `\providecommand{` + name + "}{" + look + "}\n"})
	return name
}
