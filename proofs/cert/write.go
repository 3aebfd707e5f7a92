package cert

import (
	"bufio"
	"encoding/binary"
	"hash"
	"hash/crc32"
	"io"
	"slices"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Writer writes a certificate, claim by claim. Close reports any error.
type Writer struct {
	raw     io.Writer
	out     *bufio.Writer
	sum     hash.Hash32
	strings map[string]uint64
}

// NewWriter starts a certificate for claims of the Spec.
func NewWriter(to io.Writer, spec *grammar.Spec) *Writer {
	sum := crc32.NewIEEE()
	w := &Writer{raw: to, out: bufio.NewWriterSize(io.MultiWriter(to, sum), 1<<16), sum: sum, strings: map[string]uint64{}}
	w.bytes([]byte(magic + version + "\n"))
	w.string(spec.Signature().Theory.String())
	w.number(len(spec.Constants()))
	for _, c := range spec.Constants() {
		w.string(c.Name)
		w.signed(c.Value)
	}
	return w
}

// Close ends the certificate.
func (w *Writer) Close() error {
	w.tag(tagEnd)
	if err := w.out.Flush(); err != nil {
		return err
	}
	_, err := w.raw.Write(w.sum.Sum(nil))
	return err
}

func (w *Writer) bytes(b []byte) { _, _ = w.out.Write(b) } // Flush repeats the first error
func (w *Writer) tag(t tag)      { w.number(int(t)) }
func (w *Writer) number(n int)   { w.bytes(binary.AppendUvarint(w.out.AvailableBuffer(), uint64(n))) }
func (w *Writer) signed(n int64) { w.bytes(binary.AppendVarint(w.out.AvailableBuffer(), n)) }

func (w *Writer) string(s string) {
	if n, known := w.strings[s]; known {
		w.number(int(n))
		return
	}
	w.number(len(w.strings))
	w.strings[s] = uint64(len(w.strings))
	w.number(len(s))
	w.bytes([]byte(s))
}

// Add writes the steps that step last of the record rests on, as the proof of the named claim.
// A derivation needs AddWithLinks.
func (w *Writer) Add(claim string, s *term.Store, record *kernel.Record, last uint32) {
	w.AddWithLinks(claim, s, record, last, nil)
}

// AddWithLinks is Add, and also writes the steps that state a derivation's links. The proof of its
// statement may do without some of them, as when it comes back to an earlier term.
func (w *Writer) AddWithLinks(claim string, s *term.Store, record *kernel.Record, last uint32, links []uint32) {
	w.tag(tagClaim)
	w.string(claim)
	wanted := record.NeededByAll(append([]uint32{last}, links...))
	section := &sectionWriter{termWriter: newTermWriter(w, s), record: record, numbers: make([]int, len(wanted))}
	for n, needed := range wanted {
		if needed {
			section.step(uint32(n))
			section.numbers[n] = section.count
			section.count++
		}
	}
	if int(last) != len(wanted)-1 { // a section ends with its conclusion
		section.step(last)
	}
	w.tag(tagConclusion)
}

type sectionWriter struct {
	*termWriter
	record  *kernel.Record
	numbers []int // in the certificate, of each step of the record
	count   int
}

// step writes every rule alike: its tag, what is special to it, its terms, and its premises.
func (w *sectionWriter) step(n uint32) {
	step, terms, premises := w.record.Step(n), w.record.Terms(n), w.record.Premises(n)
	head := func() { w.tag(tagFirstRule + tag(slices.Index(rules, step.Rule))) }
	special := func() {}
	switch step.Rule {
	case kernel.Reflexivity, kernel.RDP, kernel.Expansion:
		terms = []term.ID{step.Left}
	case kernel.Rearrange:
		terms = []term.ID{step.Left, step.Right}
	case kernel.Member:
		position := int(terms[0])
		terms, special = nil, func() { w.number(position) }
	case kernel.Solution:
		special = func() { w.number(int(step.Relation)) }
	case kernel.Congruence:
		op, left, right := w.store.Split(step.Left)
		changed := 0
		for i, operand := range [2]term.ID{left, right} {
			if premises[i] == 0 {
				terms = []term.ID{operand}
			} else {
				changed |= 1 << i
			}
		}
		premises = slices.DeleteFunc(slices.Clone(premises), func(p uint32) bool { return p == 0 })
		special = func() { w.number(slices.Index(ops, op)<<2 | changed) }
	default:
		if step.Rule >= kernel.FirstLaw {
			law := calc.Laws()[step.Rule-kernel.FirstLaw]
			head, special = func() { w.tag(tagLaw) }, func() { w.string(law.Name) }
			terms = append([]term.ID{step.Left}, unmatched(w.store, law.Left, step.Left, terms)...)
		}
	}
	for _, t := range terms {
		w.define(t)
	}
	head()
	special()
	if arity := arities[step.Rule]; arity.terms == many || step.Rule >= kernel.FirstLaw {
		w.number(len(terms))
	}
	for _, t := range terms {
		w.cite(t)
	}
	w.premises(premises, arities[step.Rule].premises == many)
}

// premises cites each from the one before, since those of RSP lie close together.
func (w *sectionWriter) premises(premises []uint32, counted bool) {
	if counted {
		w.number(len(premises))
	}
	from := w.count
	for _, p := range premises {
		w.signed(int64(from - w.numbers[p]))
		from = w.numbers[p]
	}
}

// unmatched gives the values of the variables that matching the left-hand side does not give.
func unmatched(s *term.Store, left *rewrite.Pattern, t term.ID, values []term.ID) (given []term.ID) {
	var matched rewrite.Bindings
	left.Match(s, t, &matched)
	for i, value := range values {
		if matched[i] == term.Nil && value != term.Nil {
			given = append(given, value)
		}
	}
	return given
}
