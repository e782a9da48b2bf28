package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"slitplan/app/figures"
	"slitplan/solver"
	"slitplan/solver/model"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/parts"
)

// verdict is the band above the plan. It says how the plan stands, and offers what would help.
type verdict struct {
	*planScreen
	banner               *parts.Banner
	mend, better, afresh *parts.Button
}

// updateNews is what the last update said of the plan that it made.
type updateNews struct {
	plan     *figures.Figures
	messages []model.Message
}

func newVerdict(plan *planScreen) *verdict {
	v := &verdict{planScreen: plan}
	v.mend = parts.NewButton(v.l.T("Update the plan"), theme.ViewRefreshIcon(), v.update).Primary()
	v.better = parts.NewButton(v.l.T("Keep improving"), theme.MediaPlayIcon(), v.improve)
	v.afresh = parts.NewButton(v.l.T("Plan afresh"), nil, v.solve)
	v.banner = parts.NewBanner(look.Plain, "", v.mend, v.better, v.afresh)
	return v
}

func (v *verdict) refresh() {
	lags := v.planLags()
	parts.SetVisible(lags, v.mend)
	parts.SetVisible(!lags && v.plan.Plan.Status != model.Optimal, v.better)
	if lags {
		v.banner.SetOffers()
		v.banner.Set(look.Caution, v.sentences(v.whatLags()...))
		return
	}
	judged := v.plan.Verdict()
	words := append(slices.Clone(judged.Findings), judged.Proof, judged.Ending)
	if v.work.Settings().Method == solver.MethodPaper && v.plan.Job.NeededFormat() != model.Format {
		words = append(words, model.Say("The paper's method plans whole rolls only."))
	}
	v.banner.SetOffers(v.offers(judged.Cures)...)
	v.banner.Set(toneOf(judged.Rating), v.sentences(words...))
}

func toneOf(rating figures.Rating) look.Tone {
	switch rating {
	case figures.Good:
		return look.Good
	case figures.Partial:
		return look.Bad
	}
	return look.Caution
}

// planLags reports whether the job has changed in a way that the plan has yet to follow.
func (w *Window) planLags() bool {
	return w.work.Plan() != nil && (w.work.Outdated() || w.unplannedOrders() > 0)
}

func (w *Window) unplannedOrders() (count int) {
	for _, line := range w.work.Plan().Plan.Unmet {
		if line.Cause == model.NotPlanned {
			count++
		}
	}
	return count
}

func (v *verdict) whatLags() []model.Message {
	var broken []int
	for cut := range v.affected.Cuts {
		broken = append(broken, cut)
	}
	switch {
	case len(broken) > 0:
		return []model.Message{
			model.Say("Your changes affect {0}, marked below. The others can still be printed and booked.", v.rollsOf(broken)),
		}
	case v.work.Outdated():
		return []model.Message{model.Say("The plan no longer fits the stock, the orders or the rules.")}
	}
	return []model.Message{
		model.Say("The plan does not yet cover {0}.", model.Text(v.orders(v.unplannedOrders()))),
		model.Say("Updating changes as few rolls as it can."),
	}
}

func (v *verdict) offers(cures []figures.Cure) (offers []fyne.CanvasObject) {
	const mostOffers = 2
	if v.news != nil && v.news.plan == v.plan {
		compare := parts.NewButton(v.l.T("Compare…"), nil, v.showComparison)
		parts.SetEnabled(v.canCompare(), compare)
		offers = append(offers, parts.Offer(v.sentences(v.news.messages...), compare))
	}
	for _, cure := range cures[:min(len(cures), mostOffers-len(offers))] {
		offers = append(offers, parts.Offer(v.l.Text(cure.Message), parts.NewButton(v.l.T("Apply and plan afresh"), nil, func() {
			if !v.planRefused(v.work.ApplyCure(cure)) {
				v.solve()
			}
		})))
	}
	return offers
}
