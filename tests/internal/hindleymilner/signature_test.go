package hindleymilner

import (
	"slices"
	"testing"
)

func TestParseSignature(t *testing.T) {
	const text = `type 'a tree =
    Leaf
  | Node of 'a tree
val wrapped :
  ('a -> 'b) ->
  'a list -> ('b, int) Hashtbl.t option
module M :
  sig
    val hidden : int
  end
val cell : '_weak1 list ref
val ( := ) : int * int * (int * int) -> unit
val id' : forall a. a -> a
val p : (forall a. a -> a) * int
val f : unit -> forall a b. a -> b list
val q : int * forall a. a -> a
- : int
`
	want := []string{
		"wrapped (forall 'a 'b. (('a -> 'b) -> (('a) list -> (('b, int) Hashtbl.t) option)))",
		"cell (('_weak1) list) ref",
		":= ((int * int * (int * int)) -> unit)",
		"id' (forall a. (a -> a))",
		"p ((forall a. (a -> a)) * int)",
		"f (unit -> (forall a b. (a -> (b) list)))",
		"q (int * (forall a. (a -> a)))",
	}
	values, err := ParseSignature(text)
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, v := range values {
		got = append(got, v.Name+" "+v.Type.String())
	}
	if !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func TestParseSignatureErrors(t *testing.T) {
	for _, text := range []string{
		"val x", "val x :", "val x : int ->", "val x : (int", "val x : int)", "val x : (int, int)",
		"val x : forall. int", "val x : forall a a", "val x : '", "val x : [ `A ]",
	} {
		if values, err := ParseSignature(text); err == nil {
			t.Errorf("%q: got %v, want an error", text, values)
		}
	}
}
