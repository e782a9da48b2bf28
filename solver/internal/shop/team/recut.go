package team

import (
	"math"
	"slices"

	"slitplan/solver/internal/shop"
	"slitplan/solver/internal/shop/bound"
	"slitplan/solver/internal/shop/recut"
	"slitplan/solver/internal/work"
)

// recut plans a window again: it prices the window by its own relaxation, and builds it by beam search.
func (s *step) recut() {
	w := s.window(s.spread(windowRuns*math.Sqrt(s.sparseness()), 2.5), s.thread.Rand.IntN(2) == 0)
	s.choose(w, s.plan(w, false))
}

// rebuild plans everything again that is not to be kept.
func (s *step) rebuild() {
	w := window{Ledger: s.Start, freed: s.now.Pieces}
	if e := s.Earlier; e != nil {
		frame := shop.Frame{Runs: s.thread.Rand.IntN(1 + e.Spare + s.record.Disturbed), Looseness: s.thread.Rand.Float64()}
		w.kept, w.freed = s.Window(e.Pieces, frame, s.shortOrder(e.Pieces), s.thread.Rand)
		_, added := e.Divide(s.now.Pieces)
		w.Ledger, w.freed = s.Start.After(w.kept), append(w.freed, added...)
	}
	if len(w.freed) > mostRebuilt || len(s.Orders) > mostRelaxed {
		s.recut()
		return
	}
	s.choose(w, s.plan(w, true))
}

// plan returns plans for the window; for all that the ledger leaves open, or for what the freed pieces served and a few more.
func (s *step) plan(w window, all bool) (plans [][]shop.Piece) {
	offered, stocks := s.offered(w, all), s.stocks(w)
	meter := work.Limit(s.thread, windowPatience+int(s.effort/4))
	r, goal := &s.relaxation, windowGoal
	goal.Offered = offered
	if goal.Seeds = runsOf(w.freed); all {
		goal.Passes *= 2
	}
	r.Solve(w.Ledger, stocks, goal, work.Limit(meter, meter.Left/4))
	settings := s.guesses(w, offered, r.Level)
	settings.Worth, settings.Charge, settings.Seeds, settings.Repeat = r.Prices, r.Charge, goal.Seeds, all ||
		shop.Rolls(w.freed) > repeats*len(w.freed)
	uses := r.Uses(nil)
	for _, use := range uses {
		settings.Seeds = append(settings.Seeds, use.Run)
	}
	if s.SetupKg > 0 {
		settings.Known = map[uint64]bool{}
		for _, run := range runsOf(w.kept) {
			if hash := run.Hash(); !settings.Known[hash] {
				settings.Known[hash], settings.Seeds = true, append(settings.Seeds, run)
			}
		}
	}
	bulk := bulkOf(w.Ledger, stocks, uses)
	l := w.After(bulk)
	stocks = slices.DeleteFunc(stocks, func(stock int) bool { return l.Left[stock] == 0 })
	for _, pieces := range s.beam.Run(l, stocks, settings, meter) {
		plans = append(plans, append(pieces, bulk...))
	}
	return plans
}

// bulkOf cuts most of the whole rolls that the relaxation cuts alike many times.
func bulkOf(start *shop.Ledger, stocks []int, uses []bound.Use) (bulk []shop.Piece) {
	const many, spared = 4, 2
	l := start.Clone()
	for _, use := range uses {
		for _, s := range stocks {
			stock := &l.Stocks[s]
			if stock.Kind != use.Setting.Kind || !use.Whole || !use.Band.Holds(stock.Length) || !use.Divides(stock.Length) {
				continue
			}
			times := min(use.Length/stock.Length-spared, float64(l.Left[s]))
			for _, strip := range use.Strips {
				times = min(times, l.Allowance(strip.Order)/(stock.Length*l.StripsMm(strip)))
			}
			if times >= many {
				piece := shop.Piece{Stock: s, Times: int(times), Runs: []shop.Run{{Layout: use.Layout, Length: stock.Length}}}
				l.Cut(&piece, piece.Times)
				bulk, use.Length = append(bulk, piece), use.Length-float64(piece.Times)*stock.Length
			}
		}
	}
	return bulk
}

