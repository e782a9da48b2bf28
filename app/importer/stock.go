package importer

import (
	"cmp"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

func (r *run) readStock(materials *materials) sheetWeights {
	weights := sheetWeights{}
	if len(r.tables[model.TableStock]) == 0 {
		for i := range r.Job.Rolls {
			weights.of(r.Job.Rolls[i].Material).kgPerM2.add(weighedKgPerM2(&r.Job.Rolls[i]))
		}
		return weights
	}
	rows := 0
	for _, t := range r.tables[model.TableStock] {
		r.findIDs(t)
		rows += len(t.rows)
	}
	r.Job.Rolls = make([]model.Roll, 0, rows)
	r.eachLine(model.TableStock, func(l *line) bool {
		roll, kept := r.readRoll(l)
		if roll.Material = materials.of(l); !kept {
			return false
		}
		r.Job.Rolls = append(r.Job.Rolls, roll)
		known := weights.of(roll.Material)
		known.kgPerM2.add(cmp.Or(l.ownKgPerM2(roll.Width), weighedKgPerM2(&roll)))
		known.thickness.add(l.thickness())
		known.density.add(l.density())
		return true
	})
	for i, id := range r.ids(model.TableStock) {
		r.Job.Rolls[i].ID = id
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
func (r *run) readRoll(l *line) (roll model.Roll, kept bool) {
	slotOf := fields.Roll(&roll).Slot
	roll.Width, roll.Notes = l.width(), l.notes()
	l.store(slotOf, model.FieldCount, model.FieldLoss, model.FieldEdgeTrim, model.FieldKerf, model.FieldMaxStrips, model.FieldRest,
		model.FieldPrice, model.FieldLocation, model.FieldUseFirst, model.FieldExcluded)
	roll.Excluded = roll.Excluded || l.blocked()
	if roll.EdgeTrim != nil && l.mapped[model.FieldEdgeTrim].has(vocabulary.Total) {
		*roll.EdgeTrim = half(*roll.EdgeTrim)
	}
	kg, _, stated := l.statedWeight()
	// A length that is only printed must not stop the import: lists often say "C" for a coil there.
	if lengths := l.mapped[model.FieldLength]; lengths != nil && !slotOf(model.FieldLength).Store(l.cell(model.FieldLength), l.meter(model.FieldLength)) {
		if cell := l.cell(model.FieldLength); cell.Kind == sheet.Verbatim {
			l.unreadable(model.FieldLength, model.FieldLength)
		} else if stated {
			roll.Notes = append(roll.Notes, lengths.note(cell))
		} else {
			l.unreadable(model.FieldLength, model.FieldWeight)
		}
	}
	switch {
	case !stated && roll.LengthM > 0, kg == 0 && roll.LengthM > 0 && !l.faulty(model.FieldWeight) && l.ownKgPerM2(roll.Width) > 0:
		kg = r.weightByLength(l, roll.Width, roll.LengthM, sheetWeight{})
	case l.faulty(model.FieldWeight):
	case !stated && (l.mapped[model.FieldWeight] != nil || fields.IsBlank(l.cell(model.FieldLength))):
		l.missingWeight()
	case kg == 0 && !roll.Excluded && !l.open[model.FieldWeight] && roll.LengthM >= 0:
		return roll, false
	case roll.Count > 1 && l.mapped[model.FieldWeight].has(vocabulary.Total|vocabulary.Stock):
		kg = fields.Tidy(kg / float64(roll.Count))
	}
	roll.WeightKg = kg
	none := roll.Count == 0 && !fields.IsBlank(l.cell(model.FieldCount)) && !l.faulty(model.FieldCount)
	return roll, !none
}

// half rounds up, because too little trim spoils the outer strips.
func half(bothEdges model.Width) model.Width { return bothEdges - bothEdges/2 }
