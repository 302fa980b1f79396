package cli

import (
	"runtime"
	"syscall"
)

// preferHugePages asks for the start of the heap to be backed by huge pages. Without
// them, a short run spends up to a quarter of its time on page faults. Go has no
// setting for it, so this advises on a block that it never touches, and then frees.
func preferHugePages() {
	const size = 96 << 20
	syscall.Madvise(make([]byte, size), syscall.MADV_HUGEPAGE) // it is only advice
	runtime.GC()
}
