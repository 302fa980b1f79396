package cli

import (
	"math"
	"runtime"
	"syscall"
)

// preferHugePages asks for the start of the heap to be backed by huge pages. Without
// them, a short run spends up to half its time on page faults. Go has no
// setting for it, so this advises on a block that it never touches, and then frees.
func preferHugePages() {
	const size = 256 << 20
	if isLimited(syscall.RLIMIT_AS) || isLimited(syscall.RLIMIT_DATA) { // untouched memory counts against those
		return
	}
	syscall.Madvise(make([]byte, size), syscall.MADV_HUGEPAGE) // it is only advice
	runtime.GC()
}

func isLimited(resource int) bool {
	var limit syscall.Rlimit
	return syscall.Getrlimit(resource, &limit) != nil || limit.Cur != math.MaxUint64
}
