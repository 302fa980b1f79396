package cli

import (
	"math"
	"runtime"
	"runtime/debug"
	"syscall"
	"unsafe"
)

// Without huge pages, a run of a tenth of a second spends up to half its time on page faults. Go has no setting for
// them, and advice is lost on memory that it has yet to map. So we make it map some, for blocks that we never touch.

// startOnHugePages covers the first few megabytes, which is all that a small program needs, and takes no collection.
func startOnHugePages() {
	if !memoryIsLimited() {
		mapHugePages(heapStep + 1) // so that Go maps two steps, and one is left free
	}
}

// preferHugePages covers a heap of so many bytes, at the price of a collection, which frees the blocks for use.
func preferHugePages(size uint64) {
	var system syscall.Sysinfo_t
	if memoryIsLimited() || syscall.Sysinfo(&system) != nil {
		return
	}
	// Linux refuses a mapping larger than its memory, and Go cannot recover from that.
	size = min(size, uint64(system.Totalram)*uint64(system.Unit)/2)
	defer debug.SetGCPercent(debug.SetGCPercent(-1)) // a collection that the blocks started would count them as live
	// Go clears all of a block that starts in pages which have been used. Small blocks take those.
	const small = 1 << 20
	for range 2 * untilFirstCollection / small {
		mapHugePages(small)
	}
	mapHugePages(size + 1)
	runtime.GC()
}

// mapHugePages allocates a block, and advises on it and on what Go has mapped behind it, which is under two steps.
func mapHugePages(size uint64) {
	block := make([]byte, size)
	syscall.Syscall(syscall.SYS_MADVISE, uintptr(unsafe.Pointer(&block[0])), uintptr(size+2*heapStep), syscall.MADV_HUGEPAGE) // it is only advice
}

// memoryIsLimited reports whether there is a limit that untouched memory counts against.
func memoryIsLimited() bool { return isLimited(syscall.RLIMIT_AS) || isLimited(syscall.RLIMIT_DATA) }

func isLimited(resource int) bool {
	var limit syscall.Rlimit
	return syscall.Getrlimit(resource, &limit) != nil || limit.Cur != math.MaxUint64
}
