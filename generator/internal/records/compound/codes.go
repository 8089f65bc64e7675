package compound

import (
	"strings"
	"unicode"

	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// referenceCodes is what a column of codes such as MS1, MS1/2 and MS1/2/3 says of a sheet's rows.
type referenceCodes struct {
	column  *columns.Column
	codes   []string // in small letters, with a slash between their parts
	parents []*record.Record
}

// bestCodes reads the column of identifiers in which most extend another, or is nil if none does.
func (s grouper) bestCodes(levels []profile.Level) (best *referenceCodes) {
	most := 0
	for _, c := range s.Columns {
		if c.Field.Role != profile.RoleIdentifier && c.LostRole != profile.RoleIdentifier {
			continue
		}
		read := s.readCodes(c, levels)
		if count := countFilled(read.parents); count > most {
			best, most = read, count
		}
	}
	return best
}

func (s grouper) readCodes(c *columns.Column, levels []profile.Level) *referenceCodes {
	read := &referenceCodes{c, make([]string, len(s.Rows)), make([]*record.Record, len(s.Rows))}
	byCode := make(map[string]int, len(s.Rows))
	for i, typed := range s.Table.Rows {
		parts := strings.FieldsFunc(strings.ToLower(c.In(typed)), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
		read.codes[i] = strings.Join(parts, "/")
		if _, seen := byCode[read.codes[i]]; !seen {
			byCode[read.codes[i]] = i
		}
	}
	for i, code := range read.codes {
		byCode[code] = i // where a code repeats, the nearest row before is meant
		for end := strings.LastIndexByte(code, '/'); end > 0; end = strings.LastIndexByte(code[:end], '/') {
			// Items 12 and 12.1 are neighbours.
			if above, found := byCode[code[:end]]; found && (levels[above].Rank < s.Words.ItemRank() || levels[i].IsPage()) {
				read.parents[i] = s.Rows[above]
				break
			}
		}
	}
	return read
}

// override corrects what the order of the rows gave, wherever the codes have something to say.
func (r *referenceCodes) override(rows, parents []*record.Record) {
	tops := make(map[*record.Record]string, len(rows))
	for i, row := range rows {
		tops[row], _, _ = strings.Cut(r.codes[i], "/")
	}
	for i, row := range rows {
		// MS1/2 is not within MS1/1, even where it follows it and there is no MS1.
		if r.parents[i] != nil || tops[row] != "" && tops[row] == tops[parents[i]] {
			parents[i] = r.parents[i]
		}
	}
}
