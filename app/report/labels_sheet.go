package report

import (
	"slices"

	"slitplan/app/report/internal/canvas"
	"slitplan/solver/model"
)

// The measures of a label, in mm.
const (
	labelPad      = 4.5
	barcodeHeight = 12.0
	// A module is a whole number of dots at 600 dpi, so that equal bars print equally wide.
	dot                   = 25.4 / 600
	leastDots, mostDots   = 5, 9
	barcodeWidth          = 95.0 // with its quiet zones
	quietModules          = 10
	mostModules           = 425 // what fits barcodeWidth at leastDots
	labelsAcross          = 2
	leastLabelSize        = 7.0 // in points
	labelFooterAboveEdge  = 7.0
	sheetFooterBelowLabel = 2.0
)

// labelSheet is a sheet of self-adhesive labels, centred on its paper.
type labelSheet struct {
	width, height, gutter float64
	down                  int
}

func labelSheetFor(paper Paper) labelSheet {
	if paper == Letter {
		return labelSheet{width: 101.6, height: 84.667, gutter: 4.76, down: 3} // 4 × 3⅓ in
	}
	return labelSheet{width: 99.1, height: 67.7, gutter: 2.5, down: 4}
}

func (s labelSheet) labels() int { return labelsAcross * s.down }

// needed counts the sheets for so many labels.
func (s labelSheet) needed(labels int) int { return (labels + s.labels() - 1) / s.labels() }

func (s labelSheet) box(page canvas.Size, slot int) canvas.Box {
	left := (page.Width - labelsAcross*s.width - (labelsAcross-1)*s.gutter) / 2
	top := (page.Height - float64(s.down)*s.height) / 2
	return canvas.Box{
		X: left + float64(slot%labelsAcross)*(s.width+s.gutter), Y: top + float64(slot/labelsAcross)*s.height,
		Width: s.width, Height: s.height,
	}
}

func (p *labelsPDF) addSheet(page, pages int) {
	p.c.AddPage()
	last := p.sheet.box(p.pageSize(), p.sheet.labels()-1)
	p.c.Text(p.pageSize().Width/2, last.Y+last.Height+sheetFooterBelowLabel, smallStyle.Aligned(canvas.Centre),
		join(p.planName(), p.slitter(p.machine), p.pageOf(serial(page), serial(pages))))
}

func (p *labelsPDF) addLabel(c coil) {
	perSheet := p.sheet.labels()
	if c.cut.Machine != p.machine {
		p.machine, p.used = c.cut.Machine, p.sheet.needed(p.used)*perSheet
	}
	slot := p.used % perSheet
	if slot == 0 {
		p.addSheet(p.used/perSheet+1, p.sheets)
	}
	p.used++
	box := p.sheet.box(p.pageSize(), slot)
	p.c.Frame(box, 0.1, canvas.Grey) // to cut along, on plain paper
	left, right, footer := box.X+labelPad, box.X+box.Width-labelPad, box.Y+box.Height-labelFooterAboveEdge
	p.c.Text(left, footer, smallStyle, join(p.planName(), p.date()))
	number := p.T("Label {0}", serial(c.number))
	if p.inPlan > 0 {
		number = p.T("Label {0} of {1}", serial(c.number), serial(p.inPlan))
	}
	p.c.Text(right, footer, smallStyle.Aligned(canvas.Right), number)
	barcodeTop := footer - textStyle.Leading() - barcodeHeight - 1
	p.drawBarcode(c, box.X+box.Width/2, barcodeTop)
	p.drawFacts(c, canvas.Box{X: left, Y: box.Y + labelPad - 1, Width: right - left, Height: barcodeTop - box.Y - labelPad})
}

func (p *labelsPDF) drawBarcode(c coil, middle, top float64) {
	code, modules := p.barcode(c)
	dots := min(mostDots, max(leastDots, int(barcodeWidth/dot/float64(len(modules)+2*quietModules))))
	width := float64(dots*len(modules)) * dot
	p.c.Bars(canvas.Box{X: middle - width/2, Y: top, Width: width, Height: barcodeHeight}, modules)
	style := p.c.Shrink(textStyle.Aligned(canvas.Centre), code, p.sheet.width-2*labelPad, 1)
	p.c.Text(middle, top+barcodeHeight+0.3, style, code)
}

