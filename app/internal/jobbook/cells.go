package jobbook

import (
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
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

func noteCell(note model.Note) sheet.Cell {
	number, ok := fields.NoteValue(note)
	if !ok {
		return guarded(note.Value, note.Value == "")
	}
	cell := fields.NumberCell(number)
	if note.Kind == model.NoteDate {
		cell.Kind = sheet.Date
	}
	return cell
}

func dateCell(day string) sheet.Cell { return noteCell(model.Note{Value: day, Kind: model.NoteDate}) }
