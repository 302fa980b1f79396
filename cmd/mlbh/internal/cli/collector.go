package cli

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// Go collects whenever the heap has doubled. While little is live, that is every few
// megabytes, and an ML program allocates those in a millisecond. So let the heap grow by
// a fixed allowance between collections, until what is live makes doubling the rarer.
const (
	allowance            = 64 << 20
	untilFirstCollection = 8 << 20
	goMinimumHeap        = 4 << 20 // the least that Go takes to be live when it applies the percentage
)

// TuneCollector is for main to call, since the setting is the whole process's. It yields to GOGC.
func TuneCollector() {
	if os.Getenv("GOGC") != "" {
		return
	}
	debug.SetGCPercent(100 * untilFirstCollection / goMinimumHeap)
	afterCollection(func() { // a tiny program ends before then, and pays for none of this
		preferHugePages()
		retune()
	})
}

func afterCollection(do func()) {
	runtime.AddCleanup(new([64]byte), func(do func()) { do() }, do)
}

func retune() {
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	debug.SetGCPercent(int(max(100, 100*allowance/max(live[0].Value.Uint64(), goMinimumHeap))))
	afterCollection(retune)
}
