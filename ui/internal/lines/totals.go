package lines

import (
	"maps"
	"slices"

	"slitplan/solver/model"
)

// Total is the stock and the orders of one material, without the excluded lines and the weight of fillers.
type Total struct {
	Material           string
	Rolls, Orders      int
	StockKg, OrderedKg float64
	// LeastKg is what serves the orders within their tolerances.
	LeastKg float64
}

// Totals returns the total of each material that has lines in the view's table, by name, and their sum.
func (v *View) Totals() (materials []Total, sum Total) {
	totals := map[string]Total{}
	for i := range v.job.Rolls {
		if roll := &v.job.Rolls[i]; !roll.Excluded {
			line := Total{Rolls: roll.Quantity(), StockKg: float64(roll.Quantity()) * max(0, roll.WeightKg)}
			totals[roll.Material] = totals[roll.Material].plus(line)
		}
	}
	orders := v.job.Effective().Orders
	for i := range orders {
		if order := &orders[i]; !order.Excluded {
			line := Total{Orders: 1}
			if !order.Optional {
				line.OrderedKg, line.LeastKg = max(0, order.WeightKg), max(0, order.LeastKg())
			}
			totals[order.Material] = totals[order.Material].plus(line)
		}
	}
	for _, material := range slices.Sorted(maps.Keys(totals)) {
		total := totals[material]
		total.Material, sum = material, sum.plus(total)
		if v.Table == model.TableStock && total.Rolls > 0 || v.Table == model.TableOrders && total.Orders > 0 {
			materials = append(materials, total)
		}
	}
	return materials, sum
}

func (t Total) plus(other Total) Total {
	return Total{t.Material, t.Rolls + other.Rolls, t.Orders + other.Orders,
		t.StockKg + other.StockKg, t.OrderedKg + other.OrderedKg, t.LeastKg + other.LeastKg}
}
