package jobbook

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"slitplan/app/internal/sheet"
	"slitplan/solver/model"
)

// page is a sheet to write. Its first row is the header.
type page struct {
	Name   string
	Rows   [][]sheet.Cell
	Filter bool
}

// write writes pages as an xlsx workbook. Text stays text, whatever it looks like.
func write(w io.Writer, pages []page) error {
	file := excelize.NewFile()
	defer file.Close()
	styles, err := newStyles(file)
	if err != nil {
		return err
	}
	if err := file.SetSheetName(file.GetSheetName(0), pages[0].Name); err != nil {
		return err
	}
	for _, p := range pages {
		if _, err := file.NewSheet(p.Name); err != nil {
			return err
		}
		if err := p.write(file, styles); err != nil {
			return err
		}
	}
	return file.Write(w)
}

type styleKey struct {
	header bool
	kind   sheet.Kind
	timed  bool // a date with its time of day
}

func newStyles(file *excelize.File) (map[styleKey]int, error) {
	const textFormat = 49
	styles := map[styleKey]int{}
	for _, key := range []styleKey{
		{kind: sheet.Text}, {kind: sheet.Verbatim}, {kind: sheet.Date}, {kind: sheet.Date, timed: true},
		{header: true, kind: sheet.Text}, {header: true, kind: sheet.Verbatim},
	} {
		style := excelize.Style{NumFmt: textFormat}
		switch {
		case key.kind == sheet.Verbatim:
			style = excelize.Style{CustomNumFmt: new(sheet.VerbatimFormat)}
		case key.timed:
			style = excelize.Style{CustomNumFmt: new("yyyy-mm-dd hh:mm")}
		case key.kind == sheet.Date:
			style = excelize.Style{CustomNumFmt: new("yyyy-mm-dd")}
		}
		// The indent keeps a text clear of the number to its left.
		style.Alignment = &excelize.Alignment{Horizontal: "left", Indent: 1}
		if key.header {
			style.Font = &excelize.Font{Family: "Calibri", Size: 11, Bold: true, Color: "FFFFFF"}
			style.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"2F4B66"}}
		}
		var err error
		if styles[key], err = file.NewStyle(&style); err != nil {
			return nil, err
		}
	}
	return styles, nil
}

// write does without the stream writer, which cuts numbers down to fifteen digits.
func (p page) write(file *excelize.File, styles map[styleKey]int) error {
	errs := []error{file.SetPanes(p.Name, &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"})}
	if p.Filter {
		errs = append(errs, file.AutoFilter(p.Name, "A1:"+sheet.Reference(len(p.Rows[0])-1, len(p.Rows)), nil))
	}
	for column := range p.Rows[0] {
		errs = append(errs, file.SetColWidth(p.Name, sheet.Letter(column), sheet.Letter(column), p.columnWidth(column)))
		// In a column of texts, Excel must not make 7 of 007, or a date of 5-15, when rows are added.
		isText := func(row []sheet.Cell) bool { return column < len(row) && row[column].Kind == sheet.Text }
		if p.Filter && slices.ContainsFunc(p.Rows[1:], isText) {
			errs = append(errs, file.SetColStyle(p.Name, sheet.Letter(column), styles[styleKey{kind: sheet.Text}]))
		}
	}
	for i, cells := range p.Rows {
		for column, cell := range cells {
			style := styles[styleKey{i == 0, cell.Kind, cell.Kind == sheet.Date && strings.Contains(cell.Text, ".")}]
			if err := p.writeCell(file, sheet.Reference(column, i+1), cell, style); err != nil {
				return err
			}
		}
	}
	return errors.Join(errs...)
}

func (p page) columnWidth(column int) float64 {
	const sampleRows, margin, widest = 200, 7, 150
	longest := 0
	for _, row := range p.Rows[:min(len(p.Rows), sampleRows)] {
		if column < len(row) {
			longest = max(longest, utf8.RuneCountInString(row[column].Text))
		}
	}
	return float64(min(longest+margin, widest))
}

func (p page) writeCell(file *excelize.File, at string, cell sheet.Cell, style int) error {
	switch cell.Kind {
	case sheet.Empty:
		return nil
	case sheet.Number:
		return file.SetCellDefault(p.Name, at, cell.Text)
	case sheet.Date:
		return errors.Join(file.SetCellStyle(p.Name, at, at, style), file.SetCellDefault(p.Name, at, cell.Text))
	}
	text := escape(cell.Text)
	if len(text) > excelize.TotalCellChars {
		return sheet.Refusal{Message: model.Say("The text \"{0}\" is too long for a cell of Excel. Shorten it.", model.Text(sheet.Shorten(cell.Text)))}
	}
	if err := file.SetCellStyle(p.Name, at, at, style); err != nil {
		return err
	}
	if text == cell.Text {
		return file.SetCellStr(p.Name, at, text)
	}
	// Excelize would escape each escape again, unless it is spread over two runs of text.
	var runs []excelize.RichTextRun
	for part := range strings.SplitAfterSeq(text, "_x") {
		runs = append(runs, excelize.RichTextRun{Text: part})
	}
	return file.SetCellRichText(p.Name, at, runs)
}

var escapedCharacter = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

// escape writes the characters that XML cannot hold, and what looks like them, as _x0001_.
func escape(text string) string {
	var escaped strings.Builder
	for i, r := range text {
		forbidden := r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == 0xfffe || r == 0xffff
		if forbidden || r == '_' && escapedCharacter.MatchString(text[i:min(i+7, len(text))]) {
			fmt.Fprintf(&escaped, "_x%04X_", r)
		} else {
			escaped.WriteRune(r)
		}
	}
	return escaped.String()
}
