package report

import (
	"slitplan/app/figures"
	"slitplan/solver/model"
)

// returned is a stock line that a cut makes: its reusable rests, or its rewound rolls. The measures are those of one coil.
type returned struct {
	cut             *figures.Cut
	id              string
	rewound         bool
	width, diameter model.Width
	kg, metres      float64
	count           int
}

func (r *returned) totalKg() float64 { return float64(r.count) * r.kg }

// restOf is nil where the rest is scrap.
func restOf(cut *figures.Cut) *returned {
	if !cut.Reusable {
		return nil
	}
	return &returned{cut, cut.RestID, false, cut.Rest, cut.RestDiameter, cut.RestCoilKg, cut.CoilM, cut.Times * cut.Parts}
}

// rewindOf is nil unless the roll is rewound after this cut.
func (p printout) rewindOf(cut *figures.Cut) *returned {
	piece := &p.Pieces[cut.Piece]
	if cut.Next >= 0 || piece.RewoundKg == 0 {
		return nil
	}
	return &returned{cut, piece.RewindID, true, cut.Roll.Width, piece.RewoundDiameter, piece.RewoundKg, piece.RewoundM, cut.Times}
}

func (p printout) returns() []*returned {
	var all []*returned
	for _, i := range p.chosen {
		for _, back := range []*returned{restOf(&p.Cuts[i]), p.rewindOf(&p.Cuts[i])} {
			if back != nil {
				all = append(all, back)
			}
		}
	}
	return all
}
