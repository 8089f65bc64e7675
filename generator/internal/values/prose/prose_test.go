package prose

import (
	"slices"
	"testing"
)

func TestParagraphs(t *testing.T) {
	const markdown = "# The *mill*\n\nSee [the plan](https://example.org/plan) &amp;\n[more](about.md).\n\n- one <script>x</script>\n- `a &amp; b`\n"
	for links, second := range map[Links]string{
		KeepAddresses: "See the plan (https://example.org/plan) & more.",
		DropAddresses: "See the plan & more.",
	} {
		want := []string{"The mill", second, "one <script>x</script>", "a &amp; b"}
		if got := Paragraphs(markdown, links); !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
