package main

import (
	"fmt"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"vitrine/generator"
)

func profilesCommand() *cobra.Command {
	return &cobra.Command{
		Use: "profiles [NAME]", Short: "Name the profiles, or print one as a start for your own", Args: atMost(1),
		Long: "A profile says what a sheet's columns mean and which rules they follow. List them all, or print one.",
		Example: `  vitrine profiles
  vitrine profiles nyheritage`,
		RunE: func(command *cobra.Command, args []string) error {
			profiles, err := generator.Profiles("", argument(args, 0))
			if err != nil {
				return err
			}
			if argument(args, 0) != "" {
				_, err := command.OutOrStdout().Write(profiles[0].YAML)
				return err
			}
			table := tabwriter.NewWriter(command.OutOrStdout(), 0, 0, 2, ' ', 0)
			for _, profile := range profiles {
				fmt.Fprintf(table, "%s\t%s\n", profile.Name, profile.Title)
			}
			return table.Flush()
		},
	}
}
