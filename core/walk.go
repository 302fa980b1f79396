package core

// Subterms calls visit on each term directly within e, in the order written.
func Subterms(e Term, visit func(Term)) {
	each := func(terms ...Term) {
		for _, term := range terms {
			if term != nil {
				visit(term)
			}
		}
	}
	cases := func(cases []Case) {
		for _, c := range cases {
			each(c.Guard, c.Body)
		}
	}
	switch e := e.(type) {
	case *Abs:
		each(e.Body)
	case *App:
		each(e.Fun, e.Arg)
	case *Annotated:
		each(e.Term)
	case *TypeAbs:
		each(e.Body)
	case *TypeApp:
		each(e.Fun)
	case *Let:
		for _, binding := range e.Bindings.List {
			each(binding.Value)
		}
		each(e.Body)
	case *Tuple:
		each(e.Parts...)
	case *Construct:
		each(e.Args...)
	case *Record:
		each(e.Base)
		for _, field := range e.Fields {
			each(field.Value)
		}
	case *GetField:
		each(e.Record)
	case *SetField:
		each(e.Record, e.Value)
	case *Array:
		each(e.Items...)
	case *If:
		each(e.Condition, e.Then, e.Else)
	case *Match:
		each(e.Scrutinee)
		cases(e.Cases)
	case *Try:
		each(e.Body)
		cases(e.Cases)
	case *Sequence:
		each(e.First, e.Then)
	case *While:
		each(e.Condition, e.Body)
	case *For:
		each(e.From, e.To, e.Body)
	case *Assert:
		each(e.Condition)
	case *Open:
		each(e.Body)
	case *Format:
		each(e.Expansion)
	}
}

// Walk calls visit on every term of the phrases, each before those within it.
func Walk(phrases []Phrase, visit func(Term)) {
	var walk func(Term)
	walk = func(e Term) {
		visit(e)
		Subterms(e, walk)
	}
	for phrase := range Flatten(phrases) {
		PhraseTerms(phrase, walk)
	}
}

// PhraseTerms calls visit on each term directly within a phrase other than a module.
func PhraseTerms(phrase Phrase, visit func(Term)) {
	switch phrase := phrase.(type) {
	case *Expression:
		visit(phrase.Term)
	case *Definition:
		for _, binding := range phrase.List {
			visit(binding.Value)
		}
	}
}

// TypeParts returns the types written directly within t. Callers must not change the slice.
func TypeParts(t Type) []Type {
	switch t := t.(type) {
	case *NamedType:
		return t.Args
	case *ArrowType:
		return []Type{t.Param, t.Result}
	case *TupleType:
		return t.Parts
	case *ForallType:
		return []Type{t.Body}
	}
	return nil
}
