package sheet

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"slitplan/solver/model"
)

// Page is a sheet to write. Its first row is the header.
type Page struct {
	Name   string
	Rows   [][]Cell
	Filter bool
}

// Write writes pages as an xlsx workbook. Text stays text, whatever it looks like.
func Write(w io.Writer, pages []Page) error {
	file := excelize.NewFile()
	defer file.Close()
	styles, err := newStyles(file)
	if err != nil {
		return err
	}
	if err := file.SetSheetName(file.GetSheetName(0), pages[0].Name); err != nil {
		return err
	}
	for _, page := range pages {
		if _, err := file.NewSheet(page.Name); err != nil {
			return err
		}
		if err := page.write(file, styles); err != nil {
			return err
		}
	}
	return file.Write(w)
}

type styleKey struct {
	header bool
	kind   Kind
}

func newStyles(file *excelize.File) (map[styleKey]int, error) {
	const textFormat = 49
	styles := map[styleKey]int{}
	for _, key := range []styleKey{{false, Text}, {false, Verbatim}, {true, Text}, {true, Verbatim}} {
		style := excelize.Style{NumFmt: textFormat}
		if key.kind == Verbatim {
			style = excelize.Style{CustomNumFmt: new(VerbatimFormat)}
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
func (p Page) write(file *excelize.File, styles map[styleKey]int) error {
	errs := []error{file.SetPanes(p.Name, &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"})}
	if p.Filter {
		errs = append(errs, file.AutoFilter(p.Name, "A1:"+Reference(len(p.Rows[0])-1, len(p.Rows)), nil))
	}
	for column := range p.Rows[0] {
		errs = append(errs, file.SetColWidth(p.Name, Letter(column), Letter(column), p.columnWidth(column)))
		// In a column of texts, Excel must not make 7 of 007, or a date of 5-15, when rows are added.
		if p.Filter && slices.ContainsFunc(p.Rows[1:], func(row []Cell) bool { return column < len(row) && row[column].Kind == Text }) {
			errs = append(errs, file.SetColStyle(p.Name, Letter(column), styles[styleKey{kind: Text}]))
		}
	}
	for i, cells := range p.Rows {
		for column, cell := range cells {
			if err := p.writeCell(file, Reference(column, i+1), cell, styles[styleKey{i == 0, cell.Kind}]); err != nil {
				return err
			}
		}
	}
	return errors.Join(errs...)
}

func (p Page) columnWidth(column int) float64 {
	const sampleRows, margin, widest = 200, 6, 150
	longest := 0
	for _, row := range p.Rows[:min(len(p.Rows), sampleRows)] {
		if column < len(row) {
			longest = max(longest, utf8.RuneCountInString(row[column].Text))
		}
	}
	return float64(min(longest+margin, widest))
}

func (p Page) writeCell(file *excelize.File, at string, cell Cell, style int) error {
	switch cell.Kind {
	case Empty:
		return nil
	case Number:
		return file.SetCellDefault(p.Name, at, cell.Text)
	}
	text := escape(cell.Text)
	if len(text) > excelize.TotalCellChars {
		return Refusal{model.Say("The text \"{0}\" is too long for a cell of Excel. Shorten it.", model.Text(Shorten(cell.Text)))}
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

// escape is the reverse of unescape.
func escape(text string) string {
	var escaped strings.Builder
	for i, r := range text {
		if r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == 0xfffe || r == 0xffff || r == '_' && escapedCharacter.MatchString(text[i:min(i+7, len(text))]) {
			fmt.Fprintf(&escaped, "_x%04X_", r)
		} else {
			escaped.WriteRune(r)
		}
	}
	return escaped.String()
}
