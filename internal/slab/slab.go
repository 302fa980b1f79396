// Package slab allocates values that all die together, and then uses their memory again.
// That memory is still in the cache, and the collector never hears of it.
package slab

// A Slab hands out values from a block. A full block is left to the garbage
// collector, and replaced by a larger one. The zero Slab is empty.
type Slab[T any] struct{ block []T }

// New returns a pointer to a copy of value.
func (s *Slab[T]) New(value T) *T {
	const largest = 256
	if len(s.block) == cap(s.block) {
		s.block = make([]T, 0, min(2*cap(s.block)+4, largest))
	}
	s.block = append(s.block, value)
	return &s.block[len(s.block)-1]
}

// IsEmpty reports whether there is nothing to recycle.
func (s *Slab[T]) IsEmpty() bool { return len(s.block) == 0 }

// Recycle spoils all that New has returned. It zeroes the values, so that they keep nothing alive.
func (s *Slab[T]) Recycle() {
	clear(s.block)
	s.block = s.block[:0]
}
