package main

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/services"
	"github.com/aptc-prover/aptc/internal/services/choreography"
)

func init() { commands = append(commands, projectCommand) }

type projectFlags struct {
	model  modelFlags
	role   string
	claims bool
	json   bool
}

func projectCommand(a *app) *cobra.Command {
	var f projectFlags
	cmd := &cobra.Command{
		Use:   "project FILE",
		Short: "Print what a choreography asks of each role",
		Long: `Print each choreography of FILE and of its imports as the text of a model: its messages,
the process that it is as a whole, and its projection onto each role.`,
		Example: `  aptc project examples/services/choreography/order.aptc
  aptc project examples/services/choreography/order.aptc --role Seller
  aptc project examples/services/choreography/order.aptc --claims`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error { return a.project(cmd, args[0], &f) },
	}
	f.model.register(cmd)
	cmd.Flags().StringVar(&f.role, "role", "", "print only the projection onto this `ROLE`")
	cmd.Flags().BoolVar(&f.claims, "claims", false, "print the claims as well")
	cmd.Flags().BoolVar(&f.json, "json", false, "print the same texts as JSON")
	cmd.MarkFlagsMutuallyExclusive("role", "claims")
	return cmd
}

func (a *app) project(cmd *cobra.Command, path string, f *projectFlags) error {
	found, err := a.loadChoreographies(cmd, path, &f.model)
	if err == nil && f.role != "" {
		err = keepRole(found, f.role)
	}
	switch {
	case err != nil:
		return err
	case f.json:
		writeJSON(a.stdout, struct {
			Choreographies []*choreography.Translation `json:"choreographies"`
		}{found})
		return nil
	case f.role == "":
		a.printf("theory interleaving;\n")
	}
	for _, t := range found {
		switch {
		case f.claims:
			a.printf("\n%s", t.Text())
		case f.role == "":
			a.printf("\n%s", t.Definitions())
		case len(t.Projections) > 0:
			a.printf("%s", t.Projections[0].Text)
		}
	}
	return nil
}

func (a *app) loadChoreographies(cmd *cobra.Command, path string, flags *modelFlags) ([]*choreography.Translation, error) {
	options, err := flags.options()
	if err != nil {
		return nil, err
	}
	var found []*choreography.Translation
	options.Notations = services.Notations()
	options.Notations["choreography"] = func(block grammar.Block) (string, error) {
		t, err := choreography.Translate(block)
		if err != nil {
			return "", err
		}
		found = append(found, t)
		return t.Text(), nil
	}
	if _, err := a.load(cmd.Context(), path, options); err != nil {
		return nil, err
	}
	if found == nil {
		return nil, source.StartOf(path).Errorf(`the file has no choreography; add one such as "choreography C { role A, B; A -> B: m; }"`)
	}
	return found, nil
}

func keepRole(found []*choreography.Translation, role string) error {
	var known []string
	for _, t := range found {
		for _, p := range t.Projections {
			known = append(known, p.Role)
		}
		t.Projections = slices.DeleteFunc(t.Projections, func(p choreography.Projection) bool { return p.Role != role })
	}
	if !slices.Contains(known, role) {
		return fmt.Errorf("there is no role %s%s", role, source.Suggest(role, slices.Values(known)))
	}
	return nil
}
