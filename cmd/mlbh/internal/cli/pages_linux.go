package cli

import (
	"math"
	"runtime"
	"runtime/debug"
	"syscall"
)

// preferHugePages asks for the heap to be backed by huge pages. Without them, a run of a tenth of a second
// spends up to half its time on page faults. Go has no setting for it, so this advises on a block that it
// never touches. A collection frees that for use.
func preferHugePages() {
	const size = 256 << 20
	if isLimited(syscall.RLIMIT_AS) || isLimited(syscall.RLIMIT_DATA) { // untouched memory counts against those
		return
	}
	defer debug.SetGCPercent(debug.SetGCPercent(-1))           // a collection that it started would count it as live
	syscall.Madvise(make([]byte, size), syscall.MADV_HUGEPAGE) // it is only advice
	runtime.GC()
}

func isLimited(resource int) bool {
	var limit syscall.Rlimit
	return syscall.Getrlimit(resource, &limit) != nil || limit.Cur != math.MaxUint64
}
