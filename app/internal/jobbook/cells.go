package jobbook

import (
	"strconv"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

// guarded returns a text cell, which is verbatim if it must be or if its spaces would be tidied.
func guarded(text string, verbatim bool) sheet.Cell {
	if verbatim || sheet.Clean(text) != text {
		return sheet.Cell{Text: text, Kind: sheet.Verbatim}
	}
	return textCell(text)
}

func textCell(text string) sheet.Cell {
	if text == "" {
		return sheet.Cell{}
	}
	return sheet.Cell{Text: text, Kind: sheet.Text}
}

func textCells(texts ...string) []sheet.Cell {
	cells := make([]sheet.Cell, len(texts))
	for i, text := range texts {
		cells[i] = textCell(text)
	}
	return cells
}

func numberCell(number float64) sheet.Cell {
	return sheet.Cell{Text: strconv.FormatFloat(number, 'f', -1, 64), Kind: sheet.Number}
}

func headerRow(kind model.Table, columns []model.Field, l locale.Locale) []sheet.Cell {
	cells := make([]sheet.Cell, len(columns))
	for i, field := range columns {
		cells[i] = textCell(fields.Heading(kind, field, l))
	}
	return cells
}
