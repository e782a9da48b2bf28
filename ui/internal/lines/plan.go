package lines

import (
	"slices"
	"strings"

	"slitplan/app/figures"
	"slitplan/solver/model"
	"slitplan/ui/internal/grid"
	"slitplan/ui/internal/look"
)

// outcome is what the plan does with a line.
type outcome struct {
	kg   float64
	text string
	// partners are the orders that a roll serves, or the rolls that an order comes from.
	partners []string
	unmet    *model.Unmet
}

func (v *View) planColumns() []Column {
	switch {
	case v.planned == nil:
		return nil
	case v.Table == model.TableStock:
		return []Column{{Column: grid.Column{Title: v.locale.T("In the plan")}, Plan: true}}
	}
	title := v.locale.T("Planned") + " (" + v.locale.For(v.job).AmountUnit() + ")"
	return []Column{{Column: grid.Column{Title: title, Kind: grid.Number}, Plan: true}}
}

// findOutcomes goes by ids, because the plan may be older than the lines.
func (v *View) findOutcomes(plan *figures.Figures) {
	v.planned, v.bars, v.byMaterial = nil, map[int]Bar{}, nil
	if plan == nil || v.Table != model.TableStock && v.Table != model.TableOrders {
		return
	}
	partners := map[string][]string{}
	for _, cut := range plan.Plan.Cuts {
		for _, strip := range cut.Strips {
			line, partner := cut.Roll, strip.Order
			if v.Table == model.TableOrders {
				line, partner = partner, line
			}
			partners[line] = append(partners[line], partner)
		}
	}
	outcomeOf := v.rollOutcomes
	if v.Table == model.TableOrders {
		outcomeOf = v.orderOutcomes
	}
	v.planned = outcomeOf(plan)
	for line := range v.planned {
		v.planned[line].partners = partners[v.table.Text(line, model.FieldID)]
	}
}

func (v *View) orderOutcomes(plan *figures.Figures) []outcome {
	byID, outcomes := map[string]*figures.Order{}, make([]outcome, v.Lines())
	for i := range plan.Orders {
		byID[plan.Orders[i].ID] = &plan.Orders[i]
	}
	for line := range outcomes {
		if order := byID[v.job.Orders[line].ID]; order != nil {
			amount := v.locale.Number(v.locale.For(v.job).AmountValue(order.PlannedKg, order.Width), 1)
			outcomes[line] = outcome{kg: order.PlannedKg, text: amount, unmet: order.Unmet}
		}
	}
	return outcomes
}

func (v *View) rollOutcomes(plan *figures.Figures) []outcome {
	type use struct {
		rolls         int
		kg, rewoundKg float64
	}
	uses, outcomes := map[string]use{}, make([]outcome, v.Lines())
	for _, piece := range plan.Job.Index().Pieces(plan.Plan.Cuts) {
		u, times := uses[piece.Roll.ID], float64(piece.Times)
		uses[piece.Roll.ID] = use{u.rolls + piece.Times, u.kg + times*(piece.Roll.WeightKg-piece.RewoundKg),
			u.rewoundKg + times*piece.RewoundKg}
	}
	for line := range outcomes {
		roll := &v.job.Rolls[line]
		switch u := uses[roll.ID]; {
		case u.rolls == 0:
		case roll.Quantity() > 1:
			outcomes[line] = outcome{kg: u.kg, text: v.locale.T("{0} of {1} slit", model.Number(u.rolls), model.Number(roll.Quantity()))}
		case u.rewoundKg > 0:
			slit := model.Text(v.locale.For(v.job).Amount(u.kg, roll.Width))
			outcomes[line] = outcome{kg: u.kg, text: v.locale.T("{0} slit", slit)}
		default:
			outcomes[line] = outcome{kg: u.kg, text: v.locale.T("Slit whole")}
		}
	}
	return outcomes
}

func (v *View) planCell(line int) grid.Cell {
	planned := v.planned[line]
	switch bar := v.barOf(line); {
	case planned.unmet != nil:
		return grid.Cell{Text: planned.text, Tone: look.Caution}
	case bar.Label.Template != "":
		return grid.Cell{Text: v.locale.Text(bar.Label), Faint: true}
	}
	return grid.Cell{Text: planned.text, Faint: planned.kg == 0}
}

// Unused reports whether a row is a roll that the plan leaves in stock, and what bars it, if anything does.
func (v *View) Unused(row int) (bar Bar, unused bool) {
	if row >= len(v.Rows) || !v.isUnused(v.Rows[row]) {
		return Bar{}, false
	}
	return v.barOf(v.Rows[row]), true
}

func (v *View) isUnused(line int) bool {
	return v.Table == model.TableStock && v.planned != nil && v.planned[line].kg == 0
}

func (v *View) barOf(line int) Bar {
	bar, known := v.bars[line]
	if !known && v.isUnused(line) {
		bar = findBar(v.job, v.takers(v.job.Rolls[line].Material), v.job.Rolls[line])
		v.bars[line] = bar
	}
	return bar
}

// Outcome says in a sentence what the plan does with the line of a row, if there is a plan.
func (v *View) Outcome(row int) (tone look.Tone, sentence model.Message) {
	if row >= len(v.Rows) || v.planned == nil {
		return tone, sentence
	}
	planned := v.planned[v.Rows[row]]
	switch bar, unused := v.Unused(row); {
	case bar.Reason.Template != "":
		return tone, bar.Reason
	case unused:
		return tone, model.Say("The plan leaves this roll in stock, although it suits an order.")
	case planned.unmet != nil:
		return look.Caution, planned.unmet.Message()
	case len(planned.partners) == 0:
		return tone, model.Say("The plan cuts nothing for this order.")
	case v.Table == model.TableStock:
		return tone, model.Say("The plan slits this roll for: {0}", listed(planned.partners))
	}
	return tone, model.Say("The plan cuts this order from: {0}", listed(planned.partners))
}

func listed(ids []string) model.Text {
	const mostShown = 8
	var shown []string
	for _, id := range ids {
		switch {
		case slices.Contains(shown, id):
		case len(shown) == mostShown:
			return model.Text(strings.Join(shown, ", ") + ", …")
		default:
			shown = append(shown, id)
		}
	}
	return model.Text(strings.Join(shown, ", "))
}
