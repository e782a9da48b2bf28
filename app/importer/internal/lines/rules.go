package lines

import (
	"cmp"
	"slices"
	"strconv"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/meaning"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/roles"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/importer/internal/survey"
	"slitplan/app/internal/fields"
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
	*reader
	rules model.Rules
	seen  map[model.Field]string
	// scrap and reusable are the two ends of the forbidden rests, where they are given one by one.
	scrap, reusable *model.Width
}

func (r *reader) readRules() {
	reader := &ruleReader{reader: r, seen: map[model.Field]string{}}
	for _, rule := range r.Rules {
		reader.read(rule)
	}
	if text, ok := r.Flags.Last(setting.Density, "", ""); ok {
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
		r.job.Rules = *rules
	}
}

func (r *ruleReader) read(rule roles.Rule) {
	earlier, repeated := r.seen[rule.Field]
	switch {
	case rule.Field == "":
		if survey.IsNumeric(rule.Cell) {
			r.log.Warn(rule.Place, model.Say("\"{0}\" is not a rule that Slitplan knows, and was left out.", notice.Short(rule.Label)))
		}
	case rule.Field == fields.JobName:
		r.job.Name = rule.Cell.Plain()
	case fields.IsBlank(rule.Cell), repeated && earlier == rule.Cell.Text:
	case repeated && rule.Field != model.FieldRest:
		r.log.Fail(rule.Place,
			model.Say("\"{0}\" is given twice, as {1} and as {2}. Delete one.",
				fields.Name(rule.Field), notice.Short(earlier), notice.Short(rule.Cell.Text)))
	default:
		r.seen[rule.Field] = rule.Cell.Text
		r.store(rule, r.Meter(rule))
	}
}

func (r *ruleReader) Meter(rule roles.Rule) fields.Meter {
	m := fields.NewMeter(rule.Field, value.UnknownMark)
	inches := slices.ContainsFunc(r.Tables.Of(model.TableStock), (*columns.Table).Imperial)
	amount, _ := fields.AmountOf(rule.Cell)
	switch stated := meaning.UnitOf(rule.Phrase, m.Dimensions); {
	case stated.Name != "":
		m.Unit = stated
	case m.Dimensions == value.Distance && inches:
		m.Unit = value.Named("in")
	case rule.Field == fields.Density && amount.Under(value.UnknownMark) < 25:
		m.Unit = value.Named("g/cm³")
	}
	// No density is below 10 kg/m³, and no rest is given to the micrometre.
	ranges, _ := value.ParseRanges(rule.Cell.Text)
	for _, end := range append(value.Ends(ranges), amount) {
		if end.Doubt != value.UnknownMark && (m.Unit.Name == "kg/m³" || m.Unit.Name == "mm" && rule.Field == model.FieldRest) {
			m.Decimal = value.Point + value.Comma - end.Doubt
		}
	}
	if rule.Field == fields.Tolerance {
		m.Dimensions = value.Share
	}
	return m
}

func (r *ruleReader) store(rule roles.Rule, m fields.Meter) {
	var stated model.Rules
	target := map[model.Field]fields.Slot{fields.MaxScrap: fields.Optional(&r.scrap), fields.MinReusable: fields.Optional(&r.reusable),
		fields.Density: fields.Plain(&r.defaults.density), fields.Tolerance: fields.Plain(&r.defaults.tolerance)}[rule.Field]
	if amount, _ := fields.AmountOf(rule.Cell); amount.Under(m.Decimal) < 0 {
		r.log.Fail(rule.Place,
			model.Say("\"{0}\" is {1}, but cannot be negative. Enter 0 or more.", fields.Name(rule.Field), model.Text(rule.Cell.Plain())))
		return
	}
	if !cmp.Or(target, fields.Rules(&stated).Slot(rule.Field)).Store(rule.Cell, m) {
		r.log.Fail(rule.Place, fields.Unreadable(rule.Field, rule.Cell))
		return
	}
	r.defaults.hasTolerance = r.defaults.hasTolerance || rule.Field == fields.Tolerance
	if stated.EdgeTrim != nil && rule.Phrase.Concepts.Has(vocabulary.Total) {
		*stated.EdgeTrim = half(*stated.EdgeTrim)
	}
	if stated.MaxStrips != nil && rule.Phrase.Concepts.Has(vocabulary.Knives) {
		r.log.Warn(rule.Place, model.Say("\"{0}\" was read as the most strips a roll.", notice.Short(rule.Label)))
	}
	for _, fault := range model.Validate(&model.Job{Format: model.Format, Rules: stated}) {
		r.log.Fail(rule.Place, fault.Placed())
	}
	r.rules = model.Rules{EdgeTrim: cmp.Or(stated.EdgeTrim, r.rules.EdgeTrim), Kerf: cmp.Or(stated.Kerf, r.rules.Kerf),
		MaxStrips: cmp.Or(stated.MaxStrips, r.rules.MaxStrips), Rest: append(r.rules.Rest, stated.Rest...)}
}
