package model

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// Validate lists every value of the job that cannot be planned with.
// Of an excluded line only the id is looked at.
func Validate(job *Job) Faults {
	var faults Faults
	if !knownFormat(job.Format) {
		place{&faults, TablePlan, -1, ""}.add("", Say(
			"The job has format {0}, but this program reads formats up to {1}. Correct \"format\", or use a newer Slitplan.",
			Number(job.Format), Number(FormatShop)))
	}
	for _, table := range []struct {
		name        Table
		lines, most int
	}{
		{TableStock, len(job.Rolls), MaxLines}, {TableOrders, len(job.Orders), MaxLines},
		{TableGroups, len(job.Groups), MaxLines}, {TableLocked, len(job.Locked), MaxLines},
		{TableMachines, len(job.Machines), MaxShopLines}, {TableSubstitutes, len(job.Substitutes), MaxShopLines},
	} {
		if table.lines > table.most {
			place{&faults, table.name, -1, ""}.add("", Say("The table \"{0}\" has {1} lines; the limit is {2}. Split the job.",
				Text(table.name), Number(table.lines), Number(table.most)))
		}
	}
	if len(faults) > 0 {
		return faults
	}
	place{&faults, TableRules, -1, ""}.rules(job.Rules)
	validateShop(&faults, job)
	groups, rolls, orders := map[string]bool{}, map[string]bool{}, map[string]bool{}
	for i, group := range job.Groups {
		at := place{&faults, TableGroups, i, group.ID}
		at.uniqueID(groups)
		within(at, FieldMaxLoss, Number(group.MaxLossWKg), 1e-6, MaxLossWKg)
	}
	for i := range job.Rolls {
		at := place{&faults, TableStock, i, job.Rolls[i].ID}
		at.uniqueID(rolls)
		at.roll(&job.Rolls[i])
	}
	for i := range job.Orders {
		at := place{&faults, TableOrders, i, job.Orders[i].ID}
		at.uniqueID(orders)
		at.order(&job.Orders[i], groups)
	}
	if len(faults) == 0 && len(job.Locked) > 0 {
		return checkLocked(job)
	}
	return faults
}

func (p place) uniqueID(seen map[string]bool) {
	switch {
	case strings.TrimSpace(p.id) == "":
		p.add(FieldID, Say("the id is missing. Give the line a name."))
	case seen[p.id]:
		p.add(FieldID, Say("the id is used twice. Rename one of the lines."))
	}
	p.shortText(FieldID, p.id)
	seen[p.id] = true
}

func (p place) shortText(field Field, text string) {
	if len(text) > MaxTextBytes {
		p.add(field, Say("{0} is longer than {1} characters. Shorten it.", field.name(), Number(MaxTextBytes)))
	}
}

func (p place) roll(roll *Roll) {
	if roll.Excluded || p.unread(roll.Unread) {
		return
	}
	within(p, FieldWidth, roll.Width, MinWidth, MaxWidth)
	within(p, FieldWeight, Kg(roll.WeightKg), MinRollKg, MaxRollKg)
	if roll.Count != 0 {
		within(p, FieldCount, Number(roll.Count), 1, MaxCount)
	}
	within(p, FieldLoss, Number(roll.LossWKg), 0, MaxLossWKg)
	within(p, FieldPrice, Number(roll.PricePerKg), 0, MaxPricePerKg)
	within(p, FieldLength, Number(roll.LengthM), 0, MaxLengthM)
	p.shortText(FieldMaterial, roll.Material)
	within(p, FieldThickness, Number(roll.ThicknessMm), 0, MaxThicknessMm)
	within(p, FieldCore, roll.Core, 0, MaxWidth)
	p.date(FieldReceived, roll.Received)
	p.list(FieldMachines, roll.Machines)
	p.rules(roll.Rules)
}

