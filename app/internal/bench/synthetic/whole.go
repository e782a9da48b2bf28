package synthetic

import (
	"fmt"
	"math"

	"slitplan/solver/model"
)

// core is a transformer plant: a fifth of its store are mill coils, whose edges must go, and the others are leftovers.
func core(d *draft, orders, rolls int) {
	d.Rules.Rest = rests(0, 15, 60)
	for _, o := range d.addOrders(d.widths(orders, 70, 720, min(10, float64(400/orders)))) {
		d.Orders[o].WeightKg = math.Round(d.Orders[o].Width.Mm() * d.between(1.5, 12))
	}
	for range rolls {
		if d.chance(0.2) {
			d.addRoll(oneOf(d, 840.0, 900, 950, 1000, 1050), d.between(2, 5)).Rest = rests(8, 25, 68)
		} else {
			d.addRoll(d.widths(1, 80, 800, 5)[0], d.between(0.4, 4.5))
		}
	}
}

// eco is the same plant with a loss limit for each transformer.
func eco(d *draft, orders, rolls int) {
	const ordersATransformer = 6
	core(d, orders, rolls)
	hundredths := func(low, high float64) float64 { return math.Round(100*d.between(low, high)) / 100 }
	for r := range d.Rolls {
		d.Rolls[r].LossWKg = hundredths(0.85, 1.25)
	}
	for o := range d.Orders {
		if o%ordersATransformer == 0 {
			d.Groups = append(d.Groups, model.Group{ID: fmt.Sprint("T", len(d.Groups)+1), MaxLossWKg: hundredths(0.95, 1.02)})
		}
		d.Orders[o].Group = d.Groups[len(d.Groups)-1].ID
	}
}

// tight has an eighth more stock than its orders need, and every rest is scrap of 4 to 10 mm.
func tight(d *draft, orders, rolls int) {
	const widest = 1100
	d.Rules.Rest = rests(4, 10, 0)
	wanted := d.addOrders(d.widths(orders, 60, 450, 1))
	for len(d.Rolls) < rolls {
		strips, mm := []int{d.lead(wanted)}, float64(4+d.random.IntN(7))
		for range d.random.IntN(4) {
			strips = append(strips, oneOf(d, wanted...))
		}
		for _, o := range strips {
			mm += d.Orders[o].Width.Mm()
		}
		if mm <= widest {
			d.plant(d.addRoll(mm, d.between(1, 5)), strips, model.Cut{})
		}
	}
	d.settle(func(order *model.Order, got delivery) { order.WeightKg = math.Floor(0.88 * got.kg) })
}

func (d *draft) millWidth() float64 { return oneOf(d, 1000.0, 1100, 1220, 1250, 1300, 1400, 1500) }

// service is a steel service centre: heavy coils, many strips on each, and at most 15% over-delivery.
func service(d *draft, orders, rolls int) {
	d.Rules = model.Rules{EdgeTrim: new(model.Mm(5)), MaxStrips: new(12), Rest: rests(0, 40, 150)}
	wanted := d.addOrders(d.widths(orders, 30, 420, 0.5))
	for r := range rolls {
		if roll := d.addRoll(d.millWidth(), d.between(5, 17)); r < rolls/4 {
			d.plant(roll, d.layout(roll, "", wanted, 12, 40), model.Cut{})
		}
	}
	d.settle(func(order *model.Order, got delivery) {
		order.WeightKg = math.Floor(got.kg / d.between(1.01, 1.14))
		order.MaxWeightKg = math.Ceil(1.15 * order.WeightKg)
	})
}

// paper is a converter with three widths of jumbo in quantity, and orders in whole reels.
func paper(d *draft, orders, rolls int) {
	const sizes, kgPerMm = 3, 2
	d.Rules = model.Rules{EdgeTrim: new(model.Mm(15)), MaxStrips: new(7)}
	for _, mm := range d.widths(sizes, 2400, 5200, 100) {
		d.addRoll(mm, kgPerMm).Count = rolls / sizes
	}
	for _, o := range d.addOrders(d.widths(orders, 350, 1600, 1)) {
		d.Orders[o].WeightKg = d.Orders[o].Width.Mm() * kgPerMm * float64(3+d.random.IntN(38))
	}
}
