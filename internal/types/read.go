package types

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/internal/bug"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// The types of literals have no variables, so nothing writes to them, and checkers can share them.
var (
	Unit      = NewData(core.UnitType)
	Bool      = NewData(core.BoolType)
	Int       = NewData(core.IntType)
	Float     = NewData(core.FloatType)
	Char      = NewData(core.CharType)
	String    = NewData(core.StringType)
	Exn       = NewData(core.ExnType)
	baseTypes = []*Data{Int, Unit, Bool, String, Float, Char, Exn}
)

// Anything is ∀a. a.
var Anything Type = NewForall(nil, NewBound(0))

// Base returns a type without parameters.
func Base(constructor *core.TypeConstructor) *Data {
	for _, t := range baseTypes {
		if t.Constructor == constructor {
			return t
		}
	}
	return NewData(constructor)
}

// Named says what type variables mean in the annotations within their scopes.
type Named map[*core.TypeVariable]Type

// Annotation returns the meaning of a written type. Each _ is an existential at the level given.
func (s *Solver) Annotation(t core.Type, level Level, named Named) Type {
	r := reader{Solver: s, level: level, named: named}
	return r.read(t)
}

// Declared returns a type written in a declaration, with arguments for its parameters.
func (s *Solver) Declared(t core.Type, in *core.TypeConstructor, args []Type) Type {
	return s.Substitute(s.Template(t, in), args)
}

// Argument returns the type of a constructor's argument, in an instance of its type. For a
// local exception, the instance is the type of its token, which typeOf must know.
func (s *Solver) Argument(c *core.Constructor, index int, instance *Data, typeOf map[*core.Variable]Type) Type {
	if c.Via != nil && c.Type == core.ExnType {
		instance = Expose(typeOf[c.Via]).(*Data)
	}
	return s.Declared(c.Args[index], instance.Constructor, instance.Args)
}

// Template is such a type with the parameters as loose variables. It is read only once.
func (s *Solver) Template(t core.Type, in *core.TypeConstructor) Type {
	template, ok := s.templates[declared{t, in}]
	if !ok {
		r := reader{Solver: s}
		r.quantify(in.Params)
		template = r.read(t)
		if s.templates == nil {
			s.templates = map[declared]Type{}
		}
		undo.Set(s.Journal, s.templates, declared{t, in}, template)
	}
	return template
}

// declared is a type within a declaration. Two declarations may share its syntax.
type declared struct {
	t  core.Type
	in *core.TypeConstructor
}

// A reader turns syntax into a type.
type reader struct {
	*Solver
	level   Level
	named   Named
	depth   int                        // the number of enclosing quantifiers
	boundAt map[*core.TypeVariable]int // the depth just inside the quantifier of each
}

func (r *reader) quantify(variables []*core.TypeVariable) {
	if r.boundAt == nil && len(variables) > 0 {
		r.boundAt = map[*core.TypeVariable]int{}
	}
	for _, v := range variables {
		r.depth++
		r.boundAt[v] = r.depth
	}
}

func (r *reader) read(t core.Type) Type {
	switch t := t.(type) {
	case *core.TypeVar:
		return r.variable(t.Variable)
	case *core.ArrowType:
		return NewArrow(r.read(t.Param), r.read(t.Result))
	case *core.TupleType:
		return NewTuple(r.readAll(t.Parts))
	case *core.NamedType:
		return r.applied(t.Constructor, r.readAll(t.Args))
	case *core.ForallType:
		r.quantify(t.Variables)
		body := r.read(t.Body)
		r.depth -= len(t.Variables)
		for _, v := range slices.Backward(t.Variables) {
			body = NewForall(v, body)
		}
		return body
	case *core.AnyType:
		return r.Existential(r.level, Provenance{Blank: t})
	default:
		panic(bug.Unknown(t))
	}
}

func (r *reader) readAll(list []core.Type) []Type {
	read := make([]Type, len(list))
	for i, t := range list {
		read[i] = r.read(t)
	}
	return read
}

func (r *reader) variable(v *core.TypeVariable) Type {
	if at, ok := r.boundAt[v]; ok {
		return NewBound(r.depth - at)
	}
	if r.named[v] == nil { // as in OCaml, only the phrase's own let generalizes a free variable
		r.named[v] = r.Existential(Top+1, Provenance{Binder: v})
	}
	meaning := r.named[v]
	if v.Free && IsForall(meaning) { // the checker's second reading gives each use an instance
		meaning, _ = r.Instantiate(meaning, func(*Forall) Type { return r.Existential(r.level, Provenance{}) })
	}
	return meaning
}

func (r *reader) applied(constructor *core.TypeConstructor, args []Type) Type {
	switch {
	case constructor.Alias != nil:
		expansion := r.Declared(constructor.Alias, constructor, args)
		if slices.Contains(r.usedParams(constructor, constructor.Alias), false) || constructor.Name == "" || !constructor.Scope.IsZero() {
			return expansion // the name would mention variables that the type does not, or could outlive its scope
		}
		return NewAlias(constructor, args, expansion)
	case len(args) == 0:
		return Base(constructor)
	}
	return NewData(constructor, args...)
}

// usedParams reports, for each parameter of a declaration, whether some of its types depend on it.
func (s *Solver) usedParams(in *core.TypeConstructor, written ...core.Type) []bool {
	used := make([]bool, len(in.Params))
	for _, t := range written {
		s.Loose(s.Template(t, in), func(index int) { used[len(used)-1-index] = true })
	}
	return used
}

// KeptParams reports, for each parameter of the type of {base with …}, whether a field taken from the base depends on it.
func (s *Solver) KeptParams(e *core.Record) []bool {
	record := e.Fields[0].Field.Record
	kept := make([]core.Type, len(record.Fields))
	for i, field := range record.Fields {
		kept[i] = field.Type
	}
	for _, replaced := range e.Fields {
		kept[replaced.Field.Index] = nil
	}
	return s.usedParams(record, slices.DeleteFunc(kept, func(t core.Type) bool { return t == nil })...)
}