func (p place) order(order *Order, groups map[string]bool) {
	if order.Excluded || p.unread(order.Unread) {
		return
	}
	within(p, FieldWidth, order.Width, MinWidth, MaxWidth)
	if !(order.WeightKg > 0 && order.WeightKg <= MaxOrderKg) {
		p.add(FieldWeight, Say("the weight is {0}. Enter a value above 0 and up to {1}.", Kg(order.WeightKg), Kg(MaxOrderKg)))
	} else if order.MaxWeightKg != 0 && !(order.MaxWeightKg >= order.WeightKg && order.MaxWeightKg <= 10*MaxOrderKg) {
		p.add(FieldMaxWeight, Say("the maximum weight is {0}, but {1} are ordered. Enter at least that, or leave it empty.",
			Kg(order.MaxWeightKg), Kg(order.WeightKg)))
	}
	if order.MaxCoilKg != 0 {
		within(p, FieldMaxCoil, Kg(order.MaxCoilKg), MinCoilKg, MaxOrderKg)
	}
	within(p, FieldPriority, Number(order.Priority), 0, MaxPriority)
	if order.Group != "" && !groups[order.Group] {
		p.add(FieldGroup, Say("the group \"{0}\" has no loss limit. Add the group with its limit, or clear the cell.", Text(order.Group)))
	}
	p.shortText(FieldMaterial, order.Material)
	p.shopOrder(order)
}

func (p place) unread(cells map[Field]string) bool {
	for _, field := range slices.Sorted(maps.Keys(cells)) {
		p.add(field, Say("{0} could not be read from \"{1}\". Correct the cell, or exclude the line.",
			field.name(), Text(cells[field])))
	}
	return len(cells) > 0
}

func (p place) rules(rules Rules) {
	statedWithin[Width](p, FieldEdgeTrim, rules.EdgeTrim, 0, MaxWidth)
	statedWithin[Width](p, FieldKerf, rules.Kerf, 0, MaxWidth)
	statedWithin[Number](p, FieldMaxStrips, rules.MaxStrips, 0, MaxStripsARoll)
	statedWithin[Number](p, FieldMaxRuns, rules.MaxRuns, 1, MaxRunsARoll)
	statedWithin[Kg](p, FieldMinRun, rules.MinRunKg, 0, MaxRollKg)
	statedWithin[Kg](p, FieldMinRewind, rules.MinRewindKg, 0, MaxRollKg)
	statedWithin[Number](p, FieldMaxParts, rules.MaxParts, 0, MaxCount)
	if len(rules.Rest) > MaxIntervals {
		p.add(FieldRest, Say("there are {0} ranges of allowed rests; the limit is {1}. Join some.",
			Number(len(rules.Rest)), Number(MaxIntervals)))
		return
	}
	for _, interval := range rules.Rest {
		if withinNamed(p, FieldRest, Say("the start of an allowed rest"), interval.Min, 0, MaxWidth) && interval.Max != Unbounded {
			withinNamed(p, FieldRest, Say("the end of an allowed rest"), interval.Max, interval.Min, MaxWidth)
		}
	}
}

type quantity interface {
	Width | Kg | Number
	fmt.Stringer
}

func within[T quantity](at place, field Field, value, least, most T) {
	withinNamed(at, field, fieldNames[field], value, least, most)
}

func statedWithin[Q quantity, V Width | int | float64](at place, field Field, value *V, least, most Q) {
	if value != nil {
		within(at, field, Q(*value), least, most)
	}
}

// withinNamed also refuses NaN, which fails every comparison.
func withinNamed[T quantity](at place, field Field, name Message, value, least, most T) bool {
	if value >= least && value <= most {
		return true
	}
	var shown fmt.Stringer = value
	if kg, isWeight := shown.(Kg); isWeight && (kg.String() == least.String() || kg.String() == most.String()) {
		shown = Say("{0} kg", Number(kg)) // rounded to the gram, it would read as allowed
	}
	at.add(field, Say("{0} is {1}. Enter a value from {2} to {3}.", name, shown, least, most))
	return false
}
