package slab_test

import (
	"testing"

	"github.com/mlbh-lang/mlbh/internal/slab"
)

func TestValuesSurviveNewBlocks(t *testing.T) {
	var s slab.Slab[int]
	var made []*int
	for i := range 1000 {
		made = append(made, s.New(i))
	}
	for i, p := range made {
		if *p != i {
			t.Fatalf("value %d became %d", i, *p)
		}
	}
}

func TestRecycleReusesMemory(t *testing.T) {
	var s slab.Slab[int]
	first := s.New(1)
	s.Recycle()
	if !s.IsEmpty() || *first != 0 {
		t.Errorf("after Recycle: empty is %v, and the old value is %d", s.IsEmpty(), *first)
	}
	if s.New(2) != first {
		t.Error("the memory was not used again")
	}
}
