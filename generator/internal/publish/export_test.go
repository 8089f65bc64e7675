package publish

import (
	"testing"
	"time"
)

func init() { pauses = []time.Duration{0, 10 * time.Millisecond, 100 * time.Millisecond} }

// CheckpointAtEveryFile holds until the test ends.
func CheckpointAtEveryFile(t *testing.T) {
	usual := untilCheckpoint
	untilCheckpoint = func(time.Duration) time.Duration { return 0 }
	t.Cleanup(func() { untilCheckpoint = usual })
}
