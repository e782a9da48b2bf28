package drawing

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"slitplan/app/locale"
	"slitplan/solver"
	"slitplan/solver/model"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
)

// Chart shows the best plan closing on the lower bound.
type Chart struct {
	Locale locale.Locale
	// Trail holds the moves so far, and ends with the present.
	Trail   []solver.Progress
	Seconds float64 // the length of the time axis
	// Label writes a value of the objective.
	Label func(value float64) string
}

// Draw draws the chart.
func (c Chart) Draw(p *paint.Painter, box paint.Box) {
	const axisWidth, axisHeight, divisions = 92, 22, 4
	plot := paint.Box{X: box.X + axisWidth, Y: box.Y + 8, W: box.W - axisWidth - 16, H: box.H - axisHeight - 8}
	low, high, known := c.valueRange()
	right := captionStyle
	right.Align = fyne.TextAlignTrailing
	for i := range divisions + 1 {
		share := float32(i) / divisions
		y := float32(int(plot.Bottom() - share*plot.H))
		p.Fill(plot.Row(y, 1), theme.ColorNameSeparator)
		if known {
			p.Text(paint.Box{X: box.X, Y: y - 8, W: axisWidth - 8, H: 16}, c.Label(low+float64(share)*(high-low)), right)
		}
		seconds := c.Locale.T("{0} s", model.Number(math.Round(float64(share)*c.Seconds*10)/10))
		p.Text(paint.Box{X: plot.X + share*plot.W - 60, Y: plot.Bottom() + 4, W: 70, H: 16}, seconds, right)
	}
	if known {
		c.drawTrail(p, plot, low, high)
	}
}

// valueRange cuts off the first, weak bounds, which would flatten all that follows.
func (c Chart) valueRange() (low, high float64, known bool) {
	last := c.Trail[len(c.Trail)-1]
	if !last.Found {
		return 0, 0, false
	}
	low, high = last.Value, last.Value
	for _, point := range c.Trail {
		if point.Found {
			low, high = min(low, point.Value), max(high, point.Value)
		}
	}
	if last.Bound > 0 {
		low = min(low, last.Bound)
	}
	margin := max((high-low)/8, high/1000, 0.5)
	return max(0, low-margin), high + margin, true
}

func (c Chart) drawTrail(p *paint.Painter, plot paint.Box, low, high float64) {
	x := func(point solver.Progress) float32 {
		return plot.X + plot.W*float32(min(1, point.Elapsed.Seconds()/c.Seconds))
	}
	y := func(value float64) float32 {
		return plot.Bottom() - plot.H*float32(min(1, max(0, (value-low)/(high-low))))
	}
	step := func(from, to solver.Progress, before, after float64, color fyne.ThemeColorName) {
		p.Fill(paint.Box{X: x(from), Y: y(before) - 1, W: x(to) - x(from) + 1, H: 2}, color)
		p.Fill(paint.Box{X: x(to) - 1, Y: min(y(before), y(after)), W: 2, H: max(y(before)-y(after), y(after)-y(before))}, color)
	}
	for i, to := range c.Trail[1:] {
		from := c.Trail[i]
		if from.Found && from.Bound > 0 {
			p.Fill(paint.Box{X: x(from), Y: y(from.Value), W: x(to) - x(from), H: y(from.Bound) - y(from.Value)}, theme.ColorNameSelection)
		}
		if from.Bound >= low && from.Bound > 0 {
			step(from, to, from.Bound, to.Bound, theme.ColorNameSuccess)
		}
		if from.Found {
			step(from, to, from.Value, to.Value, theme.ColorNamePrimary)
		}
	}
	last := c.Trail[len(c.Trail)-1]
	name := func(text string, top float32, color fyne.ThemeColorName) {
		style := paint.Style{Size: look.Small, Bold: true, Color: color}
		left := max(plot.X+4, x(last)-style.Width(text))
		p.Text(plot.From(left).Row(top, 16), text, style)
	}
	name(c.Locale.T("Best plan"), y(last.Value)-19, theme.ColorNamePrimary)
	if last.Bound > 0 {
		name(c.Locale.T("No plan can be below this"), y(last.Bound)+3, theme.ColorNameSuccess)
	}
}
