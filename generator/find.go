package generator

import (
	"context"
	"fmt"
	"os"
	"slices"

	"vitrine/generator/internal/input/content"
	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/staff/find"
)

// Hit is a row that matches a query.
type Hit struct {
	File, Sheet string
	Row         int
	ID, Title   string
	Withheld    bool
	Skipped     string // why the row is not an item, if it is not
	Matches     []Match
}

// Match is a field in which a query's words were found.
type Match struct {
	Field, Excerpt string
}

// Find searches every row of the source, private fields and withheld rows included. It
// returns the best hits, at most limit unless that is 0, and how many rows match in all.
func Find(ctx context.Context, query string, limit int, options Options) (hits []Hit, total int, err error) {
	r := newRun(ctx, options)
	if _, err := r.do(r.readSettings); err != nil {
		return nil, 0, r.stopped(err)
	}
	found, total, err := find.Rows(ctx, query, find.Options{
		CacheDir: r.CacheDir, Language: r.settings.Language, Source: r.folder.Source, Stamp: r.stamp(), Limit: limit,
		Read: func() ([]*record.Sheet, error) {
			if err := r.take(r.untilStopped(r.readSheets)); err != nil {
				return nil, r.stopped(err)
			}
			return r.sheets, nil
		},
	})
	for _, hit := range found {
		made := Hit{File: hit.Place.File, Sheet: hit.Place.Sheet, Row: hit.Place.Row, ID: hit.ID, Title: hit.Title, Withheld: hit.Withheld, Skipped: hit.Skipped}
		for _, match := range hit.Matches {
			made.Matches = append(made.Matches, Match{match.Label, match.Excerpt})
		}
		hits = append(hits, made)
	}
	return hits, total, explained(err)
}

// stamp changes whenever the rows might read differently.
func (r *run) stamp() string {
	sheets, _ := r.whole.Sheets()
	sheets = append(sheets, r.whole.ProjectSettings()...)
	profiles, _ := r.whole.Files("profiles")
	profileFile, _ := r.profileSetting()
	paths := []string{r.folder.Source}
	for _, file := range sheets {
		paths = append(paths, file.Path)
	}
	others := []content.File{{Path: r.folder.Source}, {Path: r.Profile}, {Path: profileFile}, {Path: r.whole.Part(settings.File)}}
	stamp := fmt.Appendln(nil, binaryID(), r.Profile, profileFile, r.settings.Columns, r.settings.Sheets)
	for _, file := range slices.Concat(sheets, profiles, others, r.folder.NearbySettings(paths)) {
		if info, err := os.Stat(file.Path); err == nil && !info.IsDir() {
			stamp = fmt.Appendln(stamp, file.Name, info.Size(), info.ModTime().UnixNano())
		}
	}
	return string(stamp)
}
