package importer

import (
	"cmp"
	"slices"

	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/solver/model"
)

// groups finds the job's loss groups by name, whatever its spelling.
type groups struct {
	*run
	byKey map[string]int
	// stated marks the groups whose limit comes from this import.
	stated map[int]bool
}

func (r *run) readGroups() *groups {
	g := &groups{r, map[string]int{}, map[int]bool{}}
	if len(r.tables[model.TableGroups]) > 0 {
		r.Job.Groups = nil
	}
	for i, group := range r.Job.Groups {
		g.byKey[value.SpellingKey(group.ID)] = i
	}
	for _, t := range r.tables[model.TableGroups] {
		for i := range t.rows {
			l := &line{table: t, row: &t.rows[i]}
			if t.open[model.FieldID] || t.open[model.FieldMaxLoss] {
				break
			}
			limit := l.number(model.FieldMaxLoss, model.FieldMaxLoss)
			if l.cell(model.FieldID).Kind == sheet.Empty {
				l.unreadable(model.FieldID, model.FieldID)
			}
			g.limit(l, l.cell(model.FieldID), limit)
			r.report(l)
			t.loaded++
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
		l.fault(model.FieldMaxLoss, model.FieldGroup, model.Say("The loss limit is \"{0}\". Enter a value above 0, in W/kg.", model.Text(l.cell(model.FieldMaxLoss).Plain())))
		return
	case !known:
		i = len(g.Job.Groups)
		g.byKey[groupKey(name)] = i
		g.Job.Groups = append(g.Job.Groups, model.Group{ID: name.Plain()})
	case g.stated[i] && g.Job.Groups[i].MaxLossWKg != limit:
		l.fault(model.FieldMaxLoss, model.FieldGroup, model.Say("The group \"{0}\" has two loss limits, {1} and {2}. Give it one.", model.Text(name.Plain()), model.Number(g.Job.Groups[i].MaxLossWKg), model.Number(limit)))
		return
	}
	g.Job.Groups[i].MaxLossWKg, g.stated[i] = limit, true
}

// join puts an order into its group. An order with a limit but no group is a group of its own.
func (g *groups) join(l *line, order *model.Order) {
	name := l.cell(model.FieldGroup)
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
		if at, ok := g.byKey[groupKey(l.cell(model.FieldGroup))]; ok && g.Job.Orders[i].Group != "" {
			g.Job.Orders[i].Group = g.Job.Groups[at].ID
		}
	}
}

// reviewGroups keeps a "Group" column as a note where there are no limits at all: it groups something else.
func (r *run) reviewGroups(t *table) {
	c := t.mapped[model.FieldGroup]
	limited := slices.ContainsFunc(r.all(), func(t *table) bool { return t.mapped[model.FieldMaxLoss] != nil && len(t.rows) > 0 })
	if c != nil && !c.chosen && !limited && len(r.Job.Groups) == 0 && t.survey(c).verbatim == 0 {
		t.release(model.FieldGroup)
		if len(t.rows) > 0 {
			r.warn(t.headerPlace(c), model.Say("No loss limits were found, so \"{0}\" is kept as a note only.", c.name()))
		}
	}
}
