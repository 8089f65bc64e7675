package render

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func TestPager(t *testing.T) {
	for _, c := range []struct {
		entries, number int
		want            string
	}{
		{0, 1, ""}, {10, 1, ""}, {11, 1, "[1] 2 >2"}, {11, 2, "<1 1 [2]"}, {50, 3, "<2 1 2 [3] 4 5 >4"},
		{1000, 1, "[1] 2 … 50 … 100 >2"}, {1000, 50, "<49 1 … 25 … 49 [50] 51 … 75 … 100 >51"},
	} {
		var got []string
		if pager := paginate(make([]int, c.entries), 10)[c.number-1].pager(linker{}, strconv.Itoa); pager != nil {
			got = append(got, "<"+pager.Previous)
			for _, page := range pager.Pages {
				if page.Current {
					page.URL = "[" + page.URL + "]"
				}
				got = append(got, cmp.Or(page.URL, "…"))
			}
			got = slices.DeleteFunc(append(got, ">"+pager.Next), func(link string) bool { return link == "<" || link == ">" })
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("page %d of %d entries has %q", c.number, c.entries, got)
		}
	}
}
