package grid

import "slitplan/solver/model"

// The limits of a file. They keep an import, with its plan and reports, within 1 GB of memory.
const (
	MaxFileBytes = 100 << 20
	MaxCells     = 10_000_000
	MaxTextBytes = 100 << 20
	MaxColumns   = 16_384
	LastRow      = 1 << 20
	maxSheets    = 10_000
	maxAreas     = 1_000_000
	// maxRows lets two full tables share a sheet, with their titles and totals.
	maxRows = 2*model.MaxLines + 10_000
	// maxFileRows is for all sheets together.
	maxFileRows = 2_000_000
)

// TooLarge is the refusal of a file above MaxFileBytes.
func TooLarge() error {
	return Refusal{model.Say("The file is larger than the limit of {0} MB. Export fewer rows or columns.",
		model.Number(MaxFileBytes>>20))}
}

// TooManyCells is the refusal of a file above MaxCells.
func TooManyCells() error {
	return Refusal{model.Say("The file has more than {0} filled cells. Delete the sheets and columns that are not needed.",
		model.Number(MaxCells))}
}

// TooMuchText is the refusal of a file above MaxTextBytes.
func TooMuchText() error {
	return Refusal{model.Say("The file's cells hold more than {0} MB of text. Delete the sheets and columns that are not needed.",
		model.Number(MaxTextBytes>>20))}
}

// TooWide is the refusal of a row that reaches beyond MaxColumns.
func TooWide(row int) error {
	return Refusal{model.Say("Row {0} has more than {1} columns. Check that the file is a table.",
		model.Number(row), model.Number(MaxColumns))}
}

func tooManyParts() error {
	return Refusal{model.Say("The file has more than {0} sheets, {1} rows or {2} merged or hidden ranges. Copy the stock and the orders into a new workbook.",
		model.Number(maxSheets), model.Number(maxFileRows), model.Number(maxAreas))}
}
