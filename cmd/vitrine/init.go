package main

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"vitrine/cmd/vitrine/internal/wording"
	"vitrine/generator"
)

func initCommand() *cobra.Command {
	var profile string
	var sample bool
	command := &cobra.Command{
		Use: "init [DIR]", Short: "Start a content folder, or a sheet for a folder of scans", Args: atMost(1),
		Long: "Write a content folder that builds at once, with Excel templates to fill in.\nIn a folder of scans, write a sheet with a row for each. Nothing is moved or overwritten.\n\nWithout DIR, the folder is called \"content\".",
		Example: `  vitrine init
  vitrine init "Our scans"
  vitrine init canal --profile nyheritage`,
		RunE: func(command *cobra.Command, args []string) error {
			dir := cmp.Or(argument(args, 0), "content")
			if sample {
				return startSample(command.OutOrStdout(), dir)
			}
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
			printNext(out, next, dir)
			return nil
		},
	}
	command.Flags().StringVar(&profile, "profile", "", "the `NAME` of the profile to make the templates from")
	command.Flags().BoolVar(&sample, "sample", false, "write the fictional sample site, to learn from")
	command.MarkFlagsMutuallyExclusive("sample", "profile")
	return command
}

func startSample(out io.Writer, dir string) error {
	started, err := generator.StartSample(dir)
	if err == nil {
		printNext(out, fmt.Sprintf("Wrote the sample, of %s, in %s.", wording.Counted(len(started.Files), "file"), dir), dir)
	}
	return err
}

func printNext(out io.Writer, next, dir string) {
	if strings.Contains(dir, " ") {
		dir = `"` + dir + `"`
	}
	fmt.Fprintf(out, "%s To see the site, run: vitrine serve %s\n", next, dir)
}
