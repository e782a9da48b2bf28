package ui

import (
	"cmp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"slitplan/solver/model"
	"slitplan/ui/internal/lines"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
)

// summary stands beside a table. It lists what needs attention, and the totals of each material.
type summary struct {
	*tableScreen
	panel, attention *fyne.Container
	remarks          []lines.Remark
	remarkList       *parts.MessageList
	totals           []lines.Total
	totalList        *paint.List
	sum              *paint.Label
}

func newSummary(table *tableScreen) *summary {
	s := &summary{tableScreen: table, remarkList: parts.NewMessageList(nil), sum: parts.Hint("")}
	s.remarkList.OnSelect = func(row int) {
		if row != paint.None {
			s.reveal(s.remarks[row].Fault)
		}
	}
	s.remarkList.OnOpen = func(int) { paint.Focus(s.grid) }
	s.totalList = paint.NewList(func(int, float32) float32 { return 46 }, s.drawTotal)
	s.totalList.Toggles = true
	s.totalList.OnSelect = func(row int) {
		if s.search.SetText(""); row != paint.None {
			s.search.SetText(s.totals[row].Material)
		}
	}
	card := func(head, list fyne.CanvasObject) *fyne.Container {
		return parts.Card(parts.Column(0, parts.Inset(12, 8, head), parts.Grow(list)))
	}
	s.attention = card(parts.Heading(s.l.T("Needs your attention")), s.remarkList)
	s.panel = container.New(summaryLayout{s.remarkList}, s.attention,
		card(parts.Column(0, parts.Heading(s.l.T("Totals by material")), s.sum), s.totalList))
	return s
}

func (s *summary) show(remarks []lines.Remark) {
	messages := make([]parts.Message, len(remarks))
	for i, remark := range remarks {
		messages[i] = parts.Message{Tone: remark.Tone, Text: s.l.Text(remark.Placed())}
	}
	s.remarks = remarks
	s.remarkList.Select(paint.None)
	s.remarkList.Set(messages)
	parts.SetVisible(len(remarks) > 0, s.attention)

	var all lines.Total
	s.totals, all = s.rows.Totals()
	s.totalList.SetCount(len(s.totals))
	count, kg, _ := s.describe(all)
	s.sum.SetText(count + separator + kg)
}

// describe words a total for this table, and says what the other table holds of the material.
func (s *summary) describe(total lines.Total) (count, kg, other string) {
	if s.rows.Table == model.TableStock {
		return s.rolls(total.Rolls), s.roundWeight(total.StockKg), s.l.T("{0} ordered", model.Text(s.roundWeight(total.OrderedKg)))
	}
	return s.orders(total.Orders), s.roundWeight(total.OrderedKg), s.l.T("{0} in stock", model.Text(s.roundWeight(total.StockKg)))
}

func (s *summary) drawTotal(p *paint.Painter, row int, box paint.Box) {
	total := s.totals[row]
	count, kg, other := s.describe(total)
	p.Fill(box.Row(box.Y, 1), theme.ColorNameSeparator)
	box = box.Inset(12, 5)
	small, comparison := paint.Faint, paint.Faint
	if total.OrderedKg > total.StockKg {
		comparison.Color = theme.ColorNameWarning
	}
	p.Pair(box.Row(box.Y, 20), cmp.Or(total.Material, s.l.T("No material named")), paint.Style{Bold: true}, kg, paint.Style{})
	p.Pair(box.Row(box.Y+19, 17), count, small, other, comparison)
}

// summaryLayout gives the remarks the height they need, up to two thirds of the panel, and the totals what is left.
type summaryLayout struct{ remarks *parts.MessageList }

func (l summaryLayout) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

func (l summaryLayout) Layout(cards []fyne.CanvasObject, size fyne.Size) {
	const headingRoom = 48
	remarks, totals, top := cards[0], cards[1], float32(0)
	if remarks.Visible() {
		height := headingRoom + l.remarks.Height(size.Width-2, float32(int(size.Height*2/3))-headingRoom)
		remarks.Resize(fyne.NewSize(size.Width, height))
		top = height + parts.Gap
	}
	totals.Move(fyne.NewPos(0, top))
	totals.Resize(size.SubtractWidthHeight(0, top))
}
