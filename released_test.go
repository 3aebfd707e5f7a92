package aptc_test

import (
	"flag"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const releasedNames = "testdata/released_names.txt"

var release = flag.Bool("release", false, "record today's exported names in "+releasedNames)

// shape writes a type without what a caller cannot depend on: the packages that declare its parts,
// and the names of a function's parameters.
func shape(t types.Type) string {
	if f, ok := t.(*types.Signature); ok {
		unnamed := func(tuple *types.Tuple) *types.Tuple {
			var list []*types.Var
			for v := range tuple.Variables() {
				list = append(list, types.NewParam(token.NoPos, nil, "", v.Type()))
			}
			return types.NewTuple(list...)
		}
		t = types.NewSignatureType(nil, nil, nil, unnamed(f.Params()), unnamed(f.Results()), f.Variadic())
	}
	return types.TypeString(t, func(*types.Package) string { return "" })
}

// describe gives a line for a name and, if that is a type, for each of its exported fields and methods.
func describe(name string, object types.Object) []string {
	t := object.Type()
	if _, isType := object.(*types.TypeName); !isType {
		return []string{name + " " + shape(t)}
	}
	lines := []string{name + " is " + shape(t.Underlying())}
	add := func(member types.Object) {
		if member.Exported() {
			lines = append(lines, name+"."+member.Name()+" "+shape(member.Type()))
		}
	}
	if record, ok := t.Underlying().(*types.Struct); ok {
		lines[0] = name + " is a struct" // it may gain fields, whereas an interface may gain nothing
		for field := range record.Fields() {
			add(field)
		}
	}
	for method := range types.NewMethodSet(types.NewPointer(t)).Methods() {
		add(method.Obj())
	}
	return lines
}

// exportedNames gives a line for each exported name of the packages that users can import.
func exportedNames(t *testing.T) (lines []string) {
	t.Helper()
	out, err := exec.CommandContext(t.Context(), "go", "list", "-export", "-deps", "-f", "{{.ImportPath}} {{.Export}}", "./...").Output()
	require.NoError(t, err)
	compiled := map[string]string{}
	for line := range strings.Lines(string(out)) {
		path, file, _ := strings.Cut(strings.TrimSpace(line), " ")
		compiled[path] = file
	}
	packages := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) { return os.Open(compiled[path]) })
	for path, file := range compiled {
		if !within(path, module) || file == "" || strings.Contains(path, "/internal/") || strings.Contains(path, "/cmd/") {
			continue
		}
		pkg, err := packages.Import(path)
		require.NoError(t, err)
		for _, name := range slices.DeleteFunc(pkg.Scope().Names(), func(name string) bool { return !token.IsExported(name) }) {
			lines = append(lines, describe(pkg.Name()+"."+name, pkg.Scope().Lookup(name))...)
		}
	}
	slices.Sort(lines)
	return lines
}

func TestReleasedNamesKeepTheirTypes(t *testing.T) {
	today := exportedNames(t)
	if *release {
		require.NoError(t, os.WriteFile(releasedNames, []byte(strings.Join(today, "\n")+"\n"), 0o600))
	}
	text, err := os.ReadFile(releasedNames)
	require.NoError(t, err)
	released := strings.Split(strings.TrimSpace(string(text)), "\n")
	assert.Empty(t, slices.DeleteFunc(released, func(line string) bool { return slices.Contains(today, line) }), "these are gone, or have changed")
}
