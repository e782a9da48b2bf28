// Package testjob makes jobs for tests, and solves tiny ones by brute force with nothing but package model.
package testjob

import (
	"fmt"
	"math/rand/v2"

	"slitplan/solver/model"
)

// Shape is the size of a random job.
type Shape struct {
	Rolls, Orders, MostCount int
	NarrowestMm              int // of a strip; rolls are 300 to 700 mm wide
}

// Tiny jobs are small enough for Best.
var Tiny = Shape{Rolls: 3, Orders: 3, MostCount: 2, NarrowestMm: 120}

// Random returns a job that uses each rule now and then. It may or may not have a complete plan.
func Random(seed uint64, shape Shape) *model.Job {
	random := rand.New(rand.NewPCG(seed, 1))
	sometimes := func() bool { return random.IntN(3) == 0 }
	job := &model.Job{Format: model.Format, Rules: randomRules(random)}
	materials, limited, ranked, capped := 1+random.IntN(4)/3, random.IntN(4) == 0, sometimes(), sometimes()
	if limited {
		job.Groups = []model.Group{{ID: "G", MaxLossWKg: 1}}
	}
	stockKg := 0.0
	for i := range shape.Rolls {
		mm := 300 + 20*random.IntN(21)
		roll := model.Roll{
			ID: fmt.Sprint("R", i), Width: model.Mm(float64(mm)), WeightKg: float64(mm * (2 + random.IntN(4)) / 2),
			Count: 1 + random.IntN(shape.MostCount), Material: fmt.Sprint("M", random.IntN(materials)),
			LossWKg: float64(16+random.IntN(8)) / 20, PricePerKg: float64(2+random.IntN(5)) / 2, UseFirst: sometimes(),
		}
		if random.IntN(6) == 0 {
			roll.Rules = randomRules(random)
		}
		job.Rolls, stockKg = append(job.Rolls, roll), stockKg+roll.WeightKg*float64(roll.Count)
	}
	for i := range shape.Orders {
		order := model.Order{
			ID: fmt.Sprint("O", i), Width: model.Mm(float64(shape.NarrowestMm + 5*random.IntN(40))),
			WeightKg: float64(1 + random.IntN(int(stockKg)/shape.Orders)), Material: fmt.Sprint("M", random.IntN(materials)),
		}
		if capped && random.IntN(3) > 0 {
			order.MaxWeightKg = order.WeightKg + float64(random.IntN(300))
		}
		if limited && random.IntN(4) > 0 {
			order.Group = "G"
		}
		if ranked {
			order.Priority = random.IntN(3)
		}
		job.Orders = append(job.Orders, order)
	}
	return job
}

func randomRules(random *rand.Rand) model.Rules {
	var rules model.Rules
	if random.IntN(2) == 0 {
		rules.EdgeTrim = new(model.Mm(float64(random.IntN(5)) * 2.5))
	}
	if random.IntN(3) == 0 {
		rules.Kerf = new(model.Mm(float64(random.IntN(4))))
	}
	if random.IntN(3) == 0 {
		rules.MaxStrips = new(2 + random.IntN(4))
	}
	switch random.IntN(4) {
	case 0:
		rules.Rest = []model.Interval{{Min: 0, Max: model.Mm(40)}, {Min: model.Mm(150), Max: model.Unbounded}}
	case 1:
		rules.Rest = []model.Interval{{Min: model.Mm(5), Max: model.Mm(90)}}
	case 2:
		rules.Rest = []model.Interval{{Min: 0, Max: model.Unbounded}, {Min: model.Mm(100), Max: model.Unbounded}}
	}
	return rules
}
