package ui

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2/theme"

	"slitplan/app/figures"
	"slitplan/app/locale"
	"slitplan/solver/model"
	"slitplan/ui/internal/drawing"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
)

// fulfilment lists what to buy, then what each order receives, the troubled ones first, and then the loss groups against their limits.
type fulfilment struct {
	*planScreen
	list   *paint.List
	lines  []fulfilmentLine
	listed *figures.Figures
}

// fulfilmentLine has one of its fields set.
type fulfilmentLine struct {
	purchases []figures.Purchase
	order     *figures.Order
	group     *figures.Group
}

const orderHeight = 54

var reasonStyle = paint.Style{Size: look.Small}

func newFulfilment(plan *planScreen) *fulfilment {
	f := &fulfilment{planScreen: plan}
	f.list = paint.NewList(f.height, f.draw)
	f.list.Toggles = true
	f.list.OnSelect = func(row int) {
		if row == paint.None || f.lines[row].order == nil {
			f.highlight("")
		} else {
			f.highlight(f.lines[row].order.ID)
		}
	}
	return f
}

func (f *fulfilment) show() {
	var orders []fulfilmentLine
	for i := range f.plan.Orders {
		orders = append(orders, fulfilmentLine{order: &f.plan.Orders[i]})
	}
	slices.SortStableFunc(orders, func(a, b fulfilmentLine) int {
		return cmp.Or(cmp.Compare(f.rank(a.order), f.rank(b.order)), cmp.Compare(b.order.MissingKg, a.order.MissingKg))
	})
	if f.lines = nil; !f.planLags() {
		if purchases := f.plan.Purchases(); len(purchases) > 0 {
			f.lines = append(f.lines, fulfilmentLine{purchases: purchases})
		}
	}
	f.lines = append(f.lines, orders...)
	for i := range f.plan.Groups {
		f.lines = append(f.lines, fulfilmentLine{group: &f.plan.Groups[i]})
	}
	if f.list.SetCount(len(f.lines)); f.listed != f.plan {
		f.listed = f.plan
		f.list.Select(paint.None)
		f.list.Reveal(0)
	}
}

// rank puts first the orders that a change affects, then the unmet ones, and last the fillers.
func (f *fulfilment) rank(order *figures.Order) int {
	_, affected := f.affected.Orders[order.ID]
	switch {
	case order.Unmet != nil && order.Unmet.Cause != model.NotPlanned:
		return 1
	case affected || order.Unmet != nil:
		return 0
	case order.Filler:
		return 3
	}
	return 2
}

// reason is "" for an order that needs no attention.
func (f *fulfilment) reason(order *figures.Order) string {
	if message, affected := f.affected.Orders[order.ID]; affected && f.rank(order) == 0 {
		return f.l.Text(message)
	}
	if order.Unmet != nil {
		return f.l.Text(order.Unmet.Message())
	}
	return ""
}

func (f *fulfilment) orderNotes(order *figures.Order) string {
	var filler, due, substituted string
	if order.Filler {
		filler = f.l.T("filler")
	}
	if order.Due != "" {
		due = f.l.T("due {0}", order.Due)
	}
	if order.SubstituteKg > 0 {
		substituted = f.l.T("{0} substituted", model.Text(f.roundAmount(order.SubstituteKg, order.Width)))
	}
	return joined(filler, order.Customer, due, substituted)
}

func (f *fulfilment) height(row int, width float32) float32 {
	line, height := f.lines[row], float32(orderHeight)
	width -= 2 * parts.FactsMargin
	switch {
	case line.purchases != nil:
		height = 34
		for _, purchase := range line.purchases {
			height += reasonStyle.Height(f.l.Text(purchase.Message()), width) + 4
		}
	case line.order != nil:
		if notes := f.orderNotes(line.order); notes != "" {
			height += paint.Faint.Height(notes, width)
		}
		if reason := f.reason(line.order); reason != "" {
			height += reasonStyle.Height(reason, width) + 2
		}
	}
	return height
}

func (f *fulfilment) draw(p *paint.Painter, row int, box paint.Box) {
	line, inner := f.lines[row], box.Inset(parts.FactsMargin, 5)
	switch {
	case line.purchases != nil:
		p.Fill(box, look.WarningWash)
		p.Text(inner.Row(inner.Y, 20), f.l.T("What to buy"), paint.Style{Bold: true})
		inner.Y += 22
		for _, purchase := range line.purchases {
			inner.Y = p.Paragraph(inner, f.l.Text(purchase.Message()), reasonStyle) + 4
		}
	case line.order != nil:
		f.drawOrder(p, line.order, inner)
	default:
		f.drawGroup(p, line.group, inner)
	}
	p.Fill(box.Row(box.Bottom()-1, 1), theme.ColorNameSeparator)
}

func (f *fulfilment) drawOrder(p *paint.Painter, order *figures.Order, box paint.Box) {
	amount := func(kg float64) model.Text { return model.Text(f.roundAmount(kg, order.Width)) }
	drawing.Swatch(p, paint.Box{X: box.X, Y: box.Y + 2, W: 16, H: 16}, f.drawing.Swatches[order.ID])
	p.Pair(box.Row(box.Y, 20).From(box.X+22), locale.Tag(order.ID), paint.Style{Bold: true}, f.width(order.Width), paint.Style{})
	if notes := f.orderNotes(order); notes != "" {
		box.Y = p.Paragraph(box.Row(box.Y+20, 0), notes, paint.Faint) - 20
	}
	tone, balance := look.Good, f.deviation((order.OverKg-order.ShortKg)/order.WeightKg)
	switch {
	case order.Unmet != nil:
		tone, balance = look.Bad, f.l.T("{0} missing", amount(order.MissingKg))
	case f.rank(order) == 0:
		tone, balance = look.Caution, f.l.T("needs an update")
	case order.Filler:
		tone, balance = look.Plain, ""
	case order.SurplusKg > noticeableSurplus*order.WeightKg:
		tone = look.Caution
	}
	style := paint.Faint
	if tone == look.Bad || tone == look.Caution {
		style.Bold, style.Color = true, tone.Ink()
	}
	p.Pair(box.Row(box.Y+20, 16), f.l.T("{0} planned of {1}", amount(order.PlannedKg), amount(order.WeightKg)), paint.Faint, balance, style)
	drawGauge(p, box.Row(box.Y+38, 4), order.PlannedKg/order.WeightKg, tone)
	p.Paragraph(box.Row(box.Y+orderHeight-7, 0), f.reason(order), reasonStyle)
}

// deviation is "" for a share too small to show.
func (f *fulfilment) deviation(share float64) string {
	const least = 0.0005
	switch {
	case share > least:
		return "+" + f.l.Percent(share, 1)
	case share < -least:
		return "−" + f.l.Percent(-share, 1)
	}
	return ""
}

// noticeableSurplus is the share of an order's weight from which over-delivery that no cap covers is marked.
const noticeableSurplus = 0.1

func (f *fulfilment) drawGroup(p *paint.Painter, group *figures.Group, box paint.Box) {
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
