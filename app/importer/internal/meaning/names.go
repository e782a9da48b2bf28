package meaning

import (
	v "slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// OtherTable returns the orders for the stock, and the stock for the orders.
func OtherTable(kind model.Table) model.Table {
	if kind == model.TableStock {
		return model.TableOrders
	}
	return model.TableStock
}

// TableNamed returns the table that a sheet's name or a title announces, if it announces just one.
func TableNamed(name string) model.Table {
	concepts := v.Parse(name).Concepts
	for _, signs := range [][2]v.Concepts{{v.Stock, v.Order | v.Demand | v.Customer}, {v.Roll | v.Rolls | v.Batch | v.Rest, v.Strips}} {
		switch stock, orders := concepts.Has(signs[0]), concepts.Has(signs[1]); {
		case stock && orders, concepts.Has(v.Strip) && !concepts.Has(v.Stock|v.Order|v.Demand):
			return ""
		case stock:
			return model.TableStock
		case orders:
			return model.TableOrders
		}
	}
	return ""
}
