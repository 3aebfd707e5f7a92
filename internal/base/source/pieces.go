package source

import (
	"iter"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Pieces cuts a text into the least pieces that can be cleaned apart, and yields each with its clean
// form. Together those are what Decode makes of the text. A line end is a piece of its own.
func Pieces(text string) iter.Seq2[string, string] {
	return func(yield func(written, cleaned string) bool) {
		for rest := text; rest != ""; {
			piece := rest[:pieceLength(rest)]
			cleaned := piece
			if len(piece) > 1 || piece[0] < ' ' && piece != "\n" {
				cleaned = clean(piece)
			}
			if rest = rest[len(piece):]; !yield(piece, cleaned) {
				return
			}
		}
	}
}

// pieceLength takes a character and the accents after it, even those behind invisible characters.
func pieceLength(text string) int {
	if strings.HasPrefix(text, "\r\n") {
		return 2
	}
	_, length := utf8.DecodeRuneInString(text)
	if text[0] == '\r' || text[0] == '\n' {
		return length
	}
	for next := length; next < len(text) && text[next] >= utf8.RuneSelf; {
		_, size := utf8.DecodeRuneInString(text[next:])
		cleaned := clean(text[next : next+size])
		if next += size; cleaned == "" {
			continue
		}
		if norm.NFC.PropertiesString(cleaned).BoundaryBefore() {
			break
		}
		length = next
	}
	return length
}
