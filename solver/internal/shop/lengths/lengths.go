// Package lengths finds the best lengths for runs whose layouts are fixed, by a linear programme.
package lengths

import (
	"math"
	"slices"

	"slitplan/solver/internal/shop"
	"slitplan/solver/internal/simplex"
	"slitplan/solver/internal/work"
)

const (
	// MissingCost is so high that no saving is worth a missing kg.
	MissingCost = 1e4
	mostUrgency = 1e3
	// slackCost keeps the gram of tolerance for where it is needed.
	slackCost  = 20
	breachCost = 10 * MissingCost * mostUrgency // for a kg over a cap, or a W over a loss limit
)

// Solver holds the memory that solves share. The zero Solver is ready; it serves one goroutine.
type Solver struct {
	lp      simplex.LP
	rows    []int32 // by order, plus 1
	free    []freeRun
	entries []simplex.Entry
}

type freeRun struct {
	piece, run, column int
	span               shop.Span
}

// Best returns the pieces, which follow the ledger, with the best lengths. A roll that is used up stays so,
// and a run keeps to the lengths around its own that divide into allowed coils.
// Runs that shrink to nothing are dropped.
func (s *Solver) Best(base *shop.Ledger, pieces []shop.Piece, meter work.Meter) []shop.Piece {
	pieces = s.solve(base, pieces, meter)
	if fewer, dropped := withoutSpecks(base.Problem, pieces); dropped {
		fewer = s.solve(base, fewer, meter)
		if with, without := base.After(pieces), base.After(fewer); servesAsWell(without, with) {
			return fewer
		}
	}
	return pieces
}

func (s *Solver) solve(base *shop.Ledger, pieces []shop.Piece, meter work.Meter) []shop.Piece {
	now, fixed := base.After(pieces), base.Clone()
	for i := range pieces {
		if !isFree(base.Problem, &pieces[i]) {
			fixed.Cut(&pieces[i], pieces[i].Times)
		}
	}
	s.lp.Reset()
	s.rows, s.free = slices.Grow(s.rows[:0], len(base.Orders))[:len(base.Orders)], s.free[:0]
	clear(s.rows)
	groups := s.addGroups(now, fixed)
	for i := range pieces {
		if isFree(base.Problem, &pieces[i]) {
			s.addPiece(now, fixed, i, &pieces[i], groups)
		}
	}
	meter.Spend(3*base.Size() + 150*len(s.free) + s.lp.Rows()*s.lp.Rows()/2)
	if len(s.free) == 0 || s.lp.Solve(meter) != simplex.Optimal {
		return pieces
	}
	best := slices.Clone(pieces)
	for _, free := range s.free {
		if free.run == 0 {
			best[free.piece].Runs = slices.Clone(pieces[free.piece].Runs)
		}
		run := &best[free.piece].Runs[free.run]
		run.Length = min(max(s.lp.Value(free.column)/run.Setting.Kind.Mm, free.span.Min), free.span.Max)
	}
	return best
}

func isFree(p *shop.Problem, piece *shop.Piece) bool {
	return len(piece.Runs) > 1 || p.Leftover(piece) != 0
}

// addGroups states each loss limit as if every order kept the weight that it has now.
func (s *Solver) addGroups(now, fixed *shop.Ledger) (rows []int32) {
	excesses := make([]float64, len(now.LossLimits))
	for o := range now.Orders {
		if order := &now.Orders[o]; order.Group >= 0 && now.GotKg[o] > 0 {
			excesses[order.Group] += order.Kg / now.GotKg[o] * (fixed.LossW[o] - now.LossLimits[order.Group]*fixed.GotKg[o])
		}
	}
	for _, excess := range excesses {
		row := s.lp.AddRow(math.Inf(-1), -excess)
		s.lp.AddColumn(breachCost, 0, math.Inf(1), simplex.Entry{Row: row, Value: -1})
		rows = append(rows, row)
	}
	return rows
}

// addPiece adds a column for each run, in kg of one roll.
func (s *Solver) addPiece(now, fixed *shop.Ledger, index int, piece *shop.Piece, groups []int32) {
	stock, times := &now.Stocks[piece.Stock], float64(piece.Times)
	kind, total := stock.Kind, shop.Span{Min: stock.Length, Max: stock.Length}
	if now.Leftover(piece) != 0 {
		total = shop.Span{Max: stock.Length - kind.MinRewind}
	}
	var own []simplex.Entry
	if len(piece.Runs) > 1 {
		own = []simplex.Entry{{Row: s.lp.AddRow(total.Min*kind.Mm, total.Max*kind.Mm), Value: 1}}
	}
	for r := range piece.Runs {
		run := &piece.Runs[r]
		s.entries = append(s.entries[:0], own...)
		for _, strip := range run.Strips {
			order, share := &now.Orders[strip.Order], times*now.StripsMm(strip)/kind.Mm
			if s.rows[strip.Order] == 0 {
				s.rows[strip.Order] = 1 + AddOrder(&s.lp, fixed, strip.Order, MissingCost, breachCost)
			}
			s.entries = append(s.entries, simplex.Entry{Row: s.rows[strip.Order] - 1, Value: share})
			if order.Group >= 0 {
				excess := order.Kg / now.GotKg[strip.Order] * share * (stock.LossWKg - now.LossLimits[order.Group])
				s.entries = append(s.entries, simplex.Entry{Row: groups[order.Group], Value: excess})
			}
		}
		span := run.Stretch(run.Length).Meet(shop.Span{Min: kind.MinRun, Max: total.Max})
		span = shop.Span{Min: min(span.Min, run.Length), Max: max(span.Max, run.Length)}
		column := s.lp.AddColumn(times*now.LengthCost(&run.Layout, stock.Rate)/kind.Mm, span.Min*kind.Mm, span.Max*kind.Mm, s.entries...)
		s.lp.StartAt(column, run.Length*kind.Mm)
		s.free = append(s.free, freeRun{index, r, column, span})
	}
}

// AddOrder adds the row of the kg that an order gets beyond the ledger, with columns that price its distance from the aim.
// A missing kg of the last rank costs so much, and a kg over the cap so much; +Inf forbids that.
func AddOrder(lp *simplex.LP, l *shop.Ledger, o int32, missing, overCap float64) (row int32) {
	order := &l.Orders[o]
	row = lp.AddRow(order.Aim-l.GotKg[o], order.Aim-l.GotKg[o])
	below, above := simplex.Entry{Row: row, Value: 1}, simplex.Entry{Row: row, Value: -1}
	lp.AddColumn(l.OverCost(order), 0, order.Cap-order.Aim+0.9*shop.SlackKg, above)
	if order.Aim > 0 {
		lp.AddColumn(slackCost, 0, 0.9*shop.SlackKg, below)
	}
	if order.Aim > order.Least {
		lp.AddColumn(l.ShortCost(missing), 0, order.Aim-order.Least, below)
	}
	if order.Least > 0 {
		lp.AddColumn(l.ShortCost(missing)+missing*min(order.Urgency, mostUrgency), 0, math.Inf(1), below)
	}
	if !math.IsInf(order.Cap, 1) && !math.IsInf(overCap, 1) {
		lp.AddColumn(overCap, 0, math.Inf(1), above)
	}
	return row
}
