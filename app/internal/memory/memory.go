// Package memory keeps the program within 1 GB on the largest files that it takes.
package memory

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
)

// aimBytes leaves room for what is not on Go's heap, such as the window's graphics.
const aimBytes = 750 << 20

// Economise keeps Go from letting a large heap grow to twice what is in use. A fixed limit would do that too,
// but would slow a program that needs more to a crawl. Go's own settings, if given, stay in force.
var Economise = sync.OnceFunc(func() {
	if os.Getenv("GOMEMLIMIT")+os.Getenv("GOGC") == "" {
		adjust(struct{}{})
	}
})

// adjust sets the limit, and has itself called again after the next collection.
func adjust(struct{}) {
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	debug.SetMemoryLimit(limitFor(int64(live[0].Value.Uint64())))
	runtime.AddCleanup(new(*int), adjust, struct{}{})
}

func limitFor(liveBytes int64) int64 { return max(aimBytes, liveBytes+liveBytes/3) }
