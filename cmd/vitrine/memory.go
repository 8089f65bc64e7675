package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// Left alone, Go lets the heap double before it collects garbage. That is too soon for a small site,
// and too much memory for a large one.
const (
	leastRoom    = 128 << 20
	usualPercent = 50
	// comfortable is less than half of an office computer's 8 GB. Only a site that needs nearly that much may pass it.
	comfortable = 3650 << 20
)

// paceCollector sets the room for garbage by the heap that is in use, now and after each collection.
func paceCollector() {
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	live := max(int64(sample[0].Value.Uint64()), 4<<20) // Go reckons with no smaller heap
	debug.SetGCPercent(max(int(100*leastRoom/live), usualPercent))
	debug.SetMemoryLimit(max(comfortable, live+live/4))
	// The next collection finds this unused, and so calls again.
	runtime.AddCleanup(new(*int), func(struct{}) { paceCollector() }, struct{}{})
}
