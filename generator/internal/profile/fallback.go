package profile

// Fallback is the profile of a sheet that follows no other.
func (l *Library) Fallback() *Profile { return l.fallback }
