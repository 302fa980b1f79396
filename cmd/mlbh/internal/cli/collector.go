package cli

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

const (
	untilFirstCollection = 8 << 20
	heapStep             = 4 << 20 // Go maps its heap in multiples of this
	usualHugePages       = 256 << 20
	goMinimumHeap        = 4 << 20 // the least that Go takes to be live when it applies the percentage
)

// allowance is how much the heap may grow until the next collection. Go lets it double. While
// little is live, that is every few megabytes, and an ML program allocates those in a millisecond.
func allowance(live uint64) uint64 {
	const mib = 1 << 20
	return max(
		32*mib,               // more would cost more in fresh pages than it saves
		min(16*live, 64*mib), // a collection takes time in proportion to what is live
		min(2*live, 512*mib), // a heap that only grows, as while compiling, is marked fewer times
		live,
	)
}

// TuneCollector is for main to call with its arguments, since the setting is the whole process's. It yields to GOGC.
func TuneCollector(args []string) {
	if os.Getenv("GOGC") != "" {
		return
	}
	if needed := heapToCompile(args); needed > untilFirstCollection { // earlier collections would find little to free
		preferHugePages(max(4*needed, usualHugePages)) // with what later collections allow
		allow(max(needed, allowance(0)), 0)
		afterCollection(retune)
		return
	}
	allow(heapStep+untilFirstCollection, 0) // startOnHugePages leaves a step of garbage
	startOnHugePages()
	afterCollection(func() { // a tiny program ends before then, and pays for none of this
		preferHugePages(usualHugePages)
		retune()
	})
}

// heapToCompile guesses how much is allocated for the largest program that the arguments name.
func heapToCompile(args []string) (bytes uint64) {
	const perByteOfSource, most = 100, 256 << 20
	for _, arg := range args {
		if !isProgramName(arg) {
			continue
		}
		if info, err := os.Stat(arg); err == nil {
			bytes = max(bytes, min(perByteOfSource*uint64(info.Size()), most))
		}
	}
	return bytes
}

func allow(growth, live uint64) { debug.SetGCPercent(int(100 * growth / max(live, goMinimumHeap))) }

func afterCollection(do func()) {
	runtime.AddCleanup(new([64]byte), func(do func()) { do() }, do)
}

func retune() {
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	live := sample[0].Value.Uint64()
	allow(allowance(live), live)
	afterCollection(retune)
}
