package synthetic

import (
	"fmt"
	"math"
	"slices"

	"slitplan/solver/model"
)

// plantRun slits the whole roll, or half of the time a length that leaves enough to rewind.
func (d *draft) plantRun(roll *model.Roll, orders []int, machine string, heaviestPartKg float64) {
	cut, rules := model.Cut{Machine: machine}, d.RulesFor(roll)
	if d.chance(0.5) {
		cut.RunKg = math.Round(d.between(rules.MinRunKg, roll.WeightKg-rules.MinRewindKg))
	}
	if parts := int(math.Ceil(cut.Kg(roll) / heaviestPartKg)); parts > 1 {
		cut.Parts = parts
	}
	strips := d.layout(roll, machine, orders, 5, 12)
	if strips == nil {
		strips = d.layout(roll, machine, orders, 5, 40)
	}
	d.plant(roll, strips, cut)
}

// tolerate makes an order a filler, or lets it lie from 5% below to 10% above its weight.
func (d *draft) tolerate(order *model.Order, got delivery, fillers float64) {
	if order.Optional = d.chance(fillers); order.Optional {
		order.WeightKg = math.Ceil(got.kg * d.between(1, 2))
		return
	}
	order.WeightKg = math.Round(got.kg / d.between(0.98, 1.05))
	order.MinWeightKg, order.MaxWeightKg = new(math.Floor(0.95*order.WeightKg)), math.Ceil(1.1*order.WeightKg)
}

// shopService is a service centre with small orders, fillers, coil weights, two runs a coil, and rewinds.
func shopService(d *draft, orders, rolls int) {
	d.Rules = model.Rules{
		EdgeTrim: new(model.Mm(4)), MaxStrips: new(14), Rest: rests(0, 40, 250),
		MaxRuns: new(2), MinRunKg: new(1500.0), MinRewindKg: new(2500.0), MaxParts: new(4),
	}
	wanted := d.addOrders(d.widths(orders, 35, 380, 0.5))
	for r := range rolls {
		if roll := d.addRoll(d.millWidth(), d.between(7, 18)); r < rolls/3 {
			d.plantRun(roll, wanted, "", 5*roll.Width.Mm())
		}
	}
	d.settle(func(order *model.Order, got delivery) {
		if d.tolerate(order, got, 0.25); d.chance(0.45) {
			order.MinCoilKg = math.Floor(got.lightestCoil * d.between(0.7, 0.95))
			order.MaxCoilKg = math.Ceil(got.heaviestCoil * d.between(1.05, 1.3))
		}
	})
}

// shopCore is a transformer plant that rewinds, with a large store and at most 5% over-delivery.
func shopCore(d *draft, orders, rolls int) {
	d.Rules = model.Rules{Rest: rests(0, 15, 60), MinRunKg: new(150.0), MinRewindKg: new(200.0)}
	d.Prices.StopKg = new(15.0)
	wanted := d.addOrders(d.widths(orders, 70, 520, 5))
	for r := range rolls {
		mm := d.widths(1, 300, 800, 5)[0]
		if d.chance(0.3) {
			mm = oneOf(d, 840.0, 950, 1000, 1050)
		}
		if roll := d.addRoll(mm, d.between(1.5, 4.5)); r < rolls/8 {
			d.plantRun(roll, wanted, "", math.Inf(1))
		}
	}
	d.settle(func(order *model.Order, got delivery) {
		order.WeightKg = math.Floor(got.kg / d.between(1, 1.02))
		order.MaxWeightKg = math.Ceil(1.05 * order.WeightKg)
	})
}

