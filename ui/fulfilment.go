package ui

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2/theme"

	"slitplan/app/figures"
	"slitplan/solver/model"
	"slitplan/ui/internal/drawing"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
)

// fulfilment lists what each order receives, the unmet ones first, and then the loss groups against their limits.
type fulfilment struct {
	*planScreen
	list   *paint.List
	sorted []figures.Order
}

const (
	orderHeight = 54
	orderMargin = 14
)

var reasonStyle = paint.Style{Size: look.Small}

func newFulfilment(plan *planScreen) *fulfilment {
	f := &fulfilment{planScreen: plan}
	f.list = paint.NewList(f.height, f.draw)
	f.list.Toggles = true
	f.list.OnSelect = func(row int) {
		if row == paint.None || row >= len(f.sorted) {
			f.highlight("")
		} else {
			f.highlight(f.sorted[row].ID)
		}
	}
	return f
}

func (f *fulfilment) show() {
	f.sorted = slices.Clone(f.plan.Orders)
	slices.SortStableFunc(f.sorted, func(a, b figures.Order) int { return cmp.Compare(b.MissingKg, a.MissingKg) })
	f.list.SetCount(len(f.sorted) + len(f.plan.Groups))
	f.list.Select(paint.None)
	f.list.Reveal(0)
}

func (f *fulfilment) height(row int, width float32) float32 {
	if row < len(f.sorted) && f.sorted[row].Unmet != nil {
		return orderHeight + reasonStyle.Height(f.l.Text(f.sorted[row].Unmet.Message()), width-2*orderMargin) + 2
	}
	return orderHeight
}

func (f *fulfilment) draw(p *paint.Painter, row int, box paint.Box) {
	p.Fill(box.Row(box.Bottom()-1, 1), theme.ColorNameSeparator)
	if row < len(f.sorted) {
		f.drawOrder(p, f.sorted[row], box.Inset(orderMargin, 5))
	} else {
		f.drawGroup(p, f.plan.Groups[row-len(f.sorted)], box.Inset(orderMargin, 5))
	}
}

func (f *fulfilment) drawOrder(p *paint.Painter, order figures.Order, box paint.Box) {
	small := paint.Faint
	tone, balance, balanceStyle := look.Good, "+"+f.l.Percent(order.OverKg/order.WeightKg, 1), small
	if order.Unmet != nil {
		tone, balance = look.Bad, f.l.T("{0} missing", model.Text(f.roundWeight(order.MissingKg)))
		balanceStyle = paint.Style{Size: look.Small, Bold: true, Color: theme.ColorNameError}
		p.Paragraph(box.Row(box.Y+orderHeight-7, 0), f.l.Text(order.Unmet.Message()), reasonStyle)
	}
	drawing.Swatch(p, paint.Box{X: box.X, Y: box.Y + 2, W: 16, H: 16}, f.drawing.Swatches[order.ID])
	p.Pair(box.Row(box.Y, 20).From(box.X+22), order.ID, paint.Style{Bold: true}, f.width(order.Width), paint.Style{})
	planned := f.l.T("{0} planned of {1}", model.Text(f.roundWeight(order.PlannedKg)), model.Text(f.roundWeight(order.WeightKg)))
	p.Pair(box.Row(box.Y+20, 16), planned, small, balance, balanceStyle)
	drawGauge(p, box.Row(box.Y+38, 4), order.PlannedKg/order.WeightKg, tone)
}

func (f *fulfilment) drawGroup(p *paint.Painter, group figures.Group, box paint.Box) {
	p.Text(box.Row(box.Y, 20), f.l.T("Loss group {0}", model.Text(group.ID)), paint.Style{Bold: true})
	loss := f.l.T("{0} W/kg, of at most {1} W/kg", model.Text(f.l.Number(group.LossWKg, 3)), model.Number(group.MaxLossWKg))
	p.Text(box.Row(box.Y+20, 16), loss, paint.Faint)
	drawGauge(p, box.Row(box.Y+38, 4), group.LossWKg/group.MaxLossWKg, look.Plain)
}

// drawGauge marks the share 1 with a notch, and leaves room behind it for an excess.
func drawGauge(p *paint.Painter, box paint.Box, share float64, tone look.Tone) {
	const full = 0.8
	notch := box.X + full*box.W
	p.Fill(box, theme.ColorNameHeaderBackground)
	box.W *= float32(min(1, share*full))
	p.Fill(box, tone.Ink())
	p.Fill(paint.Box{X: notch - 1, Y: box.Y - 2, W: 2, H: box.H + 4}, theme.ColorNameForeground)
}
