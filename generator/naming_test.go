package generator_test

import (
	"strings"
	"testing"
)

func TestAnotherColumnNamesTheItems(t *testing.T) {
	const rows = "k1,1998.1,Mill,Harwick mill,1900\nk2,1998.2,Weir,Harwick weir,1901\nk3,1998.3,Lock,Harwick lock,1902\n"
	const twins = "k1,1998.1,Mill,Harwick mill,1900\nk2,1998.2,Mill,Harwick weir,1900\nk3,1998.3,Mill,Harwick lock,1900\n"
	sheet := func(id, other, title, caption, rows string) string {
		return "-- a.csv --\nKey (" + id + "),Object No (" + other + "),Name (" + title + "),Caption (" + caption + "),Date\n" + rows
	}
	byKey, byNumber := sheet("identifier", "plain", "title", "plain", rows), sheet("plain", "identifier", "title", "plain", rows)
	byName := sheet("plain", "plain", "title", "plain", rows)
	many := numbered(9, ",,Barn %d,,1910\n")
	for _, c := range []struct {
		name, before, after string
		leads               []string
	}{
		{"another identifier", byKey, byNumber, []string{"k1", "1998-1", "k3", "1998-3"}},
		{"a first identifier", byName, byNumber, []string{"mill", "1998-1"}},
		{"no identifier", byKey, byName, []string{"k2", "weir"}},
		{"a second column is marked", "-- a.csv --\nIdentifier,Object No,Title,Caption,Date\n" + rows, "-- a.csv --\nIdentifier,Object No (identifier),Title,Caption,Date\n" + rows, []string{"k1", "1998-1"}},
		{"another title", byName, sheet("plain", "plain", "plain", "title", rows), []string{"mill", "harwick-mill"}},
		{"another title under one identifier", byKey, sheet("identifier", "plain", "plain", "title", rows), []string{"k1", "k1"}},
		{"both at once", byKey, sheet("plain", "identifier", "plain", "title", rows), []string{"k1", "1998-1"}},
		{"the rows are edited too", byKey, strings.ReplaceAll(byNumber, ",190", ",191"), []string{"k1", "1998-1"}},
		{"the rows have one title", sheet("identifier", "plain", "title", "plain", twins), sheet("plain", "identifier", "title", "plain", twins), []string{"k1", "1998-1", "k2", "1998-2"}},
		{"namesakes lose their identifiers", sheet("identifier", "plain", "title", "plain", twins), sheet("plain", "plain", "plain", "title", twins), []string{"k2", "harwick-weir"}},
		{"few rows have the new identifier", byName + many, byNumber + many, []string{"mill", "1998-1", "barn-1", "barn-1"}},
		{"the new identifier is a new column", "-- a.csv --\nKey (identifier),Title\nk1,Mill\nk2,Mill\n", "-- a.csv --\nKey (plain),Title,Identifier\nk1,Mill,n1\nk2,Mill,n2\n", []string{"k1", "n1", "k2", "n2"}},
		{"the old identifier is deleted", byKey, "-- a.csv --\nObject No (identifier),Name (title),Caption (plain),Date\n" + strings.NewReplacer("k1,", "", "k2,", "", "k3,", "").Replace(rows), []string{"k1", "1998-1"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			for i, name := range c.leads {
				c.leads[i] = "items/a/" + name + ".html"
			}
			e, _ := startEditing(t, c.before)
			s := e.rebuild(c.after)
			s.leads(c.leads...)
			s.wantLoss("")
			equal(t, "added and gone", s.report.Changes.Added+s.report.Changes.Gone, 0)
			again := e.rebuild("")
			again.leads(c.leads...)
			again.counts(0, 0, 0, 0, 0)
		})
	}

	t.Run("the sheet is renamed too", func(t *testing.T) {
		e, _ := startEditing(t, byKey)
		e.rebuild("-- a.csv --\n"+strings.Replace(byNumber, "a.csv", "b.csv", 1)).leads("items/a/k1.html", "items/b/1998-1.html", "collections/a.html", "collections/b.html")
	})
	t.Run("the two columns have the same numbers", func(t *testing.T) {
		const crossed = "1,2,Mill,,1900\n2,3,Weir,,1901\n3,1,Lock,,1902\n"
		e, _ := startEditing(t, sheet("identifier", "plain", "title", "plain", crossed))
		for _, s := range []*site{e.rebuild(sheet("plain", "identifier", "title", "plain", crossed)), e.rebuild("")} {
			s.is(s.leadsTo("items/a/1.html"), "h1", "Mill")
			s.is(s.leadsTo("items/a/3.html"), "h1", "Lock")
			s.wantLoss("")
		}
	})
	t.Run("one row's new title is another's old one", func(t *testing.T) {
		const crossed = ",,Mill,Weir,1900\n,,Lock,Mill,1901\n"
		e, _ := startEditing(t, sheet("plain", "plain", "title", "plain", crossed))
		for _, s := range []*site{e.rebuild(sheet("plain", "plain", "plain", "title", crossed)), e.rebuild("")} {
			s.leads("items/a/mill.html", "items/a/weir.html")
			s.is(s.leadsTo("items/a/lock.html"), "h1", "Mill")
		}
	})
	t.Run("a different source shares a header", func(t *testing.T) {
		e, _ := startEditing(t, byKey)
		s := e.rebuild("-- a.csv --\nObject No (identifier),Creator\n1998.1,Wren\n1998.2,Quill\n1998.3,Ash\n")
		s.leads("items/a/k1.html", "")
		s.wantLoss("different-source")
	})
}

