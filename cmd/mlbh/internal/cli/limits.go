package cli

import (
	"errors"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/pflag"
)

// limitFlags bound a running program.
type limitFlags struct {
	timeout   duration
	maxMemory byteSize
}

func (f *limitFlags) define(flags *pflag.FlagSet) {
	flags.Var(&f.timeout, "timeout", "stop the program after `TIME`, such as 500ms, 10s or 2m")
	flags.Var(&f.maxMemory, "max-memory", "stop the program if it needs more than `SIZE`, such as 64M or 1G")
}

// A duration is a flag that takes a bare number for seconds.
type duration struct{ time.Duration }

func (d *duration) Type() string   { return "duration" }
func (d *duration) String() string { return "" }

func (d *duration) Set(text string) (err error) {
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		text += "s"
	}
	if d.Duration, err = time.ParseDuration(text); err != nil || d.Duration < 0 {
		return errors.New("write a time such as 500ms, 10s or 2m")
	}
	return nil
}

// A byteSize is a flag in bytes. K, M and G are powers of 1024, with or without B or iB.
type byteSize int64

func (s *byteSize) Type() string   { return "size" }
func (s *byteSize) String() string { return "" }

func (s *byteSize) Set(text string) error {
	number, scale := strings.TrimSuffix(strings.TrimSuffix(strings.ToUpper(text), "B"), "I"), 1.0
	for power, unit := range []string{"K", "M", "G", "T"} {
		if rest, ok := strings.CutSuffix(number, unit); ok {
			number, scale = rest, math.Pow(1024, float64(power+1))
			break
		}
	}
	amount, err := strconv.ParseFloat(strings.TrimSpace(number), 64)
	if err != nil || !(amount >= 0 && amount*scale < math.MaxInt64) {
		return errors.New("write a size such as 64M or 1G")
	}
	*s = byteSize(math.Ceil(amount * scale))
	return nil
}
