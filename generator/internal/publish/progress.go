package publish

import "sync"

// The long tasks. Sending counts bytes, and the others count files.
const (
	comparing = "comparing"
	sending   = "sending"
	removing  = "removing"
)

// Progress is told how far a task has come, one call at a time. It may be nil.
type Progress func(task string, done, total int64)

// counter adds up the work of many goroutines.
type counter struct {
	progress    Progress
	task        string
	mutex       sync.Mutex
	done, total int64
}

func (c *counter) add(n int64) {
	if c.progress != nil {
		c.mutex.Lock()
		defer c.mutex.Unlock()
		c.done += n
		c.progress(c.task, c.done, c.total)
	}
}
