package anneal

// stockFor draws a stock in hand with little more room than the given width of strips needs.
func (a *annealer) stockFor(material int, width int64) (stock int, found bool) {
	first, end := a.FirstStockFor(material, width), a.Materials[material].EndStock
	if first == end {
		return 0, false
	}
	span := end - first
	for span > narrowestSpan && a.Below(stopHalvingOneIn) > 0 {
		span = span/2 + 1
	}
	stock = first + a.Below(span)
	return stock, a.Left[stock] > 0
}

func (a *annealer) stripsWidth(r *roll) int64 {
	return a.Stocks[r.stock].Room - a.Stocks[r.stock].Kerf - r.rest
}

// changeRoll carries a layout, perhaps with a strip changed, to a roll from the stock.
func (a *annealer) changeRoll(at int) bool {
	r, material := a.edit(at), a.Stocks[a.rolls[at].stock].Material
	m, refill := &a.Materials[material], a.Below(3)
	if refill > 0 {
		a.takeOff(r, a.Below(2))
	}
	if refill == 1 {
		a.put(r, int32(a.needyOrder(m.FirstOrder, m.EndOrder)), 1)
	}
	stock, found := a.stockFor(material, a.stripsWidth(r))
	if !found {
		return false
	}
	a.carry(r, stock)
	return refill < 2 || a.fill(r, 0)
}

// swapRolls lets two rolls trade layouts, and mends the one that no longer fits.
func (a *annealer) swapRolls(at int) bool {
	other, found := a.partner(at)
	if !found || a.rolls[other].stock == a.rolls[at].stock {
		return false
	}
	r, partner := a.edit(at), a.edit(other)
	a.carry(r, a.rolls[other].stock)
	a.carry(partner, a.rolls[at].stock)
	if r.rest < partner.rest {
		r, partner = partner, r
	}
	if partner.rest < 0 {
		strip := a.draw(partner)
		a.put(partner, strip.Order, -strip.Count)
		a.put(r, strip.Order, strip.Count)
	}
	return true
}

func (a *annealer) openRoll() bool {
	r := a.open(a.stocks[a.Below(len(a.stocks))])
	return a.fill(r, 1+2*a.Few()) && (a.allowed(r) || a.fill(r, a.Few()))
}

// closeRoll empties a roll, and may pass some of its strips to another.
func (a *annealer) closeRoll(at int) bool {
	r := a.edit(at)
	if other, found := a.partner(at); found && a.Below(2) == 0 {
		partner := a.edit(other)
		for _, strip := range r.strips {
			if a.orders[strip.Order].width < partner.rest {
				a.put(partner, strip.Order, 1)
			}
		}
	}
	a.empty(r, nil)
	return true
}

func (a *annealer) empty(r, into *roll) {
	for len(r.strips) > 0 {
		strip := r.strips[len(r.strips)-1]
		if a.put(r, strip.Order, -strip.Count); into != nil {
			a.put(into, strip.Order, strip.Count)
		}
	}
}

// mergeRolls puts the strips of two rolls, less a few, on one from the stock.
func (a *annealer) mergeRolls(at int) bool {
	other, found := a.partner(at)
	if !found {
		return false
	}
	r := a.edit(at)
	a.empty(a.edit(other), r)
	a.takeOff(r, a.Few())
	return a.rehouse(r)
}

func (a *annealer) rehouse(r *roll) bool {
	stock, found := a.stockFor(a.Stocks[r.stock].Material, a.stripsWidth(r))
	if found {
		a.carry(r, stock)
	}
	return found
}

// splitRoll shares a roll's strips between two from the stock.
func (a *annealer) splitRoll(at int) bool {
	r, second := a.edit(at), a.open(a.rolls[at].stock)
	for draws := 1 + a.Few(); draws > 0 && r.count > 0; draws-- {
		strip := a.draw(r)
		a.put(second, strip.Order, strip.Count)
		if a.Below(copyOneIn) > 0 {
			a.put(r, strip.Order, -strip.Count)
		}
	}
	return a.rehouse(second) && a.rehouse(r)
}

// copyLayout gives a roll the layout of another, on a stock of that one's width.
func (a *annealer) copyLayout(at int) bool {
	other, found := a.partner(at)
	if !found {
		return false
	}
	r, model := a.edit(at), &a.rolls[other]
	a.empty(r, nil)
	if like := &a.Stocks[model.stock]; a.Stocks[r.stock].Shape != like.Shape || a.Below(2) == 0 {
		stock := min(max(model.stock+a.Below(2*reach+1)-reach, 0), len(a.Stocks)-1)
		if !a.Stocks[stock].SharesSetup(like) {
			stock = model.stock
		}
		a.carry(r, stock)
	}
	for _, strip := range model.strips {
		a.put(r, strip.Order, strip.Count)
	}
	return true
}
