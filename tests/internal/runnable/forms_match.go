package runnable

import (
	"slices"
	"strings"
)

var matches = []form{
	{8, "b", "match «a» with\n  | «cases a * b»"},
	{16, "b", "match «var a» with\n  | «cases a * b»"},
	{4, "c", "match «a», «b» with\n  | «cases (a * b) * c»"},
	{2, "a", "match «term» with\n  | «test term» -> «a» | «test term» -> «a»\n  | «cases term * a»"},
	{1, "a", "match «int» with\n  | «literal int» -> «a» | «literal int» | «literal int» -> «a»\n  | «cases int * a»"},
	// A let matches the parts of a tuple wherever its value ends in one.
	{1, "c", "try let («p: pattern a», «q: pattern b») = (try «a * b» with Match_failure _ -> («a», «b») | Stop -> «a * b») in «c | p q» with Match_failure _ -> «c»"},
	{1, "c", "try let («p: pattern a», «q: pattern b») = (match «d» with «r: pattern d» -> («a | r», «b») | _ -> «a * b»\n" +
		"  | exception Match_failure _ -> («a», «b»)) in «c | p q» with Match_failure _ -> «c»"},
	// A guard changes what is being matched.
	{1, "a", "let «b: box» = «box» in match $b with\n  | {num = «p: pattern int»; _} when ($b.num <- «int | p»; «bool | p») -> «a | p»\n  | {num = «x: int»; _} -> print_int $x; «a | x»"},
	{1, "a", "let «r: s ref» = ref «s» in match $r with\n  | {contents = «p: pattern s»} when ($r := «s | p»; «bool | p») -> «a | p r»\n  | «cases s ref * a | r»"},
	{1, "a", "let «v: s array» = [|«s»; «s»|] in match $v with\n  | [|«p: pattern s»; _|] when ($v.(0) <- «s | p»; «bool | p») -> «a | p v»\n  | «cases s array * a | v»"},
}

// The type of cases is a pair: what they match, and their result.
var cases = []form{
	{6, "a * b", "«p: pattern a» -> «b | p»\n  | «cases a * b»"},
	{4, "a * b", "«p: pattern a» when «bool | p» -> «b | p»\n  | «cases a * b»"},
	{2, "a * b", "«test a» -> «b» | «test a» -> «b»\n  | «cases a * b»"},
}

var lastCases = []form{
	{3, "a * b", "«p: pattern a» -> «b | p» | «q: parameter a» -> «b | q»"},
	{1, "a * b", "«p: pattern a» -> «b | p»"},
}

// A pattern may bind variables and may fail. A test binds none, and a parameter seldom fails.
var (
	wildcard = []form{{1, "a", "_"}}
	binders  = []form{{4, "a", "«+x: a»"}}
)

// destructuring returns the patterns that take a value apart, with parts of the given sort.
func destructuring(sort string) []form {
	forms := slices.Concat(
		each(20, "int", "«literal #»", "int"),
		each(20, "float", "«literal #»", "float"),
		each(12, "char", "«literal #»", "char"),
		each(20, "string", "«literal #»", "string"),
		each(20, "bool", "«literal #»", "bool"),
		each(4, "char", "#", `'a'..'c' 'b'..'z' '\000'..'Z'`),
		each(3, "term", "#", "Zero Unit"),
		each(2, "exn", "#", "Stop Not_found Exit Division_by_zero"),
		each(2, "exn", "# _", "Match_failure Invalid_argument Both"),
		[]form{
			{10, "unit", "()"},
			{40, "a * b", "«+p: # a», «+q: # b»"},
			{40, "a * b * c", "«+p: # a», «+q: # b», «+r: # c»"},
			{6, "a list", "[]"},
			{12, "a list", "«+p: # a» :: «+q: # a list»"},
			{5, "a list", "[«+p: # a»]"},
			{5, "a list", "[«+p: # a»; «+q: # a»]"},
			{8, "a option", "None"},
			{20, "a option", "Some «+p: # a»"},
			{20, "a ref", "{contents = «+p: # a»}"},
			{3, "a array", "[||]"},
			{6, "a array", "[|«+p: # a»|]"},
			{15, "a array", "[|«+p: # a»; «+q: # a»|]"},
			{6, "term", "Num «+p: # int»"},
			{8, "term", "Add («+p: # int», «+q: # term»)"},
			{2, "term", "Add _"},
			{5, "term", "Boxed «+p: # box»"},
			{4, "term", "Twin «+p: # char * bool»"},
			{10, "box", "{num = «+p: # int»; _}"},
			{10, "box", "{o = «+p: # int option»; k = «+q: # char»; num = «+r: # int»}"},
			{10, "wide", "{w1 = «+p: # int»; w3 = «+q: # string»; _}"},
			{10, "wide", "{w4 = «+p: # bool»; w2 = «+q: # float»; w5 = «+r: # int»}"},
			{20, "a pair", "{left = «+p: # a»; right = «+q: # int»}"},
			{6, "a chain", "End"},
			{8, "a chain", "Later «+p: # a»"},
			{10, "a chain", "Link («+p: # a», «+q: # char», «+r: # a chain»)"},
			{8, "exn", "Code «+p: # int»"},
			{3, "exn", "Both («+p: # int», «+q: # string»)"},
			{3, "exn", "Failure «+p: # string»"},
			{1, "a", "«+p: # a» : «type a»"},
		},
	)
	for i := range forms {
		forms[i].text = strings.ReplaceAll(forms[i].text, "#", sort)
	}
	return forms
}

var testChoices = []form{{4, "a", "«test a» | «test a»"}}

var bindingChoices = []form{
	{3, "a", "«test a» | «test a»"},
	{2, "a", "«+p: pattern a» as «+x: a»"},
	{1, "a", "(«test a» as «+x: a») | $x"},
	{10, "a * a", "(«+x: a», «test a») | («test a», $x)"},
	{4, "a * b", "(«+x: a», («test b» as «+y: b»)) | ((«test a» as $x), $y)"},
	{4, "a list", "[«+x: a»] | «test a» :: $x :: _"},
	{4, "a array", "[|«+x: a»|] | [|«test a»; $x|]"},
	{4, "a chain", "Later «+x: a» | Link ($x, «test char», _)"},
	{6, "term", "Num «+x: int» | Add (_, (Num $x | Add ($x, _))) | Boxed {num = $x; _}"},
	{4, "box", "{o = Some «+x: int»; _} | {num = $x; _}"},
	{3, "exn", "Code «+x: int» | Both ($x, _)"},
}

var parameters = []form{
	{10, "a", "«+x: a»"},
	{1, "a", "_"},
	{1, "a", "«+x: a» : «type a»"},
	{1, "a", "«+p: parameter a» as «+x: a»"},
	{1, "a", "«+p: pattern a»"},
	{20, "unit", "()"},
	{30, "a * b", "«+p: parameter a», «+q: parameter b»"},
	{30, "a * b * c", "«+p: parameter a», «+q: parameter b», «+r: parameter c»"},
	{8, "a ref", "{contents = «+p: parameter a»}"},
	{8, "box", "{num = «+x: int»; k = «+y: char»; _}"},
	{15, "a pair", "{left = «+p: parameter a»; right = «+x: int»}"},
}
