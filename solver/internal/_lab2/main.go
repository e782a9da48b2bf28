package main

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"runtime/pprof"
	"syscall"

	"slitplan/solver"
	knob "slitplan/solver/internal/_knob"
	"slitplan/solver/model"
)

func cpu() float64 {
	var r syscall.Rusage
	syscall.Getrusage(0, &r)
	return float64(r.Utime.Nano()+r.Stime.Nano()) / 1e6
}

func main() {
	if f := os.Getenv("PROF"); f != "" {
		w, _ := os.Create(f)
		pprof.StartCPUProfile(w)
		defer pprof.StopCPUProfile()
	}
	sum, n := 0.0, 0.0
	for _, path := range os.Args[1:] {
		data, _ := os.ReadFile(path)
		var job model.Job
		json.Unmarshal(data, &job)
		for seed := range knob.I("SEEDS", 1) {
			t0 := cpu()
			var steps int64
			plan, err := solver.Solve(context.Background(), &job, solver.Options{Steps: int64(20*knob.I("STEPS", 500)), Threads: knob.I("T", 1), Seed: uint64(seed + knob.I("SEED", 0)), SetupKg: knob.F("SETUP", 0), Method: solver.Method(os.Getenv("METHOD")), Objective: model.Objective(os.Getenv("OBJ")),
				OnProgress: func(p solver.Progress) { steps = p.Steps }})
			if err != nil {
				fmt.Println(path, err)
				if pe, ok := err.(*solver.PanicError); ok {
					fmt.Println(string(pe.Stack))
				}
				continue
			}
			gap := 100 * (plan.ObjectiveValue/plan.ObjectiveBound - 1)
			if plan.Status == model.Partial {
				gap = 9.99
			}
			sum, n = sum+gap, n+1
			if knob.I("V", 0) > 0 {
				idx, lay := job.Index(), map[string]bool{}
				for _, c := range plan.Cuts {
					lay[job.LayoutKey(idx.Rolls[c.Roll], c.Strips)] = true
				}
				fmt.Printf("%-26s %10.0f bound %10.0f gap %.3f%% %s layouts %d cpu %.0f steps %d\n", filepath.Base(path), plan.ObjectiveValue, plan.ObjectiveBound, gap, plan.Status, len(lay), cpu()-t0, steps)
			} else {
				fmt.Printf("%.2f ", gap)
			}
		}
	}
	fmt.Printf("| mean %.3f cpu %.0f\n", sum/n, cpu())
}
