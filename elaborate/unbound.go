package elaborate

import (
	"fmt"
	"slices"
	"strings"

	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

// The names that OCaml 4.13 has in scope and our library lacks.
var notProvided = map[kind]string{
	moduleKind: `Arg ArrayLabels Atomic Bigarray Bool BytesLabels Callback Complex Digest Either Ephemeron
		Filename Format Gc Genlex Int32 Int64 Lazy Lexing ListLabels Map Marshal MoreLabels Nativeint Obj Oo
		Parsing Pervasives Scanf Seq Set StdLabels Str Stream StringLabels Thread Uchar Unit Unix Weak`,
	valueKind: `open_in open_in_bin open_in_gen open_out open_out_bin open_out_gen close_in close_in_noerr
		close_out close_out_noerr input input_byte input_binary_int input_value really_input
		really_input_string output output_byte output_bytes output_substring output_binary_int output_value
		seek_in seek_out pos_in pos_out in_channel_length out_channel_length set_binary_mode_in
		set_binary_mode_out flush_all print_bytes prerr_char prerr_bytes prerr_int prerr_float
		read_float_opt bool_of_string_opt raise_notrace at_exit expm1 log1p hypot cosh sinh tanh acosh asinh
		atanh copysign frexp ldexp modf classify_float string_of_format format_of_string ^^
		__LOC__ __FILE__ __LINE__ __MODULE__ __POS__ __FUNCTION__`,
	typeKind: `int32 int64 nativeint lazy_t fpclass format4 format6`,
}

var unboundCodes = [...]source.Code{
	valueKind:       source.UnboundValue,
	constructorKind: source.UnboundConstructor,
	fieldKind:       source.UnboundField,
	typeKind:        source.UnboundType,
	moduleKind:      source.UnboundModule,
}

// unbound explains why a path means nothing. It returns nil if an earlier error does.
func (r *resolver) unbound(k kind, path ast.Path) *source.Diagnostic {
	qualified := len(path.Modules) > 0
	if r.seenEnough() || !qualified && slices.ContainsFunc(r.scope.opened, func(m opening) bool { return m.unknown }) {
		return nil
	}
	if k == valueKind && !qualified {
		r.refuseRunOnPhrase(path)
		if d := r.missingRec(path); d != nil {
			return d
		}
	}
	d := source.NewDiagnostic(unboundCodes[k], path.Span, fmt.Sprintf("there is no %s named `%s` here", k, written(path)))
	if qualified && r.qualifier(path).library != nil || !qualified && slices.Contains(strings.Fields(notProvided[k]), path.Name) {
		d.Code, d.Message = source.NotProvided, fmt.Sprintf("the %s `%s` is not provided by mlbh's library", k, written(path))
		if !qualified {
			return d.WithNote("OCaml has it, but mlbh has only a part of OCaml's library")
		}
	}
	if near, ok := source.Nearest(path.Name, r.candidates(k, path)); ok {
		path.Name = near
		return suggest(d, path.Span, written(path))
	}
	if !qualified {
		return r.suggestModule(d, k, path)
	}
	return d
}

// suggest offers another name. Only a plain name can be replaced blindly.
func suggest(d *source.Diagnostic, at source.Span, name string) *source.Diagnostic {
	message := fmt.Sprintf("did you mean `%s`?", name)
	if strings.ContainsAny(at.Source(), "() ") {
		return d.WithHelp(message)
	}
	return d.WithHelp(message, source.Edit{Span: at, Text: name})
}

// suggestModule looks for a module that has the very name.
func (r *resolver) suggestModule(d *source.Diagnostic, k kind, path ast.Path) *source.Diagnostic {
	var owners []string
	for _, owner := range slices.Compact(slices.Sorted(r.candidates(moduleKind, path))) {
		m, ok := r.lookup(moduleKind, ast.Path{Name: owner}).(*module)
		if ok && m != r.loaded.stdlib && slices.Contains(r.memberNames(m, k), path.Name) {
			owners = append(owners, owner+"."+path.Name)
		}
	}
	switch {
	case len(owners) == 1:
		return suggest(d, path.Span, owners[0])
	case len(owners) > 1:
		return d.WithHelp("did you mean one of `" + strings.Join(owners, "`, `") + "`?")
	}
	return d
}

// missingRec recognizes a function that calls itself, or its group, from a plain let.
func (r *resolver) missingRec(path ast.Path) *source.Diagnostic {
	for _, group := range slices.Backward(r.defining) {
		for _, binding := range group.List {
			if defined := bindingName(binding); defined != nil && defined.Name == path.Name && isFunction(binding.Value) {
				keyword := group.File.Span(int(group.Start), int(group.Start)+len("let"))
				return source.NewDiagnostic(source.MissingRec, path.Span, fmt.Sprintf("`%s` is not in scope in its own definition", path.Name)).
					WithRelated(keyword, "a plain `let` is not recursive").
					WithHelp("write `let rec`", source.Edit{Span: keyword.After(), Text: " rec"})
			}
		}
	}
	return nil
}

// refuseRunOnPhrase recognizes a bare expression that, for want of ;; before it,
// was read as more arguments, and so cannot see what the phrase defines.
func (r *resolver) refuseRunOnPhrase(path ast.Path) {
	if r.unindented == nil || len(r.defining) == 0 || path.Start < r.unindented.Arg.Where().Start {
		return
	}
	for _, binding := range r.defining[0].List {
		if defined := bindingName(binding); defined != nil && defined.Name == path.Name {
			r.fail(source.NewDiagnostic(source.Syntax, r.unindented.Arg.Where(), fmt.Sprintf("this line continues the definition of `%s`", path.Name)).
				WithLabel("this is read as one more argument").
				WithHelp("before a bare expression, write `;;`", source.Edit{Span: r.unindented.Fun.Where().After(), Text: ";;"}))
		}
	}
}
