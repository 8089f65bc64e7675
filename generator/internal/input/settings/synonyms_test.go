package settings

import (
	"strings"
	"testing"
)

func TestSynonymNeedsAPartner(t *testing.T) {
	s := Default()
	s.Synonyms = [][]string{{"RR", "railroad"}, {"Harwick"}}
	if problems := s.validate(); len(problems) != 1 || !strings.Contains(problems[0].Message, `"Harwick" by itself`) {
		t.Errorf("got %v", problems)
	}
}
