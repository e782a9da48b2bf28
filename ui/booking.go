package ui

import (
	"slices"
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

// bookingDialog asks which runs have been slit.
type bookingDialog struct {
	*Window
	plan    *figures.Figures
	rows    []int // the cut of each row
	slit    []int // rolls, for each row
	grid    *grid.Grid
	sum     *paint.Label
	confirm *parts.Button
}

// showBooking lists the cuts that the plan's screen shows and no change has broken. It ticks the selected ones, or else all.
func (w *Window) showBooking() {
	l, affected := w.l, w.work.Affected().Cuts
	b := &bookingDialog{Window: w, plan: w.work.Plan(), rows: w.allCuts(), sum: parts.Text("")}
	var selected []int
	if plan := w.planShown(); plan != nil {
		b.rows, selected = slices.Clone(plan.rows), plan.selectedCuts()
	}
	b.rows = slices.DeleteFunc(b.rows, func(cut int) bool { _, broken := affected[cut]; return broken })
	b.slit, b.grid = make([]int, len(b.rows)), grid.New(b.cell)
	b.grid.OnTick, b.grid.OnEdit = b.tick, b.setCount
	all := func(slit bool) func() { return func() { b.set(0, len(b.rows)-1, slit) } }
	ticks := parts.Row(6, parts.NewButton(l.T("All"), nil, all(true)), parts.NewButton(l.T("None"), nil, all(false)),
		parts.Grow(parts.Inset(6, 0, b.sum)))
	dialog := &dialogs.Dialog{Title: l.T("Book the rolls that have been slit"), Size: fyne.NewSize(1040, 540), Body: parts.Column(8,
		parts.Hint(l.T("Booked runs leave the stock, their rests and rewound rolls join it, and the orders shrink by what was cut. The others stay in the plan.")),
		parts.Grow(parts.Card(b.grid)), ticks)}
	b.confirm = dialog.Button(l.T("Book"), b.book)
	dialog.Button(l.T("Cancel"), nil)
	for row, cut := range b.rows {
		if _, found := slices.BinarySearch(selected, cut); found || selected == nil {
			b.slit[row] = b.cut(row).Times
		}
	}
	b.grid.SetTable([]grid.Column{
		{Title: l.T("Slit"), Kind: grid.Check}, {Title: l.T("Roll")}, {Title: l.T("Rolls slit"), Kind: grid.Number, Editable: true},
		{Title: l.T("Planned"), Kind: grid.Number}, {Title: l.T("Material")}, {Title: l.T("Width"), Kind: grid.Number},
		{Title: l.T("Cut in all"), Kind: grid.Number}, {Title: l.T("Back to stock")},
	}, len(b.rows))
	b.showSum()
	w.dialogs.Show(dialog)
	if first := slices.IndexFunc(b.slit, func(slit int) bool { return slit > 0 }); first > 0 {
		b.grid.Select(grid.Place{Row: first}, grid.Place{Row: first})
	}
}

func (b *bookingDialog) cut(row int) *figures.Cut { return &b.plan.Cuts[b.rows[row]] }

func (b *bookingDialog) cell(at grid.Place) grid.Cell {
	cut, slit := b.cut(at.Row), b.slit[at.Row]
	returned := cut.RestID
	if cut.Step == cut.Steps {
		returned = joined(returned, b.plan.Pieces[cut.Piece].RewindID)
	}
	texts := [...]string{
		"", joined(b.rollNumber(cut)+". "+cut.Roll.ID, b.runName(cut)), strconv.Itoa(slit), strconv.Itoa(cut.Times),
		cut.Roll.Material, b.width(cut.Roll.Width), b.l.Amount(cut.RunKg, cut.Roll.Width), returned,
	}
	return grid.Cell{Text: texts[at.Column], Ticked: slit > 0, Faint: slit == 0}
}

func (b *bookingDialog) tick(at grid.Place) {
	first, last := b.grid.Selection()
	b.set(first.Row, last.Row, b.slit[at.Row] == 0)
}

func (b *bookingDialog) set(firstRow, lastRow int, slit bool) {
	for row := firstRow; row <= lastRow; row++ {
		if b.slit[row] = 0; slit {
			b.slit[row] = b.cut(row).Times
		}
	}
	b.showSum()
}

func (b *bookingDialog) setCount(at grid.Place, text string) {
	count, err := b.parseNumber(text)
	if err == nil {
		err = wholeWithin(count, 0, float64(b.cut(at.Row).Times))
	}
	if err != nil {
		b.failed(b.l.T("Rolls slit"), err)
		return
	}
	b.slit[at.Row] = int(count)
	b.showSum()
}

func (b *bookingDialog) showSum() {
	rolls, kg, counted := 0, 0.0, map[int]int{}
	for row, slit := range b.slit {
		cut := b.cut(row)
		more := max(0, slit-counted[cut.Piece])
		rolls, kg, counted[cut.Piece] = rolls+more, kg+float64(slit)*cut.RunKg, counted[cut.Piece]+more
	}
	b.sum.SetText(b.rolls(rolls) + separator + b.roundWeight(kg))
	parts.SetEnabled(rolls > 0, b.confirm)
	b.grid.Refresh()
}

func (b *bookingDialog) book() {
	var picks []booking.Pick
	for row, slit := range b.slit {
		if slit > 0 {
			picks = append(picks, booking.Pick{Cut: b.rows[row], Times: slit})
		}
	}
	result, err := b.work.Book(picks)
	if b.failed(b.l.T("The rolls could not be booked"), err) {
		return
	}
	if result.Plan == nil {
		b.goTo(stockStep)
	} else if plan := b.planShown(); plan != nil {
		plan.cuts.Select(paint.None) // or a roll's next run would take the place of the booked one
	}
	messages := b.worded(look.Good, b.describeBalance(result.Balance))
	dialog := dialogs.Messages(b.l.T("Booked"), append(messages, b.worded(look.Caution, result.Notes)...))
	dialog.Button(b.l.T("Close"), nil)
	dialog.Button(b.l.T("Export the new stock…"), func() { b.export(app.JobWorkbook) })
	b.dialogs.Show(dialog)
}

func (b *bookingDialog) describeBalance(balance booking.Balance) []model.Message {
	messages := []model.Message{
		model.Say("Taken from stock: {0}, {1}", model.Text(b.rolls(balance.Rolls)), model.Kg(balance.CutKg+balance.RewoundKg)),
		model.Say("Delivered to orders: {0}, and {1} beyond them", model.Kg(balance.ServedKg), model.Kg(balance.OverKg)),
	}
	if balance.FillerKg > 0 {
		messages = append(messages, model.Say("Made as fillers: {0}", model.Kg(balance.FillerKg)))
	}
	returned := model.Text(b.rolls(balance.Rests + balance.Rewinds))
	return append(messages,
		model.Say("Back in stock: {0}, {1}", returned, model.Kg(balance.ReusableKg+balance.RewoundKg)),
		model.Say("Scrap: {0}", model.Kg(balance.ScrapKg)),
		model.Say("Completed: {0}", model.Text(b.orders(balance.OrdersDone))))
}
