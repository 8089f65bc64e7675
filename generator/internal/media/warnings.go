package media

import (
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media/derive"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/media/match"
	"vitrine/generator/internal/records/profile"
)

// WarningSign is the theme's picture that stands in for one that waits behind a warning.
const WarningSign = "assets/content-warning.svg"

// Warnings lists a row's content warnings. The entry may be nil.
func Warnings(entry *catalog.Entry) (notices []string) {
	if entry == nil {
		return nil
	}
	for cell := range entry.Shown() {
		if cell.Field.Role != profile.RoleContentWarning {
			continue
		}
		for _, value := range cell.Values {
			if !profile.IsNoWarning(value.Text) {
				notices = joinWarnings(notices, []string{value.Text})
			}
		}
	}
	return notices
}

// WarningsOf lists the notices that an item's card has in place of a picture, whether or not it has media.
func (s *Set) WarningsOf(item *catalog.Item) []string {
	return joinWarnings(Warnings(&item.Entry), s.Of(item).Warnings)
}

// AllWarnings lists the notices of all the parts, each once.
func (o *Object) AllWarnings() (notices []string) {
	for _, part := range o.Parts {
		notices = joinWarnings(notices, part.Warnings)
	}
	return notices
}

func joinWarnings(notices, more []string) []string {
	for _, notice := range more {
		if !slices.Contains(notices, notice) {
			notices = append(slices.Clip(notices), notice)
		}
	}
	return notices
}

// addWarnings gives each part the warnings of its item, of that item's groups and of its page. A file of the
// whole item, such as a PDF, and a copy of a page's scan, have the page's too.
func addWarnings(item *catalog.Item, parts []pendingPart) {
	own := Warnings(&item.Entry)
	for _, group := range item.Groups() {
		own = joinWarnings(own, Warnings(&group.Entry))
	}
	for i := range parts {
		parts[i].Warnings = joinWarnings(own, Warnings(parts[i].Page))
	}
	for i := range parts {
		whole := &parts[i]
		if whole.Page != nil || len(item.Pages) == 0 {
			continue
		}
		for _, part := range parts {
			if part.Page != nil && (!whole.isSinglePicture() || whole.isCopyOf(part)) {
				whole.Warnings = joinWarnings(whole.Warnings, part.Warnings)
			}
		}
	}
}

// warnings holds the notices of each source that waits behind any.
type warnings struct {
	bySource map[string][]string
	digests  map[string]bool
}

func (w warnings) of(sources []string) (notices []string) {
	for _, source := range sources {
		notices = joinWarnings(notices, w.bySource[source])
	}
	return notices
}

// spreadWarnings makes a picture wait in every row that shows it, if it does in one.
func (s *Set) spreadWarnings() warnings {
	w := warnings{map[string][]string{}, map[string]bool{}}
	objects := slices.DeleteFunc(slices.Clone(s.Objects), func(object *Object) bool { return object == nil })
	for _, object := range objects {
		for _, part := range object.Parts {
			if len(part.Warnings) == 0 {
				continue
			}
			w.digests[part.Digest] = part.Digest != ""
			for _, source := range part.sources {
				w.bySource[source] = joinWarnings(w.bySource[source], part.Warnings)
			}
		}
	}
	for _, object := range objects {
		for i, part := range object.Parts {
			// Its first source is what it shows. The others are previews, which unrelated rows may share.
			if len(part.Warnings) == 0 && len(part.sources) > 0 {
				object.Parts[i].Warnings = w.of(part.sources[:1])
			}
		}
		if notices := w.of(object.coverSources[:min(len(object.coverSources), 1)]); object.Cover != nil && notices != nil {
			object.Cover, object.Warnings = nil, notices
		}
	}
	return w
}

// isWarned reports whether a logo or cover is a picture that waits, under any name.
func (a assembler) isWarned(request match.Request, w warnings) bool {
	if w.of(requestSources(request)) != nil {
		return true
	}
	return request.File != nil && request.File.Family == files.Picture && w.digests[a.processor.Add(request.File, derive.AsLogo).Digest]
}
