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
		Use: "init [DIR]", Short: "Start a content folder, with Excel templates", Args: atMost(1),
		Long: "Write a content folder that builds at once, with Excel templates to fill in. Nothing is overwritten.\n\nWithout DIR, the folder is called \"content\".",
		Example: `  vitrine init
  vitrine init canal --profile nyheritage`,
		RunE: func(command *cobra.Command, args []string) error {
			dir := cmp.Or(argument(args, 0), "content")
			files, err := generator.Init(dir, profile)
			if err != nil {
				return err
			}
			out := command.OutOrStdout()
			fmt.Fprintf(out, "Wrote in %s:\n  %s\n\n", dir, strings.Join(files, "\n  "))
			if strings.Contains(dir, " ") {
				dir = `"` + dir + `"`
			}
			fmt.Fprintf(out, "Replace the example rows with your own. To see the site, run: vitrine serve %s\n", dir)
			return nil
		},
	}
	command.Flags().StringVar(&profile, "profile", "", "the `NAME` of the profile to make the templates from")
	return command
}
