package report

import (
	"errors"
	"io"

	"slitplan/app/booking"
	"slitplan/app/figures"
	"slitplan/app/locale"
	"slitplan/app/report/internal/sheet"
	"slitplan/solver/model"
)

var (
	serialFormat = sheet.Format{}
	countFormat  = sheet.Format{Grouped: true}
	weightFormat = sheet.Format{Decimals: 1, Grouped: true}
	lengthFormat = weightFormat
	lossFormat   = sheet.Format{Decimals: lossDecimals}
	moneyFormat  = sheet.Format{Decimals: 2, Grouped: true}
	shareFormat  = sheet.Format{Decimals: 2, Percent: true}
)

// Workbook writes the Excel report. The messages are warnings for the planner.
// A plan with more lines than a sheet has rows is refused with model.Faults.
func Workbook(w io.Writer, f *figures.Figures, options Options) (warnings []model.Message, err error) {
	options.Only = nil
	p := workbook{printout: newPrintout(f, options)}
	if lines := p.mostLines(); lines > sheet.MaxRows {
		return nil, refusal(model.Say("The report needs up to {0} rows on one sheet; Excel holds {1}. Split the job.",
			model.Number(lines), model.Number(sheet.MaxRows)))
	}
	stockAfter := f.Job.Rolls
	if len(f.Cuts) > 0 {
		booked, err := booking.Book(f.Job, f.Plan, booking.All(f.Plan))
		if err != nil {
			return nil, err
		}
		stockAfter = booked.Job.Rolls
	}
	warnings = p.findNotes()
	p.book = sheet.New(sheet.Setup{
		Title: join(p.T("Cutting plan"), p.Identity), Date: p.day, Letter: p.paper == Letter, DateCode: p.dateCode(),
		FooterLeft: join(p.planName(), p.date()), FooterRight: p.pageOf("&P", "&N"),
	})
	defer func() { err = errors.Join(err, p.book.Close()) }()
	p.addSummary()
	p.addCuttingPlan()
	p.addRuns()
	p.addMachines()
	p.addLayouts()
	p.addOrders()
	p.addRests()
	p.addStock(stockAfter)
	if texts := p.book.Shortened(); len(texts) > 0 {
		warnings = append(warnings, model.Say("Some texts are longer than a cell of Excel holds, and were cut short ({0} in all). The first begins \"{1}\".",
			distinct(texts), beginning(texts[0])))
	}
	return warnings, p.book.Write(w)
}

// workbook is an Excel report being written.
type workbook struct {
	printout
	book                  *sheet.Book
	rollNotes, orderNotes noteColumns
}

// mostLines bounds the rows of Cutting plan and of Layouts, the only sheets that can outgrow Excel.
func (p *workbook) mostLines() int {
	const otherBands = 4 // two trims, the rest and the kerf
	lines := otherBands * len(p.Setups)
	for i := range p.Cuts {
		lines += len(p.Cuts[i].Runs)
	}
	return lines
}

func (p *workbook) dateCode() string {
	if p.Language == locale.German {
		return `dd\.mm\.yyyy`
	}
	return "yyyy-mm-dd"
}

// widthFormat shows millimetres exactly, and inches to three decimals. The cells hold both exactly.
func (p *workbook) widthFormat() sheet.Format {
	if p.Units == locale.Imperial {
		return sheet.Format{Decimals: 3}
	}
	return sheet.Format{Exact: true}
}

func (p *workbook) widthColumn(name string) sheet.Column {
	return sheet.Column{Header: p.inWidthUnit(name), Format: p.widthFormat()}
}

// amountColumn holds weights, or in a job by length lengths.
func (p *workbook) amountColumn(name string) sheet.Column {
	return sheet.Column{Header: p.inAmountUnit(name), Format: weightFormat}
}

// trueWeightColumn stands beside a column of lengths. A job by length leaves it empty, and so out.
func (p *workbook) trueWeightColumn(name string) sheet.Column {
	return sheet.Column{Header: p.inWeightUnit(name), Format: weightFormat, Optional: p.ByLength}
}

func (p *workbook) weightColumn(name string) sheet.Column {
	return sheet.Column{Header: p.inWeightUnit(name), Format: weightFormat}
}

func (p *workbook) lengthColumn(name string) sheet.Column {
	return sheet.Column{Header: p.inLengthUnit(name), Format: lengthFormat, Optional: true}
}

func (p *workbook) lossColumn() sheet.Column {
	return sheet.Column{Header: inUnit(p.T("Loss"), lossUnit), Format: lossFormat, Optional: true}
}

func optional(column sheet.Column) sheet.Column {
	column.Optional = true
	return column
}

func (p *workbook) widthCell(width model.Width) sheet.Cell { return sheet.Number(p.WidthValue(width)) }

func (p *workbook) weightCell(kg float64) sheet.Cell { return sheet.Number(p.WeightValue(kg)) }

func (p *workbook) lengthCell(metres float64) sheet.Cell { return sheet.Known(p.LengthValue(metres)) }

func (p *workbook) amountCell(kg float64, width model.Width) sheet.Cell {
	return sheet.Number(p.AmountValue(kg, width))
}

func (p *workbook) trueWeightCell(kg float64) sheet.Cell {
	if p.ByLength {
		return sheet.Cell{}
	}
	return p.weightCell(kg)
}

// diameterCell is empty where it is unknown.
func (p *workbook) diameterCell(outer model.Width) sheet.Cell {
	return sheet.Known(p.WidthValue(outer))
}

func (p *workbook) diameterColumn(name string) sheet.Column {
	return sheet.Column{Header: p.inWidthUnit(name), Format: countFormat, Optional: true}
}

func dateCell(date model.Date) sheet.Cell {
	if day, valid := date.Time(); valid {
		return sheet.Date(day)
	}
	return sheet.Text(string(date))
}

func (p *workbook) yesCell(yes bool) sheet.Cell {
	if yes {
		return sheet.Text(p.T("yes"))
	}
	return sheet.Cell{}
}
