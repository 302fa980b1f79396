package cli

import (
	"fmt"
	"os"
	"time"
)

// A progress is a count of programs on the last line of a terminal, and nothing
// elsewhere. The report is written through it, so that the two never share a line.
type progress struct {
	Streams
	enabled, sharesScreen bool
	done, total           int // total is zero if it is not known
	due                   time.Time
	visible, midLine      bool
}

const progressInterval = 200 * time.Millisecond

func newProgress(streams Streams, total int) *progress {
	return &progress{
		Streams: streams, total: total, due: time.Now().Add(progressInterval),
		enabled: isTerminal(streams.Err) && os.Getenv("TERM") != "dumb", sharesScreen: isTerminal(streams.Out),
	}
}

func (p *progress) Write(text []byte) (int, error) {
	if p.sharesScreen && len(text) > 0 {
		p.clear()
		p.midLine = text[len(text)-1] != '\n'
	}
	return p.Out.Write(text)
}

func (p *progress) advance() {
	if p.done++; !p.enabled || p.midLine || time.Now().Before(p.due) {
		return
	}
	count := fmt.Sprint(p.done)
	if p.total > 0 {
		count += fmt.Sprint(" of ", p.total)
	}
	fmt.Fprintf(p.Err, "\r\x1b[Kcompared %s programs", count)
	p.visible, p.due = true, time.Now().Add(progressInterval)
}

func (p *progress) clear() {
	if p.visible {
		fmt.Fprint(p.Err, "\r\x1b[K")
		p.visible = false
	}
}
