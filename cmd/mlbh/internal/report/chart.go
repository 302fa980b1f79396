package report

import (
	"fmt"

	"github.com/mlbh-lang/mlbh/elaborate/compare"
)

// A chart has a bar for each column, scaled so that all their ceilings line up.
// Lengths are in the units of the page's SVG.
type chart struct {
	Left, Length, Ceiling, Height int
	Labels                        float64 // where the shares end and the details start
	Bars                          []bar
}

type bar struct {
	Name, Share, Detail string
	Y                   int
	Reached, Beyond     float64
}

func newChart(s *compare.Summary) chart {
	const left, length, maxBeyond, shareWidth, top, pitch = 160, 640, 0.08, 64, 26, 30
	c := chart{Left: left, Length: length, Ceiling: left + length, Height: top}
	widest := 0.0
	for _, t := range s.Totals {
		if t.Name == compare.Best || t.Ceiling == 0 {
			continue
		}
		part := func(n int) float64 { return float64(n) / float64(t.Ceiling) }
		b := bar{Name: excerpt(t.Name, 20), Share: percent(t.OfCeiling()), Y: c.Height, Detail: fmt.Sprintf("loses %s of %s", grouped(t.Lost), grouped(t.Ceiling))}
		b.Reached, b.Beyond = length*part(t.Ceiling-t.Lost), length*min(part(t.Beyond), maxBeyond)
		if t.Beyond > 0 {
			b.Detail += ", gains " + grouped(t.Beyond)
		}
		c.Bars, c.Height, widest = append(c.Bars, b), c.Height+pitch, max(widest, b.Beyond)
	}
	c.Labels = left + length + widest + shareWidth
	return c
}
