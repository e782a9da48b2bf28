package figures

import (
	"cmp"
	"slices"

	"slitplan/solver/model"
)

// Purchase is a material that is short.
type Purchase struct {
	Material string
	// Kg is what its Orders miss together. That is strips, so trim and rest come on top.
	Kg float64
	// LeastWidth is the narrowest roll that gives the widest of those strips.
	LeastWidth model.Width
	// MaxLossWKg is the lowest limit of those orders' loss groups; 0 is none.
	MaxLossWKg float64
	Orders     []string
}

// Message words the purchase.
func (p Purchase) Message() model.Message {
	if p.Material == "" {
		return model.Say("Buy rolls for {0} of strips, at least {1} wide.", model.Kg(p.Kg), p.LeastWidth)
	}
	return model.Say("Buy {0} for {1} of strips, at least {2} wide.", model.Text(p.Material), model.Kg(p.Kg), p.LeastWidth)
}

// Purchases lists what to buy, the heaviest first. It leaves out the orders that more stock would not help.
func (f *Figures) Purchases() []Purchase {
	var purchases []Purchase
	if len(f.Plan.Unmet) == 0 {
		return nil
	}
	places, left, limits := map[string]int{}, f.stockLeft(), map[string]float64{}
	for _, group := range f.Groups {
		limits[group.ID] = group.MaxLossWKg
	}
	for _, order := range f.Orders {
		if order.Unmet == nil || !lacksStock(order, left[order.Material]) {
			continue
		}
		if _, listed := places[order.Material]; !listed {
			places[order.Material], purchases = len(purchases), append(purchases, Purchase{Material: order.Material})
		}
		p := &purchases[places[order.Material]]
		p.Kg, p.Orders = p.Kg+order.MissingKg, append(p.Orders, order.ID)
		p.LeastWidth = max(p.LeastWidth, f.leastRollWidth(order.Order, left[order.Material]))
		if limit := limits[order.Group]; limit > 0 {
			p.MaxLossWKg = min(cmp.Or(p.MaxLossWKg, limit), limit)
		}
	}
	slices.SortStableFunc(purchases, func(a, b Purchase) int { return cmp.Compare(b.Kg, a.Kg) })
	return purchases
}

// leftover is a stock line with the weight that the plan leaves of it.
type leftover struct {
	*model.Roll
	kg float64
}

// stockLeft lists the stock lines by material.
func (f *Figures) stockLeft() map[string][]leftover {
	cutKg, left := map[*model.Roll]float64{}, map[string][]leftover{}
	for i := range f.Cuts {
		cutKg[f.Cuts[i].Roll] += float64(f.Cuts[i].Times) * f.Cuts[i].RunKg
	}
	for i := range f.Job.Rolls {
		if roll := &f.Job.Rolls[i]; !roll.Excluded {
			left[roll.Material] = append(left[roll.Material], leftover{roll, float64(roll.Quantity())*roll.WeightKg - cutKg[roll]})
		}
	}
	return left
}

func lacksStock(order Order, stock []leftover) bool {
	switch order.Unmet.Cause {
	case model.NoMaterial, model.TooWide, model.StockShort, model.LossOutOfReach:
		return true
	case model.Conflict, model.NotFound, model.NotPlanned, "":
		if order.Unmet.Cause == model.Conflict && order.Unmet.Rule == "" {
			return true
		}
		// No want of stock is proven, so go by what the stock could still give.
		kg := 0.0
		for _, line := range stock {
			kg += line.kg * float64(line.Width/order.Width*order.Width) / float64(line.Width)
		}
		return kg < order.MissingKg
	}
	return false
}

// leastRollWidth allows for the trim, and for the narrowest roll of the slitters that may cut the order.
func (f *Figures) leastRollWidth(order *model.Order, stock []leftover) model.Width {
	roll := model.Roll{ThicknessMm: order.ThicknessMm}
	if len(stock) > 0 {
		roll.ThicknessMm = cmp.Or(roll.ThicknessMm, stock[0].ThicknessMm)
	}
	var least model.Width
	for i := range f.Job.Machines {
		line := &f.Job.Machines[i]
		roll.Width = max(line.MinWidth, order.Width)
		if rules, takes := f.Job.RulesOn(&roll, line.ID); takes && f.Job.MayCut(line.ID, order) && order.Width >= rules.MinStrip {
			width := max(roll.Width, order.Width+2*rules.EdgeTrim)
			least = min(cmp.Or(least, width), width)
		}
	}
	return cmp.Or(least, order.Width+2*f.Job.RulesFor(&roll).EdgeTrim)
}