// labelFacts is what a label says of its coil.
type labelFacts struct {
	kind, name, material, due string
	width, diameter, core     model.Width
	kg, metres                float64
	notes                     []model.Note
}

func (p *labelsPDF) factsOf(c coil) labelFacts {
	roll := c.cut.Roll
	if s := c.stock; s != nil {
		facts := labelFacts{p.T("REST TO STOCK"), s.id, roll.Material, "", s.width, s.diameter, roll.Core, s.kg, s.metres, roll.Notes}
		if s.rewound {
			facts.kind = p.T("REWOUND ROLL")
		}
		return facts
	}
	run := c.cut.Runs[c.run]
	facts := labelFacts{
		kind: p.T("Order"), name: run.Order.ID, material: roll.Material, due: p.due(run.Order.Due), width: run.Order.Width,
		diameter: run.Diameter, core: run.Core, kg: run.CoilKg, metres: c.cut.CoilM, notes: slices.Concat(run.Order.Notes, roll.Notes),
	}
	// The customer goes first, where the label's end cannot cut it off.
	if i := slices.IndexFunc(facts.notes, func(note model.Note) bool { return note.Value == run.Customer }); i > 0 {
		facts.notes = slices.Concat(facts.notes[i:i+1], facts.notes[:i], facts.notes[i+1:])
	}
	if run.Filler {
		facts.kind = join(facts.kind, p.T("FILLER"))
	}
	if run.Substitute {
		facts.material = join(roll.Material, p.T("SUBSTITUTE for {0}", model.Text(run.Order.Material)))
	}
	return facts
}

// drawFacts fills the box from the top, the most important first.
func (p *labelsPDF) drawFacts(c coil, box canvas.Box) {
	facts, roll, y := p.factsOf(c), c.cut.Roll, box.Y
	write := func(style canvas.Style, text string, mostLines int) {
		// A text is made smaller before it is wrapped, and wrapped before it is cut short.
		style = p.c.Shrink(style, text, box.Width, max(leastLabelSize, style.Size/2))
		y = p.c.Lines(box.X, y, style, p.c.Wrap(style, text, box.Width, min(mostLines, int((box.Y+box.Height-y)/style.Leading()))))
	}
	weight := p.weightWithUnit(facts.kg)
	if p.ByLength {
		weight = ""
	}
	p.c.Text(box.X+box.Width, y, smallStyle.Aligned(canvas.Right), p.origin(c))
	write(canvas.Style{Size: smallStyle.Size, Bold: true}, facts.kind, 1)
	write(canvas.Style{Size: 22, Bold: true}, facts.name, 3)
	write(canvas.Style{Size: 16, Bold: true}, join(p.widthWithUnit(facts.width), weight, p.lengthWithUnit(facts.metres)), 1)
	write(canvas.Style{Size: 11, Bold: true}, facts.material, 2)
	write(textStyle, join(
		p.T("From roll {0}", model.Text(roll.ID)), p.lossWithUnit(roll.LossWKg), p.diameterOnCore(facts.diameter, facts.core), facts.due,
	), 2)
	write(canvas.Style{Size: 8.5}, p.notesLine(facts.notes), 8)
}

// origin is where to find the coil in the cutting plan.
func (p *labelsPDF) origin(c coil) string {
	var place, part string
	if c.stock == nil {
		place = p.T("Pos.") + " " + position(c.run)
	}
	if c.cut.Parts > 1 && c.part > 0 {
		part = p.T("Part {0} of {1}", serial(c.part), serial(c.cut.Parts))
	}
	return join(p.T("Set-up")+" "+string(serial(p.setupNumber(c.cut))), p.T("No.")+" "+string(serial(c.rollNumber)), place, part)
}
