package model

import "slices"

// The versions of the job and plan JSON.
const (
	Format     = 1 // whole rolls
	FormatShop = 2 // with shop rules
)

func knownFormat(format int) bool { return format == Format || format == FormatShop }

// NeededFormat returns the oldest format whose readers plan the job as it is meant.
// Thicknesses, dates and diameters alone bind no plan, so they need no newer one.
func (j *Job) NeededFormat() int {
	shopOrder := func(o *Order) bool {
		return o.MinWeightKg != nil || o.MinCoilKg != 0 || o.CoilLengthM != 0 || o.Optional || len(o.Accepts)+len(o.Machines) > 0
	}
	shop := j.Rules.divide() || j.Prices != Prices{} || j.Tolerance != Tolerance{} || j.Horizon != "" || j.ByLength ||
		len(j.Machines)+len(j.Substitutes) > 0 || slices.ContainsFunc(j.Locked, isShopCut)
	for i := 0; i < len(j.Rolls) && !shop; i++ {
		shop = j.Rolls[i].divide() || len(j.Rolls[i].Machines) > 0
	}
	for i := 0; i < len(j.Orders) && !shop; i++ {
		shop = shopOrder(&j.Orders[i])
	}
	return formatFor(shop)
}

// NeededFormat returns the oldest format that can state the plan.
func (p *Plan) NeededFormat() int {
	return formatFor(p.Objective == LeastLost || slices.ContainsFunc(p.Cuts, isShopCut))
}

func formatFor(shop bool) int {
	if shop {
		return FormatShop
	}
	return Format
}

// divide reports whether any rule speaks of runs or parts.
func (r *Rules) divide() bool {
	return r.MaxRuns != nil || r.MinRunKg != nil || r.MinRewindKg != nil || r.MaxParts != nil
}

func isShopCut(cut Cut) bool { return cut.RunKg != 0 || cut.Piece != 0 || cut.Machine != "" }
