package ods

import (
	"testing"

	"vitrine/generator/internal/input/sheet/grid"
)

func TestTextIsCountedBeforeItsRowEnds(t *testing.T) {
	d := &document{row: 1, column: 1, cell: storedCell{shown: []byte("Mill")}}
	d.g = &grid.Grid{Budget: &d.budget}
	if err := d.budget.SpendText(2<<30 - 6); err != nil {
		t.Fatal(err)
	}
	if first, second := d.endCell(), d.endCell(); first != nil || second == nil {
		t.Errorf("want only the second cell refused, got %v and %v", first, second)
	}
}
