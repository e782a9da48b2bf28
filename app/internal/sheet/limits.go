package sheet

import (
	"slitplan/solver/model"
)

// The limits of a file.
const (
	MaxFileBytes     = 100 << 20
	maxUnpackedBytes = 1 << 30
	maxCells         = 20_000_000
	maxColumns       = 16_384
	// maxRows lets two full tables share a sheet, with their titles and totals.
	maxRows = 2*model.MaxLines + 10_000
)

// Refusal is an error that a planner can act on.
type Refusal struct{ model.Message }

func (r Refusal) Error() string { return r.String() }

func tooManyCells() error {
	return Refusal{model.Say("The file has more than {0} filled cells. Delete the sheets and columns that are not needed.",
		model.Number(maxCells))}
}

// TooLarge is the refusal of a file above MaxFileBytes.
func TooLarge() error {
	return Refusal{model.Say("The file is larger than the limit of {0} MB. Export fewer rows or columns.",
		model.Number(MaxFileBytes>>20))}
}
