package primitive

// Go's exponentials and logarithms can be wrong in the last place, where C's,
// which OCaml calls, are almost always the nearest float. That shows: Go's
// log10 1000. is below 3. So these work in extra precision, and round once.

import "math"

// A wide number is the exact sum of a float and a much smaller one.
type wide struct{ high, low float64 }

var (
	ln2         = wide{math.Ln2, math.Ln2 - 0x1.62e42fefa39efp-1}
	inverseLn10 = wide{math.Log10E, math.Log10E - 0x1.bcb7b1526e50ep-2}
	twoThirds   = wide{2.0 / 3, 2.0/3 - 0x1.5555555555555p-1}
)

func exactSum(a, b float64) wide {
	sum := a + b
	fromB := sum - a
	return wide{sum, (a - (sum - fromB)) + (b - fromB)}
}

func (a wide) plus(b wide) wide {
	sum := exactSum(a.high, b.high)
	return exactSum(sum.high, sum.low+a.low+b.low)
}

func (a wide) times(b wide) wide {
	product := float64(a.high * b.high) // the conversion stops Go from fusing it with a later sum
	return wide{product, math.FMA(a.high, b.high, -product) + (a.high*b.low + a.low*b.high)}
}

func (a wide) rounded() float64 { return a.high + a.low }

// wideLog takes a positive, finite x to m·2ⁿ, and sums log m = 2s + 2s³/3 + … for s = (m-1)/(m+1).
func wideLog(x float64) wide {
	m, n := math.Frexp(x)
	if m < math.Sqrt2/2 {
		m, n = 2*m, n-1
	}
	divisor := exactSum(m, 1)
	s := wide{high: (m - 1) / divisor.high}
	s.low = (math.FMA(-s.high, divisor.high, m-1) - s.high*divisor.low) / divisor.high
	square, tail := s.times(s), 0.0
	for k := 25.0; k >= 5; k -= 2 {
		tail = (tail + 2/k) * square.high
	}
	series := s.times(square).times(twoThirds.plus(wide{high: tail})).plus(wide{2 * s.high, 2 * s.low})
	return ln2.times(wide{high: float64(n)}).plus(series)
}

// wideExp takes x to r + n·log 2, and sums the series for eʳ.
func wideExp(x wide) float64 {
	n := math.Round(x.high / math.Ln2)
	r := x.plus(ln2.times(wide{high: -n}))
	tail := 0.0
	for k := 16.0; k >= 3; k-- {
		tail = (1 + tail) * (r.high / k)
	}
	series := r.times(r).times(exactSum(0.5, tail/2)).plus(r).plus(wide{high: 1})
	return math.Ldexp(series.rounded(), int(n))
}

// maxExponent keeps wideExp to results that are neither subnormal nor infinite.
const maxExponent = 708

func exp(x float64) float64 {
	if math.Abs(x) < maxExponent {
		return wideExp(wide{high: x})
	}
	return math.Exp(x)
}

func logarithm(x float64, scale wide) float64 {
	switch {
	case x < 0:
		return math.Sqrt(x) // the processor's own NaN, whose sign is printed
	case x > 0 && isFinite(x):
		return wideLog(x).times(scale).rounded()
	}
	return math.Log(x)
}

func log(x float64) float64   { return logarithm(x, wide{high: 1}) }
func log10(x float64) float64 { return logarithm(x, inverseLn10) }

func pow(x, y float64) float64 {
	switch {
	case y == 2:
		return x * x
	case x == 0 || !isFinite(x) || !isFinite(y):
		return math.Pow(x, y)
	case x < 0 && y != math.Trunc(y):
		return math.Sqrt(x) // NaN
	case x < 0 && math.Mod(y, 2) != 0:
		return -pow(-x, y)
	}
	if exponent := wideLog(math.Abs(x)).times(wide{high: y}); math.Abs(exponent.high) < maxExponent {
		return wideExp(exponent)
	}
	return math.Pow(x, y)
}
