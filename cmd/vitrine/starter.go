package main

import (
	"cmp"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"
	"text/tabwriter"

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

func profilesCommand() *cobra.Command {
	return &cobra.Command{
		Use: "profiles [NAME]", Short: "List the profiles, or print one to copy and change", Args: atMost(1),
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

func themeCommand() *cobra.Command {
	return &cobra.Command{
		Use: "theme [FILE]", Short: "List the theme's files, or print one to copy and change", Args: atMost(1),
		Long: "A file in your content folder's theme folder replaces the theme's file of the same name. List them all, or print one.",
		Example: `  vitrine theme
  vitrine theme templates/parts/footer.html > content/theme/templates/parts/footer.html`,
		RunE: func(command *cobra.Command, args []string) error {
			out := command.OutOrStdout()
			if len(args) == 0 {
				return fs.WalkDir(generator.Theme(), ".", func(name string, entry fs.DirEntry, err error) error {
					if err == nil && !entry.IsDir() && !strings.HasSuffix(name, ".d.ts") {
						_, err = fmt.Fprintln(out, name)
					}
					return err
				})
			}
			data, err := fs.ReadFile(generator.Theme(), filepath.ToSlash(args[0]))
			if err != nil {
				return fmt.Errorf("The theme has no file %q. Run \"vitrine theme\" to list them.", args[0])
			}
			_, err = out.Write(data)
			return err
		},
	}
}
