// Command sample writes the sample workbook: the stock and the orders of an invented transformer plant.
package main

import (
	"errors"
	"io"
	"log"
	"os"

	"github.com/xuri/excelize/v2"
)

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: sample FILE.xlsx")
	}
	file, err := os.Create(os.Args[1])
	if err == nil {
		err = errors.Join(write(file), file.Close())
	}
	if err != nil {
		log.Fatal(err)
	}
}

type page struct {
	name, title string
	columns     []column
	rows        [][]any
}

type column struct {
	header string
	width  float64
	format string
}

func write(w io.Writer) error {
	book := excelize.NewFile()
	pages := []page{stockPage(), ordersPage(), groupsPage(), rulesPage()}
	err := book.SetSheetName(book.GetSheetName(0), pages[0].name)
	for _, p := range pages {
		err = errors.Join(err, p.write(book))
	}
	return errors.Join(err, book.Write(w), book.Close())
}

// write puts the title in row 1 and the header in row 3.
func (p page) write(book *excelize.File) error {
	var errs []error
	style := func(s *excelize.Style) int {
		id, err := book.NewStyle(s)
		errs = append(errs, err)
		return id
	}
	cell := func(column, row int) string {
		name, err := excelize.CoordinatesToCellName(column+1, row)
		errs = append(errs, err)
		return name
	}
	_, err := book.NewSheet(p.name)
	title := style(&excelize.Style{Font: &excelize.Font{Family: "Calibri", Size: 14, Bold: true}})
	header := style(&excelize.Style{Font: &excelize.Font{Family: "Calibri", Size: 11, Bold: true, Color: "FFFFFF"},
		Alignment: &excelize.Alignment{Horizontal: "center", Vertical: "center", WrapText: true},
		Fill:      excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"2F4B66"}}})
	errs = append(errs, err, book.SetCellStr(p.name, "A1", p.title), book.SetCellStyle(p.name, "A1", "A1", title),
		book.SetRowHeight(p.name, 3, 32),
		book.SetPanes(p.name, &excelize.Panes{Freeze: true, YSplit: 3, TopLeftCell: "A4", ActivePane: "bottomLeft"}))
	for i, row := range p.rows {
		errs = append(errs, book.SetSheetRow(p.name, cell(0, 4+i), &row))
	}
	for i, c := range p.columns {
		body, letter := &excelize.Style{Alignment: &excelize.Alignment{Horizontal: "center"}}, string(rune('A'+i))
		if c.format != "" {
			body.CustomNumFmt = &c.format
		}
		cells := style(body)
		errs = append(errs, book.SetCellStr(p.name, cell(i, 3), c.header), book.SetCellStyle(p.name, cell(i, 3), cell(i, 3), header),
			book.SetColWidth(p.name, letter, letter, c.width), book.SetCellStyle(p.name, cell(i, 4), cell(i, 3+len(p.rows)), cells))
	}
	return errors.Join(errs...)
}
