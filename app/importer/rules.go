package importer

import (
	"cmp"
	"slices"
	"strconv"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// defaults are the rules that the job does not keep, because they are applied to its lines.
type defaults struct {
	density, tolerance         float64
	hasTolerance, askedDensity bool
}

// ruleReader gathers the rules of one import.
type ruleReader struct {
	*run
	rules model.Rules
	seen  map[model.Field]string
	// scrap and reusable are the two ends of the forbidden rests, where they are given one by one.
	scrap, reusable *model.Width
}

func (r *run) readRules() {
	reader := &ruleReader{run: r, seen: map[model.Field]string{}}
	for _, rule := range r.ruleCells {
		reader.read(rule)
	}
	if text, ok := r.settings.last(flagDensity, "", ""); ok {
		r.defaults.density, _ = strconv.ParseFloat(text, 64)
	}
	rules := &reader.rules
	if len(rules.Rest) == 0 && (reader.scrap != nil || reader.reusable != nil) {
		if reader.scrap == nil {
			reader.scrap = new(max(*reader.reusable-1, 0))
		}
		if rules.Rest = []model.Interval{{Max: *reader.scrap}}; reader.reusable != nil {
			rules.Rest = append(rules.Rest, model.Interval{Min: *reader.reusable, Max: model.Unbounded})
		}
	}
	if len(reader.seen) > 0 {
		r.Job.Rules = *rules
	}
}

func (r *ruleReader) read(rule ruleCell) {
	earlier, repeated := r.seen[rule.field]
	switch {
	case rule.field == "":
		if isNumeric(rule.cell) {
			r.warn(rule.place, model.Say("\"{0}\" is not a rule that Slitplan knows, and was left out.", model.Text(sheet.Shorten(rule.label))))
		}
	case rule.field == fields.JobName:
		r.Job.Name = rule.cell.Plain()
	case fields.IsBlank(rule.cell), repeated && earlier == rule.cell.Text:
	case repeated && rule.field != model.FieldRest:
		r.fail(rule.place, model.Say("\"{0}\" is given twice, as {1} and as {2}. Delete one.", FieldName(rule.field), model.Text(sheet.Shorten(earlier)), model.Text(sheet.Shorten(rule.cell.Text))))
	default:
		r.seen[rule.field] = rule.cell.Text
		r.store(rule, r.meter(rule))
	}
}

func (r *ruleReader) meter(rule ruleCell) fields.Meter {
	m := fields.NewMeter(rule.field, value.UnknownMark)
	inches := slices.ContainsFunc(r.tables[model.TableStock], (*table).imperial)
	amount, _ := fields.AmountOf(rule.cell)
	switch stated := unitOf(rule.phrase, m.Dimensions); {
	case stated.Name != "":
		m.Unit = stated
	case m.Dimensions == value.Distance && inches:
		m.Unit = value.Named("in")
	case rule.field == fields.Density && amount.Under(value.UnknownMark) < 25:
		m.Unit = value.Named("g/cm³")
	}
	// No density is below 10 kg/m³, and no rest is given to the micrometre.
	ranges, _ := value.ParseRanges(rule.cell.Text)
	for _, end := range append(value.Ends(ranges), amount) {
		if end.Doubt != value.UnknownMark && (m.Unit.Name == "kg/m³" || m.Unit.Name == "mm" && rule.field == model.FieldRest) {
			m.Decimal = value.Point + value.Comma - end.Doubt
		}
	}
	if rule.field == fields.Tolerance {
		m.Dimensions = value.Share
	}
	return m
}

func (r *ruleReader) store(rule ruleCell, m fields.Meter) {
	var stated model.Rules
	target := map[model.Field]fields.Slot{fields.MaxScrap: fields.Optional(&r.scrap), fields.MinReusable: fields.Optional(&r.reusable),
		fields.Density: fields.Plain(&r.defaults.density), fields.Tolerance: fields.Plain(&r.defaults.tolerance)}[rule.field]
	if amount, _ := fields.AmountOf(rule.cell); amount.Under(m.Decimal) < 0 {
		r.fail(rule.place, model.Say("\"{0}\" is {1}, but cannot be negative. Enter 0 or more.", FieldName(rule.field), model.Text(rule.cell.Plain())))
		return
	}
	if !cmp.Or(target, fields.Rules(&stated).Slot(rule.field)).Store(rule.cell, m) {
		r.fail(rule.place, fields.Unreadable(rule.field, rule.cell))
		return
	}
	r.defaults.hasTolerance = r.defaults.hasTolerance || rule.field == fields.Tolerance
	if stated.EdgeTrim != nil && rule.phrase.Concepts.Has(vocabulary.Total) {
		*stated.EdgeTrim = half(*stated.EdgeTrim)
	}
	if stated.MaxStrips != nil && rule.phrase.Concepts.Has(vocabulary.Knives) {
		r.warn(rule.place, model.Say("\"{0}\" was read as the most strips a roll.", model.Text(sheet.Shorten(rule.label))))
	}
	for _, fault := range model.Validate(&model.Job{Format: model.Format, Rules: stated}) {
		r.fail(rule.place, fault.Placed())
	}
	r.rules = model.Rules{EdgeTrim: cmp.Or(stated.EdgeTrim, r.rules.EdgeTrim), Kerf: cmp.Or(stated.Kerf, r.rules.Kerf),
		MaxStrips: cmp.Or(stated.MaxStrips, r.rules.MaxStrips), Rest: append(r.rules.Rest, stated.Rest...)}
}
