package drawing

import (
	"fyne.io/fyne/v2/theme"

	"slitplan/app/figures"
	"slitplan/app/locale"
	"slitplan/solver/model"
	"slitplan/ui/internal/paint"
)

const (
	tickHeight      = 7
	laneHeight      = 16
	captionGap      = 10
	chipRoom        = 11
	longestID       = 150
	longestCustomer = 90
)

var captionStyle = paint.Faint

// caption names a run or a rest below the bar. It holds the width too where the bar is too narrow for it.
type caption struct {
	text        string
	order       *model.Order // nil for the rest
	substitute  bool
	anchor      float32 // the middle of what it names
	left, width float32
	lane        int
}

func (r Rolls) captions(cut *figures.Cut, s scale) (captions []caption, lanes int) {
	for _, run := range cut.Runs {
		text, box := r.orderText(run), s.run(run)
		if !r.fitsEachStrip(s, run) && !r.fitsRun(s, run) {
			text = r.runText(run) + " · " + text
		}
		captions = append(captions, caption{
			text: text, order: run.Order, substitute: run.Substitute, anchor: box.X + box.W/2, width: captionStyle.Width(text) + chipRoom,
		})
	}
	if cut.Rest > 0 {
		text, box := r.restText(s, cut), s.band(cut.RestStart, cut.Rest)
		captions = append(captions, caption{text: text, anchor: box.X + box.W/2, width: captionStyle.Width(text)})
	}
	return captions, arrange(captions, s.box)
}

func (r Rolls) orderText(run figures.Run) string {
	text := captionStyle.Shorten(locale.Tag(run.Order.ID), longestID)
	if run.Customer != "" {
		text += ", " + captionStyle.Shorten(run.Customer, longestCustomer)
	}
	if run.Filler {
		text += " (" + r.Locale.T("filler") + ")"
	}
	if run.Substitute {
		text += " (" + r.Locale.T("substitute") + ")"
	}
	return text
}

func (r Rolls) restText(s scale, cut *figures.Cut) string {
	width := model.Text(r.Locale.ShortWidth(cut.Rest))
	switch {
	case r.fitsRest(s, cut):
		return r.Locale.T("to stock")
	case cut.Reusable:
		return r.Locale.T("{0} to stock", width)
	case !cut.Rules.Allows(cut.Rest):
		return r.Locale.T("{0} not allowed", width)
	}
	return r.Locale.T("{0} scrap", width)
}

// arrange puts each caption as near to its anchor as it can without touching another,
// in as few lanes as hold them all, and returns the number of lanes.
func arrange(captions []caption, box paint.Box) (lanes int) {
	for first := 0; first < len(captions); lanes++ {
		end, used := first+1, captions[first].width
		for ; end < len(captions) && used+captionGap+captions[end].width <= box.W; end++ {
			used += captionGap + captions[end].width
		}
		edge := box.X
		for i := first; i < end; i++ {
			c := &captions[i]
			c.lane, c.left = lanes, max(edge, c.anchor-c.width/2)
			edge = c.left + c.width + captionGap
		}
		edge = box.Right()
		for i := end - 1; i >= first; i-- {
			c := &captions[i]
			c.left = min(c.left, edge-c.width)
			edge = c.left - captionGap
		}
		first = end
	}
	return lanes
}

func (r Rolls) drawCaptions(p *paint.Painter, cut *figures.Cut, s scale) {
	captions, lanes := r.captions(cut, s)
	foot := s.box.Y + barHeight
	for _, c := range captions {
		box, style := paint.Box{X: c.left, Y: foot + tickHeight + float32(c.lane)*laneHeight, W: c.width + 1, H: laneHeight}, captionStyle
		if lanes == 1 {
			p.Line(c.anchor, foot+1, min(max(c.anchor, box.X+4), box.Right()-4), box.Y, theme.ColorNameInputBorder, 1)
		}
		if c.order != nil {
			swatch := r.Swatches[c.order.ID]
			if style.Color = theme.ColorNameForeground; c.substitute {
				style.Color = theme.ColorNameWarning
			}
			if r.standsBack(c.order) {
				swatch, style.Color = swatch.Faded(), theme.ColorNameDisabled
			}
			Swatch(p, paint.Box{X: box.X, Y: box.Y + 2, W: 8, H: 12}, swatch)
			box = box.From(box.X + chipRoom)
		}
		p.Text(box, c.text, style)
	}
}
