package main

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"vitrine/cmd/vitrine/internal/wording"
	"vitrine/generator"
)

func findCommand() *cobra.Command {
	var options generator.Options
	var limit uint
	command := &cobra.Command{
		Use: "find QUERY [SOURCE]", Short: "Search all your sheets, private fields included", Args: atMost(2),
		Long: "Search every row, private fields and withheld rows included, and say in which file and row each match is." + sourceHelp,
		Example: `  vitrine find canal
  vitrine find "creator:smith -rights:*" content
  vitrine find -- -rights:*`,
		RunE: func(command *cobra.Command, args []string) error {
			if strings.TrimSpace(argument(args, 0)) == "" {
				return usageError{errors.New("Say what to find, as in: vitrine find canal")}
			}
			options.Source = argument(args, 1)
			hits, total, err := generator.Find(command.Context(), args[0], int(limit), options)
			if err == nil {
				printHits(command.OutOrStdout(), hits, total)
			}
			return err
		},
	}
	command.Flags().UintVar(&limit, "limit", 50, "show at most `N` rows; 0 shows all")
	profileFlag(command, &options)
	return command
}

func printHits(out io.Writer, hits []generator.Hit, total int) {
	for _, hit := range hits {
		place := hit.File
		if hit.Sheet != "" {
			place += fmt.Sprintf(", sheet %q", hit.Sheet)
		}
		place += fmt.Sprintf(", row %d", hit.Row)
		if hit.Withheld {
			place += " (withheld)"
		} else if hit.Skipped != "" {
			place += " (skipped: " + strings.TrimSuffix(hit.Skipped, ".") + ")"
		}
		fmt.Fprintf(out, "%s\n  %s\n", printable(place), printable(strings.TrimSpace(hit.ID+"  "+hit.Title)))
		for _, match := range hit.Matches {
			fmt.Fprintf(out, "    %s\n", printable(match.Field+": "+match.Excerpt))
		}
		fmt.Fprintln(out)
	}
	if len(hits) < total {
		fmt.Fprintf(out, "Found %s, and showed the best %d. Add --limit 0 to see them all.\n", wording.Counted(total, "row"), len(hits))
	} else {
		fmt.Fprintf(out, "Found %s.\n", wording.Counted(total, "row"))
	}
}

// printable keeps a cell's control characters from reaching the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}
