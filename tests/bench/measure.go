package main

import (
	"cmp"
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"time"
)

// A measurement is the median over the runs of a command.
type measurement struct {
	time   time.Duration
	memory int64 // peak resident bytes
	output string
}

// inTurn runs two commands alternately, so that a slow spell of the machine falls on both.
func (b bench) inTurn(first, second []string) (_, _ measurement, err error) {
	var runs [2][]measurement
	for range b.runs {
		for i, command := range [][]string{first, second} {
			run, err := once(command)
			if err != nil {
				return run, run, err
			}
			runs[i] = append(runs[i], run)
		}
	}
	return summarize(runs[0]), summarize(runs[1]), nil
}

func once(command []string) (measurement, error) {
	var stdout, stderr strings.Builder
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	start := time.Now()
	if err := cmd.Run(); err != nil {
		return measurement{}, fmt.Errorf("%s: %w\n%s", strings.Join(command, " "), err, &stderr)
	}
	return measurement{time.Since(start), peakMemory(cmd.ProcessState), stdout.String()}, nil
}

func summarize(runs []measurement) measurement {
	return measurement{
		time:   median(runs, func(m measurement) time.Duration { return m.time }),
		memory: median(runs, func(m measurement) int64 { return m.memory }),
		output: runs[0].output,
	}
}

func median[Run any, T cmp.Ordered](runs []Run, of func(Run) T) T {
	values := make([]T, len(runs))
	for i, run := range runs {
		values[i] = of(run)
	}
	slices.Sort(values)
	return values[len(values)/2]
}

func (m measurement) milliseconds() string { return fmt.Sprintf("%.0f ms", m.time.Seconds()*1000) }
func (m measurement) mebibytes() string    { return fmt.Sprintf("%d MiB", m.memory>>20) }

func ratio[T time.Duration | int64](a, b T) float64 { return float64(a) / float64(b) }

func header(title string, columns ...string) {
	fmt.Printf("\n%s\n\n", title)
	row(columns...)
	fmt.Println("|" + strings.Repeat("---|", len(columns)))
}

func row(cells ...string) { fmt.Println("| " + strings.Join(cells, " | ") + " |") }
