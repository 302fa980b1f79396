package frontend

import (
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/mlbh-lang/mlbh/frontend/source"
)

const tenLines = `let rec mapN f xs = match xs with
  | [] -> []
  | x :: rest -> f x :: mapN f rest
let rec foldN f acc xs = match xs with [] -> acc | x :: rest -> foldN f (f acc x) rest
let sumN xs = foldN (fun a b -> a + b) 0 xs
let pairN x y =
  let swap (a, b) = (b, a) in
  let z = if x < N && y > 2 then x * y + 1 else x - y in
  swap (z, mapN (fun k -> k + z) [1; 2; 3])
let useN = sumN (mapN (fun x -> x * 2) [7; N])
`

func ordinaryProgram(lines int) string {
	var text strings.Builder
	for n := range lines / 10 {
		text.WriteString(strings.ReplaceAll(tenLines, "N", strconv.Itoa(n)))
	}
	return text.String()
}

func mustParse(b *testing.B, file *source.File) {
	if _, problems := Parse(b.Context(), file); len(problems) > 0 {
		b.Error(problems[0])
	}
}

func BenchmarkLargeProgram(b *testing.B) {
	file := source.NewFile("large.ml", ordinaryProgram(20_000))
	b.SetBytes(int64(len(file.Text())))
	b.ReportAllocs()
	for b.Loop() {
		mustParse(b, file)
	}
}

// BenchmarkColdStart pays, each time, for a new engine and its empty automata.
func BenchmarkColdStart(b *testing.B) {
	file := source.NewFile("small.ml", ordinaryProgram(10))
	b.ReportAllocs()
	for b.Loop() {
		engines = sync.Pool{New: engines.New}
		mustParse(b, file)
	}
}

func BenchmarkTinyPrograms(b *testing.B) {
	file := source.NewFile("tiny.ml", "(fun f -> (f 1, f true)) <$ (fun (x : forall a. a -> a) -> x)")
	b.ReportAllocs()
	b.RunParallel(func(pb *testing.PB) {
		for pb.Next() {
			mustParse(b, file)
		}
	})
}
