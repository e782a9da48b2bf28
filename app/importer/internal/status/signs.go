package status

import (
	"cmp"
	"fmt"
	"hash/crc32"
	"maps"
	"regexp"
	"slices"
	"strings"

	"slitplan/app/importer/internal/columns"
	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/survey"
	"slitplan/app/importer/internal/tables"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// sign returns a stand-in column for something that marks rows but is no column, so that it is asked about like one.
func (r *review) sign(key string) *columns.Column {
	return &columns.Column{Column: tables.NewColumn(key, cmp.Or(r.Of(model.FieldID), r.Columns[0]).Index, nil)}
}

func (g *group) add(row *sheet.Row) { g.rows = append(g.rows, sheet.Row{Number: row.Number}) }

// legend returns what stands above and below the lines.
func (r *review) legend() string { return tables.TextOf(slices.Concat(r.Titles, r.Footers)...) }

var explanation = regexp.MustCompile(`([\pL\d*]{1,4})\s*(?:=|:| [-–] )\s*([^,;=:/]+?)\s*(?:[,;/]|$)`)

// codes reads a legend such as "H = hold, S = sold".
func (r *review) codes() map[string]string {
	codes := map[string]string{}
	for _, parts := range explanation.FindAllStringSubmatch(r.legend(), -1) {
		codes[strings.ToLower(parts[1])] = parts[2]
	}
	return codes
}

// explained reads a column as a status if the legend explains its codes.
func (r *review) explained(c *columns.Column) bool {
	if len(r.meanings) < 2 {
		return false
	}
	groups := r.groups(c, mostQuestions)
	known := slices.DeleteFunc(slices.Clone(groups), func(g *group) bool { return r.meanings[strings.ToLower(g.text())] == "" })
	if len(known) < 2 || 2*len(known) < len(groups) {
		return false
	}
	c.Used = true
	r.statuses(c)
	return true
}

// colours asks about rows that are coloured unlike most, unless the colours only make stripes.
func (r *review) colours() {
	const mostColours = 4
	var colours []string
	groups, stripes, before := map[string]*group{}, len(r.Rows) > 3, [2]string{}
	for i := range r.Rows {
		colour := ""
		for _, c := range []*columns.Column{r.Of(model.FieldID), r.Widths(), r.Of(model.FieldWeight)} {
			if format := c.At(&r.Rows[i]).Format; format != nil && format.Colour != "" {
				colour = format.Colour
			}
		}
		if groups[colour] == nil {
			groups[colour], colours = &group{}, append(colours, colour)
		}
		groups[colour].add(&r.Rows[i])
		stripes, before[i%2] = stripes && (i < 2 || before[i%2] == colour), colour
	}
	if len(colours) < 2 || len(colours) > mostColours || stripes {
		return
	}
	usual := slices.MaxFunc(colours, func(a, b string) int { return len(groups[a].rows) - len(groups[b].rows) })
	if groups[""] != nil {
		usual = ""
	}
	legend := r.legend()
	explained := vocabulary.Colours.Within(legend) || strings.Contains(legend, "=") || judge(legend, r.Kind) >= withheld
	for _, colour := range slices.DeleteFunc(colours, func(colour string) bool { return colour == usual }) {
		g := groups[colour]
		hash := crc32.ChecksumIEEE([]byte(colour)) & 0xffff
		r.settleEntries(explained, r.sign(fmt.Sprintf("colour %04x", hash)), g,
			model.Say("These rows are marked by a colour: {0}. Should they be planned?", notice.RowList(g.rows)))
	}
}

// comments asks about the rows that have a note attached to a cell.
func (r *review) comments() {
	questions := 0
	for _, comment := range r.Sheet.Comments {
		i, found := slices.BinarySearchFunc(r.Rows, comment.Row, func(row sheet.Row, number int) int { return row.Number - number })
		c := r.Column(comment.Column)
		if !found || c == nil || questions == mostQuestions {
			continue
		}
		questions++
		g, verdict := &group{}, judge(comment.Text, r.Kind)
		g.add(&r.Rows[i])
		corrects := (c == r.Widths() || c.Field == model.FieldWeight) && strings.ContainsAny(comment.Text, "0123456789")
		r.settleEntries(verdict >= withheld || corrects, r.sign("comment "+sheet.Shorten(comment.Text)), g,
			model.Say("Row {0} has the comment \"{1}\". Should it be planned as it stands?", model.Number(comment.Row), notice.Short(comment.Text)))
	}
}

// oddIDs asks about a line that is named unlike all others, as an example in a form is.
func (r *review) oddIDs() {
	const enoughLines = 4
	ids := r.Of(model.FieldID)
	if ids == nil || len(r.Rows) < enoughLines {
		return
	}
	var odd []int
	for i := range r.Rows {
		if text := ids.At(&r.Rows[i]).Text; text != "" && (!strings.ContainsAny(text, "0123456789") || i == 0 && isExample(&r.Rows[i])) {
			odd = append(odd, i)
		}
	}
	if len(odd) != 1 {
		return
	}
	row, g := &r.Rows[odd[0]], &group{}
	g.add(row)
	id := ids.At(row).Text
	r.settleEntries(odd[0] == 0 || odd[0] == len(r.Rows)-1, r.sign(id), g,
		model.Say("\"{0}\" does not look like the other lines. Should it be planned?", notice.Short(id)))
}

func isExample(row *sheet.Row) bool {
	return slices.ContainsFunc(row.Cells, func(cell sheet.Cell) bool { return vocabulary.Examples.Within(cell.Text) })
}

// listedElsewhere asks about the lines whose ids come up on a sheet that was not read, such as a list of holds.
func (r *review) listedElsewhere(read map[string]bool) {
	const shortestNumber = 4
	ids := r.Of(model.FieldID)
	unread := slices.DeleteFunc(slices.Clone(r.File.Book.Sheets), func(s *sheet.Sheet) bool {
		return read[r.File.Name+s.Name] || s.Hidden ||
			vocabulary.Parse(s.Name).Concepts.Has(vocabulary.Old|vocabulary.Rules) && judge(s.Name, r.Kind) < withheld
	})
	if ids == nil || len(unread) == 0 {
		return
	}
	lines := map[string][]int{}
	for i := range r.Rows {
		if id := ids.At(&r.Rows[i]).Plain(); len(id) >= shortestNumber || id != "" && !survey.StartsWithDigit(id) {
			lines[id] = append(lines[id], i)
		}
	}
	for _, s := range unread {
		listed, against := map[int]bool{}, map[int]bool{}
		for _, row := range s.Rows {
			for _, cell := range row.Cells {
				for _, i := range lines[cell.Plain()] {
					if listed[i] = true; judge(tables.TextOf(row), r.Kind) >= withheld {
						against[i] = true
					}
				}
			}
		}
		if len(listed) == 0 {
			continue
		}
		head := s.Name + " " + tables.TextOf(s.Rows[:min(len(s.Rows), 2)]...)
		evidence := len(against) > 0 || len(listed) < len(r.Rows) || vocabulary.Taken.Within(head)
		if len(against) > 0 && judge(s.Name, r.Kind) < withheld {
			listed = against
		}
		g := &group{}
		for _, i := range slices.Sorted(maps.Keys(listed)) {
			g.add(&r.Rows[i])
		}
		r.settleEntries(evidence, r.sign("sheet "+s.Name), g,
			model.Say("These rows are also listed on the sheet \"{0}\", which is not read: {1}. Should they be planned as they stand?", model.Text(s.Name), notice.RowList(g.rows)))
	}
}
