package xlsx

import (
	"bytes"
	"io"

	"slitplan/app/internal/sheet/grid"
)

// countCells refuses a workbook with too many cells in a fraction of the time that reading them would take.
func (w *workbook) countCells(links map[string]link) error {
	const shortestCell = len("<c><v>1</v></c>")
	sheets, size := map[string]bool{}, 0
	for _, to := range links {
		if to.kind == "worksheet" && w.parts.Has(to.part) && !sheets[to.part] {
			sheets[to.part], size = true, size+w.parts.Size(to.part)
		}
	}
	if size < shortestCell*grid.MaxCells {
		return nil
	}
	var count valueCount
	for part := range sheets {
		err := w.parts.Read(part, func(r io.Reader) error {
			_, err := io.Copy(&count, r)
			return err
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// valueCount counts the cells with a value. Those that it misses are counted when they are read.
type valueCount int

func (c *valueCount) Write(xml []byte) (int, error) {
	count := func(tags string) valueCount { return valueCount(bytes.Count(xml, []byte(tags))) }
	if *c += count("/v></c>") - count("<v></v>") + count("/t></is>") - count("<t></t>"); *c > grid.MaxCells {
		return 0, grid.TooManyCells()
	}
	return len(xml), nil
}
