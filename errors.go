package aptc

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/source"
)

// The errors that are no fault of the model's text. Test for them with errors.Is.
var (
	ErrLimit    = errors.New("a limit was reached")         // from Normalize and CheckCertificate; Prove gives Unknown
	ErrRejected = errors.New("the certificate is rejected") // from CheckCertificate
	ErrInternal = errors.New("a fault in aptc")             // never a verdict; please report it
)

// Place is a character of a text. Lines and columns count from 1, columns in characters. The File
// of a term or an equation that is given as a string is "-e".
type Place struct {
	File         string
	Line, Column int
}

// String gives "file:line:column".
func (p Place) String() string { return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column) }

func placeOf(p source.Place) Place {
	if p.File == nil {
		return Place{}
	}
	return Place{p.File.Name, p.Line, p.Column}
}

// Error is a fault in the input. A call that finds several joins them as errors.Join does, so
// errors.As gives the first.
type Error struct {
	Place   Place
	Message string

	cause error
}

func (e *Error) Error() string { return e.Place.String() + ": " + e.Message }

// Unwrap gives what lies beneath, such as fs.ErrNotExist.
func (e *Error) Unwrap() error { return e.cause }

// exported turns an error of the pipeline into those of this package.
func exported(ctx context.Context, err error) error {
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		var all []error
		for _, each := range joined.Unwrap() {
			all = append(all, exported(ctx, each))
		}
		return errors.Join(all...)
	}
	switch placed, isPlaced := errors.AsType[*source.Error](err); {
	case limit.IsReached(err) && ctx.Err() != nil:
		return ctx.Err()
	case limit.IsReached(err):
		return fmt.Errorf("%w: %s", ErrLimit, reworded(err.Error()))
	case limit.IsInternal(err):
		return fmt.Errorf("%w: %s", ErrInternal, err.Error())
	case isPlaced:
		return &Error{placeOf(placed.Place), placed.Err.Error(), errors.Unwrap(placed.Err)}
	default:
		return err
	}
}

// reworded names this package's options where the pipeline names the command's.
var reworded = strings.NewReplacer("--max-states", "Options.MaxStates").Replace

// call has the driver do something, unless ctx has ended already.
func call[T any](ctx context.Context, work func() (T, error)) (none T, err error) {
	if err := ctx.Err(); err != nil {
		return none, err
	}
	result, err := work()
	if err != nil {
		return none, exported(ctx, err)
	}
	return result, nil
}
