// Package undo takes back changes, so that a stage can return to an earlier phrase of a file.
//
// Code that changes something older than the phrase at hand does so through this
// package. A nil journal records nothing, and only an editor's checks have another.
package undo

// A Journal holds what would take back each change, oldest first.
type Journal struct{ steps []func() }

// A Mark is a point that a journal can go back to. The zero Mark is its start.
type Mark int

// Mark returns the present point.
func (j *Journal) Mark() Mark { return Mark(len(j.steps)) }

// Rewind takes back the changes since a mark, the latest first.
func (j *Journal) Rewind(to Mark) {
	for i := len(j.steps) - 1; i >= int(to); i-- {
		j.steps[i]()
		j.steps[i] = nil
	}
	j.steps = j.steps[:to]
}

// OnRewind adds a step of the caller's own.
func (j *Journal) OnRewind(step func()) {
	if j != nil {
		j.steps = append(j.steps, step)
	}
}

// Save is called before a variable changes. The copy is shallow: it covers appending to a slice, but not writing to a map.
func Save[T any](j *Journal, variable *T) {
	if j != nil {
		old := *variable
		j.OnRewind(func() { *variable = old })
	}
}

// Set is m[key] = value.
func Set[Key comparable, Value any](j *Journal, m map[Key]Value, key Key, value Value) {
	if j != nil {
		saveEntry(j, m, key)
	}
	m[key] = value
}

func saveEntry[Key comparable, Value any](j *Journal, m map[Key]Value, key Key) {
	if old, ok := m[key]; ok {
		j.OnRewind(func() { m[key] = old })
	} else {
		j.OnRewind(func() { delete(m, key) })
	}
}
