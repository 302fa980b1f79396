package check

import (
	"slices"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/core/internal/evidence"
	"github.com/mlbh-lang/mlbh/internal/types"
)

func (m *machine) tuple(e *core.Tuple, want types.Boxy) {
	switch want := want.(type) {
	case *types.Box:
		m.by(evidence.TTupleBox)
		boxes := make([]types.Box, len(e.Parts))
		m.afterwards(func() {
			m.fill(want, types.NewTuple(typesOf(len(boxes), func(i int) types.Type { return boxes[i].Content })))
		})
		for i, part := range slices.Backward(e.Parts) {
			m.push(typing{part, &boxes[i]})
		}
		return
	case *types.Known:
		if alpha := types.AsExistential(want.Plain()); alpha != nil {
			m.solver.SplitTuple(alpha, len(e.Parts), e.Span)
		}
		if tuple, ok := types.Expose(want.Plain()).(*types.Tuple); ok && len(tuple.Parts) == len(e.Parts) {
			m.by(evidence.TTuple)
			for i, part := range slices.Backward(e.Parts) {
				m.push(typing{part, types.NewKnown(tuple.Parts[i], want.Why)})
			}
			return
		}
	}
	panic(m.wrongForm(e, types.NewTuple(m.existentials(len(e.Parts), nil)), want))
}

func typesOf(n int, at func(int) types.Type) []types.Type {
	list := make([]types.Type, n)
	for i := range list {
		list[i] = at(i)
	}
	return list
}

func (m *machine) existentials(n int, site core.Term) []types.Type {
	return typesOf(n, func(int) types.Type { return m.existential(site) })
}

// instanceFor chooses the arguments for the type of the data that e builds.
// They are those wanted, which may be polytypes, or else monotypes to infer.
func (m *machine) instanceFor(e core.Term, constructor *core.TypeConstructor, want types.Boxy) (*types.Data, types.Reason) {
	if want, ok := want.(*types.Known); ok {
		if data, ok := types.Expose(want.Plain()).(*types.Data); ok && data.Constructor == constructor {
			return data, want.Why
		}
	}
	return types.NewData(constructor, m.existentials(len(constructor.Params), e)...), types.Reason{}
}

func (m *machine) construct(e *core.Construct, want types.Boxy) {
	m.by(evidence.TConstruct)
	declaration := e.Constructor.Type
	data, why := m.instanceFor(e, declaration, want)
	if len(e.TypeArgs) > 0 {
		args := slices.Clone(data.Args)
		for i, arg := range e.TypeArgs {
			args[i] = m.annotation(arg)
		}
		data, why = types.NewData(declaration, args...), types.Reason{}
	}
	if why.Cause == types.Unexplained || len(data.Args) == 0 {
		why = types.Reason{Cause: types.Constructor, Node: e}
	}
	for i, arg := range slices.Backward(e.Args) {
		m.push(typing{arg, types.NewKnown(m.solver.Argument(e.Constructor, i, data, m.variables), why)})
	}
	m.subsume(e, data, want)
}

func (m *machine) array(e *core.Array, want types.Boxy) {
	m.by(evidence.TArray)
	data, why := m.instanceFor(e, core.ArrayType, want)
	item := types.NewKnown(data.Args[0], why)
	for _, value := range slices.Backward(e.Items) {
		m.push(typing{value, item})
	}
	m.subsume(e, data, want)
}

func (m *machine) record(e *core.Record, want types.Boxy) {
	declaration := e.Fields[0].Field.Record
	fields := func(data *types.Data) {
		for _, f := range slices.Backward(e.Fields) {
			m.push(typing{f.Value, m.fieldOf(data, f.Field)})
		}
		m.subsume(e, data, want)
	}
	if e.Base == nil {
		m.by(evidence.TRecord)
		data, _ := m.instanceFor(e, declaration, want)
		fields(data)
		return
	}
	m.by(evidence.TWith)
	m.project(e.Base, e.Fields[0].Field, func(base *types.Data) {
		data, _ := m.instanceFor(e, declaration, want)
		args := slices.Clone(data.Args)
		for i, kept := range m.solver.KeptParams(e) {
			if kept {
				args[i] = base.Args[i]
			}
		}
		fields(types.NewData(declaration, args...))
	})
}

func (m *machine) fieldOf(record *types.Data, field *core.Field) *types.Known {
	return known(m.solver.Declared(field.Type, field.Record, record.Args), types.Field, field)
}

func (m *machine) getField(e *core.GetField, want types.Boxy) {
	m.by(evidence.TField)
	m.project(e.Record, e.Field, func(record *types.Data) {
		m.subsume(e, m.fieldOf(record, e.Field).Plain(), want)
	})
}

func (m *machine) setField(e *core.SetField, want types.Boxy) {
	m.by(evidence.TSetField)
	m.subsume(e, types.Unit, want)
	m.project(e.Record, e.Field, func(record *types.Data) {
		m.push(typing{e.Value, m.fieldOf(record, e.Field)})
	})
}

// project synthesizes the type of a record that has a field, so that its arguments may be polytypes.
func (m *machine) project(e core.Term, field *core.Field, rest func(*types.Data)) {
	found := &types.Box{}
	m.afterwards(func() {
		record := m.dataLike(found.Content, field.Record)
		want := known(record, types.Owner, field)
		m.finish(m.below(found.Content, want, m.termSite(e, found.Content, want)))
		rest(record)
	})
	m.push(typing{e, found})
}

// dataLike returns the instance of a declared type that t can be seen as, if any can.
func (m *machine) dataLike(t types.Type, constructor *core.TypeConstructor) *types.Data {
	if data, ok := m.exposeInstance(t).(*types.Data); ok && data.Constructor == constructor {
		return data
	}
	return types.NewData(constructor, m.existentials(len(constructor.Params), nil)...)
}

// exposeInstance shows the form that t has under its quantifiers.
func (m *machine) exposeInstance(t types.Type) types.Type {
	if types.IsForall(t) {
		t, _ = m.solver.Instantiate(t, func(*types.Forall) types.Type { return m.existential(nil) })
	}
	return types.Expose(t)
}
