package testjob

import (
	"math"
	"math/rand/v2"
	"slices"

	"slitplan/solver/internal/shop"
	"slitplan/solver/model"
)

// TinyShop jobs are small enough for BestOnGrid.
var TinyShop = Shape{Rolls: 2, Orders: 3, MostCount: 1, NarrowestMm: 150}

// RandomShop returns a job that uses each shop rule now and then, beside those of Random.
func RandomShop(seed uint64, shape Shape) *model.Job {
	job, random := Random(seed, shape), rand.New(rand.NewPCG(seed, 2))
	sometimes := func() bool { return random.IntN(3) == 0 }
	job.Format, job.Prices.StopKg = model.FormatShop, new(float64(10*random.IntN(6)))
	job.Rules.MinRunKg, job.Rules.MaxRuns = new(float64(50*random.IntN(3))), new(1+random.IntN(2))
	if !sometimes() {
		job.Rules.MinRewindKg = new(float64(50 * random.IntN(4)))
	}
	if sometimes() {
		job.Rules.MaxParts = new(1 + random.IntN(3))
	}
	if sometimes() {
		job.Machines = []model.Machine{
			{ID: "Narrow", MaxWidth: model.Mm(560), MaxStrips: new(3)}, {ID: "Wide", EdgeTrim: new(model.Mm(6)), MinStrip: model.Mm(170)},
		}
	}
	for i := range job.Orders {
		order := &job.Orders[i]
		order.WeightKg = math.Ceil(order.WeightKg / 2)
		if order.Optional = i > 0 && random.IntN(5) == 0; sometimes() {
			order.MinWeightKg = new(math.Floor(0.9 * order.WeightKg))
		}
		if sometimes() {
			order.MinCoilKg = float64(20 * random.IntN(6))
			order.MaxCoilKg = order.MinCoilKg + float64(10+40*random.IntN(4))
		}
		if sometimes() {
			order.Accepts = []string{"M0", "M1"}
		}
		if len(job.Machines) > 0 && random.IntN(5) == 0 {
			order.Machines = []string{"Wide"}
		}
	}
	return job
}

// ShopProblems returns the problems of a random job with shop rules.
func ShopProblems(seed uint64, shape Shape, objective model.Objective) []*shop.Problem {
	return shop.Split(RandomShop(seed, shape), objective, 0)
}

// ShopObjective takes lost every other time, and else the others in turn.
func ShopObjective(seed uint64) model.Objective {
	if seed%2 == 0 {
		return model.LeastLost
	}
	return Objective(seed / 2)
}

// ShopMerit is how a plan with shop rules ranks: what is missing at priority 1, 2 and none, what is short, and the value.
type ShopMerit [5]float64

// RateShop returns the merit of cuts.
func RateShop(job *model.Job, cuts []model.Cut, objective model.Objective) (merit ShopMerit) {
	tally := job.Tally(cuts)
	for i := range job.Orders {
		merit[(job.Orders[i].Priority+2)%3] += tally.MissingKg(&job.Orders[i])
	}
	if merit[4] = tally.Value(objective); objective != model.LeastLost {
		merit[3] = tally.ShortKg
	}
	return merit
}

// Beats reports whether the merit is better by more than the gram of tolerance can explain.
func (m ShopMerit) Beats(other ShopMerit) bool {
	for i := range m {
		if math.Abs(m[i]-other[i]) > 0.06 {
			return m[i] < other[i]
		}
	}
	return false
}

// BestOnGrid tries every plan whose runs are whole quarters of their rolls, so no optimum is worse than its result.
// It reports false when there are more than mostPlans to try. Each stock line must have one roll, and none be locked.
func BestOnGrid(job *model.Job, objective model.Objective, mostPlans int) (best ShopMerit, found bool) {
	choices, plans := make([][][]model.Cut, len(job.Rolls)), 1
	for i := range job.Rolls {
		choices[i] = waysToCut(job, &job.Rolls[i])
		if plans *= len(choices[i]); plans > mostPlans {
			return best, false
		}
	}
	var try func(cuts []model.Cut, roll int)
	try = func(cuts []model.Cut, roll int) {
		if roll < len(choices) {
			for _, runs := range choices[roll] {
				try(slices.Concat(cuts, runs), roll+1)
			}
		} else if merit := RateShop(job, cuts, objective); (!found || merit.Beats(best)) && passes(job, cuts) {
			best, found = merit, true
		}
	}
	try(nil, 0)
	return best, found
}

func passes(job *model.Job, cuts []model.Cut) bool {
	return len(model.Check(job, model.NewPlan(job, cuts, ""))) == 0
}

// waysToCut lists no run, and every one or two runs on the roll that pass the check by themselves, loss limits aside.
func waysToCut(job *model.Job, roll *model.Roll) [][]model.Cut {
	const quarters = 4
	loose := job.Clone()
	for i := range loose.Orders {
		loose.Orders[i].Group = ""
	}
	// Layouts knows neither machines nor substitutes, so it gets a job without rules or materials, and the check sifts.
	bare := &model.Job{Orders: slices.Clone(job.Orders)}
	for i := range bare.Orders {
		bare.Orders[i].Material = ""
	}
	var runs []model.Cut
	for _, cut := range Layouts(bare, &model.Roll{ID: roll.ID, Width: roll.Width}) {
		for _, cut.Machine = range job.MachinesFor(roll) {
			for n := 1.0; n <= quarters; n++ {
				cut.Piece, cut.RunKg = 1, roll.WeightKg*n/quarters
				runs = append(runs, cut)
			}
		}
	}
	ways := [][]model.Cut{nil}
	for _, run := range runs {
		if passes(loose, []model.Cut{run}) {
			ways = append(ways, []model.Cut{run})
		}
	}
	divisible := loose.Clone()
	divisible.Rules.MinRewindKg = new(0.0)
	runs = slices.DeleteFunc(runs, func(run model.Cut) bool { return *job.Rules.MaxRuns == 1 || !passes(divisible, []model.Cut{run}) })
	for i := range runs {
		for _, second := range runs[:i] {
			if both := []model.Cut{runs[i], second}; runs[i].RunKg+second.RunKg <= roll.WeightKg && passes(loose, both) {
				ways = append(ways, both)
			}
		}
	}
	return ways
}
