package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// Left alone, Go lets the heap grow to twice what is in use before it collects garbage. That is
// too often for a small site, and too much memory for a very large one.
const (
	leastRoom    = 96 << 20
	leastPercent = 20
)

// paceCollector keeps the room for garbage at leastRoom, or at leastPercent of a heap for which that is more.
func paceCollector() {
	if os.Getenv("GOGC") != "" {
		return
	}
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	// Go takes no heap for less than 4 MB.
	debug.SetGCPercent(max(int(100*leastRoom/max(live[0].Value.Uint64(), 4<<20)), leastPercent))
	// The next collection finds this unused, and so calls again.
	runtime.AddCleanup(new(*int), func(struct{}) { paceCollector() }, struct{}{})
}
