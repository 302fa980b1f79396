package elaborate

import (
	"strings"

	"github.com/mlbh-lang/mlbh/core"
	"github.com/mlbh-lang/mlbh/frontend/ast"
	"github.com/mlbh-lang/mlbh/frontend/source"
	"github.com/mlbh-lang/mlbh/internal/naming"
	"github.com/mlbh-lang/mlbh/internal/undo"
)

// This file fills in the watcher's naming.Log, if it has one.

func loggedName(k kind, id ast.Ident, meaning declaration) naming.Name {
	if _, ok := meaning.(*core.TypeVariable); ok {
		return naming.Name{Kind: naming.TypeVariable, Text: strings.TrimPrefix(id.Name, "'"), At: id.Span}
	}
	return naming.Name{Kind: naming.Kind(k), Text: id.Name, At: id.Span}
}

func (r *resolver) logs(at source.Span) bool {
	return r.names != nil && at.File == r.names.File
}

// logUse ignores text that is read again: its first reading knew all that its writer did.
func (r *resolver) logUse(k kind, path ast.Path, meaning declaration) {
	if !r.logs(path.Span) || meaning == nil || !r.expanding.IsZero() {
		return
	}
	m := naming.Mention{Name: loggedName(k, ast.Ident{Span: lastName(path), Name: path.Name}, meaning), Meaning: meaning.Where()}
	if m.At.IsZero() {
		m.At, m.Implicit = path.Span, true
	}
	r.names.Mentions = append(r.names.Mentions, m)
}

// logDeclaration counts every reading, since an alias in a functor's body means another module in each.
func (r *resolver) logDeclaration(k kind, id ast.Ident, meaning declaration) {
	if r.logs(id.Span) && id.Name != "_" {
		r.names.Mentions = append(r.names.Mentions, naming.Mention{Name: loggedName(k, id, meaning), Meaning: meaning.Where(), Declares: true})
	}
}

// logOwn is for a declaration that is no alias.
func (r *resolver) logOwn(k kind, text string, meaning declaration) {
	r.logDeclaration(k, ast.Ident{Span: meaning.Where(), Name: text}, meaning)
}

// logLink notes that two declarations must have the same name.
func (r *resolver) logLink(k kind, text string, a, b source.Span) {
	isKnown := func(at source.Span) bool { return r.logs(at) || at.IsZero() || at.File.IsLibrary() }
	if (r.logs(a) || r.logs(b)) && isKnown(a) && isKnown(b) {
		r.names.Links = append(r.names.Links, [2]naming.Name{{Kind: naming.Kind(k), Text: text, At: a}, {Kind: naming.Kind(k), Text: text, At: b}})
	}
}

// logConstraints finds a member of a signature in the paths of constraints: the M or the t of with type M.t.
func (z realization) logConstraints(k kind, id ast.Ident) {
	if z.names == nil {
		return
	}
	member := name{k, join(z.into.path, id.Name)}
	for _, c := range z.constraints {
		prefix := strings.TrimSuffix(c.target.text, written(c.path))
		for _, m := range c.path.Modules {
			if member == (name{moduleKind, prefix + m.Name}) {
				z.logDeclaration(k, m, id)
			}
			prefix += m.Name + "."
		}
		if member == c.target {
			z.logDeclaration(k, ast.Ident{Span: lastName(c.path), Name: id.Name}, id)
		}
	}
}

func (r *resolver) logFieldPun(field ast.Path, value source.Span) {
	if r.logs(value) && value.Start < field.End {
		undo.Set(r.journal, r.names.FieldPuns, lastName(field), value.After())
	}
}

// withAnnotation is the span of a field's value, and of the : t that may follow a pun.
func withAnnotation(value ast.Expr) source.Span {
	if annotated, ok := value.(*ast.Annotated); ok {
		return annotated.Expr.Where().To(annotated.Type.Where())
	}
	return value.Where()
}

func (r *resolver) logLabelPun(label ast.Label, whole source.Span) {
	if r.logs(whole) && label.Start > whole.Start {
		undo.Set(r.journal, r.names.LabelPuns, label.Span, whole.File.Span(int(whole.Start)+1, int(whole.Start)+1))
	}
}
