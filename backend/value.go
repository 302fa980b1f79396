package backend

import (
	"github.com/mlbh-lang/mlbh/backend/internal/value"
	"github.com/mlbh-lang/mlbh/core"
)

// A Value is a result of a program. The zero Value is unit. It shares its state
// with the machine that made it, so it must not be used while that is running.
type Value struct {
	value   value.Value
	catalog *value.Catalog
}

// IsUnit reports whether v is ().
func (v Value) IsUnit() bool { return v.catalog == nil || v.value == value.OfUnit() }

// String spells v as OCaml's toplevel does, on one line. A cycle is shown as
// <cycle>, and a value of more than 16 MiB of text is cut short with "...".
func (v Value) String() string {
	if v.IsUnit() {
		return "()"
	}
	return v.catalog.Show(v.value)
}

// Constructor returns the constructor that built v, or nil if none did.
func (v Value) Constructor() *core.Constructor {
	if v.IsUnit() {
		return nil
	}
	return v.catalog.ConstructorOf(v.value)
}
