package main

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
)

func peerHeader(title, peer string) {
	header(title, "program", "mlbh", peer, "time ratio", "mlbh's memory", peer+"'s")
}

// againstPeer prints one row, and returns its time ratio.
func (b bench) againstPeer(name string, ours, theirs []string) (float64, error) {
	mlbh, peer, err := b.inTurn(append([]string{b.mlbh}, ours...), theirs)
	if err != nil {
		return 0, err
	}
	if mlbh.output != peer.output {
		return 0, fmt.Errorf("%s: mlbh prints %q, but OCaml %q", name, mlbh.output, peer.output)
	}
	times := ratio(mlbh.time, peer.time)
	row(name, mlbh.milliseconds(), peer.milliseconds(), fmt.Sprintf("%.2f", times), mlbh.mebibytes(), peer.mebibytes())
	return times, nil
}

func typeCheckWithOCaml(path string) []string {
	return []string{"ocamlc", "-w", "-a", "-stop-after", "typing", "-c", path}
}

func (b bench) checking() error {
	const lines = 20_000
	varied, err := b.variedProgram(lines)
	if err != nil {
		return err
	}
	peerHeader("`mlbh check --quiet` and `ocamlc -stop-after typing`, on 20,000 lines", "ocamlc")
	for _, program := range [][2]string{{"uniform", uniformProgram(lines)}, {"varied", varied}} {
		path, err := b.write(program[0]+".ml", program[1])
		if err == nil {
			_, err = b.againstPeer(program[0], []string{"check", "--quiet", path}, typeCheckWithOCaml(path))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (b bench) running() error {
	paths, _ := filepath.Glob("tests/bench/programs/*.ml")
	peerHeader("`mlbh run`, from source, and `ocamlrun`, on bytecode compiled beforehand", "ocamlrun")
	product := 1.0
	for _, original := range paths {
		text, err := os.ReadFile(original)
		if err != nil {
			return err
		}
		path, err := b.write(filepath.Base(original), string(text)) // ocamlc leaves files beside its input
		if err != nil {
			return err
		}
		bytecode := strings.TrimSuffix(path, ".ml")
		if _, err := once([]string{"ocamlc", "-w", "-a", "-o", bytecode, path}); err != nil {
			return err
		}
		times, err := b.againstPeer(filepath.Base(bytecode), []string{"run", path}, []string{"ocamlrun", bytecode})
		if err != nil {
			return err
		}
		product *= times
	}
	row("geometric mean", "", "", fmt.Sprintf("%.2f", math.Pow(product, 1/float64(len(paths)))), "", "")
	return nil
}

func (b bench) starting() error {
	path, err := b.write("small.ml", "let squares = List.map (fun n -> n * n) [1; 2; 3]\nlet () = List.iter (Printf.printf \"%d\\n\") squares\n")
	if err != nil {
		return err
	}
	peerHeader("`mlbh run` and `ocaml`, from source", "ocaml")
	b.runs *= 10 // each is short, and so noisy
	_, err = b.againstPeer("two lines", []string{"run", path}, []string{"ocaml", path})
	return err
}
