package media

import (
	"fmt"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/problem"
)

// report holds one item's problems.
type report struct {
	problems []problem.Problem
	// barren is a name that is missing along with all the others in its column.
	barren *catalog.FileRef
}

func (r *report) add(f finding, ref catalog.FileRef) {
	// A row's files may each run into the same thing, one after another.
	if p := f.at(ref.Place, ref.Name); len(r.problems) == 0 || r.problems[len(r.problems)-1] != p {
		r.problems = append(r.problems, p)
	}
}

func (r *report) addFault(f fault, ref catalog.FileRef, file *files.File) {
	if f != "" {
		r.add(faults[f], catalog.FileRef{Name: file.Label, Place: ref.Place})
	}
}

// addMatch reports what is amiss with a match, and whether something was refused.
func (r *report) addMatch(ref catalog.FileRef, match files.Match) (refused bool) {
	for _, rivals := range match.Rivals {
		f := ambiguous
		f.fix = fmt.Sprintf(`Type the whole path of the right one, such as "%s" or "%s", or rename the other.`, rivals[0].Label, rivals[1].Label)
		r.add(f, ref)
	}
	if match.Outside {
		r.add(outside, ref)
	}
	if match.HeldBack {
		r.add(heldBack, ref)
	}
	if match.Shared {
		r.add(shared, ref)
	}
	return len(match.Rivals) > 0 || match.Outside || match.HeldBack
}

// addMissing reports a row's names that were not found: those of its first such
// column, since the others are the same files again.
func (r *report) addMissing(f *finder, plan *entryPlan, standIn bool) {
	refs, kind := plan.missing, missingFile
	if standIn {
		kind = missingOriginal
	} else if len(refs) == 0 && len(plan.noPreview) > 0 {
		refs, kind = plan.noPreview[:1], missingPreview
	}
	if f.index.Empty() {
		kind.severity = problem.Warning // sheets are often checked without their scans
	}
	for i, ref := range refs {
		switch {
		case !isSameSeries(ref, refs[0]):
		case !f.columns[columnOf(ref.Place)].barren():
			r.add(kind, ref)
		case r.barren == nil:
			r.barren = &refs[i]
		}
	}
}

// rowProblems joins the items' reports, with one problem for each sheet whose files are all missing.
func (f *finder) rowProblems(reports []report) []problem.Problem {
	var problems []problem.Problem
	told := map[problem.Place]bool{}
	for _, r := range reports {
		problems = append(problems, r.problems...)
		if r.barren == nil || told[r.barren.Place.WholeSheet()] {
			continue
		}
		told[r.barren.Place.WholeSheet()] = true
		where, kind := columnOf(r.barren.Place), notFileNames
		if tally := f.columns[where]; !tally.holdsPhrases() {
			kind = noMedia
			kind.message = fmt.Sprintf("None of the %d files that %s names is in the media folder.", tally.names, strings.TrimSpace(where.Column))
		}
		problems = append(problems, kind.at(problem.Place(where), r.barren.Name))
	}
	return problems
}

func (f *finder) folderProblems() []problem.Problem {
	var problems []problem.Problem
	for _, label := range f.index.Unreadable {
		problems = append(problems, unreadableFolder.at(problem.Place{File: label}, ""))
	}
	for _, label := range f.index.Outside {
		problems = append(problems, outsideFolder.at(problem.Place{File: label}, ""))
	}
	// They are placed at their media folder, so that thousands print as one group.
	for _, file := range f.index.Unnamed() {
		folder, _, _ := strings.Cut(file.Label, "/")
		problems = append(problems, unnamed.at(problem.Place{File: folder}, file.Label))
	}
	return problems
}
