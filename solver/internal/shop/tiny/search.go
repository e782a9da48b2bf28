package tiny

import (
	"math"

	"slitplan/solver/internal/shop"
	"slitplan/solver/internal/shop/lengths"
	"slitplan/solver/internal/simplex"
	"slitplan/solver/internal/work"
)

const fraction = 1e-6

// Search looks at every plan that is cheaper than the cutoff, which its caller may lower whenever the meter is asked.
type Search struct {
	*Model
	Cutoff float64
	// Found holds the best plan below the cutoff, if there was one.
	Found []shop.Piece
	// Lost means that rounding defeated the simplex somewhere, so that nothing is proven.
	Lost  bool
	meter work.Meter
	ended bool
}

// Cost is what the model makes least: the search's cost of the pieces and the orders, with a missing kg at a very high price.
func Cost(p *shop.Problem, pieces []shop.Piece) (cost float64) {
	for i := range pieces {
		one, _ := p.RollCost(&pieces[i])
		cost += float64(pieces[i].Times) * one
	}
	l := p.Start.After(pieces)
	for o := range int32(len(p.Orders)) {
		order := &p.Orders[o]
		got := max(l.GotKg[o], order.Aim-l.Need(o))
		if l.Missing(o) == 0 {
			got = max(got, order.Least)
		}
		cost += p.OrderCost(order, got, lengths.MissingCost)
	}
	return cost
}

// Run reports whether it has proven that no plan costs less than the Cutoff.
func (s *Search) Run(meter work.Meter) bool {
	s.meter = meter
	s.branch()
	return !s.ended && !s.Lost
}

func (s *Search) branch() {
	if s.ended = s.ended || !s.meter.Spend(12*len(s.options)+s.lp.Rows()*s.lp.Rows()/3); s.ended {
		return
	}
	status := s.lp.Solve(s.meter)
	s.Lost = s.Lost || status == simplex.Unfinished
	if status != simplex.Optimal || s.lp.Cost() >= s.Cutoff-shop.Noise(s.Cutoff) {
		return
	}
	if c, value := s.brokenCount(); c != nil {
		s.branchOnCount(c, value)
	} else if o := s.brokenOption(); o != nil {
		s.branchOnOption(o)
	} else {
		s.Found, s.Cutoff = s.pieces(), s.lp.Cost()
	}
}

// brokenCount returns the count of the lowest tier that is furthest from a whole number.
func (s *Search) brokenCount() (worst *count, value float64) {
	furthest := 0.0
	for i := range s.counts {
		c, sum := &s.counts[i], 0.0
		if worst != nil && c.tier > worst.tier {
			continue
		}
		for _, term := range c.terms {
			sum += term.Value * s.lp.Value(term.Column)
		}
		if off := math.Abs(sum - math.Round(sum)); off > fraction && (worst == nil || c.tier < worst.tier || off > furthest) {
			worst, value, furthest = c, sum, off
		}
	}
	return worst, value
}

func (s *Search) branchOnCount(c *count, value float64) {
	low, high := c.low, c.high
	sides := [2][2]float64{{math.Ceil(value), high}, {low, math.Floor(value)}}
	if value-math.Floor(value) < 0.3 {
		sides[0], sides[1] = sides[1], sides[0]
	}
	for _, side := range sides {
		c.low, c.high = side[0], side[1]
		s.lp.SetRowBounds(c.row, c.low, c.high)
		s.branch()
	}
	c.low, c.high = low, high
	s.lp.SetRowBounds(c.row, low, high)
}

func (s *Search) runs(o *option) float64 {
	if o.long < 0 {
		return s.lp.Value(o.short)
	}
	return s.lp.Value(o.short) + s.lp.Value(o.long)
}

// brokenOption returns the option with the most uncommitted runs among those whose runs are no whole number.
func (s *Search) brokenOption() (worst *option) {
	most := 0.0
	for i := range s.options {
		o := &s.options[i]
		if runs := s.runs(o); math.Abs(runs-math.Round(runs)) > fraction && runs-float64(o.committed) > most {
			worst, most = o, runs-float64(o.committed)
		}
	}
	return worst
}

// branchOnOption commits one more run of the option, or forbids any more.
func (s *Search) branchOnOption(o *option) {
	o.committed++
	s.bind(o, true)
	s.branch()
	o.committed--
	s.bind(o, false)
	s.branch()
	s.bind(o, true)
}

func (s *Search) bind(o *option, open bool) {
	committed, more := float64(o.committed), 0.0
	if open {
		more = math.Inf(1)
	}
	s.lp.SetBounds(o.short, committed, committed+more)
	if o.long >= 0 {
		s.lp.SetBounds(o.long, 0, more)
		s.lp.SetBounds(o.stretch, 0, committed)
	}
}

func (s *Search) pieces() (pieces []shop.Piece) {
	last := -1
	for i := range s.options {
		o := &s.options[i]
		runs, length := math.Round(s.runs(o)), o.span.Min
		if runs == 0 {
			continue
		}
		if o.long >= 0 {
			length += (o.span.Max - o.span.Min) * min(max((s.lp.Value(o.long)+s.lp.Value(o.stretch))/runs, 0), 1)
		}
		if o.roll != last {
			pieces, last = append(pieces, shop.Piece{Stock: s.rolls[o.roll], Times: 1}), o.roll
		}
		for piece := &pieces[len(pieces)-1]; runs > 0; runs-- {
			piece.Runs = append(piece.Runs, shop.Run{Layout: o.Layout, Length: length})
		}
	}
	return pieces
}
