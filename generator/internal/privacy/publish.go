package privacy

import (
	"cmp"
	"slices"
	"strings"

	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/compound"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/slug"
)

// publisher copies the public part of whole records.
type publisher struct {
	*step
	*Public
	publicSheets map[*record.Sheet]*Sheet
}

func (s *step) public() *Public {
	p := publisher{s, &Public{withheldSlugs: map[string]bool{}}, map[*record.Sheet]*Sheet{}}
	for _, sheet := range s.sheets {
		p.publicSheets[sheet] = &Sheet{sheet.Schema, s.sheetNames[sheet]}
		if sheet.Kind == profile.Items && s.publishes(sheet) && !sheet.LeftOut {
			p.Sheets = append(p.Sheets, p.publicSheets[sheet])
		}
		p.noteWithheldSheet(sheet)
	}
	p.Institutions, p.Collections = p.publishContext(profile.Institutions), p.publishContext(profile.Collections)

	type pending struct {
		row     *record.Record
		at      *placement
		private fieldSet
	}
	count := 0
	for _, sheet := range s.sheets {
		count += len(sheet.Records)
	}
	items := make([]pending, 0, count)
	for item := range s.items() {
		p.holdFiles(item)
		at := s.placementOf(item)
		switch private := s.privateIn(item, at); {
		case !s.publishes(item.Sheet):
		case item.Withheld:
			p.noteWithheld(item, at, private)
		default:
			p.reportWholeTranscript(item)
			items = append(items, pending{item, at, private})
		}
	}
	p.Items = make([]*Record, len(items))
	parallel.Do(len(items), func(i int) { p.Items[i] = p.publishItem(items[i].row, items[i].at, items[i].private) })
	groups := map[*record.Record]*Record{}
	for i, item := range items {
		if item.row.HasMembers {
			groups[item.row] = p.Items[i]
		}
	}
	for i, item := range items {
		p.Items[i].Group = groups[item.row.Group]
		if i > 0 && *p.Items[i].FileOwner == *p.Items[i-1].FileOwner {
			p.Items[i].FileOwner = p.Items[i-1].FileOwner // to save memory
		}
	}
	return p.Public
}

func (p publisher) publishContext(kind profile.Kind) (published []*Record) {
	for _, row := range p.contextRows[kind] {
		if row.Withheld {
			p.withheldSlugs[slug.Make(cmp.Or(row.id, row.name))] = true
		} else if p.publishes(row.Sheet) {
			row.public = p.publishRow(row.Record, nil)
			published = append(published, row.public)
		}
	}
	for _, row := range p.contextRows[kind] {
		if row.public != nil {
			row.public.Institution = row.institution.published()
		}
	}
	return published
}

func (row *contextRow) published() *Record {
	if row == nil {
		return nil
	}
	return row.public
}

// privateIn is the fields that stay off the site in an item and in all its pages.
func (s *step) privateIn(item *record.Record, at *placement) fieldSet {
	private := s.privateFields(item.Sheet, at)
	for group := item.Group; group != nil && at.ownerless; group = group.Group {
		private = private.with(s.privateFields(item.Sheet, s.placementOf(group)))
	}
	for _, page := range item.Pages {
		private = private.with(s.privateFields(page.Sheet, at))
		if !page.Withheld && hasOwnPlace(page) {
			private = private.with(s.privateFields(page.Sheet, s.placementOf(page)))
		}
	}
	return private
}

func (p publisher) publishItem(item *record.Record, at *placement, private fieldSet) *Record {
	public := p.publishRow(item, private)
	public.Institution = at.institution.published()
	p.publishMemberships(item, public)
	public.Level = item.Sheet.Words.Level(public.Cells.Text(profile.RoleLevel)).Name
	public.Reveals, public.FileOwner = revealer(item, private), new(p.fileOwner(item, at))
	for _, page := range item.Pages {
		if page.Withheld {
			public.WithheldPages = append(public.WithheldPages, WithheldPage{len(public.Pages), page.Cells.Text(profile.RoleIdentifier), fileRefs(page, profile.RoleFile, nil)})
		} else {
			public.Pages = append(public.Pages, p.publishRow(page, private))
		}
	}
	return public
}

// publishRow is the only place where cells pass from a whole record to a public one.
func (p publisher) publishRow(row *record.Record, private fieldSet) *Record {
	public := &Record{Sheet: p.publicSheets[row.Sheet], Row: row.Row, Restricted: p.isRestricted(row), PrivateTranscript: private.hasRole(profile.RoleTranscript)}
	public.EmbargoEnded = p.limits[row]&(embargoEnded|restricted) == embargoEnded
	holdsTranscript := public.Restricted || p.hasHeldPage(row)
	public.Cells = publicCells(row, func(field *profile.Field) bool {
		isFile := field.Role == profile.RoleFile || field.Role == profile.RolePreview
		return private.has(field) || public.Restricted && isFile || holdsTranscript && field.Role == profile.RoleTranscript
	})
	if !public.Restricted {
		public.Files, public.Previews = fileRefs(row, profile.RoleFile, private), fileRefs(row, profile.RolePreview, private)
	} else {
		public.RestrictedFiles = fileRefs(row, profile.RoleFile, nil)
	}
	return public
}

