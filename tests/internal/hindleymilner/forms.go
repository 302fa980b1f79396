package hindleymilner

import "strings"

// declarations opens every program.
const declarations = `type 'a tree = Leaf | Node of 'a tree * 'a * 'a tree
type ('a, 'b) either = Left of 'a | Right of 'b
type ('a, 'b) pair = { first : 'a; second : 'b }
`

// A form is a piece of syntax that binds no name, so that it can be typed as a
// function of its holes.
type form struct {
	format string // with a %s for each hole
	holes  int
	typ    Type
}

func newForm(format, typ string) form {
	t, err := ParseType(typ)
	if err != nil {
		panic(err) // only the tables below get here
	}
	return form{format, strings.Count(format, "%s"), t}
}

// data are both expressions and patterns, and are values when their parts are.
// Each type's smallest form comes first, which is the one that a leaf takes.
var data = []form{
	newForm("(%s, %s)", "'a -> 'b -> 'a * 'b"),
	newForm("(%s, %s, %s)", "'a -> 'b -> 'c -> 'a * 'b * 'c"),
	newForm("[]", "'a list"),
	newForm("[%s]", "'a -> 'a list"),
	newForm("[%s; %s]", "'a -> 'a -> 'a list"),
	newForm("(%s :: %s)", "'a -> 'a list -> 'a list"),
	newForm("None", "'a option"),
	newForm("(Some %s)", "'a -> 'a option"),
	newForm("Leaf", "'a tree"),
	newForm("(Node (%s, %s, %s))", "'a tree -> 'a -> 'a tree -> 'a tree"),
	newForm("(Left %s)", "'a -> ('a, 'b) either"),
	newForm("(Right %s)", "'b -> ('a, 'b) either"),
	newForm("{ first = %s; second = %s }", "'a -> 'b -> ('a, 'b) pair"),
}

var literals = []form{
	newForm("0", "int"),
	newForm("1", "int"),
	newForm("true", "bool"),
	newForm("false", "bool"),
	newForm(`"s"`, "string"),
	newForm("()", "unit"),
}

var conditional = newForm("(if %s then %s else %s)", "bool -> 'a -> 'a -> 'a")

var operations = []form{
	newForm("(%s %s)", "('a -> 'b) -> 'a -> 'b"),
	newForm("(%s |> %s)", "'a -> ('a -> 'b) -> 'b"),
	newForm("(%s @@ %s)", "('a -> 'b) -> 'a -> 'b"),
	newForm("(%s @ %s)", "'a list -> 'a list -> 'a list"),
	newForm("(%s = %s)", "'a -> 'a -> bool"),
	newForm("(%s + %s)", "int -> int -> int"),
	newForm("(ignore %s; %s)", "'a -> 'b -> 'b"),
	newForm("%s.first", "('a, 'b) pair -> 'a"),
	newForm("%s.second", "('a, 'b) pair -> 'b"),
	newForm("{ %s with first = %s }", "('a, 'b) pair -> 'c -> ('c, 'b) pair"),
}

var stateOperations = []form{
	newForm("(ref %s)", "'a -> 'a ref"),
	newForm("(!%s)", "'a ref -> 'a"),
	newForm("(%s := %s; %s)", "'a ref -> 'a -> 'b -> 'b"),
}

var library = []form{
	newForm("fst", "'a * 'b -> 'a"),
	newForm("snd", "'a * 'b -> 'b"),
	newForm("succ", "int -> int"),
	newForm("max", "'a -> 'a -> 'a"),
	newForm("Fun.id", "'a -> 'a"),
	newForm("Fun.const", "'a -> 'b -> 'a"),
	newForm("Fun.flip", "('a -> 'b -> 'c) -> 'b -> 'a -> 'c"),
	newForm("List.rev", "'a list -> 'a list"),
	newForm("List.length", "'a list -> int"),
	newForm("List.map", "('a -> 'b) -> 'a list -> 'b list"),
	newForm("List.filter", "('a -> bool) -> 'a list -> 'a list"),
	newForm("List.filter_map", "('a -> 'b option) -> 'a list -> 'b list"),
	newForm("List.exists", "('a -> bool) -> 'a list -> bool"),
	newForm("List.fold_left", "('a -> 'b -> 'a) -> 'a -> 'b list -> 'a"),
	newForm("List.fold_right", "('a -> 'b -> 'b) -> 'a list -> 'b -> 'b"),
	newForm("List.combine", "'a list -> 'b list -> ('a * 'b) list"),
	newForm("Option.map", "('a -> 'b) -> 'a option -> 'b option"),
	newForm("Option.bind", "'a option -> ('a -> 'b option) -> 'b option"),
}
