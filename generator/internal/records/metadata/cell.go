// Package metadata holds what one field says in one row. Whole records and public ones are both made of it.
package metadata

import "vitrine/generator/internal/records/profile"

type (
	// Cell is the values of one field.
	Cell = profile.Cell
	// Value is one value of a cell.
	Value = profile.Value
	// Cells are a row's filled fields.
	Cells = profile.Cells
)
