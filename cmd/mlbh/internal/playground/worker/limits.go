package worker

import (
	"fmt"
	"runtime/debug"
	"runtime/metrics"
	"time"
)

// Limits bound one job.
type Limits struct {
	// These are for a running program. The interpreter keeps to the first two, and says where it stopped.
	RunTime   time.Duration
	RunMemory int64
	Output    int // bytes, of both streams and the result together

	// These are for the process, whatever it is doing.
	Total       time.Duration
	TotalMemory int64
}

// DefaultLimits are those of mlbh playground.
func DefaultLimits() Limits {
	return Limits{RunTime: 10 * time.Second, RunMemory: 256 << 20, Output: 256 << 10, Total: 20 * time.Second, TotalMemory: 1 << 30}
}

// TimeError is the failure of a job that outlasts Total.
func (l Limits) TimeError() error {
	return fmt.Errorf("this takes longer than the playground's limit of %v", l.Total)
}

// enforce waits for a task, but gives up on it if the process passes a limit.
// It needs no help from the task, which may be in a loop that never looks up.
func (l Limits) enforce(task func() (Message, error)) (Message, error) {
	debug.SetMemoryLimit(l.TotalMemory / 4 * 3) // so that garbage is collected before it counts
	var message Message
	done := make(chan error, 1)
	go func() {
		var err error
		message, err = task()
		done <- err
	}()
	deadline, poll := time.After(l.Total), time.Tick(5*time.Millisecond)
	for {
		select {
		case err := <-done:
			return message, err
		case <-deadline:
			return Message{}, l.TimeError()
		case <-poll:
			if memoryHeld() > l.TotalMemory {
				return Message{}, fmt.Errorf("this needs more memory than the playground's limit of %d MiB", l.TotalMemory>>20)
			}
		}
	}
}

// memoryHeld is what the runtime has taken from the system, and not given back.
func memoryHeld() int64 {
	samples := []metrics.Sample{{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"}}
	metrics.Read(samples)
	return int64(samples[0].Value.Uint64() - samples[1].Value.Uint64())
}
