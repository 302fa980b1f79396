package plain

import (
	"errors"
	"testing"

	"github.com/mlbh-lang/mlbh/backend/internal/erased"
	"github.com/mlbh-lang/mlbh/backend/internal/primitive"
	"github.com/mlbh-lang/mlbh/backend/internal/value"
	"github.com/mlbh-lang/mlbh/frontend/source"
)

const prelude = `mlbh-erased 1
external (+) external (=) external raise external String.concat external List._from_key external Array.make
type A | B/1 type C type {mutable x} type {y}
`

func run(t *testing.T, text string) error {
	program, problem := erased.Parse(source.NewFile("test", prelude+text))
	if problem != nil {
		return problem
	}
	host := primitive.NewHost(primitive.Environment{MaxMemory: 64 << 20})
	_, err := host.RunFor(t.Context(), 10_000, func() value.Value { return New(host).Run(program) })
	return err
}

// stuck maps ill-typed programs to the place where they get stuck.
var stuck = map[string]string{
	`in 1 2`:                                 "1 2",
	`in (λx. x) 1 2`:                         "(λx. x) 1 2",
	`in 1 + true`:                            "1 + true",
	`in 1 = "a"`:                             `1 = "a"`,
	`in raise 1`:                             "raise 1",
	`in String.concat "" [1]`:                `String.concat "" [1]`,
	`in List._from_key 1 [1]`:                "List._from_key 1 [1]",
	`in {y = 1}.x`:                           "{y = 1}.x",
	`in (A).x ← 1`:                           "(A).x ← 1",
	`in if 1 then 2 else 3`:                  "if",
	`in while 1 do () done`:                  "while",
	`in for _ = 1 to 'a' do () done`:         "for",
	`in assert ()`:                           "assert ()",
	`in match C with | A → 1 | _ → 2 end`:    "match",
	`in match 1 with | _ when 1 → 1 end`:     "match",
	`in try 1 2 with | _ → 0 end`:            "1 2",
	`in let (_, _) = (1, 2, 3) in 0`:         "let",
	`in match 1 with | "a" → 1 | _ → 2 end`:  "match",
	`in match 1 with | [||] → 1 | _ → 2 end`: "match",
	`let {x = _} = 1`:                        "{x = _}",
	`external unheard_of`:                    "unheard_of",
}

func TestStuck(t *testing.T) {
	for text, at := range stuck {
		err := run(t, text)
		if d, ok := errors.AsType[*source.Diagnostic](err); !ok || d.Code != source.Stuck || d.Span.Source() != at {
			t.Errorf("%s: got %v, want it stuck at %s", text, err, at)
		}
	}
}

func TestOtherStops(t *testing.T) {
	for text, code := range map[string]source.Code{
		`val a in a`:             source.UsesAssumption,
		`in (λx. x x) (λx. x x)`: source.LimitExceeded,
		`in try while true do () done with | _ → 0 end`: source.LimitExceeded,
		`in Array.make 1000000 0`:                       source.LimitExceeded,
		`let B _ = A`:                                   source.UncaughtException,
	} {
		if d, ok := errors.AsType[*source.Diagnostic](run(t, text)); !ok || d.Code != code {
			t.Errorf("%s: got %v, want %s", text, d, code)
		}
	}
}

func FuzzNoPanic(f *testing.F) {
	for text := range stuck {
		f.Add(text)
	}
	f.Add(`let rec f = λ((B n | n) as m). try f (raise (B n)) with | B _ when n = m → [|n; f|] end in f (B 1) {x = 1.5}`)
	f.Fuzz(func(t *testing.T, text string) { run(t, text) })
}
