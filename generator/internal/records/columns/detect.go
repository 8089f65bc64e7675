package columns

import (
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
)

// evidence is what a sheet's headers say for one profile.
type evidence struct {
	sure, hints      int
	private          int     // columns that the profile keeps off the site
	known            float64 // the share of the headers that the profile knows
	labelled         float64 // the share that are its labels
	required         float64 // the share of its required fields that the sheet has
	asLabelled       bool    // it has each of those under its label
	hidesDescription bool    // the profile does not know a column that would otherwise have a role
	mentioned        bool    // the sheet has a field that the profile's own file mentions
}

func (e evidence) score() int { return 2*e.sure + e.hints }

func countHeaders(marks []string, headers []header) int {
	count := 0
	for _, mark := range marks {
		prefix, isPrefix := strings.CutSuffix(strings.ToLower(mark), "*")
		wanted := celltext.Key(mark)
		if slices.ContainsFunc(headers, func(h header) bool {
			if isPrefix {
				return strings.HasPrefix(strings.ToLower(h.typed), prefix)
			}
			return slices.Contains(h.keys[:], wanted)
		}) {
			count++
		}
	}
	return count
}

func evidenceFor(p *profile.Profile, headers []header) evidence {
	e := evidence{sure: countHeaders(p.Detect.Sure, headers), hints: countHeaders(p.Detect.Hints, headers), mentioned: len(p.OwnLabels) == 0}
	present, byLabel := map[*profile.Field]bool{}, map[*profile.Field]bool{}
	var known, labelled, required, found float64
	for _, h := range headers {
		if m, ok := namedBy(p, h); ok {
			present[m.Field] = true
			e.mentioned = e.mentioned || slices.Contains(p.OwnLabels, m.Field.Label)
			known++
			if m.Field.Visibility == profile.Private {
				e.private++
			}
			if m.Rank == 0 || m.Closeness == profile.Alike {
				labelled++
				byLabel[m.Field] = true
			}
		}
	}
	e.asLabelled = true
	for _, field := range p.Fields {
		if field.Obligation == profile.Required {
			e.asLabelled = e.asLabelled && byLabel[field]
			required++
			if present[field] {
				found++
			}
		}
	}
	total := float64(max(len(headers), 1))
	e.known, e.labelled, e.required = known/total, labelled/total, found/max(required, 1)
	typed := func(name string) bool {
		return slices.ContainsFunc(headers, func(h header) bool { return h.name == name })
	}
	if wanted := p.Detect.AsTyped; len(wanted) > 0 && e.known >= 0.5 && !slices.ContainsFunc(wanted, func(name string) bool { return !typed(name) }) {
		e.sure++
	}
	if countHeaders(p.Detect.Needs, headers) < len(p.Detect.Needs) {
		e.sure, e.hints = 0, 0
	}
	return e
}

// convinces asks much of a dictionary, because it makes unknown columns private.
func (e evidence) convinces(p *profile.Profile) bool {
	switch {
	case len(p.Detect.Sure)+len(p.Detect.Hints) == 0:
		return p.File != "" && p.Parent() == nil && e.known >= 0.8
	case p.Open:
		return e.sure > 0 || e.hints >= 2
	}
	return e.sure >= 1 && e.score() >= 3 && e.known >= 0.6 ||
		e.sure >= 2 && e.score() >= 6 ||
		e.score() >= 3 && e.required >= 0.75 && e.known >= 0.8 ||
		// A sheet of few columns has few telling headers.
		!e.hidesDescription && e.known >= 0.75 && (e.sure >= 1 || e.score() >= 1 && e.asLabelled) ||
		e.known == 1 && (e.hints >= 3 && e.required >= 0.5 || e.hints >= 1 && e.private >= 2)
}

// hidesDescription reports whether p would keep off the site a column that plainly describes the item.
func (k Recognizer) hidesDescription(p *profile.Profile, headers []header) bool {
	return slices.ContainsFunc(headers, func(h header) bool {
		_, known := namedBy(p, h)
		m, usual := namedBy(k.Fallback(), h)
		return !known && usual && m.Field.Role != ""
	})
}

// inheritsDetection reports whether p is a site's variant of another profile, with no telling headers of its own.
func inheritsDetection(p *profile.Profile) bool {
	return p.File != "" && p.Parent() != nil && p.Parent().Name != p.Name &&
		slices.Equal(p.Detect.Sure, p.Parent().Detect.Sure) && slices.Equal(p.Detect.Hints, p.Parent().Detect.Hints)
}

// profileFor is the profile of an item sheet: the one that was set, or else the one that its headers
// point to. A site's own variant stands in for the profile it extends either way, since it may
// keep a column private.
func (k Recognizer) profileFor(set *profile.Profile, headers []header) (p *profile.Profile, advice *problem.Finding) {
	detected := k.detect(headers)
	if set == nil {
		return detected, nil
	}
	p = set
	var known float64
	for _, variant := range k.All() {
		if !inheritsDetection(variant) || variant.Parent().Name != set.Name {
			continue
		}
		if e := evidenceFor(variant, headers); e.mentioned && e.known > known {
			p, known = variant, e.known
		}
	}
	if p.Open && !detected.Open {
		advice = problem.Warn(problem.ProfileMismatch, detected.Name,
			fmt.Sprintf("The columns look like those of %s, but the profile is set to %s, which shows fields that %[1]s keeps off the site.", detected.Name, p.Name),
			fmt.Sprintf("If the sheet follows %s, set that profile, or set none.", detected.Name))
	}
	return p, advice
}

// detect chooses the profile for a sheet from its named headers.
func (k Recognizer) detect(headers []header) *profile.Profile {
	// A dictionary comes before an open format, since it is the more discreet.
	// A site's own profile wins a tie.
	standing := func(p *profile.Profile, e evidence) []float64 {
		return []float64{oneIf(!p.Open), float64(e.score()), e.known, oneIf(p.File != "")}
	}
	best, highest := k.Fallback(), []float64(nil)
	for _, p := range k.All() {
		e := evidenceFor(p, headers)
		e.hidesDescription = !p.Open && k.hidesDescription(p, headers)
		if inheritsDetection(p) && !e.mentioned || !e.convinces(p) {
			continue
		}
		if s := standing(p, e); slices.Compare(s, highest) > 0 {
			best, highest = p, s
		}
	}
	if highest != nil {
		return best
	}
	var known float64
	for _, p := range k.All() {
		if !inheritsDetection(p) || len(p.Detect.Sure)+len(p.Detect.Hints) > 0 {
			continue
		}
		if e := evidenceFor(p, headers); e.mentioned && e.known > known && (p.Open || e.known >= 0.6) {
			best, known = p, e.known
		}
	}
	return best
}

func oneIf(is bool) float64 {
	if is {
		return 1
	}
	return 0
}

// IsHeader reports whether text is a column name that some profile knows.
func (k Recognizer) IsHeader(text string) bool {
	if text == "" || len(text) > 80 {
		return false
	}
	h := parseHeader(k.Words, text)
	knows := func(p *profile.Profile) bool { _, ok := namedBy(p, h); return ok }
	return slices.ContainsFunc(k.All(), knows) || knows(k.ContentDM) || knows(k.Context(profile.Institutions)) || knows(k.Context(profile.Collections))
}
