package model

import (
	"slices"
	"strings"
)

// validateShop looks at the prices, the rules for all orders, the machines and the substitutes.
func validateShop(faults *Faults, job *Job) {
	p := place{faults, TableRules, -1, ""}
	statedWithin[Number](p, FieldOverPrice, job.Prices.Over, 0, MaxLostPrice)
	statedWithin[Number](p, FieldShortPrice, job.Prices.Short, 0, MaxLostPrice)
	statedWithin[Number](p, FieldRestPrice, job.Prices.Rest, 0, MaxLostPrice)
	statedWithin[Number](p, FieldFillerPrice, job.Prices.Filler, 0, MaxLostPrice)
	statedWithin[Number](p, FieldSubstitutePrice, job.Prices.Substitute, 0, MaxLostPrice)
	statedWithin[Kg](p, FieldStopPrice, job.Prices.StopKg, 0, MaxRollKg)
	statedWithin[Number](p, FieldOverPercent, job.Tolerance.OverPercent, 0, MaxOverPercent)
	within(p, FieldUnderPercent, Number(job.Tolerance.UnderPercent), 0, 100)
	within(p, FieldDensity, Number(job.DensityKgM3), 0, MaxDensityKgM3)
	p.date(FieldHorizon, job.Horizon)
	for i := range job.Machines {
		place{faults, TableMachines, i, job.Machines[i].ID}.machine(&job.Machines[i])
	}
	for i := range job.Substitutes {
		place{faults, TableSubstitutes, i, job.Substitutes[i].Grade}.substitute(&job.Substitutes[i])
	}
}

func (p place) shopOrder(order *Order) {
	if order.WeightKg > 0 {
		statedWithin(p, FieldMinWeight, order.MinWeightKg, 0, Kg(order.WeightKg))
	}
	mostCoilKg := Kg(MaxOrderKg)
	if order.MaxCoilKg > 0 {
		mostCoilKg = Kg(order.MaxCoilKg)
	}
	within(p, FieldMinCoil, Kg(order.MinCoilKg), 0, mostCoilKg)
	within(p, FieldCoilLength, Number(order.CoilLengthM), 0, MaxLengthM)
	within(p, FieldThickness, Number(order.ThicknessMm), 0, MaxThicknessMm)
	within(p, FieldCore, order.Core, 0, MaxWidth)
	p.date(FieldDue, order.Due)
	p.list(FieldAccepts, order.Accepts)
	p.list(FieldMachines, order.Machines)
}

func (p place) machine(line *Machine) {
	if strings.TrimSpace(line.ID) == "" {
		p.add(FieldID, Say("the id is missing. Give the line a name."))
	}
	if p.shortText(FieldID, line.ID); p.unread(line.Unread) {
		return
	}
	within(p, FieldMinWidth, line.MinWidth, 0, MaxWidth)
	if line.MaxWidth != 0 {
		within(p, FieldMaxWidth, line.MaxWidth, max(line.MinWidth, MinWidth), MaxWidth)
	}
	within(p, FieldMaxRoll, Kg(line.MaxRollKg), 0, MaxRollKg)
	statedWithin[Number](p, FieldMinThickness, line.MinThicknessMm, 0, MaxThicknessMm)
	statedWithin[Number](p, FieldMaxThickness, line.MaxThicknessMm, 0, MaxThicknessMm)
	if above, upTo := line.MinThicknessMm, line.MaxThicknessMm; above != nil && upTo != nil && *above >= *upTo {
		p.add(FieldMaxThickness, Say("no thickness lies above {0} and up to {1}. Raise the upper limit.", Number(*above), Number(*upTo)))
	}
	within(p, FieldMinStrip, line.MinStrip, 0, MaxWidth)
	p.rules(line.rules())
}

func (p place) substitute(line *Substitute) {
	if p.unread(line.Unread) {
		return
	}
	if (strings.TrimSpace(line.Grade) == "") != (strings.TrimSpace(line.StandIn) == "") {
		p.add(FieldStandIn, Say("only one grade is named. Name both, or neither for a tolerance of thickness alone."))
	}
	p.shortText(FieldGrade, line.Grade)
	p.shortText(FieldStandIn, line.StandIn)
	within(p, FieldThicknessTolerance, Number(line.ThicknessToleranceMm), 0, MaxThicknessMm)
}

func (p place) date(field Field, date Date) {
	if _, valid := date.Time(); date != "" && !valid {
		p.add(field, Say("{0} is no date. Write it as 2026-12-21.", field.name()))
	}
}

func (p place) list(field Field, names []string) {
	if len(names) > MaxShopLines || slices.ContainsFunc(names, func(name string) bool { return len(name) > MaxTextBytes }) {
		p.add(field, Say("{0} is too long. Give at most {1} names, of up to {2} characters.",
			field.name(), Number(MaxShopLines), Number(MaxTextBytes)))
	}
}
