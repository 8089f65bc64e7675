package parallel

import "slices"

// Sort is slices.SortFunc on two cores. No two elements may compare as equal, or their order is not fixed.
func Sort[T any](list []T, compare func(a, b T) int) {
	const worthSharing = 4096
	if len(list) < worthSharing {
		slices.SortFunc(list, compare)
		return
	}
	left, right := slices.Clone(list[:len(list)/2]), list[len(list)/2:]
	All(func() { slices.SortFunc(left, compare) }, func() { slices.SortFunc(right, compare) })
	// What is left of the right half at the end is in its place already.
	for i := 0; len(left) > 0; i++ {
		if len(right) > 0 && compare(right[0], left[0]) < 0 {
			list[i], right = right[0], right[1:]
		} else {
			list[i], left = left[0], left[1:]
		}
	}
}
