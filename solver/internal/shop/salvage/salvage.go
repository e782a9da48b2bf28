// Package salvage makes pieces keep the caps and the loss limits, by dropping what breaks them.
package salvage

import (
	"slices"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/shop"
)

// Of returns the pieces, which follow the ledger, less the strips and rolls that break a cap or a loss limit.
func Of(base *shop.Ledger, pieces []shop.Piece) []shop.Piece {
	l := base.After(pieces)
	pieces = slices.Clone(pieces)
	for i := len(pieces) - 1; i >= 0; i-- {
		piece := &pieces[i]
		for piece.Times > 0 && overCap(l, piece) >= 0 {
			o := overCap(l, piece)
			l.Cut(piece, -piece.Times)
			if !dropStrip(l.Problem, piece, o) {
				piece.Times /= 2
			}
			l.Cut(piece, piece.Times)
		}
	}
	for len(l.LossLimits) > 0 {
		worst := worstSteel(l, pieces)
		if worst == nil {
			break
		}
		dropped := (worst.Times + 1) / 2
		l.Cut(worst, -dropped)
		worst.Times -= dropped
	}
	return slices.DeleteFunc(pieces, func(piece shop.Piece) bool { return piece.Times == 0 })
}

// overCap returns an order of the piece that has got too much, or -1.
func overCap(l *shop.Ledger, piece *shop.Piece) int32 {
	for r := range piece.Runs {
		for _, strip := range piece.Runs[r].Strips {
			if l.Allowance(strip.Order) < 0 {
				return strip.Order
			}
		}
	}
	return -1
}

// dropStrip takes one strip of the order off the piece, if the rules allow what remains.
func dropStrip(p *shop.Problem, piece *shop.Piece, order int32) bool {
	for r, run := range piece.Runs {
		if !slices.ContainsFunc(run.Strips, func(strip shop.Strip) bool { return strip.Order == order }) {
			continue
		}
		if layout, allowed := p.Combine(run.Setting, problem.AddStrips(slices.Clone(run.Strips), order, -1)); allowed {
			piece.Runs = slices.Clone(piece.Runs)
			piece.Runs[r].Layout = layout
			return true
		}
	}
	return false
}

// worstSteel returns the piece with the highest loss among those that serve a group which is over its limit, or nil.
func worstSteel(l *shop.Ledger, pieces []shop.Piece) (worst *shop.Piece) {
	excesses := l.Excesses()
	blamed := func(strip shop.Strip) bool {
		group := l.Orders[strip.Order].Group
		return group >= 0 && excesses[group] > shop.SlackKg
	}
	for i := range pieces {
		piece := &pieces[i]
		if piece.Times > 0 && (worst == nil || l.Stocks[piece.Stock].LossWKg > l.Stocks[worst.Stock].LossWKg) &&
			slices.ContainsFunc(piece.Runs, func(run shop.Run) bool { return slices.ContainsFunc(run.Strips, blamed) }) {
			worst = piece
		}
	}
	return worst
}
