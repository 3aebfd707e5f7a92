// Command playground builds the page on which aptc runs in a browser. In a clone of the repository,
//
//	go run ./playground
//
// writes playground/dist/index.html, which holds everything and needs no server. The page's code is in
// src. It starts workers that run the command prover, whose requests package internal/api answers.
package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/dustin/go-humanize"
)

func main() {
	output := flag.String("o", "", "write the page to `FILE` (default playground/dist/index.html)")
	flag.Parse()
	if err := run(context.Background(), *output); err != nil {
		fmt.Fprintln(os.Stderr, "playground:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, output string) error {
	folder, err := builder{ctx, "."}.output(nil, "go", "list", "-f", "{{.Dir}}", "github.com/aptc-prover/aptc/playground")
	if err != nil {
		return err
	}
	b := builder{ctx, strings.TrimSpace(folder)}
	if _, err := b.output(nil, "npm", "ci", "--ignore-scripts"); err != nil {
		return err
	}
	page, err := b.page()
	if err != nil {
		return err
	}
	if output == "" {
		output = filepath.Join(b.folder, "dist", "index.html")
	}
	if err := os.MkdirAll(filepath.Dir(output), 0o777); err != nil {
		return err
	}
	if err := os.WriteFile(output, page, 0o666); err != nil {
		return err
	}
	fmt.Printf("wrote %s (%s)\n", output, humanize.Bytes(uint64(len(page))))
	return nil
}
