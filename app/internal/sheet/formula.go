package sheet

import (
	"bytes"
	"math"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
)

// Past these limits formulas stay Uncalculated, and the planner is asked to let Excel calculate them.
const (
	mostCalculatedBytes = 64 << 20
	mostCalculatedSlots = 1_500_000
	mostCalculationTime = 20 * time.Second
)

// formula is a cell whose result is not stored.
type formula struct {
	sheet       *Sheet
	row, column int
	text        string
}

var (
	cellRange  = regexp.MustCompile(`([A-Za-z]{1,3}\d+):([A-Za-z]{1,3}\d+)`)
	buildsVast = regexp.MustCompile(`(?i)(INDIRECT|OFFSET|REPT|MUNIT|SEQUENCE)\(`)
)

// isVast reports whether a formula could make excelize build a huge matrix or text.
func isVast(formula []byte) bool {
	if bytes.IndexByte(formula, ':') >= 0 {
		for _, ends := range cellRange.FindAllStringSubmatch(strings.ReplaceAll(string(formula), "$", ""), -1) {
			left, top := parseReference(ends[1])
			right, bottom := parseReference(ends[2])
			// Excelize cuts a range that reaches the last row down to the rows in use.
			if bottom != excelize.TotalRows && (max(right-left, left-right)+1)*max(bottom-top, top-bottom) > mostCalculatedSlots {
				return true
			}
		}
	}
	return bytes.IndexByte(formula, '(') >= 0 && buildsVast.Match(formula)
}

// calculate works out the pending formulas, and returns how many.
func (w *workbook) calculate(data []byte) int {
	deadline := time.Now().Add(mostCalculationTime)
	var hard []formula
	for _, at := range w.pending {
		if time.Now().Before(deadline) {
			if number := at.arithmetic(); !math.IsNaN(number) && !math.IsInf(number, 0) {
				at.store(showNumber(number))
				continue
			}
		}
		hard = append(hard, at)
	}
	var results map[formula]string
	if len(hard) > 0 && w.unpacked <= mostCalculatedBytes && w.slots <= mostCalculatedSlots && !w.vast {
		// The cells that are left Uncalculated report the failure, each in its place.
		_ = guard(func() error {
			limits := excelize.Options{UnzipSizeLimit: mostCalculatedBytes, UnzipXMLSizeLimit: mostCalculatedBytes}
			file, err := excelize.OpenReader(bytes.NewReader(data), limits)
			if err != nil {
				return err
			}
			defer file.Close()
			results = evaluate(file, hard, deadline)
			return nil
		})
	}
	for at, result := range results {
		at.store(result)
	}
	for _, sheet := range sheetsOf(hard) {
		sheet.Rows = slices.DeleteFunc(sheet.Rows, func(row Row) bool { return len(row.Cells) == 0 })
	}
	return len(w.pending) - len(hard) + len(results)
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
func evaluate(file *excelize.File, pending []formula, deadline time.Time) map[formula]string {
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
	row := f.sheet.row(f.row)
	if row == nil {
		return
	}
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
