package anneal

// step drafts one move at random and decides on it.
func (a *annealer) step() {
	if a.used == 0 {
		a.decide(a.openRoll())
		return
	}
	at := a.Below(a.used)
	switch percent := a.Below(100); {
	case percent < refillUpTo:
		a.decide(a.refill(a.edit(at), 1+a.Few()-a.Below(4)/3))
	case percent < exchangeUpTo:
		a.decide(a.exchange(at))
	case percent < changeUpTo:
		a.decide(a.changeRoll(at))
	case percent < swapUpTo:
		a.decide(a.swapRolls(at))
	default:
		a.decide(a.rareMove(at))
	}
}

func (a *annealer) rareMove(at int) bool {
	switch kind := a.Below(8); {
	case kind == 0:
		return a.openRoll()
	case kind == 1:
		return a.closeRoll(at)
	case kind < 4:
		return a.mergeRolls(at)
	case kind < 6 || a.layouts.counts == nil:
		return a.splitRoll(at)
	}
	return a.copyLayout(at)
}
