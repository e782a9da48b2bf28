package lines

import (
	"cmp"
	"math"
	"slices"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// asCoils limits the coils of an order for so many of one weight, unless the row limits them itself.
func (r *reader) asCoils(l *line, order *model.Order, eachKg float64, count *columns.Column) {
	const usualLeeway = 0.1
	if eachKg <= 0 || order.MinCoilKg != 0 || order.MaxCoilKg != 0 {
		return
	}
	over, under := l.tolerances(eachKg)
	if over == nil || *over+under == 0 {
		over, under = new(usualLeeway*eachKg), usualLeeway*eachKg
		r.warnOnce(l, count, func(rows model.Text) model.Message {
			return model.Say("The coils of these rows may weigh 10% more or less than ordered: {0}. A tolerance or coil limits in the row replace that.", rows)
		})
	}
	order.MinCoilKg, order.MaxCoilKg = fields.Tidy(max(eachKg-under, 0)), fields.Tidy(eachKg+*over)
}

// asCoilsOfTotal is asCoils for a row that gives the number of coils, the weight of each, and their product as its weight.
func (r *reader) asCoilsOfTotal(l *line, order *model.Order, count, each *columns.Column) {
	const rounding = 0.01
	meter := l.Meter(model.FieldWeight)
	meter.Unit = cmp.Or(l.EvidentUnit(each), meter.Unit)
	eachKg, _, _ := meter.Read(each.At(l.Row.Row))
	coils, _ := fields.AmountOf(count.At(l.Row.Row))
	if math.Abs(coils.Under(meter.Decimal)*eachKg-order.WeightKg) <= rounding*order.WeightKg {
		r.asCoils(l, order, eachKg, count)
	}
}

// asReels sets the limits of an order for so many reels of one length. They hold on the lightest and the heaviest roll in stock.
func asReels(order *model.Order, eachM, reels float64, stock sheetWeight) {
	const longer = 1.01 // as far as Job.CoilRange lets a reel run over
	areaM2 := order.Width.Mm() / 1000 * eachM
	if eachM <= 0 || reels <= 0 || order.WeightKg <= 0 {
		return
	}
	each := spread{order.WeightKg / reels, order.WeightKg / reels}
	each.add(stock.weighed.least * areaM2)
	each.add(stock.weighed.most * areaM2)
	order.CoilLengthM = eachM
	order.MinCoilKg = cmp.Or(order.MinCoilKg, fields.Tidy(each.least))
	order.MaxCoilKg = cmp.Or(order.MaxCoilKg, fields.Tidy(each.most*longer))
	if leastKg := fields.Tidy(reels * each.least); order.MinWeightKg == nil && leastKg < order.WeightKg-model.ToleranceKg {
		order.MinWeightKg = &leastKg
	}
}

// wholeStripsKg is the weight of so many strips over the whole length of a roll. The material's rolls must all be as long.
func (r *reader) wholeStripsKg(l *line, width model.Width, stock sheetWeight) float64 {
	strips, kgPerMm := l.number(model.FieldCount, model.FieldWeight), stock.kgPerMm
	switch count := l.Of(model.FieldCount); {
	case l.faulty(model.FieldWeight):
	case fields.IsBlank(l.Cell(model.FieldCount)):
		l.unreadable(model.FieldCount, model.FieldWeight)
	case kgPerMm.agreed() == 0:
		l.fault(model.FieldCount, model.FieldWeight, model.Say("A number of rolls gives a weight only where the material's rolls in stock are all of one length. Add a column with the length or the weight of each."))
	default:
		r.warnOnce(l, count, func(rows model.Text) model.Message {
			return model.Say("\"{0}\" was read as so many strips of a roll's whole length, in these rows: {1}.", count.Name(), rows)
		})
	}
	return fields.Tidy(strips * width.Mm() * kgPerMm.least)
}

// settleByLength decides whether the job is planned in metres, because nothing gives its lines a weight.
func (r *reader) settleByLength() {
	stock, orders := r.Tables.Of(model.TableStock), r.Tables.Of(model.TableOrders)
	all := slices.Concat(stock, orders)
	keepsLines := len(stock) == 0 && len(r.job.Rolls) > 0 || len(orders) == 0 && len(r.job.Orders) > 0
	unmeasured := slices.IndexFunc(all, func(t *columns.Table) bool { return !t.InMetres() && !t.CountsOnly() })
	switch {
	case len(all) == 0:
	case keepsLines && r.job.ByLength && unmeasured >= 0:
		r.log.Fail(all[unmeasured].HeaderPlace(nil), model.Say("The project is planned in metres, but this table has no lengths. Add them, or import stock and orders together."))
	case keepsLines:
	case unmeasured >= 0:
		r.job.ByLength = false
	default:
		if r.job.ByLength = r.defaults.byLength || !r.canWeigh(all, orders); r.job.ByLength && !r.defaults.byLength {
			r.log.Warn(all[0].HeaderPlace(all[0].Of(model.FieldLength)), model.Say("No weights are given, so the job is planned in metres."))
		}
	}
	for _, t := range all {
		if r.job.ByLength && unmeasured < 0 {
			t.DropWeights()
		}
	}
}

// canWeigh reports whether the tables have weights, or what it takes to work them out.
func (r *reader) canWeigh(all, orders columns.Set) bool {
	_, flagged := r.Flags.Last(setting.Density, "", "")
	return slices.ContainsFunc(all, func(t *columns.Table) bool {
		weighed := t.Of(model.FieldWeight) != nil &&
			(t.Kind == model.TableStock || t.Of(model.FieldLength) != nil && len(orders) == len(all))
		thick := t.Of(model.FieldThickness) != nil || t.Of(fields.Size) != nil
		return weighed || t.Of(fields.SpecificWeight) != nil || t.Of(model.FieldDensity) != nil ||
			thick && (flagged || r.job.DensityKgM3 > 0 ||
				t.Of(model.FieldWeight) != nil && !t.Of(model.FieldWeight).Has(vocabulary.Quantity))
	})
}
