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
	// PerUnit is what Label multiplies a value by, so that the axis gets round numbers.
	PerUnit float64
}

// Draw draws the chart.
func (c Chart) Draw(p *paint.Painter, box paint.Box) {
	const axisWidth, axisHeight = 92, 22
	plot := paint.Box{X: box.X + axisWidth, Y: box.Y + 8, W: box.W - axisWidth - 20, H: box.H - axisHeight - 8}
	style := captionStyle
	style.Align = fyne.TextAlignCenter
	for i, pitch := 0.0, roundPitch(c.Seconds/5); i*pitch <= c.Seconds; i++ {
		x := plot.X + plot.W*float32(i*pitch/c.Seconds)
		p.Text(paint.Box{X: x - 35, Y: plot.Bottom() + 4, W: 70, H: 16}, c.Locale.T("{0} s", model.Number(i*pitch)), style)
	}
	p.Fill(plot.Row(plot.Bottom(), 1), theme.ColorNameInputBorder)
	if !c.Trail[len(c.Trail)-1].Found {
		return
	}
	low, high := c.valueRange()
	style.Align = fyne.TextAlignTrailing
	pitch := roundPitch((high-low)*c.PerUnit/6) / c.PerUnit
	for value := math.Ceil(low/pitch) * pitch; value <= high; value += pitch {
		y := float32(int(plot.Bottom() - plot.H*float32((value-low)/(high-low))))
		p.Fill(plot.Row(y, 1), theme.ColorNameSeparator)
		p.Text(paint.Box{X: box.X, Y: y - 8, W: axisWidth - 8, H: 16}, c.Label(value), style)
	}
	c.drawTrail(p, plot, low, high)
}

// roundPitch returns the least of 1, 2, 5, 10, 20, … that is no less than the rough pitch.
func roundPitch(rough float64) float64 {
	for power := 1.0; power < math.MaxFloat32; power *= 10 {
		for _, digit := range []float64{1, 2, 5} {
			if digit*power >= rough {
				return digit * power
			}
		}
	}
	return rough
}

// valueRange cuts off the first, weak bounds, which would flatten all that follows.
func (c Chart) valueRange() (low, high float64) {
	last := c.Trail[len(c.Trail)-1]
	low, high = last.Value, last.Value
	for _, point := range c.Trail {
		if point.Found {
			low, high = min(low, point.Value), max(high, point.Value)
		}
	}
	if last.Bound > 0 {
		low = min(low, last.Bound)
	}
	margin := max((high-low)/6, high/1000, 0.5)
	return max(0, low-margin), high + margin
}

func (c Chart) drawTrail(p *paint.Painter, plot paint.Box, low, high float64) {
	x := func(point solver.Progress) float32 {
		return float32(int(plot.X + plot.W*float32(min(1, point.Elapsed.Seconds()/c.Seconds))))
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
		if to.Bound >= low && from.Bound > 0 {
			step(from, to, from.Bound, to.Bound, theme.ColorNameSuccess)
		}
		if from.Found {
			step(from, to, from.Value, to.Value, theme.ColorNamePrimary)
		}
	}
	last := c.Trail[len(c.Trail)-1]
	name := func(text string, value float64, rise float32, color fyne.ThemeColorName) {
		style := paint.Style{Size: look.Small, Bold: true, Color: color}
		p.Text(plot.From(min(x(last)+6, plot.Right()-style.Width(text))).Row(y(value)-rise, 16), text, style)
	}
	name(c.Locale.T("Best plan"), last.Value, 18, theme.ColorNamePrimary)
	if last.Bound > 0 {
		name(c.Locale.T("No plan can be below this"), last.Bound, -2, theme.ColorNameSuccess)
	}
}
