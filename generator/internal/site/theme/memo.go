package theme

import "sync"

// memo keeps what was made of the theme's files for as long as the program runs, since a preview
// builds again at every save. Nothing is ever dropped, so its keys must be few.
type memo struct{ made sync.Map }

// get calls work, unless it has done so for the key. The caller must not change the bytes.
func (m *memo) get(key string, work func() []byte) []byte {
	once, _ := m.made.LoadOrStore(key, sync.OnceValue(work))
	return once.(func() []byte)()
}

// minifiedAssets has the default theme's by name, and finishedScripts has any by version and name.
var minifiedAssets, finishedScripts memo
