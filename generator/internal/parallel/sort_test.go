package parallel

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestSortAgreesWithTheLibrary(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, size := range []int{0, 1, 4095, 4096, 10_001} {
		mixed := random.Perm(size)
		want, falling := slices.Sorted(slices.Values(mixed)), slices.Sorted(slices.Values(mixed))
		slices.Reverse(falling)
		for _, list := range [][]int{mixed, falling, slices.Clone(want)} {
			if Sort(list, cmp.Compare); !slices.Equal(list, want) {
				t.Errorf("%d numbers are out of order", size)
			}
		}
	}
}
