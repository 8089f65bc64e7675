package slug

import "strconv"

// Assign gives each of n things a distinct slug, whatever their order. A thing's
// slug is made from its name. Where slugs clash, a thing whose name is already that
// slug keeps it, and the others gain a hash of the first of their marks that tells
// them apart. Marks run from the most lasting, such as a title, to the least.
func Assign(n int, name func(i int) string, marks ...func(i int) string) []string {
	slugs := make([]string, n)
	holders := make(map[string]int, n)
	for i := range slugs {
		slugs[i] = Make(name(i))
		holders[slugs[i]]++
	}
	var clashing []int
	exact := map[string]int{}
	for i, slug := range slugs {
		if holders[slug] > 1 {
			clashing = append(clashing, i)
			if name(i) == slug {
				exact[slug]++
			}
		}
	}
	var waiting []int
	for _, i := range clashing {
		if name(i) != slugs[i] || exact[slugs[i]] > 1 {
			waiting = append(waiting, i)
		}
	}

	seeds := map[int]string{}
	suffixed := func(i int) string { return slugs[i] + "-" + Hash(seeds[i]) }
	for _, mark := range append([]func(int) string{name}, marks...) {
		wanted := map[string]int{}
		for _, i := range waiting {
			seeds[i] += mark(i) + "\x00"
			wanted[suffixed(i)]++
		}
		var still []int
		for _, i := range waiting {
			if slug := suffixed(i); wanted[slug] == 1 && holders[slug] == 0 {
				slugs[i], holders[slug] = slug, 1
			} else {
				still = append(still, i)
			}
		}
		waiting = still
	}

	// What is left cannot be told apart, so its order does not matter.
	numbers := map[string]int{}
	for _, i := range waiting {
		stem := suffixed(i)
		for holders[slugs[i]] > 0 {
			numbers[stem]++
			slugs[i] = stem + "-" + strconv.Itoa(numbers[stem])
		}
		holders[slugs[i]] = 1
	}
	return slugs
}

// Hashed is a slug for a thing whose plain one is taken: the first that is free of those that Assign would try.
func Hashed(free func(slug string) bool, name string, marks ...string) string {
	seed, slug := "", ""
	for _, mark := range append([]string{name}, marks...) {
		seed += mark + "\x00"
		if slug = Make(name) + "-" + Hash(seed); free(slug) {
			return slug
		}
	}
	for n := 1; ; n++ {
		if numbered := slug + "-" + strconv.Itoa(n); free(numbered) {
			return numbered
		}
	}
}
