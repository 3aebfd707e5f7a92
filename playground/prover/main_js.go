// Command prover is the WebAssembly in the page's workers. It gives the worker the function aptcAnswer,
// and calls the worker's aptcProgress while a long request runs.
package main

import (
	"context"
	"strings"
	"syscall/js"

	"github.com/aptc-prover/aptc/playground/internal/api"
)

// maxMemory leaves room, in the 4 GiB that WebAssembly can address, for a table that doubles.
const maxMemory = 1 << 30

// progress hands the worker the line that a terminal would show, without its escapes and the name of the job.
type progress struct{}

func (progress) Write(line []byte) (int, error) {
	if _, text, ok := strings.Cut(string(line), ": "); ok {
		js.Global().Call("aptcProgress", text)
	}
	return len(line), nil
}

func main() {
	server := api.NewServer(maxMemory, progress{})
	server.TuneCollector()
	js.Global().Set("aptcAnswer", js.FuncOf(func(_ js.Value, args []js.Value) any {
		return string(server.Answer(context.Background(), []byte(args[0].String())))
	}))
	select {}
}
