package primitive

import (
	"io"
	"math"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"
	"testing/iotest"
	"weak"

	"github.com/mlbh-lang/mlbh/backend/internal/value"
	"github.com/mlbh-lang/mlbh/core"
)

// call returns the result of a primitive, or the exception that it raises.
func call(t *testing.T, h *Host, name string, args ...value.Value) (shown string) {
	t.Helper()
	h.RunFor(t.Context(), math.MaxInt64, func() value.Value {
		result := Lookup(name).Call(h, args)
		if result.IsRaised() {
			result, _ = h.Catch()
		}
		shown = h.Show(result)
		return value.OfUnit()
	})
	return shown
}

// The expected results are OCaml 4.13's.
func TestResults(t *testing.T) {
	type (
		i    = core.Int
		f    = core.Float
		s    = core.String
		args = []core.Constant
	)
	for _, test := range []struct {
		name string
		args args
		want string
	}{
		{"int_of_string", args{s("-0x10")}, "-16"},
		{"int_of_string", args{s("+1_0")}, "10"},
		{"int_of_string", args{s("0x7fffffffffffffff")}, "-1"},
		{"int_of_string", args{s("-4611686018427387904")}, "-4611686018427387904"},
		{"int_of_string", args{s("4611686018427387904")}, `Failure "int_of_string"`},
		{"int_of_string", args{s("0x_1")}, `Failure "int_of_string"`},
		{"int_of_string", args{s("")}, `Failure "int_of_string"`},
		{"float_of_string", args{s(" 0x1.8")}, "1.5"},
		{"float_of_string", args{s("-Infinity")}, "neg_infinity"},
		{"float_of_string", args{s("1 ")}, `Failure "float_of_string"`},
		{"float_of_string", args{s("--1")}, `Failure "float_of_string"`},
		{"string_of_float", args{f(1e11)}, `"100000000000."`},
		{"string_of_float", args{f(1e12)}, `"1e+12"`},
		{"Printf._int", args{s("%-05d"), i(5)}, `"5    "`},
		{"Printf._int", args{s("%+06d"), i(-5)}, `"-00005"`},
		{"Printf._int", args{s("%08.3d"), i(5)}, `"     005"`},
		{"Printf._int", args{s("%#d"), i(1234567)}, `"1_234_567"`},
		{"Printf._int", args{s("%#x"), i(-1)}, `"0x7fffffffffffffff"`},
		{"Printf._float", args{s("%G"), f(1e-10)}, `"1E-10"`},
		{"Printf._float", args{s("%.2h"), f(1.2345)}, `"0x1.3cp+0"`},
		{"Printf._float", args{s("%012h"), f(1.5)}, `"0x00001.8p+0"`},
		{"Printf._float", args{s("%012h"), f(-1.5)}, `"-0000x1.8p+0"`},
		{"Printf._float", args{s("%.1h"), f(1.99)}, `"0x2.0p+0"`},
		{"Printf._float", args{s("%H"), f(0.1)}, `"0X1.999999999999AP-4"`},
		{"Printf._float", args{s("%h"), f(5e-324)}, `"0x0.0000000000001p-1022"`},
		{"Printf._int", args{s("%+#d"), i(1234)}, `"+1234"`},
		{"Printf._string", args{s("%.3s"), s("a")}, `"  a"`},
		{"Printf._float", args{s("%F"), f(3)}, `"3."`},
		{"Printf._string", args{s("%5S"), s("a")}, `"  \"a\""`},
		{"Printf._star", args{s("%*.*f"), i(-4)}, `"%-4.*f"`},
		{"log10", args{f(1000)}, "3."},
		{"**", args{f(27), f(1.0 / 3)}, "3."},
		{"**", args{f(10), f(-5)}, "1e-05"},
		{"**", args{f(-2), f(3)}, "-8."},
		{"exp", args{f(1)}, "2.71828182845904509"},
		{"log", args{f(2)}, "0.693147180559945286"},
		{"exp", args{f(709.5)}, "1.35498631931463283e+308"},
		{"exp", args{f(-745)}, "4.94065645841e-324"},
		{"acos", args{f(0.99999999)}, "0.000141421356710464769"},
		{"atan2", args{f(-5e-324), f(-1e300)}, "-3.14159265358979312"},
		{"sin", args{f(math.Pi)}, "1.22464679914735321e-16"},
		{"sin", args{f(1e22)}, "-0.852200849767188795"},
		{"**", args{f(10), f(308)}, "1e+308"},
		{"Float.cbrt", args{f(0x1.672d750d01abep+01)}, `1.4104783087224908`}, // from exact arithmetic: glibc's is 3 ulps off
		{"lsr", args{i(-1), i(61)}, "3"},
		{"String.sub", args{s("abc"), i(2), i(math.MaxInt64 >> 1)}, `Invalid_argument "String.sub / Bytes.sub"`},
		{"String.split_on_char", args{core.Char(','), s(",a,")}, `[""; "a"; ""]`},
		{"Array.make", args{i(1 << 50), i(0)}, "Out_of_memory"},
	} {
		var values []value.Value
		for _, arg := range test.args {
			values = append(values, value.OfConstant(arg))
		}
		if got := call(t, NewHost(Environment{}), test.name, values...); got != test.want {
			t.Errorf("%s %v: got %s, want %s", test.name, test.args, got, test.want)
		}
	}
}

// No float is nearer than this one to a multiple of π/2. The cosine is from exact
// arithmetic on fractions, with π to 3,000 bits: glibc's is 8 ulps off.
func TestHardestAngle(t *testing.T) {
	if got, want := cos(6381956970095103*0x1p797), -0x1.14ae72e6ba22fp-61; got != want {
		t.Errorf("got %x, want %x", got, want)
	}
}

