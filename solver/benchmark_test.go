package solver_test

import (
	"context"
	"fmt"
	"testing"
	"time"

	"slitplan/solver"
	"slitplan/solver/internal/testjob"
	"slitplan/solver/model"
)

// store is a job whose rolls all differ, with a forbidden range of rests.
func store(orders, rolls int) *model.Job {
	random := testjob.Rand(1)
	job := &model.Job{Format: model.Format,
		Rules: model.Rules{Rest: []model.Interval{{Max: model.Mm(15)}, {Min: model.Mm(60), Max: model.Unbounded}}}}
	for i := range rolls {
		mm := float64(80 + 5*random.IntN(190))
		job.Rolls = append(job.Rolls,
			model.Roll{ID: fmt.Sprint("R", i), Width: model.Mm(mm), WeightKg: float64(int(mm * (1 + 4*random.Float64())))})
	}
	for i := range orders {
		mm := float64(70 + random.IntN(650))
		job.Orders = append(job.Orders, model.Order{ID: fmt.Sprint("O", i), Width: model.Mm(mm), WeightKg: mm * float64(2+random.IntN(10))})
	}
	return job
}

func BenchmarkFirstPlan(b *testing.B) {
	for _, rolls := range []int{10_000, 100_000} {
		job := store(200, rolls)
		b.Run(fmt.Sprint(rolls, "-rolls"), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				ctx, stop := context.WithCancel(b.Context())
				plan, err := solver.Solve(ctx, job, solver.Options{OnProgress: func(solver.Progress) { stop() }})
				if stop(); err != nil || plan.Status == model.Partial {
					b.Fatal("no complete plan:", err)
				}
			}
		})
	}
}

func BenchmarkThreads(b *testing.B) {
	job := store(60, 1500)
	for _, method := range methods {
		for _, threads := range []int{1, 2} {
			b.Run(fmt.Sprint(method, "-", threads), func(b *testing.B) {
				var last solver.Progress
				for b.Loop() {
					solve(b, job, solver.Options{Time: 3 * time.Second, Threads: threads, Method: method,
						OnProgress: func(p solver.Progress) { last = p }})
				}
				b.ReportMetric(float64(last.Steps)/last.Elapsed.Seconds(), "steps/s")
			})
		}
	}
}
