// Package stagetest builds the input of a stage's test from text.
package stagetest

import (
	"strings"
	"testing"

	"slitplan/app/importer/internal/meaning"
	"slitplan/app/importer/internal/tables"
	"slitplan/app/internal/sheet"
	"slitplan/solver/model"
)

// File reads sheets from text. "== Name" opens a sheet, and "|" parts the cells of a row.
func File(tb testing.TB, text string) *tables.File {
	tb.Helper()
	file := &tables.File{Name: "book", Book: &sheet.Book{}}
	for _, page := range strings.Split(text, "== ")[1:] {
		name, cells, _ := strings.Cut(page, "\n")
		book, err := sheet.Read([]byte(cells), "", meaning.CountHeaders)
		if err != nil {
			tb.Fatal(err)
		}
		book.Sheets[0].Name = name
		file.Book.Sheets = append(file.Book.Sheets, book.Sheets[0])
	}
	return file
}

// Tables finds the tables of the sheets, whose names say what they list.
func Tables(tb testing.TB, text string) map[model.Table][]*tables.Table {
	tb.Helper()
	file, found := File(tb, text), map[model.Table][]*tables.Table{}
	for _, s := range file.Book.Sheets {
		kind := meaning.TableNamed(s.Name)
		found[kind] = append(found[kind], tables.Find(file, s, nil)...)
	}
	return found
}
