package match

import (
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/media/message"
	"vitrine/generator/internal/problem"
)

// Problems collects one item's problems, from matching and from the later steps.
type Problems struct {
	List []problem.Problem
	// inMissingColumn is a name that is missing along with all the others in its column.
	inMissingColumn *catalog.FileRef
}

// Add notes a problem with a name.
func (p *Problems) Add(m message.Message, ref catalog.FileRef) {
	// A row's files may each run into the same thing, one after another.
	if added := m.At(ref.Place, ref.Name); len(p.List) == 0 || p.List[len(p.List)-1] != added {
		p.List = append(p.List, added)
	}
}

// Retract takes back a problem that a later step has made untrue.
func (p *Problems) Retract(m message.Message, ref catalog.FileRef) {
	p.List = slices.DeleteFunc(p.List, func(other problem.Problem) bool { return other == m.At(ref.Place, ref.Name) })
}

// report says what is wrong with a result, and whether a file was refused.
func (m *Matcher) report(p *Problems, ref catalog.FileRef, result files.Result) (refused bool) {
	for _, equals := range result.Ambiguous {
		ambiguous := message.AmbiguousElsewhere
		if named := slices.DeleteFunc(slices.Clone(equals), func(file *files.File) bool { return !m.mayName(file.Location) }); len(named) > 1 {
			ambiguous = message.AmbiguousFile
			ambiguous.Fix = fmt.Sprintf(ambiguous.Fix, named[0].Label, named[1].Label)
		}
		p.Add(ambiguous, ref)
	}
	if result.Contested != nil {
		p.Add(message.ContestedFile, ref)
	}
	for _, file := range result.Doubtful {
		if m.mayName(file.Location) {
			p.Add(message.DoubtfulPage, m.Label(file, ref))
		} else {
			p.Add(message.DoubtfulPageElsewhere, ref)
		}
	}
	if result.Outside {
		p.Add(message.OutsideFolder, ref)
	}
	if result.HeldBack {
		p.Add(message.HeldBack, ref)
	}
	if result.Shared {
		p.Add(message.SharedFile, ref)
	}
	return result.Refused()
}

// Shown is what came of a row once its files were read.
type Shown struct {
	Picture     bool // so no missing preview matters
	OnlyStandIn bool // a preview or a link, and no more
}

// ReportMissing reports a row's names that were not found: those of its first such
// column, since the others are the same files again.
func (m *Matcher) ReportMissing(row *Row, shown Shown, problems *Problems) {
	refs, missing := row.missing, message.MissingFile
	if len(refs) == 0 && len(row.missingPreviews) > 0 && !shown.Picture {
		refs, missing = row.missingPreviews[:1], message.MissingPreview
	} else if shown.OnlyStandIn {
		missing = message.MissingOriginal
	}
	if m.index.Empty() {
		missing.Severity = problem.Warning // sheets are often checked without their scans
	}
	for i, ref := range refs {
		switch {
		case !InSameSeries(ref, refs[0]):
		case slices.Contains(row.anothers, ref):
			problems.Add(message.AnothersFile, ref)
		case !m.inMissingColumn(ref):
			problems.Add(missing, ref)
		case problems.inMissingColumn == nil:
			problems.inMissingColumn = &refs[i]
		}
	}
}

// Join lists the items' problems, with one for each sheet whose files are all missing.
func (m *Matcher) Join(items []Problems) []problem.Problem {
	var problems []problem.Problem
	reported := map[problem.Place]bool{}
	for _, item := range items {
		problems = append(problems, item.List...)
		ref := item.inMissingColumn
		if ref == nil || reported[ref.Place.WholeSheet()] {
			continue
		}
		reported[ref.Place.WholeSheet()] = true
		where, missing := columnOf(ref.Place), message.NotFileNames
		if stats := m.columns[where]; !stats.holdsPhrases() {
			missing = message.NoMedia.With(stats.names, strings.TrimSpace(where.Column))
		}
		problems = append(problems, missing.At(problem.Place(where), ref.Name))
	}
	return problems
}

// FolderProblems lists the folders that were not searched, and the files that nothing has asked for. Call it last.
func (m *Matcher) FolderProblems() []problem.Problem {
	var problems []problem.Problem
	addFolders := func(folders []files.Folder, why message.Message) {
		for _, folder := range folders {
			if m.mayName(folder.Location) {
				problems = append(problems, why.At(problem.Place{File: folder.Label}, ""))
			}
		}
	}
	addFolders(m.index.Unreadable, message.UnreadableFolder)
	addFolders(m.index.Outside, message.LinkedFolder)
	unlisted := ""
	for _, file := range m.index.Unnamed() {
		// They are placed at their media folder, so that thousands print as one group.
		folder, _, _ := strings.Cut(file.Label, "/")
		switch {
		case m.options.SharedMedia && file.IsAnothers(m.published):
		case m.mayName(file.Location) && m.index.LooksLikePoster(file):
			problems = append(problems, message.UnnamedPoster.At(problem.Place{File: folder}, file.Label))
		case m.mayName(file.Location):
			problems = append(problems, message.UnnamedFile.At(problem.Place{File: folder}, file.Label))
		case !m.index.IsAnyones(file.Location):
			unlisted = folder
		}
	}
	if unlisted != "" && !m.index.HasFolderOf(m.published) {
		problems = append(problems, message.UnlistedFiles.At(problem.Place{File: unlisted}, ""))
	}
	return problems
}
