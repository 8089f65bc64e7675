package main

import (
	"fmt"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"vitrine/generator"
)

func serveCommand() *cobra.Command {
	var options generator.Options
	var port uint16
	command := &cobra.Command{
		Use: "serve [SOURCE]", Short: "Preview the site on this computer", Args: atMost(1),
		Long: "Show the site in your browser, on this computer only. It is built again whenever you save a file." + sourceHelp,
		Example: `  vitrine serve photos.xlsx
  vitrine serve content --port 9000`,
		RunE: func(command *cobra.Command, args []string) error {
			options.Source = argument(args, 0)
			out, bar := command.OutOrStdout(), newProgress()
			options.Progress = bar.show
			var told []string
			err := generator.Serve(command.Context(), options, generator.ServeOptions{
				Port: int(port),
				Built: func(report *generator.Report, err error) {
					bar.finish()
					// A preview goes on even if its terminal has gone.
					if err != nil {
						_ = printFailure(out, report, err)
						return
					}
					_ = report.Write(out, generator.FormatSummary)
					if !slices.Equal(told, report.Notices) {
						told = report.Notices
						printNotices(out, told)
					}
					fmt.Fprintf(out, "%s  Built %s. %s.\n", time.Now().Format(time.TimeOnly), itemsAndCollections(report), report.Tally())
				},
				Ready: func(url string) { fmt.Fprintf(out, "Open %s in your browser. Press Ctrl+C here to stop.\n", url) },
			})
			bar.finish()
			if err == nil {
				fmt.Fprintln(command.ErrOrStderr(), stopped)
			}
			return err
		},
	}
	command.Flags().Uint16Var(&port, "port", 0, "listen on port `N` (default: 8080, or the next that is free)")
	sourceFlags(command, &options)
	return command
}
