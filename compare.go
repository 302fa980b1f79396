package mlbh

import (
	"context"
	"iter"
	"runtime"
	"sync"

	"github.com/mlbh-lang/mlbh/elaborate/compare"
	"github.com/mlbh-lang/mlbh/elaborate/corpus"
)

// Compare judges programs under several heuristics, and returns the summary. It uses
// every core, but gives the rows to each in order, on the caller's goroutine. It keeps
// few of them, so there may be any number of programs. each may be nil.
//
// A program that is broken or too costly, or on which a heuristic fails, is a row like
// any other. The error is that of ctx or of each, or an [*InternalError].
func Compare(ctx context.Context, programs iter.Seq[corpus.Program], options compare.Options, each func(compare.Row) error) (*compare.Summary, error) {
	summary := compare.NewSummary(options)
	for done := range judgeInOrder(ctx, compare.NewJudge(library(), options), programs) {
		if done.err == nil && each != nil {
			done.err = each(done.row)
		}
		if done.err != nil {
			return nil, done.err
		}
		summary.Add(done.row)
	}
	return summary, nil
}

// A judging is a program on its way to being a row.
type judging struct {
	program  corpus.Program
	row      compare.Row
	err      error
	finished sync.WaitGroup
}

func (j *judging) run(ctx context.Context, judge *compare.Judge) {
	defer j.finished.Done()
	defer containPanic(&j.err)
	j.row, j.err = judge.Row(ctx, j.program)
}

// judgeInOrder keeps a window of programs in progress, and yields the oldest as it finishes.
func judgeInOrder(ctx context.Context, judge *compare.Judge, programs iter.Seq[corpus.Program]) iter.Seq[*judging] {
	const windowPerWorker = 16
	return func(yield func(*judging) bool) {
		ctx, cancel := context.WithCancel(ctx)
		queue := make(chan *judging, windowPerWorker*runtime.GOMAXPROCS(0))
		var workers sync.WaitGroup
		defer workers.Wait()
		defer close(queue)
		defer cancel()
		for range runtime.GOMAXPROCS(0) {
			workers.Go(func() {
				for j := range queue {
					j.run(ctx, judge)
				}
			})
		}
		var window []*judging
		drainTo := func(size int) bool {
			for ; len(window) > size; window = window[1:] {
				if window[0].finished.Wait(); !yield(window[0]) {
					return false
				}
			}
			return true
		}
		for program := range programs {
			j := &judging{program: program}
			j.finished.Add(1)
			window = append(window, j)
			if queue <- j; !drainTo(cap(queue)) {
				return
			}
		}
		drainTo(0)
	}
}
