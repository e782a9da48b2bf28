package team

import (
	"cmp"
	"math"
	"slices"

	"slitplan/solver/internal/shop"
	"slitplan/solver/internal/shop/lengths"
	"slitplan/solver/internal/work"
)

// Finish gives the best plan's runs their best lengths together, moves them to the rolls that should go first,
// and rounds their weights. It leaves the pieces of an earlier plan alone.
func (p *Part) Finish(meter work.Meter) {
	var kept []shop.Piece
	pieces := p.Best.Pieces
	if p.Earlier != nil {
		kept, pieces = p.Earlier.Divide(pieces)
	}
	base := p.Start.After(kept)
	try := func(changed []shop.Piece, allowedKg float64) {
		solution := p.Evaluate(slices.Concat(kept, changed))
		score := solution.Score
		score.Cost, score.LostKg = score.Cost-allowedKg, score.LostKg-allowedKg
		if !p.Best.Better(&score) {
			p.Best, pieces = solution, changed
		}
	}
	if len(pieces) <= mostRebuilt {
		try(new(lengths.Solver).Best(base, pieces, meter), 0)
	}
	try(preferRolls(base, pieces, meter), 0)
	try(round(base, pieces), provenWithinKg/2)
}

// preferRolls moves runs that are rewound to another roll of their kind where that is used first, older, or else lighter.
// A whole roll moves only to one of its weight.
func preferRolls(base *shop.Ledger, pieces []shop.Piece, meter work.Meter) []shop.Piece {
	l := base.After(pieces)
	pieces = slices.Clone(pieces)
	for i := range pieces {
		piece := &pieces[i]
		from, whole := &l.Stocks[piece.Stock], l.Leftover(piece) == 0
		if !meter.Spend(10 * (from.Kind.End - from.Kind.First)) {
			break
		}
		for s := from.Kind.First; s < from.Kind.End; s++ {
			moved, to := shop.Piece{Stock: s, Times: piece.Times, Runs: piece.Runs}, &l.Stocks[s]
			if l.Left[s] < piece.Times || to.Rate > from.Rate || len(l.LossLimits) > 0 && to.LossWKg > from.LossWKg ||
				!goesBefore(to, from) {
				continue
			}
			if _, allowed := l.Stops(&moved); allowed && (!whole || l.Leftover(&moved) == 0) {
				l.Left[piece.Stock], l.Left[s] = l.Left[piece.Stock]+piece.Times, l.Left[s]-piece.Times
				piece.Stock, from = s, to
			}
		}
	}
	return pieces
}

func goesBefore(a, b *shop.Stock) bool {
	if a.UseFirst != b.UseFirst {
		return a.UseFirst
	}
	return cmp.Or(cmp.Compare(b.Age, a.Age), cmp.Compare(a.Kg, b.Kg)) < 0
}

// round gives each run a weight of whole kilograms if it is that but for the slack, and else of whole grams, where the rules allow.
func round(base *shop.Ledger, pieces []shop.Piece) []shop.Piece {
	const nearKg = 0.03
	l := base.After(pieces)
	pieces = slices.Clone(pieces)
	for i := range pieces {
		for _, near := range [...]float64{nearKg, 0} {
			if rounded := roundRuns(l.Problem, pieces[i], near); replaces(l, &pieces[i], &rounded) {
				pieces[i] = rounded
				break
			}
		}
	}
	return pieces
}

func roundRuns(p *shop.Problem, piece shop.Piece, nearKg float64) shop.Piece {
	stock, whole := &p.Stocks[piece.Stock], p.Leftover(&piece) == 0
	piece.Runs = slices.Clone(piece.Runs)
	leftKg := stock.Kg
	for r := range piece.Runs {
		kg := math.Round(piece.Runs[r].Length*stock.Kind.Mm*1000) / 1000
		if whole && r == len(piece.Runs)-1 {
			kg = leftKg
		} else if math.Abs(kg-math.Round(kg)) <= nearKg {
			kg = math.Round(kg)
		}
		piece.Runs[r].Length, leftKg = kg/stock.Kind.Mm, leftKg-kg
	}
	return piece
}

// replaces books the new piece for the old one, unless that breaks a rule or leaves an order open.
func replaces(l *shop.Ledger, old, rounded *shop.Piece) bool {
	faults := func() (count int) {
		for _, run := range old.Runs {
			for _, strip := range run.Strips {
				if l.Open(strip.Order) || l.Allowance(strip.Order) < 0 {
					count++
				}
			}
		}
		return count
	}
	before := faults()
	l.Cut(old, -old.Times)
	l.Cut(rounded, rounded.Times)
	if _, allowed := l.Stops(rounded); allowed && faults() <= before {
		return true
	}
	l.Cut(rounded, -rounded.Times)
	l.Cut(old, old.Times)
	return false
}
