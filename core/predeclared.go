package core

// The types that the rules of the language mention. The library declares the
// others. Nothing in this file may be changed.
var (
	UnitType   = &TypeConstructor{Name: "unit"}
	BoolType   = &TypeConstructor{Name: "bool"}
	IntType    = &TypeConstructor{Name: "int"}
	FloatType  = &TypeConstructor{Name: "float"}
	CharType   = &TypeConstructor{Name: "char"}
	StringType = &TypeConstructor{Name: "string"}
	ExnType    = &TypeConstructor{Name: "exn"}
	ArrayType  = &TypeConstructor{Name: "array", Params: []*TypeVariable{{Name: "'a"}}}
	ListType   = declareList()
)

// The constructors of lists.
var Nil, Cons = ListType.Constructors[0], ListType.Constructors[1]

func declareList() *TypeConstructor {
	param := &TypeVariable{Name: "'a"}
	item := &TypeVar{Variable: param, Written: param.Name}
	list := &TypeConstructor{Name: "list", Params: []*TypeVariable{param}}
	list.Constructors = []*Constructor{
		{Name: "[]", Type: list},
		{Name: "::", Type: list, Index: 1, Args: []Type{item, named(list, item)}},
	}
	return list
}

// PredeclaredTypes returns the types that are in scope without the library.
func PredeclaredTypes() []*TypeConstructor {
	return []*TypeConstructor{UnitType, BoolType, IntType, FloatType, CharType, StringType, ExnType, ArrayType, ListType}
}

var predeclaredExceptions = func() []*Constructor {
	message := named(StringType)
	place := &TupleType{Parts: []Type{named(StringType), named(IntType), named(IntType)}}
	exception := func(name string, args ...Type) *Constructor {
		return &Constructor{Name: name, Type: ExnType, Args: args}
	}
	return []*Constructor{
		exception("Match_failure", place), exception("Assert_failure", place),
		exception("Failure", message), exception("Invalid_argument", message), exception("Sys_error", message),
		exception("Not_found"), exception("End_of_file"), exception("Division_by_zero"),
		exception("Stack_overflow"), exception("Out_of_memory"),
	}
}()

// PredeclaredExceptions returns the exceptions that the back end itself may raise.
func PredeclaredExceptions() []*Constructor { return predeclaredExceptions }

func named(constructor *TypeConstructor, args ...Type) Type {
	return &NamedType{Constructor: constructor, Written: constructor.Name, Args: args}
}
