package history

import (
	"context"
	"slices"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
)

// Forward leads from an old address to today's.
type Forward struct {
	From, To string
	Title    string // of the page at To; empty for a withdrawn item

	asked *request // nil unless a cell asks for it
}

// request is a cell that asks for a forward, and so is told when there can be none.
type request struct {
	code  problem.Code
	value string
	place problem.Place
}

func (r *request) refuse(f fault) problem.Problem {
	subject := "The former address"
	if r.code == problem.FormerIdentifier {
		subject = "The former identifier's address"
	}
	return problem.Warn(r.code, r.value, subject+" does not forward, because "+f.reason+".", f.fix).At(r.place)
}

func (it *item) forwardFrom(address string) Forward {
	return Forward{From: address, To: it.url(), Title: it.title}
}

// AsksForForwards reports whether any row has a former identifier or address.
func (h *History) AsksForForwards() bool {
	return slices.ContainsFunc(h.now.items(), func(it *item) bool {
		return it.published.Cells.First(profile.RoleFormerIdentifier) != nil || it.published.Cells.First(profile.RoleFormerAddress) != nil
	})
}

// WriteForwards calls write for each forwarding page. It comes after all the site's other files,
// because a real page always wins: obstacle says why an address cannot have a file.
// What a cell asks for beats what was worked out, so that the owner can correct a wrong guess.
func (h *History) WriteForwards(ctx context.Context, baseURL string, obstacle func(path string) string, write func(Forward) error) ([]problem.Problem, error) {
	identifiers, earlier := h.formerIdentifiers()
	addresses, problems := h.formerAddresses(baseURL)
	asked, contested := uncontested(slices.Concat(identifiers, addresses))
	for _, forward := range contested {
		problems = append(problems, forward.asked.refuse(fault{"another item claims it too", "Leave it in the row of the item that it led to, and delete it from the other."}))
	}
	// One at a time, since these may be in each other's way.
	for _, forward := range asked {
		if reason := obstacle(forward.From); reason != "" {
			problems = append(problems, forward.asked.refuse(fault{reason, "Check the cell. If it is right, that address cannot lead to this item while the other is there."}))
		} else if err := write(forward); err != nil {
			return problems, err
		}
	}
	for _, forwards := range [][]Forward{h.remembered(), earlier} {
		forwards, _ = uncontested(forwards)
		if err := parallel.Each(ctx, len(forwards), func(i int) error {
			if obstacle(forwards[i].From) != "" {
				return nil
			}
			return write(forwards[i])
		}); err != nil {
			return problems, err
		}
	}
	return problems, nil
}

// uncontested keeps one forward for each address that has only one target, and none from a page to itself.
func uncontested(forwards []Forward) (kept, contested []Forward) {
	forwards = slices.DeleteFunc(forwards, func(f Forward) bool { return f.From == f.To })
	targets, disputed := make(map[string]string, len(forwards)), map[string]bool{}
	for _, f := range forwards {
		from := strings.ToLower(f.From)
		if to, found := targets[from]; found && to != f.To {
			disputed[from] = true
		}
		targets[from] = f.To
	}
	for _, f := range forwards {
		if from := strings.ToLower(f.From); disputed[from] {
			contested = append(contested, f)
		} else if targets[from] != "" {
			kept, targets[from] = append(kept, f), ""
		}
	}
	return kept, contested
}

// remembered lists the forwards from the addresses that earlier builds published.
func (h *History) remembered() (forwards []Forward) {
	for _, it := range slices.Concat(h.now.items(), h.now.withdrawn) {
		for _, address := range it.old {
			forwards = append(forwards, it.forwardFrom(strings.TrimSuffix(address, pageMark)))
		}
	}
	for _, g := range h.now.institutions {
		for _, address := range g.old {
			forwards = append(forwards, Forward{From: address, To: catalog.InstitutionURL(g.slug), Title: g.title})
		}
	}
	for _, g := range h.now.collections {
		for _, address := range g.old {
			to := catalog.CollectionURL(g.slug)
			if number := min(listNumber(address), g.listPages()); number > 0 {
				to = catalog.ItemListURL(g.slug, number)
			}
			forwards = append(forwards, Forward{From: address, To: to, Title: g.title})
		}
	}
	return forwards
}
