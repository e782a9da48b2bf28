package sheet

import (
	"fmt"
	"regexp"

	"github.com/xuri/excelize/v2"
)

// pageWidths suit a name, two figures, and a sentence or a chart.
var pageWidths = [...]int{32, 19, 17, 78}

// characterEscape finds text that Excel would read as a character's code. excelize guards it only in streamed sheets.
var characterEscape = regexp.MustCompile(`_x[0-9A-Fa-f]{4}`)

// Page is a sheet of headings and small tables, filled from the top.
type Page struct {
	book *Book
	name string
	row  int // the last one filled
}

// AddPage adds an empty page.
func (b *Book) AddPage(name string) *Page {
	b.addSheet(name)
	b.setUpPrint(name)
	b.check(b.file.SetSheetView(name, 0, &excelize.ViewOptions{ShowGridLines: new(false)}))
	for i, width := range pageWidths {
		column := string(rune('A' + i))
		b.check(b.file.SetColWidth(name, column, column, float64(width)))
	}
	return &Page{book: b, name: name}
}

// Row is the number of the last row filled.
func (p *Page) Row() int { return p.row }

// Title adds the page's title.
func (p *Page) Title(text string) { p.line(titleRole, text, 26) }

// Heading adds a heading below an empty row.
func (p *Page) Heading(text string) {
	p.row++
	p.line(headingRole, text, 20)
}

// Sentence adds a line of text.
func (p *Page) Sentence(text string) { p.line(plainRole, text, 16) }

// Alert adds a red band across the page, below an empty row.
func (p *Page) Alert(text string) {
	p.row++
	p.line(alertRole, text, 20)
	for column := 2; column <= len(pageWidths); column++ {
		p.set(column, p.book.styled(Cell{}, alertRole, Format{}))
	}
}

// Header adds the header of a table. The middle columns are for figures.
func (p *Page) Header(headers ...string) {
	p.row++
	height := 0.0
	for i, header := range headers {
		height = max(height, wrappedHeight(header, pageWidths[i]-cellPadding))
		p.set(i+1, excelize.Cell{StyleID: p.book.style(style{headerRole, textCode, i == 1 || i == 2}), Value: header})
	}
	p.fitRow(height)
}

// Figure is a cell with a format of its own.
type Figure struct {
	Cell   Cell
	Format Format
}

// Line adds a row of a table.
func (p *Page) Line(name string, figures ...Figure) {
	p.row++
	p.set(1, p.book.styled(Text(name), bodyRole, Format{}))
	height := wrappedHeight(name, pageWidths[0]-cellPadding)
	for i, figure := range figures {
		p.set(i+2, p.book.styled(figure.Cell, bodyRole, figure.Format.holding(figure.Cell.number)))
		height = max(height, wrappedHeight(figure.Cell.text, pageWidths[i+1]-cellPadding))
	}
	p.fitRow(height)
}

func (p *Page) fitRow(height float64) {
	if height > 0 {
		p.book.check(p.book.file.SetRowHeight(p.name, p.row, height))
	}
}

// BarChart charts the names and first figures of the rows first to last. Its top is at the given row.
func (p *Page) BarChart(title string, first, last, top int, format Format) {
	column := func(letter string) string {
		return fmt.Sprintf("'%s'!$%s$%d:$%[2]s$%[4]d", p.name, letter, first, last)
	}
	heading := excelize.RichTextRun{Text: title, Font: &excelize.Font{Bold: true, Size: 13, Color: darkBlue}}
	p.book.check(p.book.file.AddChart(p.name, p.book.cellName(len(pageWidths), top), &excelize.Chart{
		Type: excelize.Bar,
		Series: []excelize.ChartSeries{{
			Name: fmt.Sprintf("'%s'!$B$%d", p.name, first-1), Categories: column("A"), Values: column("B"), Fill: solid(midBlue),
		}},
		Title:      excelize.ChartTitle{Paragraph: []excelize.RichTextRun{heading}},
		Legend:     excelize.ChartLegend{Position: "none"},
		VaryColors: new(false),
		XAxis:      excelize.ChartAxis{ReverseOrder: true, Font: excelize.Font{Color: darkBlue}},
		YAxis:      excelize.ChartAxis{None: true, Minimum: new(0.0)},
		PlotArea:   excelize.ChartPlotArea{ShowVal: true, NumFmt: excelize.ChartNumFmt{CustomNumFmt: format.code()}},
		GapWidth:   new(uint(50)),
		Format:     excelize.GraphicOptions{OffsetX: 24, AltText: title},
		Dimension:  excelize.ChartDimension{Width: 580, Height: 250},
	}))
}

func (p *Page) line(r role, text string, height float64) {
	p.row++
	p.set(1, p.book.styled(Text(text), r, Format{}))
	p.book.check(p.book.file.SetRowHeight(p.name, p.row, height))
}

func (p *Page) set(column int, cell excelize.Cell) {
	name := p.book.cellName(column, p.row)
	if text, isText := cell.Value.(string); isText {
		cell.Value = characterEscape.ReplaceAllString(text, "_x005F$0")
	}
	p.book.check(p.book.file.SetCellValue(p.name, name, cell.Value))
	p.book.check(p.book.file.SetCellStyle(p.name, name, name, cell.StyleID))
}
