package main

import (
	"cmp"
	"runtime"
	"runtime/debug"

	"github.com/spf13/cobra"
)

func init() { commands = append(commands, versionCommand) }

// build says what this program was made from. The Go tool records it, so no release step has to.
type build struct {
	Version  string `json:"version"`
	Go       string `json:"go"`
	Platform string `json:"platform"`
}

func thisBuild() build {
	var version string
	if info, ok := debug.ReadBuildInfo(); ok {
		version = info.Main.Version
	}
	return build{cmp.Or(version, "(devel)"), runtime.Version(), runtime.GOOS + "/" + runtime.GOARCH}
}

func (b build) String() string { return b.Version + " " + b.Go + " " + b.Platform }

func versionCommand(a *app) *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use:     "version",
		Short:   "Print the version",
		Long:    "Print the version of aptc, which names its tag or commit, and the Go release and platform that it was built for.",
		Example: "  aptc version",
		Args:    cobra.NoArgs,
		Run: func(*cobra.Command, []string) {
			if asJSON {
				writeJSON(a.stdout, thisBuild())
			} else {
				a.printf("aptc version %s\n", thisBuild())
			}
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print it as JSON")
	return cmd
}
