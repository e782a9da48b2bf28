package grid

import (
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
)

// Plain gives a cell as text: a number unrounded but with its leading zeros, and a date as 2026-12-31.
func (c Cell) Plain() string {
	if c.Kind != Number && c.Kind != Date {
		return c.Text
	}
	number, _ := strconv.ParseFloat(c.Text, 64)
	if moment, ok := c.Time(); ok {
		return showDate(moment, number)
	}
	if c.Format.Percent {
		return ShowNumber(100*number) + "%"
	}
	text := ShowNumber(number)
	if c.Format.onlyPads() && number >= 0 && number == math.Trunc(number) {
		return strings.Repeat("0", max(len(c.Format.code)-len(text), 0)) + text
	}
	return text
}

func (f *Format) onlyPads() bool { return strings.Trim(f.code, "0") == "" }

// ShowNumber keeps Excel's fifteen digits, which drops the noise of binary fractions.
func ShowNumber(number float64) string {
	if number != math.Trunc(number) {
		number, _ = strconv.ParseFloat(strconv.FormatFloat(number, 'g', 15, 64), 64)
	}
	return strconv.FormatFloat(number, 'f', -1, 64)
}

func showDate(moment time.Time, serial float64) string {
	switch {
	case serial == math.Trunc(serial):
		return moment.Format(time.DateOnly)
	case serial < 1:
		return moment.Format("15:04")
	}
	return moment.Format("2006-01-02 15:04")
}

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
	_ = Guard(func() error {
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
