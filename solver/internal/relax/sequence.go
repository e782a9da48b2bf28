package relax

// Sequence is an order in which a search serves the orders. A layout's lead is the first of its orders.
type Sequence struct {
	Place []int // by order
	// Charges are what a layout counts more for a further order, by how far that comes after its lead.
	Charges []float64
}

// Charge returns what a layout with this lead counts more for holding the order.
func (s *Sequence) Charge(lead, order int32) float64 { return s.Charges[s.Place[order]-s.Place[lead]] }
