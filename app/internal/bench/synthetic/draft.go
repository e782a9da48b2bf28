package synthetic

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"slitplan/solver/model"
)

// draft is a job in the making, with the plan that it is built around.
type draft struct {
	*model.Job
	random *rand.Rand
	cuts   []model.Cut
	got    []delivery // by order
}

// delivery is what the planted runs give an order.
type delivery struct{ kg, lightestCoil, heaviestCoil float64 }

func (d *draft) between(low, high float64) float64 { return low + (high-low)*d.random.Float64() }

func (d *draft) chance(share float64) bool { return d.random.Float64() < share }

func oneOf[T float64 | int | string](d *draft, values ...T) T {
	return values[d.random.IntN(len(values))]
}

// widths draws different multiples of a step, from low up to high.
func (d *draft) widths(count int, low, high, step float64) (mm []float64) {
	for _, steps := range d.random.Perm(int((high - low) / step))[:count] {
		mm = append(mm, low+float64(steps)*step)
	}
	return mm
}

// rests allows scrap of a width between two, and a reusable rest from a third, unless that is 0.
func rests(least, most, reusable float64) []model.Interval {
	allowed := []model.Interval{{Min: model.Mm(least), Max: model.Mm(most)}}
	if reusable > 0 {
		allowed = append(allowed, model.Interval{Min: model.Mm(reusable), Max: model.Unbounded})
	}
	return allowed
}

// addOrders returns the new orders' indices.
func (d *draft) addOrders(widths []float64) (added []int) {
	for _, mm := range widths {
		added, d.got = append(added, len(d.Orders)), append(d.got, delivery{lightestCoil: math.Inf(1)})
		d.Orders = append(d.Orders, model.Order{ID: fmt.Sprint("O", len(d.Orders)+1), Width: model.Mm(mm)})
	}
	return added
}

// addRoll returns the new roll, which lasts until the next.
func (d *draft) addRoll(mm, kgPerMm float64) *model.Roll {
	d.Rolls = append(d.Rolls, model.Roll{ID: fmt.Sprint("R", len(d.Rolls)+1), Width: model.Mm(mm), WeightKg: math.Round(mm * kgPerMm)})
	return &d.Rolls[len(d.Rolls)-1]
}

// lead prefers an order that has had nothing yet.
func (d *draft) lead(orders []int) int {
	unserved := slices.DeleteFunc(slices.Clone(orders), func(o int) bool { return d.got[o].kg > 0 })
	if len(unserved) > 0 {
		orders = unserved
	}
	return oneOf(d, orders...)
}

// layout draws strips of a few of the orders, and of so many at most, until they leave only scrap. It returns nil if it finds none.
func (d *draft) layout(roll *model.Roll, machine string, orders []int, variety int, scrapMm float64) []int {
	const tries = 3000
	rules, _ := d.RulesOn(roll, machine)
	for range tries {
		few := make([]int, 2+d.random.IntN(variety-1))
		for i := range few {
			few[i] = oneOf(d, orders...)
		}
		var strips []int
		rest, width := roll.Width, model.Width(0)
		for next := d.lead(orders); rest > model.Mm(scrapMm); next = oneOf(d, few...) {
			strips, width = append(strips, next), width+d.Orders[next].Width
			rest = rules.RestOf(roll.Width, width, len(strips))
		}
		if rest >= 0 && rules.Allows(rest) && len(strips) <= cmp.Or(rules.MaxStrips, len(strips)) {
			return strips
		}
	}
	return nil
}

// plant adds a run to the plan, unless it has no strips. The cut gives its length, parts and machine.
func (d *draft) plant(roll *model.Roll, strips []int, cut model.Cut) {
	if len(strips) == 0 {
		return
	}
	slices.Sort(strips)
	for i, o := range strips {
		if i == 0 || o != strips[i-1] {
			cut.Strips = append(cut.Strips, model.Strip{Order: d.Orders[o].ID})
		}
		cut.Strips[len(cut.Strips)-1].Count++
		kg, got := cut.KgOf(roll, d.Orders[o].Width), d.got[o]
		coil := kg / float64(max(cut.Parts, 1))
		d.got[o] = delivery{got.kg + kg, min(got.lightestCoil, coil), max(got.heaviestCoil, coil)}
	}
	cut.Roll = roll.ID
	d.cuts = append(d.cuts, cut)
}

// settle words each order from what it got, and drops those that got nothing.
func (d *draft) settle(word func(order *model.Order, got delivery)) {
	var served []model.Order
	for o, got := range d.got {
		if got.kg > 0 {
			word(&d.Orders[o], got)
			served = append(served, d.Orders[o])
		}
	}
	d.Orders = served
}
