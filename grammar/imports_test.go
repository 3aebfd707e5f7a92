package grammar

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar/internal/gather"
	"github.com/aptc-prover/aptc/internal/base/source"
)

// folder holds files by their paths. The model is m.aptc.
type folder map[string]string

func (files folder) load(opts Options) (*Spec, error) {
	fsys := fstest.MapFS{}
	for name, text := range files {
		fsys[name] = &fstest.MapFile{Data: []byte(text)}
	}
	opts.Open = func(name string) (fs.File, error) { return fsys.Open(path.Clean(filepath.ToSlash(name))) }
	return Load("m.aptc", []byte(files["m.aptc"]), opts)
}

func assertRefused(t *testing.T, opts Options, cases map[string]folder) {
	t.Helper()
	for want, files := range cases {
		if _, err := files.load(opts); assert.Error(t, err, want) {
			assert.Contains(t, filepath.ToSlash(err.Error()), want)
		}
	}
}

func TestImportsShareDeclarationsButNotClaims(t *testing.T) {
	spec, err := folder{
		"m.aptc":     `import "lib/l.aptc"; import "lib\r.aptc"; import "base.aptc"; act import, as; prove c: L . import = R . as;`,
		"lib/l.aptc": `theory async; import "../base.aptc"; proc L = a(N); prove c: L = L;`,
		"lib/r.aptc": `theory async; import "./l.aptc"; proc R = L;`,
		"base.aptc":  `const N = 1; act a(0..N); refute other: a(0) = a(0);`,
	}.load(Options{Defines: map[string]int64{"N": 2}})
	require.NoError(t, err)
	assert.Equal(t, []string{"prove c: L . import = R . as"}, statements(spec))
	assert.Equal(t, "async", spec.Signature().Theory.String())
	assert.Equal(t, []Constant{{"N", 2}}, spec.Constants())
	assert.Len(t, spec.Imports(), 3)
}

func TestAnImportIsKnownByItsContent(t *testing.T) {
	_, err := folder{
		"m.aptc": `import "model.aut"; import "system.aptc" as Sys; prove c: Sys = des;`, "model.aut": "act\ndes;", "system.aptc": "\ndes (0,1,1)\n(0,des,0)",
	}.load(Options{})
	assert.NoError(t, err)
}

func TestBadImports(t *testing.T) {
	const x = `import "x.aptc";`
	assertRefused(t, Options{}, map[string]folder{
		"y.aptc:1:8: the imports form a cycle: x.aptc -> y.aptc -> x.aptc": {"m.aptc": x, "x.aptc": `import "y.aptc";`, "y.aptc": x},
		"cycle: m.aptc -> m.aptc":                                      {"m.aptc": `import "./m.aptc";`},
		`m.aptc:1:8: cannot import "x.aptc": file does not exist`:      {"m.aptc": x},
		"it is not a regular file":                                     {"m.aptc": x, "x.aptc/y": ""},
		"x.aptc:2:6: missing ';'":                                      {"m.aptc": x, "x.aptc": "act a b;\nact c"},
		"x.aptc:1:10: b is not declared":                               {"m.aptc": x, "x.aptc": "proc P = b;"},
		"m.aptc:1:5: a is already declared as an action at x.aptc:1:5": {"m.aptc": "act a;" + x, "x.aptc": "act a;"},
		"m.aptc:1:8: the theory async contradicts lockstep":            {"m.aptc": "theory async;" + x, "x.aptc": "theory lockstep;"},
		"this path is absolute":                                        {"m.aptc": `import "/x.aptc";`},
		"the path is empty":                                            {"m.aptc": `import "";`},
		"lacks its closing quote":                                      {"m.aptc": "import \"x.aptc;\n" + x},
		"by its path in double quotes":                                 {"m.aptc": "import x;"},
		"m.aptc:1:8: a transition system needs a name":                 {"m.aptc": `import "x";`, "x": "des (0,0,1)"},
		"x:1:1: expected 'des'":                                        {"m.aptc": `import "x" as X;`, "x": "act a;"},
		"only a transition system takes a name":                        {"m.aptc": `import "x.aptc" as X;`, "x.aptc": "act a;"},
		"both as a model and as a transition system":                   {"m.aptc": `import "x"; import "x" as X;`, "x": ""},
		"together the files are larger than the limit":                 {"m.aptc": x, "x.aptc": strings.Repeat(" ", MaxFileSize-1)},
	})
	_, err := Load("m.aptc", []byte(x), Options{})
	assert.ErrorContains(t, err, "m.aptc:1:8: imports are not allowed here")
}

