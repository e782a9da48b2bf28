package xlsx

import (
	"cmp"

	"slitplan/app/internal/sheet/grid"
	"slitplan/app/internal/sheet/tags"
)

// readComments does not let a damaged comment keep the cells from being read.
func (w *workbook) readComments(sheet string) {
	links, _ := w.readLinks(sheet)
	// Excel repeats each thread as a note for its older versions, behind a long explanation.
	threads := map[string]bool{}
	for _, kind := range []string{"threadedComment", "comments"} {
		part := partOf(links, kind)
		if w.read[part] {
			continue
		}
		w.read[part] = true
		var at string
		var text textReader
		_ = w.parts.Walk(part, func(t *tags.Tag) error {
			switch name := string(t.Name); {
			case (name == "comment" || name == "threadedComment") && t.Opens:
				at = t.Text("ref")
			case name == "text" && t.Closes:
				if kind == "threadedComment" {
					threads[at] = true
					text.Add(t.Before, grid.AsCell)
				} else if threads[at] {
					text.Reset()
				}
				column, row := grid.ParseReference(at)
				w.cells.Comment(column, row, text.take().All)
			}
			return cmp.Or(text.visit(t), within(len(threads)), w.cells.Err())
		})
	}
}
