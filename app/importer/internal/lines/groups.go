package lines

import (
	"cmp"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/solver/model"
)

// groups finds the job's loss groups by name, whatever its spelling.
type groups struct {
	*reader
	byKey map[string]int
	// stated marks the groups whose limit comes from this import.
	stated map[int]bool
}

func (r *reader) readGroups() *groups {
	g := &groups{r, map[string]int{}, map[int]bool{}}
	if len(r.Tables.Of(model.TableGroups)) > 0 {
		r.job.Groups = nil
	}
	for i, group := range r.job.Groups {
		g.byKey[value.SpellingKey(group.ID)] = i
	}
	for _, t := range r.Tables.Of(model.TableGroups) {
		for i := range t.Rows {
			l := newLine(t, i)
			if t.Waits(model.FieldID) || t.Waits(model.FieldMaxLoss) {
				break
			}
			limit := l.number(model.FieldMaxLoss, model.FieldMaxLoss)
			if l.Cell(model.FieldID).Kind == sheet.Empty {
				l.unreadable(model.FieldID, model.FieldID)
			}
			g.limit(l, l.Cell(model.FieldID), limit)
			r.report(l)
			r.loaded[t]++
		}
	}
	return g
}

func groupKey(cell sheet.Cell) string {
	if cell.Kind == sheet.Verbatim {
		return "\x00" + cell.Text
	}
	return value.SpellingKey(cell.Plain())
}

// limit gives a group its limit, and reports a second one that differs.
func (g *groups) limit(l *line, name sheet.Cell, limit float64) {
	i, known := g.byKey[groupKey(name)]
	switch {
	case l.faulty(model.FieldMaxLoss) || name.Kind == sheet.Empty:
		return
	case limit <= 0 || limit > model.MaxLossWKg:
		l.fault(model.FieldMaxLoss, model.FieldGroup,
			model.Say("The loss limit is \"{0}\". Enter a value above 0, in W/kg.", model.Text(l.Cell(model.FieldMaxLoss).Plain())))
		return
	case !known:
		i = len(g.job.Groups)
		g.byKey[groupKey(name)] = i
		g.job.Groups = append(g.job.Groups, model.Group{ID: name.Plain()})
	case g.stated[i] && g.job.Groups[i].MaxLossWKg != limit:
		l.fault(model.FieldMaxLoss, model.FieldGroup,
			model.Say("The group \"{0}\" has two loss limits, {1} and {2}. Give it one.",
				model.Text(name.Plain()), model.Number(g.job.Groups[i].MaxLossWKg), model.Number(limit)))
		return
	}
	g.job.Groups[i].MaxLossWKg, g.stated[i] = limit, true
}

// join puts an order into its group. An order with a limit but no group is a group of its own.
func (g *groups) join(l *line, order *model.Order) {
	name := l.Cell(model.FieldGroup)
	if fields.IsBlank(name) {
		name = sheet.Cell{}
	}
	if limit := l.number(model.FieldMaxLoss, model.FieldGroup); limit != 0 {
		name = cmp.Or(name, sheet.Cell{Text: order.ID, Kind: sheet.Verbatim})
		g.limit(l, name, limit)
	}
	order.Group = name.Plain()
}

// respell gives each order's group the spelling of its definition, which may come in a later row.
func (g *groups) respell() {
	for i, l := range g.origins[model.TableOrders] {
		if at, ok := g.byKey[groupKey(l.Cell(model.FieldGroup))]; ok && g.job.Orders[i].Group != "" {
			g.job.Orders[i].Group = g.job.Groups[at].ID
		}
	}
}