// offered marks the orders of a window: those that it served, fillers, a few that lack weight, and a few that may take more.
func (s *step) offered(w window, all bool) []bool {
	offered, random := make([]bool, len(s.Orders)), s.thread.Rand
	for _, run := range runsOf(w.freed) {
		for _, strip := range run.Strips {
			offered[strip.Order] = true
		}
	}
	lacking, fillers := [...]int{1, 3, 20}[random.IntN(3)], mostFillers
	for _, o := range random.Perm(len(s.Orders)) {
		order := &s.Orders[o]
		switch {
		case offered[o] || w.Allowance(int32(o)) < order.LightestKg:
		case order.Filler:
			offered[o], fillers = fillers > 0, fillers-1
		case w.Open(int32(o)) || w.Need(int32(o)) > order.LightestKg/2:
			offered[o], lacking = all || lacking > 0, lacking-1
		default:
			offered[o] = random.IntN(len(s.Orders)) < extraOrders
		}
	}
	s.thread.Spend(10 * len(s.Orders))
	return offered
}

// stocks hides stocks at random, so that a window's work does not grow with the job.
func (s *step) stocks(w window) []int {
	stocks := w.Stocked()
	shown := float64(mostStocks+2*len(w.freed)) / float64(len(stocks))
	if shown >= 1 {
		return stocks
	}
	own := map[int]bool{}
	for _, piece := range w.freed {
		own[piece.Stock] = true
	}
	s.thread.Spend(4 * len(stocks))
	return slices.DeleteFunc(stocks, func(stock int) bool { return s.thread.Rand.Float64() > shown && !own[stock] })
}

// guesses spreads a share of what the freed pieces cost above the relaxation over the open orders and their weight.
func (s *step) guesses(w window, offered []bool, level float64) recut.Settings {
	after, random := w.After(w.freed), s.thread.Rand
	cost, runs, length, open, needKg := 0.0, 0.0, 0.0, 0.0, 1.0
	for i := range w.freed {
		one, _ := s.RollCost(&w.freed[i])
		times := float64(w.freed[i].Times)
		for _, run := range w.freed[i].Runs {
			runs, length = runs+times, length+times*run.Length
		}
		cost += times * one
	}
	for o := range int32(len(s.Orders)) {
		if order := &s.Orders[o]; offered[o] {
			cost += s.OrderCost(order, after.GotKg[o], 0) - s.OverCost(order)*max(0, w.GotKg[o]-order.Aim)
			if w.Open(o) {
				open, needKg = open+1, needKg+w.Need(o)
			}
		}
	}
	if runs == 0 {
		runs, length = 1, s.Stocks[random.IntN(len(s.Stocks))].Length
	}
	gap := s.spread(guessShare, 2.5) * max(cost+s.SetupKg*float64(len(w.freed))-level, leastGuess*needKg)
	if !s.now.Complete() {
		gap = s.spread(shortageShare, 4) * needKg
	}
	closing, effortMs := random.Float64(), float64(s.effort)/work.Millisecond/float64(1+s.record.Runs)
	sparseness := s.sparseness()
	width := s.spread(min(firstWidth+widthAMs*effortMs*sparseness*sparseness, widestBeam), 3)
	awkward := s.spread(awkwardness*sparseness, 3)
	closingKg := gap * closing / max(open, 1) / (1 + awkwardShare*awkward)
	return recut.Settings{
		Width: int(0.5 + width), Tries: int(0.5 + s.spread(triesByWidth*math.Sqrt(width), 2)),
		PerKg: gap * (1 - closing) / needKg, Closing: closingKg, Awkward: awkward,
		Length: length / runs, Offered: offered, Random: random,
	}
}