// shopReels is a converter whose orders are reels of three lengths, so that a jumbo gives several sets.
func shopReels(d *draft, orders, rolls int) {
	const runs, rewindKg = 3, 1000.0
	d.Rules = model.Rules{EdgeTrim: new(model.Mm(10)), MaxStrips: new(8), MaxRuns: new(runs), MinRewindKg: new(rewindKg)}
	d.Prices.StopKg = new(20.0)
	reelKgPerMm := []float64{0.5, 0.8, 1.2}
	byLength := slices.Collect(slices.Chunk(d.addOrders(d.widths(orders, 300, 1300, 5)), orders/len(reelKgPerMm)))
	for r := range rolls {
		roll := d.addRoll(oneOf(d, 2800.0, 3300, 4200), d.between(4, 7))
		for run, leftKg := 0, roll.WeightKg-rewindKg; run < runs && r < rolls*2/3; run++ {
			length := d.random.IntN(len(reelKgPerMm))
			setKg := math.Round(reelKgPerMm[length] * roll.Width.Mm())
			if sets := min(1+d.random.IntN(5), int(leftKg/setKg)); sets > 0 {
				cut := model.Cut{RunKg: float64(sets) * setKg, Parts: sets, Piece: 1}
				d.plant(roll, d.layout(roll, "", byLength[length], 5, 30), cut)
				leftKg -= cut.RunKg
			}
		}
	}
	d.settle(func(order *model.Order, got delivery) {
		reel := got.lightestCoil
		order.WeightKg, order.MinWeightKg = math.Round(got.kg), new(math.Floor(0.97*got.kg))
		order.MaxWeightKg = math.Ceil(got.kg + max(reel, 0.05*got.kg))
		order.MinCoilKg, order.MaxCoilKg = math.Floor(0.99*reel), math.Ceil(1.01*reel)
	})
}

// slitters have fewer knives and more trim for thicker steel.
func slitters() (lines []model.Machine) {
	add := func(m model.Machine, upToMm float64, knives int, trimMm float64) {
		m.MaxThicknessMm, m.MaxStrips, m.EdgeTrim = &upToMm, &knives, new(model.Mm(trimMm))
		lines = append(lines, m)
	}
	heavy := model.Machine{ID: "Heavy", MinWidth: model.Mm(600), MaxRollKg: 28_000, MinStrip: model.Mm(60), MinThicknessMm: new(0.9)}
	light := model.Machine{ID: "Light", MaxWidth: model.Mm(1300), MaxRollKg: 14_000}
	add(heavy, 2, 12, 5)
	add(heavy, 4, 7, 8)
	add(light, 1, 20, 3)
	add(light, 2, 10, 4)
	add(model.Machine{ID: "Old", MaxWidth: model.Mm(1250), MaxRollKg: 10_000, MinStrip: model.Mm(40)}, 3, 8, 6)
	return lines
}

// shopPlant has three slitters, three thicknesses, and three grades of which the better may stand in for the lower.
func shopPlant(d *draft, orders, rolls int) {
	d.Rules = model.Rules{Rest: rests(0, 40, 250), MinRunKg: new(1500.0), MinRewindKg: new(2500.0)}
	d.Machines = slitters()
	thicknesses := []float64{0.8, 1.5, 3}
	for _, thickness := range thicknesses {
		grades := []string{fmt.Sprint("DC01 ", thickness), fmt.Sprint("DC03 ", thickness), fmt.Sprint("DC04 ", thickness)}
		wanted := d.addOrders(d.widths(orders/len(thicknesses), 45, 400, 0.5))
		for i, o := range wanted {
			grade := i % len(grades)
			if d.Orders[o].Material = grades[grade]; grade+1 < len(grades) && d.chance(0.7) {
				d.Orders[o].Accepts = grades[grade+1:]
			}
			if d.chance(0.2) {
				d.Orders[o].Machines = []string{"Heavy", "Light"}
			}
		}
		for r := range rolls / len(thicknesses) {
			roll := d.addRoll(d.millWidth(), d.between(6, 16))
			roll.Material, roll.ThicknessMm = oneOf(d, grades...), thickness
			if machines := d.MachinesFor(roll); r%3 == 0 && len(machines) > 0 {
				d.plantOn(roll, oneOf(d, machines...), wanted)
			}
		}
	}
	d.settle(func(order *model.Order, got delivery) { d.tolerate(order, got, 0.1) })
}

func (d *draft) plantOn(roll *model.Roll, machine string, orders []int) {
	rules, _ := d.RulesOn(roll, machine)
	suited := slices.DeleteFunc(slices.Clone(orders), func(o int) bool {
		order := &d.Orders[o]
		return !order.Takes(roll.Material) || !d.MayCut(machine, order) || order.Width < rules.MinStrip
	})
	if len(suited) > 0 {
		d.plantRun(roll, suited, machine, math.Inf(1))
	}
}
