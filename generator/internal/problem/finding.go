package problem

// Finding is a problem that has no place yet, so that all the rows with the same cell can share one.
type Finding struct {
	Severity            Severity
	Code                Code
	Value, Message, Fix string
}

// Warn makes a finding that is a warning.
func Warn(code Code, value, message, fix string) *Finding {
	return &Finding{Warning, code, value, message, fix}
}

// As changes the finding's severity, and returns the finding.
func (f *Finding) As(severity Severity) *Finding {
	f.Severity = severity
	return f
}

// At gives the finding its place.
func (f *Finding) At(place Place) Problem {
	return Problem{Place: place, Severity: f.Severity, Code: f.Code, Value: f.Value, Message: f.Message, Fix: f.Fix}
}
