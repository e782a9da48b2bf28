package model

// Prices say what the objective LeastLost counts beside scrap, in kg of scrap. A nil field has its default.
type Prices struct {
	Over       *float64 `json:"over,omitempty"`
	Short      *float64 `json:"short,omitempty"`
	Rest       *float64 `json:"rest,omitempty"`
	Filler     *float64 `json:"filler,omitempty"`
	Substitute *float64 `json:"substitute,omitempty"`
	StopKg     *float64 `json:"stop_kg,omitempty"`
}

// PriceList is the prices in force.
type PriceList struct {
	Over       float64 // a kg above an order's weight
	Short      float64 // a kg below it, down to its least weight
	Rest       float64 // a kg of reusable rest
	Filler     float64 // a kg for an optional order
	Substitute float64 // a kg from another material than the order's own
	StopKg     float64 // a run that ends before its roll does
}

// InForce completes the stated prices from the defaults.
func (p Prices) InForce() PriceList {
	list := PriceList{Over: 0.5, Short: 0.3, Rest: 0.2, Filler: 0.1, Substitute: 0.05, StopKg: 50}
	override(&list.Over, p.Over)
	override(&list.Short, p.Short)
	override(&list.Rest, p.Rest)
	override(&list.Filler, p.Filler)
	override(&list.Substitute, p.Substitute)
	override(&list.StopKg, p.StopKg)
	return list
}

func (p Prices) clone() Prices {
	return Prices{
		clonePointer(p.Over), clonePointer(p.Short), clonePointer(p.Rest),
		clonePointer(p.Filler), clonePointer(p.Substitute), clonePointer(p.StopKg),
	}
}
