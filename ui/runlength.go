package ui

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"

	"slitplan/solver/model"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
)

// lengthEntry edits the run's length in one unit.
type lengthEntry struct {
	*parts.Entry
	perKg float64
}

// runControls set the run's length, by weight or in metres, and its slitter.
func (e *layoutEditor) runControls() fyne.CanvasObject {
	roll := e.review.Cut.Roll
	row := parts.Row(6, paint.NewLine(e.l.T("Length of the run"), paint.Style{}))
	add := func(perKg float64, unit string) {
		entry := lengthEntry{parts.NewEntry(e.l.T("whole roll")), perKg}
		entry.OnChanged = func(text string) { e.setLength(entry, text) }
		e.lengths = append(e.lengths, entry)
		row.Add(parts.Sized(110, 0, entry.Entry))
		row.Add(paint.NewLine(unit, paint.Faint))
	}
	add(e.l.AmountValue(1, roll.Width), e.l.AmountUnit())
	if metres := e.plan.Job.LengthM(roll); metres > 0 && !e.l.ByLength {
		add(e.l.LengthValue(metres)/roll.WeightKg, e.l.LengthUnit())
	}
	e.showLength(nil)
	row.Add(parts.Grow())
	if machines := e.plan.Job.MachinesFor(roll); len(e.plan.Job.Machines) > 0 {
		row.Add(paint.NewLine(e.l.T("Slitter"), paint.Style{}))
		row.Add(parts.Sized(parts.ControlWidth, 0, parts.NewChoice(machines, slices.Index(machines, e.draft.Machine), func(i int) {
			e.draft.Machine = machines[i]
			e.check()
		})))
	}
	return row
}

// showLength fills in every entry but the one that is being typed in.
func (e *layoutEditor) showLength(typing *parts.Entry) {
	for _, entry := range e.lengths {
		if entry.Entry != typing {
			if entry.Text = ""; e.draft.RunKg > 0 {
				entry.Text = e.number(math.Round(e.draft.RunKg*entry.perKg*10) / 10)
			}
			entry.Refresh()
		}
	}
}

func (e *layoutEditor) setLength(entry lengthEntry, text string) {
	const shownTo = 0.05 // the whole roll's length, typed as it is shown, is the whole roll
	wholeKg := e.review.Cut.Roll.WeightKg
	value, err := e.parseNumber(text)
	switch e.badLength = e.refusal(err); {
	case err != nil:
	case value == 0 || math.Abs(value-wholeKg*entry.perKg) <= shownTo:
		e.draft.RunKg = 0
	case value/entry.perKg < model.MinRollKg || value/entry.perKg > wholeKg:
		e.badLength = e.l.T("A run lies between nothing and the whole roll, which has {0}.",
			model.Text(e.stretch(e.review.Cut.Roll, wholeKg)))
	default:
		e.draft.RunKg = math.Round(value/entry.perKg*1000) / 1000
	}
	e.showLength(entry.Entry)
	e.check()
}
