package dates

// Bounds are the first and last days that a date may mean, as Point.Order gives them.
func (d Date) Bounds() (from, to int) {
	first, last := d.First(), d.Last()
	if first.Open() {
		first.Year = -99999
	}
	if last.Open() {
		last.Year = 99999
	}
	if last.Month == 0 {
		last.Month = 12
	}
	if last.Day == 0 {
		last.Day = 31
	}
	return first.Order(), last.Order()
}
