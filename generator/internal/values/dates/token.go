package dates

// kind is a token's part in the grammar.
type kind uint8

const (
	end        kind = iota // past the last token
	number                 // 1907
	masked                 // 191X, 18--: value is the first year, digits the known digits
	decade                 // 1970s
	ordinal                // 19th, nineteenth
	tens                   // the "twenty" of "twenty-first"
	roman                  // XIX
	month                  // value is 1 to 12
	season                 // Spring, Easter: value is as Date.Season
	part                   // early, mid, late: value is one of the portions
	fraction               // half, quarter: value is how many make the whole
	century                // century, Jahrhundert
	decadeWord             // années, Jahre
	era                    // value is one of the eras
	circa                  // about, ca.
	letterC                // "c.": circa before a year, century after an ordinal
	doubt                  // probably
	dash                   // -
	longDash               // an en dash, or ".."
	slash                  // /
	dot                    // a full stop between numbers
	to                     // through, until
	between                // between
	and                    // and, or
	comma                  // ,
	semicolon              // ; and |
	before                 // before, pre
	after                  // after, since
	from                   // from
	earlier                // "or earlier"
	later                  // "or later", onwards
	not                    // "not before"
	present                // present, ongoing
	undated                // n.d.
	event                  // printed, bulk: begins another date
	correction             // i.e.
	filler                 // the, of, Monday
	otherWord              // any other word
)

// The portions of a decade or a century.
const (
	early = iota + 1
	middle
	late
	turn
)

// The eras.
const (
	commonEra = iota + 1
	beforeChrist
	otherCalendar
)

type token struct {
	kind        kind
	digits      uint8 // as typed, leading zeros included
	spaced      bool  // a space stands before it
	approximate bool  // EDTF's "~" follows it
	value       int
}

// small reports whether the token could be a day or a month in figures.
func (t token) small() bool { return t.kind == number && t.digits <= 2 }

// fullYear reports whether the token is a year in four figures.
func (t token) fullYear() bool { return t.kind == number && t.digits == 4 }

// yearLike reports whether the token can only be a year or a run of years.
func (t token) yearLike() bool {
	return t.kind == masked || (t.kind == number || t.kind == decade) && t.digits > 2
}
