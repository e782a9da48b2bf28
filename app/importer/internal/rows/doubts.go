package rows

import (
	"slices"

	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/importer/internal/tables"
	"slitplan/app/internal/sheet"
	"slitplan/solver/model"
)

// Doubt is some rows that may or may not be lines.
type Doubt struct {
	Rows []sheet.Row
	Flag string
	// What says what sets them apart.
	What model.Message
}

func doubtsAbout(lines []sheet.Row, keys Keys, subtotals []sheet.Row) []Doubt {
	var hidden, struck []sheet.Row
	isStruck := func(cell sheet.Cell) bool { return cell.Format != nil && cell.Format.Struck }
	for _, row := range lines {
		if row.Hidden {
			hidden = append(hidden, row)
		} else if isStruck(keys.Width.At(&row)) || isStruck(keys.ID.At(&row)) || isStruck(keys.Amount.At(&row)) {
			struck = append(struck, row)
		}
	}
	return []Doubt{
		{hidden, setting.Hidden, model.Say("are hidden or filtered out")},
		{struck, setting.Struck, model.Say("are struck through")},
		{subtotals, setting.Sums, model.Say("equal the sum of the rows above them")},
	}
}

// Settle lets the planner decide, and returns the lines that stay.
func (d Doubt) Settle(t *tables.Table, kind model.Table, flags setting.List, log *notice.Log) []sheet.Row {
	if len(d.Rows) == 0 {
		return t.Rows
	}
	place, list := t.Place(nil, d.Rows[0].Number), notice.RowList(d.Rows)
	switch choice, _ := flags.Last(d.Flag, kind, ""); choice {
	case "include":
		log.Warn(place, model.Say("Rows that {0} were read too: {1}.", d.What, list))
		return t.Rows
	case "skip":
		log.Leave(place, model.Say("Rows that {0} were left out: {1}.", d.What, list))
	default:
		log.Ask(place, model.Say("There are rows that {0}: {1}. Should they be read?", d.What, list),
			notice.Offer(model.Say("Read them too"), setting.ForTable(d.Flag, kind, "include")),
			notice.Offer(model.Say("Leave them out"), setting.ForTable(d.Flag, kind, "skip")))
	}
	dropped := map[int]bool{}
	for _, row := range d.Rows {
		dropped[row.Number] = true
	}
	return slices.DeleteFunc(slices.Clone(t.Rows), func(row sheet.Row) bool { return dropped[row.Number] })
}

// checkText finds the rows of a text file that a stray comma or quote has put out of step with the header.
func checkText(t *tables.Table, log *notice.Log) {
	for _, number := range t.Sheet.Runaway {
		if number > t.HeaderRow {
			log.Warn(t.Place(nil, number), model.Say("A quoted cell in this row runs over several lines that look like rows. Check for a stray quotation mark."))
		}
	}
	if t.Sheet.Separator != ',' || t.Reshaped {
		return
	}
	usual := map[int]int{}
	for _, row := range t.Rows {
		usual[row.Fields]++
	}
	for _, row := range t.Rows {
		beyond := t.Column(int(row.Cells[len(row.Cells)-1].Column)).Header == "" && int(row.Cells[len(row.Cells)-1].Column) >= t.Fields-1
		if row.Fields > t.Fields && (beyond || 2*usual[row.Fields] <= len(t.Rows)) {
			log.Fail(t.Place(nil, row.Number),
				model.Say("The row has {0} cells, but the header has {1}. Put numbers and texts that contain a comma in quotes, or save the file with semicolons.", model.Number(row.Fields), model.Number(t.Fields)))
		}
	}
}
