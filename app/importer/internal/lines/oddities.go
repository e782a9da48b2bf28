package lines

import (
	"slices"

	"slitplan/app/importer/internal/notice"
	"slitplan/app/locale"
	"slitplan/solver/model"
)

// warnOfOddities warns of what is valid but probably not meant.
func (r *reader) warnOfOddities() {
	if len(r.log.Questions) > 0 || len(r.job.Rolls) == 0 {
		return
	}
	r.warnOfSlivers()
	widest := map[string]model.Width{}
	for i := range r.job.Rolls {
		if roll := &r.job.Rolls[i]; !roll.Excluded {
			widest[roll.Material] = max(widest[roll.Material], roll.Width)
		}
	}
	var unstocked, tooWide []int
	for i, order := range r.job.Effective().Orders {
		width, stocked := widest[order.Material]
		for _, material := range order.Accepts {
			width, stocked = max(width, widest[material]), stocked || widest[material] > 0
		}
		switch {
		case order.Excluded || order.Optional:
		case !stocked:
			unstocked = append(unstocked, i)
		case order.Width > width && width > 0:
			tooWide = append(tooWide, i)
		}
	}
	r.warnOfOrders(unstocked, func(ids, materials model.Text) model.Message {
		return model.Say("No roll in stock has the material of these orders: {0}. They ask for: {1}.", ids, materials)
	})
	r.warnOfOrders(tooWide, func(ids, _ model.Text) model.Message {
		return model.Say("These orders are wider than every roll of their material: {0}. Check the widths and their unit.", ids)
	})
	cautions := model.Cautions(r.job)
	r.warnOfMachines(cautions)
	if lacking := slices.DeleteFunc(cautions, func(f model.Fault) bool { return f.Field != model.FieldLoss }); len(lacking) > 0 {
		var ids []string
		for _, fault := range lacking {
			ids = append(ids, fault.ID)
		}
		r.log.Warn(r.origin(model.TableStock, lacking[0].Row, model.FieldLoss),
			model.Say("These rolls have no loss value, so the loss limits count them as 0 W/kg: {0}. Enter their loss, or exclude them.", notice.Listed(ids)))
	}
}

func (r *reader) warnOfOrders(orders []int, message func(ids, materials model.Text) model.Message) {
	if len(orders) == 0 {
		return
	}
	var ids, materials []string
	for _, i := range orders {
		ids, materials = append(ids, locale.Tag(r.job.Orders[i].ID)), append(materials, `"`+r.job.Orders[i].Material+`"`)
	}
	slices.Sort(materials)
	r.log.Warn(r.origin(model.TableOrders, orders[0], model.FieldID), message(notice.Listed(ids), notice.Listed(slices.Compact(materials))))
}

// origin is empty for a line of the Base.
func (r *reader) origin(kind model.Table, index int, field model.Field) notice.Place {
	if lines := r.origins[kind]; index < len(lines) {
		return lines[index].Place(lines[index].Of(field), lines[index].Number)
	}
	return notice.Place{}
}

// warnOfSlivers finds the marks of a file that Excel opened in another region's format, which makes 1.25 of 1.250.
func (r *reader) warnOfSlivers() {
	const leastMm, leastKg, gap = 3, 30, 30
	var widths, weights []float64
	for i := range r.origins[model.TableStock] {
		widths, weights = append(widths, r.job.Rolls[i].Width.Mm()), append(weights, r.job.Rolls[i].WeightKg)
	}
	if len(widths) == 0 {
		return
	}
	widest, heaviest := slices.Max(widths), slices.Max(weights)
	var slivers []*line
	for i, l := range r.origins[model.TableStock] {
		narrow, light := widths[i] > 0 && widths[i] < leastMm && gap*widths[i] < widest,
			weights[i] > 0 && weights[i] < leastKg && gap*weights[i] < heaviest && widths[i] > widest/2
		if (narrow || light) && !r.job.Rolls[i].Excluded {
			slivers = append(slivers, l)
		}
	}
	r.warnOfLines(slivers, model.Say("The rolls in these rows are far narrower or lighter than the others: {0}. Check for a wrong unit, or a thousands mark that became a decimal mark.", rowsOf(slivers)))
}
