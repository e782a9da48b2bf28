package sheet

import (
	"github.com/xuri/excelize/v2"
)

// Display shows numbers as Excel does, for ids such as 17 in the format "C-"0000. The zero Display is ready.
type Display struct {
	scratch *excelize.File
	format  *Format
}

// Of returns the cell as it is displayed.
func (d *Display) Of(cell Cell) (text string) {
	text = cell.Plain()
	if cell.Kind != Number || cell.Format.onlyPads() {
		return text
	}
	// A format that excelize cannot follow leaves the plain number.
	_ = guard(func() error {
		const sheet, at = "Sheet1", "A1"
		if d.scratch == nil {
			d.scratch = excelize.NewFile()
		}
		if d.format != cell.Format {
			style, err := d.scratch.NewStyle(&excelize.Style{CustomNumFmt: &cell.Format.code})
			if err != nil {
				return err
			}
			if err := d.scratch.SetCellStyle(sheet, at, at, style); err != nil {
				return err
			}
			d.format = cell.Format
		}
		if err := d.scratch.SetCellDefault(sheet, at, cell.Text); err != nil {
			return err
		}
		shown, err := d.scratch.GetCellValue(sheet, at)
		if shown = Clean(shown); err == nil && shown != "" {
			text = shown
		}
		return err
	})
	return text
}
