package report

import (
	"slices"
	"strings"

	"slitplan/app/figures"
	"slitplan/app/report/internal/flow"
	"slitplan/solver/model"
)

const (
	// mostTicks is how many equal rolls get a box each. More share one box.
	mostTicks = 30
	// mostPartingsListed is how many partings are given one by one. More follow from the length of a part.
	mostPartingsListed = 11
)

// rollTable lists the rolls that get a set-up, each with what the operator must do beyond running it through.
func (p *planPDF) rollTable(setup chosenSetup, equalWeights bool) (flow.Block, []flow.Block) {
	var rows []flow.Row
	mixed := len(setup.materials()) > 1
	for _, cut := range setup.cuts {
		roll, material := cut.Roll, ""
		if mixed {
			material = roll.Material
		}
		row := flow.Row{Ticks: cut.Times, Cells: []string{
			"", span(cut.Number, cut.Number+cut.Times-1), roll.ID, material, roll.Location, p.count(cut.Times),
			p.columnWeight(p.trueWeight(roll.WeightKg)), p.length(p.Job.LengthM(roll)), p.columnWeight(cut.ScrapKg),
			cut.RestID, p.columnWeight(cut.ReusableKg), "",
		}}
		if cut.Times > mostTicks {
			row.Ticks = 1
		}
		row.Alerts = []string{p.substitution(cut), p.start(cut), p.parting(cut), p.stop(cut)}
		row.Detail = p.coilMeasures(cut, !equalWeights || cut.Parts > 1)
		rows = append(rows, row)
	}
	return p.doc.Table([]flow.Column{
		{Header: "✓", Ticks: true},
		{Header: p.T("No."), Number: true},
		{Header: p.T("Roll"), Bold: true, Grow: true},
		{Header: p.T("Material"), Optional: true},
		{Header: p.T("Location"), Optional: true},
		{Header: p.T("Rolls"), Number: true},
		{Header: p.inWeightUnit(p.T("Weight")), Number: true, Optional: true},
		{Header: p.inLengthUnit(p.T("Length")), Number: true, Optional: true},
		{Header: p.inWeightUnit(p.T("Scrap")), Number: true},
		{Header: p.T("Rest to stock as"), Bold: true, Optional: true},
		{Header: p.inWeightUnit(p.T("Rest")), Number: true, Optional: true},
		{Header: p.T("Signature"), Blank: true, MinWidth: 26},
	}, rows)
}

func (p printout) substitution(cut *figures.Cut) string {
	var ordered []string
	positions := map[string][]string{}
	for i, run := range cut.Runs {
		if material := run.Order.Material; run.Substitute {
			if positions[material] == nil {
				ordered = append(ordered, material)
			}
			positions[material] = append(positions[material], position(i))
		}
	}
	if len(ordered) == 0 {
		return ""
	}
	for i, material := range ordered {
		ordered[i] = material + " (" + p.T("Pos.") + " " + strings.Join(positions[material], ", ") + ")"
	}
	return "► " + p.T("SUBSTITUTE for {0}", model.Text(strings.Join(ordered, ", ")))
}

// start is empty for the first run on a roll.
func (p printout) start(cut *figures.Cut) string {
	if cut.Step == 1 {
		return ""
	}
	before := &p.Cuts[p.Pieces[cut.Piece].Runs[cut.Step-2]]
	return p.T("► Run {0} of {1} on this roll: it comes from {2} with {3} left.", model.Number(cut.Step), model.Number(cut.Steps),
		p.setupSeenFrom(cut, before), p.leftAfter(before))
}

func (p printout) parting(cut *figures.Cut) string {
	if cut.Parts == 1 {
		return ""
	}
	parts, each := model.Number(cut.Parts), p.along(cut.RunKg/float64(cut.Parts), cut.CoilM)
	text := p.T("► Part each roll into {0} equal lengths of {1}.", parts, each)
	if cut.Stops || cut.Steps > 1 {
		text = p.T("► Part the run into {0} equal lengths of {1}.", parts, each)
	}
	if cut.Parts == 2 || cut.Parts-1 > mostPartingsListed {
		return text
	}
	var places []string
	for kg, metres := range cut.Partings() {
		if metres > 0 {
			places = append(places, p.lengthWithUnit(metres))
		} else {
			places = append(places, p.weightWithUnit(kg))
		}
	}
	return text + " " + p.T("Part at {0}.", model.Text(join(places...)))
}

// stop is empty for a roll that gets one run from end to end.
func (p printout) stop(cut *figures.Cut) string {
	run := p.along(cut.RunKg, cut.RunM)
	if rewound := p.rewindOf(cut); rewound != nil {
		left := p.along(rewound.kg, rewound.metres)
		if rewound.diameter > 0 {
			left += model.Text(", Ø\u00a0" + withUnit(p.diameter(rewound.diameter), p.WidthUnit()) + ",")
		}
		return p.T("► STOP after {0}. Rewind the remaining {1} as {2}.", run, left, model.Text(rewound.id))
	}
	switch {
	case cut.Next >= 0:
		return p.T("► STOP after {0}. Keep the remaining {1} for {2}.", run, p.leftAfter(cut), p.setupSeenFrom(cut, &p.Cuts[cut.Next]))
	case cut.Step > 1:
		return p.T("► Run to the end of the roll.")
	}
	return ""
}

func (p printout) leftAfter(cut *figures.Cut) model.Text {
	return p.along(cut.Roll.WeightKg-cut.StopKg, p.Job.LengthM(cut.Roll)-cut.StopM)
}

// setupSeenFrom names the other cut's set-up, and its slitter if that is another.
func (p printout) setupSeenFrom(cut, other *figures.Cut) model.Message {
	if other.Machine != cut.Machine {
		return model.Say("set-up {0} on slitter {1}", serial(p.setupNumber(other)), model.Text(other.Machine))
	}
	return model.Say("set-up {0}", serial(p.setupNumber(other)))
}

// coilMeasures gives the finished coils' weights if asked, and their diameters where they are known.
func (p printout) coilMeasures(cut *figures.Cut, withWeights bool) string {
	first := cut.Runs[0]
	oneCore := !slices.ContainsFunc(cut.Runs, func(run figures.Run) bool { return run.Core != first.Core })
	var measures []string
	if withWeights && p.ByLength {
		measures, withWeights = append(measures, p.lengthWithUnit(cut.CoilM)), false
	}
	for i, run := range cut.Runs {
		var own []string
		if withWeights {
			own = append(own, p.weightWithUnit(run.CoilKg))
		}
		if !oneCore && run.Diameter > 0 {
			own = append(own, p.diameterOnCore(run.Diameter, run.Core))
		}
		if len(own) > 0 {
			measures = append(measures, position(i)+"\u00a0=\u00a0"+strings.Join(own, ", "))
		}
	}
	if withWeights && cut.Reusable && cut.Parts > 1 {
		measures = append(measures, p.T("Rest")+"\u00a0=\u00a0"+p.weightWithUnit(cut.RestCoilKg))
	}
	if oneCore && first.Diameter > 0 {
		measures = append(measures, p.diameterOnCore(first.Diameter, first.Core))
	}
	if len(measures) == 0 {
		return ""
	}
	return p.T("Per coil: {0}", model.Text(join(measures...)))
}
