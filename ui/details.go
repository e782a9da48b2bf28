package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"slitplan/app/figures"
	"slitplan/app/importer"
	"slitplan/solver/model"
	"slitplan/ui/internal/drawing"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
)

// details shows the selected roll's strips, knife positions and weights.
type details struct {
	*planScreen
	panel, actions *fyne.Container
	list           *paint.List
	rows           []detailRow
	lock, edit     *parts.Button
	omit           *parts.Button
}

type detailRow struct {
	height float32
	draw   func(p *paint.Painter, box paint.Box)
}

func newDetails(plan *planScreen) *details {
	d := &details{planScreen: plan}
	d.list = paint.NewList(func(row int, _ float32) float32 { return d.rows[row].height },
		func(p *paint.Painter, row int, box paint.Box) { d.rows[row].draw(p, box.Inset(orderMargin, 0)) })
	d.lock = parts.NewButton("", nil, plan.toggleLock)
	d.edit = parts.NewButton(d.l.T("Edit…"), nil, plan.editLayout)
	d.omit = parts.NewButton(d.l.T("Exclude"), nil, d.excludeRoll)
	d.actions = parts.Inset(orderMargin, 8, parts.Row(6, parts.Grow(d.lock), parts.Grow(d.edit), parts.Grow(d.omit)))
	d.panel = parts.Column(0, d.actions, parts.Grow(d.list))
	return d
}

func (d *details) refresh() {
	row := d.cuts.Selected()
	parts.SetVisible(row != paint.None, d.actions)
	d.rows = nil
	if row == paint.None {
		d.add(80, func(p *paint.Painter, box paint.Box) {
			p.Paragraph(box.Inset(0, 14), d.l.T("Select a roll to see its knife positions and weights, to lock it or to edit its layout."),
				paint.Style{Color: look.Muted})
		})
	} else {
		cut := &d.plan.Cuts[row]
		if d.lock.Text = d.l.T("Lock"); cut.Locked {
			d.lock.Text = d.l.T("Unlock")
		}
		parts.SetEnabled(!d.work.Outdated(), d.edit)
		parts.SetEnabled(!cut.Locked, d.omit)
		d.addHeading(cut.Roll.ID, d.l.T("Set-up {0}", model.Number(cut.Setup+1)))
		d.addPair(cut.Roll.Material, d.width(cut.Roll.Width))
		if cut.Roll.Location != "" {
			d.addPair(d.l.Text(importer.FieldName(model.FieldLocation)), cut.Roll.Location)
		}
		d.addStrips(cut)
		d.addKnives(cut)
		d.addWeights(cut)
	}
	d.list.SetCount(len(d.rows))
}

func (d *details) excludeRoll() {
	id := d.plan.Cuts[d.cuts.Selected()].Roll.ID
	if line := slices.IndexFunc(d.work.Job().Rolls, func(roll model.Roll) bool { return roll.ID == id }); line >= 0 {
		d.work.Tick(model.TableStock, []int{line}, model.FieldExcluded, true)
		d.footer.notify(look.Plain, d.l.T("{0} is now excluded in the stock. Plan again to do without it.", model.Text(id)), "")
	}
}

func (d *details) add(height float32, draw func(p *paint.Painter, box paint.Box)) {
	d.rows = append(d.rows, detailRow{height, draw})
}

func (d *details) addHeading(title, note string) {
	d.add(28, func(p *paint.Painter, box paint.Box) {
		p.Pair(box.Row(box.Y+6, 19), title, paint.Style{Bold: true}, note, paint.Faint)
		p.Fill(box.Row(box.Bottom()-2, 1), theme.ColorNameSeparator)
	})
}

func (d *details) addPair(name, value string) {
	d.add(21, func(p *paint.Painter, box paint.Box) { p.Pair(box, name, paint.Style{}, value, paint.Style{}) })
}

func (d *details) addStrips(cut *figures.Cut) {
	d.addHeading(d.l.T("Strips"), d.l.T("weight of one coil"))
	for _, run := range cut.Runs {
		d.add(22, func(p *paint.Painter, box paint.Box) {
			drawing.Swatch(p, paint.Box{X: box.X, Y: box.Y + 3, W: 16, H: 16}, d.drawing.Swatches[run.Order.ID])
			p.Pair(box.From(box.X+22), d.count(run.Count)+" × "+d.width(run.Order.Width)+separator+run.Order.ID, paint.Style{},
				d.weight(run.CoilKg), paint.Style{})
		})
	}
}

func (d *details) addKnives(cut *figures.Cut) {
	const mostShown = 2000
	style, widest := paint.Style{Size: look.Small, Align: fyne.TextAlignTrailing}, float32(48)
	d.addHeading(d.l.T("Knife positions"), d.l.T("{0} from the left edge", model.Text(d.l.WidthUnit())))
	var positions []string
	for position := range cut.Knives() {
		if len(positions) == mostShown {
			positions = append(positions, "…")
			break
		}
		positions = append(positions, d.l.Width(position))
		widest = max(widest, style.Width(d.l.Width(position)))
	}
	across := max(1, int((sideWidth-2*orderMargin)/(widest+10)))
	for line := range slices.Chunk(positions, across) {
		d.add(21, func(p *paint.Painter, box paint.Box) {
			for i, position := range line {
				width := box.W / float32(across)
				p.Text(paint.Box{X: box.X + float32(i)*width, Y: box.Y, W: width, H: box.H}, position, style)
			}
		})
	}
}

func (d *details) addWeights(cut *figures.Cut) {
	d.addHeading(d.l.T("Weights"), d.l.T("of one roll"))
	d.addPair(d.l.T("Strips"), d.weight(cut.StripsKg))
	if cut.Reusable {
		d.addPair(d.l.T("Back to stock as {0}", model.Text(cut.RestID)), d.weight(cut.ReusableKg))
	}
	d.addPair(d.l.T("Scrap, with the trim"), d.weight(cut.ScrapKg))
	d.addPair(d.l.T("Roll"), d.weight(cut.Roll.WeightKg))
}
