package main

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"vitrine/generator"
)

func initCommand() *cobra.Command {
	var profile string
	command := &cobra.Command{
		Use: "init [DIR]", Short: "Start a content folder, or a sheet for a folder of scans", Args: atMost(1),
		Long: "Write a content folder that builds at once, with Excel templates to fill in.\nIn a folder of scans, write a sheet with a row for each. Nothing is moved or overwritten.\n\nWithout DIR, the folder is called \"content\".",
		Example: `  vitrine init
  vitrine init "Our scans"
  vitrine init canal --profile nyheritage`,
		RunE: func(command *cobra.Command, args []string) error {
			dir := cmp.Or(argument(args, 0), "content")
			started, err := generator.Start(command.Context(), dir, profile)
			if err != nil {
				return err
			}
			out := command.OutOrStdout()
			fmt.Fprintf(out, "Wrote in %s:\n  %s\n\n", dir, strings.Join(started.Files, "\n  "))
			next := "Replace the example rows with your own."
			for _, note := range started.Notes {
				fmt.Fprintf(out, "%s\n\n", note)
				next = "Correct the sheet, and add what you know."
			}
			if strings.Contains(dir, " ") {
				dir = `"` + dir + `"`
			}
			fmt.Fprintf(out, "%s To see the site, run: vitrine serve %s\n", next, dir)
			return nil
		},
	}
	command.Flags().StringVar(&profile, "profile", "", "the `NAME` of the profile to make the templates from")
	return command
}
