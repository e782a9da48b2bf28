package chain

import "slitplan/solver/internal/work"

// pace is a meter that spreads a budget over the stages. It never runs out before its parent does.
type pace struct {
	work.Meter
	left          int
	spent, states float64 // in the stages so far; both fade
}

func newPace(meter work.Meter, budget int) *pace {
	return &pace{Meter: meter, left: budget, spent: firstWorkAState, states: 1}
}

func (p *pace) Spend(units int) bool {
	p.left, p.spent = p.left-units, p.spent+float64(units)
	return p.Meter.Spend(units)
}

// width returns that of the next stage, given that of the last.
func (p *pace) width(stagesLeft, last int) int {
	p.spent, p.states = p.spent*paceKept, (p.states+float64(last))*paceKept
	width := int(float64(p.left) / float64(stagesLeft) * p.states / p.spent)
	if last > 0 {
		width = min(width, widening*last)
	}
	return max(width, narrowest)
}
