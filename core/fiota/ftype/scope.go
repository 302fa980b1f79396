package ftype

// A Scope is the type variables of a context Ψ.
//
// It lets a variable be bound only once, ever. Scopes then form a tree, and a
// type that was once well formed is so wherever its innermost variable is in
// scope. So Ψ ⊢ A looks at each node once, however often it is asked.
type Scope struct {
	store *Store
	stack []*Type
	// innermost has an entry for each variable that has been bound, and for each
	// type that has been found well formed. It is zero for a type without variables.
	innermost map[*Type]binding
}

// A binding is a variable, and the height of the stack when it is on top.
type binding struct {
	variable *Type
	height   int
}

// NewScope returns the empty context.
func NewScope(store *Store) *Scope { return &Scope{store: store, innermost: map[*Type]binding{}} }

// Bind is Ψ, a. It reports whether a is a variable that has never been bound.
func (s *Scope) Bind(a *Type) bool {
	if _, bound := s.innermost[a]; bound || a == nil || a.store != s.store || a.kind != Variable {
		return false
	}
	s.stack = append(s.stack, a)
	s.innermost[a] = binding{a, len(s.stack)}
	return true
}

// Unbind ends the scope of the last n variables.
func (s *Scope) Unbind(n int) { s.stack = s.stack[:len(s.stack)-n] }

// IsRecent reports whether a is among the last n variables.
func (s *Scope) IsRecent(a *Type, n int) bool {
	b := s.innermost[a]
	return a != nil && b.variable == a && s.holds(b) && b.height > len(s.stack)-n
}

// WellFormed is Ψ ⊢ A.
func (s *Scope) WellFormed(t *Type) bool {
	if t == nil || t.store != s.store || t.loose > 0 {
		return false
	}
	_, ok := s.check(t)
	return ok
}

func (s *Scope) check(t *Type) (innermost binding, ok bool) {
	if known, ok := s.innermost[t]; ok {
		return known, s.holds(known)
	}
	if t.kind == Variable || t.kind == Data && (t.constructor.Alias != nil || len(t.parts) != len(t.constructor.Params)) {
		return binding{}, false
	}
	for _, part := range t.parts {
		inner, ok := s.check(part)
		if !ok {
			return binding{}, false
		}
		if inner.height > innermost.height {
			innermost = inner
		}
	}
	s.innermost[t] = innermost
	return innermost, true
}

func (s *Scope) holds(b binding) bool {
	return b.height == 0 || b.height <= len(s.stack) && s.stack[b.height-1] == b.variable
}
