package report

import (
	"strings"

	"slitplan/app/figures"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

// alarm heads the findings on a plan that is not good.
func (p printout) alarm(rating figures.Rating) string {
	switch rating {
	case figures.OverDelivers:
		return p.T("HEAVY OVER-DELIVERY")
	case figures.ScrapsHeavily:
		return p.T("HEAVY SCRAP")
	}
	return p.T("INCOMPLETE PLAN")
}

func (p printout) cures(verdict figures.Verdict) []string {
	var lines []string
	for i, cure := range verdict.Cures {
		if i == 0 {
			lines = append(lines, p.T("Cure: {0}", cure.Message))
		} else {
			lines = append(lines, p.T("Or: {0}", cure.Message))
		}
	}
	return lines
}

func (p printout) proof(verdict figures.Verdict) string {
	return strings.TrimSpace(p.Text(verdict.Proof) + " " + p.Text(verdict.Ending))
}

func (p printout) objective() string {
	switch p.Plan.Objective {
	case model.LeastWaste:
		return p.T("Planned for the least waste.")
	case model.FewestRolls:
		return p.T("Planned for the fewest rolls.")
	case model.LeastCost:
		return p.T("Planned for the least cost.")
	case model.LeastLost:
		return p.T("Planned for the least loss.")
	}
	if p.ByLength {
		return p.T("Planned for the least area cut.")
	}
	return p.T("Planned for the least weight cut.")
}

// yieldNote is empty unless over-delivery lowers the yield.
func (p printout) yieldNote() string {
	if p.Totals.SurplusKg < model.ToleranceKg {
		return ""
	}
	return p.T("The yield leaves out scrap, and {0} of over-delivery that no stated limit allows.", model.Kg(p.Totals.SurplusKg))
}

func (p printout) weightName() string {
	if p.ByLength {
		return p.T("Area")
	}
	return p.T("Weight")
}

func (p printout) cutName() string {
	if p.ByLength {
		return p.T("Area cut")
	}
	return p.T("Weight cut")
}

// weighed is one part of the weight cut.
type weighed struct {
	name string
	kg   float64
}

// fillsOrRewinds adds a figure to both the headline and the balance, so that their tiles line up.
func (p printout) fillsOrRewinds() bool { return p.Totals.FillerKg+p.Totals.RewoundKg > 0 }

// massBalance adds up to the weight cut.
func (p printout) massBalance() []weighed {
	parts := []weighed{{p.T("To orders"), p.Totals.ServedKg}, {p.T("Over-delivery"), p.Totals.OverKg}}
	if p.fillsOrRewinds() {
		parts = append(parts, weighed{p.T("Fillers"), p.Totals.FillerKg})
	}
	return append(parts, weighed{p.T("Back to stock"), p.Totals.ReusableKg}, weighed{p.T("Scrap"), p.Totals.ScrapKg})
}

func (p printout) shareOfCut(kg float64) float64 {
	if p.Totals.CutKg == 0 {
		return 0
	}
	return kg / p.Totals.CutKg
}

func (p printout) lostAmount(part figures.LostPart) string {
	if part.Counted {
		return p.Number(part.Amount, 0)
	}
	return p.weightWithUnit(part.Amount)
}

func (p printout) purchaseDetail(purchase figures.Purchase) string {
	const mostNamed = 20
	var ids []string
	for _, id := range purchase.Orders[:min(len(purchase.Orders), mostNamed)] {
		ids = append(ids, locale.Tag(id))
	}
	if len(purchase.Orders) > mostNamed {
		ids = append(ids, "…")
	}
	if purchase.MaxLossWKg > 0 {
		return join(strings.Join(ids, ", "), p.T("loss at most {0}", model.Text(p.lossWithUnit(purchase.MaxLossWKg))))
	}
	return strings.Join(ids, ", ")
}

// purchaseNote accounts for what is missing but not listed.
func (p printout) purchaseNote(purchases []figures.Purchase) string {
	note, otherKg := p.T("Trim and rest come on top."), p.Totals.MissingKg
	for _, purchase := range purchases {
		otherKg -= purchase.Kg
	}
	if otherKg > model.ToleranceKg {
		note += " " + p.T("A further {0} are missing for other reasons than stock; see the unmet orders.", model.Kg(otherKg))
	}
	return note
}