// publicCells makes every value that comes from other cells again, from the public ones alone.
func publicCells(row *record.Record, leftOut func(*profile.Field) bool) metadata.Cells {
	if !row.Implied {
		return row.Derive(row.Without(leftOut), leftOut)
	}
	pages := row.Pages
	if !row.Withheld {
		pages = publishedPages(row)
	}
	return row.Derive(compound.ImpliedCells(row, pages, func(page *record.Record) metadata.Cells { return page.Without(leftOut) }), leftOut)
}

func (s *step) hasHeldPage(item *record.Record) bool {
	return slices.ContainsFunc(item.Pages, func(page *record.Record) bool { return s.isRestricted(page) || page.Withheld })
}

func (s *step) reportWholeTranscript(item *record.Record) {
	if cell := item.Cells.First(profile.RoleTranscript); cell != nil && !s.isRestricted(item) && s.hasHeldPage(item) {
		item.Sheet.ReportRow(item, cell.Field, problem.Warn(problem.WithheldFile, "", cell.Field.Label+" stays off the site, because it may have the words of a page that is withheld or restricted.",
			"Give each page that may be read its own transcript, in its own row."))
	}
}

// noteWithheld keeps of a withheld item only what tells it from a lost one, and its notice.
func (p publisher) noteWithheld(item *record.Record, at *placement, private fieldSet) {
	cells := publicCells(item, private.has)
	id, title := cells.Text(profile.RoleIdentifier), cells.Text(profile.RoleTitle)
	fingerprint := FingerprintOf(id, title)
	p.Withheld = append(p.Withheld, fingerprint)

	notice := item.Cells.First(profile.RoleWithdrawalNotice)
	// The field is private in any other row. In this one only the owner's word makes it so.
	if notice == nil || private[notice.Field] || item.Sheet.Profile.Declares(notice.Field) || p.isMarkedPrivate(item.Sheet, notice.Field) {
		return
	}
	first := &Record{Cells: cells}
	p.publishMemberships(item, first)
	withdrawal := Withdrawal{
		Notice: notice.Text(), Name: cmp.Or(id, title), Fingerprint: fingerprint, Collection: at.collection.published(), Place: item.Place(notice.Field),
		CollectionName: cmp.Or(first.Memberships[0].ID, first.Memberships[0].Name, p.sheetNames[item.Sheet]),
		Reveals:        revealer(item, private),
	}
	if at.collection != nil && p.publishes(at.collection.Sheet) {
		withdrawal.CollectionName = cmp.Or(at.collection.id, at.collection.name)
	}
	p.Withdrawals = append(p.Withdrawals, withdrawal)
}

func (p publisher) noteWithheldSheet(sheet *record.Sheet) {
	for _, item := range sheet.WithheldItems {
		cells := publicCells(item, fieldSet{}.has)
		p.InWithheldSheets = append(p.InWithheldSheets, FingerprintOf(cells.Text(profile.RoleIdentifier), cells.Text(profile.RoleTitle)))
	}
	sheet.WithheldItems = nil
}

func (s *step) isMarkedPrivate(sheet *record.Sheet, field *profile.Field) bool {
	return slices.ContainsFunc(sheet.Columns, func(c *columns.Column) bool {
		return c.Field == field && c.Said().Visibility == string(profile.Private)
	})
}

// revealer gives Record.Reveals.
func revealer(item *record.Record, private fieldSet) func(string) bool {
	if !slices.ContainsFunc(item.Cells, func(cell metadata.Cell) bool { return private.has(cell.Field) }) {
		return nil
	}
	return func(old string) bool {
		// A slug may end in a hash, and one made from a title may have only the title's start.
		stem := slug.WithoutHash(old)
		return slices.ContainsFunc(item.Cells, func(cell metadata.Cell) bool {
			return private.has(cell.Field) && slices.ContainsFunc(cell.Values, func(value metadata.Value) bool {
				// One value may name several collections.
				return slices.ContainsFunc(append(celltext.Split(nil, value.Text, []string{";", "|", ",", "\n"}), value.Text), func(text string) bool {
					made := slug.WithoutHash(slug.Make(text))
					return made == old || made == stem || len(stem) > 40 && strings.HasPrefix(made, stem[:40])
				})
			})
		})
	}
}