func TestAnOnlyTheoryIsNotOverridden(t *testing.T) {
	const only = "theory async only; act only; prove only: only = only;"
	const refusal = ":1:8: this model is right only in the theory async, so it cannot be read in lockstep"
	models := map[string]folder{
		"m.aptc" + refusal: {"m.aptc": only},
		"x.aptc" + refusal: {"m.aptc": `theory async; import "x.aptc";`, "x.aptc": only},
		"y.aptc" + refusal: {"m.aptc": `import "x.aptc";`, "x.aptc": `import "y.aptc";`, "y.aptc": only},
	}
	assertRefused(t, Options{Theory: "lockstep"}, models)
	for _, files := range models {
		for _, override := range []string{"", "async"} {
			spec, err := files.load(Options{Theory: override})
			require.NoError(t, err)
			assert.Equal(t, "async", spec.Signature().Theory.String())
		}
	}
	assertRefused(t, Options{}, map[string]folder{"contradicts async": {"m.aptc": `theory lockstep; import "x.aptc";`, "x.aptc": only}})
}

func TestImportsAreCounted(t *testing.T) {
	files := folder{"m.aptc": `import "0";`}
	for i := range gather.MaxImports + 1 {
		files[fmt.Sprint(i)] = fmt.Sprintf(`import "%d";`, i+1)
	}
	assertRefused(t, Options{}, map[string]folder{"more imports than the limit": files})
}

func TestALinkedFileIsReadOnce(t *testing.T) {
	dir := t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(dir, "x.aptc"), []byte("act a;"), 0o600))
	require.NoError(t, os.Link(filepath.Join(dir, "x.aptc"), filepath.Join(dir, "y.aptc")))
	spec, err := Load(filepath.Join(dir, "m.aptc"), []byte(`import "x.aptc"; import "y.aptc";`), Options{Open: source.OpenRegular})
	require.NoError(t, err)
	assert.Equal(t, []string{filepath.Join(dir, "x.aptc")}, spec.Imports())
}

// echo is a notation that stands for its own text, but for a few words that try the Block.
var echo = Options{Notations: map[string]func(Block) (string, error){"echo": func(b Block) (string, error) {
	switch text := strings.TrimSpace(b.Text); {
	case strings.Contains(text, "!"):
		return "", b.PlaceAt(strings.Index(b.Text, "!")).Errorf("loud")
	case text == "fail":
		return "", errors.New("no place")
	case text == "N":
		n, ok := b.Constant("N")
		return fmt.Sprintf("prove %s: a(%d, %t) = delta;", b.Name, n, ok), nil
	case strings.HasPrefix(text, "?"):
		return "", nil
	default:
		return text, nil
	}
}}}

func TestBlocksStandInTheirPlace(t *testing.T) {
	opts := echo
	opts.Defines = map[string]int64{"M": 3}
	spec, err := folder{
		"m.aptc": `import "x.aptc"; act echo; prove first: echo = P;
			echo second { N } echo Odd { ? $ { "}" é ' } // }
			% {
			}; prove third: b = b; const N = M + 1;`,
		"x.aptc": "const M = 1; act a(0..9, Bool); echo X { act b; proc P = block({b}, b); prove hidden: b = b; }",
	}.load(opts)
	require.NoError(t, err)
	assert.Equal(t, []string{"prove first: echo = P", "prove second: a(4, true) = delta", "prove third: b = b"}, statements(spec))
	assert.Equal(t, "m.aptc:4:13", spec.Claims()[2].Place.String())
}

func TestBadBlocks(t *testing.T) {
	assertRefused(t, echo, map[string]folder{
		"m.aptc:1:11: loud":                      {"m.aptc": "echo X { é! }"},
		"m.aptc:2:3: loud":                       {"m.aptc": "echo X {\n é! }"},
		"m.aptc:1:6: no place":                   {"m.aptc": "echo X { fail }"},
		"m.aptc:1:6: b is not declared":          {"m.aptc": "echo X {\nproc P = b; }"},
		"m.aptc:1:6: in the translation of this": {"m.aptc": "echo X {\nproc P; }"},
		"may not import":                         {"m.aptc": `echo X { import "x"; }`},
		"m.aptc:1:8: this '{' is never closed":   {"m.aptc": "echo X { { }"},
		"m.aptc:1:6: missing ';'":                {"m.aptc": "act a\necho X { }"},
		"m.aptc:1:1: expected a declaration":     {"m.aptc": "other X { }"},
		"m.aptc:1:13: cannot compute 1 div 0":    {"m.aptc": "const N = 1 div 0; echo X { N }"},
	})
}

func FuzzImports(f *testing.F) {
	f.Add(`import "x"; import "s.aut" as S; prove c: S = P; echo E { const N = 1; }`, "act a(0..1), b; proc P = b; echo F { N }",
		"des (0,3,3)\n(0,\"a(1)|shadow(b)\",1)\n(1,i,1)\n(0,Terminate,2)")
	f.Fuzz(func(t *testing.T, model, imported, system string) {
		if _, err := (folder{"m.aptc": model, "x": imported, "s.aut": system}).load(echo); err != nil {
			require.Regexp(t, `^(m\.aptc|x|s\.aut):[1-9]\d*:[1-9]\d*: \S`, err.Error())
		}
	})
}
