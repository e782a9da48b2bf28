package main

import (
	"io"
	"strconv"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/plotutil"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
)

// drawResults writes a PNG with one chart for each experiment.
func drawResults(w io.Writer, results []result, degrees []int) error {
	const columns, cell, gap = 3, 9 * vg.Centimeter, 4 * vg.Millimeter
	rows := max(1, (len(results)+columns-1)/columns)
	picture := vgimg.New(columns*cell, vg.Length(rows)*cell)
	tiles := draw.Tiles{Rows: rows, Cols: columns, PadX: gap, PadY: gap, PadTop: gap, PadRight: gap}
	for i, r := range results {
		chart, err := newChart(r, degrees)
		if err != nil {
			return err
		}
		chart.Draw(tiles.At(draw.New(picture), i%columns, i/columns))
	}
	_, err := vgimg.PngCanvas{Canvas: picture}.WriteTo(w)
	return err
}

type spreadPoints struct {
	plotter.XYs
	plotter.YErrors
}

func newChart(r result, degrees []int) (*plot.Plot, error) {
	chart := plot.New()
	chart.Title.Text, chart.X.Label.Text, chart.Y.Label.Text, chart.Legend.Top = r.title, "K", "kg cut for each kg ordered", true
	var names []string
	for _, degree := range degrees {
		names = append(names, strconv.Itoa(degree))
	}
	for i, s := range r.strategies {
		var points spreadPoints
		for x, o := range r.outcomes[i] {
			const apart = 0.04 // so that the bars of the strategies do not hide each other
			points.XYs = append(points.XYs, plotter.XY{X: float64(x) + apart*float64(i), Y: o.efficiency})
			points.YErrors = append(points.YErrors, struct{ Low, High float64 }{o.spread, o.spread})
		}
		bars, err := plotter.NewYErrorBars(points)
		if err != nil {
			return nil, err
		}
		bars.Color = plotutil.DarkColors[i]
		line, marks, err := plotter.NewLinePoints(points)
		if err != nil {
			return nil, err
		}
		line.Color, line.Dashes = plotutil.DarkColors[i], plotutil.Dashes(i)
		marks.Color, marks.Shape = plotutil.DarkColors[i], plotutil.Shape(i)
		chart.Add(bars, line, marks)
		chart.Legend.Add(s.name, line, marks)
	}
	chart.NominalX(names...)
	chart.Y.Tick.Marker = plot.TickerFunc(exactTicks)
	chart.Y.Max += (chart.Y.Max - chart.Y.Min) / 3 // room for the legend
	return chart, nil
}

// exactTicks mends the default labels, which round 1.075 to 1.1.
func exactTicks(low, high float64) []plot.Tick {
	ticks := plot.DefaultTicks{}.Ticks(low, high)
	for i, tick := range ticks {
		if tick.Label != "" {
			ticks[i].Label = strconv.FormatFloat(tick.Value, 'f', 3, 64)
		}
	}
	return ticks
}
