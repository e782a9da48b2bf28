package lines

import (
	"cmp"
	"slices"
	"strings"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// readMachines matches the slitters that a line names to the job's. Columns such as "1st priority" may name them too.
func (r *reader) readMachines(l *line, machines *[]string) {
	if l.Cell(model.FieldMachines).Kind == sheet.Verbatim {
		return
	}
	named := parted(*machines, func(name string) bool { return r.machineNamed(name) != "" })
	for _, c := range r.machineColumns(l.Table) {
		if name := r.machineNamed(c.At(l.Row.Row).Plain()); name != "" {
			named = append(named, name)
		}
	}
	*machines = nil
	for _, name := range named {
		if vocabulary.Any.Is(name) {
			*machines = nil
			return
		}
		if name = cmp.Or(r.machineNamed(name), name); !slices.Contains(*machines, name) {
			*machines = append(*machines, name)
		}
	}
}

// parted splits a name such as "A/B", which could be one name too, where it is not known and one of its parts is.
func parted(names []string, known func(string) bool) (all []string) {
	for _, name := range names {
		parts := strings.FieldsFunc(name, func(r rune) bool { return r == '/' || r == ',' })
		if known(name) || !slices.ContainsFunc(parts, known) {
			parts = []string{name}
		}
		for _, part := range parts {
			all = append(all, strings.TrimSpace(part))
		}
	}
	return all
}

func (r *reader) machineNamed(name string) string {
	if r.machineIDs == nil {
		r.machineIDs = map[string]string{}
		for _, machine := range r.job.Machines {
			r.machineIDs[value.SpellingKey(machine.ID)], r.machineIDs[machine.ID] = machine.ID, machine.ID
		}
	}
	return cmp.Or(r.machineIDs[name], r.machineIDs[value.SpellingKey(name)])
}

// machineColumns finds the orders' columns of priorities that hold the names of slitters and nothing else.
func (r *reader) machineColumns(t *columns.Table) []*columns.Column {
	found, known := r.rankedMachines[t]
	if known || t.Kind != model.TableOrders || len(r.job.Machines) == 0 || t.Of(model.FieldMachines) != nil ||
		t.Declined(model.FieldMachines) {
		return found
	}
	for _, c := range t.Columns {
		if c.Field != "" || c.Verbatim || !c.Has(vocabulary.Priority) {
			continue
		}
		named, others := 0, 0
		for cell := range t.Cells(c.Column) {
			if r.machineNamed(cell.Plain()) != "" {
				named++
			} else if !fields.IsBlank(cell) && !strings.EqualFold(cell.Text, "x") {
				others++
			}
		}
		if named > 0 && others == 0 {
			found = append(found, c)
			r.log.Warn(t.HeaderPlace(c), model.Say("\"{0}\" names slitters, so each order is cut only on those that it names.", c.Name()))
		}
	}
	r.rankedMachines[t] = found
	return found
}

// readAccepts matches the grades that orders accept to the stock's materials. "DC04" on an order of "DC01 1.5" is "DC04 1.5".
func (r *reader) readAccepts() {
	stock, seen := map[string]string{}, map[string]bool{}
	for i := range r.job.Rolls {
		if material := r.job.Rolls[i].Material; !seen[material] {
			stock[value.SpellingKey(material)], seen[material] = material, true
		}
	}
	for i, l := range r.origins[model.TableOrders] {
		order := &r.job.Orders[i]
		if len(order.Accepts) == 0 || l.Cell(model.FieldAccepts).Kind == sheet.Verbatim {
			continue
		}
		inStock := func(name string) string {
			return cmp.Or(stock[value.SpellingKey(name)], stock[value.SpellingKey(wholeName(l, order, name))])
		}
		order.Accepts = parted(slices.DeleteFunc(order.Accepts, vocabulary.No.Is), func(name string) bool { return inStock(name) != "" })
		for j, name := range order.Accepts {
			whole, found := wholeName(l, order, name), inStock(name)
			if order.Accepts[j] = cmp.Or(found, whole); found == "" && len(r.job.Rolls) > 0 {
				r.warnOnce(l, l.Of(model.FieldAccepts), func(rows model.Text) model.Message {
					return model.Say("No roll in stock has an accepted material such as \"{0}\", in these rows: {1}.", notice.Short(whole), rows)
				})
			}
		}
	}
}

// wholeName puts a grade in the place of the order's own within its material, unless the name has a thickness already.
func wholeName(l *line, order *model.Order, grade string) string {
	endsInNumber := func(words []string) bool {
		amount, ok := value.Parse(words[len(words)-1])
		return len(words) > 1 && ok && (amount.Unit == "" || amount.Unit == "mm")
	}
	own, words := cmp.Or(l.Cell(model.FieldGrade).Plain(), l.Cell(model.FieldMaterial).Plain()), strings.Fields(order.Material)
	at := strings.Index(strings.ToLower(order.Material), strings.ToLower(own))
	switch {
	case len(words) == 0 || strings.TrimSpace(grade) == "" || endsInNumber(strings.Fields(grade)):
	case own != "" && at >= 0 && len(own) < len(order.Material) && len(strings.ToLower(order.Material)) == len(order.Material):
		return order.Material[:at] + grade + order.Material[min(at+len(own), len(order.Material)):]
	case endsInNumber(words):
		return grade + " " + words[len(words)-1]
	}
	return grade
}

// warnOfMachines gives each caution about the slitters once, with the lines that it holds for.
func (r *reader) warnOfMachines(cautions model.Faults) {
	var firsts model.Faults
	ids := map[string][]string{}
	for _, caution := range cautions {
		if key := string(caution.Table) + caution.Message.String(); caution.Field == model.FieldMachines {
			if ids[key] = append(ids[key], caution.ID); len(ids[key]) == 1 {
				firsts = append(firsts, caution)
			}
		}
	}
	for _, first := range firsts {
		message := first.Placed()
		if others := ids[string(first.Table)+first.Message.String()][1:]; len(others) > 0 {
			message = model.Say("{0} The same holds for: {1}.", message, notice.Listed(others))
		}
		r.log.Warn(r.origin(first.Table, first.Row, model.FieldID), message)
	}
}
