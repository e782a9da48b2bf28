package shop

import (
	"math"

	"slitplan/solver/internal/problem"
)

// Span is a closed range of lengths.
type Span struct{ Min, Max float64 }

// Holds reports whether the length lies in the span.
func (s Span) Holds(length float64) bool { return s.Min <= length && length <= s.Max }

// Meet returns what two spans have in common; it is empty when Min is above Max.
func (s Span) Meet(other Span) Span { return Span{max(s.Min, other.Min), min(s.Max, other.Max)} }

// Layout is some strips that may share a run. Its Strips never change.
type Layout struct {
	Setting *Setting
	Strips  []Strip
	Rest    int64
	Count   int32
	LostMm  float64 // what a unit of length loses, over-delivery aside
	Part    Span    // the lengths of one part that suit all its coils
}

// Run is a layout over a length.
type Run struct {
	Layout
	Length float64
}

// Combine is the one place that says whether these strips may share a run in this setting.
func (p *Problem) Combine(s *Setting, strips []Strip) (Layout, bool) {
	l := Layout{Setting: s, Strips: strips, Rest: s.Room, LostMm: s.Kind.Mm, Part: Span{0, math.Inf(1)}}
	reel := 0.0
	for _, strip := range strips {
		order := &p.Orders[strip.Order]
		if order.Reel != 0 {
			if reel != 0 && reel != order.Reel {
				return l, false
			}
			reel = order.Reel
		}
		l.Rest -= int64(strip.Count) * (order.Width + s.Kerf)
		l.Count += strip.Count
		l.LostMm -= float64(strip.Count) * order.Mm * s.Saves[strip.Order]
		l.Part = l.Part.Meet(s.Kind.Parts[strip.Order])
	}
	l.LostMm -= l.KeptMm() * (1 - p.Prices.Rest)
	return l, l.Count > 0 && int(l.Count) <= s.Knives && !math.IsNaN(l.LostMm) && l.Part.Min <= l.Part.Max && s.Allows(l.Rest)
}

// KeptMm is the width of the reusable rest, or 0.
func (l *Layout) KeptMm() float64 {
	if l.Rest >= l.Setting.ReuseFrom {
		return float64(l.Rest) / 1000
	}
	return 0
}

// Hash is equal for layouts that share a set-up.
func (l *Layout) Hash() uint64 { return problem.Mix(l.Setting.Shape + problem.HashStrips(l.Strips)) }

// Around returns the longest length up to this one, and the shortest from it on, at which the layout divides
// into allowed coils. They are -Inf and +Inf where there is none.
func (l *Layout) Around(length float64) (below, above float64) {
	most := float64(l.Setting.Kind.MaxParts)
	if l.Part.Holds(length) {
		return length, length
	}
	parts := l.Parts(length)
	switch {
	case parts > most:
		return most * l.Part.Max, math.Inf(1)
	case parts*l.Part.Min <= length*(1+1e-14):
		return length, length
	case parts == 1:
		return math.Inf(-1), l.Part.Min
	}
	return (parts - 1) * l.Part.Max, parts * l.Part.Min
}

// Parts returns the fewest parts of a run of this length that leave no coil too heavy.
func (l *Layout) Parts(length float64) float64 { return max(1, math.Ceil(length/l.Part.Max*(1-1e-14))) }

// Divides reports whether a run of this length divides into allowed coils.
func (l *Layout) Divides(length float64) bool {
	below, _ := l.Around(length)
	return below == length
}

// Stretch returns the unbroken span of lengths, around one that divides, that all divide.
func (l *Layout) Stretch(length float64) Span {
	parts, most := l.Parts(length), float64(l.Setting.Kind.MaxParts)
	// From this number of parts on, each span overlaps the next.
	joined := max(1, math.Ceil(l.Part.Min/(l.Part.Max-l.Part.Min)))
	if parts >= joined {
		return Span{joined * l.Part.Min, most * l.Part.Max}
	}
	return Span{parts * l.Part.Min, parts * l.Part.Max}
}

// LengthCost is the search's cost of a unit of the layout's length, where a kg that is run costs so much.
func (c *Costs) LengthCost(l *Layout, rate float64) float64 {
	cost := c.LostWeight * l.LostMm
	if !c.ByLost {
		cost += rate*l.Setting.Kind.Mm - c.RestRebate*l.KeptMm()
	}
	return cost
}

// Piece is the runs on one roll, or on several equal ones. Its Runs never change once it is part of a Solution.
type Piece struct {
	Stock int
	Times int
	Runs  []Run
}

// Leftover returns the length that the piece's runs leave of its roll, or 0 when that is within the slack.
func (p *Problem) Leftover(piece *Piece) float64 {
	stock := &p.Stocks[piece.Stock]
	left := stock.Length
	for i := range piece.Runs {
		left -= piece.Runs[i].Length
	}
	if math.Abs(left) <= stock.Kind.Slack {
		return 0
	}
	return left
}

// Stops counts the runs of one roll that end before it does, and reports whether the runs' lengths keep the rules.
func (p *Problem) Stops(piece *Piece) (stops int, allowed bool) {
	if len(piece.Runs) == 0 {
		return 0, true
	}
	stock, left := &p.Stocks[piece.Stock], p.Leftover(piece)
	kind := stock.Kind
	if len(piece.Runs) > kind.MaxRuns || left != 0 && left < kind.MinRewind-kind.Slack {
		return 0, false
	}
	for i := range piece.Runs {
		if run := &piece.Runs[i]; !(run.Length >= min(kind.MinRun, stock.Length)-kind.Slack) || !run.Divides(run.Length) {
			return 0, false
		}
	}
	if left == 0 {
		return len(piece.Runs) - 1, true
	}
	return len(piece.Runs), true
}

// RollCost is the search's cost of one roll of the piece, without what its orders get, and whether it keeps the rules.
func (p *Problem) RollCost(piece *Piece) (float64, bool) {
	stops, allowed := p.Stops(piece)
	if !allowed || len(piece.Runs) == 0 {
		return 0, allowed
	}
	cost := p.RollKg + float64(stops)*p.StopCost()
	for i := range piece.Runs {
		cost += piece.Runs[i].Length * p.LengthCost(&piece.Runs[i].Layout, p.Stocks[piece.Stock].Rate)
	}
	return cost, true
}
