//go:build linux

package e2e_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"slitplan/app/project"
	"slitplan/solver/model"
)

// largeProject has 10,000 rolls, and a plan of 2,000 cuts for 200 orders.
func largeProject() *project.Project {
	const rolls, orders, cutRolls, runs = 10_000, 200, 2000, 4
	job := &model.Job{Format: model.Format, Rules: model.Rules{EdgeTrim: new(model.Mm(5))}}
	for i := range rolls {
		job.Rolls = append(job.Rolls, model.Roll{ID: fmt.Sprint("C-", i), Width: model.Mm(float64(1000 + i%250)),
			WeightKg: float64(2000 + i), Material: "M0H 0.27", Location: fmt.Sprint("A-", i%400)})
	}
	for i := range orders {
		job.Orders = append(job.Orders,
			model.Order{ID: fmt.Sprint("A-", i), Width: model.Mm(20 + float64(i)/4), WeightKg: 1000, Material: "M0H 0.27"})
	}
	cuts := make([]model.Cut, cutRolls)
	for i := range cuts {
		cuts[i].Roll = job.Rolls[i].ID
		for run := range runs {
			cuts[i].Strips = append(cuts[i].Strips, model.Strip{Order: job.Orders[(i+run*orders/runs)%orders].ID, Count: 3 + run})
		}
	}
	return &project.Project{Job: job, Plan: model.NewPlan(job, cuts, "")}
}

// BenchmarkLargeProject opens the project, and pages through its plan and its stock. The times are
// those of the processor, and include the drawing that a graphics card would take over.
func BenchmarkLargeProject(b *testing.B) {
	const pages = 200
	d := newDesktop(b)
	path := filepath.Join(d.home, "large"+project.Extension)
	if err := project.Save(path, largeProject()); err != nil {
		b.Fatal(err)
	}
	for b.Loop() {
		started := time.Now()
		program := d.launch(path)
		d.awaitTitle("Slitplan")
		b.ReportMetric(time.Since(started).Seconds(), "s-to-window")
		d.awaitTitle("Plan –")
		b.ReportMetric(time.Since(started).Seconds(), "s-to-plan")
		b.ReportMetric(windowThreadTime(b, program.Process.Pid).Seconds(), "cpu-s-to-plan")
		for _, screen := range []struct{ name, leave, next string }{{"plan", "ctrl+1", "Stock"}, {"stock", "ctrl+2", "Orders"}} {
			before := windowThreadTime(b, program.Process.Pid)
			d.xdotool(append([]string{"key", "--delay", "100"}, slices.Repeat([]string{"Next"}, pages)...)...)
			d.keys(screen.leave)
			d.awaitTitle(screen.next)
			b.ReportMetric((windowThreadTime(b, program.Process.Pid)-before).Seconds()*1000/pages, "cpu-ms/"+screen.name+"-page")
		}
		d.keys("ctrl+q")
		if err := program.Wait(); err != nil {
			b.Fatal(err)
		}
		if usage, ok := program.ProcessState.SysUsage().(*syscall.Rusage); ok {
			b.ReportMetric(float64(usage.Maxrss)/1024, "peak-MB")
		}
	}
}

// windowThreadTime is the processor time that the program's main thread has had.
func windowThreadTime(b *testing.B, pid int) time.Duration {
	data, err := os.ReadFile(fmt.Sprintf("/proc/%d/task/%[1]d/schedstat", pid))
	if err != nil {
		b.Fatal(err)
	}
	nanoseconds, _ := strconv.Atoi(strings.Fields(string(data))[0])
	return time.Duration(nanoseconds)
}
