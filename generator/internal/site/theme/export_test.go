package theme

// SkipMinifying makes the theme use its templates as they were written.
func (t *Theme) SkipMinifying() { t.templates.sources = t.templates.asWritten() }
