package operation

import (
	"math"
	"slices"

	"slitplan/app/project"
	"slitplan/solver/model"
)

// conflict is a line in which an import would undo a booking.
type conflict struct {
	table   model.Table
	id      string
	message model.Message
}

// listedShare is how far another system's weight may lie from ours for the same steel.
const listedShare = 0.02

// conflicts lists the booked rolls that an imported job brings back, the booked rests that it drops, and the orders that it reopens.
func (w Work) conflicts(imported *model.Job) (conflicts []conflict) {
	have, next := w.Job.Index(), imported.Index()
	reported := map[[2]string]bool{}
	report := func(table model.Table, id string, message model.Message) {
		if key := [2]string{string(table), id}; !reported[key] {
			reported[key], conflicts = true, append(conflicts, conflict{table, id, message})
		}
	}
	bookedKg := map[string]float64{}
	for _, entry := range w.History.Bookings {
		bookedKg[entry.Roll] += leftLineKg(have.Rolls[entry.Roll], entry)
	}
	deliveredKg := map[string]float64{}
	for _, entry := range slices.Backward(w.History.Bookings) {
		if comesBack(have.Rolls[entry.Roll], next.Rolls[entry.Roll], entry, bookedKg[entry.Roll]) {
			report(model.TableStock, entry.Roll, model.Say("Roll {0} was booked as slit on {1}, but the new list has it in stock again.",
				model.Text(entry.Roll), entry.Date))
		}
		for _, returned := range entry.Returned {
			if rest := have.Rolls[returned.ID]; rest != nil && next.Rolls[rest.ID] == nil && !renamed(rest, have, imported) {
				report(model.TableStock, rest.ID, model.Say("{0} returned to stock on {1}, but the new list lacks it, so it would be dropped.",
					model.Text(rest.ID), entry.Date))
			}
		}
		for _, delivery := range entry.Delivered {
			deliveredKg[delivery.Order] += delivery.Kg
			if reopens(have.Orders[delivery.Order], next.Orders[delivery.Order], delivery) {
				report(model.TableOrders, delivery.Order, model.Say("Order {0} has received {1} since {2}, but the new list still asks for all of its {3}.",
					model.Text(delivery.Order), model.Kg(deliveredKg[delivery.Order]), entry.Date, model.Kg(delivery.OpenKg)))
			}
		}
	}
	return conflicts
}

// leftLineKg is what a booking took from a stock line: what was slit, and what stays of those rolls under another id.
func leftLineKg(line *model.Roll, entry project.Booking) float64 {
	kg := entry.Kg
	for _, returned := range entry.Returned {
		if line != nil && returned.ID != line.ID && returned.Width == line.Width {
			kg += returned.Kg * float64(returned.Count)
		}
	}
	return kg
}

func stockKg(roll *model.Roll) float64 {
	if roll == nil {
		return 0
	}
	return roll.WeightKg * float64(roll.Quantity())
}

// comesBack lets a roll pass that is listed with no more than its rewound weight: many systems keep the id for that.
// So does a line that has grown by more than was ever booked of it, which is a delivery.
func comesBack(have, listed *model.Roll, entry project.Booking, bookedKg float64) bool {
	if listed == nil || listed.Excluded {
		return false
	}
	leftKg := stockKg(have)
	for _, returned := range entry.Returned {
		if returned.Width == listed.Width && have == nil {
			leftKg += returned.Kg * float64(returned.Count)
		}
	}
	gainKg, slackKg := stockKg(listed)-leftKg, listedShare*listed.WeightKg
	return gainKg > slackKg && (have == nil || gainKg <= bookedKg+slackKg)
}

// renamed reports whether the list has the same steel as a line that is new to the project.
func renamed(rest *model.Roll, have model.Index, imported *model.Job) bool {
	return slices.ContainsFunc(imported.Rolls, func(roll model.Roll) bool {
		return roll.Width == rest.Width && roll.Material == rest.Material && have.Rolls[roll.ID] == nil &&
			math.Abs(roll.WeightKg-rest.WeightKg) <= listedShare*rest.WeightKg
	})
}

func reopens(have, listed *model.Order, delivery project.Delivery) bool {
	const sameKg = 0.5
	return listed != nil && !listed.Excluded && math.Abs(listed.WeightKg-delivery.OpenKg) <= sameKg &&
		(have == nil || have.WeightKg < listed.WeightKg-sameKg)
}

// restore gives an imported job the lines in conflict as the work has them, and takes away those that it no longer has.
func (w Work) restore(job *model.Job, conflicts []conflict) {
	named := map[model.Table]map[string]bool{model.TableStock: {}, model.TableOrders: {}}
	for _, conflict := range conflicts {
		named[conflict.table][conflict.id] = true
	}
	job.Rolls = restored(w.Job.Rolls, job.Rolls, func(roll model.Roll) bool { return named[model.TableStock][roll.ID] })
	job.Orders = restored(w.Job.Orders, job.Orders, func(order model.Order) bool { return named[model.TableOrders][order.ID] })
}

func restored[T model.Roll | model.Order](own, imported []T, named func(T) bool) []T {
	lines := slices.DeleteFunc(slices.Clone(imported), named)
	for _, line := range own {
		if named(line) {
			lines = append(lines, line)
		}
	}
	return lines
}
