package sheet

import (
	"bytes"
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
)

// Past these limits formulas stay Uncalculated, and the planner is asked to let Excel calculate them.
const (
	mostCalculatedBytes = 64 << 20
	mostCalculationTime = 20 * time.Second
)

// formula is a cell whose result is not stored.
type formula struct {
	sheet       *Sheet
	row, column int
}

// calculate works out the pending formulas, and returns how many.
func (w *workbook) calculate(data []byte) int {
	if len(w.pending) == 0 {
		return 0
	}
	var results map[formula]string
	if w.unpacked <= mostCalculatedBytes {
		// The cells that are left Uncalculated report the failure, each in its place.
		_ = guard(func() error {
			file, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: mostCalculatedBytes, UnzipXMLSizeLimit: mostCalculatedBytes})
			if err != nil {
				return err
			}
			defer file.Close()
			results = evaluate(file, w.pending)
			return nil
		})
	}
	for at, result := range results {
		at.store(result)
	}
	for _, sheet := range sheetsOf(w.pending) {
		sheet.Rows = slices.DeleteFunc(sheet.Rows, func(row Row) bool { return len(row.Cells) == 0 })
	}
	return len(results)
}

func sheetsOf(formulas []formula) (sheets []*Sheet) {
	for _, at := range formulas {
		if len(sheets) == 0 || sheets[len(sheets)-1] != at.sheet {
			sheets = append(sheets, at.sheet)
		}
	}
	return sheets
}

// evaluate returns the results that can be trusted. Excelize counts a formula that fails as 0 in those that use it,
// so each failure is replaced by a text, and the others are worked out again until none fails.
func evaluate(file *excelize.File, pending []formula) map[formula]string {
	deadline := time.Now().Add(mostCalculationTime)
	for {
		results := make(map[formula]string, len(pending))
		var failed []formula
		for _, at := range pending {
			if time.Now().After(deadline) {
				return nil
			}
			err := guard(func() (err error) {
				results[at], err = file.CalcCellValue(at.sheet.Name, Reference(at.column, at.row), excelize.Options{RawCellValue: true})
				return err
			})
			if err != nil || strings.Contains(results[at], failureText) {
				delete(results, at)
				failed = append(failed, at)
			}
		}
		if len(failed) == 0 {
			return results
		}
		for _, at := range failed {
			if file.SetCellStr(at.sheet.Name, Reference(at.column, at.row), failureText) != nil || time.Now().After(deadline) {
				return nil
			}
		}
		pending = slices.DeleteFunc(slices.Clone(pending), func(at formula) bool { _, ok := results[at]; return !ok })
	}
}

const failureText = "#UNCALCULATED"

func (f formula) store(result string) {
	i, found := slices.BinarySearchFunc(f.sheet.Rows, f.row, func(row Row, number int) int { return cmp.Compare(row.Number, number) })
	if !found {
		return
	}
	row := &f.sheet.Rows[i]
	j := slices.IndexFunc(row.Cells, func(cell Cell) bool { return int(cell.Column) == f.column })
	if j < 0 {
		return
	}
	format := row.Cells[j].Format
	cell, isNumber := numberCell(result, format)
	// Excelize returns every result as text; leading zeros show that it was meant as text.
	if !isNumber || len(result) > 1 && result[0] == '0' && result[1] != '.' {
		cell = textCell(result, format)
	}
	if cell.Kind == Empty {
		row.Cells = slices.Delete(row.Cells, j, j+1)
		return
	}
	cell.Column, cell.Format = uint16(f.column), format
	row.Cells[j] = cell
}
