// Package xlsx streams the cells of an Excel workbook. The row iterator of excelize does not tell the text "1.250" from
// the number, nor give formats and merges, and its other readers hold a whole sheet's XML tree in memory.
package xlsx

import (
	"cmp"
	"path"
	"strings"

	"slitplan/app/internal/sheet/archive"
	"slitplan/app/internal/sheet/formula"
	"slitplan/app/internal/sheet/grid"
	"slitplan/app/internal/sheet/tags"
	"slitplan/solver/model"
)

// mostEntries limits each list of a workbook's small parts: links, sheets, fonts and styles.
const mostEntries = 1 << 18

type workbook struct {
	parts    *archive.Archive
	cells    grid.Builder
	formulas formula.List
	texts    grid.Texts
	formats  grid.Formats
	// stored says how far the results of the formulas hold.
	stored formula.Stored
	// marked has the parts of the sheets that ask to be recalculated.
	marked map[string]bool
	// read keeps a part that many links lead to from being read again.
	read map[string]bool
}

// entry is a sheet in the workbook's index.
type entry struct {
	name, link string
	hidden     bool
}

// link leads from one part to another.
type link struct{ kind, part string }

// Read reads the workbook in an archive.
func Read(parts *archive.Archive) (*grid.Book, error) {
	marked := map[string]bool{}
	book, err := readMarked(parts, marked)
	// A sheet's mark follows its cells, and is too rare to keep every formula for.
	if err == nil && len(marked) > 0 {
		return readMarked(parts, marked)
	}
	return book, err
}

func readMarked(parts *archive.Archive, marked map[string]bool) (*grid.Book, error) {
	w := &workbook{parts: parts, marked: marked, read: map[string]bool{}}
	index, err := w.findIndex()
	if err != nil {
		return nil, err
	}
	entries, err := w.readIndex(index)
	if err != nil {
		return nil, err
	}
	links, err := w.readLinks(index)
	if err != nil {
		return nil, err
	}
	if err := w.countCells(links); err != nil {
		return nil, err
	}
	if err := w.readShared(path.Dir(index), links); err != nil {
		return nil, err
	}
	for _, entry := range entries {
		if to := links[entry.link]; to.kind == "worksheet" && !w.read[to.part] {
			w.read[to.part] = true
			if err := w.readSheet(to.part, entry); err != nil {
				return nil, err
			}
		}
	}
	return w.formulas.Finish(&w.cells)
}

// findIndex returns the part that lists the sheets, which may have any name.
func (w *workbook) findIndex() (string, error) {
	// Without sound links, the usual name may still do.
	links, _ := w.readLinks("")
	index := cmp.Or(partOf(links, "officeDocument"), "xl/workbook.xml")
	if !w.parts.Has(index) {
		index = "xl/workbook.xml"
	}
	switch {
	case path.Ext(index) == ".bin" || w.parts.Has("xl/workbook.bin"):
		return "", grid.Unsupported(model.Say("a binary workbook (.xlsb)"))
	case !w.parts.Has(index) && !w.parts.Has("xl/_rels/workbook.xml.rels"):
		return "", grid.NoWorkbook()
	}
	return index, nil
}

func (w *workbook) readIndex(part string) (entries []entry, err error) {
	var root, name string
	err = w.parts.Walk(part, func(t *tags.Tag) error {
		if t.Closes && string(t.Name) == "definedName" {
			w.formulas.Define(name, string(t.Before))
		}
		if !t.Opens {
			return nil
		}
		if root = cmp.Or(root, string(t.Name)); root != "workbook" {
			return grid.NoWorkbook()
		}
		switch string(t.Name) {
		case "workbookPr":
			w.formulas.From1904 = w.formulas.From1904 || t.IsSet("date1904")
		case "calcPr":
			w.stored = storedUnder(t)
		case "definedName":
			name = t.Text("name")
		case "sheet":
			state := t.Text("state")
			entries = append(entries, entry{unescape(t.Text("name")), t.Text("id"), state != "" && state != "visible"})
		}
		return within(len(entries))
	})
	return entries, err
}

func storedUnder(calculation *tags.Tag) formula.Stored {
	isOff := func(name string) bool { return calculation.Text(name) != "" && !calculation.IsSet(name) }
	switch {
	case calculation.IsSet("fullCalcOnLoad"), isOff("calcCompleted"):
		return formula.Stale
	case calculation.Text("calcMode") == "manual" && isOff("calcOnSave"):
		return formula.Manual
	}
	return formula.Current
}

// readLinks returns the links of a part by their id. Those of the archive itself belong to "".
func (w *workbook) readLinks(part string) (map[string]link, error) {
	folder, name := path.Split(part)
	links := map[string]link{}
	return links, w.parts.Walk(folder+"_rels/"+name+".rels", func(t *tags.Tag) error {
		if t.Opens && string(t.Name) == "Relationship" {
			target := t.Text("Target")
			if !strings.HasPrefix(target, "/") {
				target = path.Join(folder, archive.Key(target))
			}
			links[t.Text("Id")] = link{path.Base(t.Text("Type")), archive.Key(target)}
		}
		return within(len(links))
	})
}

// partOf returns the part of a kind of which there is one, or "".
func partOf(links map[string]link, kind string) (part string) {
	for _, to := range links {
		if to.kind == kind {
			part = max(part, to.part)
		}
	}
	return part
}

// readShared loads the texts and the styles.
func (w *workbook) readShared(folder string, links map[string]link) error {
	if part := cmp.Or(partOf(links, "sharedStrings"), path.Join(folder, "sharedStrings.xml")); w.parts.Has(part) {
		if err := w.readTexts(part); err != nil {
			return err
		}
	}
	if part := cmp.Or(partOf(links, "styles"), path.Join(folder, "styles.xml")); w.parts.Has(part) {
		return w.readFormats(part)
	}
	return nil
}

func within(entries int) error {
	if entries > mostEntries {
		return tags.ErrTooLong
	}
	return nil
}
