package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"vitrine/generator"
)

const sourceHelp = "\n\nSOURCE is a content folder or a single spreadsheet. Without it, the folder \"content\" is read."

func profileFlag(command *cobra.Command, options *generator.Options) {
	command.Flags().StringVar(&options.Profile, "profile", "", "the `NAME` or file of the profile that the item sheets follow")
}

func sourceFlags(command *cobra.Command, options *generator.Options) {
	profileFlag(command, options)
	command.Flags().StringVar(&options.Media, "media", "", "the `DIR` of scans and recordings, if it is not the source's own")
}

func buildFlags(command *cobra.Command, options *generator.Options) {
	command.Flags().StringVar(&options.Out, "out", "public", "the `DIR` to write the site into")
	command.Flags().StringVar(&options.BaseURL, "base-url", "", "the `URL` at which the site will stand")
	command.Flags().BoolVar(&options.Strict, "strict", false, "change nothing if there is any error")
	command.Flags().BoolVar(&options.AcceptLoss, "yes", false, "agree to a large loss of items or pictures, or to publishing what was private")
	sourceFlags(command, options)
}

// atMost explains the usual cause of too many arguments.
func atMost(most int) cobra.PositionalArgs {
	return func(_ *cobra.Command, args []string) error {
		if len(args) > most {
			return fmt.Errorf(`"%s" is more than this command takes. Put quotation marks around a name or query that has spaces in it.`, args[most])
		}
		return nil
	}
}

// argument is args[i], or "" when it was left out.
func argument(args []string, i int) string {
	if i < len(args) {
		return args[i]
	}
	return ""
}
