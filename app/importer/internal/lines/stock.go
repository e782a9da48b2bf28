package lines

import (
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

func (r *reader) readStock() sheetWeights {
	weights := sheetWeights{}
	if len(r.Tables.Of(model.TableStock)) == 0 {
		for i := range r.job.Rolls {
			roll := &r.job.Rolls[i]
			weights.of(roll.Material).addRoll(roll, 0, roll.ThicknessMm)
		}
		return weights
	}
	rows := 0
	for _, t := range r.Tables.Of(model.TableStock) {
		t.FindIDs()
		rows += len(t.Rows)
	}
	r.job.Rolls = make([]model.Roll, 0, rows)
	r.eachLine(model.TableStock, func(l *line) bool {
		roll, kept := r.readRoll(l)
		if roll.Material = r.material(l); !kept {
			return false
		}
		r.job.Rolls = append(r.job.Rolls, roll)
		known := weights.of(roll.Material)
		known.addRoll(&roll, l.ownKgPerM2(roll.Width), l.Thickness())
		known.wound.add(l.woundDensityOf(&roll))
		known.density.add(l.density())
		return true
	})
	for i, id := range r.ids(model.TableStock) {
		r.job.Rolls[i].ID = id
	}
	return weights
}

func weighedKgPerM2(roll *model.Roll) float64 {
	if roll.LengthM <= 0 || roll.Width <= 0 {
		return 0
	}
	return roll.WeightKg / (roll.Width.Mm() / 1000 * roll.LengthM)
}

// readRoll does not keep a line of which nothing is left.
func (r *reader) readRoll(l *line) (roll model.Roll, kept bool) {
	roll.Width, roll.Notes = l.width(), l.notes()
	l.store(fields.Roll(&roll))
	r.readDetails(l, fields.Roll(&roll))
	r.readMachines(l, &roll.Machines)
	roll.Excluded = roll.Excluded || r.Withheld[l.Table][l.Number]
	if roll.EdgeTrim != nil && l.Of(model.FieldEdgeTrim).Has(vocabulary.Total) {
		*roll.EdgeTrim = fields.OneEdge(*roll.EdgeTrim)
	}
	kg, _, stated := l.statedWeight()
	// A length that is only printed must not stop the import: lists often say "C" for a coil there.
	if lengths := l.Of(model.FieldLength); lengths != nil &&
		!fields.Plain(&roll.LengthM).Store(l.Cell(model.FieldLength), l.Meter(model.FieldLength)) {
		if cell := l.Cell(model.FieldLength); cell.Kind == sheet.Verbatim {
			l.unreadable(model.FieldLength, model.FieldLength)
		} else if stated {
			roll.Notes = append(roll.Notes, l.note(lengths, cell))
		} else {
			l.unreadable(model.FieldLength, model.FieldWeight)
		}
	}
	switch {
	case !stated && roll.LengthM > 0, kg == 0 && roll.LengthM > 0 && !l.faulty(model.FieldWeight) && l.ownKgPerM2(roll.Width) > 0:
		kg = r.weightByLength(l, roll.Width, roll.LengthM, sheetWeight{})
	case l.faulty(model.FieldWeight):
	case !stated && (l.Of(model.FieldWeight) != nil || fields.IsBlank(l.Cell(model.FieldLength))):
		l.missingWeight()
	case kg == 0 && !roll.Excluded && !l.Waits(model.FieldWeight) && roll.LengthM >= 0:
		return roll, false
	case roll.Count > 1 && !l.WeighsEach():
		kg = fields.Tidy(kg / float64(roll.Count))
	}
	roll.WeightKg = kg
	none := roll.Count == 0 && !fields.IsBlank(l.Cell(model.FieldCount)) && !l.faulty(model.FieldCount)
	return roll, !none
}