func TestAnotherIdentifierRevealsNothing(t *testing.T) {
	e, _ := startEditing(t, "-- a.csv --\nKey (identifier),Number (plain),Title,Publish,Withdrawal Notice\nk1,n1,Mill,,\nsecret2,n2,Mill,,\nk3,n3,Lock,,\n")
	s := e.rebuild("-- a.csv --\nKey (plain),Number (identifier),Title,Publish,Withdrawal Notice\nk1,n1,Mill,,\nsecret2,n2,Mill,no,\nk3,n3,Lock,no,Returned.\n")
	s.nowhere("secret")
	s.leads("items/a/k1.html", "items/a/n1.html")
	s.says("items/a/k3.html", "main", "Returned.")
	s.counts(0, 0, 1, 2, 0)

	e, _ = startEditing(t, "-- a.csv --\nKey (identifier),Number (plain),Title\nsecret1,n1,Mill\nsecret2,n2,Weir\n")
	s = e.rebuild("-- a.csv --\nKey (private),Number (identifier),Title\nsecret1,n1,Mill\nsecret2,n2,Weir\n")
	s.nowhere("secret")
	s.wantLoss("")
}

func TestWhatACellForwardsIsNoLoss(t *testing.T) {
	for _, after := range []string{
		"Identifier,Title,Former Address\n" + numbered(3, "q%[1]d,Quilt %[1]d,items/a/mill-%[1]d.html\n"),
		"Identifier,Title,Former Identifiers\n" + numbered(3, "q%[1]d,Quilt %[1]d,mill-%[1]d\n"),
	} {
		e, _ := startEditing(t, "-- a.csv --\nTitle,Date\n"+numbered(3, "Mill %d,1907\n"))
		s := e.rebuild("-- a.csv --\n" + after)
		s.leads("items/a/mill-2.html", "items/a/q2.html")
		s.wantLoss("")
		s.counts(0, 0, 3, 0, 0)
	}
}

func TestAnItemThatWasShownTwiceForwardsToTheOneThatStays(t *testing.T) {
	e, _ := startEditing(t, "-- a.csv --\n"+mills+"m3,A lock,1920\n-- b.csv --\nIdentifier,Title,Date\nm1,A mill,1907\nm2,A weir,1950\nq1,A quilt,1850\n")
	s := e.rebuild("-- b.csv --\nIdentifier,Title,Date\nq1,A quilt,1850\n")
	s.leads("items/b/m1.html", "items/a/m1.html", "items/b/m2.html", "")
	s.counts(0, 0, 1, 0, 1)
}
