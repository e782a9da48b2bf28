// Package ods reads OpenDocument spreadsheets, packed or flat.
package ods

import (
	"cmp"
	"io"

	"slitplan/app/internal/sheet/archive"
	"slitplan/app/internal/sheet/formula"
	"slitplan/app/internal/sheet/grid"
	"slitplan/app/internal/sheet/tags"
)

// Is reports whether an archive is an OpenDocument file.
func Is(parts *archive.Archive) bool {
	return parts.Has("content.xml") || parts.Has("encrypted-package")
}

type document struct {
	styles   styles
	cells    grid.Builder
	formulas formula.List
	skipper  tags.Skipper
	// inBody is set once the sheets have begun.
	inBody bool
	table  *table
}

// Read reads the spreadsheet in an archive.
func Read(parts *archive.Archive) (*grid.Book, error) {
	if isEncrypted(parts) {
		return nil, grid.Encrypted()
	}
	if parts.Size("content.xml") == 0 {
		return nil, grid.NoWorkbook()
	}
	d := &document{styles: newStyles()}
	if parts.Has("styles.xml") {
		if err := parts.Walk("styles.xml", d.styles.visit); err != nil {
			return nil, err
		}
	}
	return d.finish(parts.Walk("content.xml", d.visit))
}

// ReadFlat reads a spreadsheet that is one XML file.
func ReadFlat(xml io.Reader) (*grid.Book, error) {
	d := &document{styles: newStyles()}
	return d.finish(tags.Walk(xml, d.visit))
}

func isEncrypted(parts *archive.Archive) bool {
	encrypted := parts.Has("encrypted-package")
	// A missing or damaged manifest does not keep the content from being read.
	_ = parts.Walk("META-INF/manifest.xml", func(t *tags.Tag) error {
		encrypted = encrypted || string(t.Name) == "encryption-data"
		return nil
	})
	return encrypted
}

func (d *document) finish(err error) (*grid.Book, error) {
	switch {
	case err != nil:
		return nil, err
	case !d.inBody:
		return nil, grid.NoWorkbook()
	}
	return d.formulas.Finish(&d.cells)
}

func (d *document) visit(t *tags.Tag) error {
	switch name := string(t.Name); {
	case d.skipper.Skips(t):
	case !d.inBody:
		d.inBody = name == "spreadsheet"
		return d.styles.visit(t)
	case d.table != nil && d.table.inCell:
		return cmp.Or(d.table.visit(t), d.cells.Err())
	case name == "shapes" || name == "tracked-changes" || name == "dde-links":
		d.skipper.Start(t)
	case name == "table" && t.Opens && d.table == nil:
		d.table = newTable(d, t)
		if t.Closes {
			d.table = nil
		}
	case name == "table" && !t.Opens:
		d.table = nil
	case d.table != nil:
		if err := d.table.visit(t); err != nil {
			return err
		}
	}
	return d.cells.Err()
}
