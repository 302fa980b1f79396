package cli

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// Go collects whenever the heap has doubled. While little is live, that is every few megabytes, and an
// ML program allocates those in a millisecond. So let the heap grow by an allowance between collections,
// until what is live makes doubling the rarer. The least is for when a collection costs less than fresh pages do.
const (
	leastAllowance       = 32 << 20
	mostAllowance        = 64 << 20
	allowancePerLiveByte = 16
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
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	live := sample[0].Value.Uint64()
	allowance := min(max(allowancePerLiveByte*live, leastAllowance), mostAllowance)
	debug.SetGCPercent(int(max(100, 100*allowance/max(live, goMinimumHeap))))
	afterCollection(retune)
}
