package phrase

import "testing"

func TestCountsAndLists(t *testing.T) {
	for _, c := range []struct{ got, want string }{
		{Number(999), "999"},
		{Number(1234567), "1,234,567"},
		{Counted(1, "row"), "1 row"},
		{Counted(1000, "row"), "1,000 rows"},
		{Listed(nil, "and"), ""},
		{Listed([]string{"Title"}, "and"), "Title"},
		{Listed([]string{"Title", "Date", "Rights"}, "or"), "Title, Date or Rights"},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
}
