package report

import (
	"io"

	"slitplan/app/figures"
	"slitplan/app/report/internal/canvas"
	"slitplan/app/report/internal/flow"
	"slitplan/solver/model"
)

// The margins around the body of a page, in mm. The left one has room for punched holes.
const (
	marginLeft, marginRight = 16.0, 11.0
	marginTop, marginBottom = 19.0, 16.0
	sectionGap              = 7.0
)

var (
	titleStyle   = canvas.Style{Size: 22, Bold: true}
	headingStyle = canvas.Style{Size: 13, Bold: true}
	strongStyle  = canvas.Style{Size: 10, Bold: true}
	textStyle    = canvas.Style{Size: 9.5}
	smallStyle   = canvas.Style{Size: 7.5}
)

// PDF writes the cutting plan. The messages are warnings for the planner.
func PDF(w io.Writer, f *figures.Figures, options Options) ([]model.Message, error) {
	p := planPDF{printout: newPrintout(f, options), pageMachines: map[int]string{}}
	if err := p.checkSelection(); err != nil {
		return nil, err
	}
	c, err := p.newCanvas(p.T("Cutting plan"))
	if err != nil {
		return nil, err
	}
	page := p.pageSize()
	p.doc = flow.New(c, canvas.Box{
		X: marginLeft, Y: marginTop, Width: page.Width - marginLeft - marginRight, Height: page.Height - marginTop - marginBottom,
	}, p.Marks().Decimal)
	if p.only == nil {
		p.addSummary()
		p.addPickList()
		p.doc.NewPage()
		p.addSetups()
		p.doc.NewPage()
		p.addFulfilment()
		p.addFillers()
		p.addLossGroups()
	} else {
		p.doc.Add(p.title(), p.doc.Paragraph(strongStyle, p.extract()), flow.Gap(5))
		p.addPickList()
		p.addSetups()
	}
	p.addReturns()
	p.doc.Render(p.drawFrame)
	return writePDF(w, c, model.Say("Cutting plan"), nil)
}

// planPDF is a cutting plan being laid out.
type planPDF struct {
	printout
	doc          *flow.Document
	sections     []section
	pageMachines map[int]string // the slitter that a page of set-ups is for
}

// section is a line of the contents.
type section struct {
	title string
	page  int
}

// drawFrame puts on every page what tells one plan's sheets from another's.
func (p *planPDF) drawFrame(page, pages int) {
	const gap = 4.0
	body, bold := p.doc.Body, canvas.Style{Size: 9, Bold: true, Align: canvas.Right}
	right, top, bottom := body.X+body.Width, body.Y-8.5, body.Y+body.Height+2.5
	name := p.planName()
	if p.only != nil {
		name = join(p.T("Extract"), name)
	}
	if p.Plan.Status == model.Partial {
		name = join(p.T("INCOMPLETE PLAN"), name)
	}
	p.doc.Text(right, top, bold, name)
	plain := canvas.Style{Size: 9}
	title := join(p.T("Cutting plan"), p.slitter(p.pageMachines[page]), p.Job.Name)
	p.doc.Text(body.X, top, plain, p.doc.Clip(plain, title, body.Width-p.doc.TextWidth(bold, name)-gap))
	p.rule(top+bold.Leading()+0.8, 0.2)

	p.rule(bottom, 0.2)
	units := p.T("Widths: {0} · Weights: {1}", model.Text(p.WidthUnit()), model.Text(p.WeightUnit()))
	if p.ByLength {
		units = p.T("Widths: {0} · Lengths: {1}", model.Text(p.WidthUnit()), model.Text(p.LengthUnit()))
	}
	p.doc.Text(body.X, bottom+1.2, smallStyle, join("Slitplan", p.date(), units))
	p.doc.Text(right, bottom+0.9, bold, p.pageOf(serial(page), serial(pages)))
}

func (p *planPDF) rule(y, width float64) {
	p.doc.Line(p.doc.Body.X, y, p.doc.Body.X+p.doc.Body.Width, y, width, canvas.Black)
}

func (p *planPDF) heading(title string) flow.Block {
	return flow.Stack(p.doc.Paragraph(headingStyle, title), flow.Gap(1.5))
}

// beginSection enters a section in the contents and the outline, on the page where its first block will fit.
func (p *planPDF) beginSection(title string, firstHeight float64) {
	p.doc.Need(firstHeight)
	p.sections = append(p.sections, section{title, p.doc.Page()})
	p.doc.Add(flow.Block{Draw: func(top float64) { p.doc.Bookmark(title, top) }})
}

// addTable adds a section that is one table, unless it has no rows.
func (p *planPDF) addTable(title string, columns []flow.Column, rows []flow.Row) {
	if len(rows) == 0 {
		return
	}
	header, body := p.doc.Table(columns, rows)
	head := flow.Stack(p.heading(title), header)
	p.beginSection(title, head.Height+flow.Stack(body[:min(len(body), 3)]...).Height)
	p.doc.AddRows(head, flow.Stack(p.heading(p.continued(title)), header), body)
	p.doc.Space(sectionGap)
}

func (p *planPDF) continued(title string) string { return p.T("{0} (continued)", model.Text(title)) }
