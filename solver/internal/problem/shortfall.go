package problem

// Shortfall is what a solution breaks and leaves missing. It ranks before any cost, by its fields in their sequence here.
type Shortfall struct {
	Broken  bool      // a layout, a run, a cap or a stock count is broken
	ExcessW float64   // over the loss limits
	ByRank  []float64 // missing kg; nil when nothing is missing
}

// Compare ranks two shortfalls, with near to compare two amounts.
func (s *Shortfall) Compare(other *Shortfall, near func(a, b float64) int) int {
	if s.Broken != other.Broken {
		if s.Broken {
			return 1
		}
		return -1
	}
	order := near(s.ExcessW, other.ExcessW)
	for rank := 0; order == 0 && rank < max(len(s.ByRank), len(other.ByRank)); rank++ {
		order = near(s.missing(rank), other.missing(rank))
	}
	return order
}

func (s *Shortfall) missing(rank int) float64 {
	if s.ByRank == nil {
		return 0
	}
	return s.ByRank[rank]
}
