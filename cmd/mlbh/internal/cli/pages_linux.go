package cli

import (
	"math"
	"runtime/debug"
	"syscall"
)

// preferHugePages asks for the heap to be backed by huge pages. Without them, a run of a tenth of a second
// spends up to half its time on page faults. Go has no setting for it, so this advises on a block that it
// never touches. The first collection frees that for use, and a tiny program ends before then.
// It cannot wait: later, Go might start the block in pages that have been used, and clear all of it.
func preferHugePages() {
	const size = 256 << 20
	if isLimited(syscall.RLIMIT_AS) || isLimited(syscall.RLIMIT_DATA) { // untouched memory counts against those
		return
	}
	debug.SetGCPercent(100 * (size + untilFirstCollection) / goMinimumHeap)
	syscall.Madvise(make([]byte, size), syscall.MADV_HUGEPAGE) // it is only advice
}

func isLimited(resource int) bool {
	var limit syscall.Rlimit
	return syscall.Getrlimit(resource, &limit) != nil || limit.Cur != math.MaxUint64
}