// Programs may rely on the numbers of the release, which were those of Go's PCG.
func TestGeneratorIsPCG(t *testing.T) {
	ours, theirs := seeded(7, 0), rand.NewPCG(7, 0)
	for range 100 {
		if got, want := ours.Uint64(), theirs.Uint64(); got != want {
			t.Fatalf("got %x, want %x", got, want)
		}
	}
}

func TestSearchOfACyclicBucketStops(t *testing.T) {
	h := NewHost(Environment{})
	binding := value.OfTuple(value.OfInt(1), value.OfInt(2), value.OfUnit())
	link := h.Construct(&core.Constructor{Name: "Link", Type: core.ExnType, Args: make([]core.Type, 1)}, binding)
	binding.Fields()[2] = link
	_, err := h.RunFor(t.Context(), 100_000, func() value.Value { return searchBucket(h, []value.Value{value.OfInt(0), link}) })
	if err == nil || !strings.Contains(err.Error(), "limit on steps") {
		t.Errorf("got %v", err)
	}
}

func TestPiecesDoNotKeepTheirParent(t *testing.T) {
	h, n := NewHost(Environment{}), value.OfInt
	use := func(name string, args ...value.Value) (result value.Value) {
		result, err := h.RunFor(t.Context(), math.MaxInt64, func() value.Value { return Lookup(name).Call(h, args) })
		if err != nil {
			t.Fatal(err)
		}
		return result
	}
	const size = 1 << 12
	text := " a,," + strings.Repeat("b", size-5) + "\n"
	for name, cut := range map[string]func(value.Value) value.Value{
		"a short substring":  func(s value.Value) value.Value { return use("String.sub", s, n(1), n(2)) },
		"an empty substring": func(s value.Value) value.Value { return use("String.sub", s, n(1), n(0)) },
		"a long substring":   func(s value.Value) value.Value { return use("String.sub", s, n(1), n(size-1)) },
		"trim":               func(s value.Value) value.Value { return use("String.trim", s) },
		"split_on_char":      func(s value.Value) value.Value { return use("String.split_on_char", value.OfChar(','), s) },
	} {
		parent := value.OfString(strings.Clone(text))
		wantCollected(t, name, weak.Make(parent.Byte(0)), cut(parent))
	}

	parent := value.OfBytes([]byte(text))
	wantCollected(t, "Bytes.sub_string", weak.Make(parent.Byte(0)), use("Bytes.sub_string", parent, n(1), n(2)))

	h.input.data = []byte(text)
	buffer, line := weak.Make(&h.input.data[0]), use("input_line", standard(stdin))
	h.input.data = nil
	wantCollected(t, "input_line", buffer, line)
}

func wantCollected(t *testing.T, name string, parent weak.Pointer[byte], piece value.Value) {
	t.Helper()
	runtime.GC()
	if parent.Value() != nil {
		t.Errorf("%s keeps its parent alive", name)
	}
	runtime.KeepAlive(piece)
}

func TestInputLine(t *testing.T) {
	h := NewHost(Environment{Stdin: iotest.OneByteReader(strings.NewReader("ab\r\n\nlast"))})
	for _, want := range []string{`"ab\r"`, `""`, `"last"`, "End_of_file"} {
		if got := call(t, h, "input_line", standard(stdin)); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	h = NewHost(Environment{Stdin: iotest.ErrReader(io.ErrNoProgress)})
	if got := call(t, h, "input_char", standard(stdin)); !strings.HasPrefix(got, "Sys_error") {
		t.Errorf("got %s", got)
	}
}

func TestStreamsKeepTheirOrder(t *testing.T) {
	var both strings.Builder
	h, long := NewHost(Environment{Stdout: &both, Stderr: &both}), strings.Repeat("b", 2*bufferSize+1)
	h.RunFor(t.Context(), 0, func() value.Value {
		h.write(standard(stdout), "a")
		h.write(standard(stderr), long)
		return h.write(standard(stdout), "c")
	})
	if both.String() != "a"+long+"c" {
		t.Errorf("got %d bytes, out of order or not all", both.Len())
	}
}

// The plain evaluator lets any value of the right sort reach a primitive.
func TestNoPrimitivePanics(t *testing.T) {
	h := NewHost(Environment{})
	for name, p := range all() {
		// Each has samples of its own, since one may tie a list in a cycle, which another compares for ever.
		samples := []value.Value{
			value.OfInt(-1), value.OfInt(0), value.OfInt(2), value.OfInt(math.MaxInt64 >> 1), value.OfInt(math.MinInt64 >> 1),
			value.OfInt32(0), value.OfInt32(-1), value.OfInt32(math.MinInt32), value.OfInt64(0), value.OfInt64(-1), value.OfInt64(math.MinInt64),
			value.OfFloat(math.NaN()), value.OfFloat(-1e308), value.OfFloat(0), value.OfUnit(), value.OfBool(true), value.OfChar(255),
			value.OfString(""), value.OfString("-"), value.OfString("%.99999999999999999999f"), value.OfString("%#F"), value.OfBytes([]byte("ab")),
			value.OfBytes(nil), value.OfBytes(make([]byte, len(generator{}))), value.OfFloat(math.Inf(1)),
			value.OfArray(nil), value.OfArray(make([]value.Value, 2)), value.Nil(), value.Cons(value.OfInt(1), value.OfInt(2)), standard(stdin),
			h.Construct(core.PredeclaredExceptions()[0], value.OfInt(1)),
		}
		var try func(args []value.Value)
		try = func(args []value.Value) {
			if len(args) == len(p.Params) {
				call(t, h, name, args...)
				return
			}
			for _, v := range samples {
				if p.Params[len(args)].Admits(v) {
					try(append(args, v))
				}
			}
		}
		try(nil)
	}
}
