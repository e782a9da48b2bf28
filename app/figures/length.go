package figures

import (
	"math"

	"slitplan/solver/model"
)

// metresOf returns the length of so many kg of the roll at its full width; 0 is unknown.
func metresOf(job *model.Job, roll *model.Roll, kg float64) float64 {
	return job.LengthM(roll) * (kg / roll.WeightKg)
}

// diameter returns the outer diameter, in whole millimetres, of so many kg of the roll wound on the core; 0 is unknown.
// Slitting does not change it, so it is that of every strip from that length.
func diameter(job *model.Job, roll *model.Roll, kg float64, core model.Width) model.Width {
	faceMm2 := roll.ThicknessMm * metresOf(job, roll, kg) * 1000
	if faceMm2 == 0 && job.DensityKgM3 > 0 && !job.ByLength {
		faceMm2 = kg / job.DensityKgM3 * 1e9 / roll.Width.Mm()
	}
	if core == 0 || !(faceMm2 > 0) {
		return 0
	}
	return model.Mm(math.Round(math.Sqrt(core.Mm()*core.Mm() + 4*faceMm2/math.Pi)))
}
