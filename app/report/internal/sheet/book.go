// Package sheet writes workbooks that are ready to filter and to print, and in which text stays text.
package sheet

import (
	"cmp"
	"io"
	"time"

	"github.com/xuri/excelize/v2"
)

// Setup is what all sheets of a book share.
type Setup struct {
	Title    string
	Date     time.Time
	Letter   bool   // else A4
	DateCode string // how days are shown, in Excel's notation
	// The parts of a printed page's footer, in Excel's notation: &P is the page and &N the number of pages.
	FooterLeft, FooterRight string
}

// Book is a workbook being written. It keeps its first error for Write.
type Book struct {
	file      *excelize.File
	setup     Setup
	styles    map[style]int
	sheets    int
	err       error
	shortened []string
}

// New returns a book without sheets. Close it when done.
func New(setup Setup) *Book {
	b := &Book{file: excelize.NewFile(), setup: setup, styles: map[style]int{}}
	date := setup.Date.Format(time.RFC3339)
	b.check(b.file.SetDocProps(&excelize.DocProperties{Title: setup.Title, Creator: "Slitplan", Created: date, Modified: date}))
	return b
}

// Write writes the book, or returns the first error met in filling it.
func (b *Book) Write(w io.Writer) error {
	if b.err != nil {
		return b.err
	}
	return b.file.Write(w)
}

// Shortened lists the texts that were cut short because no cell holds them.
func (b *Book) Shortened() []string { return b.shortened }

// Close removes the temporary files of large sheets.
func (b *Book) Close() error { return b.file.Close() }

func (b *Book) check(err error) { b.err = cmp.Or(b.err, err) }

func (b *Book) addSheet(name string) {
	if b.sheets++; b.sheets == 1 {
		b.check(b.file.SetSheetName(b.file.GetSheetName(0), name))
		return
	}
	_, err := b.file.NewSheet(name)
	b.check(err)
}

// setUpPrint makes a sheet one landscape page wide.
func (b *Book) setUpPrint(name string) {
	const letterCode, a4Code, marginInches = 1, 9, 0.5
	paper := a4Code
	if b.setup.Letter {
		paper = letterCode
	}
	b.check(b.file.SetSheetProps(name, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	b.check(b.file.SetPageLayout(name, &excelize.PageLayoutOptions{
		Size: &paper, Orientation: new("landscape"), FitToWidth: new(1), FitToHeight: new(0),
	}))
	b.check(b.file.SetPageMargins(name, &excelize.PageLayoutMarginsOptions{
		Left: new(marginInches), Right: new(marginInches), Top: new(marginInches), Bottom: new(0.75), Header: new(0.3), Footer: new(0.3),
	}))
	b.check(b.file.SetHeaderFooter(name, &excelize.HeaderFooterOptions{
		OddFooter: "&L" + b.setup.FooterLeft + "&C&A&R" + b.setup.FooterRight,
	}))
}

func (b *Book) cellName(column, row int) string {
	name, err := excelize.CoordinatesToCellName(column, row)
	b.check(err)
	return name
}
