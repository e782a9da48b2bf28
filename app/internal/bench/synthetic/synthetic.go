// Package synthetic draws benchmark jobs from seeds. Where the rules could leave a job without a plan,
// its orders are read off a plan that is drawn first.
package synthetic

import (
	"fmt"
	"hash/fnv"
	"math/rand/v2"

	"slitplan/solver/model"
)

// Family is a kind and size of job.
type Family struct {
	Name          string
	draw          func(d *draft, orders, rolls int)
	orders, rolls int
}

// Families lists those on whole rolls, and then those with shop rules.
var Families = []Family{
	{"core-s", core, 8, 80}, {"core-m", core, 25, 400}, {"core-l", core, 60, 1500}, {"core-xl", core, 200, 10_000},
	{"eco-m", eco, 24, 500},
	{"tight-s", tight, 12, 36}, {"tight-m", tight, 40, 180},
	{"service-s", service, 12, 40}, {"service-m", service, 35, 180},
	{"paper-m", paper, 30, 720}, {"paper-l", paper, 120, 2880},

	{"shop-service-s", shopService, 10, 15}, {"shop-service-m", shopService, 40, 72}, {"shop-service-l", shopService, 150, 330},
	{"shop-core-m", shopCore, 25, 288},
	{"shop-reels-s", shopReels, 12, 8}, {"shop-reels-m", shopReels, 45, 36},
	{"shop-plant-m", shopPlant, 54, 108}, {"shop-plant-l", shopPlant, 180, 405},
}

// Job returns the family's job for a seed, and the cuts that it was built around, if any. They are a good plan, not the best.
func (f Family) Job(seed uint64) (job *model.Job, planted []model.Cut) {
	name := fnv.New64()
	name.Write([]byte(f.Name))
	d := &draft{Job: &model.Job{Name: fmt.Sprint(f.Name, "-", seed)}, random: rand.New(rand.NewPCG(seed, name.Sum64()))}
	f.draw(d, f.orders, f.rolls)
	d.random.Shuffle(len(d.Rolls), func(i, j int) { d.Rolls[i], d.Rolls[j] = d.Rolls[j], d.Rolls[i] })
	d.Format = d.NeededFormat()
	return d.Job, d.cuts
}
