package report

import (
	"fmt"
	"math"
	"slices"

	"github.com/mlbh-lang/mlbh/elaborate/compare"
)

// randomGroup is the group of the programs that are a sample, and so have an interval.
const randomGroup = "random"

// interval is the 95% interval of a share of the ceiling. For the part that is reached, it is Wilson's.
// What is beyond the ceiling is a Poisson count with its score interval, and the two widths add in squares.
// Only a heuristic's total over random terms has one.
func interval(g compare.Group, t compare.Total) (low, high float64, ok bool) {
	if g.Name != randomGroup || t.Ceiling == 0 || t.Name == compare.Best {
		return 0, 0, false
	}
	const z = 1.959964
	n, reached, beyond := float64(t.Ceiling), float64(t.Ceiling-t.Lost), float64(t.Beyond)
	centre, radius := (reached+z*z/2)/(n+z*z), z*math.Sqrt(reached*(n-reached)/n+z*z/4)/(n+z*z)
	below, above := reached/n-(centre-radius), centre+radius-reached/n
	if t.Beyond > 0 {
		radius := z * math.Sqrt(beyond+z*z/4)
		below, above = math.Hypot(below, (radius-z*z/2)/n), math.Hypot(above, (radius+z*z/2)/n)
	}
	return max((reached+beyond)/n-below, 0), (reached+beyond)/n + above, true
}

// intervals has no rows unless there are random terms.
func intervals(s *compare.Summary) (f figure) {
	i := slices.IndexFunc(s.Groups, func(g compare.Group) bool { return g.Name == randomGroup })
	if i < 0 {
		return f
	}
	f = figure{Title: "Share of the ceiling on " + counted(s.Groups[i].Programs, "random term"), Rows: [][]string{{"", "of ceiling", "95% interval"}}}
	for _, t := range s.Groups[i].Totals {
		if low, high, ok := interval(s.Groups[i], t); ok { // rounded outwards, but not for an error of the arithmetic
			f.Rows = append(f.Rows, []string{t.Name, percent(t.OfCeiling()), fmt.Sprintf("%.2f%% to %.2f%%", math.Floor(1e4*low+1e-6)/100, math.Ceil(1e4*high-1e-6)/100)})
		}
	}
	return f
}
