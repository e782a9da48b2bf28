package ui

import (
	"strconv"

	"fyne.io/fyne/v2"

	"slitplan/app"
	"slitplan/app/booking"
	"slitplan/app/figures"
	"slitplan/solver/model"
	"slitplan/ui/internal/dialogs"
	"slitplan/ui/internal/grid"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
)

// bookingDialog asks which rolls have been slit.
type bookingDialog struct {
	*Window
	cuts    []figures.Cut
	slit    []int // rolls, for each cut
	grid    *grid.Grid
	sum     *paint.Label
	confirm *parts.Button
}

func (w *Window) showBooking() {
	l := w.l
	b := &bookingDialog{Window: w, cuts: w.work.Plan().Cuts, sum: parts.Text("")}
	b.slit, b.grid = make([]int, len(b.cuts)), grid.New(b.cell)
	b.grid.OnTick, b.grid.OnEdit = b.tick, b.setCount
	all := func(slit bool) func() { return func() { b.set(0, len(b.cuts)-1, slit) } }
	dialog := &dialogs.Dialog{Title: l.T("Book the rolls that have been slit"), Size: fyne.NewSize(860, 520), Body: parts.Column(8,
		parts.Hint(l.T("Booked rolls leave the stock, their reusable rests join it, and the orders shrink by what was cut. The other rolls stay in the plan.")),
		parts.Grow(parts.Card(b.grid)),
		parts.Row(6, parts.NewButton(l.T("All"), nil, all(true)), parts.NewButton(l.T("None"), nil, all(false)),
			parts.Grow(parts.Inset(6, 0, b.sum))))}
	b.confirm = dialog.Button(l.T("Book"), b.book)
	dialog.Button(l.T("Cancel"), nil)
	all(true)()
	b.grid.SetTable([]grid.Column{
		{Title: l.T("Slit"), Kind: grid.Check}, {Title: l.T("Roll")}, {Title: l.T("Rolls slit"), Kind: grid.Number, Editable: true},
		{Title: l.T("Planned"), Kind: grid.Number}, {Title: l.T("Material")}, {Title: l.T("Width"), Kind: grid.Number},
		{Title: l.T("Weight"), Kind: grid.Number}, {Title: l.T("Back to stock")},
	}, len(b.cuts))
	w.dialogs.Show(dialog)
}

func (b *bookingDialog) cell(at grid.Place) grid.Cell {
	cut, slit := &b.cuts[at.Row], b.slit[at.Row]
	texts := [...]string{"", cut.Roll.ID, strconv.Itoa(slit), strconv.Itoa(cut.Times), cut.Roll.Material, b.width(cut.Roll.Width),
		b.weight(cut.Roll.WeightKg), cut.RestID}
	return grid.Cell{Text: texts[at.Column], Ticked: slit > 0, Faint: slit == 0}
}

func (b *bookingDialog) tick(at grid.Place) {
	first, last := b.grid.Selection()
	b.set(first.Row, last.Row, b.slit[at.Row] == 0)
}

func (b *bookingDialog) set(firstRow, lastRow int, slit bool) {
	for row := firstRow; row <= lastRow; row++ {
		if b.slit[row] = 0; slit {
			b.slit[row] = b.cuts[row].Times
		}
	}
	b.showSum()
}

func (b *bookingDialog) setCount(at grid.Place, text string) {
	count, err := b.parseNumber(text)
	if err == nil {
		err = wholeWithin(count, 0, float64(b.cuts[at.Row].Times))
	}
	if err != nil {
		b.failed(b.l.T("Rolls slit"), err)
		return
	}
	b.slit[at.Row] = int(count)
	b.showSum()
}

func (b *bookingDialog) showSum() {
	rolls, kg := 0, 0.0
	for row, slit := range b.slit {
		rolls, kg = rolls+slit, kg+float64(slit)*b.cuts[row].Roll.WeightKg
	}
	b.sum.SetText(b.rolls(rolls) + separator + b.roundWeight(kg))
	parts.SetEnabled(rolls > 0, b.confirm)
	b.grid.Refresh()
}

func (b *bookingDialog) book() {
	var picks []booking.Pick
	for cut, slit := range b.slit {
		if slit > 0 {
			picks = append(picks, booking.Pick{Cut: cut, Times: slit})
		}
	}
	result, err := b.work.Book(picks)
	if b.failed(b.l.T("The rolls could not be booked"), err) {
		return
	}
	if result.Plan == nil {
		b.goTo(stockStep)
	}
	balance := result.Balance
	messages := b.worded(look.Good, []model.Message{
		model.Say("Taken from stock: {0}, {1}", model.Text(b.rolls(balance.Rolls)), model.Kg(balance.CutKg)),
		model.Say("Delivered to orders: {0}, and {1} beyond them", model.Kg(balance.ServedKg), model.Kg(balance.OverKg)),
		model.Say("Back in stock: {0}, {1}", model.Text(b.rolls(balance.Rests)), model.Kg(balance.ReusableKg)),
		model.Say("Scrap: {0}", model.Kg(balance.ScrapKg)),
		model.Say("Completed: {0}", model.Text(b.orders(balance.OrdersDone))),
	})
	dialog := dialogs.Messages(b.l.T("Booked"), append(messages, b.worded(look.Caution, result.Notes)...))
	dialog.Button(b.l.T("Export the new stock…"), func() { b.export(app.JobWorkbook) })
	dialog.Button(b.l.T("Close"), nil)
	b.dialogs.Show(dialog)
}
