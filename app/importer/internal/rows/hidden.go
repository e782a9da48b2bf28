package rows

import (
	"slices"

	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/importer/internal/tables"
	"slitplan/app/internal/sheet"
	"slitplan/solver/model"
)

// siftHidden lets the planner decide on the lines that the sheet does not show.
func siftHidden(t *tables.Table, widths *tables.Column, choice string, kind model.Table, log *notice.Log) []sheet.Row {
	var hidden, struck []sheet.Row
	for _, row := range t.Rows {
		if row.Hidden {
			hidden = append(hidden, row)
		} else if format := widths.At(&row).Format; format != nil && format.Struck {
			struck = append(struck, row)
		}
	}
	if len(struck) > 0 {
		log.Warn(t.Place(widths, struck[0].Number), model.Say("Rows that are struck through were read like the others: {0}. Exclude or delete them if they are done.", notice.RowList(struck)))
	}
	if len(hidden) == 0 {
		return t.Rows
	}
	place := t.Place(nil, hidden[0].Number)
	switch choice {
	case "include":
		log.Warn(place, model.Say("Hidden or filtered-out rows were read too: {0}.", notice.RowList(hidden)))
		return t.Rows
	case "skip":
		log.Warn(place, model.Say("Hidden or filtered-out rows were left out: {0}.", notice.RowList(hidden)))
	default:
		log.Ask(place, model.Say("These rows are hidden or filtered out: {0}. Should they be read?", notice.RowList(hidden)),
			notice.Offer(model.Say("Read them too"), setting.Setting{Flag: setting.Hidden, Value: string(kind) + "=include"}),
			notice.Offer(model.Say("Leave them out"), setting.Setting{Flag: setting.Hidden, Value: string(kind) + "=skip"}))
	}
	return slices.DeleteFunc(slices.Clone(t.Rows), func(row sheet.Row) bool { return row.Hidden })
}

// checkText finds the rows of a text file that a stray comma or quote has put out of step with the header.
func checkText(t *tables.Table, log *notice.Log) {
	for _, number := range t.Sheet.Runaway {
		if number > t.HeaderRow {
			log.Warn(t.Place(nil, number), model.Say("A quoted cell in this row runs over several lines that look like rows. Check for a stray quotation mark."))
		}
	}
	if t.Sheet.Separator != ',' {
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
