package model

import (
	"cmp"
	"math"
)

func (c *checker) cut(at place, cut *Cut) {
	roll := c.index.Rolls[cut.Roll]
	if roll == nil {
		at.add(FieldID, Say("it is not in the stock."))
		return
	}
	if roll.Excluded {
		at.add(FieldExcluded, Say("it is excluded, so it must not be cut."))
		return
	}
	if cut.Times < 0 || cut.Times > MaxCount || cut.Parts < 0 {
		at.add(FieldCount, Say("the numbers of rolls and of parts must be positive, and at most {0}.", Number(MaxCount)))
	}
	strips, known := c.strips(at, roll, cut)
	if !known {
		return
	}
	rules := c.machine(at, roll, cut)
	if rules.MaxStrips > 0 && strips > rules.MaxStrips {
		at.add(FieldMaxStrips, Say("{0} strips are too many: the knives allow {1}.", Number(strips), Number(rules.MaxStrips)))
	}
	if rest := c.index.rest(rules, roll, cut); rest < 0 {
		at.add(FieldWidth, Say("the strips are {0} too wide for it.", -rest))
	} else if !rules.Allows(rest) {
		at.add(FieldRest, Say("a rest of {0} is not allowed.", rest))
	}
	if kg := cut.Kg(roll); !(kg > 0) || math.IsInf(kg, 0) || beyondTolerance(min(rules.MinRunKg, roll.WeightKg)-kg, kg) {
		at.add(FieldMinRun, Say("a run of {0} is too short: the shortest is {1}.", Kg(kg), Kg(min(rules.MinRunKg, roll.WeightKg))))
		return
	}
	c.coils(at, roll, cut, rules)
}

// machine returns the rules in force on the cut's machine.
func (c *checker) machine(at place, roll *Roll, cut *Cut) RollRules {
	rules, takes := c.job.RulesOn(roll, cut.Machine)
	if !takes && cut.Machine == "" {
		at.add(FieldMachines, Say("the cut names no slitter."))
	} else if !takes {
		at.add(FieldMachines, Say("slitter {0} does not take it.", Text(cut.Machine)))
	}
	for _, strip := range cut.Strips {
		order := c.index.Orders[strip.Order]
		if takes && !c.job.MayCut(cut.Machine, order) {
			at.add(FieldMachines, Say("order {0} must not be cut on slitter {1}.", Text(order.ID), Text(cut.Machine)))
		}
		if order.Width < rules.MinStrip {
			at.add(FieldMinStrip, Say("order {0} is too narrow for the slitter, whose narrowest strip is {1}.",
				Text(order.ID), rules.MinStrip))
		}
	}
	return rules
}

func (c *checker) coils(at place, roll *Roll, cut *Cut, rules RollRules) {
	parts, needed := max(cut.Parts, 1), c.job.partsNeeded(c.index, roll, cut)
	if at.table == TableLocked {
		parts = needed // a plan parts it anew
	} else if parts < needed {
		at.add(FieldMaxCoil, Say("a strip coil is too heavy: part the roll into {0} lengths.", Number(needed)))
	}
	if rules.MaxParts > 0 && parts > rules.MaxParts {
		at.add(FieldMaxParts, Say("{0} parts are too many: the limit is {1}.", Number(parts), Number(rules.MaxParts)))
	}
	var reel *Order
	for _, strip := range cut.Strips {
		order := c.index.Orders[strip.Order]
		least, _ := c.job.CoilRange(roll, order)
		if coil := cut.KgOf(roll, order.Width) / float64(parts); beyondTolerance(least-coil, coil) {
			at.add(FieldMinCoil, Say("a coil of order {0} weighs {1}, but must weigh at least {2}.", Text(order.ID), Kg(coil), Kg(least)))
		}
		if order.CoilLengthM == 0 {
			continue
		}
		if reel = cmp.Or(reel, order); reel.CoilLengthM != order.CoilLengthM {
			at.add(FieldCoilLength, Say("orders {0} and {1} have different coil lengths, so they cannot share a run.",
				Text(reel.ID), Text(order.ID)))
		}
	}
}

// piece checks the runs on one roll together.
func (c *checker) piece(at place, piece Piece, cuts []Cut) {
	rules, leftKg := c.job.RulesFor(piece.Roll), piece.Roll.WeightKg
	for _, i := range piece.Runs {
		leftKg -= cuts[i].Kg(piece.Roll)
		if cuts[i].Quantity() != piece.Times || cuts[i].Piece < 0 {
			at.add(FieldCount, Say("runs on the same rolls need the same positive piece number, and the same number of rolls."))
		}
	}
	if len(piece.Runs) > rules.MaxRuns {
		at.add(FieldMaxRuns, Say("{0} runs are too many: the limit is {1}.", Number(len(piece.Runs)), Number(rules.MaxRuns)))
	}
	switch {
	case beyondTolerance(-leftKg, piece.Roll.WeightKg):
		at.add(FieldRun, Say("its runs are {0} more than it weighs.", Kg(-leftKg)))
	case piece.RewoundKg > 0 && math.IsInf(rules.MinRewindKg, 1):
		at.add(FieldMinRewind, Say("{0} would be left on it, but rewinding is not allowed.", Kg(leftKg)))
	case piece.RewoundKg > 0 && beyondTolerance(rules.MinRewindKg-leftKg, leftKg):
		at.add(FieldMinRewind, Say("{0} would be left on it, but the least rewind is {1}.", Kg(leftKg), Kg(rules.MinRewindKg)))
	}
}

// strips counts the cut's strips, and reports whether their widths can be added up.
func (c *checker) strips(at place, roll *Roll, cut *Cut) (strips int, known bool) {
	known = true
	for _, strip := range cut.Strips {
		order := c.index.Orders[strip.Order]
		switch {
		case strip.Count <= 0 || strip.Count > MaxStripsARoll-strips:
			at.add(FieldCount, Say("strip counts must be positive, and at most {0} in all.", Number(MaxStripsARoll)))
			return 0, false
		case order == nil:
			at.add(FieldID, Say("there is no order {0}.", Text(strip.Order)))
			known = false
		case order.Excluded:
			at.add(FieldExcluded, Say("order {0} is excluded, so it must get no strip.", Text(order.ID)))
		case !order.Takes(roll.Material):
			at.add(FieldMaterial, Say("its material \"{0}\" differs from \"{1}\" of order {2}.",
				Text(roll.Material), Text(order.Material), Text(order.ID)))
		}
		strips += strip.Count
	}
	if strips == 0 {
		at.add(FieldCount, Say("it has no strip."))
	}
	return strips, known && strips > 0
}
