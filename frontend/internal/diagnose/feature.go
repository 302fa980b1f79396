package diagnose

import "github.com/mlbh-lang/mlbh/frontend/source"

// A Feature is a part of OCaml that mlbh leaves out.
type Feature struct {
	name    string // in the plural
	instead string // may be empty
}

// At returns the error for a use of the feature.
func (f Feature) At(use source.Span) *source.Diagnostic {
	problem := source.NewDiagnostic(source.Unsupported, use, f.name+" are not supported")
	if f.instead != "" {
		problem.WithHelp(f.instead)
	}
	return problem
}

// The features that pass the grammar, and are found when the AST is built.
var (
	Bigarrays        = Feature{"big arrays", "index an ordinary array with `a.(i)`"}
	NestedMixedCases = Feature{"deeply nested cases that match both values and exceptions", "give the `exception` patterns a case of their own"}
)

var (
	bindingOperators    = Feature{"binding operators such as `let*`", "call the function directly, as in `bind e (fun x -> …)`"}
	builtinConstructors = Feature{"new constructors named `[]`, `::`, `()`, `true` or `false`", "give the constructor a capitalized name"}
	coercions           = Feature{"coercions with `:>`", "write an annotation, `(e : T)`"}
	constraints         = Feature{"type constraints", ""}
	directives          = Feature{"`#` directives", "remove the line: a program is one file, and the library needs no loading"}
	emptyVariants       = Feature{"variant types with no constructors", "declare an abstract type, `type t`"}
	exceptionAliases    = Feature{"exception aliases", "use the exception under its first name"}
	extensibleTypes     = Feature{"extensible variant types", "list all the constructors in one `type`, or use exceptions"}
	extensions          = Feature{"extension nodes", ""}
	externals           = Feature{"`external` declarations", "to assume a value for type checking, write `val name : T`"}
	firstClassModules   = Feature{"first-class modules", "use a record, whose fields may be polymorphic"}
	functors            = Feature{"functors", "pass the functions that differ as arguments, or in a record"}
	gadts               = Feature{"GADTs", "declare a constructor as `C of T`, where `T` may contain `forall`"}
	hashOperators       = Feature{"operators that start with `#`", "choose another operator"}
	includes            = Feature{"`include` declarations", "use `open`, or define the names again"}
	indexOperators      = Feature{"user-defined indexing operators", "define an ordinary function"}
	inlineRecords       = Feature{"inline records", "declare the record as a type of its own, joined by `and`"}
	labels              = Feature{"labelled and optional arguments", "pass arguments by position, with an `option` for one that may be left out"}
	lazyValues          = Feature{"`lazy` values", "delay a computation with `fun () -> e`"}
	localExceptions     = Feature{"local exceptions (`let exception`)", "declare the exception at the top level"}
	localModules        = Feature{"local modules (`let module`)", "define the module at the top level"}
	objects             = Feature{"objects and classes", "use a record of functions"}
	openedStructures    = Feature{"anonymous modules", "name the module: `module M = struct … end`"}
	patternOpens        = Feature{"local opens in patterns", "qualify the constructor or the field, as in `M.C` or `{ M.f }`"}
	polymorphicVariants = Feature{"polymorphic variants", "declare a variant type, as in `type t = A | B`"}
	privateTypes        = Feature{"private types", "remove `private`"}
	recursiveModules    = Feature{"recursive modules", ""}
	reexportedTypes     = Feature{"re-exported type definitions", "keep only the abbreviation, `type t = M.t`"}
	refutations         = Feature{"refutation cases", "write `assert false`"}
	signatures          = Feature{"signatures", "a module is a plain namespace: write `module M = struct … end`"}
	sizedIntegers       = Feature{"`int32`, `int64` and `nativeint` literals", "remove the suffix, to get an `int` of 63 bits"}
	typeAliases         = Feature{"aliases in types (`T as 'a`)", "declare an abbreviation with `type`"}
)
