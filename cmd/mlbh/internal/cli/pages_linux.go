package cli

import (
	"math"
	"runtime"
	"runtime/debug"
	"syscall"
)

// preferHugePages asks for the heap to be backed by huge pages. Without them, a run of a tenth of a second
// spends up to half its time on page faults. Go has no setting for it, so this advises on a block that it
// never touches, and then frees that for use.
func preferHugePages() {
	if isLimited(syscall.RLIMIT_AS) || isLimited(syscall.RLIMIT_DATA) { // untouched memory counts against those
		return
	}
	defer debug.SetGCPercent(debug.SetGCPercent(-1)) // a collection that the blocks started would count them as live
	// Go clears all of a block that starts in pages which have been used. The first is small, and takes those.
	for _, size := range []int{2 * untilFirstCollection, 256 << 20} {
		syscall.Madvise(make([]byte, size), syscall.MADV_HUGEPAGE) // it is only advice
	}
	runtime.GC()
}

func isLimited(resource int) bool {
	var limit syscall.Rlimit
	return syscall.Getrlimit(resource, &limit) != nil || limit.Cur != math.MaxUint64
}
