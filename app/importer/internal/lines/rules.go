package lines

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/meaning"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/roles"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// defaults are what the rules say of the lines, and the job does not keep as it is.
type defaults struct {
	core                   model.Width
	byLength, askedDensity bool
}

// ruleReader gathers the rules of one import.
type ruleReader struct {
	*reader
	seen map[model.Field]string
	// scrap and reusable are the two ends of the forbidden rests, where they are given one by one.
	scrap, reusable *model.Width
}

// widthRules belong together: a sheet that states one of them replaces them all. The job keeps its other rules unless they are stated.
var widthRules = []model.Field{
	model.FieldEdgeTrim, model.FieldKerf, model.FieldMaxStrips, model.FieldRest, fields.MaxScrap, fields.MinReusable,
}

func (r *reader) readRules() {
	rules := &r.job.Rules
	if slices.ContainsFunc(r.Rules, func(rule roles.Rule) bool {
		return slices.Contains(widthRules, rule.Field) && !fields.IsBlank(rule.Cell)
	}) {
		rules.EdgeTrim, rules.Kerf, rules.MaxStrips, rules.Rest = nil, nil, nil, nil
	}
	reader := &ruleReader{reader: r, seen: map[model.Field]string{}}
	for _, rule := range r.Rules {
		reader.read(rule)
	}
	if text, ok := r.Flags.Last(setting.Density, "", ""); ok {
		r.job.DensityKgM3, _ = strconv.ParseFloat(text, 64)
	}
	if len(rules.Rest) == 0 && (reader.scrap != nil || reader.reusable != nil) {
		if reader.scrap == nil {
			reader.scrap = new(max(*reader.reusable-1, 0))
		}
		if rules.Rest = []model.Interval{{Max: *reader.scrap}}; reader.reusable != nil {
			rules.Rest = append(rules.Rest, model.Interval{Min: *reader.reusable, Max: model.Unbounded})
		}
	}
}

func (r *ruleReader) read(rule roles.Rule) {
	earlier, repeated := r.seen[rule.Field]
	switch {
	case rule.Field == "":
		if roles.StatesAmount(rule.Cell) {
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
		r.store(rule)
	}
}

func (r *ruleReader) meter(rule roles.Rule) fields.Meter {
	m := fields.NewMeter(rule.Field, value.UnknownMark)
	stock := r.Tables.Of(model.TableStock)
	amount, _ := fields.AmountOf(rule.Cell)
	switch stated := meaning.UnitOf(rule.Phrase, m.Dimensions); {
	case stated.Name != "":
		m.Unit = stated
	case m.Dimensions == value.Distance && slices.ContainsFunc(stock, (*columns.Table).Imperial):
		m.Unit = value.Named("in")
	case m.Dimensions == value.Mass && len(stock) > 0 && stock[0].Of(model.FieldWeight) != nil:
		m.Unit = bareWeightUnit(stock[0].Of(model.FieldWeight).Meter.Unit, amount)
	case rule.Field == model.FieldDensity && amount.Under(value.UnknownMark) < 25:
		m.Unit = value.Named("g/cm³")
	}
	// No density is below 10 kg/m³, no rest is given to the micrometre, and no run to the gram.
	ranges, _ := value.ParseRanges(rule.Cell.Text)
	for _, end := range append(value.Ends(ranges), amount) {
		unit := cmp.Or(value.Spelt(end.Unit, m.Dimensions), m.Unit).Name
		coarse := unit == "kg/m³" || unit == "kg" || unit == "lb" || unit == "mm" && rule.Field == model.FieldRest
		if end.Doubt != value.UnknownMark && coarse {
			m.Decimal = value.Point + value.Comma - end.Doubt
		}
	}
	if rule.Field == fields.Tolerance {
		m.Dimensions = value.Share
	}
	return m
}

// bareWeightUnit is that of the stock's weights, but for a number that is too large to be tonnes.
func bareWeightUnit(stock value.Unit, amount value.Amount) value.Unit {
	const mostTonnes = 40
	if stock.Name == "t" && amount.Under(value.UnknownMark) > mostTonnes {
		return value.Named("kg")
	}
	return stock
}

// store tries a rule on a job of its own, so that a fault is the rule's, and then on the job.
func (r *ruleReader) store(rule roles.Rule) {
	m, trial := r.meter(rule), &model.Job{Format: model.Format}
	if rule.Field == model.FieldUnderPercent {
		rule.Cell.Text = strings.TrimLeft(rule.Cell.Text, "-−")
	}
	if amount, _ := fields.AmountOf(rule.Cell); amount.Under(m.Decimal) < 0 {
		r.log.Fail(rule.Place,
			model.Say("\"{0}\" is {1}, but cannot be negative. Enter 0 or more.", fields.Name(rule.Field), model.Text(rule.Cell.Plain())))
		return
	}
	if !r.storeIn(trial, rule, m) {
		r.log.Fail(rule.Place, fields.Unreadable(rule.Field, rule.Cell))
		return
	}
	for _, fault := range model.Validate(trial) {
		r.log.Fail(rule.Place, fault.Placed())
	}
	earlierRests := r.job.Rules.Rest
	r.storeIn(r.job, rule, m)
	switch rules := &r.job.Rules; {
	case rule.Field == model.FieldRest:
		rules.Rest = append(earlierRests, rules.Rest...)
	case rule.Field == model.FieldEdgeTrim && rule.Phrase.Concepts.Has(vocabulary.Total):
		*rules.EdgeTrim = fields.OneEdge(*rules.EdgeTrim)
	case rule.Field == model.FieldMaxStrips && rule.Phrase.Concepts.Has(vocabulary.Knives):
		r.log.Warn(rule.Place, model.Say("\"{0}\" was read as the most strips a roll.", notice.Short(rule.Label)))
	}
}

func (r *ruleReader) storeIn(job *model.Job, rule roles.Rule, m fields.Meter) bool {
	slot := fields.At(job, model.TableRules, 0).Slot(rule.Field)
	switch rule.Field {
	case fields.Tolerance:
		over, under, _, ok := m.Tolerance(rule.Cell)
		job.Tolerance.OverPercent, job.Tolerance.UnderPercent = &over, cmp.Or(under, job.Tolerance.UnderPercent)
		return ok
	case fields.ByLength:
		set, ok := fields.ParseFlag(rule.Cell.Text)
		r.defaults.byLength = set
		return ok
	case fields.MaxScrap:
		slot = fields.Optional(&r.scrap)
	case fields.MinReusable:
		slot = fields.Optional(&r.reusable)
	case model.FieldCore:
		slot = fields.Plain(&r.defaults.core)
	}
	return slot.Store(rule.Cell, m)
}
