// Package record turns rows into whole records, private cells included, and checks them.
package record

import "vitrine/generator/internal/records/profile"

type (
	// Sheet is a table read through its profile.
	Sheet = profile.Sheet
	// Record is one row.
	Record = profile.Record
)
