package main

import (
	"bytes"
	"compress/gzip"
	"context"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"text/template"

	"github.com/aptc-prover/aptc/examples"
)

var forWebAssembly = []string{"GOOS=js", "GOARCH=wasm"}

// builder makes the page from the playground's folder, in which the npm packages are installed.
type builder struct {
	ctx    context.Context
	folder string
}

// output runs a program in the folder, with more variables in its environment.
func (b builder) output(environment []string, program string, args ...string) (string, error) {
	var complaints strings.Builder
	cmd := exec.CommandContext(b.ctx, program, args...)
	cmd.Dir, cmd.Env, cmd.Stderr = b.folder, append(os.Environ(), environment...), &complaints
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s %s: %w\n%s", program, strings.Join(args, " "), err, &complaints)
	}
	return string(out), nil
}

// page fills in src/index.html, which calls for each of its parts.
func (b builder) page() ([]byte, error) {
	page, err := template.New("index.html").Funcs(template.FuncMap{
		"file": b.file, "bundle": b.bundle, "goRuntime": b.goRuntime, "prover": b.prover, "licences": b.licences,
		"examples": b.examples, "json": quoted, "hash": scriptHash,
	}).ParseFiles(filepath.Join(b.folder, "src", "index.html"))
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	err = page.Execute(&out, nil)
	return out.Bytes(), err
}

func (b builder) file(name string) (string, error) {
	text, err := os.ReadFile(filepath.Join(b.folder, name))
	return string(text), err
}

func (b builder) bundle(entry string) (string, error) {
	return b.output(nil, "npx", "--no", "--", "esbuild", entry, "--bundle", "--minify", "--target=es2022", "--legal-comments=none")
}

// goRuntime gives the script by which Go's WebAssembly talks to JavaScript.
func (b builder) goRuntime() (string, error) {
	root, err := b.output(nil, "go", "env", "GOROOT")
	if err != nil {
		return "", err
	}
	return b.bundle(filepath.Join(strings.TrimSpace(root), "lib", "wasm", "wasm_exec.js"))
}

// prover gives the WebAssembly, compressed and in base 64.
func (b builder) prover() (string, error) {
	scratch, err := os.MkdirTemp("", "playground")
	if err != nil {
		return "", err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	file := filepath.Join(scratch, "prover.wasm")
	if _, err := b.output(forWebAssembly, "go", "build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", file, "./prover"); err != nil {
		return "", err
	}
	program, err := os.ReadFile(file)
	if err != nil {
		return "", err
	}
	var packed bytes.Buffer
	packer := gzip.NewWriter(&packed)
	_, err = packer.Write(program)
	err = errors.Join(err, packer.Close())
	return base64.StdEncoding.EncodeToString(packed.Bytes()), err
}

// licences gives those of the libraries in the page, which ask to be passed on with them.
func (b builder) licences() (string, error) {
	packages, err := b.output(nil, "npm", "ls", "--omit=dev", "--all", "--parseable")
	if err != nil {
		return "", err
	}
	modules, err := b.output(forWebAssembly, "go", "list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Dir}}{{end}}{{else}}{{.Root}}{{end}}", "./prover")
	if err != nil {
		return "", err
	}
	var all strings.Builder
	for _, folder := range slices.Compact(slices.Sorted(strings.Lines(packages + modules))) {
		folder = strings.TrimSpace(folder)
		files, _ := filepath.Glob(filepath.Join(folder, "LICEN[CS]E*")) // the pattern is well formed
		if folder == "" || len(files) == 0 {
			continue
		}
		text, err := os.ReadFile(files[0])
		if err != nil {
			return "", err
		}
		fmt.Fprintf(&all, "== %s\n\n%s\n", filepath.Base(folder), text)
	}
	return all.String(), nil
}

// examples gives the models of the page's menu as JSON, the one that greets a visitor first.
func (b builder) examples() (string, error) {
	type example struct {
		Path    string `json:"path"`
		Text    string `json:"text"`
		Summary string `json:"summary"`
	}
	welcome, err := b.file("src/welcome.aptc")
	if err != nil {
		return "", err
	}
	list := []example{{"welcome.aptc", welcome, "A first look."}}
	for _, e := range examples.All() {
		if path.Ext(e.Path) == ".aptc" {
			list = append(list, example{e.Path, e.Text, e.Summary})
		}
	}
	encoded, err := json.Marshal(list)
	return string(encoded), err
}

// quoted gives text as JSON, in which no "<" can end the element around it.
func quoted(text string) (string, error) {
	encoded, err := json.Marshal(text)
	return string(encoded), err
}

// scriptHash names an inline script in a content security policy.
func scriptHash(script string) string {
	hash := sha256.Sum256([]byte(script))
	return "'sha256-" + base64.StdEncoding.EncodeToString(hash[:]) + "'"
}
