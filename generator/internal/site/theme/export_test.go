package theme

import "strings"

// SkipMinifying makes the theme use its templates as they were written.
func (t *Theme) SkipMinifying() {
	for name, source := range t.templates.asWritten() {
		t.templates.sources[name] = t.version.mark(source)
	}
}

// SkipCompiling starts the layout and each part with an action that only the library knows.
func (t *Theme) SkipCompiling() {
	for name, source := range t.templates.sources {
		if name == layout || strings.HasPrefix(name, "parts/") {
			t.templates.sources[name] = `{{$unused := print}}` + source
		}
	}
}

// LoseSources leaves the theme only what it has compiled.
func (t *Theme) LoseSources() {
	clear(t.templates.idle)
	for name := range t.templates.sources {
		t.templates.sources[name] = "{{"
	}
}
