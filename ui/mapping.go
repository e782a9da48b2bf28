package ui

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"slitplan/app/importer"
	"slitplan/solver/model"
	"slitplan/ui/internal/lines"
	"slitplan/ui/internal/look"
	"slitplan/ui/internal/paint"
	"slitplan/ui/internal/parts"
)

// tableCard shows how the columns of one table were read, or offers to add its file.
func (s *importScreen) tableCard(table model.Table) fyne.CanvasObject {
	var rows []fyne.CanvasObject
	for _, preview := range s.sheets.Result.Tables {
		if preview.Table == table {
			rows = append(rows, s.mapping(preview))
		}
	}
	if rows == nil {
		rows = s.missingTable(table)
	}
	return parts.Section(s.tableTitle(table), rows...)
}

func (w *Window) tableTitle(table model.Table) string { return lines.New(table, w.l).Title() }

func (s *importScreen) missingTable(table model.Table) []fyne.CanvasObject {
	text := s.l.T("This table was not found. Add the file that holds it, or go on without it.")
	if s.sheets.IntoProject {
		text = s.l.T("This table stays as it is in the project, unless you add a file for it.")
	}
	choose := parts.NewButton(s.l.T("Add a file…"), theme.FolderOpenIcon(), func() {
		s.chooseFile(s.importTitle(table), sheetExtensions, func(path string) {
			s.sheets.AddFile(path, table)
			s.read()
		})
	})
	paste := parts.NewButton(s.l.T("Paste"), theme.ContentPasteIcon(), func() {
		s.sheets.AddText(s.program.Clipboard().Content(), table)
		s.read()
	})
	return []fyne.CanvasObject{parts.Text(text), parts.Row(8, choose, paste)}
}

func (s *importScreen) mapping(preview importer.Preview) fyne.CanvasObject {
	count := s.plural(preview.Rows, model.Say("1 line"), model.Say("{0} lines", model.Number(preview.Rows)))
	rows := parts.Column(3, parts.Hint(s.l.T("{0}, from {1}", model.Text(count), model.Text(preview.Place.String()))))
	fields := append([]model.Field{""}, importer.Fields(preview.Table)...)
	names := []string{s.l.T("(only carried along)")}
	for _, field := range fields[1:] {
		names = append(names, s.l.Text(importer.FieldName(field)))
	}
	for _, column := range preview.Columns {
		choice := parts.NewChoice(names, slices.Index(fields, column.Field), func(i int) { s.remap(preview.Table, column, fields[i]) })
		rows.Objects = append(rows.Objects, parts.Rule(),
			parts.Row(6, parts.Grow(columnSample(column)), parts.Sized(176, 0, choice),
				parts.Sized(84, 0, s.unitChoice(preview.Table, column))))
	}
	return rows
}

func (s *importScreen) remap(table model.Table, column importer.Column, field model.Field) {
	if field == column.Field {
		return
	}
	if column.Field != "" {
		s.sheets.Options.Map(table, column.Field, "")
	}
	if field != "" {
		s.sheets.Options.Map(table, field, column.Key)
	}
	s.read()
}

func (s *importScreen) unitChoice(table model.Table, column importer.Column) fyne.CanvasObject {
	units := importer.Units(column.Field)
	if len(units) == 0 {
		return parts.Row(0)
	}
	names := make([]string, len(units))
	for i, unit := range units {
		names[i] = string(unit)
	}
	return parts.NewChoice(names, slices.Index(units, column.Unit), func(i int) {
		s.sheets.Options.SetUnit(table, column.Field, units[i])
		s.read()
	})
}

func columnSample(column importer.Column) fyne.CanvasObject {
	const letterRoom = 26
	samples := slices.Compact(slices.DeleteFunc(slices.Clone(column.Samples), func(cell string) bool { return cell == "" }))
	return paint.NewSurface(fyne.NewSize(120, 34), func(p *paint.Painter, box paint.Box) {
		header := paint.Style{Bold: true}
		if column.Field == "" {
			header = paint.Style{Color: look.Muted}
		}
		p.Text(box, column.Letter, paint.Faint)
		box = box.From(letterRoom)
		p.Text(box.Row(0, 18), column.Header, header)
		p.Text(box.Row(18, 16), strings.Join(samples, "  |  "), paint.Faint)
	})
}
