package ui

import (
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"slitplan/app"
	"slitplan/app/locale"
	"slitplan/solver/model"
	"slitplan/ui/internal/dialogs"
	"slitplan/ui/internal/drawing"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
)

// layoutEditor changes one cut by hand, and names every rule that it breaks while it is typed.
type layoutEditor struct {
	*planScreen
	cut    int
	draft  model.Cut
	review app.Review

	content, strips *fyne.Container
	picture         *paint.Surface
	findings        *parts.MessageList
	apply, replan   *parts.Button
	lengths         []lengthEntry
	badLength       string // why the length typed is refused
}

func showLayoutEditor(plan *planScreen, cut int) {
	l := plan.l
	e := &layoutEditor{planScreen: plan, cut: cut, draft: plan.plan.Plan.Cuts[cut], review: app.Review{Cut: plan.plan.Cuts[cut]}}
	e.draft.Strips, e.strips, e.findings = slices.Clone(e.draft.Strips), parts.Column(4), parts.NewMessageList(nil)
	rolls := drawing.Rolls{Locale: l, Swatches: plan.drawing.Swatches}
	e.picture = paint.NewSurface(fyne.Size{}, func(p *paint.Painter, box paint.Box) {
		rolls.Draw(p, &e.review.Cut, box.Inset(0, 2))
		e.drawLength(p, box.Row(box.Bottom()-drawing.LengthHeight, 0), cut, e.review.Cut.RunKg)
	})
	e.picture.Least = func(width float32) fyne.Size {
		return fyne.NewSize(0, rolls.Height(&e.review.Cut, max(width, 800))+drawing.LengthHeight+2)
	}
	strips := parts.Column(6, parts.Grow(container.NewVScroll(parts.Inset(2, 0, e.strips))), e.additions())
	e.content = parts.Column(8, parts.Hint(plan.rollFacts(&e.review.Cut)), e.picture, e.runControls(),
		parts.Grow(parts.Panes(12, parts.Grow(strips), parts.Sized(340, 0, parts.Card(parts.Inset(0, 4, e.findings))))))

	dialog := &dialogs.Dialog{Title: l.T("Layout of roll {0}", model.Text(e.draft.Roll)), Body: e.content, Size: fyne.NewSize(960, 560)}
	e.apply = dialog.Button(l.T("Apply and lock"), func() { e.planRefused(e.work.ReplaceCut(cut, e.draft)) })
	e.replan = dialog.Button(l.T("Lock and update the others"), func() {
		e.work.LockDraft(cut, e.draft)
		e.update()
	})
	dialog.Button(l.T("Cancel"), nil)
	e.listStrips()
	e.dialogs.Show(dialog)
}

// additions offers the orders that take the roll's material, and the number of rolls where the stock line has several.
func (e *layoutEditor) additions() fyne.CanvasObject {
	var ids, names []string
	ruled := e.plan.Job.Effective().Orders
	for _, order := range e.plan.Orders {
		if ruled[order.Index].Takes(e.review.Cut.Roll.Material) {
			ids, names = append(ids, order.ID), append(names, joined(e.width(order.Width), locale.Tag(order.ID), order.Customer))
		}
	}
	var add *parts.Choice
	add = parts.NewChoice(names, paint.None, func(i int) {
		add.Set(paint.None)
		e.draft.Strips = append(e.draft.Strips, model.Strip{Order: ids[i], Count: 1})
		e.listStrips()
	})
	add.PlaceHolder = e.l.T("Add a strip for order…")
	row := parts.Row(8, parts.Grow(add))
	if e.review.Cut.Roll.Quantity() > 1 {
		row.Add(paint.NewLine(e.l.T("Rolls"), paint.Style{}))
		row.Add(e.counter(&e.draft.Times))
	}
	return row
}

func (e *layoutEditor) listStrips() {
	e.window.Canvas().Unfocus()
	e.strips.Objects = nil
	orders := e.plan.Job.Index().Orders
	for i, strip := range e.draft.Strips {
		name := paint.NewSurface(fyne.NewSize(120, 30), func(p *paint.Painter, box paint.Box) {
			drawing.Swatch(p, paint.Box{X: box.X, Y: box.Y + 7, W: 16, H: 16}, e.drawing.Swatches[strip.Order])
			p.Pair(box.From(box.X+24), locale.Tag(strip.Order), paint.Style{Bold: true}, e.width(orders[strip.Order].Width)+"  ",
				paint.Style{})
		})
		move := func(icon fyne.Resource, to int) fyne.CanvasObject {
			button := parts.NewButton("", icon, func() {
				e.draft.Strips[i], e.draft.Strips[to] = e.draft.Strips[to], e.draft.Strips[i]
				e.listStrips()
			}).Flat()
			parts.SetEnabled(to >= 0 && to < len(e.draft.Strips), button)
			return button
		}
		remove := parts.NewButton("", theme.DeleteIcon(), func() {
			e.draft.Strips = slices.Delete(e.draft.Strips, i, i+1)
			e.listStrips()
		}).Flat()
		e.strips.Objects = append(e.strips.Objects, parts.Row(2, parts.Grow(name), e.counter(&e.draft.Strips[i].Count),
			move(theme.MoveUpIcon(), i-1), move(theme.MoveDownIcon(), i+1), remove))
	}
	e.check()
}

// counter edits a count. Text that is no count becomes -1, which the check then names.
func (e *layoutEditor) counter(count *int) fyne.CanvasObject {
	entry := parts.NewEntry("")
	entry.SetText(strconv.Itoa(*count))
	entry.OnChanged = func(text string) {
		typed, err := strconv.Atoi(strings.TrimSpace(text))
		if *count = typed; err != nil || typed < 1 {
			*count = -1
		}
		e.check()
	}
	by := func(icon fyne.Resource, change int) fyne.CanvasObject {
		return parts.NewButton("", icon, func() { entry.SetText(strconv.Itoa(max(1, *count+change))) })
	}
	return parts.Row(2, by(theme.ContentRemoveIcon(), -1), parts.Sized(52, 0, entry), by(theme.ContentAddIcon(), 1))
}

func (e *layoutEditor) check() {
	e.review = e.work.ReviewCut(e.cut, e.draft)
	valid := len(e.review.Faults) == 0 && e.badLength == ""
	messages := e.worded(look.Bad, app.Explain(e.review.Faults))
	if e.badLength != "" {
		messages = append(messages, parts.Message{Tone: look.Bad, Text: e.badLength})
	}
	if valid {
		messages = append(messages, parts.Message{Tone: look.Good, Text: e.l.T("This layout keeps every rule.")})
	}
	for _, line := range e.review.Short {
		short := e.l.T("Order {0} would go short by {1}.", model.Text(line.Order), model.Kg(line.MissingKg))
		messages = append(messages, parts.Message{Tone: look.Caution, Text: short})
	}
	e.findings.Set(messages)
	parts.SetEnabled(valid, e.apply)
	parts.SetEnabled(e.review.Lockable && e.badLength == "", e.replan)
	e.content.Refresh()
}
