package recut

import (
	"cmp"
	"math"
	"slices"
)

// selection keeps the best children. Those whose lead is served are kept apart from the others,
// whose ranks are only guesses and would else crowd them out.
type selection struct {
	children []child
	limit    float64 // the rank that a child must beat
}

func (c *selection) reset() { c.children, c.limit = c.children[:0], math.Inf(1) }

// limit is the rank that any child must beat.
func (s *Search) limit() float64 { return max(s.served.limit, s.open.limit) }

func (s *Search) offer(into *selection, c child) {
	if c.rank < into.limit {
		if into.children = append(into.children, c); len(into.children) >= 2*s.Width+2 {
			s.trim(into)
		}
	}
}

// trim keeps the best different children.
func (s *Search) trim(c *selection) {
	s.spent += 25 * len(c.children)
	slices.SortFunc(c.children, func(a, b child) int { return cmp.Compare(a.rank, b.rank) })
	c.children = slices.CompactFunc(c.children, func(a, b child) bool { return a.hash == b.hash })
	if len(c.children) >= s.Width {
		c.children = c.children[:s.Width]
		c.limit = c.children[s.Width-1].rank
	}
	s.open.limit = min(s.open.limit, s.served.limit+openAllowance*s.Closing)
}

// selected returns the children that make the next beam. A beam of one takes only the very best.
func (s *Search) selected() []child {
	s.trim(&s.served)
	s.trim(&s.open)
	open := slices.DeleteFunc(s.open.children, func(c child) bool { return c.rank > s.open.limit })
	if s.Width == 1 && len(open) > 0 && open[0].rank < s.served.limit {
		return open
	} else if s.Width == 1 {
		return s.served.children
	}
	s.served.children = append(s.served.children, open...)
	return s.served.children
}
