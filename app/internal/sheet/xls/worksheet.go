package xls

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"slitplan/app/internal/sheet/formula"
	"slitplan/app/internal/sheet/grid"
)

var errorTexts = map[int]string{0x00: "#NULL!", 0x07: "#DIV/0!", 0x0f: "#VALUE!", 0x17: "#REF!", 0x1d: "#NAME?", 0x24: "#NUM!"}

type sheetReader struct {
	*workbook
	sheet                  *grid.Sheet
	stale, manual, unsaved bool
	comments               comments
	// waiting is a formula whose result follows in a record of its own.
	waiting       *formula.Formula
	waitingFormat *grid.Format
}

func (w *workbook) readSheet(entry entry) error {
	s := &sheetReader{workbook: w, sheet: w.cells.StartSheet(entry.name, entry.hidden), comments: comments{texts: map[int]string{}}}
	return cmp.Or(w.walk(entry.start, s.visit), w.cells.Err())
}

func (s *sheetReader) visit(r *record) error {
	switch r.id {
	case recordNumber, recordRk, recordMulRk, recordLabel, recordRString, recordLabelSst, recordBoolErr, recordFormula:
		return cmp.Or(s.readCell(r), s.cells.Err())
	case recordString:
		if s.waiting != nil {
			s.putFormula(*s.waiting, s.waitingFormat.Text(s.text(r, r.u16()).All), s.waitingFormat)
		}
		s.waiting = nil
	case recordObj, recordTxO, recordNote:
		s.readComment(r)
	case recordUncalced:
		s.stale = true
	case recordCalcMode:
		s.manual = r.u16() == 0
	case recordSaveRecalc:
		s.unsaved = r.u16() == 0
	case recordRow:
		const hidden = 0x20
		row := r.u16() + 1
		if r.skip(10); r.u8()&hidden != 0 {
			s.cells.HideRows(row, row)
		}
	case recordColInfo:
		const hidden = 1
		left, right, width := r.u16(), r.u16(), r.u16()
		if r.skip(2); r.u8()&hidden != 0 || width == 0 {
			s.cells.HideColumns(left, right)
		}
	case recordMergeCells:
		for count := r.u16(); count > 0 && r.more(); count-- {
			s.cells.Merge(grid.Area{Top: r.u16() + 1, Bottom: r.u16() + 1, Left: r.u16(), Right: r.u16()})
		}
	}
	return nil
}

func (s *sheetReader) readCell(r *record) error {
	row, column, format := r.u16()+1, r.u16(), s.formats.At(r.u16())
	if column >= grid.MaxColumns {
		return errors.New("a cell has no valid name")
	}
	switch r.id {
	case recordNumber:
		s.cells.Put(column, row, format.Number(r.float()))
	case recordRk, recordMulRk:
		const styleAndNumber = 6
		for s.cells.Put(column, row, format.Number(r.rk())); r.id == recordMulRk && len(r.data) >= styleAndNumber; {
			column++
			s.cells.Put(column, row, s.formats.At(r.u16()).Number(r.rk()))
		}
	case recordLabel, recordRString:
		s.cells.PutRuns(column, row, s.text(r, r.u16()), format)
	case recordLabelSst:
		text, ok := s.texts.At(r.u32())
		if !ok {
			return fmt.Errorf("the text of %s is missing", grid.Reference(column, row))
		}
		s.cells.PutRuns(column, row, text, format)
	case recordBoolErr:
		s.cells.Put(column, row, truthOrError(r.u8(), r.u8() != 0, format))
	case recordFormula:
		s.readFormula(r, formula.Formula{Sheet: s.sheet, Column: column, Row: row}, format)
	}
	return nil
}

func truthOrError(code int, isError bool, format *grid.Format) grid.Cell {
	if isError {
		return format.Text(cmp.Or(errorTexts[code], "#N/A"))
	}
	return format.Truth(code != 0)
}

func (s *sheetReader) readFormula(r *record, f formula.Formula, format *grid.Format) {
	const noNumber, isText, isTruth, isError, calculateOnLoad = 0xffff, 0, 1, 2, 3
	result, flags := r.bits(8), r.u16()
	if r.skip(4); !s.old {
		length := r.u16()
		f.Text = formulaText(r.data[:min(length, len(r.data))])
	}
	cell, kind := format.Number(math.Float64frombits(result)), result&0xff
	if result>>48 == noNumber {
		if cell = (grid.Cell{}); kind == isTruth || kind == isError {
			cell = truthOrError(int(result>>16&0xff), kind == isError, format)
		}
	}
	switch {
	case s.stale:
		f.Stored = formula.Stale
	case s.manual && s.unsaved:
		f.Stored = formula.Manual
	// Libraries store 0 or an empty text, and leave the calculation to Excel.
	case result == 0 && flags&calculateOnLoad != 0, cell.Kind == grid.Empty && kind != isText:
		f.Stored = formula.Unsure
	}
	if result>>48 == noNumber && kind == isText {
		s.waiting, s.waitingFormat = &f, format
	} else {
		s.putFormula(f, cell, format)
	}
}

func (s *sheetReader) putFormula(f formula.Formula, stored grid.Cell, format *grid.Format) {
	s.cells.Put(f.Column, f.Row, s.formulas.Add(f, stored, format))
}
